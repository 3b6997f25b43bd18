package io.github.fpaths.proofs.internal.specifications;

import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A polynomial in x, marks and symbols. It is never changed. The coefficients are positive, but in
 * a difference. One that overflows, or a product of too many terms, throws ArithmeticException.
 */
record Sum(NavigableMap<Monomial, Long> terms) {
  static final Sum ZERO = new Sum(new TreeMap<>());
  static final Sum ONE = of(Monomial.ONE, 1);

  private static final int MAX_TERMS = 20_000;

  static Sum of(Monomial monomial, long coefficient) {
    return new Sum(new TreeMap<>(coefficient == 0 ? Map.of() : Map.of(monomial, coefficient)));
  }

  static Sum symbol(int symbol) {
    return of(Monomial.symbol(symbol), 1);
  }

  int size() {
    return terms.size();
  }

  long coefficient(Monomial monomial) {
    return terms.getOrDefault(monomial, 0L);
  }

  Sum plus(Sum other) {
    return plus(1, Monomial.ONE, other);
  }

  Sum minus(Sum other) {
    return plus(-1, Monomial.ONE, other);
  }

  /** Adds a multiple of another. */
  Sum plus(long times, Monomial factor, Sum other) {
    NavigableMap<Monomial, Long> sum = new TreeMap<>(terms);
    other.addTo(sum, times, factor);
    return new Sum(sum);
  }

  private void addTo(Map<Monomial, Long> sum, long times, Monomial factor) {
    terms.forEach(
        (monomial, coefficient) ->
            sum.merge(
                monomial.times(factor),
                Math.multiplyExact(times, coefficient),
                (old, more) -> old == -more ? null : (Long) Math.addExact(old, more)));
  }

  Sum times(Sum other) {
    if ((long) size() * other.size() > MAX_TERMS) {
      throw new ArithmeticException("too many terms");
    }
    NavigableMap<Monomial, Long> product = new TreeMap<>();
    terms.forEach((monomial, coefficient) -> other.addTo(product, coefficient, monomial));
    return new Sum(product);
  }

  /** With a sum for each symbol. */
  Sum at(IntFunction<Sum> values) {
    NavigableMap<Monomial, Long> sum = new TreeMap<>();
    terms.forEach(
        (monomial, coefficient) -> {
          Sum product = ONE;
          for (int i = 0; i < monomial.degree(); i++) {
            product = product.times(values.apply(monomial.factor(i)));
          }
          product.addTo(sum, coefficient, Monomial.of(monomial.weight, monomial.marks));
        });
    return new Sum(sum);
  }

  Sum with(int symbol, Sum value) {
    return degree(symbol) == 0 ? this : at(each -> each == symbol ? value : symbol(each));
  }

  /** By a map that keeps the monomials apart. */
  Sum map(UnaryOperator<Monomial> change) {
    NavigableMap<Monomial, Long> changed = new TreeMap<>();
    terms.forEach((monomial, coefficient) -> changed.put(change.apply(monomial), coefficient));
    return new Sum(changed);
  }

  Sum filter(Predicate<Monomial> kept) {
    NavigableMap<Monomial, Long> some = new TreeMap<>(terms);
    some.keySet().removeIf(kept.negate());
    return new Sum(some);
  }

  /** The terms that a monomial divides, each over it. */
  Sum over(Monomial divisor) {
    return filter(term -> term.over(divisor) != null).map(term -> term.without(divisor));
  }

  /** Each coefficient over a number that divides it. */
  Sum over(long divisor) {
    NavigableMap<Monomial, Long> quotient = new TreeMap<>(terms);
    quotient.replaceAll((monomial, coefficient) -> coefficient / divisor);
    return new Sum(quotient);
  }

  /** Of a difference, the side with this sign. */
  Sum side(int sign) {
    return ZERO.plus(sign, Monomial.ONE, filter(term -> Long.signum(coefficient(term)) == sign));
  }

  Monomial gcd() {
    return terms.keySet().stream().reduce(Monomial::gcd).orElse(Monomial.ONE);
  }

  int degree(int symbol) {
    int degree = 0;
    for (Monomial term : terms.keySet()) {
      degree = Math.max(degree, term.degree(symbol));
    }
    return degree;
  }

  NavigableSet<Integer> symbols() {
    NavigableSet<Integer> symbols = new TreeSet<>();
    for (Monomial term : terms.keySet()) {
      for (int i = 0; i < term.degree(); i++) {
        symbols.add(term.factor(i));
      }
    }
    return symbols;
  }
}
