package io.github.fpaths.proofs.internal.specifications;

import io.github.fpaths.checker.statistics.Marks;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial in the marks and their inverses, for guessing. It is never changed. A monomial is
 * packed into one number, so that a product is a sum and the order is that of {@link Marks}. An
 * exponent or a coefficient that overflows can only spoil a guess.
 */
final class MarkPolynomial {
  static final int MAX_MARKS = 6;
  static final MarkPolynomial ZERO = new MarkPolynomial(new long[0], new long[0]);
  static final MarkPolynomial ONE = new MarkPolynomial(new long[] {0}, new long[] {1});

  private static final int BITS = 10;

  /** Rising. */
  private final long[] monomials;

  /** None is 0. */
  private final long[] coefficients;

  private MarkPolynomial(long[] monomials, long[] coefficients) {
    this.monomials = monomials;
    this.coefficients = coefficients;
  }

  private static long packed(Marks marks) {
    long packed = 0;
    for (int i = 0; i < marks.length(); i++) {
      packed += (long) marks.get(i) << (BITS * (MAX_MARKS - 1 - i));
    }
    return packed;
  }

  int size() {
    return monomials.length;
  }

  /** Its least monomial, or none if it is 0. */
  Marks least() {
    return size() == 0 ? Marks.NONE : unpacked(monomials[0]);
  }

  private static Marks unpacked(long monomial) {
    long[] exponents = new long[MAX_MARKS];
    long rest = monomial;
    for (int i = MAX_MARKS - 1; i >= 0; i--) {
      exponents[i] = (rest << (Long.SIZE - BITS)) >> (Long.SIZE - BITS);
      rest = (rest - exponents[i]) >> BITS;
    }
    return Marks.of(MAX_MARKS, i -> exponents[i]);
  }

  /** Adds a multiple of another. */
  MarkPolynomial plus(long times, Marks marks, MarkPolynomial other) {
    if (other.size() == 0) {
      return this;
    }
    long shift = packed(marks);
    long[] merged = new long[size() + other.size()];
    long[] sums = new long[merged.length];
    int count = 0;
    for (int i = 0, j = 0; i < size() || j < other.size(); ) {
      long own = i < size() ? monomials[i] : Long.MAX_VALUE;
      long its = j < other.size() ? other.monomials[j] + shift : Long.MAX_VALUE;
      merged[count] = Math.min(own, its);
      sums[count] =
          (own <= its ? coefficients[i++] : 0) + (its <= own ? times * other.coefficients[j++] : 0);
      count += sums[count] == 0 ? 0 : 1;
    }
    return new MarkPolynomial(Arrays.copyOf(merged, count), Arrays.copyOf(sums, count));
  }

  /** The sum of left[k]·right[n − k] for k from one place up to n. */
  static MarkPolynomial convolution(
      MarkPolynomial[] left, MarkPolynomial[] right, int from, int n) {
    Long2LongOpenHashMap sum = new Long2LongOpenHashMap(left[n].size() + right[n].size());
    for (int k = from; k <= n; k++) {
      MarkPolynomial one = left[k];
      MarkPolynomial other = right[n - k];
      for (int i = 0; i < one.size(); i++) {
        for (int j = 0; j < other.size(); j++) {
          sum.addTo(
              one.monomials[i] + other.monomials[j], one.coefficients[i] * other.coefficients[j]);
        }
      }
    }
    long[] all = sum.keySet().toLongArray();
    Arrays.sort(all);
    int count = 0;
    long[] values = new long[all.length];
    for (int i = 0; i < all.length; i++) {
      all[count] = all[i];
      values[count] = sum.get(all[i]);
      count += values[count] == 0 ? 0 : 1;
    }
    return new MarkPolynomial(Arrays.copyOf(all, count), Arrays.copyOf(values, count));
  }

  /** How often, up to a bound, marks·other can be subtracted with no coefficient negative. */
  long room(Marks marks, MarkPolynomial other, long most) {
    long shift = packed(marks);
    long times = most;
    for (int i = 0, j = 0; times > 0 && j < other.size(); j++) {
      while (i < size() && monomials[i] < other.monomials[j] + shift) {
        i++;
      }
      boolean has = i < size() && monomials[i] == other.monomials[j] + shift;
      times = has ? Math.min(times, coefficients[i] / other.coefficients[j]) : 0;
    }
    return times;
  }

  boolean hasNegativeTerm() {
    return Arrays.stream(coefficients).anyMatch(coefficient -> coefficient < 0);
  }

  /** As a sum without x and symbols. */
  Sum toSum() {
    Sum sum = Sum.ZERO;
    for (int i = 0; i < size(); i++) {
      sum = sum.plus(coefficients[i], Monomial.of(0, unpacked(monomials[i])), Sum.ONE);
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MarkPolynomial that
        && Arrays.equals(monomials, that.monomials)
        && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(monomials) + Arrays.hashCode(coefficients);
  }
}
