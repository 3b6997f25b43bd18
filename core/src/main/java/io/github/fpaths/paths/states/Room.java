package io.github.fpaths.paths.states;

import io.github.fpaths.Budget;
import io.github.fpaths.OutOfSpaceException;
import io.github.fpaths.internal.Text;
import java.math.BigInteger;

/** An estimate of the memory that one piece of work holds, which stops it before the heap fills. */
final class Room {
  private final long limit;
  private final boolean wholeHeap;
  private long taken;

  /** The size that is being worked on, for the message. */
  int size;

  Room(Budget budget, int size) {
    long heap = Runtime.getRuntime().maxMemory() / 5 * 3;
    limit = Math.min(budget.memory(), heap);
    wholeHeap = limit == heap;
    this.size = size;
  }

  /** Those of a count, with its entry in a table. */
  static long bytes(BigInteger count) {
    return 88L + count.bitLength() / 8;
  }

  void take(long bytes) {
    taken += bytes;
    if (taken > limit) {
      throw new OutOfSpaceException(
          "the states of the paths of size "
              + Text.grouped(size)
              + " do not fit in memory; "
              + (wholeHeap ? Text.moreMemory() : "allow more than " + (limit >> 20) + " MB"));
    }
  }

  void release(long bytes) {
    taken -= bytes;
  }
}
