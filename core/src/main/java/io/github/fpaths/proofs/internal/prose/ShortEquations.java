package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.A_OF_X;
import static io.github.fpaths.internal.output.typeset.Nodes.equation;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static io.github.fpaths.internal.output.typeset.Nodes.power;
import static io.github.fpaths.internal.output.typeset.Nodes.sum;
import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.proofs.internal.series.ReducedGrammar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The equations of a grammar in as few lines as substitution gives, for a program to read. */
final class ShortEquations {
  /** In a grammar with more terms, nothing more is substituted. */
  private static final int MAX_SHORTENED = 400;

  private final ReducedGrammar grammar;

  /** The equations that are shown, by the number of their symbol. */
  private final Map<Integer, List<Term>> shown = new TreeMap<>();

  private ShortEquations(ReducedGrammar grammar) {
    this.grammar = grammar;
    grammar.symbols().forEach(sum -> shown.put(shown.size(), sum));
    if (grammar.symbols().stream().mapToInt(List::size).sum() <= MAX_SHORTENED) {
      for (int before = -1; before != shown.size(); ) {
        before = shown.size();
        for (int symbol = grammar.symbols().size() - 1; symbol >= 0; symbol--) {
          substituteIfShorter(symbol);
        }
      }
    }
  }

  private void substituteIfShorter(int symbol) {
    List<Term> value = shown.get(symbol);
    if (value == null
        || grammar.given().get(0).factors().contains(symbol)
        || value.stream().anyMatch(term -> term.factors().contains(symbol))) {
      return;
    }
    Map<Integer, List<Term>> shorter = new TreeMap<>();
    int saved = length(value) + 2;
    for (var equation : shown.entrySet()) {
      List<Term> sum = new ArrayList<>();
      for (Term term : equation.getValue()) {
        int power = Collections.frequency(term.factors(), symbol);
        if (power > 1 && value.size() > 1) {
          return;
        }
        for (Term part : power == 0 ? List.of(term) : value) {
          sum.add(
              ReducedGrammar.substituted(term, s -> s == symbol ? part : ReducedGrammar.symbol(s)));
        }
      }
      shorter.put(equation.getKey(), ReducedGrammar.collected(sum));
      saved += length(equation.getValue()) - length(sum);
    }
    if (saved >= 0) {
      shown.putAll(shorter);
      shown.remove(symbol);
    }
  }

  private static int length(List<Term> sum) {
    return sum.stream()
        .mapToInt(term -> 1 + (int) term.factors().stream().distinct().count())
        .sum();
  }

  /** The last is that for A(x). */
  static List<Node> of(ReducedGrammar grammar) {
    Map<Integer, List<Term>> shown = new ShortEquations(grammar).shown;
    Map<Integer, Node> names = new TreeMap<>();
    shown.keySet().forEach(symbol -> names.put(symbol, name("F" + names.size())));
    IntFunction<Node> name = symbol -> requireNonNull(names.get(symbol));
    List<Node> all = new ArrayList<>();
    shown.forEach(
        (symbol, sum) -> all.add(equation(name.apply(symbol), SymbolSum.of(sum).node(name))));
    boolean hasMarks =
        Stream.concat(grammar.given().stream(), grammar.symbols().stream().flatMap(List::stream))
            .anyMatch(term -> !term.marks().equals(Marks.NONE));
    all.add(
        equation(
            hasMarks ? Nodes.name("A") : A_OF_X,
            SymbolSum.of(grammar.given().subList(0, 1)).node(name)));
    return all;
  }
}
