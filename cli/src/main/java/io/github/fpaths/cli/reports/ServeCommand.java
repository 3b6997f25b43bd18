package io.github.fpaths.cli.reports;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.cli.options.Arguments;
import io.github.fpaths.cli.options.BaseCommand;
import io.github.fpaths.explorer.Explorer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = {
      "Start the explorer, to look at classes and bijections in a browser.",
      "It prints its URL, serves this computer alone, and runs until Ctrl-C."
    },
    footer = {"  fpaths serve", "  fpaths serve --port 0"})
public final class ServeCommand extends BaseCommand {
  /** A fixed port keeps saved links working from one run to the next. */
  private static final int USUAL_PORT = 8228;

  @Option(
      names = "--port",
      paramLabel = "P",
      order = 1,
      description =
          "The port; 0 picks a free one. The default is " + USUAL_PORT + ", if that is free.")
  @Nullable String port;

  @Override
  public boolean hasResults() {
    return false;
  }

  @Override
  public void run(Streams streams, Format format) {
    if (port != null) {
      serve((int) Arguments.inRange("--port", port, 0, 65535), streams);
      return;
    }
    try {
      serve(USUAL_PORT, streams);
    } catch (InvalidInputException e) {
      streams.note("note: port " + USUAL_PORT + " is in use, so the explorer takes another");
      serve(0, streams);
    }
  }

  /** No signature names the explorer, or picocli's reflection would load it for {@code --help}. */
  private static void serve(int chosenPort, Streams streams) {
    try (Explorer explorer = Explorer.start(chosenPort)) {
      streams.out().line(explorer.url().toString());
      streams.out().flush();
      if (streams.isTerminalOutput()) {
        streams.note("Open this address in a browser. Ctrl-C stops the explorer.");
      }
      explorer.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
