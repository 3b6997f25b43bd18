package io.github.fpaths.checker.grammars;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A sum of products, each with a positive number of colours. It is never changed. */
public record NaturalPolynomial(Map<Product, BigInteger> terms) {
  public static final NaturalPolynomial ZERO = new NaturalPolynomial(Map.of());
  public static final NaturalPolynomial ONE = of(BigInteger.ONE, 0);

  private static final int MAX_DEGREE = 100_000;

  /** Of x^weight, the marks, and the symbols with these numbers, which are sorted. */
  public record Product(int weight, Marks marks, List<Integer> factors) {
    public Product times(Product other) {
      return new Product(
          weight + other.weight,
          marks.plus(other.marks),
          Stream.concat(factors.stream(), other.factors.stream()).sorted().toList());
    }
  }

  public static NaturalPolynomial of(BigInteger colours, int weight) {
    return new NaturalPolynomial(Map.of(new Product(weight, Marks.NONE, List.of()), colours));
  }

  public static NaturalPolynomial of(Marks marks) {
    return new NaturalPolynomial(Map.of(new Product(0, marks, List.of()), BigInteger.ONE));
  }

  public static NaturalPolynomial symbol(int number) {
    return new NaturalPolynomial(
        Map.of(new Product(0, Marks.NONE, List.of(number)), BigInteger.ONE));
  }

  public NaturalPolynomial plus(NaturalPolynomial other, BudgetCheck budgetCheck) {
    budgetCheck.after(terms.size());
    Map<Product, BigInteger> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((product, colours) -> sum.merge(product, colours, BigInteger::add));
    GrammarBuilder.requireFew(sum.size());
    return new NaturalPolynomial(sum);
  }

  /** What is left beside a part, which it must have. */
  public NaturalPolynomial without(NaturalPolynomial part) {
    Map<Product, BigInteger> rest = new LinkedHashMap<>(terms);
    part.terms.forEach(
        (product, colours) -> {
          BigInteger left = rest.getOrDefault(product, BigInteger.ZERO).subtract(colours);
          Refusal.unless(left.signum() >= 0, "it replaces a term that is not there");
          rest.compute(product, (same, old) -> left.signum() == 0 ? null : left);
        });
    return new NaturalPolynomial(rest);
  }

  public NaturalPolynomial times(NaturalPolynomial other, BudgetCheck budgetCheck) {
    GrammarBuilder.requireFew((long) terms.size() * other.terms.size());
    Map<Product, BigInteger> all = new LinkedHashMap<>();
    terms.forEach(
        (left, colours) ->
            other.terms.forEach(
                (right, more) -> {
                  Product product = left.times(right);
                  budgetCheck.after(1 + product.factors.size());
                  if ((long) product.weight + product.factors.size() + colours.bitLength()
                      > MAX_DEGREE) {
                    throw new LimitExceededException(
                        "a product has more than " + Text.grouped(MAX_DEGREE) + " factors");
                  }
                  all.merge(product, colours.multiply(more), BigInteger::add);
                }));
    return new NaturalPolynomial(all);
  }

  NaturalPolynomial power(int exponent, BudgetCheck budgetCheck) {
    NaturalPolynomial power = ONE;
    for (int i = 0; i < exponent; i++) {
      power = power.times(this, budgetCheck);
    }
    return power;
  }

  /** Whether some term has no x. */
  boolean hasTermWithoutX() {
    return terms.keySet().stream().anyMatch(product -> product.weight == 0);
  }
}
