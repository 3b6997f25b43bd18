package io.github.fpaths.internal.binomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * A product of binomials whose arguments are linear in an index i. It is positive on an interval,
 * where neighbours have a short rational ratio, and perhaps where a factor is C(−1,−1).
 */
public final class Term {
  private record Factor(int top, int topSlope, int bottom, int bottomSlope) {
    int top(int i) {
      return top + topSlope * i;
    }

    int bottom(int i) {
      return bottom + bottomSlope * i;
    }
  }

  private final List<Factor> factors = new ArrayList<>();

  /** Multiplies by C(top + topSlope·i, bottom + bottomSlope·i). */
  public Term times(int top, int topSlope, int bottom, int bottomSlope) {
    factors.add(new Factor(top, topSlope, bottom, bottomSlope));
    return this;
  }

  /** Whether the term at i is not 0. */
  public boolean isPositive(int i) {
    for (Factor factor : factors) {
      if (!Binomials.isPositive(factor.top(i), factor.bottom(i))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a factor at i, where the term is positive, is C(−1,−1). */
  boolean isSingular(int i) {
    for (Factor factor : factors) {
      if (factor.top(i) < 0) {
        return true;
      }
    }
    return false;
  }

  /** The term at i. */
  public BigInteger value(int i, Binomials binomials) {
    BigInteger product = BigInteger.ONE;
    for (Factor factor : factors) {
      product = product.multiply(binomials.of(factor.top(i), factor.bottom(i)));
    }
    return product;
  }

  /** The term at {@code to} over that at {@code from}, two nearby points of the interval. */
  Ratio ratio(int from, int to) {
    Ratio ratio = new Ratio();
    for (Factor factor : factors) {
      ratio.timesBinomial(factor.top(from), factor.bottom(from), factor.top(to), factor.bottom(to));
    }
    return ratio;
  }
}
