package io.github.fpaths.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** What the fuzz targets share. */
public final class Fuzzing {
  private static final Pattern SLOW_EXPONENT =
      Pattern.compile(
          "\\^[^0-9０-９]*+[0０]*+[0-9０-９]{4,8}(?![0-9０-９])"
              + "|(?<![⁰¹²³⁴-⁹])⁰*+[⁰¹²³⁴-⁹]{4,8}(?![⁰¹²³⁴-⁹])");

  private Fuzzing() {}

  /** Whether an exponent may be legal and yet make a huge object. Zero bytes are UTF-16's. */
  public static boolean isSlow(byte[] data) {
    return SLOW_EXPONENT.matcher(new String(data, UTF_8).replace("\0", "")).find();
  }

  /** The result, or nothing after one of our own exceptions. Any other is a finding. */
  public static <T> Optional<T> unlessRefused(Supplier<T> reader) {
    try {
      return Optional.of(reader.get());
    } catch (InvalidInputException | LimitExceededException refusal) {
      return Optional.empty();
    }
  }

  /** Asserts that the text is refused, or gives a value that reads back as it is written. */
  public static <T> void readsBack(
      String text, Function<String, T> parse, Function<T, String> write) {
    unlessRefused(() -> parse.apply(text))
        .ifPresent(value -> assertEquals(value, parse.apply(write.apply(value)), text));
  }
}
