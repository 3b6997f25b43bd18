package io.github.fpaths.formulas.internal.lagrange;

import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.numbers.Undecided;
import java.math.BigInteger;
import java.util.stream.IntStream;

/**
 * A quotient of polynomials in lowest terms, with a positive lowest term below. One that would have
 * many terms is {@link Undecided}, so every operation is short.
 */
record RationalFunction(MultiPolynomial top, MultiPolynomial bottom) {
  private static final int MAX_TERMS = 300;
  private static final int MAX_DEGREE = 2_000;
  private static final int MAX_BITS = 2_000;

  RationalFunction {
    if (bottom.isZero()) {
      throw new Undecided("a quotient by 0");
    }
    MultiPolynomial common = small(top).gcd(small(bottom));
    if (common.trailingCoefficient().signum() != bottom.trailingCoefficient().signum()) {
      common = common.negate();
    }
    top = top.divideExact(common);
    bottom = bottom.divideExact(common);
  }

  private static MultiPolynomial small(MultiPolynomial polynomial) {
    if (polynomial.size() > MAX_TERMS
        || IntStream.range(0, polynomial.variables())
            .anyMatch(v -> polynomial.degree(v) > MAX_DEGREE)
        || polynomial.terms().values().stream().anyMatch(c -> c.bitLength() > MAX_BITS)) {
      throw new Undecided("a formula from a long equation");
    }
    return polynomial;
  }

  static RationalFunction of(MultiPolynomial polynomial) {
    return new RationalFunction(polynomial, MultiPolynomial.one(polynomial.variables()));
  }

  RationalFunction constant(BigInteger value) {
    return of(MultiPolynomial.one(top.variables()).times(value));
  }

  RationalFunction one() {
    return constant(BigInteger.ONE);
  }

  RationalFunction variable(int variable) {
    return of(MultiPolynomial.one(top.variables()).shifted(variable, 1));
  }

  boolean isZero() {
    return top.isZero();
  }

  boolean has(int variable) {
    return top.degree(variable) + bottom.degree(variable) > 0;
  }

  RationalFunction plus(RationalFunction other) {
    return new RationalFunction(
        top.times(other.bottom).plus(other.top.times(bottom)), bottom.times(other.bottom));
  }

  RationalFunction minus(RationalFunction other) {
    return plus(new RationalFunction(other.top.negate(), other.bottom));
  }

  RationalFunction times(RationalFunction other) {
    return new RationalFunction(top.times(other.top), bottom.times(other.bottom));
  }

  RationalFunction over(RationalFunction other) {
    return new RationalFunction(top.times(other.bottom), bottom.times(other.top));
  }

  /** 1/(1 − this). */
  RationalFunction sequence() {
    return new RationalFunction(bottom, bottom.minus(top));
  }

  RationalFunction power(int exponent) {
    if (exponent <= 0) {
      return exponent == 0 ? one() : one().over(power(-exponent));
    }
    RationalFunction half = power(exponent / 2);
    return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
  }

  RationalFunction derivative(int variable) {
    return new RationalFunction(
        top.derivative(variable).times(bottom).minus(top.times(bottom.derivative(variable))),
        bottom.times(bottom));
  }

  RationalFunction atZero(int variable) {
    return new RationalFunction(top.coefficient(variable, 0), bottom.coefficient(variable, 0));
  }

  /** With a value for a variable, which may itself occur in that. */
  RationalFunction at(int variable, RationalFunction value) {
    int degree = Math.max(top.degree(variable), bottom.degree(variable));
    return new RationalFunction(
        value.cleared(top, variable, degree), value.cleared(bottom, variable, degree));
  }

  /** A polynomial at this, times a power of the denominator. */
  private MultiPolynomial cleared(MultiPolynomial outer, int variable, int degree) {
    MultiPolynomial sum = outer.coefficient(variable, degree);
    MultiPolynomial scale = MultiPolynomial.one(outer.variables());
    for (int power = degree - 1; power >= 0; power--) {
      scale = small(scale.times(bottom));
      sum = small(sum.times(top).plus(outer.coefficient(variable, power).times(scale)));
    }
    return sum;
  }

  /** In its first variables. No other may occur. */
  RationalFunction restricted(int variables) {
    int[] kept = IntStream.range(0, variables).toArray();
    return new RationalFunction(top.restricted(kept), bottom.restricted(kept));
  }
}
