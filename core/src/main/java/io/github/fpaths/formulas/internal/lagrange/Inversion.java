package io.github.fpaths.formulas.internal.lagrange;

import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.numbers.Undecided;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * An equation y = Φ(y), and the series H(y) of the class; both may have x and the marks too. With y
 * = z·Φ(y), Lagrange inversion gives H(y) = H(0) + Σ zʳ/r·[yʳ⁻¹] H′(y)·Φ(y)ʳ, over r ≥ 1.
 *
 * <p>One may put z = 1, as only finitely many r add to each power of x. For either y = Φ(y) is a
 * specification, and r counts the nodes of a derivation; or it is {@link #isCentred centred}.
 *
 * @param unknown y, by the symbol of the specification, which stands in the place {@link #Y}
 */
record Inversion(RationalFunction unknown, RationalFunction side, RationalFunction series) {
  static final int X = 0;
  static final int Y = 1;

  /** A second y, for a series that is expanded apart from Φ. */
  static final int OTHER_Y = 2;

  static final int FIRST_MARK = 3;

  /** The powers of x that are kept out of H, where x is put in terms of y. */
  private static final List<Integer> POWERS_OF_X = List.of(0, -1, 1, -2);

  /**
   * The same equation in the forms that may give a short formula, the plainest first. This one is a
   * specification.
   */
  Set<Inversion> forms(Splits splits, BudgetCheck budgetCheck) {
    Set<Inversion> forms = new LinkedHashSet<>(List.of(this));
    RationalFunction x = side.variable(X);
    RationalFunction y = side.variable(Y);
    RationalFunction first = side.atZero(X).atZero(Y);
    if (!first.isZero()) {
      add(forms, () -> changed(y.minus(first), y.plus(first), y.one(), first));
      add(forms, () -> changed(x.times(y), y.over(x), x, y.minus(y)));
    }
    for (Inversion form : List.copyOf(forms)) {
      budgetCheck.run();
      for (RationalFunction c :
          form.isCentred() ? form.slopes(splits) : List.<RationalFunction>of()) {
        RationalFunction rest = y.one().minus(c.times(y));
        add(
            forms,
            () -> form.changed(y.over(y.one().plus(c.times(y))), y.over(rest), rest, y.minus(y)));
      }
    }
    for (Inversion form : List.copyOf(forms)) {
      budgetCheck.run();
      add(forms, () -> form.solvedFor(form.side.derivative(Y).atZero(Y).times(y)));
      add(forms, () -> form.solvedFor(form.side.minus(form.side.atZero(Y))));
      add(forms, () -> form.isCentred() ? form.solvedFor(form.side.atZero(X)) : form);
    }
    for (Inversion form : List.copyOf(forms)) {
      for (int power : POWERS_OF_X) {
        budgetCheck.run();
        add(forms, () -> form.withoutX(power));
      }
    }
    return forms;
  }

  /** The number of its terms. */
  int size() {
    return side.top().size() + side.bottom().size() + series.top().size() + series.bottom().size();
  }

  /** A form that is too long, or is no series, is passed over. */
  private static void add(Set<Inversion> forms, Supplier<Inversion> form) {
    try {
      forms.add(form.get());
    } catch (Undecided e) {
      // The other forms remain.
    }
  }

  /** Whether Φ is a power series that has neither a constant term nor a term in y, at x = 0. */
  private boolean isCentred() {
    MultiPolynomial start = side.top().coefficient(X, 0);
    return Factors.isUnit(side.bottom()) && start.truncated(Y, 2).isZero();
  }

  /** For a new unknown that is scale·(y − offset), given as well by y, and with y by it. */
  private Inversion changed(
      RationalFunction byOld,
      RationalFunction old,
      RationalFunction scale,
      RationalFunction offset) {
    Inversion changed =
        new Inversion(
            byOld.at(Y, unknown), side.at(Y, old).minus(offset).times(scale), series.at(Y, old));
    if (!changed.isCentred()) {
      throw new Undecided("the solution in a new unknown");
    }
    return changed;
  }

  /** The c for which Φ or H has a factor 1 + cy. The unknown y/(1 + cy) takes that away. */
  private List<RationalFunction> slopes(Splits splits) {
    return Stream.of(side.top(), side.bottom(), series.bottom())
        .flatMap(part -> splits.factors(part).powers().keySet().stream())
        .filter(f -> f.degree(Y) == 1 && f.degree(X) == 0)
        .filter(f -> f.coefficient(Y, 0).equals(side.one().top()))
        .distinct()
        .map(f -> RationalFunction.of(f.coefficient(Y, 1)))
        .toList();
  }

  /** Takes some terms of Φ, which y divides, to the left. */
  private Inversion solvedFor(RationalFunction terms) {
    return new Inversion(
        unknown, terms.over(side.variable(Y)).sequence().times(side.minus(terms)), series);
  }

  /** Where y = x·φ(y), puts y/φ(y) for x in H, but for a power of x that stays in front. */
  private Inversion withoutX(int power) {
    RationalFunction x = side.variable(X);
    RationalFunction phi = side.over(x);
    if (phi.has(X)) {
      return this;
    }
    RationalFunction front = x.power(power);
    return new Inversion(
        unknown, side, series.over(front).at(X, side.variable(Y).over(phi)).times(front));
  }
}
