package io.github.fpaths.engine.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LimbSumTest {
  private static long[] someLimbs(Random random) {
    // Full limbs make the longest carries.
    return random
        .longs(random.nextInt(random.nextInt(8) == 0 ? 150 : 6))
        .map(limb -> random.nextBoolean() ? LimbSum.MASK : limb & LimbSum.MASK)
        .toArray();
  }

  private static BigInteger value(long[] limbs, int end) {
    BigInteger value = BigInteger.ZERO;
    for (int i = end - 1; i >= 0; i--) {
      value = value.shiftLeft(56).add(BigInteger.valueOf(limbs[i]));
    }
    return value;
  }

  /** In one of three, every limb is full, which comes nearest to an overflow. */
  private static BigInteger addDotProduct(Random random, int count, int shift, LimbSum sum) {
    boolean full = random.nextInt(3) == 0;
    long[] limbs =
        random
            .longs(4L * count)
            .map(limb -> full ? LimbSum.MASK : limb % 3 == 0 ? 0 : limb & LimbSum.MASK)
            .toArray();
    BigInteger total = BigInteger.ZERO;
    for (int i = 0, j = limbs.length - 2; i < j; i += 2, j -= 2) {
      total =
          total.add(
              value(Arrays.copyOfRange(limbs, i, i + 2), 2)
                  .multiply(value(Arrays.copyOfRange(limbs, j, j + 2), 2)));
    }
    long[] lifted = Arrays.stream(limbs).map(limb -> limb << LimbSum.LIFT).toArray();
    sum.addDotProduct(lifted, 0, lifted, lifted.length - 2, count, shift);
    return total;
  }

  /** At some number of terms, the spare bits run out just as the sum is written. */
  @Test
  void aSumFitsInTheRoomThatItAsksFor() {
    LimbSum sum = new LimbSum();
    for (int terms = 1; terms < 400; terms++) {
      for (int i = 0; i < terms; i++) {
        sum.addMultiple(new long[] {LimbSum.MASK}, 0, 1, 0, 1);
      }
      long[] limbs = new long[sum.mostLimbs()];
      assertThat(value(limbs, sum.moveTo(limbs, 0)))
          .isEqualTo(BigInteger.valueOf(LimbSum.MASK).multiply(BigInteger.valueOf(terms)));
    }
  }

  @Test
  void sumsOfProductsAgreeWithBigInteger() {
    Random random = new Random(1);
    LimbSum sum = new LimbSum();
    for (int trial = 0; trial < 800; trial++) {
      BigInteger expected = BigInteger.ZERO;
      for (int left = random.nextInt(trial < 200 ? 400 : 4); left > 0; left--) {
        long[] one = someLimbs(random);

        int shift = random.nextInt(3) * random.nextInt(2);
        int factor = random.nextInt(Integer.MAX_VALUE);
        BigInteger term = value(one, one.length);
        switch (trial % 5 == 4 ? random.nextInt(4) : trial % 5) {
          case 0 -> {
            sum.addMultiple(one, 0, one.length, shift, 1);
            term = term.shiftLeft(56 * shift);
          }
          case 1 -> {
            sum.addMultiple(one, 0, one.length, shift, factor);
            term = term.shiftLeft(56 * shift).multiply(BigInteger.valueOf(factor));
          }
          case 2 -> {
            long[] other = someLimbs(random);
            sum.addProduct(one, 0, one.length, other, 0, other.length);
            term = term.multiply(value(other, other.length));
          }
          default -> {
            int count = 1 + random.nextInt(random.nextInt(8) == 0 ? 130 : 4);
            term = addDotProduct(random, count, shift, sum).shiftLeft(56 * shift);
          }
        }
        expected = expected.add(term);
      }
      long[] limbs = new long[sum.mostLimbs()];
      int end = sum.moveTo(limbs, 0);
      assertThat(end).isEqualTo((expected.bitLength() + 55) / 56);
      assertThat(value(limbs, end)).isEqualTo(expected);
      assertThat(LimbSum.toBigInteger(limbs, 0, end)).isEqualTo(expected);
    }
  }
}
