package io.github.fpaths.formulas.internal.lagrange;

import io.github.fpaths.internal.algebra.Fraction;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A rational function as a product.
 *
 * @param monomial the exponent of each variable
 * @param powers the exponent of each other factor, whose lowest term is positive
 */
record Factors(Fraction constant, List<Integer> monomial, Map<MultiPolynomial, Integer> powers) {
  /** Whether any whole power of it is a power series with whole coefficients. */
  static boolean isUnit(MultiPolynomial polynomial) {
    return polynomial.constantTerm().abs().equals(BigInteger.ONE);
  }

  /** The two have no common factor. */
  Factors over(Factors other) {
    Map<MultiPolynomial, Integer> all = new LinkedHashMap<>(powers);
    other.powers.forEach((factor, exponent) -> all.put(factor, -exponent));
    return new Factors(
        constant.over(other.constant),
        IntStream.range(0, monomial.size())
            .mapToObj(v -> monomial.get(v) - other.monomial.get(v))
            .toList(),
        all);
  }

  /** Whether it is a power series, but for negative powers of x and of the marks. */
  boolean isSeries() {
    return constant.isInteger()
        && monomial.get(Inversion.Y) >= 0
        && monomial.get(Inversion.OTHER_Y) >= 0
        && powers.entrySet().stream().allMatch(one -> one.getValue() > 0 || isUnit(one.getKey()));
  }
}
