package io.github.fpaths.proofs.internal.specifications;

import io.github.fpaths.checker.statistics.Marks;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Guesses a series as a sum of products of x and some symbols. It takes the largest product that
 * can be subtracted at the first power that is left, so that no term turns negative, and then tries
 * smaller ones in a few places. With marks, it takes that power's monomials in order.
 *
 * <p>With C = 1 + x + 2x² + 5x³ + …, the series 1 + 2x + 4x² + 10x³ + … has no room for C² = 1 + 2x
 * + 5x² + …. It has for C, which leaves x + 2x² + 5x³ + …, and that is x·C².
 */
final class Decomposition {
  private static final int MAX_DEGREE = 10;
  private static final int MAX_CANDIDATES = 400;
  private static final int MAX_DETOURS = 3;
  private static final int MAX_NODES = 100;

  /** Of terms that have a symbol. */
  private static final int MAX_TERMS = 12;

  private record Candidate(Monomial monomial, FirstTerms series, double magnitude, long room) {}

  /** What is left of the target after its parent's terms, and one more. */
  private static final class Node {
    final @Nullable Node parent;
    final Monomial term;
    final long times;
    final FirstTerms rest;
    final int order;
    final Marks marks;
    final int length;

    /** How many more with a symbol it may take. */
    final int terms;

    @Nullable List<Node> children;

    Node(@Nullable Node parent, Monomial term, long times, FirstTerms rest, int length, int terms) {
      this.parent = parent;
      this.term = term;
      this.times = times;
      this.rest = rest;
      this.length = length;
      this.terms = terms;
      order = rest.order();
      marks = rest.least(order);
    }

    Sum sum() {
      return parent == null ? Sum.ZERO : parent.sum().plus(times, term, Sum.ONE);
    }
  }

  private final Symbols symbols;
  private final FirstTerms target;
  private final List<Integer> basis;
  private @Nullable Sum best;
  private int bound;
  private int nodes;

  private Decomposition(Symbols symbols, FirstTerms target, Collection<Integer> basis, int bound) {
    this.symbols = symbols;
    this.target = target;
    this.basis = List.copyOf(basis);
    this.bound = bound;
  }

  /** The shortest sum that is found, or null. It is {@code known}, unless a shorter is found. */
  static @Nullable Sum of(
      Symbols symbols, FirstTerms target, Collection<Integer> basis, @Nullable Sum known) {
    Decomposition search =
        new Decomposition(
            symbols,
            target,
            basis,
            known == null
                ? Integer.MAX_VALUE
                : known.terms().keySet().stream().mapToInt(Decomposition::length).sum());
    Node first =
        new Node(
            null,
            Monomial.ONE,
            0,
            target,
            0,
            target.marked.length == 0 ? MAX_TERMS : 2 * MAX_TERMS);
    for (int detours = 0; detours <= MAX_DETOURS; detours++) {
      search.extend(first, detours);
    }
    return search.best == null ? known : search.best;
  }

  /** About what a term adds to the text. */
  private static int length(Monomial term) {
    return 3 + Math.min(term.weight, 2) + term.symbols().length + Math.min(term.degree(), 3);
  }

  /** It takes other than the first child so many times at most. */
  private void extend(Node node, int detours) {
    if (node.order >= target.trusted()) {
      if (node.length < bound) {
        best = node.sum();
        bound = node.length;
      }
    } else if (isEvident(node.order) && node.length + 3 < bound) {
      if (node.children == null && ++nodes <= MAX_NODES && !symbols.effort.isSpent()) {
        node.children = children(node);
      }
      for (int i = 0; node.children != null && i <= detours && i < node.children.size(); i++) {
        extend(node.children.get(i), detours - i);
      }
    }
  }

  /** Whether enough terms are known after a power to judge a product there. */
  private boolean isEvident(int order) {
    int marked = target.precision.trusted().marked();
    return 2 * order <= target.trusted() && (marked == 0 || order + 3 <= marked);
  }

  /** The terms of one power are taken in the order of the candidates. */
  private List<Node> children(Node node) {
    int weight = node.order * symbols.period;
    boolean samePower =
        node.parent != null && node.term.weight == weight && node.term.marks.equals(node.marks);
    double ceiling =
        samePower ? symbols.series(node.term.bare()).magnitude() : Double.POSITIVE_INFINITY;
    List<Node> children = new ArrayList<>();
    for (Candidate candidate : candidates(node)) {
      Monomial term = candidate.monomial.shifted(weight).marked(node.marks);
      if (candidate.magnitude <= ceiling && !(samePower && term.equals(node.term))) {
        for (long times = candidate.room; times > 0 && children.size() <= MAX_DETOURS; times--) {
          children.add(
              new Node(
                  node,
                  term,
                  times,
                  node.rest.plus(-times, node.order, node.marks, candidate.series),
                  node.length + length(term),
                  node.terms - Math.min(1, term.degree())));
        }
      }
    }
    symbols.effort.spend(20L * (target.length() + node.rest.markedTerms()));
    return children;
  }

  /** The products that fit, largest first. No multiple of one that does not fit can. */
  private List<Candidate> candidates(Node node) {
    int degree = node.terms > 0 ? MAX_DEGREE : 0;
    List<Candidate> found = new ArrayList<>();
    consider(Monomial.ONE, node, found);
    for (int i = 0; i < found.size() && found.size() < MAX_CANDIDATES; i++) {
      Monomial smaller = found.get(i).monomial;
      int from = smaller.degree() == 0 ? 0 : smaller.factor(smaller.degree() - 1);
      for (int symbol : basis) {
        if (symbol >= from && smaller.degree() < degree) {
          consider(smaller.times(Monomial.symbol(symbol)), node, found);
        }
      }
    }
    found.sort(Comparator.comparingDouble(Candidate::magnitude).reversed());
    return found;
  }

  private void consider(Monomial monomial, Node node, List<Candidate> found) {
    FirstTerms series = symbols.series(monomial);
    symbols.effort.spend(4L * target.length() + 2L * series.markedTerms());
    long room = room(node.rest, node.order, node.marks, series);
    if (room > 0) {
      found.add(new Candidate(monomial, series, series.magnitude(), room));
    }
  }

  /** How often x^order·marks·series can be subtracted. */
  private long room(FirstTerms rest, int order, Marks marks, FirstTerms series) {
    long times = rest.residues[order] / series.residues[0];
    for (int n = order + 1; times > 0 && n < target.trusted(); n++) {
      double left = rest.values[n] + FirstTerms.TOLERANCE * target.values[n];
      if (times * series.values[n - order] > left) {
        times = (long) (left / series.values[n - order]);
      }
    }
    for (int n = order; times > 0 && n < target.precision.trusted().marked(); n++) {
      times = rest.marked[n].room(marks, series.marked[n - order], times);
    }
    return times;
  }
}
