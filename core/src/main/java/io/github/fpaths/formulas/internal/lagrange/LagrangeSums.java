package io.github.fpaths.formulas.internal.lagrange;

import static io.github.fpaths.formulas.internal.lagrange.Inversion.OTHER_Y;
import static io.github.fpaths.formulas.internal.lagrange.Inversion.X;
import static io.github.fpaths.formulas.internal.lagrange.Inversion.Y;

import io.github.fpaths.formulas.BinomialSum;
import io.github.fpaths.formulas.Formula;
import io.github.fpaths.formulas.internal.lagrange.Expansion.Exponent;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.numbers.Undecided;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Seeks the formula with the fewest indices for the counts of a specification, among the forms of
 * its equation and the ways to expand them. Every one of those is exact, so the search decides only
 * how short the result is. It does a fixed amount of work.
 *
 * <p>For A = 1 + x·A², the unknown y = A − 1 has y = x(1 + y)². So a(n) is [yⁿ⁻¹](1 + y)²ⁿ/n, which
 * is binomial(2n, n − 1)/n.
 */
public final class LagrangeSums {
  /** A formula with more helps no reader. */
  private static final int MAX_INDICES = 4;

  /** The same for a rational series, which says more as it is. */
  private static final int MAX_RATIONAL_INDICES = 2;

  private static final int MAX_SYMBOLS = 8;
  private static final int MAX_MARKS = 6;

  /** Only the forms with the fewest terms are tried. */
  private static final int MAX_FORMS = 24;

  /** Of polynomials that are factored, in all; and of steps of expansion, for one product. */
  private static final int MAX_FACTORED = 400;

  private static final int MAX_STEPS = 60;

  /** Of formulas that are written out and compared. After half, only fewer indices count. */
  private static final int MAX_WRITTEN = 300;

  /** So many first terms of a rational function may be dropped, to shorten its formula. */
  private static final int MAX_DROPPED = 3;

  private static final Exponent ONCE = new Exponent(Affine.ONE, true);

  /**
   * A formula, and where it came from.
   *
   * @param symbol that of the form; empty if the series is rational
   */
  record Found(String symbol, Inversion form, List<Summand> summands, int from) {
    int cost() {
      return summands.stream().mapToInt(Summand::cost).sum() + Summand.TERM * summands.size();
    }

    int indices() {
      return summands.stream().mapToInt(Summand::indices).max().orElse(0);
    }
  }

  private final Letters letters;
  private final Splits splits;
  private final BudgetCheck budgetCheck;
  private @Nullable Found best;
  private int steps;
  private int written;

  private LagrangeSums(Letters letters, BudgetCheck budgetCheck) {
    this.letters = letters;
    this.budgetCheck = budgetCheck;
    splits = new Splits(budgetCheck);
  }

  /**
   * Nothing unless the specification comes down to one equation, and the formula is short.
   *
   * @param start its class, if that is not its first symbol
   * @param marks all that may occur in them
   * @param statistics the name of what each mark counts
   */
  public static Optional<BinomialSum> of(
      Optional<Formula> start,
      List<Formula> equations,
      List<String> marks,
      List<String> statistics,
      BudgetCheck budgetCheck) {
    if (equations.size() > MAX_SYMBOLS || marks.size() > MAX_MARKS) {
      return Optional.empty();
    }
    LagrangeSums search = new LagrangeSums(new Letters(marks), budgetCheck);
    unlessTooLong(() -> search.run(new Elimination(start, equations, marks, budgetCheck)));
    return Optional.ofNullable(search.best)
        .map(found -> new LagrangeProse(found, search.letters, search.splits).sum(statistics));
  }

  private static void unlessTooLong(Runnable attempt) {
    try {
      attempt.run();
    } catch (Undecided e) {
      // What was found so far stands.
    }
  }

  private void run(Elimination system) {
    Optional<Inversion> rational = system.rational();
    if (rational.isPresent()) {
      withStart("", rational.get(), from -> Optional.of(List.of()));
      return;
    }
    Map<Inversion, String> forms = new LinkedHashMap<>();
    for (String symbol : system.symbols()) {
      unlessTooLong(
          () ->
              system.keeping(symbol).stream()
                  .flatMap(equation -> equation.forms(splits, budgetCheck).stream())
                  .forEach(form -> forms.putIfAbsent(form, symbol)));
    }
    forms.entrySet().stream()
        .sorted(Comparator.comparingInt(form -> form.getKey().size()))
        .limit(MAX_FORMS)
        .forEachOrdered(
            form ->
                unlessTooLong(
                    () ->
                        withStart(
                            form.getValue(),
                            form.getKey(),
                            from -> inverted(form.getKey(), from).map(List::of))));
  }

  /** Adds what H(0) gives to the rest of a formula, which is given for each least n. */
  private void withStart(String symbol, Inversion form, IntFunction<Optional<List<Summand>>> rest) {
    RationalFunction start = form.series().atZero(Y);
    List<Summand> summands = new ArrayList<>();
    int from;
    if (start.bottom().size() == 1) {
      from = start.isZero() ? 0 : Math.max(0, start.top().degree(X) - start.bottom().degree(X) + 1);
    } else {
      Optional<Summand> rational = rational(start);
      if (rational.isEmpty()) {
        return;
      }
      summands.add(rational.get());
      from = rational.get().from();
    }
    rest.apply(from)
        .filter(more -> summands.addAll(more) || !summands.isEmpty())
        .map(more -> summands.stream().mapToInt(Summand::from).max().orElseThrow())
        .map(least -> new Found(symbol, form, summands, least))
        .filter(found -> best == null || found.cost() < best.cost())
        .ifPresent(found -> best = found);
  }

  private Optional<Summand> rational(RationalFunction series) {
    List<Summand> found = new ArrayList<>();
    RationalFunction rest = series;
    for (int from = 0;
        from <= MAX_DROPPED && Factors.isUnit(series.bottom()) && !rest.isZero();
        from++) {
      expand(product().multiply(splits.factors(rest), ONCE), Weight.NONE, from, found);
      RationalFunction power = rest.variable(X).power(from);
      rest = rest.minus(rest.over(power).atZero(X).times(power));
    }
    return cheapest(found);
  }

  /** What a term of an expansion is multiplied by. */
  private enum Weight {
    /** There is no inversion. */
    NONE,
    /** The product is y·H′(y)·Φ(y)ʳ, and the weight is 1/r. */
    ONE,
    /** It is H(y)·Φ(y)ʳ with a second y in H, whose exponent makes the derivative. */
    EXPONENT
  }

  private Optional<Summand> inverted(Inversion form, int from) {
    RationalFunction series = form.series();
    if (!series.has(Y) || splits.work() > MAX_FACTORED || mostIndices(Weight.ONE, List.of()) < 0) {
      return Optional.empty();
    }
    List<Summand> found = new ArrayList<>();
    invert(form, series.derivative(Y).times(series.variable(Y)), Weight.ONE, from, found);
    for (RationalFunction outer :
        new LinkedHashSet<>(List.of(series, series.minus(series.atZero(Y))))) {
      if (outer.top().size() + outer.bottom().size() > 2) {
        invert(form, outer.at(Y, series.variable(OTHER_Y)), Weight.EXPONENT, from, found);
      }
    }
    return cheapest(found);
  }

  private void invert(
      Inversion form, RationalFunction outer, Weight weight, int from, List<Summand> found) {
    Factors first = splits.factors(outer);
    Factors side = splits.factors(form.side());
    if (first.isSeries() && side.isSeries()) {
      Exponent r = new Exponent(Affine.unknown(letters.variables().size() + 1), true);
      expand(product().multiply(first, ONCE).multiply(side, r), weight, from, found);
    }
  }

  private Expansion product() {
    steps = 0;
    return new Expansion(Inversion.FIRST_MARK + letters.marks().size());
  }

  private static Optional<Summand> cheapest(List<Summand> found) {
    return found.stream().min(Comparator.comparingInt(Summand::cost));
  }

  /** Depth first. Each of n and the marks removes one index at most, and y removes r. */
  private void expand(Expansion product, Weight weight, int from, List<Summand> found) {
    budgetCheck.run();
    int fixed = letters.variables().size();
    if (product.leastBinomials() - fixed > mostIndices(weight, found)) {
      return;
    }
    if (product.factors().isEmpty()) {
      finish(product, weight, from, found);
    } else if (steps++ < MAX_STEPS && splits.work() <= MAX_FACTORED) {
      product
          .steps(splits, fixed + 2 + product.binomials.size())
          .forEachOrdered(next -> expand(next, weight, from, found));
    }
  }

  private int mostIndices(Weight weight, List<Summand> found) {
    int most =
        best == null
            ? MAX_INDICES
            : best.cost() / Summand.INDEX - (written > MAX_WRITTEN / 2 ? 1 : 0);
    return found.stream()
        .mapToInt(Summand::indices)
        .reduce(
            Math.min(most, weight == Weight.NONE ? MAX_RATIONAL_INDICES : MAX_INDICES), Math::min);
  }

  private void finish(Expansion product, Weight weight, int from, List<Summand> found) {
    Extraction terms =
        new Extraction(
            product,
            weight == Weight.EXPONENT ? product.monomial.get(OTHER_Y) : Affine.ONE,
            weight != Weight.NONE);
    for (Extraction.Solved way : terms.solutions()) {
      budgetCheck.run();
      if (terms.indices().size() - way.pivots().size() > mostIndices(weight, found)
          || written++ > MAX_WRITTEN) {
        return;
      }
      // A later start may spare a condition, such as that r = n is positive.
      for (int least = from; least <= from + 1; least++) {
        Optional<Summand> summand = Summand.of(terms, way, least, letters);
        summand.ifPresent(found::add);
        if (summand.filter(one -> !one.naturals().isEmpty()).isEmpty()) {
          break;
        }
      }
    }
  }
}
