package io.github.fpaths.patterns.internal;

import io.github.fpaths.internal.BudgetCheck;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a word as points, of which the outermost in a box is found in O(log n). Values are
 * in 1..n, and a 0 is no point. A box is the indices from..to and the values low..high, with both
 * ends. A point is given as its index, and none as −1.
 */
final class Plot {
  /** So many entries are read one by one before an index is asked. */
  private static final int NEAR = 24;

  final int[] values;

  /** The indices in the order of their values. */
  final int[] sorted;

  /** For each value up to n + 1, where it begins in {@link #sorted}. */
  final int[] starts;

  private final BudgetCheck budgetCheck;
  private @Nullable WaveletMatrix indicesByRank;
  private @Nullable WaveletMatrix ranksByIndex;

  Plot(int[] values, BudgetCheck budgetCheck) {
    this.values = values;
    this.budgetCheck = budgetCheck;
    sorted = new int[values.length];
    starts = new int[values.length + 2];
    for (int value : values) {
      starts[value]++;
    }
    for (int value = 1; value < starts.length; value++) {
      starts[value] += starts[value - 1];
    }
    for (int i = values.length - 1; i >= 0; i--) {
      sorted[--starts[values[i]]] = i;
    }
  }

  /** The leftmost point in a box, or else the rightmost. */
  int byIndex(boolean leftmost, int from, int to, int low, int high) {
    if (low > high) {
      return -1;
    }
    for (int i = 0; i < NEAR; i++) {
      if (from > to) {
        return -1;
      }
      int index = leftmost ? from++ : to--;
      if (values[index] >= low && values[index] <= high) {
        return index;
      }
    }
    if (indicesByRank == null) {
      indicesByRank = new WaveletMatrix(sorted, budgetCheck);
    }
    return indicesByRank.extreme(leftmost, starts[low], starts[high + 1], from, to + 1);
  }

  /** A lowest point in a box, or else a highest. */
  int byValue(boolean lowest, int from, int to, int low, int high) {
    if (from > to || low > high) {
      return -1;
    }
    if (ranksByIndex == null) {
      int[] ranks = new int[sorted.length];
      for (int rank = 0; rank < ranks.length; rank++) {
        ranks[sorted[rank]] = rank;
      }
      ranksByIndex = new WaveletMatrix(ranks, budgetCheck);
    }
    int rank = ranksByIndex.extreme(lowest, from, to + 1, starts[low], starts[high + 1]);
    return rank < 0 ? -1 : sorted[rank];
  }
}
