package io.github.fpaths.verify;

import static io.github.fpaths.verify.Refutation.expect;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The formulas of Section 6 at length n, copied term by term. Every value fits a long at the sizes
 * that can be listed.
 *
 * @param corner the value of C(−1,−1), which must be 1; every other binomial outside 0 ≤ k ≤ n is 0
 */
record PrintedFormulas(int n, int corner) {
  /** An argument that is summed over: the paper's ∗. */
  static final int ANY = -1;

  /** As in a_n(1,*,0). */
  static String name(String length, int h, int l, int m) {
    return "a_" + length + ("(" + h + "," + l + "," + m + ")").replace(String.valueOf(ANY), "*");
  }

  /** Lemma 6.1. */
  long f(int i, int j, int k, int l, int m) {
    int rest = n - (i + j + k + l);
    long multinomial = c(n + 1, i) * c(n + 1 - i, j) * c(n + 1 - i - j, k) * c(rest + l + 1, l + 1);
    return rest < 0 ? 0 : divided((m + 1) * multinomial * c(l - m - 1, 2 * rest + j + k - 1));
  }

  /** Theorem 6.2 and Corollary 6.3. */
  long a(int h, int l, int m) {
    return divided(m == ANY ? overHeights(h, l) : (m + 1) * atHeight(h, l, m));
  }

  private long atHeight(int h, int l, int m) {
    if (l != ANY) {
      return h == ANY
          ? c(n + 1, l + 1) * c(2 * n - l - m - 1, 2 * n - 2 * l - 1)
          : c(n + 1, l + 1) * c(n - l, h) * c(n - m - 1, 2 * n - 2 * l - h - 1);
    }
    return h == ANY
        ? sum(i -> c(n + 1, i) * c(n - m + i - 1, 2 * i - 1))
        : c(n + 1, h) * sum(i -> c(n - h + 1, i + 1) * c(n - m - 1, 2 * n - h - 2 * i - 1));
  }

  private long overHeights(int h, int l) {
    if (l != ANY) {
      return h == ANY
          ? c(n + 1, l + 1) * c(2 * n - l + 1, l)
          : c(n + 1, l + 1) * c(n - l, h) * c(n + 1, 2 * l + h - n);
    }
    return h == ANY
        ? sum(i -> c(n + 1, i + 1) * c(2 * n - i + 1, i))
        : c(n + 1, h) * sum(i -> c(n - h + 1, i) * c(n + 1, 2 * i + h + 1));
  }

  /** The first binomial of each summand is 0 past i = n + 1. */
  private long sum(IntToLongFunction term) {
    return IntStream.rangeClosed(0, n + 1).mapToLong(term).sum();
  }

  private long divided(long numerator) {
    expect(numerator % (n + 1) == 0, "the formula gives a whole number");
    return numerator / (n + 1);
  }

  private long c(int top, int bottom) {
    if (bottom < 0 || bottom > top) {
      return top == -1 && bottom == -1 ? corner : 0;
    }
    long value = 1;
    for (int i = 1; i <= bottom; i++) {
      value = value * (top - bottom + i) / i;
    }
    return value;
  }
}
