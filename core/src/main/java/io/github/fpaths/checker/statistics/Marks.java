package io.github.fpaths.checker.statistics;

import io.github.fpaths.LimitExceededException;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What something adds to each statistic: the exponents, perhaps negative, of their variables t, u,
 * v, …. Immutable, and ordered lexicographically.
 */
public final class Marks implements Comparable<Marks> {
  public static final Marks NONE = new Marks(new int[0]);

  private static final int MAX_EXPONENT = 1_000_000;

  /** The last is not 0. */
  private final int[] exponents;

  private Marks(int[] exponents) {
    this.exponents = exponents;
  }

  /** With so many exponents, and 0 for all later statistics. */
  public static Marks of(int length, IntToLongFunction exponent) {
    int[] all = new int[length];
    int end = 0;
    for (int i = 0; i < length; i++) {
      long value = exponent.applyAsLong(i);
      if (value > MAX_EXPONENT || value < -MAX_EXPONENT) {
        throw new LimitExceededException("a statistic changes by more than a million at once");
      }
      all[i] = (int) value;
      end = value == 0 ? end : i + 1;
    }
    return end == 0 ? NONE : new Marks(Arrays.copyOf(all, end));
  }

  /** The variable of one statistic. */
  public static Marks of(int statistic) {
    return of(statistic + 1, i -> i == statistic ? 1 : 0);
  }

  /** From this statistic on, every exponent is 0. */
  public int length() {
    return exponents.length;
  }

  public int get(int statistic) {
    return statistic < exponents.length ? exponents[statistic] : 0;
  }

  public Marks plus(Marks other) {
    return length() == 0 ? other : plus(1, other);
  }

  public Marks minus(Marks other) {
    return plus(-1, other);
  }

  public Marks times(int factor) {
    return NONE.plus(factor, this);
  }

  private Marks plus(long times, Marks other) {
    return other.length() == 0
        ? this
        : of(Math.max(length(), other.length()), i -> get(i) + times * other.get(i));
  }

  /** The smaller exponent for each statistic. */
  public Marks min(Marks other) {
    return of(Math.max(length(), other.length()), i -> Math.min(get(i), other.get(i)));
  }

  @Override
  public int compareTo(Marks other) {
    int order = 0;
    for (int i = 0; order == 0 && i < Math.max(length(), other.length()); i++) {
      order = Integer.compare(get(i), other.get(i));
    }
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Marks that && Arrays.equals(exponents, that.exponents);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(exponents);
  }

  @Override
  public String toString() {
    return Arrays.toString(exponents);
  }
}
