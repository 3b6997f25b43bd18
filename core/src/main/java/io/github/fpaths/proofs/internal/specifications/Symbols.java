package io.github.fpaths.proofs.internal.specifications;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers for series in x^period whose constant term has the least monomial 1, and the series of
 * sums in those symbols.
 */
final class Symbols {
  private static final int MAX_PRODUCTS = 50_000;

  final int period;
  final Precision precision;
  final Effort effort;

  private final List<FirstTerms> series = new ArrayList<>();
  private final Map<FirstTerms, Integer> numbers = new HashMap<>();
  private final Map<Monomial, FirstTerms> products = new HashMap<>();

  Symbols(int period, Precision precision, Effort effort) {
    this.period = period;
    this.precision = precision;
    this.effort = effort;
  }

  int number(FirstTerms one) {
    int number = numbers.computeIfAbsent(one.cut(precision.trusted()), fresh -> series.size());
    if (number == series.size()) {
      series.add(one);
    }
    return number;
  }

  FirstTerms series(int symbol) {
    return series.get(symbol);
  }

  /** That of a monomial without x and marks. */
  FirstTerms series(Monomial monomial) {
    if (products.size() > MAX_PRODUCTS) {
      products.clear();
    }
    FirstTerms known = products.get(monomial);
    if (known == null) {
      known = FirstTerms.one(precision);
      if (monomial.degree() > 0) {
        int last = monomial.factor(monomial.degree() - 1);
        known = series(monomial.without(Monomial.symbol(last))).times(series(last));
        effort.spend(precision.length() * precision.length() / 2 + 150L * known.markedTerms());
      }
      products.put(monomial, known);
    }
    return known;
  }

  FirstTerms series(Sum sum) {
    FirstTerms total = new FirstTerms(precision);
    for (Map.Entry<Monomial, Long> term : sum.terms().entrySet()) {
      Monomial own = term.getKey();
      total = total.plus(term.getValue(), own.weight / period, own.marks, series(own.bare()));
    }
    return total;
  }

  /** The symbol for SEQ of a sum whose terms all have x. */
  int sequence(Sum part) {
    FirstTerms one = series(part);
    FirstTerms sequence = FirstTerms.one(precision);
    for (int n = 1; n < precision.length(); n++) {
      sequence.addProduct(n, one, sequence, 1);
    }
    return number(sequence);
  }
}
