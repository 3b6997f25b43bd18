package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.X;
import static io.github.fpaths.internal.output.typeset.Nodes.ZERO;
import static io.github.fpaths.internal.output.typeset.Nodes.equation;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static io.github.fpaths.internal.output.typeset.Nodes.number;
import static io.github.fpaths.internal.output.typeset.Nodes.power;
import static io.github.fpaths.internal.output.typeset.Nodes.times;
import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.Polynomial;
import io.github.fpaths.internal.output.typeset.Node;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Derives the polynomial of a theorem from a small system, by eliminating its symbols one by one.
 * The variables of a polynomial are A, x, the marks, and then the symbols.
 */
final class EliminationProse {
  private static final int MAX_SYMBOLS = 6;
  private static final int MAX_TERMS = 60;

  /** For the product of two degrees in the symbol that is eliminated. */
  private static final int MAX_DEGREE = 16;

  /** So many terms of A(x) must show that another factor does not vanish. */
  private static final int TERMS = 40;

  private final CommonSystem system;
  private final SymbolSum value;
  private final int marks;
  private final int variables;

  /** The symbol that is A itself, or −1. */
  private final int main;

  /** Those that are known to vanish and are still in use, by name. */
  private final Map<Node, MultiPolynomial> open = new LinkedHashMap<>();

  private final List<Words> steps = new ArrayList<>();
  private int results;

  private EliminationProse(CommonSystem system, SymbolSum value, int marks) {
    this.system = system;
    this.value = value;
    this.marks = marks;
    variables = 2 + marks + system.equations.size();
    main =
        IntStream.range(0, system.equations.size())
            .filter(symbol -> system.name(symbol).equals(name("A")))
            .findAny()
            .orElse(-1);
  }

  /**
   * The steps to a polynomial in A, x and the marks, a sentence each; or null if they are too long.
   *
   * @param value A, in the symbols of the system
   */
  static @Nullable List<Words> of(
      CommonSystem system, SymbolSum value, MultiPolynomial goal, BudgetCheck budgetCheck) {
    return new EliminationProse(system, value, goal.variables() - 2).run(goal, budgetCheck);
  }

  private @Nullable List<Words> run(MultiPolynomial goal, BudgetCheck budgetCheck) {
    List<Integer> symbols = new ArrayList<>(symbolsOf(value));
    for (int i = 0; i < symbols.size(); i++) {
      symbolsOf(system.equations.get(symbols.get(i))).stream()
          .filter(next -> !symbols.contains(next))
          .forEach(symbols::add);
    }
    if (symbols.size() > MAX_SYMBOLS) {
      return null;
    }
    if (main < 0) {
      // A is a further symbol, with the last number.
      steps.add(
          Words.of(
              "Forget for now what $A$ counts, and put ",
              equation(name("A"), system.node(value)),
              ". Let $E0$ be the difference of these sides."));
      open.put(name("E0"), polynomial(SymbolSum.symbol(system.equations.size()).minus(value)));
    }
    symbols.stream()
        .sorted()
        .forEach(
            symbol ->
                open.put(
                    system.difference(symbol),
                    polynomial(SymbolSum.symbol(symbol).minus(system.equations.get(symbol)))));
    while (open.values().stream().noneMatch(this::isFinal)) {
      budgetCheck.run();
      if (!eliminate()) {
        return null;
      }
    }
    Node last =
        open.keySet().stream()
            .filter(key -> isFinal(requireNonNull(open.get(key))))
            .findFirst()
            .orElseThrow();
    return conclude(last, goal) ? steps : null;
  }

  private static List<Integer> symbolsOf(SymbolSum sum) {
    return sum.terms().stream().flatMap(term -> term.factors().stream()).distinct().toList();
  }

  private boolean isFinal(MultiPolynomial polynomial) {
    return IntStream.range(2 + marks, variables).allMatch(symbol -> polynomial.degree(symbol) == 0);
  }

  /** Takes the least degree that a symbol has in any polynomial, and then the shortest of those. */
  private boolean eliminate() {
    Node pivot = null;
    int variable = -1;
    int least = Integer.MAX_VALUE;
    for (var entry : open.entrySet()) {
      for (int symbol = 2 + marks; symbol < variables; symbol++) {
        int degree = entry.getValue().degree(symbol);
        int cost = 2 * MAX_TERMS * degree + entry.getValue().size();
        if (degree > 0 && cost < least) {
          pivot = entry.getKey();
          variable = symbol;
          least = cost;
        }
      }
    }
    if (pivot == null) {
      return false;
    }
    MultiPolynomial used = requireNonNull(open.remove(pivot));
    Node symbol = system.name(variable - 2 - marks);
    boolean linear = used.degree(variable) == 1;
    if (linear) {
      MultiPolynomial factor = used.coefficient(variable, 1);
      MultiPolynomial rest = used.coefficient(variable, 0).negate();
      boolean flip = sum(factor).terms().get(0).colours().signum() < 0;
      steps.add(
          Words.of(
              "As ",
              equation(pivot, ZERO),
              ", we have ",
              equation(
                  times(node(flip ? factor.negate() : factor), symbol),
                  node(flip ? rest.negate() : rest)),
              "."));
    }
    for (Node other : List.copyOf(open.keySet())) {
      MultiPolynomial changed = requireNonNull(open.get(other));
      if (changed.degree(variable) > 0) {
        if (used.degree(variable) * changed.degree(variable) > MAX_DEGREE
            || (!linear && used.size() * changed.size() > 2 * MAX_TERMS)) {
          return false;
        }
        MultiPolynomial result = used.resultant(changed, variable);
        if (result.isZero() || result.size() > MAX_TERMS) {
          return false;
        }
        result = polynomial(sum(result.divideExact(result.content())));
        Node fresh = name("R" + ++results);
        open.remove(other);
        open.put(fresh, result);
        steps.add(
            Words.of(
                linear
                    ? Words.of("Use that to remove ", symbol, " from ", other)
                    : Words.of("Take the resultant of ", pivot, " and ", other, " in ", symbol),
                ": up to a monomial, this gives ",
                equation(fresh, node(result), ZERO),
                "."));
      }
    }
    return true;
  }

  private boolean conclude(Node last, MultiPolynomial goal) {
    MultiPolynomial rest =
        requireNonNull(open.get(last)).restricted(IntStream.range(0, 2 + marks).toArray());
    int power = 0;
    for (MultiPolynomial next = rest.divideOrNull(goal);
        next != null;
        next = rest.divideOrNull(goal)) {
      rest = next;
      power++;
    }
    Polynomial series = atOne(sum(rest), first());
    if (power == 0 || series.isZero()) {
      return false;
    }
    Words multiple = Words.of(power == 1 ? "" : "a power of ", "the stated polynomial");
    steps.add(
        rest.size() == 1
            ? Words.of("Up to a sign or a monomial, ", last, " is ", multiple, ".")
            : Words.of(
                "Now ",
                last,
                " is ",
                multiple,
                " times ",
                node(rest),
                ". That factor is not 0: ",
                marks > 0 ? "with 1 for each mark, " : "",
                "its series begins with ",
                times(number(series.get(series.valuation())), power(X, series.valuation())),
                "."));
    return true;
  }

  /** By symbol, and last for A, the first terms with 1 for each mark. */
  private List<Polynomial> first() {
    List<Polynomial> series = Collections.nCopies(system.equations.size(), Polynomial.ZERO);
    for (int n = 0; n < TERMS; n++) {
      List<Polynomial> known = series;
      series = system.equations.stream().map(sum -> atOne(sum, known)).toList();
    }
    return Stream.concat(series.stream(), Stream.of(atOne(value, series))).toList();
  }

  private static Polynomial atOne(SymbolSum sum, List<Polynomial> series) {
    Polynomial all = Polynomial.ZERO;
    for (Term term : sum.terms()) {
      Polynomial product = Polynomial.of(List.of(term.colours())).shifted(term.weight());
      for (int factor : term.factors()) {
        product = product.times(series.get(factor)).truncated(TERMS);
      }
      all = all.plus(product);
    }
    return all.truncated(TERMS);
  }

  /** Divided by its greatest monomial. No symbol is 0 as a series. */
  private MultiPolynomial polynomial(SymbolSum sum) {
    List<int[]> exponents = new ArrayList<>();
    for (Term term : sum.terms()) {
      int[] own = new int[variables];
      own[1] = term.weight();
      IntStream.range(0, marks).forEach(mark -> own[2 + mark] = term.marks().get(mark));
      term.factors()
          .forEach(
              symbol ->
                  own[
                      symbol == main || symbol == system.equations.size()
                          ? 0
                          : 2 + marks + symbol]++);
      exponents.add(own);
    }
    int[] least =
        IntStream.range(0, variables)
            .map(i -> exponents.stream().mapToInt(own -> own[i]).min().orElse(0))
            .toArray();
    Map<List<Integer>, BigInteger> terms = new HashMap<>();
    for (int k = 0; k < exponents.size(); k++) {
      int[] own = exponents.get(k);
      terms.put(
          IntStream.range(0, variables).mapToObj(i -> own[i] - least[i]).toList(),
          sum.terms().get(k).colours());
    }
    return MultiPolynomial.of(variables, terms);
  }

  private SymbolSum sum(MultiPolynomial polynomial) {
    List<Term> terms = new ArrayList<>();
    polynomial.forEach(
        (exponents, coefficient) -> {
          List<Integer> factors =
              new ArrayList<>(
                  Collections.nCopies(exponents[0], main < 0 ? system.equations.size() : main));
          for (int i = 2 + marks; i < exponents.length; i++) {
            factors.addAll(Collections.nCopies(exponents[i], i - 2 - marks));
          }
          factors.sort(null);
          terms.add(
              new Term(
                  coefficient,
                  exponents[1],
                  Marks.of(marks, mark -> exponents[2 + mark]),
                  factors,
                  null));
        });
    return SymbolSum.of(terms);
  }

  private Node node(MultiPolynomial polynomial) {
    return sum(polynomial)
        .node(symbol -> symbol == system.equations.size() ? name("A") : system.name(symbol));
  }
}
