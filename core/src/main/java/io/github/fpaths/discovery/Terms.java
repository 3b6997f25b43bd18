package io.github.fpaths.discovery;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Query;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.notation.Cursor;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Consecutive terms a(k), a(k+1), … of a sequence of integers. Immutable. */
public final class Terms {
  private static final int MAX_TERMS = 100_000;
  private static final int MAX_DIGITS = 100_000;
  private static final int MAX_OFFSET = 1_000_000;

  private static final Pattern THOUSANDS =
      Pattern.compile("\\d(,|\\\\,|\u2009|\u202F)(?=\\d{3}(?!\\d))");

  private static final Pattern SPACED_COMMA = Pattern.compile(",\\s++\\d");
  private static final Pattern SEPARATING_COMMA = Pattern.compile(",(\\d{1,2}(?!\\d)|\\d{4})");

  private final int offset;
  private final List<BigInteger> values;

  private Terms(int offset, List<BigInteger> values) {
    this.offset = offset;
    this.values = values;
  }

  /** The terms with these values, the first of which has index {@code offset}. */
  public static Terms of(int offset, List<BigInteger> values) {
    if (Math.abs((long) offset) > MAX_OFFSET) {
      throw new LimitExceededException(
          "the first index is past the limit, " + Text.grouped(MAX_OFFSET));
    }
    checkCount(values.size());
    return new Terms(offset, List.copyOf(values));
  }

  static void checkCount(long count) {
    if (count > MAX_TERMS) {
      throw new LimitExceededException(
          "there are more terms than the limit, " + Text.grouped(MAX_TERMS));
    }
  }

  /**
   * Reads integers with commas or spaces between them, perhaps in brackets or with dots at the end.
   */
  public static Terms parse(String text) {
    refuseThousands(text);
    String list = text.replaceFirst("(\\.\\.\\.|…|\\\\l?dots)(?=\\s*+[\\])}]?\\s*+$)", "");
    if (list.isBlank()) {
      throw new InvalidInputException("there are no terms here");
    }
    Cursor cursor = new Cursor(list);
    if (!cursor.unwrap("[", "]") && !cursor.unwrap("(", ")")) {
      cursor.unwrap("{", "}");
    }
    List<BigInteger> values = new ArrayList<>();
    do {
      values.add(term(cursor));
      checkCount(values.size());
      boolean space = cursor.skipSpace();
      if (!cursor.take(',') && !space && !cursor.atEnd()) {
        throw cursor.expected("an integer, as every term must be");
      }
      cursor.skipSpace();
    } while (!cursor.atEnd());
    return of(0, values);
  }

  private static void refuseThousands(String text) {
    // A bare comma is such a mark if every other comma has a space after it.
    boolean spaced = SPACED_COMMA.matcher(text).find() && !SEPARATING_COMMA.matcher(text).find();
    Matcher thousands = THOUSANDS.matcher(text);
    while (thousands.find()) {
      if (!thousands.group(1).equals(",") || spaced) {
        throw new InvalidInputException(
            "this looks like a mark between thousands; write each term without any",
            thousands.start() + 2);
      }
    }
  }

  private static BigInteger term(Cursor cursor) {
    boolean negative = cursor.atMinus();
    if (negative) {
      cursor.advance();
    }
    if (cursor.digit() < 0) {
      throw cursor.expected("an integer");
    }
    int column = cursor.column();
    StringBuilder digits = new StringBuilder();
    for (; cursor.digit() >= 0; cursor.advance()) {
      if (digits.append(cursor.digit()).length() > MAX_DIGITS) {
        throw new LimitExceededException(
            "a term has more digits than the limit, " + Text.grouped(MAX_DIGITS));
      }
    }
    if (digits.length() > 1 && digits.charAt(0) == '0') {
      throw new InvalidInputException(
          "a term has a leading zero; write numbers without marks between their thousands", column);
    }
    BigInteger value = new BigInteger(digits.toString());
    return negative ? value.negate() : value;
  }

  /**
   * The counts of a class from size 0, up to {@code last} or as far as the budget and the limits
   * allow.
   */
  public static Terms ofClass(CombinatorialClass<?> set, int last, Budget budget) {
    return ofClass(set, last, budget, terms -> false);
  }

  /** The same, ending early once the terms so far are enough. */
  static Terms ofClass(
      CombinatorialClass<?> set, int last, Budget budget, Predicate<Terms> enough) {
    List<BigInteger> counts = new ArrayList<>();
    try {
      set.count(
          0,
          Integer.MAX_VALUE,
          Query.all(),
          budget,
          distribution -> {
            counts.add(distribution.total());
            if (counts.size() > last || enough.test(of(0, counts))) {
              throw new LimitExceededException("enough terms");
            }
          });
    } catch (LimitExceededException end) {
      if (counts.isEmpty()) {
        throw end;
      }
    }
    return of(0, counts);
  }

  /** The index of the first term. */
  public int offset() {
    return offset;
  }

  /** The terms, in order. */
  public List<BigInteger> values() {
    return values;
  }

  /** The index of the last term. */
  public int lastIndex() {
    return offset + values.size() - 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Terms that && offset == that.offset && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return 31 * offset + values.hashCode();
  }

  /** The values, with commas between them. */
  @Override
  public String toString() {
    return values.stream().map(BigInteger::toString).collect(Collectors.joining(","));
  }
}
