package io.github.fpaths.statistics;

import io.github.fpaths.values.Permutation;
import java.util.Arrays;
import java.util.BitSet;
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
              PermutationStatistics::crit),
          Statistic.of("des", "descents", PermutationStatistics::des),
          Statistic.of("inv", "inversions", PermutationStatistics::inv),
          Statistic.of(
              "maj",
              "the major index: the sum of the positions of the descents",
              PermutationStatistics::maj),
          Statistic.of(
              "exc", "excedances: entries above their position", PermutationStatistics::exc),
          Statistic.of("fix", "fixed points", PermutationStatistics::fix),
          Statistic.of(
              "peaks", "entries above both their neighbours", PermutationStatistics::peaks),
          Statistic.of(
              "valleys", "entries below both their neighbours", PermutationStatistics::valleys),
          Statistic.of("lrmax", "left-to-right maxima", PermutationStatistics::lrmax),
          Statistic.of("lrmin", "left-to-right minima", PermutationStatistics::lrmin),
          Statistic.of("rlmax", "right-to-left maxima", PermutationStatistics::rlmax),
          Statistic.of("rlmin", "right-to-left minima", PermutationStatistics::rlmin),
          Statistic.of(
              "lis", "the length of a longest increasing subsequence", PermutationStatistics::lis),
          Statistic.of("cycles", "cycles, fixed points among them", PermutationStatistics::cycles),
          Statistic.of(
              "depth",
              "the sum of the amounts by which entries exceed their positions",
              PermutationStatistics::depth),
          Statistic.of("ides", "descents of the inverse", PermutationStatistics::ides));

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

  /** The number of i with π(i) &gt; π(i+1). */
  public static int des(Permutation pi) {
    return WordStatistics.neighbours(pi, 1);
  }

  /** The number of values v that stand to the right of v + 1: the descents of the inverse. */
  public static int ides(Permutation pi) {
    boolean[] seen = new boolean[pi.size() + 2];
    int count = 0;
    for (int i = 1; i <= pi.size(); i++) {
      count += seen[pi.get(i) + 1] ? 1 : 0;
      seen[pi.get(i)] = true;
    }
    return count;
  }

  /** The number of pairs i &lt; j with π(i) &gt; π(j). O(n log n), by a Fenwick tree. */
  public static long inv(Permutation pi) {
    int[] seen = new int[pi.size() + 1];
    long count = 0;
    for (int i = pi.size(); i >= 1; i--) {
      for (int at = pi.get(i); at > 0; at &= at - 1) {
        count += seen[at];
      }
      for (int at = pi.get(i); at < seen.length; at += at & -at) {
        seen[at]++;
      }
    }
    return count;
  }

  /** The sum of the i with π(i) &gt; π(i+1). */
  public static long maj(Permutation pi) {
    long sum = 0;
    for (int i = 1; i < pi.size(); i++) {
      sum += pi.get(i) > pi.get(i + 1) ? i : 0;
    }
    return sum;
  }

  /** The number of i with π(i) &gt; i. */
  public static int exc(Permutation pi) {
    return WordStatistics.positions(1, pi.size(), i -> pi.get(i) > i);
  }

  /** The number of i with π(i) = i. */
  public static int fix(Permutation pi) {
    return WordStatistics.positions(1, pi.size(), i -> pi.get(i) == i);
  }

  /** The number of i in 2..n−1 with π(i−1) &lt; π(i) &gt; π(i+1). */
  public static int peaks(Permutation pi) {
    return WordStatistics.positions(
        2, pi.size() - 1, i -> pi.get(i) > Math.max(pi.get(i - 1), pi.get(i + 1)));
  }

  /** The number of i in 2..n−1 with π(i−1) &gt; π(i) &lt; π(i+1). */
  public static int valleys(Permutation pi) {
    return WordStatistics.positions(
        2, pi.size() - 1, i -> pi.get(i) < Math.min(pi.get(i - 1), pi.get(i + 1)));
  }

  /** The number of entries above all those on their left. */
  public static int lrmax(Permutation pi) {
    return WordStatistics.records(pi, true, 1);
  }

  /** The number of entries below all those on their left. */
  public static int lrmin(Permutation pi) {
    return WordStatistics.records(pi, true, -1);
  }

  /** The number of entries above all those on their right. */
  public static int rlmax(Permutation pi) {
    return WordStatistics.records(pi, false, 1);
  }

  /** The number of entries below all those on their right. */
  public static int rlmin(Permutation pi) {
    return WordStatistics.records(pi, false, -1);
  }

  /** The length of a longest increasing subsequence. O(n log n), by patience sorting. */
  public static int lis(Permutation pi) {
    int[] tops = new int[pi.size()];
    int piles = 0;
    for (int i = 1; i <= pi.size(); i++) {
      int pile = -Arrays.binarySearch(tops, 0, piles, pi.get(i)) - 1;
      tops[pile] = pi.get(i);
      piles = Math.max(piles, pile + 1);
    }
    return piles;
  }

  /** The number of cycles. */
  public static int cycles(Permutation pi) {
    BitSet seen = new BitSet();
    int count = 0;
    for (int start = 1; start <= pi.size(); start = seen.nextClearBit(start), count++) {
      for (int at = start; !seen.get(at); at = pi.get(at)) {
        seen.set(at);
      }
    }
    return count;
  }

  /** The sum of π(i) − i over the excedances i, after Petersen and Tenner. */
  public static long depth(Permutation pi) {
    long sum = 0;
    for (int i = 1; i <= pi.size(); i++) {
      sum += Math.max(0, pi.get(i) - i);
    }
    return sum;
  }
}
