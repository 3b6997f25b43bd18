package io.github.fpaths.engine.planning;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.engine.levels.StatesDoNotFit;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.rules.Grammar;
import io.github.fpaths.engine.tables.RuleCount;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds rules as far as that pays, and chooses the cheapest. As in the planner, work is counted and
 * never timed, so the same rule wins on every machine.
 */
final class RuleChoice implements Rival {
  /** Work by states below this is done sooner than a search could start. */
  static final double WORTH_A_SEARCH = 2e6;

  /** The search's share of the states' work. Their units cost about the same. */
  private static final double SHARE = 0.025;

  /**
   * So much of its share it gets ahead of the states' work, which a time limit may yet cut short.
   */
  private static final double ADVANCE = 4e6;

  /** Up to this much work, under a fifth of a second, its share is four times as large. */
  private static final double MOMENT = 1.5e6;

  /** Before a count is refused, the search gets this much. */
  private static final double LAST_CHANCE = 5e7;

  private static final int FIRST_TRIAL = 6;

  private final List<Plan> plans;
  private final Predicate<Steps> wanted;
  private final Budget budget;
  private final double worth;
  private final List<RuleForecast> forecasts = new ArrayList<>();
  private @Nullable RuleFinder finder;
  private long firstFound;

  /** It takes over only work that would cost the states more than {@code worth}. */
  RuleChoice(List<Plan> plans, Predicate<Steps> wanted, Budget budget, double worth) {
    this.plans = plans;
    this.wanted = wanted;
    this.budget = budget;
    this.worth = worth;
  }

  @Override
  public boolean takesOver(int targetSize, double spent, double ahead) {
    if (ahead < worth) {
      return false;
    }
    double advance =
        Math.max(Math.min(MOMENT, 4 * SHARE * ahead), Math.min(ADVANCE, SHARE * ahead));
    double allowance = Math.max(SHARE * spent, advance);
    RuleForecast best = best(targetSize, Double.isInfinite(ahead) ? LAST_CHANCE : allowance);
    return best != null && best.workAt(targetSize) < ahead;
  }

  /**
   * The cheapest rule for a size, or null. The search for a first rule ends at the allowance, and
   * that for a better one at a share of what the best would cost.
   */
  @Nullable RuleForecast best(int targetSize, double allowance) {
    if (finder == null) {
      finder = new RuleFinder(plans, wanted, budget);
      finder.onlyForCounts();
    }
    while (true) {
      sort(targetSize);
      double limit =
          forecasts.isEmpty()
              ? allowance
              : Math.min(allowance, 4 * SHARE * forecasts.get(0).workAt(targetSize));
      Grammar found = finder.next(limit);
      if (found == null) {
        return forecasts.isEmpty() ? null : forecasts.get(0);
      }
      firstFound = forecasts.isEmpty() ? finder.work() : firstFound;
      forecasts.add(new RuleForecast(found));
    }
  }

  /** The best that was found so far, or null. */
  @Nullable RuleForecast cheapest() {
    return forecasts.stream().filter(forecast -> forecast.size > 0).findFirst().orElse(null);
  }

  /** The work that the states do before the search has had enough for its first rule. */
  double statesWorkBefore() {
    return firstFound > ADVANCE ? firstFound / SHARE : 0;
  }

  /** As {@link #best}, once the work is the rules' own. */
  RuleForecast chosen(int targetSize) {
    return requireNonNull(best(targetSize, LAST_CHANCE));
  }

  /**
   * Tries each at doubling sizes, while that is cheap beside the best one's work, and sorts them.
   */
  private void sort(int targetSize) {
    for (boolean tried = true; tried; ) {
      tried = false;
      double least = Double.POSITIVE_INFINITY;
      for (RuleForecast forecast : forecasts) {
        if (forecast.size == 0) {
          trial(forecast, FIRST_TRIAL);
          trial(forecast, 2 * FIRST_TRIAL);
        }
        least = Math.min(least, forecast.workAt(targetSize));
      }
      double most = Math.min(2e5, least / 1000);
      for (RuleForecast forecast : forecasts) {
        int size = 2 * forecast.size;
        if (size <= targetSize / 2
            && size <= 16 * FIRST_TRIAL
            && forecast.termsAt(size) < most
            && forecast.workAt(targetSize) < 30 * least) {
          trial(forecast, size);
          tried = true;
        }
      }
    }
    forecasts.sort(Comparator.comparingDouble(forecast -> forecast.workAt(targetSize)));
  }

  private void trial(RuleForecast forecast, int size) {
    try {
      forecast.record(size, forecast.count.effort(size, budget));
    } catch (StatesDoNotFit e) {
      // It goes last, and a run by it would say what does not fit.
      forecast.record(size, new RuleCount.Effort(Integer.MAX_VALUE, Long.MAX_VALUE));
    }
  }
}
