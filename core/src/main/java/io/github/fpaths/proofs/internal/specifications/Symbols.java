package io.github.fpaths.proofs.internal.specifications;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers for series in x^period that have a constant term, and the series of sums in those
 * symbols.
 */
final class Symbols {
  private static final int MAX_PRODUCTS = 50_000;

  final int period;
  final int length;
  final Effort effort;

  private final List<FirstTerms> series = new ArrayList<>();
  private final Map<FirstTerms, Integer> numbers = new HashMap<>();
  private final Map<Monomial, FirstTerms> products = new HashMap<>();

  Symbols(int period, int length, Effort effort) {
    this.period = period;
    this.length = length;
    this.effort = effort;
  }

  int number(FirstTerms one) {
    int number = numbers.computeIfAbsent(one.cut(one.trusted()), fresh -> series.size());
    if (number == series.size()) {
      series.add(one);
    }
    return number;
  }

  FirstTerms series(int symbol) {
    return series.get(symbol);
  }

  /** That of a monomial without x. */
  FirstTerms series(Monomial monomial) {
    if (products.size() > MAX_PRODUCTS) {
      products.clear();
    }
    FirstTerms known = products.get(monomial);
    if (known == null) {
      known = FirstTerms.one(length);
      if (monomial.degree() > 0) {
        int last = monomial.factor(monomial.degree() - 1);
        known = series(monomial.without(Monomial.symbol(last))).times(series(last));
        effort.spend(length * length / 2);
      }
      products.put(monomial, known);
    }
    return known;
  }

  FirstTerms series(Sum sum) {
    FirstTerms total = new FirstTerms(length);
    for (Map.Entry<Monomial, Long> term : sum.terms().entrySet()) {
      int weight = term.getKey().weight;
      total = total.plus(term.getValue(), weight / period, series(term.getKey().shifted(-weight)));
    }
    return total;
  }

  /** The symbol for SEQ of a sum whose terms all have x. */
  int sequence(Sum part) {
    FirstTerms one = series(part);
    FirstTerms sequence = FirstTerms.one(length);
    for (int n = 1; n < length; n++) {
      sequence.addProduct(n, one, sequence, 1);
    }
    return number(sequence);
  }
}
