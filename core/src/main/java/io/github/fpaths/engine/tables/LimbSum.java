package io.github.fpaths.engine.tables;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A sum of natural numbers and their products while it is added up. A number is a row of limbs of
 * 56 bits, least first; the spare bits let carries wait.
 */
final class LimbSum {
  static final int BITS = 56;
  static final long MASK = (1L << BITS) - 1;

  /**
   * If two limbs are moved up by so many bits, the upper word of their product is its upper limb.
   */
  static final int LIFT = (Long.SIZE - BITS) / 2;

  /** Each product of digits adds less than three full limbs to any one. */
  private static final int MAX_PRODUCTS = 40;

  /** So many limbs can be added to one before it overflows. */
  private static final int ROOM = 120;

  private static final int BYTES = BITS / Byte.SIZE;

  /** All zero from {@link #length} on. */
  private long[] sum = new long[16];

  private int length;
  private int added;

  /** Takes the result of {@link Factors#fetch}, as each thread has a sum of its own. */
  long fetched;

  // Most sums are of two numbers. Those wait here, and are added as the sum is written.
  private long[] first = {};
  private int firstFrom;
  private int firstLength;
  private long[] second = {};
  private int secondFrom;
  private int secondLength;

  /** Makes room for limbs up to {@code end}, to each of which so many more are added. */
  private void prepare(int end, int additions) {
    if (added + additions > ROOM) {
      carry();
    }
    added += additions;
    if (end + 2 > sum.length) {
      sum = Arrays.copyOf(sum, 2 * end + 2);
    }
    length = Math.max(length, end);
  }

  private void carry() {
    long carry = 0;
    for (int i = 0; i < length; i++) {
      carry += sum[i];
      sum[i] = carry & MASK;
      carry >>>= BITS;
    }
    added = 0;
    if (carry != 0) {
      prepare(length + 1, 0);
      sum[length - 1] = carry;
    }
    added = 1;
  }

  /** Adds the number in some limbs, times a factor, and moved up by {@code shift} limbs. */
  void addMultiple(long[] limbs, int from, int to, int shift, int factor) {
    if (from == to) {
      return;
    }
    if (factor != 1) {
      prepare(shift + to - from + 1, 2);
      addRow(limbs, from, to, shift, factor);
    } else if (shift != 0 || secondLength != 0) {
      add(limbs, from, to - from, shift);
    } else if (firstLength == 0) {
      first = limbs;
      firstFrom = from;
      firstLength = to - from;
    } else {
      second = limbs;
      secondFrom = from;
      secondLength = to - from;
    }
  }

  private void add(long[] limbs, int from, int count, int shift) {
    prepare(shift + count, 1);
    long[] into = sum;
    for (int i = 0; i < count; i++) {
      into[shift + i] += limbs[from + i];
    }
  }

  private void addRow(long[] limbs, int from, int to, int shift, long factor) {
    long[] into = sum;
    long high = 0;
    int at = shift;
    for (int i = from; i < to; i++, at++) {
      into[at] += (limbs[i] * factor & MASK) + high;
      high = Math.multiplyHigh(limbs[i] << LIFT, factor << LIFT);
    }
    into[at] += high;
  }

  /** Adds the product of two numbers. */
  void addProduct(long[] one, int oneFrom, int oneTo, long[] other, int from, int to) {
    if (oneTo - oneFrom > to - from) {
      addRows(other, from, to, one, oneFrom, oneTo);
    } else {
      addRows(one, oneFrom, oneTo, other, from, to);
    }
  }

  private void addRows(long[] one, int oneFrom, int oneTo, long[] other, int from, int to) {
    for (int i = oneFrom; i < oneTo; ) {
      int rows = Math.min(oneTo - i, ROOM / 4);
      prepare(oneTo - oneFrom + to - from, 2 * rows);
      for (; rows > 0; rows--, i++) {
        if (one[i] != 0) {
          addRow(other, from, to, i - oneFrom, one[i]);
        }
      }
    }
  }

  /**
   * Adds the products of so many digits, moved up by {@code shift} limbs. A digit is two limbs,
   * each lifted. Those of {@code one} are read upwards from an index, and those of the other
   * downwards.
   */
  void addDotProduct(long[] one, int up, long[] other, int down, int count, int shift) {
    if (added > 1) {
      carry();
    }
    added = 1;
    prepare(shift + 5, 0);
    int done = 0;
    for (; count - done > MAX_PRODUCTS; done += MAX_PRODUCTS) {
      addProducts(one, up + 2 * done, other, down - 2 * done, MAX_PRODUCTS, shift);
    }
    addProducts(one, up + 2 * done, other, down - 2 * done, count - done, shift);
  }

  /**
   * By Karatsuba's three products, (a + bB)(c + dB) = ac + ((a + b)(c + d) − ac − bd)B + bdB². Each
   * is summed as a lower and an upper limb, and the subtraction waits until the end. The middle sum
   * may wrap round, as the difference does not.
   */
  private void addProducts(long[] one, int up, long[] other, int down, int count, int shift) {
    long low0 = 0;
    long low1 = 0;
    long middle0 = 0;
    long middle1 = 0;
    long high0 = 0;
    long high1 = 0;
    for (int i = up, j = down, end = up + 2 * count; i < end; i += 2, j -= 2) {
      long a = one[i];
      long b = one[i + 1];
      long c = other[j];
      long d = other[j + 1];
      low0 += (a * c) >>> (2 * LIFT);
      low1 += Math.multiplyHigh(a, c);
      high0 += (b * d) >>> (2 * LIFT);
      high1 += Math.multiplyHigh(b, d);
      middle0 += ((a + b) * (c + d)) >>> (2 * LIFT);
      middle1 += Math.multiplyHigh(a + b, c + d);
    }
    long[] into = sum;
    long carry = into[shift] + low0;
    into[shift] = carry & MASK;
    carry = (carry >> BITS) + into[shift + 1] + low1 + (middle0 - low0 - high0);
    into[shift + 1] = carry & MASK;
    carry = (carry >> BITS) + into[shift + 2] + high0 + (middle1 - low1 - high1);
    into[shift + 2] = carry & MASK;
    carry = (carry >> BITS) + into[shift + 3] + high1;
    into[shift + 3] = carry & MASK;
    into[shift + 4] += carry >> BITS;
  }

  /** The room that {@link #moveTo} needs. It may carry once before it writes, and once after. */
  int mostLimbs() {
    return Math.max(length, Math.max(firstLength, secondLength)) + 2;
  }

  /** Writes the sum without leading zeros, starts again at 0, and says where the sum ends. */
  int moveTo(long[] limbs, int at) {
    int end =
        length == 0
            ? add(first, firstFrom, firstLength, second, secondFrom, secondLength, limbs, at)
            : moveAll(limbs, at);
    while (end > at && limbs[end - 1] == 0) {
      end--;
    }
    firstLength = 0;
    secondLength = 0;
    return end;
  }

  /**
   * Writes the sum of two numbers, and says where it ends. It needs room for a limb more than the
   * longer has, and has leading zeros only if that has.
   */
  static int add(
      long[] one,
      int oneFrom,
      int oneLength,
      long[] other,
      int otherFrom,
      int otherLength,
      long[] limbs,
      int at) {
    int both = Math.min(oneLength, otherLength);
    long carry = 0;
    for (int i = 0; i < both; i++) {
      carry += one[oneFrom + i] + other[otherFrom + i];
      limbs[at + i] = carry & MASK;
      carry >>>= BITS;
    }
    int all = Math.max(oneLength, otherLength);
    if (both < all) {
      long[] longer = oneLength > both ? one : other;
      int from = oneLength > both ? oneFrom : otherFrom;
      for (int i = both; i < all; i++) {
        carry += longer[from + i];
        limbs[at + i] = carry & MASK;
        carry >>>= BITS;
      }
    }
    limbs[at + all] = carry;
    return at + all + (int) carry;
  }

  private int moveAll(long[] limbs, int at) {
    add(first, firstFrom, firstLength, 0);
    add(second, secondFrom, secondLength, 0);
    long[] from = sum;
    long carry = 0;
    int end = at;
    for (int i = 0; i < length; i++) {
      carry += from[i];
      from[i] = 0;
      limbs[end++] = carry & MASK;
      carry >>>= BITS;
    }
    limbs[end++] = carry;
    length = 0;
    added = 0;
    return end;
  }

  static BigInteger toBigInteger(long[] limbs, int from, int to) {
    byte[] bytes = new byte[BYTES * Math.max(0, to - from)];
    for (int i = from, at = bytes.length; i < to; i++) {
      for (int shift = 0; shift < BITS; shift += Byte.SIZE) {
        bytes[--at] = (byte) (limbs[i] >>> shift);
      }
    }
    return new BigInteger(1, bytes);
  }
}
