package io.github.fpaths.formulas.internal.moments;

import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.Polynomial;
import io.github.fpaths.internal.algebra.numbers.Ball;
import io.github.fpaths.internal.algebra.numbers.Factoring;
import io.github.fpaths.internal.algebra.numbers.FieldArithmetic;
import io.github.fpaths.internal.algebra.numbers.PolynomialRoots;
import io.github.fpaths.internal.algebra.numbers.Undecided;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The curves in x and t off which the roots A of a polynomial are analytic: the factors of its
 * discriminant and of its leading coefficient. All their polynomials are in x and t.
 */
final class CriticalCurves {
  static final int X = 0;
  static final int T = 1;

  /** Rings cannot be interrupted. These bound the degrees of the discriminant, and its terms. */
  private static final int MAX_DEGREE = 400;

  private static final int MAX_TERMS = 10_000;

  /** Of the minimal polynomial of a point on a curve at t = 1. */
  private static final int MAX_POINT_DEGREE = 60;

  /** A point x other than 0 at which a curve meets t = 1, with its minimal polynomial. */
  record Point(Polynomial polynomial, Ball value) {}

  private final MultiPolynomial leading;
  private final MultiPolynomial trailing;
  private final Set<MultiPolynomial> curves = new LinkedHashSet<>();

  /** Whether t = 1 is itself one of the curves, or would be with the trailing coefficient's. */
  private boolean degenerate;

  private final BudgetCheck budgetCheck;

  /** The polynomial is in A, x and t, and has no square factor. */
  CriticalCurves(MultiPolynomial polynomial, BudgetCheck budgetCheck) {
    this.budgetCheck = budgetCheck;
    int degree = polynomial.degree(0);
    long inX = (2L * degree - 1) * polynomial.degree(1);
    long inT = (2L * degree - 1) * polynomial.degree(2);
    if (Math.max(inX, inT) > MAX_DEGREE || inX * inT > MAX_TERMS) {
      throw new Undecided("the discriminant of a large polynomial");
    }
    MultiPolynomial first = polynomial.coefficient(0, degree);
    leading = withoutLines(first.restricted(1, 2));
    trailing = withoutLines(polynomial.coefficient(0, 0).restricted(1, 2));
    curves.addAll(factors(leading));
    if (degree > 1) {
      budgetCheck.run();
      MultiPolynomial resultant = polynomial.resultant(polynomial.derivative(0), 0);
      curves.addAll(factors(withoutLines(resultant.divideExact(first).restricted(1, 2))));
    }
  }

  /** Without its factors in t alone. */
  private MultiPolynomial withoutLines(MultiPolynomial polynomial) {
    degenerate |= polynomial.atOne(T).isZero();
    return polynomial.divideExact(MultiPolynomial.of(2, T, polynomial.content(T)));
  }

  private List<MultiPolynomial> factors(MultiPolynomial polynomial) {
    budgetCheck.run();
    return polynomial.factors().stream().map(CriticalCurves::signed).toList();
  }

  private static MultiPolynomial signed(MultiPolynomial curve) {
    return curve.trailingCoefficient().signum() < 0 ? curve.negate() : curve;
  }

  boolean isDegenerate() {
    return degenerate;
  }

  /** Each once. */
  List<Point> points() {
    Set<Polynomial> minimal = new LinkedHashSet<>();
    curves.forEach(curve -> minimal.addAll(Factoring.of(atOne(curve), budgetCheck).keySet()));
    minimal.remove(Polynomial.X);
    if (minimal.stream().anyMatch(one -> one.degree() > MAX_POINT_DEGREE)) {
      throw new Undecided("a critical point of high degree");
    }
    return minimal.stream()
        .flatMap(one -> PolynomialRoots.of(one, budgetCheck).stream().map(x -> new Point(one, x)))
        .toList();
  }

  /**
   * The curve through a point, if there is just one, and x is an analytic function of t on it.
   * Where a root may be infinite, the curves on which one may be 0 count too.
   */
  Optional<MultiPolynomial> onlyCurveThrough(Point point) {
    Set<MultiPolynomial> through = new LinkedHashSet<>(curves);
    if (mayBeInfinite(point)) {
      through.addAll(factors(trailing));
    }
    through.removeIf(curve -> !vanishes(curve, point));
    return through.stream()
        .filter(curve -> through.size() == 1 && !vanishes(curve.derivative(X), point))
        .findFirst();
  }

  boolean mayBeInfinite(Point point) {
    return vanishes(leading, point);
  }

  /** The curve with −x for x. */
  static MultiPolynomial mirrored(MultiPolynomial curve) {
    Map<List<Integer>, BigInteger> terms = curve.terms();
    terms.replaceAll((exponents, c) -> exponents.get(X) % 2 == 0 ? c : c.negate());
    return signed(MultiPolynomial.of(2, terms));
  }

  private boolean vanishes(MultiPolynomial polynomial, Point point) {
    return new FieldArithmetic(point.polynomial(), budgetCheck).reduced(atOne(polynomial)).isZero();
  }

  static Polynomial atOne(MultiPolynomial polynomial) {
    return polynomial.atOne(T).univariate(X);
  }
}
