package io.github.fpaths.specifications.internal;

import io.github.fpaths.specifications.internal.NormalForm.Atom;
import io.github.fpaths.specifications.internal.NormalForm.Node;
import io.github.fpaths.specifications.internal.NormalForm.Product;
import io.github.fpaths.specifications.internal.NormalForm.Union;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What decides whether a normal form is well founded, in linear time. A node <b>needs</b> a part if
 * one of its derivations has all its size in that part. If every node has a derivation, there are
 * finitely many of each size just when no node needs itself, even by way of others.
 */
public final class Foundation {
  private final NormalForm form;
  private final List<Node> nodes;
  private final BitSet nullable;
  private final IntList order;

  public Foundation(NormalForm form) {
    this.form = form;
    nodes = form.nodes();
    nullable = derivable(atom -> atom.size() == 0);
    order = closure(this::needs, node -> needs(node).isEmpty(), node -> false);
  }

  /** The nodes that have a derivation. */
  public BitSet productive() {
    return derivable(atom -> true);
  }

  /** Whether a node has a derivation of size 0. */
  public boolean isNullable(int node) {
    return nullable.get(node);
  }

  /** The nodes, each after those that it needs. It has all of them if there is no cycle. */
  public int[] order() {
    return order.toIntArray();
  }

  /** Nodes of which each needs the next, and the last the first; none if there are no such. */
  public IntList cycle() {
    BitSet ordered = set(order);
    BitSet seen = new BitSet();
    IntList path = new IntArrayList();
    int node = ordered.nextClearBit(0);
    if (node == nodes.size()) {
      return path;
    }
    while (!seen.get(node)) {
      seen.set(node);
      path.add(node);
      node = needs(node).stream().filter(part -> !ordered.get(part)).findFirst().orElseThrow();
    }
    return path.subList(path.indexOf(node), path.size());
  }

  private List<Integer> needs(int node) {
    List<Integer> parts = form.parts(node);
    return nodes.get(node) instanceof Product
        ? IntStream.range(0, 2)
            .filter(i -> isNullable(parts.get(1 - i)))
            .mapToObj(parts::get)
            .toList()
        : parts;
  }

  private BitSet derivable(Predicate<Atom> usable) {
    return set(
        closure(
            form::parts,
            node -> nodes.get(node) instanceof Atom atom && usable.test(atom),
            node -> nodes.get(node) instanceof Union));
  }

  /** From some first nodes on, each node once all its parts have come, or one if that suffices. */
  private IntList closure(
      IntFunction<List<Integer>> parts, IntPredicate first, IntPredicate oneSuffices) {
    List<IntArrayList> parents = Stream.generate(IntArrayList::new).limit(nodes.size()).toList();
    int[] awaited = new int[nodes.size()];
    IntList found = new IntArrayList();
    for (int node = 0; node < awaited.length; node++) {
      List<Integer> own = parts.apply(node);
      for (int part : own) {
        parents.get(part).add(node);
      }
      awaited[node] = oneSuffices.test(node) ? 1 : own.size();
      if (first.test(node)) {
        found.add(node);
      }
    }
    for (int i = 0; i < found.size(); i++) {
      for (int parent : parents.get(found.getInt(i)).toIntArray()) {
        if (--awaited[parent] == 0) {
          found.add(parent);
        }
      }
    }
    return found;
  }

  private static BitSet set(IntList numbers) {
    BitSet set = new BitSet();
    numbers.intStream().forEach(set::set);
    return set;
  }
}
