package io.github.fpaths.discovery;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Query;
import io.github.fpaths.paths.PathClass;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Counts a class size after size, for as long as that is of use. */
final class Counting {
  /**
   * A condition such as des=30 or des&lt;=30 does not show in the small sizes, which then confirm a
   * false equation. Nor does a pattern such as u@30.. in paths. So no count is enough before this
   * multiple of such a number.
   */
  private static final int SIZES_PER_UNIT = 3;

  private static final Pattern NUMBER = Pattern.compile("occ\\([^)]*+\\)|\\b(\\d++)");

  private static final Duration MAX_KEPT = Duration.ofSeconds(5);

  private static final int FEW_COUNTS = 20;

  private Counting() {}

  /** The part of a budget that is for counting. The rest is kept for fitting an equation. */
  static Budget share(Budget budget) {
    return budget
        .timeLeft()
        .map(left -> left.minus(Collections.min(List.of(left.dividedBy(5), MAX_KEPT))))
        .map(budget::withDeadlineIn)
        .orElse(budget);
  }

  /** A budget with a second more, so that counts that took all of it are not lost. */
  static Budget withGrace(Budget budget) {
    return budget.timeLeft().map(left -> budget.withDeadlineIn(left.plusSeconds(1))).orElse(budget);
  }

  /**
   * The fit to all the counts. Where a deadline ends that, it gives the longest search on the first
   * few that was finished, if that found nothing: the later counts could refute what it found.
   */
  static <G> G fit(
      int counts,
      Budget budget,
      IntFunction<G> toFirst,
      Predicate<G> isEmpty,
      Consumer<LimitExceededException> stopped) {
    G finished = null;
    try {
      for (int few = FEW_COUNTS; budget.timeLeft().isPresent() && 3 * few <= 2 * counts; few *= 2) {
        G next = toFirst.apply(few);
        finished = isEmpty.test(next) ? next : finished;
      }
      return toFirst.apply(counts);
    } catch (OutOfTimeException e) {
      if (finished == null) {
        throw e;
      }
      stopped.accept(e);
      return finished;
    }
  }

  /** Ends a count that has gone far enough. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /**
   * The answers from size 0, or from 1 if a statistic is undefined at 0, up to a last size or until
   * they are enough. If the budget or a limit ends the count after some size, {@code stopped} hears
   * of it.
   */
  static List<Distribution> until(
      CombinatorialClass<?> set,
      Query query,
      int last,
      Budget budget,
      Predicate<List<Distribution>> enough,
      Consumer<LimitExceededException> stopped) {
    boolean hasZero =
        query.allStatistics().stream().allMatch(name -> set.statistic(name).isDefinedAt(0));
    double least =
        SIZES_PER_UNIT
            * Math.max(
                largestNumber(query), set instanceof PathClass paths ? paths.reach(query) : 0);
    List<Distribution> counted = new ArrayList<>();
    try {
      set.count(
          hasZero ? 0 : 1,
          Integer.MAX_VALUE,
          query,
          budget,
          distribution -> {
            counted.add(distribution);
            if (distribution.size() >= last
                || (distribution.size() >= least && enough.test(counted))) {
              throw new Enough();
            }
          });
    } catch (Enough expected) {
      // The counts are complete.
    } catch (LimitExceededException end) {
      if (counted.isEmpty()) {
        throw end;
      }
      stopped.accept(end);
    }
    return counted;
  }

  /** The largest magnitude that the conditions name outside a pattern, or 0. */
  private static double largestNumber(Query query) {
    return query.conditions().entrySet().stream()
        .flatMap(
            condition -> NUMBER.matcher(condition.getKey() + "=" + condition.getValue()).results())
        .map(match -> match.group(1))
        .filter(Objects::nonNull)
        .mapToDouble(Double::parseDouble)
        .max()
        .orElse(0);
  }
}
