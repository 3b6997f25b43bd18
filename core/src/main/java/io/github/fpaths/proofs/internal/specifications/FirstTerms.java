package io.github.fpaths.proofs.internal.specifications;

import io.github.fpaths.checker.statistics.Marks;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first terms of a series with integer coefficients, for guessing. Each term is kept modulo
 * 2⁶⁴, which tells what is equal, and in floating point, which tells what is larger. Those have 1
 * for each mark, and the first few are also kept as polynomials in the marks. Operands have the
 * same precision. Only a series that is being solved for is ever changed.
 */
final class FirstTerms {
  /** The relative error that sums of positive terms stay within. */
  static final double TOLERANCE = 1e-12;

  final Precision precision;
  final long[] residues;
  final double[] values;
  final MarkPolynomial[] marked;

  FirstTerms(Precision precision) {
    this.precision = precision;
    residues = new long[precision.length()];
    values = new double[precision.length()];
    marked = new MarkPolynomial[precision.marked()];
    Arrays.fill(marked, MarkPolynomial.ZERO);
  }

  static FirstTerms one(Precision precision) {
    FirstTerms one = new FirstTerms(precision);
    one.residues[0] = 1;
    one.values[0] = 1;
    Arrays.fill(one.marked, 0, Math.min(1, one.marked.length), MarkPolynomial.ONE);
    return one;
  }

  static FirstTerms of(List<BigInteger> terms) {
    FirstTerms series = new FirstTerms(new Precision(terms.size(), 0));
    Arrays.setAll(series.residues, n -> terms.get(n).longValue());
    Arrays.setAll(series.values, n -> terms.get(n).doubleValue());
    return series;
  }

  int length() {
    return residues.length;
  }

  int trusted() {
    return precision.trusted().length();
  }

  /** The least monomial in the marks at a power of x; none if that is not known. */
  Marks least(int power) {
    return power < marked.length ? marked[power].least() : Marks.NONE;
  }

  Sum constant() {
    return marked.length == 0 ? Sum.of(Monomial.ONE, residues[0]) : marked[0].toSum();
  }

  FirstTerms withoutConstant() {
    FirstTerms rest = cut(precision);
    rest.residues[0] = 0;
    rest.values[0] = 0;
    Arrays.fill(rest.marked, 0, Math.min(1, marked.length), MarkPolynomial.ZERO);
    return rest;
  }

  /** The operations that a sum with it takes for its marks. */
  int markedTerms() {
    int count = 0;
    for (MarkPolynomial term : marked) {
      count += term.size();
    }
    return count;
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

  /**
   * Adds times·x^shift·marks·other. The shift may be negative; the last terms are then in doubt.
   */
  FirstTerms plus(long times, int shift, Marks marks, FirstTerms other) {
    FirstTerms sum = cut(precision);
    for (int n = Math.max(0, shift); n < length() && n - shift < length(); n++) {
      sum.add(n, times, marks, other, n - shift);
    }
    return sum;
  }

  /** Adds to term n a multiple of one of another series. */
  void add(int n, long times, Marks marks, FirstTerms other, int power) {
    residues[n] += times * other.residues[power];
    values[n] += times * other.values[power];
    if (n < marked.length && power < marked.length) {
      marked[n] = marked[n].plus(times, marks, other.marked[power]);
    }
  }

  FirstTerms times(FirstTerms other) {
    FirstTerms product = new FirstTerms(precision);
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
    if (n < marked.length) {
      marked[n] =
          marked[n].plus(
              1, Marks.NONE, MarkPolynomial.convolution(left.marked, right.marked, from, n));
    }
  }

  /** The quotient by a series that starts with 1; or null, if it seems to have a negative term. */
  @Nullable FirstTerms over(FirstTerms divisor) {
    FirstTerms quotient = new FirstTerms(precision);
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
      if (n < marked.length) {
        quotient.marked[n] = marked[n].plus(-1, Marks.NONE, quotient.marked[n]);
        if (n < precision.trusted().marked() && quotient.marked[n].hasNegativeTerm()) {
          return null;
        }
      }
    }
    return quotient;
  }

  /** Its first terms. */
  FirstTerms cut(Precision lower) {
    FirstTerms start = new FirstTerms(lower);
    System.arraycopy(residues, 0, start.residues, 0, lower.length());
    System.arraycopy(values, 0, start.values, 0, lower.length());
    System.arraycopy(marked, 0, start.marked, 0, lower.marked());
    return start;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FirstTerms that
        && Arrays.equals(residues, that.residues)
        && Arrays.equals(marked, that.marked);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(residues) + Arrays.hashCode(marked);
  }
}
