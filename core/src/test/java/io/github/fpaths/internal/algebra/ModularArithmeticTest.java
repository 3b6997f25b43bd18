package io.github.fpaths.internal.algebra;

import static io.github.fpaths.internal.algebra.PrimeField.LARGE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.testing.Budgets;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The arithmetic modulo primes beside BigInteger's, and the examples in its comments. */
class ModularArithmeticTest {
  private static final List<BigInteger> CATALAN = numbers(1, 1, 2, 5, 14, 42, 132, 429, 1430, 4862);

  private final Random random = new Random(1);

  static List<PrimeField> fields() {
    return List.of(
        PrimeField.modulo(3), PrimeField.FIRST, PrimeField.modulo(Integer.MAX_VALUE), LARGE);
  }

  private static List<BigInteger> numbers(long... values) {
    return Arrays.stream(values).mapToObj(BigInteger::valueOf).toList();
  }

  private static long[] lifted(ModularSeries series) {
    return Arrays.stream(series.coefficients(series.order(), series.end() - series.order()))
        .map(LARGE::lift)
        .toArray();
  }

  @ParameterizedTest
  @MethodSource("fields")
  void residuesAgreeWithIntegers(PrimeField field) {
    BigInteger prime = BigInteger.valueOf(field.prime);
    assertThat(prime.isProbablePrime(50)).isTrue();
    long[] values =
        LongStream.concat(LongStream.of(0, 1, field.prime - 1), random.longs(25, 0, field.prime))
            .toArray();
    for (long a : values) {
      BigInteger x = BigInteger.valueOf(a);
      for (long b : values) {
        BigInteger y = BigInteger.valueOf(b);
        assertThat(
                numbers(
                    field.add(a, b), field.subtract(a, b), field.multiply(a, b), field.power(a, b)))
            .containsExactly(
                x.add(y).mod(prime),
                x.subtract(y).mod(prime),
                x.multiply(y).mod(prime),
                x.modPow(y, prime));
      }
      if (a != 0) {
        assertThat(field.reciprocal(a)).isEqualTo(x.modInverse(prime).longValue());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  void seriesAgreeWithPolynomials(PrimeField field) {
    for (int length = 1; length < 20; length++) {
      long[] a = random.longs(length, 0, field.prime).toArray();
      long[] b = random.longs(length, 1, field.prime).toArray();
      Polynomial exact = Polynomial.of(a).times(Polynomial.of(b));
      ModularSeries product = ModularSeries.of(field, a).times(ModularSeries.of(field, b));
      assertThat(product.coefficients(0, length))
          .containsExactly(ModularSeries.of(field, exact.coefficients()).coefficients(0, length));
      assertThat(product.over(ModularSeries.of(field, b)).coefficients(0, length))
          .containsExactly(a);
    }
  }

  @Test
  void aSeriesKeepsWhatItsOperandsDetermine() {
    ModularSeries series = ModularSeries.of(LARGE, 0, 1, 1, 0);
    ModularSeries square = series.times(series);
    assertThat(square.order()).isEqualTo(2);
    assertThat(lifted(square)).containsExactly(1, 2, 1);
    assertThat(series.over(square).order()).isEqualTo(-1);
    assertThat(lifted(series.over(square))).containsExactly(1, -1, 1);
    assertThat(lifted(series.minus(square))).containsExactly(1, 0, -2);
  }

  @Test
  void bothWaysContinueARootAlike() {
    int end = 25;
    ModularSeries square = ModularSeries.of(LARGE, numbers(1, -4)).withEnd(end);
    ModularSeries modular =
        ModularSeries.of(LARGE, numbers(1, -2))
            .continued(a -> a.times(a).minus(square), a -> a.plus(a), end);
    MultiPolynomial equation =
        MultiPolynomial.ofRows(List.of(numbers(-1, 4), numbers(), numbers(1)));
    assertThat(numbers(lifted(modular)))
        .startsWith(numbers(1, -2, -2, -4).toArray(BigInteger[]::new))
        .isEqualTo(AlgebraicSeries.extend(equation, numbers(1), end, Budgets.unlimited()));
  }

  @Test
  void findsTheRelationsOfTheCatalanNumbers() {
    ModularSeries c = ModularSeries.of(LARGE, CATALAN);
    List<ModularSeries> powers = List.of(ModularSeries.one(LARGE, c.end()), c, c.times(c));
    assertThat(HermitePade.smallRelation(powers, 8, Budgets.unlimited()))
        .containsExactlyElementsOf(numbers(1, -1, 0, 0, 0, 1));
    assertThat(HermitePade.smallRelation(powers, 5, Budgets.unlimited())).isNull();
    // Modulo this prime, 2⁻²⁸ is the plausible integer 2³³.
    List<ModularSeries> multiples =
        List.of(
            ModularSeries.of(LARGE, 1L << 28, 0, 0),
            ModularSeries.of(LARGE, -1 + LARGE.prime, 0, 0));
    assertThat(HermitePade.smallRelation(multiples, 2, Budgets.unlimited()))
        .containsExactly(BigInteger.ONE, BigInteger.ONE.shiftLeft(28));
    Ansatz recurrence = Ansatz.ofRecurrence(CATALAN, 0, 1, 1, Budgets.unlimited());
    assertThat(recurrence.relation(recurrence.firstDependent(6)))
        .containsExactlyElementsOf(numbers(-1, -2, -1, 4));
  }

  @Test
  void recoversIntegersFromTheirRatios() {
    BigInteger bound = BigInteger.valueOf(7);
    assertThat(
            RationalReconstruction.fraction(
                BigInteger.valueOf(68), BigInteger.valueOf(101), bound, bound))
        .isEqualTo(Fraction.of(2, 3));
    BigInteger last = BigInteger.TEN.pow(40);
    List<BigInteger> integers = List.of(BigInteger.valueOf(-3).pow(91), BigInteger.ZERO, last);
    assertThat(
            RationalReconstruction.fromPrimes(
                field ->
                    Arrays.stream(field.residues(integers))
                        .map(residue -> field.divide(residue, field.residue(last)))
                        .toArray(),
                Budgets.unlimited()))
        .containsExactlyElementsOf(integers);
    long[] ratios = {LARGE.divide(LARGE.negate(5), 6), LARGE.divide(7, 4), 1};
    assertThat(RationalReconstruction.fromLargePrime(ratios))
        .containsExactlyElementsOf(numbers(-10, 21, 12));
  }
}
