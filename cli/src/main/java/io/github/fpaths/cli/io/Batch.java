package io.github.fpaths.cli.io;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Feeds a command its items one at a time, and gives each fault its place. */
public final class Batch {
  private Batch() {}

  /** Runs the action on each argument or, with none, on each line of the file or standard input. */
  public static void run(
      Streams streams, List<String> arguments, @Nullable String file, Consumer<String> action) {
    if (!arguments.isEmpty()) {
      if (file != null) {
        throw new InvalidInputException("give arguments or --input, not both");
      }
      for (int i = 0; i < arguments.size(); i++) {
        attempt(streams, "argument", i + 1, arguments.get(i), action);
      }
      return;
    }
    boolean standard = file == null || file.equals("-");
    try (InputStream in =
        standard ? streams.in() : Files.newInputStream(Path.of(requireNonNull(file)))) {
      readLines(streams, new Lines(in, streams.out()::flush), action);
    } catch (IOException | InvalidPathException e) {
      String source = standard ? "standard input" : Text.quote(requireNonNull(file));
      throw new InvalidInputException("cannot read " + source + ": " + Streams.cause(e));
    }
  }

  /** The action's result on the one item that there must be; nothing if that was bad. */
  public static <R> Optional<R> one(
      Streams streams, List<String> arguments, @Nullable String file, Function<String, R> action) {
    List<R> results = new ArrayList<>();
    run(
        streams,
        arguments,
        file,
        text -> {
          if (!results.isEmpty()) {
            throw new InvalidInputException("a picture is of one object, and this is a second");
          }
          results.add(action.apply(text));
        });
    if (results.isEmpty() && !streams.hasFailed()) {
      throw new InvalidInputException("there is no object to draw");
    }
    return streams.hasFailed() ? Optional.empty() : Optional.of(results.get(0));
  }

  private static void readLines(Streams streams, Lines lines, Consumer<String> action)
      throws IOException {
    long number = 1;
    try {
      for (String line = lines.next(); line != null; number++, line = lines.next()) {
        int comment = line.indexOf('#');
        String text = comment < 0 ? line : line.substring(0, comment);
        if (!text.isBlank()) {
          attempt(streams, "line", number, text, action);
        }
      }
    } catch (LimitExceededException e) {
      streams.fail(Exit.LIMIT, "line " + number + ": " + e.getMessage());
    }
  }

  private static void attempt(
      Streams streams, String unit, long number, String text, Consumer<String> action) {
    try {
      action.accept(text);
    } catch (InvalidInputException e) {
      String column = e.column().isPresent() ? ", column " + e.column().getAsInt() : "";
      streams.fail(Exit.BAD_INPUT, unit + " " + number + column + ": " + e.reason());
    } catch (LimitExceededException e) {
      streams.fail(Exit.LIMIT, unit + " " + number + ": " + e.getMessage());
    }
  }
}
