package io.github.fpaths.figures;

import java.util.List;

/** A picture, which can be written in any format. Immutable. {@link Figures} makes them. */
public final class Figure {
  /** The blank border, in points. */
  static final double MARGIN = 3;

  final List<Panel> panels;
  final String title;
  final double width;
  final double height;

  /** The panels are placed within a rectangle of this size, less the margin on each side. */
  Figure(String title, List<Panel> panels, double width, double height) {
    this.title = title;
    this.panels = List.copyOf(panels);
    this.width = width + 2 * MARGIN;
    this.height = height + 2 * MARGIN;
  }

  static Figure of(String title, Panel panel) {
    return new Figure(title, List.of(panel.placed(0, 0)), panel.width(), panel.height());
  }

  /**
   * An SVG document without scripts or styles. Each element has a class that says what it is. Up to
   * size 1,000, one that a step of the F-path made has that step's number in {@code data-step}.
   */
  public String toSvg() {
    return SvgWriter.write(this);
  }

  /** A {@code tikzpicture} that needs only the package tikz, and has no blank line. */
  public String toTikz() {
    return TikzWriter.write(this);
  }

  /** A whole LaTeX document, whose one page is the picture. */
  public String toTikzDocument() {
    return TikzWriter.document(this);
  }

  /** A PNG image on white, at 288 pixels an inch unless that would be very large. */
  public byte[] toPng() {
    return PngWriter.write(this);
  }

  /** Lines of Unicode text for a terminal, 100 columns wide at most. */
  public String toText() {
    return TextWriter.write(this);
  }

  @Override
  public String toString() {
    return title;
  }
}
