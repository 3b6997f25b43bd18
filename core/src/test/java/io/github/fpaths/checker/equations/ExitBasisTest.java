package io.github.fpaths.checker.equations;

import static io.github.fpaths.checker.equations.NaiveSeries.term;
import static io.github.fpaths.checker.equations.Polynomials.label;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.checker.certificate.Certificate.Basis;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExitBasisTest {
  private static final List<String> POLES = List.of("1 - u1", "1 + x - t1*u1");

  private final Generators field = NaiveSeries.field();

  private Fraction fraction(String top, String... bottom) {
    return new Fraction(
        field,
        field.ring.parse(top, any -> true),
        Stream.of(bottom).map(factor -> field.ring.parse(factor, any -> true)).toList());
  }

  @Test
  void itHasEveryProductOfOneSeriesForEachLabel() {
    var basis =
        new ExitBasis(field, List.of(new Basis(List.of("1 - x*u1"), 2), new Basis(List.of(), 2)));
    NaiveSeries bottom = NaiveSeries.ONE.minus(term(1, 1, 1, 0));
    assertThat(basis.series.stream().map(one -> NaiveSeries.of(one)).toList())
        .containsExactly(
            term(1, 0, 0, 0).over(bottom),
            term(1, 0, 0, 1).over(bottom),
            term(1, 0, 1, 0).over(bottom),
            term(1, 0, 1, 1).over(bottom));
  }

  /** The denominators are the basis's own, some of them, or their product multiplied out. */
  @Test
  void theCoefficientsGiveTheSeriesBack() {
    var basis = new ExitBasis(field, List.of(new Basis(POLES, 3)));
    for (Fraction after :
        List.of(
            fraction("u1 + x*u2^2", "1 - u2", "1 + x - t1*u2", "1 - x*u1"),
            fraction("t1 + u1*u2", "1 - u2"),
            fraction("1 + u2", "1 + x - t1*u2 - u2 - x*u2 + t1*u2^2"))) {
      List<Fraction> factors = basis.coefficients(after, 1);
      NaiveSeries sum = NaiveSeries.ZERO;
      for (int j = 0; j < 3; j++) {
        NaiveSeries factor = NaiveSeries.of(factors.get(j));
        assertThat(factor.terms().keySet()).allMatch(power -> power.u2() == 0);
        sum = sum.plus(factor.times(NaiveSeries.of(basis.series.get(j).with(label(0), label(1)))));
      }
      assertThat(sum).isEqualTo(NaiveSeries.of(after));
    }
  }

  @Test
  void aSeriesThatIsNoCombinationIsRefused() {
    var basis = new ExitBasis(field, List.of(new Basis(POLES, 3)));
    for (Fraction after :
        List.of(
            fraction("u2^2", "1 - u2"),
            fraction("1", "1 - u2", "1 - u2"),
            fraction("1", "1 - x*u1 - u2"),
            fraction("1 + x^90*u2^90", "1 - u2"))) {
      assertThatThrownBy(() -> basis.coefficients(after, 1))
          .hasMessage("what follows an exit is no combination of its basis");
    }
  }

  @Test
  void aBasisMustBeOfFewPowerSeriesInOneVariable() {
    assertThatThrownBy(() -> new ExitBasis(field, List.of(new Basis(List.of("x - u1"), 1))))
        .hasMessageContaining("has no inverse");
    assertThatThrownBy(() -> new ExitBasis(field, List.of(new Basis(List.of("1 - u2"), 1))))
        .hasMessageContaining("where it may not");
    for (int size : List.of(0, 17, Integer.MAX_VALUE)) {
      Basis one = new Basis(List.of(), size);
      assertThatThrownBy(() -> new ExitBasis(field, List.of(one, one)))
          .hasMessage("its size is out of range");
    }
  }
}
