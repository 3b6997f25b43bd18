package io.github.fpaths.proofs.internal.translations;

import io.github.fpaths.checker.grammars.NaturalPolynomial;
import io.github.fpaths.checker.grammars.NaturalPolynomial.Product;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the products of x, marks and symbols, so that an element can pass from sum to sum. */
public final class Monomials {
  private final List<Product> all = new ArrayList<>();
  private final Map<Product, Integer> numbers = new HashMap<>();

  public int number(Product product) {
    return numbers.computeIfAbsent(
        product,
        fresh -> {
          all.add(fresh);
          return all.size() - 1;
        });
  }

  /** That of the one term of a sum. */
  public int number(NaturalPolynomial single) {
    return number(single.terms().keySet().iterator().next());
  }

  public Product get(int number) {
    return all.get(number);
  }
}
