package io.github.fpaths.discovery;

import io.github.fpaths.internal.BudgetCheck;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One place of a match: the left quantity goes with the right one plus a constant. Only the left
 * one may have n, so that n is always the size in its own class.
 */
final class MatchLink {
  /** The shortest first, and then in the order of the statistics. */
  static final Comparator<MatchLink> SIMPLEST =
      Comparator.comparingInt(MatchLink::complexity)
          .thenComparingInt(link -> link.left.plus())
          .thenComparingInt(link -> Math.abs(link.constant));

  final Quantity left;
  final Quantity right;
  final int constant;

  /** As a {@link MatchSpan} has it. */
  final long[] row;

  private MatchLink(Quantity left, Quantity right) {
    this.left = left;
    this.right = right;
    constant = left.least() - right.least();
    row = row(0, 0);
  }

  /**
   * All that seem to hold, the simplest first, and less any that only says an earlier one again.
   */
  static List<MatchLink> between(
      StatisticTable first, StatisticTable second, BudgetCheck budgetCheck) {
    Map<Long, List<Quantity>> rights =
        Quantity.all(second, false, budgetCheck).stream()
            .collect(Collectors.groupingBy(Quantity::signature));
    List<MatchLink> links = new ArrayList<>();
    for (Quantity left : Quantity.all(first, true, budgetCheck)) {
      budgetCheck.run();
      rights
          .getOrDefault(left.signature(), List.of())
          .forEach(q -> links.add(new MatchLink(left, q)));
    }
    links.sort(SIMPLEST);
    MatchSpan none = MatchSpan.ofSizes(first, 0, second, 0);
    Set<List<LongArrayList>> seen = new HashSet<>();
    List<MatchLink> distinct = new ArrayList<>();
    for (MatchLink link : links) {
      budgetCheck.run();
      if (seen.add(none.with(link.row).basis())
          && new Correspondence(List.of(link)).seemsToHold()) {
        distinct.add(link);
      }
    }
    return distinct;
  }

  /** What it becomes under a symmetry on each side. */
  long[] row(int leftImage, int rightImage) {
    return MatchSpan.row(left.print(leftImage, 0), right.print(rightImage, constant));
  }

  int at(boolean onTheLeft, int object) {
    return onTheLeft ? left.at(object) : right.at(object) + constant;
  }

  int complexity() {
    return left.complexity() + right.complexity();
  }

  boolean hasDifference() {
    return left.minus() >= 0 || right.minus() >= 0;
  }
}
