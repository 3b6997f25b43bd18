package io.github.fpaths.proofs.internal.series;

import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.internal.algebra.PrimeField;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/** The first terms of the forward series of a rule without calls, with its marks at any point. */
final class WaysFromRoot {
  private record Node(int shape, List<Integer> labels) {
    /** The usual factor is below the labels, and gives many nodes one code. */
    @Override
    public int hashCode() {
      return labels.stream().reduce(shape, (code, label) -> 1021 * code + label);
    }
  }

  /** An edge to a node, and the least weight of a way that ends with it. */
  private record Arrival(LazySeries parent, Move move, Move.Child edge, int weight) {}

  private final int terms;
  private final BudgetCheck budgetCheck;
  private final Map<Node, LazySeries> series = new HashMap<>();
  private final Queue<Arrival> open = new PriorityQueue<>(Comparator.comparingInt(Arrival::weight));

  /** It meets the nodes lightest first, up to those that so many terms reach. */
  WaysFromRoot(CheckedRule rule, int terms, BudgetCheck budgetCheck) {
    this.terms = terms;
    this.budgetCheck = budgetCheck;
    LazySeries one = new LazySeries(ModularSeries.one(PrimeField.LARGE, terms), terms);
    leave(one, List.of(rule.root()), List.of(), 0);
    for (long edges = 0; !open.isEmpty(); edges++) {
      LazySeries.requireFew(edges + open.size());
      Arrival next = open.remove();
      Node node = new Node(next.move.to(), next.edge.labels());
      LazySeries ways = series.get(node);
      if (ways == null) {
        ways = new LazySeries(next.weight, complete -> {});
        series.put(node, ways);
        leave(ways, rule.shapes().get(node.shape).moves(), node.labels, next.weight);
      }
      ways.add(1, next.move.weight(), next.edge.marks(), next.parent, null);
    }
  }

  private void leave(LazySeries ways, List<Move> moves, List<Integer> labels, int weight) {
    for (Move move : moves) {
      if (weight + move.weight() < terms) {
        move.edges(labels, budgetCheck)
            .forEach(edge -> open.add(new Arrival(ways, move, edge, weight + move.weight())));
      }
    }
  }

  LazySeries of(int shape, int[] labels) {
    return series.getOrDefault(
        new Node(shape, Arrays.stream(labels).boxed().toList()), new LazySeries(terms, none -> {}));
  }
}
