package io.github.fpaths.internal.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateSquareFreeFactorization;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial in one variable with rational coefficients. Immutable.
 *
 * <p>It is kept as integers over their least common denominator, so one with whole coefficients
 * pays for no gcd. Only such a one has {@link #get}, {@link #coefficients} and {@link #at(long)}.
 */
public final class Polynomial {
  public static final Polynomial ZERO = of();
  public static final Polynomial ONE = of(1);
  public static final Polynomial X = of(0, 1);

  /** The constant comes first, and the last is not 0. */
  private final List<BigInteger> numerators;

  private final BigInteger denominator;

  /** Every factor that the denominator shares with all the numerators divides the candidate. */
  private Polynomial(List<BigInteger> numerators, BigInteger denominator, BigInteger candidate) {
    int length = numerators.size();
    while (length > 0 && numerators.get(length - 1).signum() == 0) {
      length--;
    }
    BigInteger common = candidate;
    for (int i = length - 1; i >= 0 && !common.equals(BigInteger.ONE); i--) {
      common = Fraction.gcd(numerators.get(i), common);
    }
    BigInteger[] reduced = numerators.subList(0, length).toArray(new BigInteger[0]);
    for (int i = 0; i < length && !common.equals(BigInteger.ONE); i++) {
      reduced[i] = reduced[i].divide(common);
    }
    this.numerators = List.of(reduced);
    this.denominator = denominator.divide(common);
  }

  /** The constant comes first. */
  public static Polynomial of(List<BigInteger> coefficients) {
    return new Polynomial(coefficients, BigInteger.ONE, BigInteger.ONE);
  }

  public static Polynomial of(long... coefficients) {
    return of(Arrays.stream(coefficients).mapToObj(BigInteger::valueOf).toList());
  }

  public static Polynomial of(Fraction constant) {
    return new Polynomial(List.of(constant.numerator()), constant.denominator(), BigInteger.ONE);
  }

  public static Polynomial ofFractions(List<Fraction> coefficients) {
    BigInteger common =
        coefficients.stream().map(Fraction::denominator).reduce(BigInteger.ONE, Polynomial::lcm);
    return new Polynomial(
        coefficients.stream()
            .map(c -> c.numerator().multiply(common.divide(c.denominator())))
            .toList(),
        common,
        BigInteger.ONE);
  }

  /** From the lists of coefficients in a public signature. */
  public static List<Polynomial> ofLists(List<List<BigInteger>> lists) {
    return lists.stream().map(Polynomial::of).toList();
  }

  /** As lists of coefficients, for a public signature. */
  public static List<List<BigInteger>> toLists(List<Polynomial> polynomials) {
    return polynomials.stream().map(Polynomial::coefficients).toList();
  }

  private static Polynomial build(int length, IntFunction<BigInteger> top, BigInteger bottom) {
    return build(length, top, bottom, bottom);
  }

  private static Polynomial build(
      int length, IntFunction<BigInteger> top, BigInteger bottom, BigInteger candidate) {
    BigInteger[] numerators = new BigInteger[Math.max(0, length)];
    Arrays.setAll(numerators, top);
    return new Polynomial(Arrays.asList(numerators), bottom, candidate);
  }

  private static BigInteger lcm(BigInteger one, BigInteger other) {
    return one.divide(Fraction.gcd(one, other)).multiply(other);
  }

  /** That of 0 is −1. */
  public int degree() {
    return numerators.size() - 1;
  }

  public boolean isZero() {
    return numerators.isEmpty();
  }

  /** The least power that it has, or 0 if it is 0. */
  public int valuation() {
    int power = 0;
    while (power < degree() && numerators.get(power).signum() == 0) {
      power++;
    }
    return power;
  }

  /** The least common denominator of the coefficients. */
  public BigInteger denominator() {
    return denominator;
  }

  /** Whether no coefficient has more bits in its numerator or its denominator. */
  public boolean fitsIn(int bits) {
    return IntStream.rangeClosed(0, degree())
        .filter(i -> Math.max(numerators.get(i).bitLength(), denominator.bitLength()) > bits)
        .mapToObj(this::coefficient)
        .allMatch(c -> Math.max(c.numerator().bitLength(), c.denominator().bitLength()) <= bits);
  }

  private BigInteger numerator(int power) {
    return power < 0 || power > degree() ? BigInteger.ZERO : numerators.get(power);
  }

  /** Of any power. */
  public Fraction coefficient(int power) {
    return new Fraction(numerator(power), denominator);
  }

  public Fraction leading() {
    return coefficient(degree());
  }

  private Polynomial whole() {
    if (!denominator.equals(BigInteger.ONE)) {
      throw new ArithmeticException("the coefficients are not whole: " + this);
    }
    return this;
  }

  /** The whole coefficient of any power. */
  public BigInteger get(int power) {
    return whole().numerator(power);
  }

  /** The whole coefficients, from the constant up to the last that is not 0. */
  public List<BigInteger> coefficients() {
    return whole().numerators;
  }

  public BigInteger at(long point) {
    BigInteger at = BigInteger.valueOf(point);
    BigInteger value = BigInteger.ZERO;
    for (int i = whole().degree(); i >= 0; i--) {
      value = value.multiply(at).add(numerators.get(i));
    }
    return value;
  }

  public Fraction at(Fraction point) {
    BigInteger value = numerator(degree());
    BigInteger scale = BigInteger.ONE;
    for (int i = degree() - 1; i >= 0; i--) {
      scale = scale.multiply(point.denominator());
      value = value.multiply(point.numerator()).add(numerators.get(i).multiply(scale));
    }
    return new Fraction(value, scale.multiply(denominator));
  }

  /** The composition. */
  public Polynomial at(Polynomial inner) {
    Polynomial value = ZERO;
    for (int i = degree(); i >= 0; i--) {
      value = value.times(inner).plus(of(coefficient(i)));
    }
    return value;
  }

  public Polynomial negated() {
    return times(Fraction.of(-1));
  }

  public Polynomial plus(Polynomial other) {
    BigInteger common = Fraction.gcd(denominator, other.denominator);
    BigInteger left = other.denominator.divide(common);
    BigInteger right = denominator.divide(common);
    return build(
        Math.max(degree(), other.degree()) + 1,
        i -> numerator(i).multiply(left).add(other.numerator(i).multiply(right)),
        denominator.multiply(left),
        common);
  }

  public Polynomial minus(Polynomial other) {
    return plus(other.negated());
  }

  public Polynomial times(Fraction factor) {
    Polynomial divided = new Polynomial(numerators, factor.denominator(), factor.denominator());
    Fraction rest = new Fraction(factor.numerator(), denominator);
    return build(
        degree() + 1,
        i -> divided.numerators.get(i).multiply(rest.numerator()),
        divided.denominator.multiply(rest.denominator()),
        BigInteger.ONE);
  }

  /** By the school method, in as many steps as there are pairs of terms. */
  public Polynomial times(Polynomial other) {
    return build(
        degree() + other.degree() + 1,
        power -> {
          BigInteger sum = BigInteger.ZERO;
          for (int i = Math.max(0, power - other.degree()); i <= Math.min(power, degree()); i++) {
            sum = sum.add(numerators.get(i).multiply(other.numerators.get(power - i)));
          }
          return sum;
        },
        denominator.multiply(other.denominator));
  }

  /** Times the variable to a power. Terms that get a negative power are dropped. */
  public Polynomial shifted(int power) {
    return build(
        degree() + 1 + power,
        i -> numerator(i - power),
        denominator,
        power < 0 ? denominator : BigInteger.ONE);
  }

  /** The terms up to a degree. */
  public Polynomial truncated(int degree) {
    return build(Math.min(degree, degree()) + 1, numerators::get, denominator);
  }

  /** The coefficients in reverse order. Its roots are the reciprocals of those other than 0. */
  public Polynomial reversed() {
    return build(degree() + 1, i -> numerators.get(degree() - i), denominator);
  }

  public Polynomial derivative() {
    return build(
        degree(), i -> numerators.get(i + 1).multiply(BigInteger.valueOf(i + 1L)), denominator);
  }

  /** Times its denominator. */
  public Polynomial cleared() {
    return of(numerators);
  }

  public Polynomial monic() {
    return times(leading().reciprocal());
  }

  /** The multiple with coprime whole coefficients, of which the last is positive. */
  public Polynomial primitive() {
    return isZero() ? this : monic().cleared();
  }

  /** The quotient, without the remainder. */
  public Polynomial over(Polynomial divisor) {
    int length = Math.max(0, degree() - divisor.degree() + 1);
    Fraction[] quotient = new Fraction[length];
    for (int at = length - 1; at >= 0; at--) {
      Fraction rest = coefficient(at + divisor.degree());
      for (int i = 1; i <= divisor.degree() && at + i < length; i++) {
        rest = rest.minus(quotient[at + i].times(divisor.coefficient(divisor.degree() - i)));
      }
      quotient[at] = rest.over(divisor.leading());
    }
    return ofFractions(Arrays.asList(quotient));
  }

  /** Polynomials with whole coefficients, each divided by their greatest common divisor. */
  public static List<Polynomial> coprime(List<Polynomial> polynomials) {
    Polynomial divisor =
        fromRings(
            polynomials.stream()
                .filter(polynomial -> !polynomial.isZero())
                .map(Polynomial::toRings)
                .reduce(UnivariateGCD::PolynomialGCD)
                .orElseThrow());
    return polynomials.stream().map(polynomial -> polynomial.over(divisor)).toList();
  }

  /**
   * The coprime factors with no repeated root, each primitive, and their exponents. It cannot be
   * interrupted, so the caller bounds the size.
   */
  public Map<Polynomial, Integer> squareFreeParts() {
    var parts = UnivariateSquareFreeFactorization.SquareFreeFactorization(primitive().toRings());
    Map<Polynomial, Integer> exponents = new LinkedHashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      exponents.merge(fromRings(parts.get(i)).primitive(), parts.getExponent(i), Integer::sum);
    }
    return exponents;
  }

  /** Deals a relation out to so many polynomials: first their constants, then their next powers. */
  public static List<Polynomial> dealt(BigInteger[] relation, int count) {
    List<Polynomial> polynomials = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      polynomials.add(
          of(
              IntStream.iterate(i, at -> at < relation.length, at -> at + count)
                  .mapToObj(at -> relation[at])
                  .toList()));
    }
    while (polynomials.get(polynomials.size() - 1).isZero()) {
      polynomials.remove(polynomials.size() - 1);
    }
    return polynomials;
  }

  UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> toRings() {
    return UnivariatePolynomial.create(
        Rings.Z,
        IntStream.rangeClosed(0, degree() + 1)
            .mapToObj(i -> new cc.redberry.rings.bigint.BigInteger(get(i)))
            .toArray(cc.redberry.rings.bigint.BigInteger[]::new));
  }

  static Polynomial fromRings(
      UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial) {
    return of(polynomial.stream().map(c -> new BigInteger(c.toByteArray())).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that
        && numerators.equals(that.numerators)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerators.hashCode() + denominator.hashCode();
  }

  /** The coefficients, for a message of failure. */
  @Override
  public String toString() {
    return numerators + (denominator.equals(BigInteger.ONE) ? "" : "/" + denominator);
  }
}
