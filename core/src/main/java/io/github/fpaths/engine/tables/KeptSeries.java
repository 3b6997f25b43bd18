package io.github.fpaths.engine.tables;

import io.github.fpaths.engine.levels.MemoryQuota;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * All the coefficients so far of some series. Unless it is among the {@link Factors}, a series has
 * one array: first the places at which its coefficients begin and end, and then their limbs. Each
 * is added after the one before, while other threads may read earlier ones.
 */
final class KeptSeries {
  private static final int BYTES_PER_ARRAY = 24;

  /**
   * Whether the series of products are among the factors. Statistics make coefficients far longer
   * than their series, and then it is faster to multiply them one pair at a time.
   */
  final boolean inRows;

  final Factors factors;

  private final Equations equations;
  private final MemoryQuota quota;
  private final AtomicReferenceArray<long[]> all;

  KeptSeries(Equations equations, boolean inRows, MemoryQuota quota) {
    this.inRows = inRows;
    this.equations = equations;
    this.quota = quota;
    factors =
        new Factors(
            equations.factors.length(), place -> equations.size - equations.depths[place], quota);
    quota.take((long) Integer.BYTES * equations.count);
    all = new AtomicReferenceArray<>(equations.count);
  }

  /** Adds the coefficient of a power, which is not below the series' order. */
  void add(int place, int power, long[] limbs, int from, int to) {
    if (inRows && equations.factors.get(place)) {
      factors.add(place, power, limbs, from, to);
      return;
    }
    int index = power - equations.orders[place];
    int count = equations.size - equations.depths[place] - equations.orders[place] + 1;
    long[] series = index == 0 ? new long[0] : all.get(place);
    int start = index == 0 ? count + 1 : (int) series[index];
    if (start + to - from > series.length) {
      // Later coefficients are longer, so this room is seldom wasted.
      long[] longer = quota.allocate(start + (to - from + 1L + (to - from) / 4) * (count - index));
      System.arraycopy(series, 0, longer, 0, series.length);
      quota.release(series);
      quota.take(index == 0 ? BYTES_PER_ARRAY : 0);
      series = longer;
      all.set(place, series);
    }
    System.arraycopy(limbs, from, series, start, to - from);
    series[index] = start;
    series[index + 1] = (long) start + to - from;
  }

  /** Adds a multiple of a coefficient to a sum, moved up by {@code shift} limbs. */
  void addTo(LimbSum sum, int place, int power, int times, int shift) {
    int index = power - equations.orders[place];
    if (inRows && equations.factors.get(place)) {
      long[] limbs = factors.limbs(place, power);
      sum.addMultiple(limbs, 0, limbs.length, shift, times);
    } else if (index >= 0) {
      long[] series = all.get(place);
      sum.addMultiple(series, (int) series[index], (int) series[index + 1], shift, times);
    }
  }

  /** Adds a coefficient of the product of two series. */
  void addProduct(LimbSum sum, int first, int second, int power) {
    if (inRows) {
      factors.addProduct(first, second, power, sum);
    } else {
      addProducts(sum, first, second, power, equations.orders[second], power);
    }
  }

  /**
   * Adds the part of that in which the second has a power in {@code least..most}. Neither is in
   * rows.
   */
  void addProducts(LimbSum sum, int first, int second, int power, int least, int most) {
    long[] one = all.get(first);
    long[] other = all.get(second);
    int down = power - least - equations.orders[first];
    int up = least - equations.orders[second];
    for (int left = Math.min(most - least, down); left >= 0; left--, down--, up++) {
      sum.addProduct(
          one, (int) one[down], (int) one[down + 1], other, (int) other[up], (int) other[up + 1]);
    }
  }

  BigInteger coefficient(int place, int power) {
    if (inRows && equations.factors.get(place)) {
      long[] limbs = factors.limbs(place, power);
      return LimbSum.toBigInteger(limbs, 0, limbs.length);
    }
    long[] series = all.get(place);
    int index = power - equations.orders[place];
    return index < 0
        ? BigInteger.ZERO
        : LimbSum.toBigInteger(series, (int) series[index], (int) series[index + 1]);
  }
}
