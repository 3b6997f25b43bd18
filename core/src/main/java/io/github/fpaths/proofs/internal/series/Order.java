package io.github.fpaths.proofs.internal.series;

import io.github.fpaths.checker.equations.FunctionalEquations;
import io.github.fpaths.checker.equations.FunctionalEquations.Unknown;
import io.github.fpaths.checker.equations.RightSide;
import io.github.fpaths.checker.rules.CheckedRule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * An order of a rule's series in which each follows from earlier ones and a few that are guessed.
 */
final class Order {
  final List<Unknown> all = new ArrayList<>();

  /** Every cycle of dependences has one of these. They are in the same order. */
  final List<Unknown> guessed;

  private final CheckedRule rule;
  private final UnaryOperator<Unknown> same;
  private final Set<Unknown> seen = new HashSet<>();
  private final Set<Unknown> onPath = new HashSet<>();
  private final Set<Unknown> closesCycle = new HashSet<>();

  /** Of just the unknowns that {@code same} gives, each of which stands for some. */
  Order(CheckedRule rule, UnaryOperator<Unknown> same) {
    this.rule = rule;
    this.same = same;
    FunctionalEquations.unknowns(rule).forEach(unknown -> visit(same.apply(unknown)));
    guessed = all.stream().filter(closesCycle::contains).toList();
  }

  private void visit(Unknown unknown) {
    if (onPath.contains(unknown)) {
      closesCycle.add(unknown);
    }
    if (!seen.add(unknown)) {
      return;
    }
    onPath.add(unknown);
    RightSide<Unknown> side = RightSide.of(rule, unknown, same);
    side.steps().keySet().forEach(step -> visit(step.child()));
    for (RightSide.Call<Unknown> call : side.calls().keySet()) {
      visit(call.frame().child());
      call.returns().keySet().forEach(step -> visit(step.child()));
    }
    onPath.remove(unknown);
    all.add(unknown);
  }
}
