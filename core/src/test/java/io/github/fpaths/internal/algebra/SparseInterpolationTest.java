package io.github.fpaths.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.testing.Budgets;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparseInterpolationTest {
  private static long value(MultiPolynomial polynomial, PrimeField field, List<Long> point) {
    BigInteger sum = BigInteger.ZERO;
    for (var term : polynomial.terms().entrySet()) {
      BigInteger product = term.getValue();
      for (int i = 0; i < point.size(); i++) {
        product = product.multiply(BigInteger.valueOf(point.get(i)).pow(term.getKey().get(i)));
      }
      sum = sum.add(product);
    }
    return field.residue(sum);
  }

  /** One polynomial is 1, so they are coprime; and one is 0. */
  @ParameterizedTest
  @CsvSource({"0, 70", "1, 3", "2, 70", "3, 3", "3, 25", "4, 20"})
  void recoversPolynomialsFromTheirRatios(int variables, int bits) {
    Random random = new Random(variables);
    List<MultiPolynomial> given = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Map<List<Integer>, BigInteger> terms = new HashMap<>();
      for (int term = 0; term < 2 + 3 * i; term++) {
        terms.put(
            random.ints(variables, 0, 5).boxed().toList(),
            new BigInteger(bits, random).add(BigInteger.ONE));
      }
      given.add(MultiPolynomial.of(variables, terms).times(BigInteger.valueOf(i == 1 ? -1 : 1)));
    }
    given.addAll(List.of(MultiPolynomial.zero(variables), MultiPolynomial.one(variables)));
    assertThat(
            SparseInterpolation.polynomials(
                bits < 70 && variables % 2 == 0 ? PrimeField.LARGE : PrimeField.FIRST,
                variables,
                (field, point) -> {
                  long first = value(given.get(0), field, point);
                  return given.stream()
                      .mapToLong(one -> field.divide(value(one, field, point), first))
                      .toArray();
                },
                Budgets.unlimited()))
        .isEqualTo(given);
  }
}
