package io.github.fpaths.cli;

import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Streams;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command takes: a format, a place for its results, and {@code --help}. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    footerHeading = "%nExamples:%n",
    usageHelpWidth = 100)
abstract class BaseCommand {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 100,
      description =
          "text (the default), json (one object a line), csv or latex; for counts also bfile and"
              + " oeis.")
  String format = "text";

  @Option(
      names = "--output",
      paramLabel = "FILE",
      order = 101,
      description = "Write the results to this file instead of standard output.")
  @Nullable String output;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 102,
      description = "Show this help.")
  boolean help;

  /**
   * Prints the results, and reports through {@code streams} any fault that does not end the work.
   */
  abstract void run(Streams streams, Format format);

  /** The formats that this command can print. */
  List<Format> formats() {
    return List.of(Format.TEXT, Format.JSON, Format.CSV, Format.LATEX);
  }

  final void execute(Streams streams) {
    Format chosen = Arguments.choice("format", format, formats());
    if (output != null) {
      streams.redirect(output);
    }
    run(streams, chosen);
  }
}
