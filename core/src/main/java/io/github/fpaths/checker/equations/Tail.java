package io.github.fpaths.checker.equations;

import static io.github.fpaths.checker.equations.Polynomials.A;
import static io.github.fpaths.checker.equations.Polynomials.X;
import static io.github.fpaths.checker.equations.Polynomials.coefficient;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.internal.BudgetCheck;
import java.util.List;

/**
 * The equation of a series without its first terms. If A = a + xT is a root of P(A), then T is one
 * of P(a + xT). That substitution can be undone once x and the marks have inverses, so up to a
 * monomial the polynomial is irreducible again. From 1 − A + xA² comes 1 − (1 − 2x)T + x²T².
 */
final class Tail {
  private Tail() {}

  /** Without so many terms. If none that was given is left, just one power series is a root. */
  static Equation of(Equation equation, int dropped, BudgetCheck budgetCheck) {
    Polynomials ring = new Polynomials(0, equation.marks(), budgetCheck);
    var polynomial = ring.of(equation.polynomial(), ring.withMarks(A, X));
    int known = equation.start().size();
    for (int n = 0; n < dropped; n++) {
      Laurent first =
          n < known
              ? Laurent.of(ring.of(equation.start().get(n), ring.withMarks()))
              : constantTerm(polynomial);
      var rest = first.bottom().clone().multiply(ring.power(X, 1)).multiply(ring.power(A, 1));
      Laurent whole = new Laurent(rest.add(first.top()), first.bottom());
      polynomial = ring.substitute(polynomial, A, whole, Integer.MAX_VALUE);
      polynomial = over(polynomial, polynomial.monomialContent().setZero(A));
    }
    return new Equation(
        Laurent.of(polynomial).terms(ring.withMarks(A, X)),
        List.copyOf(equation.start().subList(Math.min(dropped, known), known)));
  }

  /**
   * After m terms that meet the condition of Hensel's lemma with the order e < m, the factor of T
   * has the order m + e, and those of its higher powers at least 2m. So at x = 0 it is linear.
   */
  private static Laurent constantTerm(MultivariatePolynomial<BigInteger> polynomial) {
    var linear = coefficient(polynomial, X, 0);
    var slope = coefficient(linear, A, 1);
    Monomial<BigInteger> bottom = slope.monomialContent();
    var top =
        MultivariateDivision.divideOrNull(coefficient(linear, A, 0).negate(), over(slope, bottom));
    return new Laurent(Refusal.present(top, "a further term"), polynomial.create(bottom));
  }

  private static MultivariatePolynomial<BigInteger> over(
      MultivariatePolynomial<BigInteger> polynomial, Monomial<BigInteger> monomial) {
    return polynomial.clone().divideDegreeVectorOrNull(monomial);
  }
}
