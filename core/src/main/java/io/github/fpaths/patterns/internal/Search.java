package io.github.fpaths.patterns.internal;

import io.github.fpaths.internal.BudgetCheck;
import org.jspecify.annotations.Nullable;

/** Finds the first occurrence of a pattern, by backtracking over its letters. One thread's own. */
public final class Search {
  private final int tied;
  private final int[] chosen;
  private final BudgetCheck budgetCheck;

  // For each letter, the earlier ones nearest to it in value from below and above, ties included.
  private final int[] floor;
  private final int[] ceiling;

  // Whether a later letter has this one as its floor, or its ceiling.
  private final boolean[] isFloor;
  private final boolean[] isCeiling;

  /** The steps that the search may still take. Below 0, it has given up. */
  private long allowance;

  private boolean occurs;

  /**
   * Bit j of {@code tied} says that letter j directly follows letter j − 1 or, for 0, starts the
   * word.
   */
  public Search(int[] letters, int tied, BudgetCheck budgetCheck) {
    this.budgetCheck = budgetCheck;
    this.tied = tied;
    int k = letters.length;
    chosen = new int[k];
    floor = new int[k];
    ceiling = new int[k];
    isFloor = new boolean[k];
    isCeiling = new boolean[k];
    for (int j = 0; j < k; j++) {
      floor[j] = nearest(letters, j, -1, isFloor);
      ceiling[j] = nearest(letters, j, 1, isCeiling);
    }
  }

  private static int nearest(int[] letters, int j, int side, boolean[] marks) {
    int best = -1;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < j; i++) {
      int distance = side * (letters[i] - letters[j]);
      if (distance >= 0 && distance < least) {
        best = i;
        least = distance;
      }
    }
    if (best >= 0) {
      marks[best] = true;
    }
    return best;
  }

  /**
   * The indices of the first occurrence in a word without negative entries, or null.
   *
   * @param adjacent bit i is set if entry i counts as next to entry i − 1; −1 means that all do
   */
  public int @Nullable [] find(int[] word, int adjacent) {
    allowance = Long.MAX_VALUE;
    return extend(word, adjacent, 0) ? chosen : null;
  }

  /** Whether about so many steps settle the search in a word. If so, see {@link #found}. */
  boolean endsWithin(long steps, int[] word) {
    allowance = steps;
    occurs = extend(word, -1, 0);
    return allowance >= 0;
  }

  /** What {@link #endsWithin} found: the indices, or null. */
  int @Nullable [] found() {
    return occurs ? chosen : null;
  }

  /** Whether the search is over, with an occurrence or for lack of steps. */
  private boolean extend(int[] word, int adjacent, int j) {
    if (j == chosen.length) {
      return true;
    }
    int gap = floor[j] >= 0 && floor[j] == ceiling[j] ? 0 : 1;
    int least = floor[j] < 0 ? 0 : word[chosen[floor[j]]] + gap;
    int most = ceiling[j] < 0 ? Integer.MAX_VALUE : word[chosen[ceiling[j]]] - gap;
    int from = j == 0 ? 0 : chosen[j - 1] + 1;
    int to = word.length - chosen.length + j;
    if ((tied >> j & 1) != 0) {
      to = (adjacent >> from & 1) != 0 ? Math.min(to, from) : -1;
    }
    boolean free = (tied >> j & 2) == 0;
    int i = from;
    for (; i <= to && least <= most; i++) {
      if (word[i] < least || word[i] > most) {
        continue;
      }
      chosen[j] = i;
      if (extend(word, adjacent, j + 1)) {
        return true;
      }
      // Where a letter bounds the rest on one side only, a later try needs a better value.
      if (free && !isCeiling[j]) {
        most = isFloor[j] ? word[i] - 1 : -1;
      } else if (free && !isFloor[j]) {
        least = word[i] + 1;
      }
    }
    budgetCheck.after(1 + i - from);
    allowance -= 1 + i - from;
    return allowance < 0;
  }
}
