package io.github.fpaths.formulas.internal.lagrange;

import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.Fraction;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Factors polynomials, and finds ways to write one as a sum of two that have simple factors. */
final class Splits {
  /** Rings cannot be interrupted, so a longer polynomial loses only its common monomial. */
  private static final int MAX_FACTORED_TERMS = 80;

  private static final int MAX_FACTORED_DEGREE = 100;

  /** A polynomial is first + second. If it has a constant term, that is in the first. */
  record Split(Factors first, Factors second) {
    Stream<MultiPolynomial> factors() {
      return Stream.of(first, second).flatMap(part -> part.powers().keySet().stream());
    }
  }

  private final Map<MultiPolynomial, Factors> known = new HashMap<>();
  private final BudgetCheck budgetCheck;

  Splits(BudgetCheck budgetCheck) {
    this.budgetCheck = budgetCheck;
  }

  /** The number of polynomials that were factored. */
  int work() {
    return known.size();
  }

  Factors factors(RationalFunction function) {
    return factors(function.top()).over(factors(function.bottom()));
  }

  /** Of a polynomial that is not 0. */
  Factors factors(MultiPolynomial polynomial) {
    return known.computeIfAbsent(polynomial, whole -> factors(whole, true));
  }

  private Factors factors(MultiPolynomial polynomial, boolean fully) {
    budgetCheck.run();
    List<Integer> monomial =
        IntStream.range(0, polynomial.variables()).mapToObj(polynomial::valuation).toList();
    BigInteger content = polynomial.content().abs();
    content = polynomial.trailingCoefficient().signum() < 0 ? content.negate() : content;
    MultiPolynomial rest = polynomial.divideExact(term(monomial, content));
    Map<MultiPolynomial, Integer> powers = new LinkedHashMap<>();
    if (rest.size() > 1) {
      (fully && mayFactor(rest) ? rest.factors() : List.of(rest))
          .stream()
              .map(f -> f.trailingCoefficient().signum() < 0 ? f.negate() : f)
              .sorted(
                  Comparator.comparingInt(MultiPolynomial::size).thenComparing(Object::toString))
              .forEach(f -> powers.merge(f, 1, Integer::sum));
    }
    return new Factors(Fraction.of(content), monomial, powers);
  }

  /** Two terms need one index as they are. With a variable once in one term, there is no factor. */
  private static boolean mayFactor(MultiPolynomial polynomial) {
    return polynomial.size() > 2
        && polynomial.size() <= MAX_FACTORED_TERMS
        && IntStream.range(0, polynomial.variables())
            .noneMatch(
                v ->
                    polynomial.degree(v) > MAX_FACTORED_DEGREE
                        || (polynomial.degree(v) == 1 && polynomial.coefficient(v, 1).size() == 1));
  }

  private static MultiPolynomial term(List<Integer> exponents, BigInteger coefficient) {
    return MultiPolynomial.of(exponents.size(), Map.of(exponents, coefficient));
  }

  /**
   * The splits of a polynomial, those that bring the fewest new terms first. All their factors have
   * fewer terms than it has.
   *
   * @param others factors that are there anyway, and so cost nothing
   */
  List<Split> of(MultiPolynomial f, Set<MultiPolynomial> others) {
    Set<MultiPolynomial> parts = new LinkedHashSet<>();
    for (int v = 0; v < f.variables(); v++) {
      parts.add(f.truncated(v, 1));
      parts.add(f.truncated(v, f.degree(v)));
    }
    for (MultiPolynomial other : others) {
      for (MultiPolynomial power = other;
          power.size() <= f.size() + 1;
          power = power.times(other)) {
        aligned(f, power, parts);
      }
    }
    aligned(f, MultiPolynomial.one(f.variables()), parts);
    Set<Split> splits = new LinkedHashSet<>();
    for (MultiPolynomial part : parts) {
      MultiPolynomial rest = f.minus(part);
      boolean swap = !part.isZero() && !part.terms().containsKey(end(f, false).getKey());
      MultiPolynomial first = swap ? rest : part;
      MultiPolynomial second = swap ? part : rest;
      if (!part.isZero()
          && !rest.isZero()
          && rest.size() < f.size()
          && second.constantTerm().signum() == 0) {
        splits.add(new Split(shorter(first, f), shorter(second, f)));
      }
    }
    return splits.stream()
        .filter(split -> split.factors().allMatch(factor -> factor.size() < f.size()))
        .sorted(
            Comparator.comparingInt(
                split ->
                    split
                        .factors()
                        .distinct()
                        .filter(factor -> !others.contains(factor))
                        .mapToInt(factor -> factor.size() - 1)
                        .sum()))
        .toList();
  }

  /** A factor may have more terms than its multiple. */
  private Factors shorter(MultiPolynomial part, MultiPolynomial whole) {
    Factors factors = factors(part);
    return factors.powers().keySet().stream().allMatch(factor -> factor.size() < whole.size())
        ? factors
        : factors(part, false);
  }

  /** Adds the multiples of a polynomial by one term that begin as f does, or end so. */
  private static void aligned(
      MultiPolynomial f, MultiPolynomial other, Set<MultiPolynomial> parts) {
    for (boolean last : List.of(false, true)) {
      var own = end(f, last);
      var theirs = end(other, last);
      MultiPolynomial quotient =
          term(own.getKey(), own.getValue()).divideOrNull(term(theirs.getKey(), theirs.getValue()));
      if (quotient != null) {
        parts.add(quotient.times(other));
      }
    }
  }

  private static Map.Entry<List<Integer>, BigInteger> end(MultiPolynomial f, boolean last) {
    return List.copyOf(f.terms().entrySet()).get(last ? f.size() - 1 : 0);
  }
}
