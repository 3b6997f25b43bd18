package io.github.fpaths.engine.tables;

import io.github.fpaths.engine.levels.MemoryQuota;

/**
 * Multiplies frames by their lists of {@link Returns}, for one thread. To gather a list costs more
 * than its product, so one that many callers share is held through a size, as far as memory allows.
 */
final class ReturnProducts {
  private static final int MANY_CALLERS = 4;

  private final Returns returns;
  private final Factors factors;

  /** For the lists that have none of their own. */
  private final Gathered common;

  private final Gathered[] byList;
  private long bytesLeft;

  /** The lists that it holds take up to so many bytes. */
  ReturnProducts(Returns returns, Factors factors, int lastSize, long bytes, MemoryQuota quota) {
    this.returns = returns;
    this.factors = factors;
    bytesLeft = bytes;
    common = new Gathered(lastSize + 1, quota);
    quota.take((long) Integer.BYTES * returns.lists());
    byList = new Gathered[returns.lists()];
    for (int number = 0; number < byList.length; number++) {
      long[] list = returns.list(number);
      int powers = Returns.size(list[0]) - Returns.size(list[list.length - 1]) + 1;
      byList[number] =
          returns.callers(number) < MANY_CALLERS ? common : new Gathered(powers, quota);
    }
  }

  /** Adds what a frame and the first {@code count} returns of a list give a caller at a size. */
  void add(int number, int count, int frame, int size, int power, LimbSum sum) {
    long[] list = returns.list(number);
    int last = size - Returns.size(list[count - 1]);
    if (last < 0) {
      return;
    }
    Gathered series = byList[number];
    long before = series.bytes();
    series.gather(list, count, size, factors);
    series.addProduct(last, factors.rows(frame), power, sum);
    if (series != common) {
      bytesLeft -= series.bytes() - before;
      if (bytesLeft < 0) {
        bytesLeft += series.bytes();
        series.release();
        byList[number] = common;
      }
    }
  }
}
