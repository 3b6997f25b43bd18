package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.A_OF_X;
import static io.github.fpaths.internal.output.typeset.Nodes.X;
import static io.github.fpaths.internal.output.typeset.Nodes.equation;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static io.github.fpaths.internal.output.typeset.Nodes.number;
import static io.github.fpaths.internal.output.typeset.Nodes.power;
import static io.github.fpaths.internal.output.typeset.Nodes.sum;
import static io.github.fpaths.internal.output.typeset.Nodes.times;
import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.proofs.internal.series.ReducedGrammar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The grammar of a class's definition, its equations and their solution, in words. */
final class SymbolsProse {
  /** In a grammar with more terms, nothing more is substituted. */
  private static final int MAX_SHORTENED = 400;

  /** In characters. More is for a machine to read. */
  private static final int MAX_LENGTH = 6000;

  private static final String PASSAGES =
      " After a move up, a run of it either stays above the earlier value for good, or splits in"
          + " one way, at its first return to that value. So take a symbol for the first passages"
          + " from each state to each other, one lower, and for each state the runs to the end that"
          + " never get lower. A run's first move gives their equations.";

  private static final String UNIQUE =
      " The grammar is well founded, so its equations have just one solution in power series where"
          + " every symbol without an object of size 0 has no constant term.";

  private final String name;
  private final ReducedGrammar grammar;

  /** The equations that are shown, by the number of their symbol. */
  private final Map<Integer, List<Term>> shown = new TreeMap<>();

  /** Whether it has a symbol for each node of a rule. */
  private final boolean byNodes;

  SymbolsProse(String name, ReducedGrammar grammar, boolean byNodes) {
    this.byNodes = byNodes;
    this.name = name;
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

  /** Where the grammar is from, and how large it is, in a phrase. */
  String summary() {
    return "a grammar with "
        + Text.count(Math.max(1, shown.size()), "symbol")
        + (isSpecification() ? " (its specification)" : " (by first passages)");
  }

  private boolean isSpecification() {
    return Grammars.definition(name).startsWith("spec(");
  }

  /** The last is that for A(x). */
  List<Node> equations() {
    Map<Integer, Node> names = names();
    List<Node> all = new ArrayList<>();
    shown.forEach(
        (symbol, sum) ->
            all.add(
                equation(
                    requireNonNull(names.get(symbol)),
                    sum(sum.stream().map(term -> term(term, names)).toList()))));
    all.add(equation(A_OF_X, term(grammar.given().get(0), names)));
    return all;
  }

  private Map<Integer, Node> names() {
    Map<Integer, Node> names = new TreeMap<>();
    shown.keySet().forEach(symbol -> names.put(symbol, name("F" + names.size())));
    return names;
  }

  private static Node term(Term term, Map<Integer, Node> names) {
    List<Node> factors = new ArrayList<>(List.of(number(term.colours()), power(X, term.weight())));
    for (int i = 0; i < term.marks().length(); i++) {
      factors.add(power(SystemProse.mark(i), term.marks().get(i)));
    }
    SystemProse.frequencies(term.factors())
        .forEach((symbol, count) -> factors.add(power(requireNonNull(names.get(symbol)), count)));
    return times(factors);
  }

  void write(Certificate.Solution solution, Document document) {
    document.section("Grammar", origin());
    List<Node> equations = equations();
    if (equations.toString().length() > MAX_LENGTH) {
      document.section(
          "Equations",
          "Once equal symbols are merged and the simplest are substituted, there are "
              + Text.count(shown.size(), "equation")
              + ", too long to print. The checker derives them from the name of the class."
              + UNIQUE);
    } else {
      document.section(
          "Equations",
          "Let $x$ mark the size. Merge the symbols whose equations agree, and substitute the"
              + " simplest. That leaves:");
      equations.forEach(document::line);
      document.paragraph(UNIQUE.strip());
    }
    writeSolution(solution, document);
  }

  private String origin() {
    String definition = Grammars.definition(name);
    String subject =
        "Consider `"
            + name
            + "`"
            + (definition.equals(name) ? ". " : ", which is `" + definition + "`. ");
    if (isSpecification()) {
      return subject
          + (definition.equals(name)
              ? ""
              : "Here `T` is a tree, `x` is an edge, and `V` is what hangs from a vertex other than"
                  + " the root: nothing, or some children, of which the weight singles out one. ")
          + "Its members are the derivations of the specification. Take one more symbol $S = 1 +"
          + " B*S$ for each sequence of objects of some $B$, put 1 for each mark that is not"
          + " followed, and multiply out.";
    } else if (byNodes) {
      return "Follow the rule from the root. It reaches only finitely many nodes, and each frame"
          + " that is called has finitely many outcomes. So take a symbol for the futures of each"
          + " of these nodes, and in a frame for those with each outcome. The lines of the rule"
          + " give their equations.";
    } else if (!Grammars.needsNoRule(name)) {
      return "Without labels, a rule is a grammar with a symbol for each shape and exit. With one,"
          + " it is an automaton whose counter is the label."
          + PASSAGES;
    }
    return subject
        + (name.equals("fpath")
            ? "Let an automaton read a path, with the height $y - x$ in a counter. The step $(0,1)$"
                + " raises that by 1. Any other step $(a,b)$ lowers it by $a - 1$ and then by $1"
                + " - b$, one unit at a time, and these are any two natural numbers."
            : "Let an automaton read a path, one unit of height at a time. Its state says how much"
                + " of each pattern is matched, and what the conditions ask of the height; a"
                + " counter holds the rest of the height.")
        + PASSAGES;
  }

  private void writeSolution(Certificate.Solution solution, Document document) {
    List<Integer> places = requireNonNull(solution.symbols());
    Map<Node, Certificate.Series> series = new LinkedHashMap<>();
    names()
        .forEach(
            (symbol, node) ->
                series.put(
                    node,
                    solution
                        .series()
                        .get(places.get(grammar.given().indexOf(ReducedGrammar.symbol(symbol))))));
    if (series.isEmpty()) {
      SystemProse.writeOutright(document);
    } else if (series.values().toString().length() + solution.generators().toString().length()
        > MAX_LENGTH) {
      document.section(
          "Solution",
          "It is too long to print. The certificate, which `prove --certificate` saves, has a"
              + " series for each symbol. The checker puts them into the equations, and then $A(x)$"
              + " into the polynomial of the theorem.");
    } else {
      SystemProse.writeGenerators(solution.generators(), document);
      series.forEach(
          (node, value) ->
              document.line(equation(node, SystemProse.quotient(value, SystemProse::withMarks))));
      SystemProse.writeCheck(solution, document);
    }
  }
}
