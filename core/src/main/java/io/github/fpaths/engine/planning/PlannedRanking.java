package io.github.fpaths.engine.planning;

import io.github.fpaths.engine.levels.Ranking;
import java.util.function.Supplier;

/**
 * A table of ranks that is yet to be made.
 *
 * @param isCostly whether it is a rule's, and should take gigabytes or half a minute. That is the
 *     same on every machine, as it decides which sample a seed gives.
 */
public record PlannedRanking(boolean isCostly, Supplier<Ranking> table) {
  /** Past this size every table is costly. */
  public static final int MAX_CHEAP_SIZE = 10_000;

  private static final int MAX_CHEAP_SIZE_WITH_LABELS = 2000;
  private static final double MAX_CHEAP_WORK = 30 * RuleForecast.WORK_PER_SECOND;

  static boolean isCostly(RuleForecast forecast, int size) {
    return size > (forecast.grammar.labels() > 0 ? MAX_CHEAP_SIZE_WITH_LABELS : MAX_CHEAP_SIZE)
        || forecast.workAt(size) > MAX_CHEAP_WORK;
  }
}
