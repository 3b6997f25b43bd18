package io.github.fpaths.cli;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.cli.conjectures.TermsCommand;
import io.github.fpaths.cli.io.Exit;
import io.github.fpaths.cli.io.Interruption;
import io.github.fpaths.cli.io.OutputException;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.cli.options.Arguments;
import io.github.fpaths.cli.options.BaseCommand;
import io.github.fpaths.cli.options.BudgetOptions;
import io.github.fpaths.cli.options.PlotOptions;
import io.github.fpaths.internal.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Finds the command that the arguments name, runs it, and turns failures into exit codes. */
public final class Cli {
  static {
    // picocli would load the SQL and time classes, for converters that no command uses.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
  }

  private Cli() {}

  static int run(Streams streams, String... args) {
    try {
      dispatch(streams, args);
    } catch (ParameterException e) {
      streams.fail(Exit.BAD_INPUT, Usage.describe(e));
    } catch (InvalidInputException e) {
      streams.fail(Exit.BAD_INPUT, String.valueOf(e.getMessage()));
    } catch (LimitExceededException e) {
      streams.fail(Exit.LIMIT, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      streams.fail(Exit.LIMIT, "out of memory; " + Text.moreMemory());
    } catch (Interruption.Stop e) {
      streams.raise(Exit.LIMIT);
    } catch (OutputException e) {
      streams.fail(e);
    }
    return streams.finish();
  }

  private static void dispatch(Streams streams, String... args) {
    String name = args.length == 0 ? "--help" : args[0];
    if (name.equals("help") && args.length > 1) {
      dispatch(streams, args[1], "--help");
    } else if (List.of("help", "--help", "-h").contains(name)) {
      streams.out().write(Overview.parser().getUsageMessage(Ansi.OFF));
    } else if (List.of("--version", "-V").contains(name)) {
      streams.out().line("fpaths " + Main.class.getPackage().getImplementationVersion());
    } else {
      // Only the chosen command is built: reading one's annotations costs milliseconds.
      BaseCommand command = Commands.named(name);
      CommandLine line = parser(command);
      List<String> words = Arrays.asList(args).subList(1, args.length);
      if (!words.contains("--help") && !words.contains("-h")) {
        Usage.checkOptions(line.getCommandSpec(), words);
      }
      // What is left and begins with a dash, such as -1..3 or -1,2, is a size, an object or terms.
      line.setUnmatchedOptionsArePositionalParams(true);
      ParseResult parsed = line.parseArgs(words.toArray(String[]::new));
      if (parsed.isUsageHelpRequested()) {
        describeFormats(line.getCommandSpec(), command);
        streams.out().write(line.getUsageMessage(Ansi.OFF));
      } else {
        execute(command, parsed, streams);
      }
    }
  }

  private static void execute(BaseCommand command, ParseResult parsed, Streams streams) {
    String time = parsed.matchedOptionValue("--time", null);
    if (time != null) {
      streams.endIn(Arguments.time(time));
    }
    try {
      command.execute(streams, inputs(parsed));
    } catch (OutOfTimeException e) {
      // Without --time, only the counting for guess and lookup has a deadline.
      BudgetOptions.reportTimeOut(streams, TermsCommand.DEFAULT_TIME, time);
    }
  }

  private static List<String> inputs(ParseResult parsed) {
    List<String> files = new ArrayList<>();
    for (String option : List.of("--input", "--check")) {
      String file = parsed.matchedOptionValue(option, "-");
      if (!file.equals("-")) {
        files.add(file);
      }
    }
    return files;
  }

  /** The arguments of a command, as its help, its man page and completion see them too. */
  static CommandLine parser(BaseCommand command) {
    CommandLine line = new CommandLine(command).setExpandAtFiles(false);
    line.setCommandName("fpaths " + line.getCommandName());
    if (!command.hasResults()) {
      CommandSpec spec = line.getCommandSpec();
      spec.remove(spec.findOption("--format")).remove(spec.findOption("--output"));
    }
    return line;
  }

  /** Makes the help of {@code --format} list the formats of this command, and that of --plot. */
  static void describeFormats(CommandSpec spec, BaseCommand command) {
    OptionSpec format = spec.findOption("--format");
    if (format == null) {
      return;
    }
    spec.remove(format)
        .add(
            format.toBuilder()
                .description(
                    command.formatNames()
                        + ". The default follows the extension of --output, or is "
                        + command.usualFormat().name().toLowerCase(Locale.ROOT)
                        + ".")
                .build());
    if (command.picture() instanceof PlotOptions plot) {
      OptionSpec flag = spec.findOption("--plot");
      spec.remove(flag).add(flag.toBuilder().description(plot.help()).build());
    }
  }
}
