package io.github.fpaths.patterns.internal;

import io.github.fpaths.internal.BudgetCheck;
import java.util.Arrays;

/**
 * Finds where the first 2413 begins, in O(n log n). Of the permutations of up to four letters, only
 * this and its complement have no {@link Placement} in which a single letter branches.
 *
 * <p>The value of the 2 rises through those of the word. Entries above it are <em>high</em>, and
 * those below it <em>low</em>. A segment tree says of each stretch whether it has a 413: two high
 * entries that fall, with a low one between them.
 */
final class Sweep2413 {
  private static final int NONE = Integer.MAX_VALUE;

  /** No stretch of the tree, but the one that a query gathers. */
  private static final int GATHERED = 0;

  private final int leaves;
  private final boolean[] has413;
  private final boolean[] hasLow;

  // Of the high entries: the greatest and the least; the same before a low one, and after one.
  private final int[] greatest;
  private final int[] least;
  private final int[] greatestBeforeLow;
  private final int[] leastAfterLow;

  /** All entries are high. */
  private Sweep2413(int[] values) {
    leaves = 2 * Integer.highestOneBit(values.length + 1);
    has413 = new boolean[2 * leaves];
    hasLow = new boolean[2 * leaves];
    greatest = new int[2 * leaves];
    greatestBeforeLow = new int[2 * leaves];
    least = new int[2 * leaves];
    Arrays.fill(least, NONE);
    leastAfterLow = least.clone();
    System.arraycopy(values, 0, greatest, leaves, values.length);
    System.arraycopy(values, 0, least, leaves, values.length);
    for (int node = leaves - 1; node > 0; node--) {
      join(node, 2 * node, 2 * node + 1);
    }
  }

  /** The least index of a 2, or −1. */
  static int firstStart(Plot plot, BudgetCheck budgetCheck) {
    Sweep2413 tree = new Sweep2413(plot.values);
    int first = NONE;
    for (int value = 1; value <= plot.values.length; value++) {
      int from = plot.starts[value];
      int to = plot.starts[value + 1];
      for (int rank = from; rank < to; rank++) {
        budgetCheck.after(1);
        tree.lower(plot.sorted[rank], false);
      }
      if (from < to && plot.sorted[from] < first && tree.has413After(plot.sorted[from])) {
        first = plot.sorted[from];
      }
      for (int rank = from; rank < to; rank++) {
        budgetCheck.after(1);
        tree.lower(plot.sorted[rank], true);
      }
    }
    return first == NONE ? -1 : first;
  }

  /** Makes an entry low, or else neither high nor low. */
  private void lower(int index, boolean low) {
    int leaf = leaves + index;
    greatest[leaf] = 0;
    least[leaf] = NONE;
    hasLow[leaf] = low;
    for (int node = leaf / 2; node > 0; node /= 2) {
      join(node, 2 * node, 2 * node + 1);
    }
  }

  /** The entry at this index is neither high nor low, so its leaf stands for an empty stretch. */
  private boolean has413After(int index) {
    int leaf = leaves + index;
    join(GATHERED, leaf, leaf);
    for (int node = leaf; node > 1; node /= 2) {
      if (node % 2 == 0) {
        join(GATHERED, GATHERED, node + 1);
      }
    }
    return has413[GATHERED];
  }

  /** The node may be the left one, so each number is read before it is written. */
  private void join(int node, int left, int right) {
    has413[node] =
        has413[left]
            || has413[right]
            || greatestBeforeLow[left] > least[right]
            || greatest[left] > leastAfterLow[right];
    greatestBeforeLow[node] =
        Math.max(
            hasLow[right] ? greatest[left] : greatestBeforeLow[left], greatestBeforeLow[right]);
    leastAfterLow[node] =
        Math.min(leastAfterLow[left], hasLow[left] ? least[right] : leastAfterLow[right]);
    greatest[node] = Math.max(greatest[left], greatest[right]);
    least[node] = Math.min(least[left], least[right]);
    hasLow[node] = hasLow[left] || hasLow[right];
  }
}
