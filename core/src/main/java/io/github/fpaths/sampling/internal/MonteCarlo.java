package io.github.fpaths.sampling.internal;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.internal.Workers;
import io.github.fpaths.sampling.internal.spaces.WordModel;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.jspecify.annotations.Nullable;

/**
 * Draws from independent runs until they agree. It first tries long runs of small populations,
 * which do best where the moves mix; and then large populations, which need no mixing. Every choice
 * rests on counted work and never on time, so the seed settles the result.
 *
 * <p>The first quarter of a long run's record is dropped. Of the two tries, the sample with the
 * larger effective size is taken.
 */
public final class MonteCarlo<T extends Value> {
  /** The objects, and whether the time ran out before the work was done. */
  public record Result<T>(List<T> objects, Agreement agreement, boolean cutShort) {}

  /** The work of the long runs at effort 1: about a minute and a half on one core. */
  private static final double WORK = 1e10;

  private static final int LONG_RUNS = 32;
  private static final int WIDE_RUNS = 16;
  private static final int SMALL_POPULATION = 16;
  private static final int LARGE_POPULATION = 4096;

  /**
   * Of one population: 270 MB for all the runs. The heap has no say, as the seed must settle all.
   */
  private static final double MAX_ENTRIES = 1 << 22;

  /** However few objects are wanted, the diagnostic has this many. */
  private static final int LEAST_DRAWS = 768;

  private final WordModel<T> model;
  private final Distance<T> distance;
  private final Features<T> features;
  private final int count;
  private final double effort;
  private final SplitMix64 seeds;
  private final Budget budget;

  /** The draws that will be given, by run. */
  private int[][][] words = {};

  private @Nullable Agreement agreement;

  private MonteCarlo(
      CombinatorialClass<T> set,
      int size,
      Map<String, Long> where,
      int count,
      double effort,
      long seed,
      Budget budget) {
    model = WordModel.of(set, size, !where.isEmpty());
    distance = new Distance<>(set, size, where);
    features = new Features<>(set, model);
    this.count = count;
    this.effort = effort;
    seeds = new SplitMix64(seed);
    this.budget = budget;
  }

  /**
   * Samples at a size whose words have at least one entry; or nothing, if a run finds none.
   *
   * @throws OutOfTimeException if the time runs out before the first objects
   */
  public static <T extends Value> Optional<Result<T>> sample(
      CombinatorialClass<T> set,
      int size,
      Map<String, Long> where,
      int count,
      double effort,
      long seed,
      Budget budget) {
    return new MonteCarlo<>(set, size, where, count, effort, seed, budget).sample();
  }

  private Optional<Result<T>> sample() {
    boolean cutShort = false;
    try {
      List<Replicate<T>> runs = start(LONG_RUNS, SMALL_POPULATION, effort * WORK / 8);
      if (runs.isEmpty()) {
        return Optional.empty();
      }
      double workOfAParticle = work(runs) / (LONG_RUNS * SMALL_POPULATION);
      runLong(runs);
      if (requireNonNull(agreement).isPoor(count)) {
        runWide(workOfAParticle);
      }
    } catch (OutOfTimeException e) {
      if (agreement == null) {
        throw e;
      }
      cutShort = true;
    }
    // Neighbours in the list come from different runs, and a run's draws lie far apart.
    int each = (count + words.length - 1) / words.length;
    List<T> objects = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int[][] run = words[i % words.length];
      objects.add(
          model.objects().apply(run[(int) ((long) (i / words.length) * run.length / each)]));
    }
    return Optional.of(new Result<>(objects, requireNonNull(agreement), cutShort));
  }

  /** New runs; or none if one died out, since the others would be a biased selection. */
  private List<Replicate<T>> start(int number, int population, double work) {
    List<Replicate<T>> runs = new ArrayList<>();
    for (int i = 0; i < number; i++) {
      long[] state = seeds.longs(4).toArray();
      runs.add(
          new Replicate<>(
              new MetropolisChain<>(model, distance, new XoShiRo256PlusPlus(state), budget)));
    }
    AtomicBoolean failed = new AtomicBoolean();
    each(
        runs,
        run -> {
          if (!failed.get() && !run.start(model.stages(), population, work / number)) {
            failed.set(true);
          }
        });
    return failed.get() ? List.of() : runs;
  }

  /** Lengthens the runs by a fifth or so at a time, and drops the first quarter of each. */
  private void runLong(List<Replicate<T>> runs) {
    int kept = drawsOfEach(runs);
    int quarter = (kept + 2) / 3;
    double longest = effort * (4000 + 200.0 * model.stages() * model.stages());
    for (long gap = 1; ; gap *= 2) {
      for (int quarters = 4; quarters < 8; quarters++) {
        int total = quarters * quarter;
        long between = gap;
        each(runs, run -> run.follow(total, between));
        boolean last = work(runs) > effort * WORK || (gap >= 64 && (double) gap * total > longest);
        // While the runs are short, judging them costs more than doubling them.
        if (last || quarters == 4 || gap > model.stages()) {
          Agreement found = judge(runs, kept, total / 4);
          keep(runs, kept, total / 4, found);
          if (last || (found.isAmple(count) && gap * total >= 8L * model.stages())) {
            return;
          }
        }
      }
      long between = gap;
      each(runs, run -> run.follow(8 * quarter, between));
      runs.forEach(Replicate::thin);
    }
  }

  private void runWide(double workOfAParticle) {
    double work = effort * WORK / 2;
    double most = Math.min(effort * LARGE_POPULATION, MAX_ENTRIES / (model.stages() + 16));
    int population = (int) Math.min(most, work / WIDE_RUNS / workOfAParticle);
    if (population < 4 * SMALL_POPULATION) {
      return;
    }
    List<Replicate<T>> runs = start(WIDE_RUNS, population, work);
    if (!runs.isEmpty()) {
      int kept = drawsOfEach(runs);
      each(runs, run -> run.spread(kept, model.stages()));
      Agreement found = judge(runs, kept, 0);
      if (found.effectiveSize() > requireNonNull(agreement).effectiveSize()) {
        keep(runs, kept, 0, found);
      }
    }
  }

  private int drawsOfEach(List<Replicate<T>> runs) {
    return (Math.max(count, LEAST_DRAWS) + runs.size() - 1) / runs.size();
  }

  private Agreement judge(List<Replicate<T>> runs, int kept, int skipped) {
    double[][][] values = new double[runs.size()][][];
    Workers.run(
        budget.threads(),
        runs.size(),
        (worker, i) -> values[i] = runs.get(i).values(kept, skipped, features));
    return Agreement.of(values, features.names);
  }

  private void keep(List<Replicate<T>> runs, int kept, int skipped, Agreement found) {
    words = runs.stream().map(run -> run.words(kept, skipped)).toArray(int[][][]::new);
    agreement = found;
  }

  private void each(List<Replicate<T>> runs, Consumer<Replicate<T>> task) {
    Workers.run(budget.threads(), runs.size(), (worker, i) -> task.accept(runs.get(i)));
  }

  private double work(List<Replicate<T>> runs) {
    return runs.stream().mapToLong(run -> run.walk.work()).sum();
  }
}
