package io.github.fpaths.internal.engine;

import io.github.fpaths.Budget;
import io.github.fpaths.Progress;
import io.github.fpaths.internal.Workers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One run of a machine, level after level, on every thread. */
final class Sweep {
  private static final int MAX_SHARDS = 256;
  private static final int STATES_PER_SHARD = 2048;
  private static final int STATES_WORTH_THREADS = 400;

  private final Plan plan;
  private final int size;
  private final Budget budget;
  private final boolean keep;
  private final @Nullable Expander[] expanders;
  private final Machine machine;
  final Allowance allowance = new Allowance();

  /** Every level so far, if they are kept. */
  final List<Level> kept = new ArrayList<>();

  /** The words of the largest level so far. */
  long peakWords;

  /** With {@code keep}, the levels stay, with their indices and without their counts. */
  Sweep(Plan plan, int size, Budget budget, boolean keep) {
    this.plan = plan;
    this.size = size;
    this.budget = budget;
    this.keep = keep;
    expanders = new Expander[budget.threads()];
    machine = plan.machine(size);
  }

  /**
   * What the run has cost so far, in a unit that depends on neither the machine nor the threads.
   */
  long work() {
    long work = 0;
    for (Expander expander : expanders) {
      work += expander == null ? 0 : expander.work;
    }
    return work;
  }

  /** Gives each size's counts as they are found. Says false if its work passed {@code cap}. */
  boolean run(long cap, Race.Counts sink) {
    Level level = first();
    for (int index = 0; index <= machine.levels(); index++) {

      peakWords = Math.max(peakWords, level.words());
      if (work() > cap) {
        return false;
      }
      Map<List<Long>, BigInteger> counts = new ConcurrentHashMap<>();
      level = advance(index, level, counts);
      if (machine.sizeAt(index) == size || (machine.sizeAt(index) > 0 && !plan.isForOneSize())) {
        sink.accept(machine.sizeAt(index), counts);
      }
    }
    return true;
  }

  private Level first() {
    State state = machine.newState();
    machine.start(state);
    Level level = new Level(1, 1, 1, allowance);
    int length = machine.codec.pack(state);
    long[] key = machine.codec.key;
    int at = level.shards[0].findOrAdd((int) Shard.hash(key, 0, length), key, 0, length);
    level.shards[0].words[at] = 1;
    return level;
  }

  private Level advance(int index, Level level, Map<List<Long>, BigInteger> counts) {
    long count = level.states();
    for (int i = 0; !keep && i < level.shards.length; i++) {
      level.shards[i].dropIndex();
    }
    int threads = count < STATES_WORTH_THREADS ? 1 : budget.threads();
    long wanted =
        Math.max(
            count / STATES_PER_SHARD, count < STATES_WORTH_THREADS / 4 ? 1 : 8L * budget.threads());
    Level next =
        new Level(
            (int) Long.highestOneBit(Math.min(MAX_SHARDS, wanted)),
            keep ? 1 : limbsAfter(level),
            keep ? 1 : plan.coefficients(size),
            allowance);
    for (Shard shard : next.shards) {
      shard.expect((int) (count / next.shards.length), (int) (level.words() / next.shards.length));
    }
    Progress progress = new Progress(size, count, 0, "states");
    Workers.run(
        threads,
        level.shards.length,
        (worker, shard) ->
            expander(worker)
                .expand(index, level, shard, next, counts, () -> budget.report(progress)));
    for (Expander expander : expanders) {
      if (expander != null) {
        expander.finishLevel();
      }
    }
    if (keep) {
      kept.add(level);
    } else {
      Arrays.stream(level.shards).forEach(Shard::dropRecords);
    }
    return next;
  }

  /** Made by the thread that uses it, so that no two threads write to one cache line. */
  private Expander expander(int worker) {
    Expander expander = expanders[worker];
    if (expander == null) {
      expander = new Expander(plan.machine(size), !keep);
      expanders[worker] = expander;
    }
    return expander;
  }

  /**
   * No count in the next level exceeds the sum of those in this one, times the moves from a state.
   */
  private int limbsAfter(Level level) {
    double top = 0;
    for (Shard shard : level.shards) {
      for (int at = 0; at < shard.used; ) {
        at = shard.next(at);
        for (int c = 0; c < level.coefficients; c++) {
          top += shard.words[at - 1 - c * level.limbs] + (level.limbs > 1 ? 1.0 : 0);
        }
      }
    }
    // The exponent is rounded down, and one more bit covers the rounding of the sum.
    int bits =
        Math.getExponent(Math.max(1, top) * 4 * size) + 2 + Level.LIMB_BITS * (level.limbs - 1);
    boolean topIsEmpty = level.limbs > 1 && top == (double) level.states() * level.coefficients;
    return topIsEmpty ? level.limbs : bits / Level.LIMB_BITS + 1;
  }
}
