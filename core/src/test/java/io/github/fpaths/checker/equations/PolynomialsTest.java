package io.github.fpaths.checker.equations;

import static io.github.fpaths.checker.equations.NaiveSeries.term;
import static io.github.fpaths.checker.equations.Polynomials.A;
import static io.github.fpaths.checker.equations.Polynomials.X;
import static io.github.fpaths.checker.equations.Polynomials.generator;
import static io.github.fpaths.checker.equations.Polynomials.label;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.testing.Budgets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The checker's polynomials against their values at integers. */
class PolynomialsTest {
  private static final List<Integer> VARIABLES = List.of(A, generator(0), X, label(0), label(1));

  private final Polynomials ring = new Polynomials(2, Budgets.unlimited());
  private final Random random = new Random(1);

  private MultivariatePolynomial<BigInteger> read(String text) {
    return ring.parse(text, any -> true);
  }

  private MultivariatePolynomial<BigInteger> some(int terms, int bits) {
    MultivariatePolynomial<BigInteger> sum = ring.constant(0);
    for (int i = 0; i < terms; i++) {
      BigInteger size = new BigInteger(bits, random);
      var term = ring.constant(random.nextBoolean() ? 1 : -1).multiply(size);
      VARIABLES.forEach(variable -> term.multiply(ring.power(variable, random.nextInt(4))));
      sum.add(term);
    }
    return sum;
  }

  private int[] point() {
    return random.ints(label(4), -9, 10).toArray();
  }

  private static BigInteger value(MultivariatePolynomial<BigInteger> polynomial, int[] point) {
    BigInteger sum = BigInteger.ZERO;
    for (var term : polynomial) {
      BigInteger product = term.coefficient;
      for (int i = 0; i < point.length; i++) {
        product = product.multiply(BigInteger.valueOf(point[i]).pow(term.exponents[i]));
      }
      sum = sum.add(product);
    }
    return sum;
  }

  @Test
  void eachNameIsReadAsItsOwnVariable() {
    int[] point = new int[label(4)];
    point[A] = 2;
    point[generator(0)] = 3;
    point[generator(5)] = 5;
    point[X] = 7;
    point[label(0)] = 11;
    point[label(1)] = 13;
    assertThat(value(read("-A^3 + 2*t1*5*t6^2 - x*u1 + u2 - 4 + 0*x + u2*x^0"), point).intValue())
        .isEqualTo(-8 + 2 * 3 * 5 * 25 - 7 * 11 + 13 - 4 + 13);
    assertThat(read("x - x + 0").isZero()).isTrue();
  }

  @Test
  void whatIsWrittenIsReadBack() {
    assertThat(PolynomialText.write(read("x*A^2 - A + 1 - 2*u1")))
        .isEqualTo("1 - 2*u1 - A + A^2*x");
    for (int trial = 0; trial < 100; trial++) {
      var polynomial = some(trial % 6, trial % 2 == 0 ? 2 : 80);
      assertThat((Object) read(PolynomialText.write(polynomial))).isEqualTo(polynomial);
    }
  }

  @Test
  void nothingIsWrittenThatCouldNotBeRead() {
    assertThat(PolynomialText.write(read("x^999"))).isEqualTo("x^999");
    assertThatThrownBy(() -> PolynomialText.write(ring.power(X, 1000)))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void otherTextIsRefused() {
    String longProduct = "2*".repeat(label(4)) + "2";
    for (String text :
        List.of(
            "",
            "x + ",
            "x+1",
            "2x",
            "--x",
            "x*",
            "x^-1",
            "x^1000",
            "2^3",
            "1/2",
            "(x)",
            "y",
            "u0",
            longProduct)) {
      assertThatThrownBy(() -> read(text), text).hasMessage("a polynomial cannot be read");
    }
  }

  @Test
  void aVariableMustExistAndBeAllowedAndComeOnce() {
    // There is a variable after u2, but it is kept for a child's label.
    assertThatThrownBy(() -> read("u3")).hasMessage("a polynomial has u3 where it may not");
    assertThatThrownBy(() -> read("t7")).hasMessage("a polynomial has t7 where it may not");
    assertThatThrownBy(() -> read("x*x")).hasMessage("a polynomial has x where it may not");
    assertThatThrownBy(() -> ring.parse("x + A", variable -> variable == X))
        .hasMessage("a polynomial has A where it may not");
  }

  @Test
  void shortAndLongProductsHaveTheProductOfTheValues() {
    for (int bits : new int[] {3, 20_000}) {
      int[] checks = {0};
      var counting = new Polynomials(2, Budgets.running(() -> checks[0]++));
      var one = some(12, bits);
      var other = some(12, bits);
      var product = counting.times(one, other);
      int[] point = point();
      assertThat(value(product, point)).isEqualTo(value(one, point).multiply(value(other, point)));
      assertThat((Object) product).isEqualTo(one.clone().multiply(other));
      assertThat(checks[0] >= one.size() * other.size()).as("term by term").isEqualTo(bits > 3);
    }
  }

  @Test
  void aProductOfTooManyTermsIsNotBegun() {
    var large = ring.constant(0);
    IntStream.range(0, 4500).forEach(i -> large.add(ring.power(X, i)));
    assertThatThrownBy(() -> ring.times(large, large)).isInstanceOf(LimitExceededException.class);
  }

  @Test
  void aDividedDifferenceUndoesTheProduct() {
    for (int trial = 0; trial < 100; trial++) {
      int w = trial % 2 == 0 ? label(1) : Polynomials.ONE;
      var quotient = some(trial % 7, 5);
      var product = ring.power(label(0), 1).subtract(ring.power(w, 1)).multiply(quotient);
      assertThat((Object) ring.overDifference(product, label(0), w)).isEqualTo(quotient);
    }
  }

  @Test
  void aDividedDifferenceWithARemainderIsRefused() {
    for (int w : new int[] {label(1), Polynomials.ONE}) {
      assertThatThrownBy(() -> ring.overDifference(read("u1^2 - u2"), label(0), w))
          .hasMessage("a divided difference is not exact");
    }
  }

  @Test
  void substitutionsChangeThePoint() {
    for (int trial = 0; trial < 50; trial++) {
      var polynomial = some(8, 5);
      int[] point = point();
      int[] moved = point.clone();
      moved[label(0)] = point[label(1)];
      assertThat(value(Polynomials.renamed(polynomial, label(0), label(1)), point))
          .isEqualTo(value(polynomial, moved));
      moved[label(0)] = 1;
      assertThat(value(Polynomials.renamed(polynomial, label(0), Polynomials.ONE), point))
          .isEqualTo(value(polynomial, moved));
      moved[label(0)] = 0;
      moved[label(1)] = 0;
      assertThat(value(ring.withoutLabels(polynomial), point)).isEqualTo(value(polynomial, moved));
    }
  }

  @Test
  void termsArePickedByTheirPower() {
    var polynomial = read("1 + 2*x*u1 - x*A + 3*x^2 + x^3");
    assertThat((Object) Polynomials.coefficient(polynomial, X, 1)).isEqualTo(read("2*u1 - A"));
    assertThat((Object) Polynomials.truncated(polynomial, X, 2))
        .isEqualTo(read("1 + 2*x*u1 - x*A"));
  }
}
