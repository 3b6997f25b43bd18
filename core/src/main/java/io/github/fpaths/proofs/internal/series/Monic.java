package io.github.fpaths.proofs.internal.series;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A series times a scale is a root of this equation, which is monic. */
record Monic(MultiPolynomial scale, MultiPolynomial equation) {
  /** A generator for a series with this relation. Its scale divides the last factor. */
  static Monic of(List<MultiPolynomial> relation, int variable, BudgetCheck budgetCheck) {
    MultiPolynomial last = relation.get(relation.size() - 1);
    Monic best = new Monic(last, requireNonNull(monic(relation, last, variable, budgetCheck)));
    for (MultiPolynomial factor : Factors.of(last, budgetCheck)) {
      MultiPolynomial less = best.scale.divideExact(factor);
      MultiPolynomial simpler = monic(relation, less, variable, budgetCheck);
      best = simpler == null ? best : new Monic(less, simpler);
    }
    return best;
  }

  /** The monic polynomial of the series times a scale, or null if it has denominators. */
  private static @Nullable MultiPolynomial monic(
      List<MultiPolynomial> relation,
      MultiPolynomial scale,
      int variable,
      BudgetCheck budgetCheck) {
    MultiPolynomial sum = MultiPolynomial.zero(scale.variables());
    for (int i = 0; i < relation.size(); i++) {
      sum = sum.times(scale, budgetCheck).plus(relation.get(i).shifted(variable, i));
    }
    return sum.divideOrNull(relation.get(relation.size() - 1));
  }
}
