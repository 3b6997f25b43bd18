package io.github.fpaths.testing;

import java.math.BigInteger;

/** Binomials and numbers of F-paths, one factor and one term at a time. */
public final class NaiveCounts {
  private NaiveCounts() {}

  /** C(n,k), with C(−1,−1) = 1. */
  public static BigInteger binomial(int n, int k) {
    if (k < 0 || k > n) {
      return n == -1 && k == -1 ? BigInteger.ONE : BigInteger.ZERO;
    }
    BigInteger product = BigInteger.ONE;
    for (int i = 1; i <= Math.min(k, n - k); i++) {
      product = product.multiply(BigInteger.valueOf(n - i + 1)).divide(BigInteger.valueOf(i));
    }
    return product;
  }

  /** The numbers of F-paths of length n by their height, from the definition. O(n²). */
  public static BigInteger[] byHeight(int n) {
    BigInteger[] row = {BigInteger.ONE};
    for (int length = 1; length <= n; length++) {
      BigInteger[] next = new BigInteger[length + 1];
      // The d + 1 steps (1,1−d), …, (d+1,1) lose d, so the falls are a sum of sums.
      BigInteger above = BigInteger.ZERO;
      BigInteger falls = BigInteger.ZERO;
      for (int to = length; to >= 0; to--) {
        above = to < length ? above.add(row[to]) : above;
        falls = falls.add(above);
        next[to] = to == 0 ? falls : falls.add(row[to - 1]);
      }
      row = next;
    }
    return row;
  }
}
