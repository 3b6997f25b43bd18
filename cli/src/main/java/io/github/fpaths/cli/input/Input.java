package io.github.fpaths.cli.input;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads, and the reading itself. */
public final class Input {
  @Option(
      names = "--input",
      paramLabel = "FILE",
      order = 98,
      description = "Read from this file: lines, a table, a list or JSON. - is standard input.")
  @Nullable String file;

  @Option(
      names = "--column",
      paramLabel = "NAME|N",
      order = 99,
      description = "The column or JSON key to read; 'all' for an object spread along each row.")
  @Nullable String column;

  /** Whether either option was given. */
  public boolean isGiven() {
    return file != null || column != null;
  }

  /** Runs the action on each argument or, with none, on each item of the file or standard input. */
  public void forEach(
      Streams streams, List<String> arguments, Expected expected, Consumer<String> action) {
    if (!arguments.isEmpty()) {
      if (isGiven()) {
        throw new InvalidInputException("give arguments or --input and --column, not both");
      }
      Batch batch = new Batch(streams, "argument", expected, action);
      for (int i = 0; i < arguments.size(); i++) {
        Item argument = new Item(arguments.get(i).replace('\n', ' '), i + 1, 0);
        batch.guard(argument, () -> batch.giveMembers(argument));
      }
      return;
    }
    if (column != null && column.strip().matches("0+")) {
      throw new InvalidInputException("columns count from 1");
    }
    String name = file == null || file.equals("-") ? null : file;
    try (InputStream in = name == null ? streams.in() : Files.newInputStream(Path.of(name))) {
      new Batch(streams, "line", expected, action)
          .read(in, column == null ? null : column.strip().toLowerCase(Locale.ROOT));
    } catch (IOException | InvalidPathException e) {
      throw new InvalidInputException(
          "cannot read "
              + (name == null ? "standard input" : Text.quote(name))
              + ": "
              + Text.cause(e));
    }
  }

  /** The action's result on the one item that there must be; nothing if that was bad. */
  public <R> Optional<R> one(
      Streams streams, List<String> arguments, Expected expected, Function<String, R> action) {
    List<R> results = new ArrayList<>();
    forEach(
        streams,
        arguments,
        expected,
        text -> {
          if (!results.isEmpty() && !streams.hasFailed()) {
            throw new InvalidInputException("a picture is of one object, and this is a second");
          }
          if (results.isEmpty()) {
            results.add(action.apply(text));
          }
        });
    if (results.isEmpty() && !streams.hasFailed()) {
      throw new InvalidInputException("there is no object to draw");
    }
    return streams.hasFailed() ? Optional.empty() : Optional.of(results.get(0));
  }
}
