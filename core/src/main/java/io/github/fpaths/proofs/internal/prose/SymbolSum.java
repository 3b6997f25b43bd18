package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.X;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static io.github.fpaths.internal.output.typeset.Nodes.negated;
import static io.github.fpaths.internal.output.typeset.Nodes.number;
import static io.github.fpaths.internal.output.typeset.Nodes.power;
import static io.github.fpaths.internal.output.typeset.Nodes.sum;

import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.classes.internal.DistributionPolynomial;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.proofs.internal.series.ReducedGrammar;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A polynomial in x, the marks and numbered symbols. Its coefficients, and the exponents of the
 * marks, may be negative.
 *
 * @param terms as {@link ReducedGrammar#collected} gives them; none is 0
 */
record SymbolSum(List<Term> terms) {
  static final SymbolSum NONE = new SymbolSum(List.of());
  static final SymbolSum UNIT = monomial(0, Marks.NONE);

  static SymbolSum of(List<Term> terms) {
    return new SymbolSum(
        ReducedGrammar.collected(terms).stream()
            .filter(term -> term.colours().signum() != 0)
            .toList());
  }

  static SymbolSum symbol(int number) {
    return of(List.of(ReducedGrammar.symbol(number)));
  }

  static SymbolSum monomial(int weight, Marks marks) {
    return of(List.of(new Term(BigInteger.ONE, weight, marks, List.of(), null)));
  }

  /** Reads a sum of a translation that the checker has accepted. */
  static SymbolSum parse(String text) {
    List<Term> terms = new ArrayList<>();
    for (String term : text.split(" \\+ ", -1)) {
      BigInteger colours = BigInteger.ONE;
      int weight = 0;
      Marks marks = Marks.NONE;
      List<Integer> factors = new ArrayList<>();
      for (String factor : term.split("\\*", -1)) {
        String[] parts = factor.split("\\^", -1);
        int exponent = parts.length > 1 ? Integer.parseInt(parts[1]) : 1;
        String index = parts[0].substring(1);
        switch (factor.charAt(0)) {
          case 'x' -> weight += exponent;
          case 'm' -> marks = marks.plus(Marks.of(Integer.parseInt(index) - 1).times(exponent));
          case 'y' -> factors.addAll(Collections.nCopies(exponent, Integer.parseInt(index)));
          default -> colours = colours.multiply(new BigInteger(parts[0]).pow(exponent));
        }
      }
      factors.sort(null);
      terms.add(new Term(colours, weight, marks, factors, null));
    }
    return of(terms);
  }

  SymbolSum plus(SymbolSum other) {
    return of(Stream.concat(terms.stream(), other.terms.stream()).toList());
  }

  SymbolSum minus(SymbolSum other) {
    return plus(other.opposite());
  }

  SymbolSum opposite() {
    return times(of(List.of(new Term(BigInteger.ONE.negate(), 0, Marks.NONE, List.of(), null))));
  }

  SymbolSum times(SymbolSum other) {
    Term pair = new Term(BigInteger.ONE, 0, Marks.NONE, List.of(0, 1), null);
    List<Term> all = new ArrayList<>();
    for (Term left : terms) {
      other.terms.forEach(
          right -> all.add(ReducedGrammar.substituted(pair, i -> i == 0 ? left : right)));
    }
    return of(all);
  }

  /** With a sum in place of each symbol. */
  SymbolSum at(IntFunction<SymbolSum> values) {
    SymbolSum all = NONE;
    for (Term term : terms) {
      SymbolSum product = of(List.of(coefficient(term)));
      for (int factor : term.factors()) {
        product = product.times(values.apply(factor));
      }
      all = all.plus(product);
    }
    return all;
  }

  private static Term coefficient(Term term) {
    return new Term(term.colours(), term.weight(), term.marks(), List.of(), null);
  }

  /** The terms with the same symbols stand together, as in 1 + (2 + x)·A. */
  Node node(IntFunction<Node> names) {
    Map<List<Integer>, List<Term>> groups = new LinkedHashMap<>();
    terms.forEach(
        term -> groups.computeIfAbsent(term.factors(), key -> new ArrayList<>()).add(term));
    List<Node> all = new ArrayList<>();
    groups.forEach(
        (symbols, group) -> {
          boolean negative = !symbols.isEmpty() && group.get(0).colours().signum() < 0;
          List<Node> parts = new ArrayList<>();
          for (Term term : group) {
            parts.add(
                Nodes.times(
                    number(negative ? term.colours().negate() : term.colours()),
                    factor(term.weight(), term.marks())));
          }
          List<Node> factors = new ArrayList<>(List.of(sum(parts)));
          frequencies(symbols)
              .forEach((symbol, count) -> factors.add(power(names.apply(symbol), count)));
          all.add(negative ? negated(Nodes.times(factors)) : Nodes.times(factors));
        });
    return sum(all);
  }

  /** The product of a power of x and some marks, which are called t, u and v. */
  static Node factor(int weight, Marks marks) {
    List<Node> factors = new ArrayList<>(List.of(power(X, weight)));
    for (int i = 0; i < marks.length(); i++) {
      factors.add(power(mark(i), marks.get(i)));
    }
    return Nodes.times(factors);
  }

  static Node mark(int statistic) {
    return name(DistributionPolynomial.variables(statistic + 1).get(statistic));
  }

  static <T> Map<T, Long> frequencies(List<T> items) {
    return items.stream()
        .collect(Collectors.groupingBy(item -> item, LinkedHashMap::new, Collectors.counting()));
  }
}
