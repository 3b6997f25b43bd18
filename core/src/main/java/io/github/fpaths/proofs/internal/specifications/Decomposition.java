package io.github.fpaths.proofs.internal.specifications;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Guesses a series as a sum of products of x and some symbols. It takes the largest product that
 * can be subtracted at the first power that is left, so that no term turns negative, and then tries
 * smaller ones in a few places.
 *
 * <p>With C = 1 + x + 2x² + 5x³ + …, the series 1 + 2x + 4x² + 10x³ + … has no room for C² = 1 + 2x
 * + 5x² + …. It has for C, which leaves x + 2x² + 5x³ + …, and that is x·C².
 */
final class Decomposition {
  private static final int MAX_DEGREE = 10;
  private static final int MAX_CANDIDATES = 400;
  private static final int MAX_DETOURS = 3;
  private static final int MAX_NODES = 150;

  /** Of terms that have a symbol. */
  private static final int MAX_TERMS = 12;

  private record Candidate(Monomial monomial, FirstTerms series, double magnitude) {}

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
            symbols, target, basis, known == null ? Integer.MAX_VALUE : length(known));
    for (int detours = 0; detours <= MAX_DETOURS; detours++) {
      search.extend(Sum.ZERO, target, null, detours, MAX_TERMS);
    }
    return search.best == null ? known : search.best;
  }

  /** About that of its text. */
  static int length(Sum sum) {
    int length = 0;
    for (Monomial term : sum.terms().keySet()) {
      length += 3 + Math.min(term.weight, 2) + term.symbols().length + Math.min(term.degree(), 3);
    }
    return length;
  }

  private void extend(Sum sum, FirstTerms rest, @Nullable Monomial last, int detours, int terms) {
    int order = rest.order();
    if (order >= target.trusted()) {
      if (length(sum) < bound) {
        best = sum;
        bound = length(sum);
      }
      return;
    }
    if (2 * order > target.trusted()
        || length(sum) + 3 >= bound
        || ++nodes > MAX_NODES
        || symbols.effort.isSpent()) {
      return;
    }
    int weight = order * symbols.period;
    List<Candidate> candidates = candidates(rest, order, terms > 0 ? MAX_DEGREE : 0);
    // The terms of one power are taken in the order of the candidates.
    double ceiling =
        last != null && last.weight == weight
            ? symbols.series(last.shifted(-weight)).magnitude()
            : Double.POSITIVE_INFINITY;
    int skipped = 0;
    for (Candidate candidate : candidates) {
      Monomial term = candidate.monomial.shifted(weight);
      if (candidate.magnitude <= ceiling && !term.equals(last)) {
        for (long times = room(rest, order, candidate.series); times > 0; times--) {
          if (skipped > detours) {
            return;
          }
          extend(
              sum.plus(times, term, Sum.ONE),
              rest.plus(-times, order, candidate.series),
              term,
              detours - skipped++,
              terms - Math.min(1, term.degree()));
        }
      }
    }
  }

  /** The products that fit, largest first. No multiple of one that does not fit can. */
  private List<Candidate> candidates(FirstTerms rest, int order, int degree) {
    List<Candidate> found = new ArrayList<>();
    consider(Monomial.ONE, rest, order, found);
    for (int i = 0; i < found.size() && found.size() < MAX_CANDIDATES; i++) {
      Monomial smaller = found.get(i).monomial;
      int from = smaller.degree() == 0 ? 0 : smaller.factor(smaller.degree() - 1);
      for (int symbol : basis) {
        if (symbol >= from && smaller.degree() < degree) {
          consider(smaller.times(Monomial.symbol(symbol)), rest, order, found);
        }
      }
    }
    found.sort(Comparator.comparingDouble(Candidate::magnitude).reversed());
    return found;
  }

  private void consider(Monomial monomial, FirstTerms rest, int order, List<Candidate> found) {
    FirstTerms series = symbols.series(monomial);
    symbols.effort.spend(4L * symbols.length);
    if (room(rest, order, series) > 0) {
      found.add(new Candidate(monomial, series, series.magnitude()));
    }
  }

  /** How often x^order·series can be subtracted. */
  private long room(FirstTerms rest, int order, FirstTerms series) {
    long times = rest.residues[order] / series.residues[0];
    for (int n = order + 1; times > 0 && n < target.trusted(); n++) {
      double left = rest.values[n] + FirstTerms.TOLERANCE * target.values[n];
      if (times * series.values[n - order] > left) {
        times = (long) (left / series.values[n - order]);
      }
    }
    return times;
  }
}
