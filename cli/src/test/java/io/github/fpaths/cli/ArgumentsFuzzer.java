package io.github.fpaths.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.fpaths.cli.fuzz.Fuzzing;
import io.github.fpaths.cli.io.Format;
import java.math.BigDecimal;
import java.util.List;

/** Any argument is refused, or gives a value that reads back. */
public final class ArgumentsFuzzer {
  private ArgumentsFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    String text = new String(data, UTF_8);
    Fuzzing.readsBack(text, word -> Arguments.integer("a rank", word), Object::toString);
    Fuzzing.readsBack(
        text, word -> Arguments.inRange("a limit", word, 1, Long.MAX_VALUE), Object::toString);
    Fuzzing.readsBack(text, Arguments::sizes, ArgumentsFuzzer::spelt);
    Fuzzing.readsBack(
        text, word -> Arguments.choice("format", word, List.of(Format.values())), Format::name);
    Fuzzing.readsBack(
        text,
        word -> Arguments.where(List.of(word.split(",", -1))).conditions(),
        conditions ->
            String.join(",", conditions.entrySet().stream().map(Object::toString).toList()));
    // Nine digits of hours are more than nine digits of seconds.
    Fuzzing.unlessRefused(() -> Arguments.time(text))
        .filter(time -> time.toSeconds() < 1_000_000_000)
        .ifPresent(
            time ->
                assertEquals(time, Arguments.time(BigDecimal.valueOf(time.toMillis(), 3) + "s")));
  }

  private static String spelt(Arguments.Range range) {
    return range.from() + (range.single() ? "" : range.isOpen() ? ".." : ".." + range.to());
  }
}
