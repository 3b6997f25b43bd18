package io.github.fpaths.proofs.internal.specifications;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A specification of order·start, with a guarded equation for each symbol that it leads to. */
record GuardedSpecification(Monomial order, Sum start, NavigableMap<Integer, Sum> equations) {
  /** Null if a symbol that is needed has no equation. */
  static @Nullable GuardedSpecification of(
      Monomial order, Sum start, IntFunction<@Nullable Sum> equations) {
    NavigableMap<Integer, Sum> needed = new TreeMap<>();
    for (Deque<Integer> open = new ArrayDeque<>(start.symbols()); !open.isEmpty(); ) {
      int symbol = open.remove();
      if (!needed.containsKey(symbol)) {
        Sum equation = equations.apply(symbol);
        if (equation == null) {
          return null;
        }
        needed.put(symbol, equation);
        open.addAll(equation.symbols());
      }
    }
    return new GuardedSpecification(order, start, needed);
  }

  /** So many terms of the start, from the equations alone. */
  FirstTerms series(int period, Precision precision, BudgetCheck budgetCheck) {
    List<Integer> symbols = List.copyOf(equations.keySet());
    List<Sum> sums =
        Stream.concat(Stream.of(start), equations.values().stream())
            .map(sum -> sum.at(symbol -> Sum.symbol(1 + symbols.indexOf(symbol))))
            .toList();
    return new NormalizedGrammar(sums, budgetCheck).series(period, precision).get(0);
  }

  /**
   * The same class, with each symbol divided by the least power of each mark in its series, so that
   * no exponent is negative. It stays as it is if a mark has no least power.
   */
  GuardedSpecification rescaled() {
    Map<Integer, Marks> least = new HashMap<>();
    equations.forEach(
        (symbol, sum) -> least.put(symbol, sum.filter(Monomial::isConstant).gcd().marks));
    for (int round = 0; round <= equations.size(); round++) {
      Map<Integer, Marks> before = Map.copyOf(least);
      equations.forEach((symbol, sum) -> least.put(symbol, scaled(sum, least).gcd().marks));
      if (least.equals(before)) {
        NavigableMap<Integer, Sum> all = new TreeMap<>(equations);
        all.replaceAll(
            (symbol, sum) ->
                scaled(sum, least).over(Monomial.of(0, requireNonNull(least.get(symbol)))));
        return new GuardedSpecification(
            Monomial.x(order.weight),
            scaled(start, least).map(term -> term.marked(order.marks)),
            all);
      }
    }
    return this;
  }

  private static Sum scaled(Sum sum, Map<Integer, Marks> scales) {
    return sum.map(
        term ->
            term.marked(
                IntStream.range(0, term.degree())
                    .mapToObj(i -> requireNonNull(scales.get(term.factor(i))))
                    .reduce(Marks.NONE, Marks::plus)));
  }

  Sum equation(int symbol) {
    return requireNonNull(equations.get(symbol));
  }
}
