package io.github.fpaths.proofs.internal.members;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.proofs.internal.translations.Element;
import io.github.fpaths.specifications.internal.trees.Factor;
import io.github.fpaths.specifications.internal.trees.LabelledTree;
import io.github.fpaths.values.Value;
import io.github.fpaths.values.WeightedTree;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Weighted trees, as the trees of the specification that {@link Grammars#definition} gives. Each
 * vertex is a T or a V. Its children stand in three groups: a bracket with those before the one
 * that the weight singles out, then that one, then a sequence. An atom's position is the vertex
 * below it.
 */
record TreeMembers(MultipliedOut terms) implements Members, MultipliedOut.Style {
  @Override
  public Element derivation(Value object, IntFunction<Element> atoms, BudgetCheck budgetCheck) {
    WeightedTree tree = (WeightedTree) object;
    LongList choices = new LongArrayList();
    int[] seen = new int[tree.size() + 1];
    IntArrayList open = new IntArrayList();
    for (int v = 0; v <= tree.size(); v++) {
      if (v > 0) {
        choices.addAll(before(++seen[open.topInt()], tree.weight(open.topInt())));
      }
      open.add(v);
      while (!open.isEmpty() && seen[open.topInt()] == tree.outdegree(open.topInt())) {
        // A leaf takes its first term, and any other vertex ends its last sequence.
        choices.add(0);
        open.popInt();
      }
    }
    return terms.derivation(choices, k -> atoms.apply(k + 1), budgetCheck);
  }

  /** The choices before a child, from 1, of a vertex with a weight; the root's is 0. */
  private static LongList before(int child, int weight) {
    if (child == 1) {
      return weight == 0 ? LongList.of(1) : LongList.of(1, weight == 1 ? 0 : 1);
    }
    return child == weight ? LongList.of(0) : LongList.of(1, 0);
  }

  @Override
  public Value member(Element derivation, int size, BudgetCheck budgetCheck) {
    LabelledTree tree = terms.trees.tree(terms.choices(derivation, budgetCheck).iterator());
    int[] outdegrees = new int[size + 1];
    int[] weights = new int[size + 1];
    // By vertex of the specification's tree, the vertex to which it belongs.
    int[] owners = new int[tree.vertices()];
    for (int v = 1, count = 1; v < owners.length; v++) {
      int parent = owners[tree.parent(v)];
      boolean isVertex = tree.label(v).isSymbol();
      owners[v] = isVertex ? count++ : parent;
      outdegrees[parent] += isVertex ? 1 : 0;
      if (isVertex && parent > 0 && tree.label(tree.parent(v)).isSymbol()) {
        weights[parent] = outdegrees[parent];
      }
    }
    return WeightedTree.of(outdegrees, weights);
  }

  @Override
  public String written(int symbol, Element node, List<String> factors) {
    return terms.written(symbol, node, factors, this);
  }

  @Override
  public String vertex(Factor factor, long choice, List<String> children) {
    String list = children.stream().filter(text -> !text.isEmpty()).collect(joining(","));
    return switch (factor.name()) {
      case "V" -> list.isEmpty() ? "*" : "(" + list + ")";
      case "T" -> list.isEmpty() ? "" : "(" + list + ")";
      default -> list;
    };
  }

  @Override
  public String child(Factor parent, Factor child, String text) {
    return parent.name().equals("V") && child.name().equals("V") ? "!" + text : text;
  }

  @Override
  public boolean explain(String shapes, Document document) {
    document.section(
        "Trees",
        "Write a leaf as `*`, and any other vertex as the list of its children. In place of a"
            + " weight $k$, put `!` before the $k$-th child. Within a list, a map may give any"
            + " number of children.");
    return true;
  }
}
