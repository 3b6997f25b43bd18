package io.github.fpaths.internal.binomial;

import io.github.fpaths.internal.Workers;
import java.math.BigInteger;

/**
 * Sums a {@link Term} by binary splitting, modulo a power of two that exceeds the sum. So no number
 * grows past the size of the result, and the one division is by an odd number.
 */
public final class TermSum {
  private static final int TERMS_WORTH_A_THREAD = 8192;

  /** Over a run of indices: the product of the odd ratios is p/q, and the sum of the terms t/q. */
  private record Run(BigInteger p, BigInteger q, BigInteger t) {}

  private final Run[] leaves;
  private final BigInteger mask;
  private final Runnable tick;

  private TermSum(Run[] leaves, int bits, Runnable tick) {
    this.leaves = leaves;
    this.mask = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    this.tick = tick;
  }

  /** The sum over i in 0..last. {@code tick} runs now and then, and may throw to stop the work. */
  public static BigInteger of(
      Term term, int last, Binomials binomials, int threads, Runnable tick) {
    BigInteger singular = BigInteger.ZERO;
    int first = -1;
    int count = 0;
    for (int i = 0; i <= last; i++) {
      if (term.isPositive(i) && term.isSingular(i)) {
        singular = singular.add(term.value(i, binomials));
      } else if (term.isPositive(i) && count++ == 0) {
        first = i;
      }
    }
    if (count == 0) {
      return singular;
    }
    BigInteger start = term.value(first, binomials);
    Run[] leaves = new Run[count];
    int twos = start.getLowestSetBit();
    double log = start.bitLength();
    double largest = log;
    for (int i = 0; i < count; i++) {
      if (i % 4096 == 4095) {
        tick.run();
      }
      Ratio ratio = i + 1 < count ? term.ratio(first + i, first + i + 1) : new Ratio();
      BigInteger p = ratio.numerator();
      BigInteger q = ratio.denominator();
      leaves[i] = new Run(odd(p), odd(q), odd(q).shiftLeft(twos));
      twos += p.getLowestSetBit() - q.getLowestSetBit();
      log += Math.log(p.doubleValue() / q.doubleValue()) / Math.log(2);
      largest = Math.max(largest, log);
    }
    // There are under 2^25 terms, and the rounding in `largest` adds up to far less than one bit.
    TermSum sum = new TermSum(leaves, (int) largest + 64, tick);
    Run all = sum.split(0, count, threads);
    return sum.times(sum.times(odd(start), all.t), sum.inverse(all.q)).add(singular);
  }

  private static BigInteger odd(BigInteger number) {
    return number.shiftRight(number.getLowestSetBit());
  }

  private Run split(int from, int to, int threads) {
    if (to - from == 1) {
      return leaves[from];
    }
    int middle = (from + to) >>> 1;
    Run[] halves = new Run[2];
    if (threads > 1 && to - from > TERMS_WORTH_A_THREAD) {
      Workers.run(
          2,
          2,
          (worker, half) ->
              halves[half] =
                  split(half == 0 ? from : middle, half == 0 ? middle : to, threads / 2));
    } else {
      halves[0] = split(from, middle, 1);
      halves[1] = split(middle, to, 1);
    }
    if (to - from > 256) {
      tick.run();
    }
    Run left = halves[0];
    Run right = halves[1];
    return new Run(
        times(left.p, right.p),
        times(left.q, right.q),
        times(left.t, right.q).add(times(left.p, right.t)));
  }

  private BigInteger times(BigInteger x, BigInteger y) {
    BigInteger product = x.multiply(y);
    return product.bitLength() > mask.bitLength() ? product.and(mask) : product;
  }

  /** Newton's iteration, which doubles the number of right bits. */
  private BigInteger inverse(BigInteger odd) {
    BigInteger inverse = BigInteger.ONE;
    for (int shift = 31 - Integer.numberOfLeadingZeros(mask.bitLength()); shift >= 0; shift--) {
      int bits = ((mask.bitLength() - 1) >> shift) + 1;
      BigInteger low = mask.shiftRight(mask.bitLength() - bits);
      inverse =
          inverse
              .multiply(BigInteger.TWO.subtract(odd.and(low).multiply(inverse)).and(low))
              .and(low);
    }
    return inverse;
  }
}
