package io.github.fpaths.checker.equations;

import static io.github.fpaths.checker.equations.NaiveSeries.END;
import static io.github.fpaths.checker.equations.Polynomials.X;
import static io.github.fpaths.checker.equations.Polynomials.generator;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import io.github.fpaths.checker.certificate.Certificate.Root;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.testing.Budgets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Which roots are accepted, and what is then known of their series. */
class GeneratorsTest {
  private static final String AMBIGUOUS = "generator 1: its terms do not single out one root";
  private static final String NO_ROOT = "generator 1: no root begins with its terms";

  private final Polynomials ring = new Polynomials(2, Budgets.unlimited());
  private final Random random = new Random(1);

  private static Root root(String polynomial, int... terms) {
    return new Root(polynomial, Arrays.stream(terms).mapToObj(Integer::toString).toList());
  }

  private Generators field(Root... roots) {
    return new Generators(ring, List.of(roots));
  }

  private MultivariatePolynomial<BigInteger> read(String text) {
    return ring.parse(text, any -> true);
  }

  /** Products of three known roots, whose terms are 0 or 1 so that they often begin alike. */
  @Test
  void termsAreAcceptedOnlyIfJustOneRootBeginsWithThem() {
    int accepted = 0;
    for (int trial = 0; trial < 600; trial++) {
      int[] start = random.ints(random.nextInt(5), 0, 2).toArray();
      var product = ring.constant(1);
      int matches = 0;
      // The orders to which the other roots agree with the start add up to that of the derivative.
      int agreement = 0;
      for (int i = 0; i < 3; i++) {
        int[] terms = random.ints(4, 0, 2).toArray();
        var factor = ring.power(generator(0), 1);
        for (int n = 0; n < terms.length; n++) {
          factor.subtract(ring.power(X, n).multiply(terms[n]));
        }
        product.multiply(factor);
        int differs = Arrays.mismatch(start, Arrays.copyOf(terms, start.length));
        matches += differs < 0 ? 1 : 0;
        agreement += Math.max(0, differs);
      }
      Root root = root(PolynomialText.write(product), start);
      if (matches == 1 && agreement < start.length) {
        assertThat(field(root).size()).isEqualTo(1);
        accepted++;
      } else {
        assertThatThrownBy(() -> field(root), root.toString()).isInstanceOf(Refusal.class);
      }
    }
    assertThat(accepted).isGreaterThan(50);
  }

  @Test
  void theTermsMustGoBeyondTheOrderOfTheDerivative() {
    // The roots are ±x·sqrt(1 + 4x), at which the derivative has the order 1.
    String polynomial = "t1^2 - x^2 - 4*x^3";
    assertThatThrownBy(() -> field(root(polynomial))).hasMessage(AMBIGUOUS);
    assertThatThrownBy(() -> field(root(polynomial, 0))).hasMessage(AMBIGUOUS);
    assertThat(field(root(polynomial, 0, 1)).order(read("t1 + x"), 2)).isEqualTo(1);
    assertThat(field(root(polynomial, 0, -1)).order(read("t1 + x"), 2)).isEqualTo(2);
  }

  @Test
  void thePolynomialMustVanishBeyondTheTermsByThatOrder() {
    // With a wrong last term it vanishes to the order m + e − 1 = 3, which is as far as the terms.
    assertThat(field(root("t1^2 - x^2 - 4*x^3", 0, 1, 2)).size()).isEqualTo(1);
    assertThatThrownBy(() -> field(root("t1^2 - x^2 - 4*x^3", 0, 1, 3))).hasMessage(NO_ROOT);
    assertThatThrownBy(() -> field(root("t1^2 - t1 + x", 0, 1, 1, 3))).hasMessage(NO_ROOT);
  }

  @Test
  void rootsThatAreDoubleOrNoPowerSeriesAreRefused() {
    assertThatThrownBy(() -> field(root("t1^2 - 2*t1*x + x^2", 0, 1, 0, 0))).hasMessage(AMBIGUOUS);
    assertThatThrownBy(() -> field(root("t1^2 - x^9", 0, 0, 0, 0))).hasMessage(AMBIGUOUS);
    assertThatThrownBy(() -> field(root("1", 0))).hasMessage(AMBIGUOUS);
  }

  @Test
  void aPolynomialMustBeMonic() {
    for (String polynomial : List.of("2*t1 - 2", "1 - t1", "t1 + x*t1 - 1", "x*t1^2 - t1 + 1")) {
      assertThatThrownBy(() -> field(root(polynomial, 1)), polynomial)
          .hasMessage("generator 1 is not monic");
    }
  }

  @Test
  void aGeneratorMayNameOnlyXAndThoseBeforeIt() {
    for (String name : List.of("t2", "A", "u1")) {
      assertThatThrownBy(() -> field(root("t1 - x*" + name, 0)))
          .hasMessage("a polynomial has " + name + " where it may not");
    }
    assertThatThrownBy(() -> field(new Root("t1 - x", List.of("x"))))
        .hasMessage("generator 1: a polynomial has x where it may not");
  }

  @Test
  void theNumbersOfGeneratorsAndOfTermsAreLimited() {
    Root[] roots = IntStream.rangeClosed(1, 7).mapToObj(i -> root("t" + i, 0)).toArray(Root[]::new);
    assertThat(field(Arrays.copyOf(roots, 6)).size()).isEqualTo(6);
    assertThatThrownBy(() -> field(roots)).hasMessage("there are too many generators");
    assertThat(field(root("t1", new int[1000])).size()).isEqualTo(1);
    assertThatThrownBy(() -> field(root("t1", new int[1001])))
        .hasMessage("generator 1: it has too many terms");
  }

  @Test
  void noOrderIsClaimedBeyondTheKnownTerms() {
    Generators field = field(root("t1^2 - t1 + x", 0, 1, 1));
    assertThat(field.order(read("t1 - x"), 10)).isEqualTo(2);
    assertThat(field.order(read("x^7"), 10)).isEqualTo(7);
    assertThat(field.order(read("t1 - x - x^2"), 3)).isEqualTo(3);
    assertThatThrownBy(() -> field.order(read("t1 - x - x^2"), 4))
        .hasMessage("the generators have too few terms");
  }

  @Test
  void aGeneratorMayStandOnAnother() {
    // t2 is t1 at t1, which is x + 2x² + 6x³ + ….
    Root second = root("t2^2 - t2 + t1", 0, 1, 2, 6);
    Generators field = field(NaiveSeries.CATALAN, second);
    assertThat(field.order(read("t2 - t1 - x^2"), 4)).isEqualTo(3);
    assertThat((Object) field.reduce(read("t2^4 - 2*t2^3 + t2^2"))).isEqualTo(read("t1 - x"));
    assertThatThrownBy(() -> field(root("t1^2 - t1 + x", 0, 1, 1), second))
        .hasMessage("generator 2: the generators have too few terms");
  }

  @Test
  void reducingKeepsTheSeriesAndItsOrder() {
    Generators field = NaiveSeries.field();
    for (int trial = 0; trial < 100; trial++) {
      var polynomial = ring.constant(0);
      for (int i = 0; i < 4; i++) {
        polynomial.add(
            ring.monomial(random.nextInt(3), List.of())
                .multiply(ring.power(generator(0), random.nextInt(5)))
                .multiply(random.nextInt(3) - 1));
      }
      NaiveSeries series = NaiveSeries.of(polynomial);
      var reduced = field.reduce(polynomial);
      assertThat(reduced.degree(generator(0))).isLessThan(2);
      assertThat(NaiveSeries.of(reduced)).isEqualTo(series);
      assertThat(field.order(polynomial, END))
          .isEqualTo(series.terms().keySet().stream().mapToInt(p -> p.x()).min().orElse(END));
    }
  }
}
