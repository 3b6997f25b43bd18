package io.github.fpaths.formulas.internal.moments;

import io.github.fpaths.formulas.internal.closedforms.Solutions;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.AlgebraicSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.numbers.Undecided;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * The series of one statistic alone. With 1 for the other marks, the polynomial may factor, and
 * again with 1 for this one. The series is a root of some factor, so it is one of the last that its
 * terms do not rule out.
 *
 * @param polynomial in A, x and t, with no square factor
 * @param plain in A and x: that of the series at t = 1
 * @param counts the first terms of that series, with which no other root begins
 */
record Marginal(MultiPolynomial polynomial, MultiPolynomial plain, List<BigInteger> counts) {
  private static final int A = 0;
  private static final int X = 1;
  private static final int FIRST_MARK = 2;

  /** So many further terms may be computed with all their marks, to tell factors apart. */
  private static final int MAX_FURTHER_TERMS = 16;

  /**
   * For the mark at a place, from 0.
   *
   * @throws Undecided if the factors cannot be told apart
   */
  static Marginal of(MarkedSeries series, int mark, BudgetCheck budgetCheck) {
    List<MultiPolynomial> factors = factorsWith(series.polynomial(), A, X, FIRST_MARK + mark);
    MarkedSeries known = series;
    for (int further = 0; further <= MAX_FURTHER_TERMS; further++) {
      List<MultiPolynomial> marked = possible(factors, known, budgetCheck, mark);
      List<MultiPolynomial> plain =
          marked.size() == 1
              ? possible(factorsWith(marked.get(0), A, X), known, budgetCheck)
              : List.of();
      if (plain.size() == 1) {
        List<BigInteger> first = known.totals();
        int count = Solutions.TERMS + plain.get(0).degree(X) + first.size();
        List<BigInteger> counts = AlgebraicSeries.extend(plain.get(0), first, count, budgetCheck);
        if (counts.size() == count) {
          return new Marginal(marked.get(0), plain.get(0), counts);
        }
      }
      known = known.longer(budgetCheck);
    }
    throw new Undecided("which factor a series is a root of");
  }

  private static List<MultiPolynomial> possible(
      List<MultiPolynomial> factors, MarkedSeries series, BudgetCheck budgetCheck, int... marks) {
    return factors.size() == 1
        ? factors
        : factors.stream().filter(one -> series.maySolve(one, marks, budgetCheck)).toList();
  }

  /** The distinct factors that have A, once 1 is put for all variables but these. */
  private static List<MultiPolynomial> factorsWith(MultiPolynomial polynomial, int... kept) {
    MultiPolynomial rest = polynomial;
    for (int v = 0; v < polynomial.variables(); v++) {
      int variable = v;
      if (Arrays.stream(kept).noneMatch(one -> one == variable)) {
        // At 1, the first derivative that is not 0 is a multiple of what a power of v − 1 leaves.
        while (rest.atOne(variable).isZero()) {
          rest = rest.derivative(variable);
        }
        rest = rest.atOne(variable);
      }
    }
    return rest.restricted(kept).factors().stream()
        .filter(factor -> factor.degree(A) > 0)
        .distinct()
        .toList();
  }
}
