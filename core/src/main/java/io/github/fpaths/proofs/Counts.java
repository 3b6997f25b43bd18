package io.github.fpaths.proofs;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Query;
import io.github.fpaths.internal.BudgetCheck;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares the counts of two classes, a few sizes at a time. */
final class Counts {
  private final CombinatorialClass<?> first;
  private final CombinatorialClass<?> second;

  /** The last size up to which they agree. */
  private int agreed;

  EquivalenceProof.@Nullable Difference difference;

  Counts(CombinatorialClass<?> first, CombinatorialClass<?> second) {
    this.first = first;
    this.second = second;
  }

  /** Goes on up to a size, or to the first difference. */
  boolean agreeTo(int last, Budget budget) {
    while (difference == null && agreed < last) {
      int from = agreed == 0 ? 0 : agreed + 1;
      int to = Math.min(last, from + from / 12 + (from == 0 ? 6 : 0));
      List<BigInteger> own = counts(first, from, to, budget);
      List<BigInteger> its = counts(second, from, to, budget);
      for (int i = 0; difference == null && i < own.size(); i++) {
        if (own.get(i).equals(its.get(i))) {
          agreed = from + i;
        } else {
          difference = new EquivalenceProof.Difference(from + i, own.get(i), its.get(i));
        }
      }
    }
    return difference == null;
  }

  private static List<BigInteger> counts(
      CombinatorialClass<?> set, int from, int to, Budget budget) {
    List<BigInteger> counts = new ArrayList<>();
    set.count(from, to, Query.all(), budget, distribution -> counts.add(distribution.total()));
    return counts;
  }

  /** The same, but it ends quietly after some time, or at any limit but the budget's own time. */
  void compareFor(Duration time, int last, Budget budget) {
    try {
      agreeTo(last, budget.withProgress(budget::report).withDeadlineIn(time));
    } catch (LimitExceededException e) {
      BudgetCheck.of(budget).run();
    }
  }

  String outcome() {
    return difference == null
        ? "the counts agree up to size " + agreed
        : "the counts differ at size "
            + difference.size()
            + ": "
            + difference.first()
            + " and "
            + difference.second();
  }
}
