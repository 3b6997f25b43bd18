package io.github.fpaths.patterns.internal;

import java.util.Arrays;

/**
 * The best order in which to give points to the letters of a pattern.
 *
 * <p>The letters that have points confine the next to a box. It has an <em>open side</em> wherever
 * its neighbour in the pattern, by position or by value, has no point yet. With one open side, the
 * point farthest from that side leaves most room, and no other need be tried. With more, the letter
 * branches, which may cost a factor n. In 1324, only 2 branches: then 4 is the highest point after
 * it, 3 the last point before it that lies between the two, and 1 any point below and before.
 */
final class Placement {
  static final int LEFT = 1;
  static final int RIGHT = 2;
  static final int BELOW = 4;
  static final int ABOVE = 8;
  static final int BESIDE = LEFT | RIGHT;
  static final int UPRIGHT = BELOW | ABOVE;

  /** The cost of a letter that branches. It is one less if only a staircase of points is tried. */
  private static final int BRANCH = 16;

  private final int[] letters;
  private final int tied;
  private final int[] wanted;

  // By the set of letters that have points: the cost of the others, and the one to take next.
  private final int[] costs;
  private final int[] choices;

  /**
   * Bit j of {@code tied} says that letter j directly follows letter j − 1. Each letter has the
   * sides in {@code wanted} open in any case: the caller wants room there.
   */
  Placement(int[] letters, int tied, int[] wanted) {
    this.letters = letters;
    this.tied = tied;
    this.wanted = wanted;
    costs = new int[1 << letters.length];
    choices = new int[costs.length];
    Arrays.fill(costs, 0, costs.length - 1, -1);
  }

  /** The letter to place after a set of them, which is not all. */
  int next(int placed) {
    cost(placed);
    return choices[placed];
  }

  private int cost(int placed) {
    if (costs[placed] >= 0) {
      return costs[placed];
    }
    costs[placed] = Integer.MAX_VALUE;
    for (int j = 0; j < letters.length; j++) {
      if (!has(placed, j)) {
        int open = openSides(placed, j);
        boolean single = Integer.bitCount(open) <= 1;
        boolean staircase = (open & BESIDE) != BESIDE && (open & UPRIGHT) != UPRIGHT;
        int cost = (single ? 0 : staircase ? BRANCH - 1 : BRANCH) + cost(placed | 1 << j);
        if (single || cost < costs[placed]) {
          costs[placed] = cost;
          choices[placed] = j;
        }
        // A further point opens no side, so a letter that does not branch need never wait.
        if (single) {
          break;
        }
      }
    }
    return costs[placed];
  }

  /** Whether letter j must stand directly after one that has a point. */
  boolean follows(int placed, int j) {
    return j > 0 && has(tied, j) && has(placed, j - 1);
  }

  /** The same for directly before. */
  boolean precedes(int placed, int j) {
    return has(tied & placed, j + 1);
  }

  /** Where a letter to come is adjacent or equal to this one, no point is better than another. */
  int openSides(int placed, int j) {
    if (follows(placed, j) || precedes(placed, j)) {
      return 0;
    }
    int beside =
        (j > 0 && !has(placed, j - 1) ? LEFT : 0)
            | (j + 1 < letters.length && !has(placed, j + 1) ? RIGHT : 0)
            | ((tied >> j & 3) != 0 ? BESIDE : 0)
            | (wanted[j] & BESIDE);
    int equal = withValue(letters[j]);
    if ((equal & placed) != 0) {
      return beside;
    }
    return beside
        | (isToCome(letters[j] - 1, placed) ? BELOW : 0)
        | (isToCome(letters[j] + 1, placed) ? ABOVE : 0)
        | (equal != 1 << j ? UPRIGHT : 0)
        | (wanted[j] & UPRIGHT);
  }

  private boolean isToCome(int value, int placed) {
    int set = withValue(value);
    return set != 0 && (set & placed) == 0;
  }

  private int withValue(int value) {
    int set = 0;
    for (int j = 0; j < letters.length; j++) {
      set |= letters[j] == value ? 1 << j : 0;
    }
    return set;
  }

  private static boolean has(int set, int j) {
    return (set >> j & 1) != 0;
  }
}
