package io.github.fpaths.scenes;

/**
 * What an element means. That decides its look, and how small a picture may be and still show it.
 */
public enum Ink {
  GRID(0xd4d4d4, "black!17", 17, 0.3, 3.5),
  GUIDE(0x8c8c8c, "black!45", 45, 0.4, 0),
  PATH(0x000000, "black", 100, 1.1, 0),
  /** A red down step. It is dashed too, so that it shows in greyscale. */
  RED(0xd91a1a, "red!85!black", 58, 1.1, 0),
  EDGE(0x000000, "black", 100, 0.8, 0),
  /** A point of a path, or a vertex of a tree. */
  VERTEX(0x000000, "black", 100, 0, 4),
  /** An entry of a word. */
  ENTRY(0x000000, "black", 100, 0, 0),
  BLOCK(0x000000, "black", 100, 0.7, 0),
  /** A number or a letter in a disc, which covers its vertex. */
  WEIGHT(0x000000, "black", 100, 0.5, 7),
  /** What the signs in such discs mean. It drops away with them. */
  KEY(0x000000, "black", 100, 0, 7),
  /** A number beside a lattice line. */
  TICK(0x595959, "black!65", 65, 0, 6),
  TEXT(0x000000, "black", 100, 0, 0),
  /** The name of a picture or of a part of one. It may have formulas between dollars. */
  CAPTION(0x000000, "black", 100, 0, 0),
  /** What lies behind a witness, or behind the newest part in a trace. */
  MARK(0xffb366, "orange!60", 32, 4.5, 0),
  /** A filled box, whose shade runs from white at 0 to this colour at 1. */
  SHADE(0x000099, "blue!60!black", 100, 0, 0),
  /** Cells that an occurrence of a pattern must leave empty. */
  MESH(0xbfd2ec, "blue!70!green!25", 11, 0, 0),
  /** The place of a step that leaves no mark. It is unseen until something points at that step. */
  HINT(0xffffff, "white", 0, 0, 0);

  /** The colour, as 0xRRGGBB and for TikZ. */
  public final int rgb;

  /** See {@link #rgb}. */
  public final String tikz;

  /** In greyscale, the percentage of black. Inks of different colours have different greys. */
  public final int grey;

  /** The width of its lines at full size, in points. */
  public final double width;

  /** The least unit, in points, at which it is drawn. */
  public final double leastUnit;

  Ink(int rgb, String tikz, int grey, double width, double leastUnit) {
    this.rgb = rgb;
    this.tikz = tikz;
    this.grey = grey;
    this.width = width;
    this.leastUnit = leastUnit;
  }

  /** Whether its boxes are filled. */
  public boolean fills() {
    return this == SHADE || this == MESH;
  }
}
