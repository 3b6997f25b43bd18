package io.github.fpaths.proofs.internal.specifications;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A specification of x^order·start, with a guarded equation for each symbol that it leads to. */
record GuardedSpecification(int order, Sum start, NavigableMap<Integer, Sum> equations) {
  /** Null if a symbol that is needed has no equation. */
  static @Nullable GuardedSpecification of(
      int order, Sum start, IntFunction<@Nullable Sum> equations) {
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
  FirstTerms series(int period, int length, BudgetCheck budgetCheck) {
    List<Integer> symbols = List.copyOf(equations.keySet());
    List<Sum> sums =
        Stream.concat(Stream.of(start), equations.values().stream())
            .map(sum -> sum.at(symbol -> Sum.symbol(1 + symbols.indexOf(symbol))))
            .toList();
    return new NormalizedGrammar(sums, budgetCheck).series(period, length).get(0);
  }

  Sum equation(int symbol) {
    return requireNonNull(equations.get(symbol));
  }
}
