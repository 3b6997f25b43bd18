package io.github.fpaths.internal.engine.tables;

import io.github.fpaths.Budget;
import io.github.fpaths.Progress;
import io.github.fpaths.internal.Workers;
import io.github.fpaths.internal.engine.levels.MemoryQuota;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Works out the coefficients of all the series, one power of x after another.
 *
 * <p>Threads take turns at the powers. A series of depth d needs the power before only of those of
 * depth d + 1 or less, so each thread follows a little behind the one before.
 *
 * <p>The coefficients of one power lie in blocks of {@link #BLOCK} series. A block starts with the
 * places at which its numbers begin and end, and then has their limbs.
 */
final class Solver {
  /** Takes the root's coefficient for each size, in order and on the caller's thread. */
  interface Sink {
    void accept(int size, long[] limbs);
  }

  private static final int SHIFT = 7;
  private static final int BLOCK = 1 << SHIFT;
  private static final long[] ONE = {1};
  private static final int FINISHED = Integer.MAX_VALUE;
  private static final int BLOCKS_PER_THREAD = 4;

  private final Equations equations;
  private final MemoryQuota quota;
  private final Budget budget;
  private final int threads;
  private final int powers;

  /** By gain, the number of limbs by which it moves a count up. */
  private final int[] shifts;

  /** The last few powers, each at its number modulo theirs. */
  private final long[][][] recent;

  /** The places of the series whose every coefficient is kept. */
  private final BitSet keeps;

  final KeptSeries kept;

  /** By power, the depth below which all its coefficients are known. */
  private final AtomicIntegerArray known;

  /** The root's coefficients that the sink has yet to get. */
  private final AtomicReferenceArray<long @Nullable []> results;

  /** By power, the size that was aimed at when it began. It never rises. */
  private final IntArrayList aims = new IntArrayList();

  private Reach reach = Reach.FULL;
  private int[] termsByDepth = {};
  private int delivered;
  private volatile boolean failed;

  /** It keeps the series at the places in {@code keep}, and those that products need. */
  Solver(Equations equations, int[] shifts, BitSet keep, MemoryQuota quota, Budget budget) {
    this.equations = equations;
    this.shifts = shifts;
    this.quota = quota;
    this.budget = budget;
    int blocks = (equations.count >> SHIFT) + 1;
    threads =
        Math.max(
            1,
            Math.min(
                Math.min(budget.threads(), Runtime.getRuntime().availableProcessors()),
                blocks / BLOCKS_PER_THREAD));
    powers = Math.max(0, equations.size - equations.rootDepth + 1);
    recent = new long[threads + TermList.MOST_WEIGHT][blocks][];
    keeps = (BitSet) keep.clone();
    keeps.or(equations.factors);
    kept = new KeptSeries(equations, quota);
    known = new AtomicIntegerArray(powers);
    results = new AtomicReferenceArray<>(powers);
  }

  /** As {@link #run(Sink)}, but it may settle for fewer sizes. */
  void run(Reach wanted, Sink sink) {
    reach = wanted;
    termsByDepth = new int[equations.size + 1];
    Arrays.setAll(termsByDepth, depth -> equations.starts[countUpTo(depth)] / 3);
    run(sink);
  }

  private synchronized int aimAt(int power) {
    while (aims.size() <= power) {
      int before = aims.isEmpty() ? equations.size : aims.topInt();
      aims.add(Math.min(before, reach.aim(aims.size(), before, termsByDepth)));
    }
    return aims.getInt(power);
  }

  void run(Sink sink) {
    Workers.run(
        threads,
        powers,
        (worker, power) -> {
          boolean done = false;
          try {
            solve(power);
            if (worker == 0) {
              deliver(sink);
            }
            done = true;
          } finally {
            if (!done) {
              failed = true;
            }
          }
        });
    deliver(sink);
  }

  private void deliver(Sink sink) {
    for (; delivered < powers; delivered++) {
      long[] result = results.getAndSet(delivered, null);
      if (result == null) {
        return;
      }
      sink.accept(equations.rootDepth + delivered, result);
    }
  }

  private void solve(int power) {
    int[] depths = equations.depths;
    int aim = aimAt(power);
    if (equations.rootDepth + power > aim) {
      // No later power is wanted either, so none waits for this one.
      return;
    }
    int count = countUpTo(aim - power);
    // The power that had this place in `recent` is read until the one after it is finished.
    if (!await(power - threads, FINISHED)) {
      return;
    }
    long[][][] window = new long[TermList.MOST_WEIGHT + 1][][];
    Arrays.setAll(window, weight -> recent[Math.floorMod(power - weight, recent.length)]);
    Limbs sum = new Limbs();
    for (int from = 0; from < count; from += BLOCK) {
      int to = Math.min(count, from + BLOCK);
      int depth = depths[Math.min(to, count - 1)];
      if (!await(power - 1, depth + 2)) {
        return;
      }
      if (!equations.factors.isEmpty() || (from & (64 * BLOCK - 1)) == 0) {
        budget.report(new Progress(equations.size, power, powers, "sizes"));
      }
      solveBlock(power, from, to, window, sum);
      known.set(power, depth);
    }
    if (await(power - 1, FINISHED)) {
      int root = equations.root;
      long[] block = root < 0 ? new long[2] : window[0][root >> SHIFT];
      int at = Math.max(0, root) & (BLOCK - 1);
      results.set(power, Arrays.copyOfRange(block, (int) block[at], (int) block[at + 1]));
      for (int unused = (count >> SHIFT) + 1;
          unused < window[0].length && window[0][unused] != null;
          unused++) {
        quota.release(window[0][unused]);
        window[0][unused] = null;
      }
      known.set(power, FINISHED);
    }
  }

  /** The number of series of this depth or less. */
  private int countUpTo(int depth) {
    int low = 0;
    for (int high = equations.count; low < high; ) {
      int middle = (low + high) >>> 1;
      if (equations.depths[middle] <= depth) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Waits until a power is known below a depth; false if another thread has failed instead. */
  private boolean await(int power, int depth) {
    for (int spins = 0; power >= 0 && known.get(power) < depth; spins++) {
      if (failed) {
        return false;
      }
      if (spins < 2000) {
        Thread.onSpinWait();
      } else {
        LockSupport.parkNanos(20_000);
      }
    }
    return true;
  }

  private void solveBlock(int power, int from, int to, long[][][] window, Limbs sum) {
    long[][] own = window[0];
    int number = from >> SHIFT;
    long[] block = own[number];
    if (block == null) {
      block = quota.allocate(2 * BLOCK + 2);
      block[0] = BLOCK + 1;
      own[number] = block;
    }
    int end = BLOCK + 1;
    for (int place = from; place < to; place++) {
      if (power >= equations.orders[place]) {
        addTerms(place, power, window, sum);
        if (sum.mostLimbs() > block.length - end) {
          // The whole block grows by a share, or it would be copied at nearly every power.
          block = grown(block, (end + (long) sum.mostLimbs() * (to - place)) * 3 / 2);
          own[number] = block;
        }
        int start = end;
        end = sum.moveTo(block, end);
        if (keeps.get(place)) {
          kept.add(place, power, block, start, end);
        }
      }
      block[place - from + 1] = end;
    }
  }

  private long[] grown(long[] block, long length) {
    long[] grown = quota.allocate(length);
    System.arraycopy(block, 0, grown, 0, block.length);
    quota.release(block);
    return grown;
  }

  private void addTerms(int place, int power, long[][][] window, Limbs sum) {
    int[] terms = equations.terms;
    for (int at = equations.starts[place], end = equations.starts[place + 1]; at < end; at += 3) {
      int first = terms[at];
      int second = terms[at + 1];
      int code = terms[at + 2];
      int kind = TermList.kind(code);
      if (kind == TermList.MULTIPLE) {
        if (TermList.power(code) <= power) {
          addMultiple(
              window[TermList.power(code)][first >> SHIFT],
              first & (BLOCK - 1),
              second,
              shifts[TermList.gain(code)],
              sum);
        }
      } else if (kind == TermList.ONE) {
        sum.add(ONE, 0, power == 0 ? 1 : 0, 0);
      } else {
        int least = kind == TermList.PRODUCT ? equations.orders[second] : TermList.power(code);
        int most =
            Math.min(kind == TermList.PRODUCT ? power : least, power - equations.orders[first]);
        addProducts(first, second, power, least, most, sum);
      }
    }
  }

  private static void addMultiple(long[] block, int at, int times, int shift, Limbs sum) {
    int from = (int) block[at];
    int to = (int) block[at + 1];
    if (from == to) {
      return;
    }
    if (times == 1) {
      sum.add(block, from, to, shift);
    } else {
      sum.add(block, from, to, shift, times);
    }
  }

  /**
   * Adds the part of a product's coefficient in which the second series has one of these powers.
   */
  private void addProducts(int first, int second, int power, int least, int most, Limbs sum) {
    long[] one = kept.of(first);
    long[] other = kept.of(second);
    int down = power - least - equations.orders[first];
    int up = least - equations.orders[second];
    for (int left = most - least; left >= 0; left--, down--, up++) {
      sum.addProduct(
          one, (int) one[down], (int) one[down + 1], other, (int) other[up], (int) other[up + 1]);
    }
  }
}
