package io.github.fpaths.proofs.internal.translations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * One of the objects that a sum of products counts: a term, one of its colours, and an object for
 * each factor. The atoms x come first among the factors. Elements share their parts, and can be far
 * deeper than the call stack, so they are never compared.
 *
 * <p>In a derivation of a grammar, the term is its place in the symbol's equation. Elsewhere it is
 * its number among the {@link Monomials}.
 */
public final class Element {
  private static final int ATOM = -1;
  private static final int UNKNOWN = -2;
  private static final Element[] NONE = {};

  /** An atom that is not told from others. */
  public static final Element X = atom(-1);

  public final int term;

  /** From 0. An atom or an unknown has its number here. */
  public final long colour;

  public final Element[] factors;

  public Element(int term, long colour, Element... factors) {
    this.term = term;
    this.colour = colour;
    this.factors = factors;
  }

  public static Element atom(int number) {
    return new Element(ATOM, number, NONE);
  }

  /** It stands for any object of a symbol. */
  public static Element unknown(int number) {
    return new Element(UNKNOWN, number, NONE);
  }

  public boolean isAtom() {
    return term == ATOM;
  }

  public boolean isUnknown() {
    return term == UNKNOWN;
  }

  /** The number of its factors that are atoms. */
  public int weight() {
    int weight = 0;
    while (weight < factors.length && factors[weight].isAtom()) {
      weight++;
    }
    return weight;
  }

  /** Itself and all its parts. */
  public List<Element> preorder() {
    List<Element> all = new ArrayList<>();
    Deque<Element> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Element next = pending.pop();
      all.add(next);
      for (int i = next.factors.length - 1; i >= 0; i--) {
        pending.push(next.factors[i]);
      }
    }
    return all;
  }
}
