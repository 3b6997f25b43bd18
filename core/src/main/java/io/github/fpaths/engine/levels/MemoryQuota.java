package io.github.fpaths.engine.levels;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The memory that one piece of work may fill with states, so that it stops before the heap is full.
 */
public final class MemoryQuota {
  private static final long WORTH_COLLECTING = 16L << 20;

  private final long limit;
  private final AtomicLong taken = new AtomicLong();
  private final AtomicLong peak = new AtomicLong();

  MemoryQuota(long limit) {
    this.limit = limit;
  }

  /** What is kept back serves the young generation, the garbage, and the rest of the program. */
  public static MemoryQuota inHeap(long atMost) {
    long heap = Runtime.getRuntime().maxMemory();
    return new MemoryQuota(Math.min(atMost, heap * 4 / 5 - Math.min(heap * 2 / 5, 96L << 20)));
  }

  /** A heap in which so many bytes may be taken. */
  public static double heapFor(double bytes) {
    return (bytes + (96L << 20)) * 5 / 4;
  }

  public long taken() {
    return taken.get();
  }

  /** The most that may be taken. */
  public long limit() {
    return limit;
  }

  /** The most that was taken at one time. */
  public long peak() {
    return peak.get();
  }

  public void take(long bytes) {
    long now = taken.addAndGet(bytes);
    if (now > limit) {
      throw new StatesDoNotFit();
    }
    if (now > peak.get()) {
      peak.accumulateAndGet(now, Math::max);
    }
  }

  public long[] allocate(long words) {
    if (words > Integer.MAX_VALUE - 8) {
      throw new StatesDoNotFit();
    }
    take(8L * words);
    try {
      return new long[(int) words];
    } catch (OutOfMemoryError e) {
      // Other work in this process has taken the room.
      throw new StatesDoNotFit();
    }
  }

  public int[] allocateInts(int count) {
    take(4L * count);
    try {
      return new int[count];
    } catch (OutOfMemoryError e) {
      throw new StatesDoNotFit();
    }
  }

  /**
   * Has Java collect what was released, which it would else leave until the heap is full, so that
   * the process stays small. Only a heap that is mostly this work's is collected, which bounds the
   * cost by that of the work.
   */
  public void collectReleased() {
    Runtime runtime = Runtime.getRuntime();
    if (peak() - taken() > WORTH_COLLECTING
        && runtime.totalMemory() - runtime.freeMemory() < 4 * peak()) {
      System.gc();
    }
  }

  public void release(int[] ints) {
    taken.addAndGet(-4L * ints.length);
  }

  public void release(long[] words) {
    taken.addAndGet(-8L * words.length);
  }
}
