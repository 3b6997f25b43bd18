package io.github.fpaths.discovery;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;

/** Estimates the limit of a(n)^(1/n) from ratios of terms, by Richardson's extrapolation. */
final class Growth {
  private static final MathContext PRECISION = new MathContext(60);
  private static final int MAX_ORDER = 8;
  private static final int MAX_DIGITS = 7;

  private final Terms terms;

  private Growth(Terms terms) {
    this.terms = terms;
  }

  /**
   * Rounded to the digits on which the last two estimates agree; infinite if the ratios keep
   * rising.
   */
  static OptionalDouble of(Terms terms) {
    List<BigInteger> values = terms.values();
    int count = values.size();
    if (count < 8
        || terms.offset() + count / 2 < 3
        || values.subList(count / 2 - 3, count).contains(BigInteger.ZERO)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(new Growth(terms).estimate(count - 1));
  }

  private double estimate(int last) {
    int middle = (last + 1) / 2;
    if (extrapolated(last, 0) > 1.3 * extrapolated(middle, 0)
        && extrapolated(last, 1) > 1.3 * extrapolated(middle, 1)) {
      return Double.POSITIVE_INFINITY;
    }
    double best = 0;
    double error = Double.POSITIVE_INFINITY;
    for (int order = 0; order <= Math.min(MAX_ORDER, last - middle - 1); order++) {
      // A plain ratio is off by about n times its last change.
      double change =
          Math.abs(extrapolated(last, order) - extrapolated(last - 1, order)) * last / (order + 1);
      if (change < error && extrapolated(last, order) > 0) {
        error = change;
        best = extrapolated(last, order);
      }
    }
    int digits = (int) Math.max(2, Math.min(MAX_DIGITS, Math.log10(best / error)));
    return Double.isFinite(best)
        ? new BigDecimal(best, new MathContext(digits)).doubleValue()
        : best;
  }

  /** The limit of the ratios, were they a polynomial of this degree in 1/n. */
  private double extrapolated(int last, int order) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = last - order; i <= last; i++) {
      // Two steps at once, so that a difference between odd and even terms cancels.
      BigDecimal term =
          new BigDecimal(terms.values().get(i))
              .divide(new BigDecimal(terms.values().get(i - 2)), PRECISION)
              .abs()
              .sqrt(PRECISION);
      for (int j = last - order; j <= last; j++) {
        term =
            j == i
                ? term
                : term.multiply(BigDecimal.valueOf(terms.offset() + i))
                    .divide(BigDecimal.valueOf(i - j), PRECISION);
      }
      sum = sum.add(term);
    }
    return sum.doubleValue();
  }
}
