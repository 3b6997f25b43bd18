package io.github.fpaths.internal.algebra.limbs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigInteger;

/**
 * Writes a long number in decimal with no long division: by Horner's rule, seven bytes at a time,
 * in groups of 18 digits. A group hands its excess to the next one only, and may stay a little too
 * large, so no step waits for a carry.
 */
public final class Decimal {
  private static final int WIDTH = 18;
  private static final long GROUP = 1_000_000_000_000_000_000L;
  private static final int BYTES_IN_A_STEP = 7;
  private static final int SHIFT = 8 * BYTES_IN_A_STEP;

  /** The high word of a group times this is at most 9/8 below group·2^SHIFT/GROUP. */
  private static final long RECIPROCAL =
      BigInteger.ONE.shiftLeft(Long.SIZE + SHIFT).divide(BigInteger.valueOf(GROUP)).longValue();

  /** It takes quadratic time, so Java's own method wins above this. */
  private static final int MAX_BITS = 1 << 22;

  private Decimal() {}

  /** The same as {@code number.toString()}. */
  public static String of(BigInteger number) {
    if (number.signum() < 0 || number.bitLength() < Long.SIZE || number.bitLength() > MAX_BITS) {
      return number.toString();
    }
    long[] groups = groups(number.toByteArray());
    int top = 0;
    for (int i = 0; i + 1 < groups.length; i++) {
      groups[i + 1] += groups[i] / GROUP;
      groups[i] %= GROUP;
      top = groups[i + 1] == 0 ? top : i + 1;
    }
    byte[] digits = new byte[WIDTH * top];
    for (int i = 0; i < top; i++) {
      long rest = groups[i];
      for (int place = 1; place <= WIDTH; place++, rest /= 10) {
        digits[digits.length - WIDTH * i - place] = (byte) ('0' + rest % 10);
      }
    }
    return groups[top] + new String(digits, ISO_8859_1);
  }

  /** The lowest first. Each stays below 9/8·GROUP + 2^58, and so below 2^61. */
  private static long[] groups(byte[] bytes) {
    long[] groups = new long[bytes.length / BYTES_IN_A_STEP + 3];
    int used = 0;
    for (int at = bytes.length % BYTES_IN_A_STEP - BYTES_IN_A_STEP; at < bytes.length; ) {
      long word = 0;
      for (int end = at + BYTES_IN_A_STEP; at < end; at++) {
        word = word << 8 | (at < 0 ? 0 : bytes[at] & 0xff);
      }
      groups[used] = shiftIn(word, groups, used);
      used += groups[used] == 0 ? 0 : 1;
    }
    return groups;
  }

  /** Multiplies so many groups by 2^SHIFT, adds a word, and gives the excess of the last. */
  private static long shiftIn(long word, long[] groups, int used) {
    long excess = word;
    for (int i = 0; i < used; i++) {
      long quotient = Math.multiplyHigh(groups[i], RECIPROCAL);
      groups[i] = (groups[i] << SHIFT) - quotient * GROUP + excess;
      excess = quotient;
    }
    return excess;
  }
}
