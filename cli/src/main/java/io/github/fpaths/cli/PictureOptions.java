package io.github.fpaths.cli;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.figures.Figure;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options of commands that can draw, and the writing of a picture. */
final class PictureOptions {
  @Option(
      names = "--standalone",
      order = 60,
      description = "With tikz, write a whole LaTeX document.")
  boolean standalone;

  /** The formats of a picture. */
  static List<Format> formats() {
    return List.of(Format.TEXT, Format.SVG, Format.TIKZ, Format.PNG);
  }

  /** These formats, and those of a picture. */
  static List<Format> beside(List<Format> others) {
    return Stream.concat(others.stream(), formats().stream()).distinct().toList();
  }

  /** Whether a command that can also print data is to draw. */
  boolean wanted(boolean plot, Format format) {
    if (plot && !formats().contains(format)) {
      throw new InvalidInputException(
          "a picture is text, svg, tikz or png, not " + format.name().toLowerCase(Locale.ROOT));
    }
    return plot || standalone || (format != Format.TEXT && formats().contains(format));
  }

  void print(Figure figure, Streams streams, Format format) {
    if (standalone && format != Format.TIKZ) {
      throw new InvalidInputException("--standalone goes with --format tikz");
    }
    switch (format) {
      case SVG -> streams.out().write(figure.toSvg());
      case TIKZ -> streams.out().write(standalone ? figure.toTikzDocument() : figure.toTikz());
      case PNG -> streams.out().write(png(figure, streams));
      default -> streams.out().write(figure.toText());
    }
  }

  private static byte[] png(Figure figure, Streams streams) {
    if (streams.isTerminalOutput()) {
      throw new InvalidInputException("a PNG image is not for a terminal; add --output FILE.png");
    }
    System.setProperty("java.awt.headless", "true");
    try {
      return figure.toPng();
    } catch (LinkageError | InternalError e) {
      throw new InvalidInputException(
          "this Java cannot paint text, as it lacks fonts or their library; install fontconfig and"
              + " a font, or use svg");
    }
  }
}
