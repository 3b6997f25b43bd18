package io.github.fpaths.patterns.internal;

import io.github.fpaths.internal.BudgetCheck;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first occurrence of a pattern in a long word, one letter at a time: each gets the least
 * index that some occurrence gives it.
 *
 * <p>The pattern is cut into the summands of a direct sum; a skew sum is turned upside down first.
 * Of all that follows a summand, only the lower left corner matters. So those corners are found
 * once, from the last summand back, and serve as the points of one letter.
 */
final class SummandSearch {
  private static final int[] SWEPT = {1, 3, 0, 2};

  private final int[] letters;
  private final int tied;
  private final Plot plot;
  private final BudgetCheck budgetCheck;
  private final BooleanSupplier goesOn;

  /** For a letter that begins a summand, the corners of the pattern from there on. */
  private final @Nullable Plot[] corners;

  /** Once {@code goesOn} has said no, it must do so for good, and the answer means nothing. */
  SummandSearch(
      int[] letters, int tied, int[] word, BudgetCheck budgetCheck, BooleanSupplier goesOn) {
    boolean upsideDown = letters[0] > letters[letters.length - 1];
    this.letters = reduced(letters, upsideDown, 0);
    this.tied = tied;
    this.budgetCheck = budgetCheck;
    this.goesOn = goesOn;
    plot = new Plot(reduced(word, upsideDown, 1), budgetCheck);
    corners = new Plot[letters.length];
  }

  /** The same order, or its opposite, in the numbers from {@code least} on without a gap. */
  static int[] reduced(int[] word, boolean upsideDown, int least) {
    long[] sorted = new long[word.length];
    Arrays.setAll(sorted, i -> (long) (upsideDown ? ~word[i] : word[i]) << 32 | i);
    Arrays.sort(sorted);
    int[] reduced = new int[word.length];
    for (int rank = 0, value = least; rank < sorted.length; rank++) {
      value += rank > 0 && sorted[rank] >> 32 != sorted[rank - 1] >> 32 ? 1 : 0;
      reduced[(int) sorted[rank]] = value;
    }
    return reduced;
  }

  /** Its indices, or null. */
  int @Nullable [] first() {
    int[] found = {};
    while (found.length < letters.length) {
      int index = next(found);
      if (index < 0) {
        return null;
      }
      found = Arrays.copyOf(found, found.length + 1);
      found[found.length - 1] = index;
    }
    return found;
  }

  /** The least index that follows these in an occurrence, or −1. */
  private int next(int[] start) {
    int j = start.length;
    if (j == 0 && tied == 0 && Arrays.equals(letters, SWEPT)) {
      return Sweep2413.firstStart(plot, budgetCheck);
    }
    int[] wanted = new int[letters.length + 1];
    wanted[j] = Placement.RIGHT;
    int[] least = {-1};
    search(
        0,
        endOfSummand(j),
        wanted,
        start,
        found -> least[0] = least[0] < 0 ? found[j] : Math.min(least[0], found[j]));
    return least[0];
  }

  /** At each index, the greatest least value of the visited occurrences that begin there. */
  private Plot cornersFrom(int from) {
    Plot known = corners[from];
    if (known != null) {
      return known;
    }
    int to = endOfSummand(from);
    int[] summand = reduced(Arrays.copyOfRange(letters, from, to), false, 0);
    int lowest = IntStream.range(0, to - from).filter(j -> summand[j] == 0).min().orElseThrow();
    int[] wanted = new int[summand.length + 1];
    wanted[0] = Placement.LEFT;
    wanted[lowest] |= Placement.BELOW;
    int[] values = new int[plot.values.length];
    search(
        from,
        to,
        wanted,
        new int[0],
        found -> values[found[0]] = Math.max(values[found[0]], plot.values[found[lowest]]));
    Plot made = new Plot(values, budgetCheck);
    corners[from] = made;
    return made;
  }

  /** Searches for the letters from..to − 1, with one more for the corner of any that follow. */
  private void search(int from, int to, int[] wanted, int[] start, Consumer<int[]> visitor) {
    int[] part = Arrays.copyOfRange(letters, from, Math.min(to + 1, letters.length));
    Plot[] plots = new Plot[part.length];
    Arrays.setAll(plots, j -> from + j < to ? plot : cornersFrom(to));
    int[] pattern = reduced(part, false, 0);
    Placement placement = new Placement(pattern, (tied & ((1 << to) - 1)) >> from, wanted);
    new PlotSearch(pattern, placement, plots, goesOn).run(start, visitor);
  }

  /** The first letter after j from which on all are above those before, and not tied to them. */
  private int endOfSummand(int j) {
    int end = j + 1;
    while (end < letters.length
        && ((tied >> end & 1) != 0
            || Arrays.stream(letters, 0, end).max().orElseThrow()
                >= Arrays.stream(letters, end, letters.length).min().orElseThrow())) {
      end++;
    }
    return end;
  }
}
