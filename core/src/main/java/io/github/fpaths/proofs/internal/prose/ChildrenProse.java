package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.affine;
import static io.github.fpaths.internal.output.typeset.Nodes.chain;
import static io.github.fpaths.internal.output.typeset.Nodes.equation;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static io.github.fpaths.internal.output.typeset.Nodes.relation;

import io.github.fpaths.checker.trees.LinearSet;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.output.typeset.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some edges of a typed tree, as the children of a node with any labels. The edges are a linear
 * set. A period that only adds 1 to a label of the parent is solved for, so that (i + j + 1) → (i +
 * 1) reads: (k) has the children (i + 1) with i ≤ k − 1.
 */
final class ChildrenProse {
  private final LinearSet set;
  private final LabelRange range;
  private final int labels;

  /** The periods that are not solved for. */
  private final List<int[]> free;

  /** By label of the parent, the period that is solved for; or null. */
  private final int[] @Nullable [] solved;

  /** The first entries of each vector are the labels of the parent, which lies in a range. */
  ChildrenProse(LinearSet set, LabelRange range) {
    this.set = set;
    this.range = range;
    labels = range.labels;
    free = new ArrayList<>(set.periods);
    solved = new int[labels][];
    for (int label = 0; label < labels; label++) {
      int own = label;
      solved[label] =
          free.stream()
              .filter(
                  period ->
                      IntStream.range(0, labels).allMatch(i -> period[i] == (i == own ? 1 : 0)))
              .min(
                  Comparator.comparingLong(
                      period -> Arrays.stream(period).filter(entry -> entry != 0).count()))
              .orElse(null);
      free.remove(solved[label]);
    }
  }

  private String index(int number) {
    return free.size() <= 2 ? "ij".substring(number, number + 1) : "i" + (number + 1);
  }

  /** An entry of the vectors, in the parent's labels and the free periods. */
  Node entry(int at) {
    int[] form = new int[1 + labels];
    form[0] = set.base[at];
    int[] multiples = free.stream().mapToInt(period -> period[at]).toArray();
    for (int label = 0; label < labels; label++) {
      int times = solved[label] == null ? 0 : solved[label][at];
      form[1 + label] = times;
      form[0] -= times * set.base[label];
      for (int i = 0; i < multiples.length; i++) {
        multiples[i] -= times * free.get(i)[label];
      }
    }
    Map<String, Integer> factors = new LinkedHashMap<>();
    IntStream.range(0, multiples.length).forEach(i -> factors.put(index(i), multiples[i]));
    return range.node(form, factors);
  }

  /** For which labels and free periods there is an edge; or nothing, if there always is one. */
  Words condition() {
    List<Node> conditions = new ArrayList<>();
    for (int label = 0; label < labels; label++) {
      Map<String, Integer> used = new LinkedHashMap<>();
      for (int[] period : free) {
        used.put(index(used.size()), period[label]);
      }
      Node least = affine(used, set.base[label]);
      Node own = range.label(label);
      if (solved[label] == null) {
        conditions.addAll(own.equals(least) ? List.of() : List.of(equation(own, least)));
      } else if (!(least instanceof Node.Numeral)) {
        conditions.add(relation("<=", least, own));
      } else if (set.base[label] > range.least(label)) {
        conditions.add(relation(">=", own, least));
      }
    }
    List<Node> indices =
        IntStream.range(0, free.size()).<Node>mapToObj(i -> name(index(i))).toList();
    return Words.of(
        indices.isEmpty() ? "" : Words.of(" for each ", chain(",", indices)),
        conditions.isEmpty()
            ? ""
            : Words.of(indices.isEmpty() ? " if " : " with ", Words.joined(" and ", conditions)));
  }
}
