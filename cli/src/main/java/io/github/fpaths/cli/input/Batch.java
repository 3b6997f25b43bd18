package io.github.fpaths.cli.input;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.cli.io.Exit;
import io.github.fpaths.cli.io.Streams;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Feeds a command its items one at a time, and gives each fault its place. */
final class Batch {
  private final Streams streams;
  private final String unit;
  private final Expected expected;
  private final Consumer<String> action;

  /** {@code unit} is what the items' numbers count: lines or arguments. */
  Batch(Streams streams, String unit, Expected expected, Consumer<String> action) {
    this.streams = streams;
    this.unit = unit;
    this.expected = expected;
    this.action = action;
  }

  void read(InputStream in, @Nullable String column) throws IOException {
    Lines lines = new Lines(in, streams.out()::flush);
    Document document = new Document(this, expected, column);
    try {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (!document.accept(line, lines.number())) {
          return;
        }
      }
      document.end();
    } catch (LimitExceededException e) {
      streams.fail(Exit.LIMIT, unit + " " + lines.number() + ": " + e.getMessage());
    } catch (EOFException e) {
      streams.fail(
          Exit.BAD_INPUT, unit + " " + lines.number() + ": the gzipped input is cut short");
    }
  }

  void giveMembers(Item item) {
    for (Item member : Lists.members(item, expected)) {
      give(member);
    }
  }

  void give(Item item) {
    guard(item, () -> action.accept(item.text()));
  }

  /** Runs some work on an item. A fault is reported, and the batch goes on. */
  void guard(Item item, Runnable work) {
    try {
      work.run();
    } catch (InvalidInputException e) {
      int index = Math.min(item.text().length(), e.column().orElse(1) - 1);
      Item place = item.part(index, index);
      String column = e.column().isPresent() ? ", column " + (place.indent() + 1) : "";
      streams.fail(Exit.BAD_INPUT, unit + " " + place.number() + column + ": " + e.reason());
    } catch (LimitExceededException e) {
      streams.fail(Exit.LIMIT, unit + " " + item.number() + ": " + e.getMessage());
    }
  }

  void note(Item item, String message) {
    streams.note("note: " + unit + " " + item.number() + ": " + message);
  }
}
