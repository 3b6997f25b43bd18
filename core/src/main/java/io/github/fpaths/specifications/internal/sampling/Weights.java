package io.github.fpaths.specifications.internal.sampling;

import io.github.fpaths.LimitExceededException;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Upper bounds on the coefficients of one series. Each is exactly mantissa·2^exponent, so none
 * overflows. Once it is {@link #set}, its mantissa is 0 or in [1, 2).
 */
final class Weights {
  static final int BYTES = Double.BYTES + Integer.BYTES;

  /** The sum of two exponents, and the difference of two such sums, must be an int. */
  static final int MAX_EXPONENT = 1 << 28;

  /** The exponent of 0. */
  static final int ZERO = -2 * MAX_EXPONENT;

  final double[] mantissas;
  final int[] exponents;

  /** The last index that is set and not 0. */
  int degree = -1;

  private final BitSet support = new BitSet();

  Weights(int length) {
    mantissas = new double[length];
    exponents = new int[length];
    Arrays.fill(exponents, ZERO);
  }

  /** 2^exponent, for an exponent below 1024; but at least 2^−200, so that nothing underflows. */
  static double powerOfTwo(long exponent) {
    return Double.longBitsToDouble((1023 + Math.max(exponent, -200)) << 52);
  }

  /** Sets the next weight to value·2^exponent. */
  void set(int index, double value, int exponent) {
    mantissas[index] = value == 0 ? 0 : value * powerOfTwo(-Math.getExponent(value));
    exponents[index] = value == 0 ? ZERO : exponent + Math.getExponent(value);
    if (value != 0) {
      degree = index;
      support.set(index);
    }
    if (exponents[index] > MAX_EXPONENT) {
      throw new LimitExceededException(
          "a count has more than 80 million digits, which is the limit for a sample");
    }
  }

  /** The least index from this one on whose weight is not 0; past the degree, the index itself. */
  int next(int index) {
    return index > degree || exponents[index] != ZERO ? index : support.nextSetBit(index);
  }

  /** The logarithm to base 2, within 0.1, of a weight that is set. */
  double log(int index) {
    return exponents[index] + mantissas[index] - 1;
  }

  /** A weight that is set is this times 2^(exponent − 52). */
  long significand(int index) {
    return (long) (mantissas[index] * 0x1p52);
  }
}
