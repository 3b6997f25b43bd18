package io.github.fpaths.engine.tables;

import io.github.fpaths.Budget;
import io.github.fpaths.Progress;
import io.github.fpaths.engine.levels.MemoryQuota;
import io.github.fpaths.internal.Workers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Works out the coefficients of all the series, one {@link Diagonal} after another. Each gives the
 * count of one more size, so no work is done for a size that is never reached.
 *
 * <p>A diagonal goes from the deepest series to the root. At depth d it needs the diagonal before
 * only down to depth d − 1, so threads take turns at the sizes, each a little behind the last.
 *
 * <p>For example, under (k) → (1), …, (k + 1) the state (k) has depth k. The series of (0), (1) and
 * (2) count their futures, and begin 1 + x + 2x² + 5x³, 1 + 2x + 5x² and 1 + 3x. The diagonal of
 * size 3 has the last of each: 3, then 5 = 2 + 3, and then the root's 5.
 */
final class Solver {
  /** Takes the root's coefficient for each size, in order and on the caller's thread. */
  interface Sink {
    void accept(int size, long[] limbs);
  }

  /** A thread tells the next how far it is after at least so many series. */
  private static final int BATCH = 128;

  private static final int SERIES_PER_THREAD = 4 * BATCH;

  /** The memory to hold lists of returns. It is less than their terms took in the unfolding. */
  private static final int BYTES_PER_RETURN = 8;

  private static final long[] ONE = {1};
  private static final int FINISHED = Integer.MAX_VALUE;

  private final Equations equations;
  private final Budget budget;
  private final int threads;
  private final int sizes;

  /** By gain, the number of limbs by which it moves a count up. */
  private final int[] shifts;

  /** The last few diagonals, each at its size modulo their number. */
  private final Diagonal[] recent;

  /** The places of the series whose every coefficient is kept. */
  private final BitSet keeps;

  /**
   * By place, how many series from there on, up to 127, are not kept and are sums of two in recent
   * diagonals, but for their lowest powers.
   */
  private final byte[] pairs;

  final KeptSeries kept;

  /** By thread. */
  private final ReturnProducts[] products;

  /** By size, the {@link #height} down to which its coefficients are known. */
  private final AtomicIntegerArray known;

  /** By size, the root's coefficients that the sink has yet to get. */
  private final AtomicReferenceArray<long @Nullable []> results;

  private int delivered;
  private volatile boolean failed;

  /** It keeps the series at the places in {@code keep}, and those that it must. */
  Solver(Equations equations, int[] shifts, BitSet keep, MemoryQuota quota, Budget budget) {
    this.equations = equations;
    this.shifts = shifts;
    this.budget = budget;
    threads =
        Math.max(
            1,
            Math.min(
                Math.min(budget.threads(), Runtime.getRuntime().availableProcessors()),
                equations.count / SERIES_PER_THREAD));
    sizes = Math.max(0, equations.size - equations.rootDepth + 1);
    Lags lags = new Lags(equations);
    recent = new Diagonal[threads + lags.most];
    Arrays.setAll(recent, unused -> new Diagonal(equations.count, quota));
    keeps = (BitSet) keep.clone();
    keeps.or(equations.factors);
    keeps.or(lags.distant);
    kept = new KeptSeries(equations, Arrays.stream(shifts).allMatch(shift -> shift == 0), quota);
    products = new ReturnProducts[threads];
    long bytes = BYTES_PER_RETURN * equations.returns.total() / threads;
    Arrays.setAll(
        products,
        unused ->
            new ReturnProducts(equations.returns, kept.factors, equations.size, bytes, quota));
    known = new AtomicIntegerArray(equations.size + 1);
    results = new AtomicReferenceArray<>(equations.size + 1);
    delivered = equations.rootDepth;
    quota.take(equations.count);
    pairs = new byte[equations.count + 1];
    for (int place = equations.count - 1; place >= 0; place--) {
      if (!keeps.get(place) && isPair(place, lags.most)) {
        pairs[place] = (byte) Math.min(Byte.MAX_VALUE, pairs[place + 1] + 1);
      }
    }
  }

  private boolean isPair(int place, int mostLag) {
    int at = equations.starts[place];
    int count = (equations.starts[place + 1] - at) / 3;
    return (count == 2 || (count == 3 && TermList.kind(equations.terms[at + 8]) == TermList.ONE))
        && isPlain(at, mostLag)
        && isPlain(at + 3, mostLag);
  }

  private boolean isPlain(int at, int mostLag) {
    int code = equations.terms[at + 2];
    return TermList.kind(code) == TermList.MULTIPLE
        && equations.terms[at + 1] == 1
        && shifts[TermList.gain(code)] == 0
        && TermList.lag(code) <= mostLag;
  }

  /** If it is stopped, the sink still gets the sizes that were finished. */
  void run(Sink sink) {
    try {
      Workers.run(
          threads,
          sizes,
          (worker, index) -> {
            boolean done = false;
            try {
              solve(equations.rootDepth + index, products[worker]);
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
    } catch (RuntimeException e) {
      deliver(sink);
      throw e;
    }
    deliver(sink);
  }

  /** Once the sink has failed at a size, it gets no more. */
  private void deliver(Sink sink) {
    for (; delivered <= equations.size; delivered++) {
      long[] result = results.getAndSet(delivered, null);
      if (result == null) {
        return;
      }
      sink.accept(delivered, result);
    }
  }

  private void solve(int size, ReturnProducts products) {
    // The size that had this place in `recent` is read until that one is finished.
    if (!await(size - threads, FINISHED)) {
      return;
    }
    Diagonal[] window = new Diagonal[recent.length - threads + 1];
    Arrays.setAll(window, lag -> recent[Math.floorMod(size - lag, recent.length)]);
    Diagonal.Writer writer = window[0].new Writer();
    LimbSum sum = new LimbSum();
    int[] firsts = equations.firsts;
    int high = Math.min(size, equations.count == 0 ? -1 : equations.depths[equations.count - 1]);
    for (int unreported = 64 * BATCH; high >= equations.rootDepth; ) {
      int low = high;
      while (low > equations.rootDepth && firsts[high + 1] - firsts[low] < BATCH) {
        low--;
      }
      if (!await(size - 1, height(low - 1))) {
        return;
      }
      for (; high >= low; high--) {
        for (int from = firsts[high]; from < firsts[high + 1]; from += BATCH) {
          int to = Math.min(firsts[high + 1], from + BATCH);
          unreported += to - from;
          if (unreported >= (equations.factors.isEmpty() ? 64 * BATCH : BATCH)) {
            unreported = 0;
            budget.report(new Progress(equations.size, size, equations.size + 1, "sizes"));
          }
          solve(from, to, size - high, window, writer, sum, products);
        }
      }
      known.set(size, height(low));
    }
    if (await(size - 1, FINISHED)) {
      results.set(size, equations.root < 0 ? new long[0] : window[0].limbs(equations.root));
      known.set(size, FINISHED);
    }
  }

  /** Positive for any depth, and rising towards the root. */
  private int height(int depth) {
    return equations.size + 1 - depth;
  }

  /** Waits until a size is known down to a height; false if another thread has failed instead. */
  private boolean await(int size, int height) {
    for (int spins = 0; size >= equations.rootDepth && known.get(size) < height; spins++) {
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

  /** For some places of one depth. The window has this diagonal and those before, by their lag. */
  private void solve(
      int from,
      int to,
      int power,
      Diagonal[] window,
      Diagonal.Writer writer,
      LimbSum sum,
      ReturnProducts products) {
    boolean hasProducts = kept.inRows && !equations.factors.isEmpty();
    for (int place = from; place < to; place++) {
      if (power >= TermList.MAX_WEIGHT && pairs[place] > 0) {
        int end = Math.min(to, place + pairs[place]);
        writer.putSums(place, end, equations, window);
        place = end - 1;
      } else if (power >= equations.orders[place]) {
        if (hasProducts) {
          sum.fetched = fetch(place);
        }
        addTerms(place, power, window, sum, products);
        writer.put(place, sum);
        if (keeps.get(place)) {
          window[0].keep(place, power, kept);
        }
      }
    }
  }

  /** Asks for a series' factors all at once, so that the waits for memory overlap. */
  private long fetch(int place) {
    int[] terms = equations.terms;
    long read = 0;
    for (int at = equations.starts[place]; at < equations.starts[place + 1]; at += 3) {
      if (TermList.kind(terms[at + 2]) == TermList.PRODUCT) {
        read += kept.factors.fetch(terms[at]);
      }
    }
    return read;
  }

  private void addTerms(
      int place, int power, Diagonal[] window, LimbSum sum, ReturnProducts products) {
    int[] terms = equations.terms;
    for (int at = equations.starts[place], end = equations.starts[place + 1]; at < end; at += 3) {
      int first = terms[at];
      int second = terms[at + 1];
      int code = terms[at + 2];
      int kind = TermList.kind(code);
      if (kind == TermList.MULTIPLE) {
        int wanted = power - TermList.power(code);
        int shift = shifts[TermList.gain(code)];
        if (TermList.lag(code) >= window.length) {
          kept.addTo(sum, first, wanted, second, shift);
        } else if (wanted >= 0) {
          window[TermList.lag(code)].addTo(sum, first, second, shift);
        }
      } else if (kind == TermList.ONE) {
        sum.addMultiple(ONE, 0, power == 0 ? 1 : 0, 0, 1);
      } else if (kind == TermList.PRODUCT) {
        kept.addProduct(sum, first, second, power);
      } else if (!kept.inRows) {
        addReturns(first, TermList.count(code), second, equations.depths[place], power, sum);
      } else {
        products.add(
            first, TermList.count(code), second, equations.depths[place] + power, power, sum);
      }
    }
  }

  /** Adds what a frame and some returns give a caller, one pair of coefficients at a time. */
  private void addReturns(int list, int count, int frame, int depth, int power, LimbSum sum) {
    long[] returns = equations.returns.list(list);
    for (int i = count - 1; i >= 0 && Returns.size(returns[i]) <= depth + power; i--) {
      int length = Returns.size(returns[i]) - depth;
      kept.addProducts(sum, Returns.place(returns[i]), frame, power, length, length);
    }
  }
}
