package io.github.fpaths.patterns.internal;

import io.github.fpaths.internal.BudgetCheck;

/**
 * The wavelet matrix of Claude and Navarro, for a permutation of 0..n − 1. It finds the nearest
 * number within a range of places in O(log n), and takes n log n bits.
 *
 * <p>Each level holds one bit of every number, from the highest. The next level has the numbers
 * with a 0 there first, in their order, so a range of places becomes two ranges.
 */
final class WaveletMatrix {
  private final long[][] bits;

  /** For each word of a level, the ones before it. */
  private final int[][] onesBefore;

  private final int[] zeros;

  WaveletMatrix(int[] permutation, BudgetCheck budgetCheck) {
    int size = permutation.length;
    int levels = Integer.SIZE - Integer.numberOfLeadingZeros(size);
    bits = new long[levels][size / Long.SIZE + 1];
    onesBefore = new int[levels][size / Long.SIZE + 1];
    zeros = new int[levels];
    int[] numbers = permutation.clone();
    int[] spare = new int[size];
    for (int level = levels - 1; level >= 0; level--) {
      budgetCheck.after(size);
      split(level, numbers, spare);
    }
  }

  /** Fills a level, and leaves the numbers in the order of the next. */
  private void split(int level, int[] numbers, int[] withOne) {
    long[] words = bits[level];
    int ones = 0;
    for (int i = 0; i < numbers.length; i++) {
      int number = numbers[i];
      int bit = number >> level & 1;
      words[i >> 6] |= (long) bit << i;
      numbers[i - ones] = number;
      withOne[ones] = number;
      ones += bit;
    }
    zeros[level] = numbers.length - ones;
    System.arraycopy(withOne, 0, numbers, zeros[level], ones);
    for (int i = 1; i < words.length; i++) {
      onesBefore[level][i] = onesBefore[level][i - 1] + Long.bitCount(words[i - 1]);
    }
  }

  /**
   * The least or the greatest number in low..high − 1 at the places from..to − 1, or −1 if there is
   * none. No bound is above n.
   */
  int extreme(boolean least, int from, int to, int low, int high) {
    int index = least ? countBelow(from, to, low) : countBelow(from, to, high) - 1;
    int number = index >= 0 && index < to - from ? select(from, to, index) : -1;
    return number >= low && number < high ? number : -1;
  }

  private int countBelow(int from, int to, int bound) {
    int count = 0;
    for (int level = bits.length - 1; level >= 0 && from < to; level--) {
      int onesFrom = ones(level, from);
      int onesTo = ones(level, to);
      if ((bound >> level & 1) == 0) {
        from -= onesFrom;
        to -= onesTo;
      } else {
        count += to - from - (onesTo - onesFrom);
        from = zeros[level] + onesFrom;
        to = zeros[level] + onesTo;
      }
    }
    return count;
  }

  /** The number that has so many smaller ones in a range. */
  private int select(int from, int to, int smaller) {
    int number = 0;
    for (int level = bits.length - 1; level >= 0; level--) {
      int onesFrom = ones(level, from);
      int onesTo = ones(level, to);
      int withZero = to - from - (onesTo - onesFrom);
      if (smaller < withZero) {
        from -= onesFrom;
        to -= onesTo;
      } else {
        smaller -= withZero;
        number |= 1 << level;
        from = zeros[level] + onesFrom;
        to = zeros[level] + onesTo;
      }
    }
    return number;
  }

  private int ones(int level, int end) {
    return onesBefore[level][end >> 6] + Long.bitCount(bits[level][end >> 6] & ((1L << end) - 1));
  }
}
