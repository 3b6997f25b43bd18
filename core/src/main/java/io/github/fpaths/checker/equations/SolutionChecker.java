package io.github.fpaths.checker.equations;

import static io.github.fpaths.checker.equations.Polynomials.A;
import static io.github.fpaths.checker.equations.Polynomials.X;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.equations.FunctionalEquations.Unknown;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Gains;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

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
    if (solution.bases() != null) {
      given.requireNoStatistics();
    }
    CheckedRule rule = solution.forward() ? given.reversed(budgetCheck) : Gains.asLabel(given);
    Refusal.unless(
        (solution.bases() != null)
            == (solution.change() != null || needsBases(given, solution.forward())),
        "it must have bases just if its calls hand labels back or are read forward, or its"
            + " variables change");
    Generators field =
        new Generators(
            new Polynomials(
                FunctionalEquations.labels(rule), rule.statistics().size(), budgetCheck),
            solution.generators());
    Map<Unknown, List<Fraction>> series = new HashMap<>();
    FunctionalEquations equations =
        new FunctionalEquations(rule, field, solution.bases(), solution.change(), series::get);
    if (solution.bases() == null) {
      for (Certificate.Series one : solution.series()) {
        series.put(
            new Unknown(one.shape(), one.exit()), List.of(read(one, one.shape(), rule, field)));
      }
    } else {
      series.putAll(shared(solution, rule, equations, field));
    }
    for (Unknown unknown : FunctionalEquations.unknowns(rule)) {
      budgetCheck.run();
      Refusal.unless(
          equations.holds(unknown),
          "the series do not solve the equation of shape " + unknown.shape());
    }
    if (solution.forward()) {
      ConstantTerms.check(given, rule, series, field, budgetCheck);
    }
    return conclude(field, equations.total(), solution.equation(), budgetCheck);
  }

  /** Whether a solution has a list of bases, and names its series by their places. */
  public static boolean needsBases(CheckedRule rule, boolean forward) {
    return forward ? rule.hasCalls() : rule.handsLabelsBack();
  }

  /** With bases, each series is stored once, and the unknowns name theirs by its place. */
  private static Map<Unknown, List<Fraction>> shared(
      Certificate.Solution solution,
      CheckedRule rule,
      FunctionalEquations equations,
      Generators field) {
    Iterator<Integer> places =
        Refusal.present(solution.symbols(), "the list of symbols").iterator();
    Map<List<Integer>, Fraction> byPlace = new HashMap<>();
    Map<Unknown, List<Fraction>> series = new HashMap<>();
    for (Unknown unknown : FunctionalEquations.unknowns(rule)) {
      List<Fraction> own = new ArrayList<>();
      while (own.size() < equations.size(unknown.exit())) {
        Refusal.unless(places.hasNext(), "it has too few symbols");
        int place = places.next();
        Certificate.Series one = Refusal.item(solution.series(), place, "series");
        Refusal.unless(
            one.shape() == place && one.exit() == Move.WHOLE, "the series are out of order");
        own.add(
            byPlace.computeIfAbsent(
                List.of(place, rule.shapes().get(unknown.shape()).labels()),
                key -> read(one, unknown.shape(), rule, field)));
      }
      series.put(unknown, own);
    }
    Refusal.unless(!places.hasNext(), "it has too many symbols");
    return series;
  }

  private static Fraction read(
      Certificate.Series series, int shape, CheckedRule rule, Generators field) {
    return Refusal.in(
        "the series of shape " + shape,
        () ->
            read(
                series,
                Refusal.item(rule.shapes(), shape, "shape").labels(),
                rule.isReversed(),
                field));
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
    Laurent start = field.checkRoot(equation, A, root.terms());
    Refusal.unless(at(field, equation, total).top.isZero(), "the generating function is no root");
    Refusal.unless(
        total.minus(Fraction.of(field, start)).vanishesTo(root.terms().size()),
        "the generating function begins with other terms");
    var polynomial = Laurent.of(equation).terms(field.ring.withMarks(A, X));
    Refusal.unless(
        equation.content().abs().isOne()
            && equation.lc().signum() > 0
            && Irreducibility.isProved(polynomial, budgetCheck),
        "it is not irreducible, with a positive leading coefficient");
    return new Equation(
        polynomial,
        IntStream.range(0, root.terms().size())
            .mapToObj(n -> start.coefficient(X, n).terms(field.ring.withMarks()))
            .toList());
  }
}
