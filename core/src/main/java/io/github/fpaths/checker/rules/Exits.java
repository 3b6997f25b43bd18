package io.github.fpaths.checker.rules;

import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.List;

/** Fills in the exits of shapes: the least sets that are closed under stops, moves and returns. */
final class Exits {
  /** Gives the edges with which a shape goes on from an exit of its frame. It may add shapes. */
  interface Returns {
    List<Move> of(int shape, int exit);
  }

  private Exits() {}

  static void find(List<CheckedRule.Shape> all, Returns returns, BudgetCheck budgetCheck) {
    for (boolean grown = true; grown; ) {
      grown = false;
      int before = all.size();
      for (int i = before - 1; i >= 0; i--) {
        CheckedRule.Shape shape = all.get(i);
        List<Move> onward = new ArrayList<>(shape.moves());
        CheckedRule.Call call = shape.call();
        if (call != null) {
          for (int exit : all.get(call.frame().to()).exits()) {
            onward.addAll(returns.of(i, exit));
          }
        }
        budgetCheck.after(1 + onward.size());
        for (Move move : onward) {
          grown |= shape.exits().addAll(List.copyOf(all.get(move.to()).exits()));
        }
        for (Move stop : shape.stops()) {
          grown |= shape.exits().add(stop.to());
        }
      }
      grown |= all.size() > before;
    }
  }
}
