package io.github.fpaths.engine.planning;

import io.github.fpaths.Budget;
import io.github.fpaths.engine.checkpoint.Folder;
import io.github.fpaths.engine.levels.Backend;
import io.github.fpaths.engine.levels.CountSink;
import io.github.fpaths.engine.levels.MemoryQuota;
import io.github.fpaths.engine.levels.Ranking;
import io.github.fpaths.engine.levels.StateTable;
import io.github.fpaths.engine.levels.StatesDoNotFit;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.rules.Grammar;
import io.github.fpaths.engine.tables.Reach;
import io.github.fpaths.engine.tables.RuleCount;
import io.github.fpaths.engine.tables.RuleTable;
import io.github.fpaths.internal.Sizes;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Counts and ranks by states or by a rule, whichever is less work. */
public final class Methods {
  /** The largest size that a rule is asked for. */
  public static final int MAX_SIZE = 100_000;

  /** With a cluster or a checkpoint, the states keep any work that is less than this. */
  private static final double LONG = 60 * RuleForecast.WORK_PER_SECOND;

  /** Each run of a count with no end in reach costs about so many times the one before. */
  private static final double SHORT_STEP = 2.5;

  /** Each run before the last of any other count costs this share of the next. */
  private static final double TRIAL_SHARE = 1 / 20.0;

  private static final double NEGLIGIBLE = 1e6;
  private static final double HOPELESS = 1e11;

  /**
   * A shortcut is sought with this share of a rule's work, where that comes to some tenths of a
   * second.
   */
  private static final double FOR_A_SHORTCUT = 1 / 200.0;

  private static final double WORTH_A_SHORTCUT = 2e8;

  private final List<Plan> plans;
  private Shortcut shortcut = Shortcut.NONE;
  private final Budget budget;
  final Pace pace;
  final RuleChoice rules;
  private final Set<Grammar> checked = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The first size that was asked for, and the first that the sink has not had. */
  private int first;

  private int next;

  /** Set once a rule's run did not fit in memory. Each further thread needs a diagonal more. */
  private boolean oneThread;

  /** Unless it {@code triesRules}, it leaves everything to the states. */
  public Methods(List<Plan> plans, boolean triesRules, Budget budget) {
    this(plans, steps -> triesRules, budget);
  }

  /** It seeks rules only in the ways of growing that are wanted. */
  public Methods(List<Plan> plans, Predicate<Steps> wanted, Budget budget) {
    this.plans = plans;
    this.budget = budget;
    pace = new Pace(budget);
    boolean forLongRuns = budget.checkpoint().isPresent() || budget.cluster().isPresent();
    rules = new RuleChoice(plans, wanted, budget, forLongRuns ? LONG : RuleChoice.WORTH_A_SEARCH);
  }

  /** Lets a count that a rule would make go by a shortcut. */
  public void allow(Shortcut allowed) {
    shortcut = allowed;
  }

  /** Ends an open range at this size, or once no further one could be had in the time. */
  public void stopAt(int last) {
    pace.last = last;
  }

  /** What the counts that the sink is getting came from. */
  public Source source() {
    return pace.source;
  }

  /** Refuses a size that no method can reach, and says whether the states can. */
  public boolean statesReach(int size) {
    if (plans.stream().anyMatch(plan -> plan.maxSize() >= size)) {
      return true;
    }
    if (!rules.takesOver(Math.min(size, MAX_SIZE), 0, Double.POSITIVE_INFINITY)) {
      Planner.checkSize(plans, size);
    }
    Sizes.check(size, MAX_SIZE, "a class with a rule");
    return false;
  }

  /** Whether a thorough search finds any rule. It goes no further than to the first. */
  public boolean hasRule() {
    return rules.best(1, RuleFinder.MAX_WORK) != null;
  }

  /** The cheapest rule for a size that a thorough search finds, or null. */
  public @Nullable Grammar rule(int size) {
    RuleForecast best = rules.best(Math.max(1, Math.min(size, MAX_SIZE)), RuleFinder.MAX_WORK);
    return best == null ? null : best.grammar;
  }

  /** Gives the counts of sizes {@code from..to}, from 1 up; {@link Integer#MAX_VALUE} is no end. */
  public void count(int from, int to, CountSink sink) {
    start(from, to);
    if (!Planner.count(plans, from, to, pace, Runner.afresh(pace), rules, inOrder(sink))) {
      finishByRule(to, sink);
    }
  }

  /**
   * The same with a checkpoint, as in {@link Resumption#count}. Only the states save their work.
   */
  public void count(Folder folder, int from, int to, Runnable ready, CountSink sink) {
    start(from, to);
    Resumption.count(folder, plans, from, to, pace, rules, ready, inOrder(sink));
    finishByRule(to, sink);
  }

  /** The same by a rule alone, which {@link #rule} or {@link #statesReach} must have found. */
  public void countByRule(int from, int to, CountSink sink) {
    start(from, to);
    finishByRule(to, sink);
  }

  private void start(int from, int to) {
    first = from;
    next = from;
    pace.to = to;
  }

  private CountSink inOrder(CountSink sink) {
    return (size, counts) -> {
      next = size + 1;
      sink.accept(size, counts);
    };
  }

  private void finishByRule(int to, CountSink sink) {
    if (next <= to) {
      Backend.decline(budget, "a rule");
    }
    int last = Math.min(Math.min(to, pace.last), MAX_SIZE);
    // The least size that did not fit in memory; smaller ones still may.
    int tooLarge = Integer.MAX_VALUE;
    for (boolean begun = false; next <= Math.min(to, pace.last); begun = true) {
      Sizes.check(next, MAX_SIZE, "a class with a rule");
      if (tooLarge <= next + next / 20) {
        throw StatesDoNotFit.explain(tooLarge, next > first ? next - 1 : -1);
      }
      RuleForecast forecast = rules.chosen(to > MAX_SIZE ? targetSize(last, 2) : to);
      double ahead = forecast.workAt(to > MAX_SIZE ? targetSize(last, 4) : last);
      if (takesShortcut(next, last, ahead, inOrder(sink))) {
        continue;
      }
      boolean endless =
          to > MAX_SIZE
              || tooLarge <= last
              || forecast.workAt(last) > HOPELESS
              || forecast.bytesAt(last) > budget.memory();
      int size =
          endless
              ? shortStep(forecast, Math.min(last, (next + tooLarge - 1) >>> 1))
              : trialSize(forecast, last, begun);
      if (pace.isTimed() && tooLarge > last) {
        size = timedStep(forecast, size, last, begun);
      }
      if (pace.givesUp(forecast.timings, next)) {
        return;
      }
      try {
        run(forecast, next, size, inOrder(sink));
      } catch (StatesDoNotFit e) {
        if (oneThread || budget.threads() == 1) {
          tooLarge = size;
        }
        oneThread = true;
      }
    }
  }

  /**
   * The size for which an open range chooses its method: about the last that its time allows, or
   * else so many times the next.
   */
  private int targetSize(int last, int times) {
    RuleForecast known = rules.cheapest();
    return known != null && pace.isTimed()
        ? known.sizeFor(RuleForecast.WORK_PER_SECOND * pace.secondsAllowed(), next, last)
        : Math.min(last, Math.max(100, times * next));
  }

  /** Counts by the shortcut, if it is found with a share of the work that a rule has ahead. */
  boolean takesShortcut(int from, int to, double ahead, CountSink sink) {
    return ahead > WORTH_A_SHORTCUT
        && shortcut.count(
            from,
            to,
            FOR_A_SHORTCUT * ahead,
            grammar -> {
              pace.source = new Source.Recurrence(grammar);
              return sink;
            });
  }

  void run(RuleForecast forecast, int from, int to, CountSink sink) {
    prepare(forecast, to);
    pace.time(
        forecast,
        to,
        () -> {
          MemoryQuota quota = MemoryQuota.inHeap(budget.memory());
          TimedReach timed =
              pace.isTimed()
                  ? new TimedReach(
                      pace::secondsAllowed, forecast::solvingWorkAt, forecast.solvingRate, from)
                  : null;
          Budget own = oneThread ? pace.budget.withThreads(1) : pace.budget;
          RuleCount.Effort effort =
              forecast.count.count(from, to, timed == null ? Reach.FULL : timed, quota, own, sink);
          if (timed != null && timed.wasLowered()) {
            return null;
          }
          forecast.record(to, effort);
          if (timed != null) {
            forecast.solvingRate = timed.measuredRate(to);
          }
          return new Timings.Usage(
              forecast.work(to, (double) effort.terms(), effort.operations()),
              quota.peak() / (double) Long.BYTES,
              quota.peak());
        });
  }

  /** An open range makes the trial runs that a closed one would, and then one long run. */
  private int timedStep(RuleForecast forecast, int usual, int last, boolean begun) {
    int targetSize = targetSize(last, 1);
    int size = trialSize(forecast, targetSize, begun);
    int aim = forecast.aim(pace.secondsAllowed(), pace.room(), next, last);
    // Where the memory keeps the aim low, only a run can say how far it reaches.
    return size < Math.min(targetSize, aim) ? size : Math.max(aim, usual);
  }

  private int shortStep(RuleForecast forecast, int last) {
    return forecast.sizeFor(
        Math.max(NEGLIGIBLE, SHORT_STEP * forecast.workAt(Math.max(1, next - 1))),
        next,
        Math.min(last, 4 * Math.max(next, forecast.size)));
  }

  /** The smallest size still to come of those that each cost a fixed share of the next. */
  private int trialSize(RuleForecast forecast, int last, boolean begun) {
    int size = last;
    while (forecast.workAt(size) * TRIAL_SHARE > NEGLIGIBLE) {
      int smaller = forecast.sizeFor(forecast.workAt(size) * TRIAL_SHARE, 1, size);
      if (smaller <= (begun ? 1.25 * next : next) || smaller == size) {
        break;
      }
      size = smaller;
    }
    return size;
  }

  private void prepare(RuleForecast forecast, int size) {
    if (forecast.bytesAt(size) > 30.0 * budget.memory()) {
      throw new OutOfReach(size, forecast.size);
    }
    if (checked.add(forecast.grammar)) {
      RuleCheck.run(forecast.grammar, budget);
    }
  }

  /** The objects of a size of at least 1, in the order of the cheapest plan's moves. */
  public static Ranking ranking(List<Plan> plans, int size, Budget budget) {
    return planRanking(plans, size, budget).table().get();
  }

  /** The same, before the work is done. */
  public static PlannedRanking planRanking(List<Plan> plans, int size, Budget budget) {
    List<Plan> spelling =
        plans.stream().filter(plan -> plan.direction.spellsObjects()).map(Plan::general).toList();
    // A rule counts by all the values of a statistic, and has no table for just one of them.
    Methods methods = new Methods(spelling, plans.get(0).bounds(size).length == 0, budget);
    if (methods.statesReach(size)) {
      Plan plan = Planner.choose(spelling, size, budget, methods.rules);
      if (plan != null) {
        return new PlannedRanking(false, () -> StateTable.of(plan, size, budget));
      }
    }
    RuleForecast forecast = methods.rules.chosen(size);
    return new PlannedRanking(
        PlannedRanking.isCostly(forecast, size), () -> methods.table(forecast, size));
  }

  private Ranking table(RuleForecast forecast, int size) {
    try {
      prepare(forecast, size);
      return new RuleTable(forecast.grammar, size, budget);
    } catch (StatesDoNotFit e) {
      throw StatesDoNotFit.explain(size, -1);
    }
  }
}
