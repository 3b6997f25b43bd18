package io.github.fpaths.checker.equations;

import static io.github.fpaths.checker.equations.Polynomials.A;
import static io.github.fpaths.checker.equations.Polynomials.X;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.equations.FunctionalEquations.Unknown;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * Substitutes a certificate's series into a rule's equations. These have only one solution in power
 * series, so if they all hold, the series are the true ones.
 */
public final class SolutionChecker {
  /** Of an equation, in A. */
  public static final int MAX_DEGREE = 64;

  private SolutionChecker() {}

  /** Checks a solution, and gives the minimal polynomial that it proves. */
  public static Equation check(
      CheckedRule given, Certificate.Solution solution, BudgetCheck budgetCheck) {
    Refusal.unless(!given.handsLabelsBack(), "its calls hand labels back");
    CheckedRule rule = solution.forward() ? given.reversed() : given;
    Generators field =
        new Generators(new Polynomials(rule.labels(), budgetCheck), solution.generators());
    Map<Unknown, Fraction> series = new LinkedHashMap<>();
    for (Certificate.Series one : solution.series()) {
      series.put(
          new Unknown(one.shape(), one.exit()),
          Refusal.in("the series of shape " + one.shape(), () -> read(one, rule, field)));
    }
    FunctionalEquations equations = new FunctionalEquations(rule, field, series);
    for (int shape = 0; shape < rule.shapes().size(); shape++) {
      for (int exit : rule.shapes().get(shape).exits()) {
        Unknown unknown = new Unknown(shape, exit);
        Fraction claimed = Refusal.present(series.get(unknown), "a series of shape " + shape);
        Refusal.unless(
            equations.rightSide(unknown).minus(claimed).top.isZero(),
            "the series do not solve the equation of shape " + shape);
      }
    }
    return conclude(field, equations.total(), solution.equation(), budgetCheck);
  }

  private static Fraction read(Certificate.Series series, CheckedRule rule, Generators field) {
    int labels = Refusal.item(rule.shapes(), series.shape(), "shape").labels();
    return read(series, labels, rule.isReversed(), field);
  }

  static Fraction read(Certificate.Series series, int labels, boolean finite, Generators field) {
    IntPredicate allowed = variable -> variable >= X - field.size() && variable <= X + labels;
    return Fraction.checked(
        field,
        field.ring.parse(series.numerator(), allowed),
        series.denominator().stream().map(factor -> field.ring.parse(factor, allowed)).toList(),
        finite);
  }

  /** The value of a polynomial in A and x. */
  static Fraction at(Generators field, MultivariatePolynomial<BigInteger> equation, Fraction a) {
    Fraction sum = Fraction.of(field, 0);
    for (int i = equation.degree(A); i >= 0; i--) {
      sum =
          sum.times(a)
              .plus(new Fraction(field, Polynomials.coefficient(equation, A, i), List.of()));
    }
    return sum;
  }

  /** Checks that the class's series is this root of its minimal polynomial. */
  static Equation conclude(
      Generators field, Fraction total, Certificate.Root root, BudgetCheck budgetCheck) {
    return Refusal.in("the equation", () -> minimalPolynomial(field, total, root, budgetCheck));
  }

  private static Equation minimalPolynomial(
      Generators field, Fraction total, Certificate.Root root, BudgetCheck budgetCheck) {
    var equation = field.ring.parse(root.polynomial(), variable -> variable == A || variable == X);
    Refusal.unless(equation.degree(A) <= MAX_DEGREE, "its degree is too high");
    Fraction start = new Fraction(field, field.checkRoot(equation, A, root.terms()), List.of());
    Refusal.unless(at(field, equation, total).top.isZero(), "the generating function is no root");
    Refusal.unless(
        total.minus(start).vanishesTo(root.terms().size()),
        "the generating function begins with other terms");
    List<List<java.math.BigInteger>> coefficients = new ArrayList<>();
    for (int i = 0; i <= equation.degree(A); i++) {
      var factor = Polynomials.coefficient(equation, A, i);
      coefficients.add(list(factor, factor.isZero() ? 0 : factor.degree(X) + 1));
    }
    Refusal.unless(
        equation.content().abs().isOne()
            && equation.lc().signum() > 0
            && Irreducibility.isProved(coefficients, budgetCheck),
        "it is not irreducible, with a positive leading coefficient");
    return new Equation(List.copyOf(coefficients), list(start.top, root.terms().size()));
  }

  private static List<java.math.BigInteger> list(
      MultivariatePolynomial<BigInteger> inX, int length) {
    java.math.BigInteger[] list = new java.math.BigInteger[length];
    Arrays.fill(list, java.math.BigInteger.ZERO);
    for (Monomial<BigInteger> term : inX) {
      list[term.exponents[X]] = new java.math.BigInteger(term.coefficient.toByteArray());
    }
    return List.of(list);
  }
}
