package io.github.fpaths.proofs.internal.translations;

import io.github.fpaths.checker.grammars.NaturalPolynomial;
import io.github.fpaths.internal.BudgetCheck;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A sum of products of sums, multiplied out. An element of the result is one of the summands, with
 * an element for each of its parts. Earlier summands get the earlier colours of a monomial.
 */
public final class SumOfProducts {
  /** A summand by its number, and an element of each of its parts. */
  public record Choice(int summand, List<Element> parts) {}

  private final NaturalPolynomial sum;
  private final Element one;

  /** By summand, a multiplication by each of its parts in turn, which begins with 1. */
  private final List<List<Multiplication>> chains = new ArrayList<>();

  private final int[] lengths;

  /** By monomial, the summands that have it. */
  private final Int2ObjectMap<IntList> summands = new Int2ObjectOpenHashMap<>();

  public SumOfProducts(
      List<List<NaturalPolynomial>> products, Monomials monomials, BudgetCheck budgetCheck) {
    one = new Element(monomials.number(NaturalPolynomial.ONE), 0);
    lengths = products.stream().mapToInt(List::size).toArray();
    Int2LongMap taken = new Int2LongOpenHashMap();
    NaturalPolynomial all = NaturalPolynomial.ZERO;
    for (List<NaturalPolynomial> given : products) {
      List<NaturalPolynomial> parts = given.isEmpty() ? List.of(NaturalPolynomial.ONE) : given;
      List<Multiplication> chain = new ArrayList<>();
      NaturalPolynomial product = NaturalPolynomial.ONE;
      for (NaturalPolynomial part : parts) {
        Int2LongMap before = chain.size() == parts.size() - 1 ? taken : new Int2LongOpenHashMap();
        chain.add(new Multiplication(product, part, before, monomials, budgetCheck));
        product = product.times(part, budgetCheck);
      }
      for (int term : chain.get(chain.size() - 1).terms()) {
        summands.computeIfAbsent(term, fresh -> new IntArrayList()).add(chains.size());
      }
      chains.add(chain);
      all = all.plus(product, budgetCheck);
    }
    sum = all;
  }

  /** The result. Its terms are in the order in which the checker's would be. */
  public NaturalPolynomial sum() {
    return sum;
  }

  public Element join(int summand, List<Element> parts) {
    Element product = one;
    List<Multiplication> chain = chains.get(summand);
    for (int i = 0; i < chain.size(); i++) {
      product = chain.get(i).join(product, parts.isEmpty() ? one : parts.get(i));
    }
    return product;
  }

  public Choice split(Element element) {
    for (int summand : summands.get(element.term)) {
      List<Multiplication> chain = chains.get(summand);
      Element[] parts = new Element[chain.size()];
      Element[] halves = {element};
      for (int i = parts.length - 1; i >= 0 && halves != null; i--) {
        halves = chain.get(i).split(halves[0]);
        if (halves != null) {
          parts[i] = halves[1];
        }
      }
      if (halves != null) {
        return new Choice(summand, Arrays.asList(parts).subList(0, lengths[summand]));
      }
    }
    throw new IllegalStateException("an element is not in its sum");
  }
}
