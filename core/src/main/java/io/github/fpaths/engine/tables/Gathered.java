package io.github.fpaths.engine.tables;

import static io.github.fpaths.engine.tables.Factors.FIRST;
import static io.github.fpaths.engine.tables.Factors.REACHED;

import io.github.fpaths.engine.levels.MemoryQuota;
import java.util.Arrays;

/**
 * The series that a list of {@link Returns} makes at one size, in rows like those of {@link
 * Factors}. It is gathered only as far as a caller asks, since the rest may not be known yet.
 */
final class Gathered {
  // Where a row has the first power that it holds, the one after its last, and its digits.
  private static final int FROM = 0;
  private static final int TO = 1;
  private static final int DIGITS = 2;

  private static final int EMPTY = -1;

  private final MemoryQuota quota;
  private final int powers;
  private long[][] rows = {};

  private long[] list = {};
  private int size;

  /** The returns that were gathered, and the rows that they reach. */
  private int done;

  private int digits;

  /** The power whose digits would begin the rows. */
  private int base;

  /** For lists whose powers are all among so many in a row. */
  Gathered(int powers, MemoryQuota quota) {
    this.powers = powers;
    this.quota = quota;
  }

  /** Gathers at least the first {@code count} returns of a list. */
  void gather(long[] returns, int count, int newSize, Factors factors) {
    if (list != returns || size != newSize) {
      for (; digits > 0; digits--) {
        rows[digits - 1][TO] = EMPTY;
      }
      list = returns;
      size = newSize;
      done = 0;
      base = Math.max(0, size - Returns.size(list[0]));
    }
    for (; done < count; done++) {
      int power = size - Returns.size(list[done]);
      if (power >= 0) {
        copy(factors.rows(Returns.place(list[done])), power);
      }
    }
  }

  private void copy(long[][] series, int power) {
    int u = 0;
    for (; u < series.length && series[u][REACHED] <= power; u++) {
      if (u == rows.length) {
        addRows(series.length);
      }
      long[] row = series[u];
      if (row[FIRST] <= power) {
        long[] into = rows[u];
        if (into[TO] == EMPTY) {
          into[FROM] = power;
        } else if (into[TO] < power) {
          Arrays.fill(into, index((int) into[TO]), index(power), 0);
        }
        int from = Factors.index(row, power);
        into[index(power)] = row[from];
        into[index(power) + 1] = row[from + 1];
        into[TO] = power + 1L;
      }
    }
    digits = Math.max(digits, u);
  }

  private int index(int power) {
    return DIGITS + 2 * (power - base);
  }

  private void addRows(int count) {
    int before = rows.length;
    rows = Arrays.copyOf(rows, count);
    for (int u = before; u < count; u++) {
      rows[u] = quota.allocate(DIGITS + 2L * powers);
      rows[u][TO] = EMPTY;
    }
  }

  /**
   * Adds a coefficient of the product of this series, up to its power {@code last}, and another.
   */
  void addProduct(int last, long[][] other, int power, LimbSum sum) {
    for (int u = 0; u < digits; u++) {
      long[] row = rows[u];
      int from = (int) row[FROM];
      int to = Math.min(last, (int) row[TO] - 1);
      if (from <= to) {
        Factors.addRowProduct(row, index(from), from, to, u, other, power, sum);
      }
    }
  }

  long bytes() {
    return (long) Long.BYTES * rows.length * (DIGITS + 2L * powers);
  }

  /** Gives its memory back. Nothing may be asked afterwards. */
  void release() {
    Arrays.stream(rows).forEach(quota::release);
  }
}
