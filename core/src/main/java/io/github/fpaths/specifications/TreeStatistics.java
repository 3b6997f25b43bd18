package io.github.fpaths.specifications;

import io.github.fpaths.specifications.internal.text.Equations;
import io.github.fpaths.specifications.internal.trees.TreeGrammar;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.statistics.internal.Expression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The statistics of a specification's trees: its marks, each symbol's vertices, and the height. */
final class TreeStatistics {
  final List<Statistic<DerivationTree>> all = new ArrayList<>();

  /** For each that counts vertices, the node of the normal form that stands for one. */
  final Map<String, Integer> nodes = new HashMap<>();

  TreeStatistics(Equations equations, TreeGrammar grammar) {
    equations.marks().forEach(mark -> add(mark, "occurrences of the mark " + mark, mark, grammar));
    // The names of statistics have no capitals, so symbols that differ only in those get none.
    Map<String, Long> alike =
        equations.sums().keySet().stream()
            .collect(Collectors.groupingBy(Expression::normal, Collectors.counting()));
    for (String symbol : equations.sums().keySet()) {
      String name = Expression.normal(symbol);
      if (alike.getOrDefault(name, 0L) == 1) {
        add("occ(" + name + ")", "vertices with the symbol " + symbol, symbol, grammar);
      }
    }
    if (!equations.marks().contains("height")) {
      all.add(Statistic.of("height", "the most symbols above a symbol", one -> one.tree.height()));
    }
  }

  private void add(String name, String description, String label, TreeGrammar grammar) {
    all.add(Statistic.of(name, description, one -> one.tree.count(label)));
    nodes.put(name, grammar.node(label));
  }
}
