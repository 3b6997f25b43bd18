package io.github.fpaths.patterns.internal;

import io.github.fpaths.internal.BudgetCheck;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lexicographically first occurrence of a pattern by two searches, of which the first to
 * end answers. Backtracking needs no preparation, and soon ends in a short word or one with many
 * occurrences. {@link SummandSearch} has the better worst case. Backtracking starts again whenever
 * the work of the other has doubled, so the two cost a bounded multiple of the better one.
 *
 * <p>Where that worst case may not be near linear, the parts of the pattern for which it is are
 * sought first. If one is missing, so is the pattern; and it begins no earlier than a part that has
 * its first letter.
 */
public final class FirstOccurrence {
  /** Steps of backtracking that take well under the time in which the other tries a point. */
  private static final int STEPS_PER_POINT = 16;

  /** Preparing the other search costs about so many points, and four for each entry. */
  private static final int PREPARATION = 2_000;

  private final int[] letters;
  private final int tied;
  private final int[] word;
  private final Search backtracking;
  private final BudgetCheck budgetCheck;
  private long points;
  private long due;
  private boolean ended;

  private FirstOccurrence(int[] letters, int tied, int[] word, BudgetCheck budgetCheck) {
    this.letters = letters;
    this.tied = tied;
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
    if (race.ended || isShort(letters)) {
      return race.finish();
    }
    int start = race.earliestStart();
    int[] rest = Arrays.copyOfRange(word, start, word.length);
    int[] found = new FirstOccurrence(letters, tied, rest, budgetCheck).finish();
    return found == null ? null : Arrays.stream(found).map(index -> start + index).toArray();
  }

  /** Whether a classical pattern with these letters is sure to take O(n log n). */
  private static boolean isShort(int[] letters) {
    return letters.length <= 3
        || (letters.length == 4 && Arrays.stream(letters).distinct().count() == 4);
  }

  /**
   * No occurrence begins before this index, which is the word's length if a short part is missing.
   */
  private int earliestStart() {
    Set<String> seen = new HashSet<>();
    int start = 0;
    for (int set = 1; set < 1 << letters.length; set++) {
      int[] part = part(set);
      boolean leads = set % 2 == 1;
      if (part.length >= 3 && isShort(part) && seen.add(leads + Arrays.toString(part))) {
        int[] found = of(part, 0, Arrays.copyOfRange(word, start, word.length), budgetCheck);
        if (found == null) {
          return word.length;
        }
        start += leads ? found[0] : 0;
      }
    }
    return start;
  }

  private int[] part(int set) {
    int[] part =
        IntStream.range(0, letters.length)
            .filter(j -> (set >> j & 1) != 0)
            .map(j -> letters[j])
            .toArray();
    return SummandSearch.reduced(part, false, 0);
  }

  private int @Nullable [] finish() {
    int[] found =
        ended ? null : new SummandSearch(letters, tied, word, budgetCheck, this::goesOn).first();
    return ended ? backtracking.found() : found;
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
