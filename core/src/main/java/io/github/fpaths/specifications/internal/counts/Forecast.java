package io.github.fpaths.specifications.internal.counts;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfSpaceException;
import io.github.fpaths.internal.Text;

/** Refuses a table early, from how its memory and its work grow each time that the size doubles. */
final class Forecast {
  /** In products of two words: about a day. */
  private static final double MAX_WORK = 1e14;

  private static final int FIRST_SIZE = 64;

  /** A total, with its values at the last three powers of two. */
  private static final class Growth {
    double total;
    final double[] before = {1, 1, 1};

    void record() {
      System.arraycopy(before, 1, before, 0, 2);
      before[2] = Math.max(1, total);
    }

    /** By the slower of two doublings, as a symbol with large objects may set in late. */
    double after(double doublings) {
      return total * Math.pow(Math.min(before[2] / before[1], before[1] / before[0]), doublings);
    }
  }

  private final Growth bytes = new Growth();
  private final Growth work = new Growth();

  Forecast copy() {
    Forecast copy = new Forecast();
    copy.add(bytes.total, work.total);
    System.arraycopy(bytes.before, 0, copy.bytes.before, 0, 3);
    System.arraycopy(work.before, 0, copy.work.before, 0, 3);
    return copy;
  }

  void add(double moreBytes, double moreWork) {
    bytes.total += moreBytes;
    work.total += moreWork;
  }

  double room(long memory) {
    return 0.75 * (double) memory - bytes.total;
  }

  /** To be called once a size is done, on the way to a last one. It looks ahead to a horizon. */
  void check(int size, int horizon, int last, long memory) {
    double doublings = 0;
    if (Integer.bitCount(size) == 1) {
      bytes.record();
      work.record();
      doublings = size < FIRST_SIZE ? 0 : Math.log((double) horizon / size) / Math.log(2);
    }
    if (room(memory) < 0 || bytes.after(doublings) > 2.0 * (double) memory) {
      throw new OutOfSpaceException(table(last) + " would not fit in memory: " + Text.moreMemory());
    }
    if (doublings > 0 && work.after(doublings) > MAX_WORK) {
      throw new LimitExceededException(table(last) + " would take more than a day");
    }
  }

  private static String table(int last) {
    return "the table of counts up to size " + Text.grouped(last);
  }
}
