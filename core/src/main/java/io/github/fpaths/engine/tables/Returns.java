package io.github.fpaths.engine.tables;

import io.github.fpaths.engine.levels.MemoryQuota;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where callers go on, if that depends on the length of the call. A return is a size at which a
 * call may end, with the series that goes on from there. A caller has a list of them, from the
 * largest size down. Many callers' lists begin alike, and then share the longest.
 *
 * <p>At the size n, a return at the size t needs its series' coefficient of the power n − t. A list
 * makes these into one series, to be multiplied by that of the frame.
 */
final class Returns {
  private static final int BYTES_PER_LIST = 64;

  private final MemoryQuota quota;
  private final List<long[]> lists = new ArrayList<>();
  private final IntArrayList callers = new IntArrayList();

  /** By a return, the last list that begins with it. */
  private final Long2IntOpenHashMap beginnings = new Long2IntOpenHashMap();

  private long total;

  Returns(MemoryQuota quota) {
    this.quota = quota;
  }

  static long of(int size, int place) {
    return (long) size << Integer.SIZE | place;
  }

  static int size(long each) {
    return (int) (each >>> Integer.SIZE);
  }

  static int place(long each) {
    return (int) each;
  }

  /** Puts a caller's returns in order, and gives the number of a list that begins with them. */
  int add(long[] returns) {
    int length = returns.length;
    Arrays.sort(returns);
    LongArrays.reverse(returns);
    for (int i = 1; i < length; i++) {
      if (size(returns[i]) == size(returns[i - 1])) {
        throw new IllegalStateException("a call returns to two states at one size");
      }
    }
    total += length;
    int number = beginnings.getOrDefault(returns[0], -1);
    if (number < 0 || !agree(lists.get(number), returns)) {
      quota.take(BYTES_PER_LIST);
      number = lists.size();
      lists.add(new long[0]);
      callers.add(0);
      beginnings.put(returns[0], number);
    }
    if (length > lists.get(number).length) {
      quota.take((long) Long.BYTES * (length - lists.get(number).length));
      lists.set(number, returns);
    }
    callers.set(number, callers.getInt(number) + 1);
    return number;
  }

  private static boolean agree(long[] list, long[] returns) {
    int both = Math.min(list.length, returns.length);
    return Arrays.equals(list, 0, both, returns, 0, both);
  }

  long[] list(int number) {
    return lists.get(number);
  }

  int lists() {
    return lists.size();
  }

  int callers(int number) {
    return callers.getInt(number);
  }

  /** The returns of all callers, shared or not. */
  long total() {
    return total;
  }
}
