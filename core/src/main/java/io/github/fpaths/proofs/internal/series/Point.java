package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.checker.equations.Polynomials.X;

import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.PrimeField;
import io.github.fpaths.internal.algebra.SparseInterpolation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where series are looked at: modulo a prime, with a value for each mark, and to so many terms. The
 * marks are the last variables of a polynomial.
 */
record Point(PrimeField field, List<Long> marks, int terms) {
  /** The one at which relations are sought. */
  static Point first(int marks, int terms) {
    return new Point(PrimeField.FIRST, SparseInterpolation.origin(PrimeField.FIRST, marks), terms);
  }

  Point withTerms(int count) {
    return new Point(field, marks, count);
  }

  ModularSeries one() {
    return ModularSeries.one(field, terms);
  }

  long of(Marks exponents) {
    long value = 1;
    for (int i = 0; i < exponents.length(); i++) {
      long power = field.power(marks.get(i), Math.abs(exponents.get(i)));
      value = exponents.get(i) < 0 ? field.divide(value, power) : field.multiply(value, power);
    }
    return value;
  }

  /** A polynomial in x, the marks and generators with these series. */
  ModularSeries series(MultiPolynomial polynomial, List<ModularSeries> generators) {
    int firstMark = polynomial.variables() - marks.size();
    Map<List<Integer>, BigInteger> plain = new HashMap<>();
    polynomial.forEach(
        (exponents, coefficient) -> {
          long value = of(Marks.of(marks.size(), i -> exponents[firstMark + i]));
          plain.merge(
              Arrays.stream(exponents, 0, X + 1).boxed().toList(),
              coefficient.multiply(BigInteger.valueOf(value)),
              BigInteger::add);
        });
    return Field.series(field, MultiPolynomial.of(X + 1, plain), generators, terms);
  }
}
