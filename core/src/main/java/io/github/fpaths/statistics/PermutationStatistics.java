package io.github.fpaths.statistics;

import io.github.fpaths.values.Permutation;
import java.util.List;

/** Statistics of any permutation. Each takes O(n) time unless it says otherwise. */
public final class PermutationStatistics {
  private static final List<Statistic<Permutation>> ALL =
      List.of(
          Statistic.of("block", "indecomposable blocks", PermutationStatistics::block),
          Statistic.of("asc", "ascents", PermutationStatistics::asc),
          Statistic.of(
              "crit",
              "entries whose smaller entries on the left all lie below those on the right",
              PermutationStatistics::crit));

  private PermutationStatistics() {}

  /** All of them, by name. */
  public static List<Statistic<Permutation>> all() {
    return ALL;
  }

  /** The number of summands in the finest direct sum; 0 for the empty permutation. */
  public static int block(Permutation pi) {
    int count = 0;
    int max = 0;
    for (int i = 1; i <= pi.size(); i++) {
      max = Math.max(max, pi.get(i));
      count += max == i ? 1 : 0;
    }
    return count;
  }

  /** The number of i with π(i) &lt; π(i+1). */
  public static int asc(Permutation pi) {
    return WordStatistics.neighbours(pi, -1);
  }

  /** The number of i such that π(j) &lt; π(k) whenever j &lt; i &lt; k and both lie below π(i). */
  public static int crit(Permutation pi) {
    int n = pi.size();
    // Invariant: the list links the values at positions 1..i in increasing order.
    int[] below = new int[n + 2];
    int[] above = new int[n + 2];
    for (int value = 1; value <= n; value++) {
      below[value] = value - 1;
      above[value] = value + 1;
    }
    int count = 0;
    int leastOnRight = n + 1;
    for (int i = n; i >= 1; i--) {
      int value = pi.get(i);
      count += below[value] < leastOnRight ? 1 : 0;
      above[below[value]] = above[value];
      below[above[value]] = below[value];
      leastOnRight = Math.min(leastOnRight, value);
    }
    return count;
  }
}
