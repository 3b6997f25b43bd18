package io.github.fpaths.proofs.internal.series;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.equations.SolutionChecker;
import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.OrderBasis;
import io.github.fpaths.proofs.internal.series.Relations.Found;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the solution of a grammar's equations. Going up from the symbols that depend on least,
 * it recognizes each series in a {@link Tower}, which gains a floor where it must.
 */
final class GrammarSearch implements Solver {
  private static final List<Integer> TERMS = List.of(32, 64, 128, 256, 512, 1024, 2048);

  /** So many multiplications modulo a prime take as long as an operation on counts. */
  private static final double PRODUCTS_PER_OPERATION = 32;

  /** A floor is that with the shortest polynomial among so many symbols. */
  private static final int CANDIDATES = 4;

  private final Supplier<CheckedGrammar> source;
  private final int marks;
  private final BudgetCheck budgetCheck;
  private @Nullable ReducedGrammar reduced;
  private int tried;
  private double work;
  private boolean ended;

  /** The grammar has so many marks, and is asked for at the first try. */
  GrammarSearch(Supplier<CheckedGrammar> source, int marks, BudgetCheck budgetCheck) {
    this.marks = marks;
    this.source = source;
    this.budgetCheck = budgetCheck;
  }

  ReducedGrammar grammar() {
    if (reduced == null) {
      reduced = ReducedGrammar.of(source.get(), budgetCheck);
    }
    return reduced;
  }

  @Override
  public double cost() {
    return ended || tried == TERMS.size() ? Double.POSITIVE_INFINITY : 4 * work();
  }

  @Override
  public double work() {
    return work / PRODUCTS_PER_OPERATION;
  }

  @Override
  public void end() {
    ended = true;
  }

  @Override
  public int terms() {
    return tried == 0 ? 0 : TERMS.get(tried - 1);
  }

  @Override
  public Certificate.@Nullable Solution next() {
    ReducedGrammar grammar = grammar();
    tried++;
    if (grammar.symbols().stream().anyMatch(List::isEmpty)) {
      return GrammarSolution.ofEmptyClass();
    }
    GrammarSeries series = new GrammarSeries(grammar.symbols(), budgetCheck);
    Relations relations = new Relations(series, marks, terms(), budgetCheck);
    relations.spend(series.cost(terms()));
    series.merge(relations.first, budgetCheck);
    try {
      return guess(series, relations);
    } finally {
      work = relations.work();
    }
  }

  private Certificate.@Nullable Solution guess(GrammarSeries series, Relations relations) {
    // Of symbols that seem to have one series, the first stands for all.
    Map<Integer, Integer> firsts = new LinkedHashMap<>();
    int[] first = new int[series.upwards.size()];
    for (int symbol : series.upwards) {
      first[symbol] = firsts.computeIfAbsent(series.series(symbol), key -> symbol);
    }
    List<Integer> symbols = List.copyOf(firsts.values());
    Map<Integer, Supplier<@Nullable Quotient>> found = new LinkedHashMap<>();
    Tower tower = new Tower(relations);
    while (found.size() < symbols.size()) {
      Tower current = tower;
      Tower.Element element = tower.element(symbols.get(found.size()));
      if (element != null) {
        found.put(symbols.get(found.size()), () -> current.quotient(element));
      } else {
        tower = raised(tower, symbols.subList(found.size(), symbols.size()));
        if (tower == null) {
          return null;
        }
      }
    }
    GrammarSolution solution = new GrammarSolution(grammar(), series, relations, tower);
    Certificate.Root equation = solution.equation();
    Map<Integer, Quotient> values = new HashMap<>();
    for (var entry : found.entrySet()) {
      Quotient value = equation == null ? null : entry.getValue().get();
      if (value == null) {
        return null;
      }
      values.put(entry.getKey(), value);
    }
    return equation == null ? null : solution.of(symbol -> values.get(first[symbol]), equation);
  }

  /** With a floor for one of the first of these symbols, of the least degree; or null. */
  private @Nullable Tower raised(Tower tower, List<Integer> symbols) {
    List<Integer> outside = new ArrayList<>(symbols.subList(0, 1));
    symbols.stream()
        .skip(1)
        .limit(2 * CANDIDATES)
        .filter(symbol -> tower.element(symbol) == null)
        .limit(CANDIDATES - 1)
        .forEach(outside::add);
    int highest = SolutionChecker.MAX_DEGREE / tower.degree();
    while (highest > 1 && OrderBasis.maxDegree(highest * tower.degree() + 1, terms()) < 1) {
      highest--;
    }
    // A polynomial of too high a degree shows as a multiple, so most degrees can be passed over.
    for (int low = 2, high = 2; low <= highest; low = high + 1, high += high / 2) {
      int degree = Math.min(high, highest);
      List<Integer> algebraic =
          outside.stream()
              .filter(symbol -> tower.polynomial(symbol, degree, Integer.MAX_VALUE) != null)
              .toList();
      for (int least = low; !algebraic.isEmpty() && least <= degree; least++) {
        Tower higher = raised(tower, algebraic, least);
        if (higher != null) {
          return higher;
        }
      }
    }
    return null;
  }

  private static @Nullable Tower raised(Tower tower, List<Integer> symbols, int degree) {
    Found shortest = null;
    int chosen = -1;
    for (int symbol : symbols) {
      Found polynomial = tower.polynomial(symbol, degree, Integer.MAX_VALUE);
      if (polynomial != null && (shortest == null || polynomial.size() < shortest.size())) {
        shortest = polynomial;
        chosen = symbol;
      }
    }
    return shortest == null ? null : tower.with(chosen, shortest);
  }
}
