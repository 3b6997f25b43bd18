package io.github.fpaths.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.github.fpaths.cli.io.Streams;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.net.URI;
import java.util.concurrent.CompletableFuture;

/** A run of {@code serve} on a thread of its own, as it never ends by itself. */
final class Serving {
  private final CompletableFuture<String> printed = new CompletableFuture<>();
  private final CompletableFuture<Run> ended = new CompletableFuture<>();
  private final Thread thread;

  private Serving(String commandLine) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            if (size() > 0) {
              printed.complete(toString(UTF_8));
            }
          }
        };
    thread =
        new Thread(
            () -> {
              int exit =
                  Cli.run(
                      new Streams(InputStream.nullInputStream(), out, err), Run.words(commandLine));
              ended.complete(new Run(exit, out.toString(UTF_8), err.toString(UTF_8)));
            });
  }

  /** Returns once the command has printed something. */
  static Serving start(String commandLine) throws Exception {
    Serving serving = new Serving(commandLine);
    serving.thread.start();
    serving.printed.get(60, SECONDS);
    return serving;
  }

  URI url() {
    return URI.create(printed.join().strip());
  }

  Run stop() throws Exception {
    thread.interrupt();
    return ended.get(60, SECONDS);
  }
}
