package io.github.fpaths.internal;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.random.RandomGenerator;

/**
 * Exactly uniform choices. They use {@code nextLong} alone, so no JDK's own method affects them.
 */
public final class Uniform {
  private Uniform() {}

  /** A number in 0..bound−1, by Lemire's rejection method. */
  public static int below(int bound, RandomGenerator random) {
    while (true) {
      long product = (random.nextLong() >>> 32) * bound;
      long low = product & 0xffffffffL;
      if (low >= bound || low >= (1L << 32) % bound) {
        return (int) (product >>> 32);
      }
    }
  }

  /** A number in 0..bound−1, by rejection from the next power of two. */
  public static BigInteger below(BigInteger bound, RandomGenerator random) {
    int bits = bound.subtract(BigInteger.ONE).bitLength();
    ByteBuffer bytes = ByteBuffer.allocate(8 * (bits / 64 + 1));
    while (true) {
      for (int at = 0; at < bytes.capacity(); at += 8) {
        bytes.putLong(at, random.nextLong());
      }
      BigInteger candidate =
          new BigInteger(1, bytes.array()).shiftRight(8 * bytes.capacity() - bits);
      if (candidate.compareTo(bound) < 0) {
        return candidate;
      }
    }
  }
}
