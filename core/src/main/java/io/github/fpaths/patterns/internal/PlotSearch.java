package io.github.fpaths.patterns.internal;

import static io.github.fpaths.patterns.internal.Placement.ABOVE;
import static io.github.fpaths.patterns.internal.Placement.BELOW;
import static io.github.fpaths.patterns.internal.Placement.BESIDE;
import static io.github.fpaths.patterns.internal.Placement.LEFT;
import static io.github.fpaths.patterns.internal.Placement.UPRIGHT;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Visits enough occurrences of a pattern that for any other, one of them has as much room on all
 * the wanted sides. If b letters of the {@link Placement} branch, that takes O(n^b log n).
 */
final class PlotSearch {
  private final int[] letters;
  private final Placement placement;
  private final Plot[] plots;
  private final BooleanSupplier goesOn;
  private final int[] chosen;

  /** The open sides of the next letter, by the number of those before it. */
  private final int[] sides;

  /**
   * Each letter takes its points from its own plot. The search ends early if {@code goesOn}, which
   * is asked at each point of a letter that branches, says no.
   */
  PlotSearch(int[] letters, Placement placement, Plot[] plots, BooleanSupplier goesOn) {
    this.letters = letters;
    this.placement = placement;
    this.plots = plots;
    this.goesOn = goesOn;
    chosen = new int[letters.length];
    sides = new int[letters.length];
  }

  /** Visits the indices of occurrences that begin with these. The visitor must not keep them. */
  void run(int[] start, Consumer<int[]> visitor) {
    System.arraycopy(start, 0, chosen, 0, start.length);
    int given = (1 << start.length) - 1;
    for (int i = start.length, placed = given; i < letters.length; i++) {
      int j = placement.next(placed);
      sides[i] = placement.openSides(placed, j);
      placed |= 1 << j;
    }
    extend(given, visitor);
  }

  private void extend(int placed, Consumer<int[]> visitor) {
    if (Integer.bitCount(placed) == letters.length) {
      visitor.accept(chosen);
      return;
    }
    int j = placement.next(placed);
    int size = plots[j].values.length;
    int from = j;
    int to = size - letters.length + j;
    int low = 1;
    int high = size;
    for (int rest = placed; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      from = i < j ? Math.max(from, chosen[i] + j - i) : from;
      to = i > j ? Math.min(to, chosen[i] + j - i) : to;
      int gap = letters[j] - letters[i];
      int bound = plots[i].values[chosen[i]] + gap;
      low = gap >= 0 ? Math.max(low, bound) : low;
      high = gap <= 0 ? Math.min(high, bound) : high;
    }
    to = placement.follows(placed, j) ? Math.min(to, chosen[j - 1] + 1) : to;
    from = placement.precedes(placed, j) ? Math.max(from, chosen[j + 1] - 1) : from;
    tryPoints(placed, j, from, to, low, high, visitor);
  }

  /**
   * Tries the points of a box for letter j, but none that an earlier one beats on all open sides.
   */
  private void tryPoints(
      int placed, int j, int from, int to, int low, int high, Consumer<int[]> visitor) {
    Plot plot = plots[j];
    int open = sides[Integer.bitCount(placed)];
    boolean leftmost = (open & BESIDE) != LEFT;
    int better = (open & BESIDE) == BESIDE ? 0 : open & UPRIGHT;
    do {
      int index =
          open == ABOVE || open == BELOW
              ? plot.byValue(open == ABOVE, from, to, low, high)
              : plot.byIndex(leftmost, from, to, low, high);
      if (index < 0) {
        return;
      }
      chosen[j] = index;
      extend(placed | 1 << j, visitor);
      from = leftmost ? index + 1 : from;
      to = leftmost ? to : index - 1;
      low = better == BELOW ? plot.values[index] + 1 : low;
      high = better == ABOVE ? plot.values[index] - 1 : high;
    } while (Integer.bitCount(open) > 1 && goesOn.getAsBoolean());
  }
}
