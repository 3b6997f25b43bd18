package io.github.fpaths.formulas.internal.moments;

import static io.github.fpaths.formulas.internal.moments.CriticalCurves.T;
import static io.github.fpaths.formulas.internal.moments.CriticalCurves.X;

import io.github.fpaths.formulas.AlgebraicNumber;
import io.github.fpaths.formulas.Asymptotics;
import io.github.fpaths.formulas.LeadingTerm;
import io.github.fpaths.formulas.Moments;
import io.github.fpaths.formulas.internal.asymptotics.SingularityAnalysis;
import io.github.fpaths.formulas.internal.moments.CriticalCurves.Point;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.Fraction;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.Polynomial;
import io.github.fpaths.internal.algebra.Resultants;
import io.github.fpaths.internal.algebra.numbers.Ball;
import io.github.fpaths.internal.algebra.numbers.FieldArithmetic;
import io.github.fpaths.internal.algebra.numbers.Undecided;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Proves that [xⁿ]A(x, t) is C(t)·ρ(t)⁻ⁿ·n^g·(1 + O(n^−δ)), uniformly for t near 1, and reads the
 * rates of mean and variance off ρ(t), as in chapter IX of Flajolet and Sedgewick, Analytic
 * Combinatorics. For Dyck paths by peaks, ρ(t) is a root of (1 − x − tx)² − 4tx², and the rates are
 * 1/2 and 1/8.
 *
 * <p>Let A(x, 1) have the radius ρ, and its counts a leading term. For t near 1, no singularity is
 * well inside that circle, as the statistic is O(n); and near the circle, any is on a {@link
 * CriticalCurves critical curve}. The condition is that just one curve x = ρ(t) passes through (ρ,
 * 1), besides perhaps t = 1. Put Z = 1 − x/ρ(t). By the theorem of Abhyankar and Jung, the roots
 * are then series in fractional powers of Z and of t − 1; and A has no such power of t − 1, as it
 * is analytic inside the circle. The discriminant is a monomial in these two times a unit, and so
 * is its divisor, the difference of A and the root that A becomes on a turn around Z = 0. So the
 * least fractional exponent of Z in A is the same for all t near 1, if A(x, 1) has one. If A may be
 * infinite, the same holds for its least exponent of all, as it divides the trailing coefficient.
 *
 * <p>Where components compete, or a pole meets a branch point, two curves cross, and nothing is
 * claimed.
 */
public final class QuasiPowers {
  private static final MathContext DIGITS = new MathContext(30);

  /**
   * What was checked.
   *
   * @param curve the polynomial in x and t of which ρ(t) is a root
   * @param infinite whether the trailing coefficient was taken into account
   * @param opposite whether −ρ(t) is a critical point too, though no period makes it one
   */
  record Conditions(
      MultiPolynomial curve,
      AlgebraicNumber radius,
      LeadingTerm counts,
      boolean infinite,
      boolean opposite) {}

  private QuasiPowers() {}

  /**
   * For the mark at a place, from 0. Nothing if a condition fails, or cannot be decided.
   *
   * @param series has no negative coefficient
   * @param variable the name of that mark
   */
  public static Optional<Moments> of(
      MarkedSeries series, int mark, String statistic, String variable, BudgetCheck budgetCheck) {
    try {
      Marginal marginal = Marginal.of(series, mark, budgetCheck);
      Asymptotics growth =
          SingularityAnalysis.of(
                  Polynomial.ofLists(marginal.plain().rows()), 0, marginal.counts(), budgetCheck)
              .filter(found -> found.leadingTerm().isPresent())
              .orElseThrow(() -> new Undecided("the leading term of the counts"));
      LeadingTerm counts = growth.leadingTerm().orElseThrow();
      CriticalCurves curves = new CriticalCurves(marginal.polynomial(), budgetCheck);
      List<Point> points = curves.points();
      Point rho = radius(points, growth.growthRate());
      return conditions(curves, points, rho, counts)
          .map(
              checked -> {
                List<AlgebraicNumber> rates = rates(checked.curve(), rho, budgetCheck);
                boolean others = series.polynomial().variables() > 3;
                return new MomentsProse(checked, rates.get(0), rates.get(1), variable, others)
                    .moments(statistic);
              });
    } catch (Undecided e) {
      return Optional.empty();
    }
  }

  private static Point radius(List<Point> points, AlgebraicNumber growthRate) {
    BigDecimal mu = growthRate.value();
    Ball rho =
        Ball.ONE.over(
            new Ball(mu, BigDecimal.ZERO, mu.scaleByPowerOfTen(2 - DIGITS.getPrecision())));
    List<Point> near = points.stream().filter(point -> point.value().mayEqual(rho)).toList();
    if (near.size() != 1) {
      throw new Undecided("which critical point the radius is");
    }
    return near.get(0);
  }

  private static Optional<Conditions> conditions(
      CriticalCurves curves, List<Point> points, Point rho, LeadingTerm counts) {
    List<Point> circle =
        points.stream().filter(point -> point.value().norm().mayEqual(rho.value().norm())).toList();
    // With a period, the series itself has that symmetry, and so that many singularities.
    boolean opposite = circle.size() != counts.period();
    return curves
        .onlyCurveThrough(rho)
        .filter(curve -> !opposite || (counts.period() == 1 && mirrors(curves, circle, rho, curve)))
        .map(
            curve ->
                new Conditions(
                    curve,
                    number(rho.polynomial(), rho.value()),
                    counts,
                    circle.stream().anyMatch(curves::mayBeInfinite),
                    opposite));
  }

  /**
   * Whether the one other point of the circle moves as −ρ(t). Its exponent stays as it is too, so
   * what it adds is smaller, or goes into C(t) on each residue of n modulo 2, as it does at t = 1.
   */
  private static boolean mirrors(
      CriticalCurves curves, List<Point> circle, Point rho, MultiPolynomial curve) {
    return circle.size() == 2
        && !curves.isDegenerate()
        && curves
            .onlyCurveThrough(circle.get(1 - circle.indexOf(rho)))
            .equals(Optional.of(CriticalCurves.mirrored(curve)));
  }

  /**
   * The first two derivatives of −log ρ(eˢ) at 0. With subscripts for x·∂/∂x and t·∂/∂t, they are α
   * = dₜ/dₓ and (dₜₜ − 2αdₓₜ + α²dₓₓ)/dₓ.
   */
  private static List<AlgebraicNumber> rates(
      MultiPolynomial d, Point rho, BudgetCheck budgetCheck) {
    Polynomial dx = derivative(d, X);
    Polynomial dt = derivative(d, T);
    Polynomial second =
        derivative(d, T, T)
            .times(dx.times(dx))
            .minus(derivative(d, X, T).times(dx.times(dt)).times(Fraction.of(2)))
            .plus(derivative(d, X, X).times(dt.times(dt)));
    return List.of(
        quotient(dt, dx, rho, budgetCheck),
        quotient(second, dx.times(dx).times(dx), rho, budgetCheck));
  }

  private static Polynomial derivative(MultiPolynomial curve, int... variables) {
    MultiPolynomial result = curve;
    for (int variable : variables) {
      result = result.derivative(variable).shifted(variable, 1);
    }
    return CriticalCurves.atOne(result);
  }

  /** The resultant in x of ρ's polynomial and bottom·y − top is a power of the quotient's. */
  private static AlgebraicNumber quotient(
      Polynomial top, Polynomial bottom, Point rho, BudgetCheck budgetCheck) {
    FieldArithmetic field = new FieldArithmetic(rho.polynomial(), budgetCheck);
    Polynomial above = field.reduced(top);
    Polynomial below = field.reduced(bottom);
    if (above.isZero()) {
      return new AlgebraicNumber(Polynomial.X.coefficients(), BigDecimal.ZERO);
    }
    Fraction scale = Fraction.of(above.denominator().multiply(below.denominator()));
    List<Polynomial> line =
        IntStream.rangeClosed(0, Math.max(above.degree(), below.degree()))
            .mapToObj(
                i ->
                    Polynomial.ofFractions(
                            List.of(above.coefficient(i).negated(), below.coefficient(i)))
                        .times(scale))
            .toList();
    List<Polynomial> minimal =
        rho.polynomial().coefficients().stream().map(c -> Polynomial.of(List.of(c))).toList();
    return number(
        Resultants.of(minimal, line, budgetCheck).squareFreeParts().keySet().iterator().next(),
        rho.value().in(top).over(rho.value().in(bottom)));
  }

  private static AlgebraicNumber number(Polynomial minimal, Ball value) {
    if (value.radius().scaleByPowerOfTen(DIGITS.getPrecision() + 2).compareTo(value.re().abs())
        > 0) {
      throw new Undecided("the digits of a rate");
    }
    return new AlgebraicNumber(minimal.coefficients(), value.re().round(DIGITS));
  }
}
