package io.github.fpaths.formulas.internal.closedforms;

import static io.github.fpaths.internal.output.typeset.Nodes.negated;
import static io.github.fpaths.internal.output.typeset.Nodes.number;
import static io.github.fpaths.internal.output.typeset.Nodes.power;
import static io.github.fpaths.internal.output.typeset.Nodes.sum;
import static io.github.fpaths.internal.output.typeset.Nodes.times;

import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes polynomials whose variables are A, x and some marks, in that order. They are collected by
 * powers of A and then of x, as in t*x*A^2 - (1 - (1 - t)*x)*A + 1.
 */
public final class Collected {
  public static final int A = 0;
  public static final int X = 1;

  /** Writing has no budget, and the factors of a longer polynomial help no reader. */
  private static final int MAX_FACTORED = 600;

  private final List<Node> names;

  public Collected(List<String> marks) {
    names = Stream.concat(Stream.of("A", "x"), marks.stream()).<Node>map(Nodes::name).toList();
  }

  /** Such as A(x, t, u). */
  public Node function() {
    return Nodes.call("A", names.subList(X, names.size()).toArray(Node[]::new));
  }

  /** With each coefficient multiplied out. Marks may have negative exponents. */
  public Node expanded(MultiPolynomial polynomial) {
    return byPowers(polynomial, A, ofA -> byPowers(ofA, X, this::monomials));
  }

  /** So many terms of a series, as in 1 + x + (1 + t)*x^2 + O(x^3). */
  public Node start(MultiPolynomial terms, int count) {
    Node rest = Nodes.call("O", power(Nodes.X, count));
    return terms.isZero()
        ? Nodes.chain("+", List.of(Nodes.ZERO, rest))
        : sum(expanded(terms), rest);
  }

  /** With each coefficient of a power of A in factors. */
  public Node factored(MultiPolynomial polynomial) {
    return byPowers(polynomial, A, this::product);
  }

  /** A quotient in factors. Neither part has A, and they have no common factor. */
  public Node fraction(MultiPolynomial top, MultiPolynomial bottom) {
    return isNegative(bottom)
        ? fraction(top.negate(), bottom.negate())
        : Nodes.over(factored(top), factored(bottom));
  }

  /** The powers of A fall, and those of x rise. A minus sign stands before the brackets. */
  private Node byPowers(
      MultiPolynomial polynomial, int variable, Function<MultiPolynomial, Node> writer) {
    List<Node> terms = new ArrayList<>();
    for (int i = 0; i <= polynomial.degree(variable); i++) {
      MultiPolynomial part = polynomial.coefficient(variable, i);
      if (!part.isZero()) {
        boolean negative = i > 0 && isNegative(part);
        Node term =
            times(writer.apply(negative ? part.negate() : part), power(names.get(variable), i));
        terms.add(variable == A ? 0 : terms.size(), negative ? negated(term) : term);
      }
    }
    return sum(terms);
  }

  private static boolean isNegative(MultiPolynomial polynomial) {
    return polynomial.trailingCoefficient().signum() < 0;
  }

  private Node monomials(MultiPolynomial polynomial) {
    List<Node> terms = new ArrayList<>();
    polynomial.forEach(
        (exponents, coefficient) -> {
          List<Node> factors = new ArrayList<>(List.of(number(coefficient)));
          // The marks stand before x.
          for (int i = X + 1; i <= names.size(); i++) {
            int variable = i < names.size() ? i : X;
            factors.add(power(names.get(variable), exponents[variable]));
          }
          terms.add(times(factors));
        });
    return sum(terms);
  }

  /** A monomial, and the other factors from the shortest on. Within those, the same again. */
  private Node product(MultiPolynomial polynomial) {
    Map<MultiPolynomial, Integer> factors = factors(polynomial);
    MultiPolynomial rest = polynomial;
    List<Node> written = new ArrayList<>();
    for (var entry : factors.entrySet()) {
      MultiPolynomial factor = entry.getKey();
      for (int i = 0; i < entry.getValue(); i++) {
        rest = rest.divideExact(factor);
      }
      Node sum = factor.degree(X) > 0 ? byPowers(factor, X, this::product) : monomials(factor);
      written.add(power(sum, entry.getValue()));
    }
    written.add(0, monomials(rest));
    return times(written);
  }

  /** Those other than monomials, with their exponents. Their lowest terms are positive. */
  private static Map<MultiPolynomial, Integer> factors(MultiPolynomial polynomial) {
    MultiPolynomial rest = polynomial.divideExact(monomial(polynomial));
    Map<MultiPolynomial, Integer> factors = new LinkedHashMap<>();
    (rest.size() == 1 || rest.size() > MAX_FACTORED ? List.of(rest) : rest.factors())
        .stream()
            .filter(factor -> factor.size() > 1)
            .map(factor -> isNegative(factor) ? factor.negate() : factor)
            .sorted(
                Comparator.<MultiPolynomial>comparingInt(factor -> factor.degree(X))
                    .thenComparingInt(MultiPolynomial::size)
                    .thenComparing(MultiPolynomial::toString))
            .forEach(factor -> factors.merge(factor, 1, Integer::sum));
    return factors;
  }

  /** The greatest monomial that divides a polynomial, with a positive coefficient. */
  private static MultiPolynomial monomial(MultiPolynomial polynomial) {
    return MultiPolynomial.monomial(
            IntStream.range(0, polynomial.variables()).map(polynomial::valuation).toArray())
        .times(polynomial.content().abs());
  }

  /**
   * The root of c₂A² + c₁A + c₀ that begins with some terms, as (p ± s·√r)/q. The terms must tell
   * it from the other, and may have negative exponents. It is empty unless r begins with a positive
   * monomial, whose positive root is meant.
   */
  public Optional<Node> radicals(MultiPolynomial quadratic, MultiPolynomial start) {
    MultiPolynomial linear = quadratic.coefficient(A, 1);
    MultiPolynomial twice = quadratic.coefficient(A, 2).times(BigInteger.TWO);
    if (quadratic.size() > MAX_FACTORED) {
      return Optional.empty();
    }
    MultiPolynomial discriminant =
        linear.times(linear).minus(quadratic.coefficient(A, 0).times(twice).times(BigInteger.TWO));
    MultiPolynomial outside = monomial(discriminant).withExponents(Collected::halved);
    outside = outside.divideExact(outside.content());
    for (var entry : factors(discriminant).entrySet()) {
      for (int i = 1; i < entry.getValue(); i += 2) {
        outside = outside.times(entry.getKey());
      }
    }
    MultiPolynomial radicand = discriminant.divideExact(outside.times(outside));
    MultiPolynomial first = radicand.coefficient(X, 0);
    if (first.size() != 1 || isNegative(first)) {
      return Optional.empty();
    }
    // The first coefficient is a square, so this takes a square out of the content.
    BigInteger content = radicand.content().abs();
    BigInteger root =
        content.divide(content.gcd(first.trailingCoefficient().divide(content))).sqrt();
    outside = outside.times(root);
    radicand = radicand.divideExact(root.pow(2));
    // 2c₂A + c₁ is ±s√r, and their lowest terms give the sign. That of s is positive.
    MultiPolynomial lifted = start;
    MultiPolynomial rest = linear;
    for (int mark = X + 1; mark < names.size(); mark++) {
      int lift = Math.max(0, -start.valuation(mark));
      lifted = lifted.shifted(mark, lift);
      rest = rest.shifted(mark, lift);
    }
    boolean minus = isNegative(twice.times(lifted).plus(rest));
    MultiPolynomial common = twice.gcd(outside).gcd(linear);
    common = isNegative(common) == isNegative(twice) ? common : common.negate();
    Node rational = factored(linear.negate().divideExact(common));
    Node irrational =
        times(
            factored((minus ? outside.negate() : outside).divideExact(common)),
            Nodes.call("sqrt", factored(radicand)));
    return Optional.of(
        Nodes.over(
            rational.hasMinus() ? sum(irrational, rational) : sum(rational, irrational),
            factored(twice.divideExact(common))));
  }

  private static int[] halved(int[] exponents) {
    return IntStream.of(exponents).map(exponent -> exponent / 2).toArray();
  }
}
