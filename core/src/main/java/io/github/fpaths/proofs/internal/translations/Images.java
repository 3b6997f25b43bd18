package io.github.fpaths.proofs.internal.translations;

import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.grammars.NaturalPolynomial;
import io.github.fpaths.internal.BudgetCheck;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * The bijection between the derivations of each symbol of one grammar and the elements of its image
 * in the common system: map the factors of the first term, and apply the symbol's identity.
 */
public final class Images {
  /** A factor of a derivation that is yet to be made, from an element of its symbol's image. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Pending(Element[] factors, int place, int symbol) {}

  public final CheckedGrammar grammar;
  private final Identities identities;
  private final List<NaturalPolynomial> images;

  /** By symbol: its equation with the images put in, and the identity from its image to that. */
  private final List<SumOfProducts> equations = new ArrayList<>();

  private final int[] proofs;

  /** By symbol and term, the monomial of its atoms and marks. */
  private final int[][] leads;

  Images(
      CheckedGrammar grammar,
      List<NaturalPolynomial> images,
      Identities identities,
      BudgetCheck budgetCheck) {
    this.grammar = grammar;
    this.identities = identities;
    this.images = images;
    proofs = new int[images.size()];
    leads = new int[images.size()][];
    for (int symbol = 0; symbol < images.size(); symbol++) {
      List<List<NaturalPolynomial>> products = new ArrayList<>();
      for (Term term : grammar.symbols().get(symbol)) {
        NaturalPolynomial lead =
            NaturalPolynomial.of(term.colours(), term.weight())
                .times(NaturalPolynomial.of(term.marks()), budgetCheck);
        products.add(
            Stream.concat(Stream.of(lead), term.factors().stream().map(images::get)).toList());
      }
      leads[symbol] =
          products.stream().mapToInt(parts -> identities.monomials.number(parts.get(0))).toArray();
      equations.add(new SumOfProducts(products, identities.monomials, budgetCheck));
      proofs[symbol] = identities.between(images.get(symbol), equations.get(symbol).sum());
    }
  }

  public NaturalPolynomial of(int symbol) {
    return images.get(symbol);
  }

  /** The element of the first symbol's image for a derivation. */
  Element encode(Element derivation, Identities.Cases cases, BudgetCheck budgetCheck) {
    List<Element> all = derivation.preorder();
    all.removeIf(Element::isAtom);
    int[] symbols = new int[all.size()];
    IntArrayList pending = IntArrayList.of(0);
    for (int i = 0; i < symbols.length; i++) {
      symbols[i] = pending.popInt();
      List<Integer> factors = grammar.symbols().get(symbols[i]).get(all.get(i).term).factors();
      for (int j = factors.size() - 1; j >= 0; j--) {
        pending.add(factors.get(j).intValue());
      }
    }
    // From the last to the first, a term finds the images of its factors on top, in order.
    Deque<Element> done = new ArrayDeque<>();
    for (int i = symbols.length - 1; i >= 0; i--) {
      budgetCheck.after(1);
      Element node = all.get(i);
      int symbol = symbols[i];
      int weight = node.weight();
      List<Element> parts = new ArrayList<>();
      parts.add(
          new Element(leads[symbol][node.term], node.colour, Arrays.copyOf(node.factors, weight)));
      for (int j = weight; j < node.factors.length; j++) {
        parts.add(done.pop());
      }
      Element product = equations.get(symbol).join(node.term, parts);
      done.push(identities.apply(proofs[symbol], true, product, cases, budgetCheck));
    }
    return done.pop();
  }

  /** The inverse. */
  Element decode(Element element, Identities.Cases cases, BudgetCheck budgetCheck) {
    Element[] root = {element};
    Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(root, 0, 0)));
    while (!pending.isEmpty()) {
      budgetCheck.after(1);
      Pending next = pending.pop();
      Element node = first(next.symbol, next.factors[next.place], cases, budgetCheck);
      next.factors[next.place] = node;
      Term term = grammar.symbols().get(next.symbol).get(node.term);
      for (int i = term.factors().size() - 1; i >= 0; i--) {
        pending.push(new Pending(node.factors, term.weight() + i, term.factors().get(i)));
      }
    }
    return root[0];
  }

  /** One step of that: the first term of the derivation, with elements of its factors' images. */
  public Element first(
      int symbol, Element element, Identities.Cases cases, BudgetCheck budgetCheck) {
    SumOfProducts.Choice choice =
        equations
            .get(symbol)
            .split(identities.apply(proofs[symbol], false, element, cases, budgetCheck));
    Element lead = choice.parts().get(0);
    int weight = lead.factors.length;
    Element[] factors = Arrays.copyOf(lead.factors, weight + choice.parts().size() - 1);
    for (int i = weight; i < factors.length; i++) {
      factors[i] = choice.parts().get(i - weight + 1);
    }
    return new Element(choice.summand(), lead.colour, factors);
  }
}
