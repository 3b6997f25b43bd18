package io.github.fpaths.internal.engine;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The memory that one piece of work may fill with states, so that it stops before the heap is full.
 */
final class Allowance {
  private final AtomicLong left;

  /** What is kept back serves the young generation, the garbage, and the rest of the program. */
  Allowance() {
    long heap = Runtime.getRuntime().maxMemory();
    left = new AtomicLong(heap * 4 / 5 - Math.min(heap * 2 / 5, 96L << 20));
  }

  void take(long bytes) {
    if (left.addAndGet(-bytes) < 0) {
      throw new NoRoom();
    }
  }

  long[] allocate(int words) {
    take(8L * words);
    try {
      return new long[words];
    } catch (OutOfMemoryError e) {
      // Other work in this process has taken the room.
      throw new NoRoom();
    }
  }

  void release(long[] words) {
    left.addAndGet(8L * words.length);
  }
}
