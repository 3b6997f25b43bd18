package io.github.fpaths.cli.options;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.Limits;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.classes.Query;
import io.github.fpaths.internal.Text;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the sizes, numbers, conditions and times on a command line. */
public final class Arguments {
  private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]+");
  private static final Pattern TIME =
      Pattern.compile("([0-9]{1,9}(?:\\.[0-9]{1,9})?) ?(ms|s|m|min|h|)");
  private static final int MAX_DIGITS = 100_000;

  /** The sizes {@code from..to}; {@code to} is {@link Integer#MAX_VALUE} in an open range. */
  public record Range(int from, int to, boolean single) {
    public boolean isOpen() {
      return to == Integer.MAX_VALUE;
    }
  }

  private Arguments() {}

  /** With ASCII for full-width digits, a minus sign and spaces, and without spaces at the ends. */
  private static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    text.chars()
        .forEach(
            c ->
                plain.append(
                    (char)
                        (c >= '０' && c <= '９'
                            ? c - '０' + '0'
                            : c == '−' ? '-' : Character.isSpaceChar(c) ? ' ' : c)));
    return plain.toString().strip();
  }

  public static BigInteger integer(String what, String text) {
    String digits = plain(text);
    if (!INTEGER.matcher(digits).matches()) {
      throw new InvalidInputException(what + " must be a whole number, but is " + Text.quote(text));
    }
    if (digits.length() > MAX_DIGITS) {
      throw new LimitExceededException(
          what + " has more digits than the limit, " + Text.grouped(MAX_DIGITS));
    }
    return new BigInteger(digits);
  }

  public static long inRange(String what, String text, long least, long most) {
    BigInteger value = integer(what, text);
    if (value.bitLength() > 63 || value.longValue() < least || value.longValue() > most) {
      String range =
          most == Long.MAX_VALUE && value.signum() <= 0 && least >= 0
              ? least + " or more"
              : "in " + least + ".." + most;
      throw new InvalidInputException(what + " must be " + range + ", but is " + Text.echo(text));
    }
    return value.longValue();
  }

  public static int size(String text) {
    if (!INTEGER.matcher(plain(text)).matches() || integer("a size", text).signum() < 0) {
      throw new InvalidInputException(
          "a size must be a whole number, 0 or more, but is " + Text.quote(text));
    }
    BigInteger size = integer("a size", text);
    if (size.bitLength() > 30) {
      throw new LimitExceededException(
          "size " + Text.echo(text) + " is past the limit, " + Text.grouped(Limits.maxSize()));
    }
    return size.intValue();
  }

  public static Range sizes(String text) {
    String[] ends = text.split("\\.\\.", 2);
    int from = size(ends[0].isEmpty() ? text : ends[0]);
    if (ends.length == 1) {
      return new Range(from, from, true);
    }
    return new Range(from, ends[1].isBlank() ? Integer.MAX_VALUE : size(ends[1]), false);
  }

  /** The items of an option that may be repeated, and has commas between them outside brackets. */
  public static List<String> items(List<String> lists) {
    List<String> items = new ArrayList<>();
    for (String list : lists) {
      for (int i = 0, start = 0, depth = 0; i <= list.length(); i++) {
        char c = i < list.length() ? list.charAt(i) : ',';
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        if (i == list.length() ? start < i || start == 0 : c == ',' && depth == 0) {
          items.add(list.substring(start, i));
          start = i + 1;
        }
      }
    }
    return items;
  }

  public static Query where(List<String> conditions) {
    Query query = Query.all();
    for (String condition : items(conditions)) {
      query = query.where(plain(condition));
    }
    return query;
  }

  public static Duration time(String text) {
    Matcher time = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!time.matches()) {
      throw new InvalidInputException(
          "a time is written as in 500ms, 60s, 5m or 2h, but this is " + Text.quote(text));
    }
    int millis =
        switch (time.group(2)) {
          case "ms" -> 1;
          case "m", "min" -> 60_000;
          case "h" -> 3_600_000;
          default -> 1000;
        };
    return Duration.ofMillis(Math.round(Double.parseDouble(time.group(1)) * millis));
  }

  public static <E extends Enum<E>> E choice(String what, String text, List<E> choices) {
    List<String> names =
        choices.stream().map(choice -> choice.name().toLowerCase(Locale.ROOT)).toList();
    int index = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InvalidInputException(Text.unknown(what, text, names));
    }
    return choices.get(index);
  }

  /** The value of --shift. */
  public static int shift(String text) {
    return (int) inRange("--shift", text, -Certificate.Sizes.MAX, Certificate.Sizes.MAX);
  }
}
