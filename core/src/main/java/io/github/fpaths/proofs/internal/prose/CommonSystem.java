package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.equation;
import static io.github.fpaths.internal.output.typeset.Nodes.negated;
import static io.github.fpaths.internal.output.typeset.Nodes.sum;
import static io.github.fpaths.internal.output.typeset.Nodes.times;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The system of a checked translation, with its identities as algebra. A rewrite by L = R with the
 * factor F changes a sum by F·(L − R). So the two sides of an identity differ by a combination of
 * such differences, which a reader confirms by multiplying out.
 */
final class CommonSystem {
  /** A combination with more terms than this gets a line of its own. */
  private static final int MAX_INLINED = 3;

  /** These are the names of nothing else in a proof. */
  private static final String LETTERS = "BCGHJKLM";

  /** A sum of multiples of differences, by the number of their identity. */
  record Combination(Map<Integer, SymbolSum> factors) {
    int size() {
      return factors.values().stream().mapToInt(factor -> factor.terms().size()).sum();
    }
  }

  final List<SymbolSum> equations;
  private final List<Node> names = new ArrayList<>();
  private final List<Certificate.Identity> identities;

  /** The two sides of each identity. The equations come first. */
  private final List<List<SymbolSum>> sides = new ArrayList<>();

  private final Map<Integer, Combination> expansions = new HashMap<>();
  private final Set<Integer> begun = new HashSet<>();

  /** The identities whose differences have names, in the order of these. */
  private final List<Integer> named = new ArrayList<>();

  private boolean circular;

  /**
   * Names the symbols.
   *
   * @param main the one that is called A, or −1
   * @param lettered whether the others may be B, C, …; a specification may have these itself
   */
  CommonSystem(Certificate.Translation translation, int main, boolean lettered) {
    equations = translation.system().stream().map(SymbolSum::parse).toList();
    identities = translation.identities();
    for (int symbol = 0, others = 0; symbol < equations.size(); symbol++) {
      sides.add(List.of(SymbolSum.symbol(symbol), equations.get(symbol)));
      named.add(symbol);
      names.add(
          Nodes.name(
              symbol == main
                  ? "A"
                  : lettered && equations.size() <= LETTERS.length()
                      ? LETTERS.substring(others, ++others)
                      : "Y" + ++others));
    }
    identities.forEach(
        one -> sides.add(List.of(SymbolSum.parse(one.left()), SymbolSum.parse(one.right()))));
  }

  /** Whether one of them is called A. */
  boolean hasMain() {
    return names.contains(Nodes.name("A"));
  }

  Node name(int symbol) {
    return names.get(symbol);
  }

  Node node(SymbolSum sum) {
    return sum.node(this::name);
  }

  /** The name of the difference between the sides of an equation, or of a named identity. */
  Node difference(int identity) {
    return Nodes.name("E" + (named.indexOf(identity) + 1));
  }

  /**
   * For two sums that are equal or are the sides of an identity, left minus right; or null for 0.
   */
  @Nullable Node between(SymbolSum left, SymbolSum right) {
    if (left.equals(right)) {
      return null;
    }
    int identity = sides.indexOf(List.of(left, right));
    Combination own = identity < equations.size() ? single(identity) : expansion(identity);
    return node(named.contains(identity) ? single(identity) : own);
  }

  private static Combination single(int identity) {
    return new Combination(Map.of(identity, SymbolSum.UNIT));
  }

  private Combination expansion(int identity) {
    Combination known = expansions.get(identity);
    if (known != null) {
      return known;
    }
    begun.add(identity);
    Map<Integer, SymbolSum> factors = new TreeMap<>();
    for (Certificate.Rewrite rewrite : identities.get(identity - equations.size()).proof()) {
      SymbolSum factor = SymbolSum.parse(rewrite.factor());
      SymbolSum signed = rewrite.backward() ? factor.opposite() : factor;
      used(rewrite.identity())
          .factors
          .forEach((part, own) -> factors.merge(part, signed.times(own), SymbolSum::plus));
    }
    factors.values().removeIf(SymbolSum.NONE::equals);
    begun.remove(identity);
    expansions.put(identity, new Combination(factors));
    return new Combination(factors);
  }

  /** An identity that is met within its own proof cannot be expanded there. */
  private Combination used(int identity) {
    circular |= begun.contains(identity);
    if (!named.contains(identity)
        && (begun.contains(identity) || expansion(identity).size() > MAX_INLINED)
        && !named.contains(identity)) {
      named.add(identity);
    }
    return named.contains(identity) ? single(identity) : expansion(identity);
  }

  private Node node(Combination combination) {
    List<Node> terms = new ArrayList<>();
    combination.factors.forEach(
        (identity, factor) -> terms.add(times(node(factor), difference(identity))));
    return sum(terms);
  }

  /** The equations on display, after some words. */
  List<Clause> definition(String opening) {
    List<Clause> clauses = new ArrayList<>();
    for (int symbol = 0; symbol < equations.size(); symbol++) {
      clauses.add(
          new Clause(
              Words.of(symbol == 0 ? opening : ""),
              equation(name(symbol), node(equations.get(symbol))),
              null,
              symbol + 1 < equations.size() ? "," : "."));
    }
    return clauses;
  }

  /** Names the differences between the sides of the equations. */
  void writeDifferences(Document document) {
    document.sentence("So these differences are 0:");
    named.subList(0, equations.size()).forEach(identity -> document.line(defined(identity)));
  }

  /** The number of differences that have names, which grows as {@link #between} needs more. */
  int named() {
    return named.size();
  }

  /** Shows that a range of these, after those of the equations, are 0 too. */
  void writeLemmas(int from, int to, Document document) {
    if (from < to) {
      document.section(
          "Identities",
          "Multiplying out confirms each line below. So these differences are 0 too"
              + (circular
                  ? ", by induction on the power of $x$: none depends on itself but through a"
                      + " factor $x$."
                  : "."));
    }
    for (int identity : named.subList(from, to)) {
      document.line(defined(identity), " equals ", node(expansion(identity)));
    }
  }

  private Node defined(int identity) {
    List<SymbolSum> both = sides.get(identity);
    return equation(difference(identity), sum(node(both.get(0)), negated(node(both.get(1)))));
  }
}
