package io.github.fpaths.specifications.internal.sampling;

import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.specifications.internal.NormalForm;
import io.github.fpaths.specifications.internal.NormalForm.Atom;
import io.github.fpaths.specifications.internal.NormalForm.Node;
import io.github.fpaths.specifications.internal.NormalForm.Product;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Each node's least size, and its <b>core</b>: the node whose counts are the same but for a shift.
 * The core of x·x·A is that of A, and so is that of a union whose one option is A.
 *
 * <p>The <b>excess</b> of a derivation is its size less the least size of its node. A node and its
 * core have the same counts by excess.
 */
final class Cores {
  private static final int NONE = -1;

  private final NormalForm form;
  private final List<Node> nodes;
  private final int[] least;
  private final int[] cores;

  /** A node that has no derivation up to this size is treated as one that has none at all. */
  Cores(NormalForm form, int size, BudgetCheck budgetCheck) {
    this.form = form;
    nodes = form.nodes();
    least = new int[nodes.size()];
    cores = new int[nodes.size()];
    for (int node : findLeastSizes(size, budgetCheck)) {
      cores[node] = findCore(node);
    }
  }

  /** By Knuth's extension of Dijkstra's algorithm. Gives the nodes as they were settled. */
  private int[] findLeastSizes(int size, BudgetCheck budgetCheck) {
    Arrays.fill(least, NONE);
    IntArrayList[] parents = new IntArrayList[least.length];
    Arrays.setAll(parents, node -> new IntArrayList());
    PriorityQueue<Long> offers = new PriorityQueue<>();
    for (int node = 0; node < least.length; node++) {
      if (nodes.get(node) instanceof Atom atom && atom.colours() > 0) {
        offers.add((long) atom.size() << 32 | node);
      }
      for (int child : form.parts(node)) {
        parents[child].add(node);
      }
    }
    IntArrayList settled = new IntArrayList();
    while (!offers.isEmpty() && offers.element() >> 32 <= size) {
      budgetCheck.after(1);
      long offer = offers.remove();
      int node = (int) offer;
      if (!isLive(node)) {
        least[node] = (int) (offer >> 32);
        settled.add(node);
        for (int parent : parents[node].toIntArray()) {
          if (!(nodes.get(parent) instanceof Product product)) {
            offers.add((long) least[node] << 32 | parent);
          } else if (isLive(product.left()) && isLive(product.right())) {
            offers.add((long) (least[product.left()] + least[product.right()]) << 32 | parent);
          }
        }
      }
    }
    return settled.toIntArray();
  }

  private int findCore(int node) {
    if (nodes.get(node) instanceof Product product) {
      return isUnit(product.left())
          ? cores[product.right()]
          : isUnit(product.right()) ? cores[product.left()] : node;
    }
    int[] options = liveOptions(node);
    return options.length == 1 ? cores[form.parts(node).get(options[0])] : node;
  }

  /** The places of those options of a union that have a derivation. */
  int[] liveOptions(int union) {
    List<Integer> options = form.parts(union);
    return IntStream.range(0, options.size()).filter(i -> isLive(options.get(i))).toArray();
  }

  boolean isLive(int node) {
    return least[node] != NONE;
  }

  /** Whether a node has just one derivation. */
  boolean isUnit(int node) {
    return nodes.get(cores[node]) instanceof Atom atom && atom.colours() == 1;
  }

  int least(int node) {
    return least[node];
  }

  int of(int node) {
    return cores[node];
  }
}
