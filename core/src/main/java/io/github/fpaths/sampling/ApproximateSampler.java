package io.github.fpaths.sampling;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfSpaceException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.internal.Sizes;
import io.github.fpaths.internal.Text;
import io.github.fpaths.sampling.internal.ExactAttempt;
import io.github.fpaths.sampling.internal.MonteCarlo;
import io.github.fpaths.sampling.internal.spaces.WordModel;
import io.github.fpaths.values.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Draws nearly uniform members of any class, by sequential Monte Carlo. Immutable.
 *
 * <pre>{@code
 * Sample<Permutation> sample =
 *     ApproximateSampler.standard()
 *         .sample(Permutations.avoiding("1324"), 200, Map.of(), 1000, random, Budget.unlimited());
 * }</pre>
 */
public final class ApproximateSampler {
  private static final int MAX_SIZE = 2000;
  private static final ApproximateSampler STANDARD = new ApproximateSampler(1, false);

  private final double effort;
  private final boolean prefersExact;

  private ApproximateSampler(double effort, boolean prefersExact) {
    this.effort = effort;
    this.prefersExact = prefersExact;
  }

  /** The largest size. */
  public static int maxSize() {
    return MAX_SIZE;
  }

  /** The sampler with effort 1. */
  public static ApproximateSampler standard() {
    return STANDARD;
  }

  /**
   * This sampler with another limit on its work. It stops when the diagnostic is good, or after
   * about {@code factor} times three minutes of one core. The work is counted, and not timed. Under
   * a deadline, choose a factor that fits it, as the first objects may take a tenth of that.
   */
  public ApproximateSampler withEffort(double factor) {
    if (!(factor > 0 && factor <= 1e6)) {
      throw new InvalidInputException(
          "the effort must be above 0 and at most 1,000,000, but is " + factor);
    }
    return new ApproximateSampler(factor, prefersExact);
  }

  /** This sampler, which first spends up to some seconds on trying to sample exactly. */
  public ApproximateSampler preferringExact() {
    return new ApproximateSampler(effort, true);
  }

  /**
   * Draws so many members of a size whose statistics have these values. Only the generator's {@code
   * nextLong} is used, and the threads have no effect. If the time runs out once there are objects,
   * the sample is {@link Sample#isCutShort cut short}. Below size 2, for lattice paths and
   * specifications, and where the runs find no object, exact sampling takes over.
   *
   * @throws LimitExceededException if the time runs out before there are objects, or none is found
   *     although there may be some, or the size is past {@link #maxSize}
   */
  public <T extends Value> Sample<T> sample(
      CombinatorialClass<T> set,
      int size,
      Map<String, Long> where,
      int count,
      RandomGenerator random,
      Budget budget) {
    Sizes.check(size, MAX_SIZE, "an approximate sample");
    if (count < 0) {
      throw new InvalidInputException("a count must be 0 or more, but is " + count);
    }
    where.keySet().forEach(set::statistic);
    // A long run holds up to three draws, with their features, for each that it gives.
    if (count * (16.0 * size + 1200) > budget.memory()) {
      throw new OutOfSpaceException(
          Text.grouped(count)
              + " approximate samples of size "
              + Text.grouped(size)
              + " do not fit in memory; ask for fewer at a time, with different seeds");
    }
    if (count == 0) {
      return exact(List.of());
    }
    if (size < 2 || !WordModel.exists(set)) {
      return exact(set.samples(size, where, random, budget).limit(count).toList());
    }
    long seed = random.nextLong();
    Supplier<Optional<Sample<T>>> exactly =
        () ->
            ExactAttempt.sample(set, size, where, count, random, budget)
                .map(ApproximateSampler::exact);
    Supplier<Optional<Sample<T>>> nearly =
        () ->
            MonteCarlo.sample(set, size, where, count, effort, seed, budget)
                .map(
                    result ->
                        new Sample<>(
                            result.objects(),
                            new Diagnostic(result.agreement(), count),
                            result.cutShort()));
    return (prefersExact ? exactly.get().or(nearly) : nearly.get().or(exactly))
        .orElseThrow(
            () ->
                new LimitExceededException(
                    "the approximate method found no object, or too seldom to go on; there may be"
                        + " none"));
  }

  private static <T extends Value> Sample<T> exact(List<T> objects) {
    return new Sample<>(objects, null, false);
  }
}
