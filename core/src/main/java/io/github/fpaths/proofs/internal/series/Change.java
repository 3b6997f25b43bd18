package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.internal.algebra.PrimeField.LARGE;

import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.rules.internal.transcripts.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Puts s·Q(0)/Q(s) for the variable of each label, in the first terms of a series. */
final class Change {
  /** By power of u, its coefficients in s. */
  private final List<List<ModularSeries>> powers = new ArrayList<>();

  private final int terms;
  private final BudgetCheck budgetCheck;

  /** For labels up to {@code longest}. */
  Change(MultiPolynomial q, Field field, int terms, int longest) {
    this.terms = terms;
    budgetCheck = field.budgetCheck;
    BasisTerms own = new BasisTerms(new LabelBasis(List.of(q), 1), field, terms);
    List<ModularSeries> u =
        IntStream.rangeClosed(0, longest).mapToObj(k -> own.inverse(k - 1)).toList();
    powers.add(
        IntStream.rangeClosed(0, longest).mapToObj(k -> own.inverse(k == 0 ? 0 : -1)).toList());
    while (powers.size() <= longest) {
      budgetCheck.run();
      powers.add(ChangeGuess.times(powers.get(powers.size() - 1), u));
    }
  }

  /** The coefficients in s, from those in u. */
  Function<int[], ModularSeries> of(Function<int[], ModularSeries> series) {
    Map<List<Integer>, ModularSeries> known = new HashMap<>();
    return point ->
        known.computeIfAbsent(Arrays.stream(point).boxed().toList(), key -> at(series, point));
  }

  private ModularSeries at(Function<int[], ModularSeries> series, int[] point) {
    ModularSeries sum = ModularSeries.zero(LARGE, terms);
    for (int[] labels : Labels.within(point, Integer.MAX_VALUE)) {
      budgetCheck.run();
      ModularSeries product = series.apply(labels);
      for (int i = 0; i < labels.length; i++) {
        product = product.times(powers.get(labels[i]).get(point[i]));
      }
      sum = sum.plus(product);
    }
    return sum;
  }
}
