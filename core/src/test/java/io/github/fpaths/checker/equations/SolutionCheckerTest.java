package io.github.fpaths.checker.equations;

import static io.github.fpaths.checker.equations.NaiveSeries.END;
import static io.github.fpaths.checker.equations.NaiveSeries.term;
import static io.github.fpaths.checker.equations.Polynomials.label;
import static io.github.fpaths.checker.equations.SmallRules.shape;
import static io.github.fpaths.checker.rules.Move.WHOLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Certificate.Root;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.testing.Budgets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Solutions that are worked out on paper, and each way to spoil them. */
class SolutionCheckerTest {
  private static final CheckedRule RULE = SmallRules.catalan(0, false);

  /** The futures of (k) are C^(k+1), where t1 = xC. */
  private static final Certificate.Series BACKWARD = series(0, WHOLE, "t1", "x - t1*u1");

  /** The paths to (k) are (xC)^k, and all paths are C. */
  private static final List<Certificate.Series> FORWARD =
      List.of(series(0, WHOLE, "1", "1 - t1*u1"), series(1, WHOLE, "t1", "x"));

  private static final List<Certificate.Series> DYCK =
      List.of(
          series(0, WHOLE, "t1", "x"),
          series(1, WHOLE, "t1^2", "x^2"),
          series(2, 0, "t1", "x"),
          series(3, 0, "t1^2", "x", "x"));

  private static final Root EQUATION = root("x*A^2 - A + 1", "1", "1", "2", "5", "14", "42");

  private static Certificate.Series series(int shape, int exit, String top, String... bottom) {
    return new Certificate.Series(shape, exit, top, List.of(bottom));
  }

  private static Root root(String polynomial, String... terms) {
    return new Root(polynomial, List.of(terms));
  }

  private static Equation check(
      CheckedRule rule, boolean forward, List<Certificate.Series> series, Root equation) {
    return SolutionChecker.check(
        rule,
        Certificate.Solution.of(forward, List.of(NaiveSeries.CATALAN), series, equation, null),
        Budgets.unlimited());
  }

  private static Equation backward(Certificate.Series... series) {
    return check(RULE, false, List.of(series), EQUATION);
  }

  /** For the rule whose root has size 1, and whose series is t1. Its equation has two roots. */
  private static Equation shifted(String polynomial, String... terms) {
    return check(SmallRules.catalan(1, false), false, List.of(BACKWARD), root(polynomial, terms));
  }

  private static long paths(int label, int length) {
    return length == 0
        ? 1
        : IntStream.rangeClosed(1, label + 1).mapToLong(child -> paths(child, length - 1)).sum();
  }

  @Test
  void whatIsProvedHoldsForThePathsOfTheRule() {
    NaiveSeries counted = NaiveSeries.ZERO;
    for (int n = 0; n < END; n++) {
      counted = counted.plus(term(paths(0, n), n, 0, 0));
    }
    for (Equation proved :
        List.of(
            backward(BACKWARD),
            check(RULE, true, FORWARD, EQUATION),
            check(SmallRules.dyck(), false, DYCK, EQUATION))) {
      assertThat(proved.coefficients()).hasToString("[[1], [-1], [0, 1]]");
      NaiveSeries value = NaiveSeries.ZERO;
      for (int power = 2; power >= 0; power--) {
        value = value.times(counted).plus(inX(proved.coefficients().get(power)));
      }
      assertThat(value).isEqualTo(NaiveSeries.ZERO);
      assertThat(inX(proved.terms())).isEqualTo(counted.below(6));
    }
  }

  private static NaiveSeries inX(List<java.math.BigInteger> terms) {
    return IntStream.range(0, terms.size())
        .mapToObj(n -> term(terms.get(n).longValueExact(), n, 0, 0))
        .reduce(NaiveSeries.ZERO, NaiveSeries::plus);
  }

  @Test
  void aSeriesThatIsWrongOnlyFarOutIsRefused() {
    for (String error : List.of("x^200", "x*u1^200")) {
      assertThatThrownBy(() -> backward(series(0, WHOLE, "t1 + " + error, "x - t1*u1")))
          .hasMessage("the series do not solve the equation of shape 0");
    }
  }

  @Test
  void theEquationOfEveryShapeIsChecked() {
    // The root does not reach the last shape, whose series is 0.
    List<CheckedRule.Shape> shapes = new ArrayList<>(RULE.shapes());
    shapes.add(shape(0, List.of(), List.of(), WHOLE));
    CheckedRule rule = new CheckedRule(RULE.root(), shapes, List.of(), false, false);
    assertThat(check(rule, false, List.of(BACKWARD, series(1, WHOLE, "0")), EQUATION))
        .isEqualTo(backward(BACKWARD));
    assertThatThrownBy(() -> check(rule, false, List.of(BACKWARD, series(1, WHOLE, "1")), EQUATION))
        .hasMessage("the series do not solve the equation of shape 1");
    assertThatThrownBy(() -> check(rule, false, List.of(BACKWARD), EQUATION))
        .hasMessage("a series of shape 1 is missing");
  }

  /** With the conjugate 1 − t1 for t1, every equation holds all the same. */
  @Test
  void aSolutionThatIsNoPowerSeriesIsRefused() {
    List<Certificate.Series> conjugate =
        DYCK.stream()
            .map(
                one ->
                    new Certificate.Series(
                        one.shape(),
                        one.exit(),
                        one.numerator().equals("t1") ? "1 - t1" : "1 - 2*t1 + t1^2",
                        one.denominator()))
            .toList();
    assertThatThrownBy(() -> check(SmallRules.dyck(), false, conjugate, EQUATION))
        .hasMessage("the series of shape 0: it is not a power series");
  }

  /**
   * The frame's second node counts as G = x + G², which both t1 and 1 − t1 solve. The series are
   * those of the six shapes, of the objects, of the exit, and of the two calls.
   */
  private static Equation forwardWithCalls(String g, String square, String... terms) {
    Move whole = SmallRules.move(0, WHOLE);
    List<CheckedRule.Shape> shapes =
        List.of(
            shape(0, List.of(SmallRules.move(1, 1)), List.of(), WHOLE),
            SmallRules.caller(3, WHOLE),
            shape(0, List.of(SmallRules.move(1, 4)), List.of(), 0),
            shape(0, List.of(), List.of(whole), WHOLE),
            shape(0, List.of(SmallRules.move(0, 5)), List.of(SmallRules.move(0, 0)), 0),
            SmallRules.caller(4, 0));
    String shifted = g.replace("t1", "x*t1").replace("1 -", "x -");
    List<Certificate.Series> series = new ArrayList<>();
    for (String top : List.of("1", "x", g, shifted, square)) {
      series.add(series(series.size(), WHOLE, top));
    }
    return SolutionChecker.check(
        new CheckedRule(SmallRules.move(0, 0), shapes, List.of(0), true, false),
        new Certificate.Solution(
            true,
            List.of(NaiveSeries.CATALAN),
            series,
            root("A^2 - 2*A - x*A + 1 + x + x^3", terms),
            List.of(0, 1, 0, 3, 2, 2, 3, 2, 3, 4),
            List.of(List.of()),
            null),
        Budgets.unlimited());
  }

  @Test
  void forwardTheExitsOfFramesNeedTheRightConstantTerms() {
    assertThat(forwardWithCalls("t1", "t1^2", "1", "0", "1", "1", "2").terms())
        .hasToString("[1, 0, 1, 1, 2]");
    assertThatThrownBy(
            () -> forwardWithCalls("1 - t1", "1 - 2*t1 + t1^2", "1", "1", "-1", "-1", "-2"))
        .hasMessage("the series of exit 0 has a wrong constant term");
  }

  @Test
  void aForwardSeriesNeedsAPolynomialForEachSizeAndAReversibleRule() {
    assertThatThrownBy(() -> check(RULE, true, List.of(BACKWARD, FORWARD.get(1)), EQUATION))
        .hasMessage("the series of shape 0: a factor of its denominator has no inverse");
    assertThatThrownBy(() -> check(SmallRules.dyck(), true, DYCK, EQUATION))
        .hasMessage("its calls cannot be read forward");
  }

  @Test
  void aSeriesMayNameOnlyWhatItsShapeHas() {
    for (String name : List.of("A", "t2")) {
      assertThatThrownBy(() -> backward(series(0, WHOLE, name)))
          .hasMessage("the series of shape 0: a polynomial has " + name + " where it may not");
    }
    assertThatThrownBy(() -> check(RULE, true, List.of(series(1, WHOLE, "u1")), EQUATION))
        .hasMessage("the series of shape 1: a polynomial has u1 where it may not");
    assertThatThrownBy(() -> backward(BACKWARD, series(1, WHOLE, "1")))
        .hasMessage("the series of shape 1: there is no shape 1");
  }

  @Test
  void theEquationMustHoldExactlyAndInAAndX() {
    assertThatThrownBy(() -> shifted("A^2 - A + x + x^200", "0", "1", "1", "2"))
        .hasMessage("the equation: the generating function is no root");
    assertThatThrownBy(() -> shifted("A - t1", "0"))
        .hasMessage("the equation: a polynomial has t1 where it may not");
  }

  @Test
  void theTermsMustBeThoseOfTheRightRoot() {
    assertThat(shifted("A^2 - A + x", "0", "1").terms()).hasToString("[0, 1]");
    assertThatThrownBy(() -> shifted("A^2 - A + x", "1", "-1"))
        .hasMessage("the equation: the generating function begins with other terms");
    assertThatThrownBy(() -> shifted("A^2 - A + x", "0", "2"))
        .hasMessage("the equation: no root begins with its terms");
    assertThatThrownBy(() -> shifted("A^2 - A + x"))
        .hasMessage("the equation: its terms do not single out one root");
  }

  @Test
  void onlyTheMinimalPolynomialIsAccepted() {
    // Its multiples by −1, 2, 1 + x and A + 1.
    for (String multiple :
        List.of(
            "A - A^2 - x",
            "2*A^2 - 2*A + 2*x",
            "A^2 - A + x + x*A^2 - x*A + x^2",
            "A^3 - A + x*A + x")) {
      assertThatThrownBy(() -> shifted(multiple, "0", "1"), multiple)
          .hasMessage("the equation: it is not irreducible, with a positive leading coefficient");
    }
  }

  @Test
  void theDegreeIsLimited() {
    assertThatThrownBy(() -> shifted("A^65 - A + x", "0"))
        .hasMessage("the equation: its degree is too high");
  }

  @Test
  void twoEquationsAgreeOnlyInOnePolynomialAndOneRoot() {
    Equation proved = shifted("A^2 - A + x", "0");
    assertThat(proved.hasRootOf(shifted("A^2 - A + x", "0", "1", "1"))).isTrue();
    // With the empty object the series is 1 + t1.
    Root other = root("A^2 - 3*A + 2 + x", "1");
    Equation withEmpty = check(SmallRules.catalan(1, true), false, List.of(BACKWARD), other);
    assertThat(withEmpty.hasRootOf(backward(BACKWARD))).isFalse();
    assertThat(proved.hasRootOf(new Equation(proved.polynomial(), withEmpty.start()))).isFalse();
  }
}
