package io.github.fpaths.proofs.internal.specifications;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Guesses specifications of a series from scratch. Each has a few simple symbols, and perhaps one
 * of the class's own. The simple ones are SEQ(x), SEQ(2x), and any one with a short equation.
 */
final class Restarts {
  private static final int MAX_TAILS = 3;
  private static final int MAX_DEGREE = 4;

  private final Symbols symbols;
  private final Monomial order;
  private final int root;
  private final Map<Integer, Sum> simple = new HashMap<>();
  private final List<GuardedSpecification> found = new ArrayList<>();

  private Restarts(Symbols symbols, Monomial order, int root) {
    this.symbols = symbols;
    this.order = order;
    this.root = root;
  }

  /** For {@code order} times the series with the number {@code root}. */
  static List<GuardedSpecification> of(Symbols symbols, Monomial order, int root) {
    Restarts restarts = new Restarts(symbols, order, root);
    Monomial x = Monomial.x(symbols.period);
    Set<Integer> own = new LinkedHashSet<>(List.of(-1));
    FirstTerms tail = symbols.series(root);
    for (int i = 0; i <= MAX_TAILS && tail.constant().size() > 0 && tail.residues[0] > 0; i++) {
      own.add(symbols.number(tail));
      tail = LocalSearch.tail(tail);
    }
    Sum linear = Sum.of(x.times(Monomial.symbol(0)), 1);
    List<Integer> geometric =
        List.of(restarts.define(linear), restarts.define(linear.plus(linear)));
    for (Sum terms : restarts.shortSums()) {
      int extra = restarts.define(terms);
      for (int one : own) {
        for (int more = 0; more <= geometric.size(); more++) {
          Set<Integer> basis = new TreeSet<>(geometric.subList(0, more));
          basis.addAll(List.of(extra, one));
          basis.remove(-1);
          restarts.consider(basis);
        }
      }
    }
    return restarts.found;
  }

  /** In x and the symbol 0: one or two terms, where only one with x itself may come twice. */
  private List<Sum> shortSums() {
    List<Sum> terms = new ArrayList<>();
    for (int weight = 1; weight <= 2; weight++) {
      Monomial term = Monomial.x(weight * symbols.period);
      for (int degree = 1; degree <= MAX_DEGREE / weight; degree++) {
        term = term.times(Monomial.symbol(0));
        terms.add(Sum.of(term, 1));
      }
    }
    List<Sum> sums = new ArrayList<>(terms);
    for (int i = 0; i < terms.size(); i++) {
      for (int j = i; j < terms.size(); j++) {
        sums.add(terms.get(i).plus(terms.get(j)));
      }
    }
    return sums;
  }

  /** The symbol S = 1 + terms, where the symbol 0 stands for S. */
  private int define(Sum terms) {
    Sum equation = Sum.ONE.plus(terms);
    int symbol =
        symbols.number(
            new NormalizedGrammar(List.of(equation), symbols.effort.budgetCheck)
                .series(symbols.period, symbols.precision)
                .get(0));
    simple.putIfAbsent(symbol, equation.with(0, Sum.symbol(symbol)));
    return symbol;
  }

  private void consider(Set<Integer> basis) {
    Sum start = Decomposition.of(symbols, symbols.series(root), basis, null);
    GuardedSpecification draft =
        start == null
            ? null
            : GuardedSpecification.of(order, start, symbol -> equation(symbol, basis));
    if (draft != null && !found.contains(draft)) {
      found.add(draft);
    }
  }

  private @Nullable Sum equation(int symbol, Set<Integer> basis) {
    return simple.containsKey(symbol)
        ? simple.get(symbol)
        : LocalSearch.equation(symbols, symbol, basis, null);
  }
}
