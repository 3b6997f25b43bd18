package io.github.fpaths.checker.equations;

import static io.github.fpaths.checker.equations.Polynomials.A;
import static io.github.fpaths.checker.equations.Polynomials.X;
import static org.assertj.core.api.Assertions.assertThat;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import io.github.fpaths.testing.Budgets;
import io.github.fpaths.testing.SwinnertonDyer;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IrreducibilityTest {
  private final Polynomials ring = new Polynomials(0, 2, Budgets.unlimited());

  private boolean isProved(MultivariatePolynomial<BigInteger> polynomial) {
    return Irreducibility.isProved(
        Laurent.of(polynomial).terms(ring.withMarks(A, X)), Budgets.unlimited());
  }

  private MultivariatePolynomial<BigInteger> parse(String text) {
    return ring.parse(text, variable -> true);
  }

  @ParameterizedTest
  @CsvSource({
    "A - 1, true",
    "A^2 - x, true",
    "x*A^2 - A + 1, true",
    "A^2 - x^2, false",
    "x*A - x, false",
    "A^2 - 2*A + 1, false",
    // The minimal polynomial of √(1+x) + √(1−x) has no irreducible image in A modulo any prime.
    "A^4 - 4*A^2 + 4*x^2, true",
    // The factor 32749x + 1 is a constant modulo the first prime.
    "32749*x*A + A + 32749*x + 1, false",
    "m1*x*A^2 - A + m2, true",
    // It has factors where m1 is 1.
    "A^2 - 2*A + 1 - x^2 - x*m1 + x, true",
    "A^2 - m1^2*x^2, false",
    "m1*A - m1*x, false",
    "m1*A - m2*A - m1*x + m2*x, false",
    "A + m2*x*A - 1 - m2*x, false",
    "32749*m1*A + A + 32749*m1 + 1, false"
  })
  void knowsSmallCases(String polynomial, boolean irreducible) {
    assertThat(isProved(parse(polynomial))).isEqualTo(irreducible);
  }

  /** With the constant 0 and the term A, it has a simple root at the origin. */
  private MultivariatePolynomial<BigInteger> random(Random random, int inA, int inX) {
    MultivariatePolynomial<BigInteger> sum = parse(inA > 0 ? "A" : "1");
    for (int i = 0; i <= inA; i++) {
      for (int j = i < 2 ? 1 : 0; j <= inX; j++) {
        long factor = random.nextInt(3) == 0 ? random.nextInt(7) - 3 : 0;
        sum.add(ring.power(A, i).multiply(ring.power(X, j)).multiply(factor));
      }
    }
    return sum;
  }

  @Tag("slow")
  @Test
  void agreesWithFactoring() {
    Random random = new Random(1);
    int irreducible = 0;
    for (int round = 0; round < 200; round++) {
      var polynomial = random(random, 1 + random.nextInt(4), random.nextInt(5));
      if (round % 2 == 0) {
        polynomial.multiply(random(random, random.nextInt(3), random.nextInt(4)));
      }
      boolean expected =
          !polynomial.isMonomial()
              ? MultivariateFactorization.Factor(polynomial.clone()).sumExponents() == 1
              : polynomial.degree() == 1;
      assertThat(isProved(polynomial)).as(PolynomialText.write(polynomial)).isEqualTo(expected);
      irreducible += expected ? 1 : 0;
    }
    assertThat(irreducible).isBetween(40, 160);
  }

  @Test
  void refusesFactorsThatAreHardToFind() {
    var inX = ring.constant(0);
    var inBoth = ring.constant(0);
    List<java.math.BigInteger> hard = SwinnertonDyer.of(7);
    for (int i = 0; i < hard.size(); i++) {
      inX.add(ring.power(X, i).multiply(new BigInteger(hard.get(i))));
    }
    inBoth.add(inX).add(parse("A^2 + A"));
    assertThat(isProved(inBoth)).isTrue();
    assertThat(isProved(parse("x*A^2 - A + 1").multiply(inX))).isFalse();
    assertThat(isProved(parse("x*A^2 - A + 1").multiply(inBoth))).isFalse();
  }
}
