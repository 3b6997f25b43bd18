package io.github.fpaths.engine.constraints;

/**
 * What the shaded rows and last column of a bivincular pattern still ask of its letters. Each part
 * is a set of lanes.
 *
 * <p>For example, in the Fishburn pattern 231 the 2 is joined to the 1. Once the 2 is placed, the 1
 * must be the top of the slot just below it.
 *
 * @param joined the letters whose value is one more than that of the lane before
 * @param bottom those that are the least of all that their slot will get
 * @param top those that are the greatest
 * @param last the letter that ends the permutation, if one must
 */
public record Ties(int joined, int bottom, int top, int last) {
  public static final Ties NONE = new Ties(0, 0, 0, 0);

  public static boolean has(int lanes, int lane) {
    return (lanes >> lane & 1) != 0;
  }

  /** The number of demands. */
  int count() {
    return Integer.bitCount(joined)
        + Integer.bitCount(bottom)
        + Integer.bitCount(top)
        + Integer.bitCount(last);
  }

  /** Whether a lane after the first can lie in the slot of the one before. */
  public boolean mayShare(int lane) {
    return !has(bottom, lane) && !has(top, lane - 1);
  }

  /** Those of some lanes, which are numbered anew. */
  Ties on(int lanes) {
    return new Ties(
        gather(joined & lanes << 1, lanes),
        gather(bottom, lanes),
        gather(top, lanes),
        gather(last, lanes));
  }

  private static int gather(int set, int lanes) {
    int gathered = 0;
    for (int rest = set & lanes; rest != 0; rest &= rest - 1) {
      gathered |= 1 << Integer.bitCount(lanes & (Integer.lowestOneBit(rest) - 1));
    }
    return gathered;
  }

  /** Those of the others, once the letter of a lane is placed and bounds its neighbours' slots. */
  Ties after(int lane) {
    int own = 1 << lane;
    return new Ties(joined, bottom | (joined & own << 1), top | (joined & own) >> 1, last).on(~own);
  }

  boolean include(Ties other) {
    return ((other.joined & ~joined)
            | (other.bottom & ~bottom)
            | (other.top & ~top)
            | (other.last & ~last))
        == 0;
  }
}
