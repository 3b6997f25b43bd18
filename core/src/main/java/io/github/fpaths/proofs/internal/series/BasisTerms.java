package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.internal.algebra.PrimeField.LARGE;

import io.github.fpaths.internal.algebra.ModularSeries;
import java.util.ArrayList;
import java.util.List;

/** The coefficients of Q(u)/Q(0) and of its inverse for one label, each a series in x. */
final class BasisTerms {
  private final List<ModularSeries> recurrence;
  private final List<ModularSeries> inverse = new ArrayList<>();
  private final ModularSeries zero;

  BasisTerms(LabelBasis basis, Field field, int terms) {
    recurrence = basis.recurrence(field).stream().map(series -> series.withEnd(terms)).toList();
    zero = ModularSeries.zero(LARGE, terms);
    inverse.add(ModularSeries.one(LARGE, terms));
  }

  ModularSeries denominator(int power) {
    return power == 0
        ? inverse.get(0)
        : power > recurrence.size() ? zero : zero.minus(recurrence.get(power - 1));
  }

  /** It is 0 at a negative power. */
  ModularSeries inverse(int power) {
    while (inverse.size() <= power) {
      ModularSeries next = zero;
      for (int i = 1; i <= Math.min(recurrence.size(), inverse.size()); i++) {
        next = next.plus(recurrence.get(i - 1).times(inverse.get(inverse.size() - i)));
      }
      inverse.add(next);
    }
    return power < 0 ? zero : inverse.get(power);
  }
}
