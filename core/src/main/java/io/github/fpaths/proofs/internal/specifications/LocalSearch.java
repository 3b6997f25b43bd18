package io.github.fpaths.proofs.internal.specifications;

import io.github.fpaths.checker.statistics.Marks;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shortens a specification by exchanging one symbol at a time for related series, and guessing all
 * the equations anew. Only the class's own series must stay expressible.
 */
final class LocalSearch {
  private final Symbols symbols;
  private final int root;
  private GuardedSpecification draft;
  private int length;

  private LocalSearch(Symbols symbols, int root, GuardedSpecification first) {
    this.symbols = symbols;
    this.root = root;
    draft = first;
    length = Wording.of(first, symbols.effort).length;
  }

  /** {@code root} is the number of the series of the draft's start. */
  static GuardedSpecification shorten(Symbols symbols, int root, GuardedSpecification first) {
    LocalSearch search = new LocalSearch(symbols, root, first);
    for (int before = Integer.MAX_VALUE; search.length < before; ) {
      before = search.length;
      search.round();
    }
    return search.draft;
  }

  private void round() {
    GuardedSpecification from = draft;
    Set<Integer> basis = from.equations().keySet();
    consider(from, -1, List.of());
    basis.forEach(symbol -> consider(from, symbol, List.of()));
    if (!draft.equals(from)) {
      return;
    }
    Set<Integer> related = related(from);
    for (int other : related) {
      consider(from, -1, List.of(other));
      for (int symbol : basis) {
        consider(from, symbol, List.of(other));
        FirstTerms quotient = symbols.series(symbol).over(symbols.series(other));
        if (quotient != null && isProper(quotient)) {
          consider(from, symbol, List.of(other, symbols.number(quotient)));
        }
      }
    }
  }

  /** The class, tails, the reverse of tails, quotients, products, and short sequences. */
  private Set<Integer> related(GuardedSpecification from) {
    Set<Integer> basis = from.equations().keySet();
    Set<Integer> seeds = new LinkedHashSet<>(List.of(root));
    seeds.addAll(basis);
    Sum x = Sum.of(Monomial.x(symbols.period), 1);
    List<@Nullable FirstTerms> all = new ArrayList<>();
    for (Sum part : List.of(x, x.plus(x), x.plus(x.times(x)))) {
      all.add(symbols.series(symbols.sequence(part)));
    }
    for (int seed : seeds) {
      FirstTerms series = symbols.series(seed);
      all.add(series);
      all.add(tail(series));
      all.add(FirstTerms.one(symbols.precision).plus(1, 1, Marks.NONE, series));
      all.add(symbols.series(symbols.sequence(x.times(Sum.symbol(seed)))));
      all.addAll(markedSequences(from, seed));
      for (int other : basis) {
        all.add(series.over(symbols.series(other)));
        all.add(series.times(symbols.series(other)));
      }
    }
    Set<Integer> related = new LinkedHashSet<>();
    for (FirstTerms series : all) {
      if (series != null && isProper(series)) {
        related.add(symbols.number(series));
      }
    }
    related.removeAll(basis);
    return related;
  }

  /** SEQ(x·m) and SEQ(x·m·S), for the marks m of each term with x in the equations. */
  private List<FirstTerms> markedSequences(GuardedSpecification from, int seed) {
    return from.equations().values().stream()
        .flatMap(sum -> sum.terms().keySet().stream())
        .filter(term -> term.weight == symbols.period && !term.marks.equals(Marks.NONE))
        .map(term -> Monomial.of(term.weight, term.marks))
        .distinct()
        .flatMap(term -> Stream.of(term, term.times(Monomial.symbol(seed))))
        .map(part -> symbols.series(symbols.sequence(Sum.of(part, 1))))
        .toList();
  }

  private boolean isProper(FirstTerms series) {
    return series.residues[0] > 0 && series.constant().size() > 0 && tail(series).residues[0] > 0;
  }

  /** Without the constant term, and over the monomial that then comes first. */
  static FirstTerms tail(FirstTerms series) {
    FirstTerms rest = series.withoutConstant();
    return new FirstTerms(series.precision)
        .plus(1, -rest.order(), rest.least(rest.order()).times(-1), rest);
  }

  private void consider(GuardedSpecification from, int removed, Collection<Integer> added) {
    if (symbols.effort.isSpent()) {
      return;
    }
    Set<Integer> basis = new TreeSet<>(from.equations().keySet());
    basis.remove(removed);
    basis.addAll(added);
    Sum value =
        removed < 0 ? null : Decomposition.of(symbols, symbols.series(removed), basis, null);
    Sum start =
        Decomposition.of(
            symbols, symbols.series(root), basis, carried(from.start(), removed, value));
    GuardedSpecification next =
        start == null
            ? null
            : GuardedSpecification.of(
                from.order(),
                start,
                symbol ->
                    equation(
                        symbols,
                        symbol,
                        basis,
                        carried(from.equations().get(symbol), removed, value)));
    if (next != null && !next.equals(from)) {
      int own = Wording.of(next, symbols.effort).length;
      if (own < length) {
        draft = next;
        length = own;
      }
    }
  }

  /** An old sum in the new basis, if it can be had by a small substitution. */
  private static @Nullable Sum carried(@Nullable Sum sum, int removed, @Nullable Sum value) {
    if (sum == null || sum.degree(removed) == 0) {
      return sum;
    }
    return value == null || Math.pow(value.size(), sum.degree(removed)) * sum.size() > 1000
        ? null
        : sum.with(removed, value);
  }

  /** As a sequence if it is one, since that needs no name; or else any short guarded equation. */
  static @Nullable Sum equation(
      Symbols symbols, int symbol, Set<Integer> basis, @Nullable Sum known) {
    FirstTerms series = symbols.series(symbol);
    Sum any = SmallSystem.equation(symbols, symbol, basis, known);
    FirstTerms part = series.withoutConstant().over(series);
    List<Integer> others = basis.stream().filter(other -> other != symbol).toList();
    Sum found = part == null ? null : Decomposition.of(symbols, part, others, null);
    return found != null && (any == null || found.size() <= any.size() + 1)
        ? Sum.ONE.plus(1, Monomial.symbol(symbol), found)
        : any;
  }
}
