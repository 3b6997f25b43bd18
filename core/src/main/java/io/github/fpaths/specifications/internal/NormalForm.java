package io.github.fpaths.specifications.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A specification as a graph of atoms, unions and products of two factors. Nodes are named by their
 * numbers, and every cycle passes through a union.
 *
 * <p>A <b>derivation</b> is the list of its choices in preorder: the number of the option at each
 * union, and the colour at each atom that has several. With A = 1 + x·A·A, the two derivations of
 * size 2 are 1, 0, 1, 0, 0 and 1, 1, 0, 0, 0.
 */
public record NormalForm(List<Node> nodes, int root) {
  /** One of the three sorts below. */
  public sealed interface Node {}

  /**
   * So many objects of one size, which may be 0.
   *
   * @param mark the number of the mark that each of them bears once, or −1
   */
  public record Atom(int size, long colours, int mark) implements Node {}

  public record Union(List<Integer> options) implements Node {}

  public record Product(int left, int right) implements Node {}

  /** The options of a union, or the factors of a product. */
  public List<Integer> parts(int node) {
    if (nodes.get(node) instanceof Product product) {
      return List.of(product.left(), product.right());
    }
    return nodes.get(node) instanceof Union union ? union.options() : List.of();
  }

  /** Equal atoms and equal products are one node. */
  public static final class Builder {
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> numbers = new HashMap<>();

    public int atom(int size, long colours) {
      return shared(new Atom(size, colours, -1));
    }

    public int mark(int mark) {
      return shared(new Atom(0, 1, mark));
    }

    /** Of the factors in order; of none, the one object of size 0. */
    public int product(List<Integer> factors) {
      if (factors.isEmpty()) {
        return atom(0, 1);
      }
      int product = factors.get(factors.size() - 1);
      for (int i = factors.size() - 2; i >= 0; i--) {
        product = shared(new Product(factors.get(i), product));
      }
      return product;
    }

    /** A new union, which has no option until it is {@link #define defined}. */
    public int union() {
      nodes.add(new Union(List.of()));
      return nodes.size() - 1;
    }

    public void define(int union, List<Integer> options) {
      nodes.set(union, new Union(List.copyOf(options)));
    }

    private int shared(Node node) {
      return numbers.computeIfAbsent(
          node,
          fresh -> {
            nodes.add(fresh);
            return nodes.size() - 1;
          });
    }

    public NormalForm build(int root) {
      return new NormalForm(List.copyOf(nodes), root);
    }
  }
}
