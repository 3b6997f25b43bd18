package io.github.fpaths.engine.tables;

import io.github.fpaths.engine.levels.MemoryQuota;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntUnaryOperator;

/**
 * All the coefficients so far of the series that are multiplied. A digit is two limbs, and row u of
 * a series has digit u of each coefficient, so a product of series comes down to long dot products
 * of rows. A row begins at the first power that needs it, and has room for all the later ones.
 *
 * <p>For example, in base 10 the series 1 + 3x + 12x² + 55x³ + 273x⁴ would have the rows 1 3 2 5 3
 * from the power 0, then 1 5 7 from the power 2, and then 2 from the power 4.
 *
 * <p>Each coefficient is added after the one before, while other threads may read earlier ones.
 */
final class Factors {
  /** Where a row has the first power with so many digits. It never falls from row to row. */
  static final int REACHED = 0;

  /** Where a row has the first power whose digit is not 0. */
  static final int FIRST = 1;

  /** Where a row has its first digit. Limbs are moved up by {@link LimbSum#LIFT} bits. */
  private static final int DIGITS = 2;

  private static final int CACHE_LINE = 64 / Long.BYTES;
  private static final int NEVER = Integer.MAX_VALUE;
  private static final int BYTES_PER_ARRAY = 20;
  private static final long[][] NO_ROWS = {};

  private final IntUnaryOperator lastPower;
  private final MemoryQuota quota;

  /** By place. An array of rows is never changed once it is here. */
  private final AtomicReferenceArray<long[][]> all;

  /** For so many places, each with the last power that it will get. */
  Factors(int places, IntUnaryOperator lastPower, MemoryQuota quota) {
    this.lastPower = lastPower;
    this.quota = quota;
    quota.take((long) Integer.BYTES * places);
    all = new AtomicReferenceArray<>(places);
  }

  long[][] rows(int place) {
    long[][] rows = all.get(place);
    return rows == null ? NO_ROWS : rows;
  }

  /** Where a row has the digit of a power, which is not below its first. */
  static int index(long[] row, int power) {
    return DIGITS + 2 * (power - (int) row[FIRST]);
  }

  void add(int place, int power, long[] limbs, int from, int to) {
    long[][] before = rows(place);
    long[][] rows = before;
    int digits = (to - from + 1) / 2;
    if (digits > before.length) {
      quota.take((long) Integer.BYTES * (digits - before.length));
      quota.take(before.length == 0 ? BYTES_PER_ARRAY : 0);
      rows = Arrays.copyOf(before, digits);
      Arrays.fill(rows, before.length, digits, new long[] {power, NEVER});
    }
    for (int u = 0, at = from; u < digits; u++, at += 2) {
      long high = at + 1 < to ? limbs[at + 1] : 0;
      if ((limbs[at] | high) == 0) {
        continue;
      }
      if (rows[u][FIRST] == NEVER) {
        rows = rows == before ? before.clone() : rows;
        rows[u] = newRow(place, rows[u][REACHED], power);
      }
      int index = index(rows[u], power);
      rows[u][index] = limbs[at] << LimbSum.LIFT;
      rows[u][index + 1] = high << LimbSum.LIFT;
    }
    if (rows != before) {
      all.set(place, rows);
    }
  }

  private long[] newRow(int place, long reached, int first) {
    quota.take(BYTES_PER_ARRAY);
    long[] row = quota.allocate(DIGITS + 2L * (lastPower.applyAsInt(place) - first + 1));
    row[REACHED] = reached;
    row[FIRST] = first;
    return row;
  }

  /**
   * Brings the start of each row into the cache. The result means nothing, but must be stored, or
   * the compiler would drop the reading.
   */
  long fetch(int place) {
    long read = 0;
    for (long[] row : rows(place)) {
      int last = row.length - 1;
      read += row[0] + row[Math.min(last, CACHE_LINE)] + row[Math.min(last, 2 * CACHE_LINE)];
    }
    return read;
  }

  /** Adds a coefficient of the product of two series. */
  void addProduct(int first, int second, int power, LimbSum sum) {
    long[][] rows = rows(first);
    long[][] other = rows(second);
    for (int u = 0; u < rows.length && rows[u][REACHED] <= power; u++) {
      long[] row = rows[u];
      if (row[FIRST] <= power) {
        addRowProduct(row, DIGITS, (int) row[FIRST], power, u, other, power, sum);
      }
    }
  }

  /**
   * The same for row u alone of the first series. It has the powers {@code first..last}, from the
   * index {@code start} on.
   */
  static void addRowProduct(
      long[] row, int start, int first, int last, int u, long[][] other, int power, LimbSum sum) {
    int most = power - first;
    for (int v = 0; v < other.length && other[v][REACHED] <= most; v++) {
      int least = Math.max((int) other[v][FIRST], power - last);
      if (least <= most) {
        sum.addDotProduct(
            row, start, other[v], index(other[v], most), most - least + 1, 2 * (u + v));
      }
    }
  }

  /** A coefficient, perhaps with leading zeros. */
  long[] limbs(int place, int power) {
    long[][] rows = rows(place);
    int digits = 0;
    while (digits < rows.length && rows[digits][REACHED] <= power) {
      digits++;
    }
    long[] limbs = new long[2 * digits];
    for (int u = 0; u < digits; u++) {
      if (rows[u][FIRST] <= power) {
        int index = index(rows[u], power);
        limbs[2 * u] = rows[u][index] >>> LimbSum.LIFT;
        limbs[2 * u + 1] = rows[u][index + 1] >>> LimbSum.LIFT;
      }
    }
    return limbs;
  }
}
