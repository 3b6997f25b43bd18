package io.github.fpaths.cli.options;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.figures.Figure;
import io.github.fpaths.scenes.Widths;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that draws, and the writing of its picture. */
public class PictureOptions {
  /** The formats of a picture. */
  static final List<Format> FORMATS =
      List.of(Format.TEXT, Format.SVG, Format.TIKZ, Format.PNG, Format.PDF);

  @Option(
      names = "--width",
      paramLabel = "LENGTH",
      order = 60,
      description = "The picture's width, in pt, mm, cm or in, such as 8cm.")
  @Nullable String width;

  @Option(
      names = "--caption",
      paramLabel = "TEXT",
      order = 61,
      description = "Write this under the picture. Given once for each part, it renames the parts.")
  List<String> captions = new ArrayList<>();

  @Option(names = "--no-captions", order = 62, description = "Leave out the names of the parts.")
  boolean noCaptions;

  @Option(
      names = {"--greyscale", "--grayscale"},
      order = 63,
      description = "Draw in greys, for print.")
  boolean greyscale;

  @Option(
      names = "--standalone",
      order = 64,
      description = "With tikz, write a whole LaTeX document.")
  boolean standalone;

  /** These formats, and those of a picture. */
  static List<Format> beside(List<Format> others) {
    return Stream.concat(others.stream(), FORMATS.stream()).distinct().toList();
  }

  /** Whether the results are a picture, whatever the format. */
  boolean isAsked() {
    return true;
  }

  /** Whether any option on the looks of a picture is given. */
  public final boolean isStyled() {
    return width != null || !captions.isEmpty() || noCaptions || greyscale || standalone;
  }

  /** Refuses options that do not go with a format, before any work is done. */
  public void check(Format format) {
    if (standalone && format != Format.TIKZ) {
      throw new InvalidInputException("--standalone goes with --format tikz");
    }
    if (isAsked() && !FORMATS.contains(format)) {
      throw new InvalidInputException(
          "a picture is text, svg, tikz, png or pdf, not "
              + format.name().toLowerCase(Locale.ROOT));
    }
    if (width != null) {
      Widths.checked(Widths.parse(width));
      if (format == Format.TEXT) {
        throw new InvalidInputException("--width goes with --format svg, tikz, png or pdf");
      }
    }
  }

  public final void print(Figure plain, Streams streams, Format format) {
    Figure figure = styled(plain);
    streams.found(figure);
    switch (format) {
      case SVG -> streams.out().write(figure.toSvg());
      case TIKZ -> streams.out().write(standalone ? figure.toTikzDocument() : figure.toTikz());
      case PNG -> printBinary(figure::toPng, streams, format);
      case PDF -> printBinary(figure::toPdf, streams, format);
      default -> streams.out().write(figure.toText());
    }
  }

  private Figure styled(Figure plain) {
    Figure figure = noCaptions ? plain.withoutCaptions() : plain;
    if (!captions.isEmpty()) {
      figure =
          captions.size() == 1
              ? figure.withCaption(captions.get(0))
              : figure.withCaptions(captions);
    }
    figure = greyscale ? figure.withGreyscale() : figure;
    return width == null ? figure : figure.withWidth(width);
  }

  private static void printBinary(Supplier<byte[]> bytes, Streams streams, Format format) {
    if (streams.isTerminalOutput()) {
      throw new InvalidInputException(
          "a "
              + format
              + " file is not for a terminal; add --output FILE."
              + format.name().toLowerCase(Locale.ROOT));
    }
    System.setProperty("java.awt.headless", "true");
    try {
      streams.out().write(bytes.get());
    } catch (LinkageError e) {
      throw new InvalidInputException(
          "this Java lacks the graphics library that " + format + " needs; use svg or tikz");
    }
  }
}
