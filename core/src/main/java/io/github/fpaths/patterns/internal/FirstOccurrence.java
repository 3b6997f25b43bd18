package io.github.fpaths.patterns.internal;

import io.github.fpaths.internal.BudgetCheck;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lexicographically first occurrence of a pattern by two searches, of which the first to
 * end answers. Backtracking needs no preparation, and soon ends in a short word or one with many
 * occurrences. {@link SummandSearch} has the better worst case. Backtracking starts again whenever
 * the work of the other has doubled, so the two cost a bounded multiple of the better one.
 */
public final class FirstOccurrence {
  /** Steps of backtracking that take well under the time in which the other tries a point. */
  private static final int STEPS_PER_POINT = 16;

  /** Preparing the other search costs about so many points, and four for each entry. */
  private static final int PREPARATION = 2_000;

  private final int[] word;
  private final Search backtracking;
  private final BudgetCheck budgetCheck;
  private long points;
  private long due;
  private boolean ended;

  private FirstOccurrence(int[] letters, int tied, int[] word, BudgetCheck budgetCheck) {
    this.word = word;
    this.budgetCheck = budgetCheck;
    backtracking = new Search(letters, tied, budgetCheck);
    due = PREPARATION + 4L * word.length;
  }

  /**
   * Its indices in a word without negative entries, or null. Bit j of {@code tied} says that letter
   * j directly follows letter j − 1.
   */
  public static int @Nullable [] of(int[] letters, int tied, int[] word, BudgetCheck budgetCheck) {
    FirstOccurrence race = new FirstOccurrence(letters, tied, word, budgetCheck);
    race.backtrack();
    int[] found =
        race.ended ? null : new SummandSearch(letters, tied, word, budgetCheck, race::goesOn).first();
    return race.ended ? race.backtracking.found() : found;
  }

  private boolean goesOn() {
    budgetCheck.after(1);
    if (!ended && ++points >= due) {
      backtrack();
    }
    return !ended;
  }

  private void backtrack() {
    ended = backtracking.endsWithin(STEPS_PER_POINT * due, word);
    due *= 2;
  }
}
