package io.github.fpaths.cli;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.cli.io.Exit;
import io.github.fpaths.cli.io.Interruption;
import io.github.fpaths.cli.io.OutputException;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.internal.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command that the arguments name, runs it, and turns failures into exit codes. */
final class Cli {
  static {
    // picocli would load the SQL and time classes, for converters that no command uses.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
  }

  private Cli() {}

  static int run(Streams streams, String... args) {
    try {
      dispatch(streams, args);
    } catch (ParameterException e) {
      streams.fail(Exit.BAD_INPUT, usageMessage(e));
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
      streams.out().write(overview().getUsageMessage(Ansi.OFF));
    } else if (List.of("--version", "-V").contains(name)) {
      streams.out().line("fpaths " + Main.class.getPackage().getImplementationVersion());
    } else {
      // Only the chosen command is built: reading one's annotations costs milliseconds.
      BaseCommand command = Commands.named(name);
      CommandLine line = parser(command);
      // A word such as -1..3 or -1,2 is a bad size or object, and should be refused as one.
      line.setUnmatchedOptionsArePositionalParams(
          Arrays.stream(args).anyMatch(arg -> arg.matches("-[0-9].*")));
      ParseResult parsed = line.parseArgs(Arrays.copyOfRange(args, 1, args.length));
      if (parsed.isUsageHelpRequested()) {
        describeFormats(line.getCommandSpec(), command);
        streams.out().write(line.getUsageMessage(Ansi.OFF));
      } else {
        command.execute(streams);
      }
    }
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

  /** Makes the help of {@code --format} list the formats of this command. */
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
                        + ". The default follows the extension of --output, or is text.")
                .build());
  }

  static CommandLine overview() {
    CommandSpec spec = CommandSpec.create().name("fpaths");
    spec.usageMessage()
        .customSynopsis("fpaths COMMAND [ARGUMENT...]", "       fpaths --help | --version")
        .description(
            "%nF-paths and the families in bijection with them, after Huh, Kim, Seo and Shin.%n")
        .footer("%nEach command has --help. Example:", "  fpaths convert perm 312");
    CommandLine overview = new CommandLine(spec);
    Commands.names().forEach(name -> overview.addSubcommand(name, Commands.named(name)));
    return overview;
  }

  private static String usageMessage(ParameterException e) {
    String message = String.valueOf(e.getMessage());

    if (e instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      List<String> options = new ArrayList<>();
      e.getCommandLine()
          .getCommandSpec()
          .options()
          .forEach(option -> options.add(option.longestName()));
      return Text.unknown("option", unmatched.getUnmatched().get(0).split("=", 2)[0], options);
    }
    String help = "; see '" + e.getCommandLine().getCommandName() + " --help'";
    return Character.toLowerCase(message.charAt(0)) + message.substring(1) + help;
  }
}
