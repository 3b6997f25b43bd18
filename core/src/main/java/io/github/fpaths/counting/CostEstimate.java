package io.github.fpaths.counting;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfSpaceException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Query;
import io.github.fpaths.classes.internal.ways.OwnWays;
import io.github.fpaths.engine.levels.MemoryQuota;
import io.github.fpaths.engine.planning.Estimator;
import io.github.fpaths.engine.planning.Methods;
import io.github.fpaths.engine.planning.OutOfReach;
import io.github.fpaths.engine.planning.Probe;
import io.github.fpaths.engine.planning.Timings;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/**
 * What a count would take on this machine, judging by smaller sizes. The further the size lies
 * beyond {@code judgedBy}, the rougher it is. A figure may be infinite.
 *
 * @param method the way in which the count would go, in words
 * @param seconds its time, with the budget's threads
 * @param dataBytes the memory for its states or its rule's tables; else that for the answer alone
 * @param diskBytes the room for the two levels that a checkpoint or Spark holds; 0 if it saves none
 * @param fitsInMemory whether the data would fit in the budget's memory
 * @param judgedBy the largest size that was counted for the estimate
 */
public record CostEstimate(
    String method,
    double seconds,
    double dataBytes,
    double diskBytes,
    boolean fitsInMemory,
    int judgedBy) {
  private static final double SECONDS = 7.5;

  /** The heap that holds the data, and leaves room for the rest of the program. */
  public double heapBytes() {
    return MemoryQuota.heapFor(dataBytes);
  }

  /**
   * Estimates a count of the sizes {@code from..to}. That takes up to eight seconds, or less if the
   * budget has a nearer deadline. It uses neither the budget's checkpoint nor its cluster.
   *
   * @throws LimitExceededException if the count would be refused for a stated limit
   */
  public static CostEstimate of(
      CombinatorialClass<?> set, int from, int to, Query query, Budget budget) {
    if (to == Integer.MAX_VALUE) {
      throw new InvalidInputException("an estimate needs a last size");
    }
    double allowed = budget.timeLeft().map(left -> 0.8e-3 * left.toMillis()).orElse(SECONDS);
    Probe probe = new Probe(Math.min(SECONDS, allowed), budget);
    Route route = new Route(set, query);
    AtomicLong answer = new AtomicLong();
    boolean finished = false;
    try {
      finished =
          probe.finishes(
              () ->
                  route.count(
                      from, to, probe.budget, (counts, origin) -> spell(counts.counts(), answer)));
    } catch (OutOfReach | OutOfSpaceException e) {
      // The figures will say by how much.
    }
    Methods methods = route.methods();
    if (methods != null && to > 0) {
      Estimator estimator =
          new Estimator(methods, probe, from, to, (size, counts) -> spell(counts, answer));
      Estimator.Forecast cost = finished ? estimator.measured() : estimator.projected();
      if (cost == null) {
        throw new LimitExceededException(
            "size " + to + " needs a rule, and none was found in the time for an estimate");
      }
      double bytes = Math.max(cost.bytes(), answer.doubleValue());
      double disk = 2.0 * Long.BYTES * cost.levelWords();
      return of(Origin.of(cost.source()), cost.seconds(), bytes, disk, cost.judgedBy(), budget);
    }
    if (set instanceof OwnWays) {
      budget.note(
          "for paths and specifications the memory is that of the answer alone; their states and"
              + " tables may take far more");
    }
    if (finished) {
      return of(route.origin(), probe.elapsed(), answer.doubleValue(), 0, to, budget);
    }
    Timings timings =
        Estimator.timed(
            probe,
            to,
            size -> measure(route, Estimator.scaled(from, to, size), size, probe.budget));
    return of(
        route.origin(), timings.secondsAt(to), timings.bytesAt(to), 0, timings.size(), budget);
  }

  private static CostEstimate of(
      Origin origin, double seconds, double bytes, double disk, int judgedBy, Budget budget) {
    boolean fits = bytes <= MemoryQuota.inHeap(budget.memory()).limit();
    return new CostEstimate(origin.name(), seconds, bytes, disk, fits, judgedBy);
  }

  /** A count without the engine. Its work is the objects that it lists, or else just its size. */
  private static Timings.Usage measure(Route route, int from, int to, Budget budget) {
    AtomicLong answer = new AtomicLong();
    AtomicLong objects = new AtomicLong();
    Budget watched =
        budget.withProgress(
            progress -> {
              budget.report(progress);
              if (progress.size() == to && progress.unit().equals("objects")) {
                objects.accumulateAndGet(progress.total(), Math::max);
              }
            });
    route.count(from, to, watched, (counts, origin) -> spell(counts.counts(), answer));
    return new Timings.Usage(
        Math.max(to, objects.get()), answer.get() / (double) Long.BYTES, answer.get());
  }

  /**
   * Writing large counts in decimal may be most of the work. It keeps the most digits of a size.
   */
  private static void spell(Map<List<Long>, BigInteger> counts, AtomicLong most) {
    long digits = counts.values().stream().mapToLong(count -> count.toString().length()).sum();
    most.accumulateAndGet(digits, Math::max);
  }
}
