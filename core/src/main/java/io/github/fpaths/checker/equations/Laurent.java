package io.github.fpaths.checker.equations;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A polynomial in which the marks may have negative exponents. Rings can add such terms but not
 * multiply them, so it is kept as a polynomial over a monomial.
 */
record Laurent(MultivariatePolynomial<BigInteger> top, MultivariatePolynomial<BigInteger> bottom) {
  /** From a sum of such terms. */
  static Laurent of(MultivariatePolynomial<BigInteger> sum) {
    int[] lift = new int[sum.nVariables];
    sum.forEach(term -> Arrays.setAll(lift, i -> Math.max(lift[i], -term.exponents[i])));
    Monomial<BigInteger> bottom = new Monomial<>(lift, BigInteger.ONE);
    return new Laurent(sum.clone().multiply(bottom), sum.create(bottom));
  }

  /** The factor of a power of a variable other than a mark. */
  Laurent coefficient(int variable, int exponent) {
    return new Laurent(Polynomials.coefficient(top, variable, exponent), bottom);
  }

  /** The coefficient for each list of the exponents of some variables. No other may occur. */
  Map<List<Integer>, java.math.BigInteger> terms(List<Integer> variables) {
    int[] lift = bottom.lt().exponents;
    Map<List<Integer>, java.math.BigInteger> terms = new LinkedHashMap<>();
    for (Monomial<BigInteger> term : top) {
      terms.put(
          variables.stream().map(i -> term.exponents[i] - lift[i]).toList(),
          new java.math.BigInteger(term.coefficient.toByteArray()));
    }
    return Collections.unmodifiableMap(terms);
  }
}
