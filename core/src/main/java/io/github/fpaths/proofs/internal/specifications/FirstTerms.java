package io.github.fpaths.proofs.internal.specifications;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first terms of a series with integer coefficients, for guessing. Each term is kept modulo
 * 2⁶⁴, which tells what is equal, and in floating point, which tells what is larger. Operands have
 * the same length. Only a series that is being solved for is ever changed.
 */
final class FirstTerms {
  /** The relative error that sums of positive terms stay within. */
  static final double TOLERANCE = 1e-12;

  final long[] residues;
  final double[] values;

  FirstTerms(int length) {
    residues = new long[length];
    values = new double[length];
  }

  static FirstTerms one(int length) {
    FirstTerms one = new FirstTerms(length);
    one.residues[0] = 1;
    one.values[0] = 1;
    return one;
  }

  static FirstTerms of(List<BigInteger> terms) {
    FirstTerms series = new FirstTerms(terms.size());
    Arrays.setAll(series.residues, n -> terms.get(n).longValue());
    Arrays.setAll(series.values, n -> terms.get(n).doubleValue());
    return series;
  }

  int length() {
    return residues.length;
  }

  /** So many of them tell series apart. The others may be lost to divisions by x. */
  int trusted() {
    return length() - length() / 6;
  }

  /** The first power with a term, or the length. */
  int order() {
    int order = 0;
    while (order < length() && residues[order] == 0) {
      order++;
    }
    return order;
  }

  /** Grows with every coefficient, and most with the last ones. */
  double magnitude() {
    double sum = 0;
    for (int n = trusted() - 1; n >= 0; n--) {
      sum += values[n];
    }
    return sum;
  }

  /** Adds times·x^shift·other. The shift may be negative; the last terms are then in doubt. */
  FirstTerms plus(long times, int shift, FirstTerms other) {
    FirstTerms sum = new FirstTerms(length());
    for (int n = 0; n < length(); n++) {
      boolean has = n >= shift && n - shift < length();
      sum.residues[n] = residues[n] + (has ? times * other.residues[n - shift] : 0);
      sum.values[n] = values[n] + (has ? times * other.values[n - shift] : 0);
    }
    return sum;
  }

  FirstTerms times(FirstTerms other) {
    FirstTerms product = new FirstTerms(length());
    for (int n = 0; n < length(); n++) {
      product.addProduct(n, this, other, 0);
    }
    return product;
  }

  /** Adds to term n that of a product, without the terms of its first factor below some power. */
  void addProduct(int n, FirstTerms left, FirstTerms right, int from) {
    long residue = 0;
    double value = 0;
    for (int k = from; k <= n; k++) {
      residue += left.residues[k] * right.residues[n - k];
      value += left.values[k] * right.values[n - k];
    }
    residues[n] += residue;
    values[n] += value;
  }

  /** The quotient by a series that starts with 1; or null, if it seems to have a negative term. */
  @Nullable FirstTerms over(FirstTerms divisor) {
    FirstTerms quotient = new FirstTerms(length());
    for (int n = 0; n < length(); n++) {
      quotient.addProduct(n, divisor, quotient, 1);
      quotient.residues[n] = residues[n] - quotient.residues[n];
      double value = values[n] - quotient.values[n];
      boolean small = Math.abs(value) + 1e3 * TOLERANCE * values[n] < 0x1p62;
      quotient.values[n] = small ? (double) quotient.residues[n] : value;
      if (divisor.residues[0] != 1
          || (n < trusted() && quotient.values[n] < (small ? 0 : -1e-6 * values[n]))) {
        return null;
      }
    }
    return quotient;
  }

  /** Its first terms. */
  FirstTerms cut(int length) {
    FirstTerms start = new FirstTerms(length);
    System.arraycopy(residues, 0, start.residues, 0, length);
    System.arraycopy(values, 0, start.values, 0, length);
    return start;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FirstTerms that && Arrays.equals(residues, that.residues);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(residues);
  }
}
