package io.github.fpaths.internal;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import java.math.BigInteger;

/** Checks on the sizes and ranks that callers ask for. */
public final class Sizes {
  private Sizes() {}

  /** Refuses a size outside 0..{@code limit}; {@code work} is what has that limit. */
  public static void check(int size, int limit, String work) {
    if (size < 0) {
      throw new InvalidInputException("a size must be 0 or more, but is " + size);
    }
    if (size > limit) {
      throw new LimitExceededException(
          "size "
              + Text.grouped(size)
              + " is past the limit for "
              + work
              + ", "
              + Text.grouped(limit));
    }
  }

  /** Refuses a range of sizes that is negative or runs backwards. */
  public static void checkRange(int from, int to) {
    check(from, Integer.MAX_VALUE, "a count");
    if (to < from) {
      throw new InvalidInputException("the range " + from + ".." + to + " runs backwards");
    }
  }

  /** Refuses a rank outside 0..count−1. */
  public static void checkRank(BigInteger rank, BigInteger count, int size) {
    if (count.signum() == 0) {
      throw new InvalidInputException(
          "there is no object of size " + size + ", so no rank is valid");
    }
    if (rank.signum() < 0 || rank.compareTo(count) >= 0) {
      String last = Text.echo(count.subtract(BigInteger.ONE).toString());
      throw new InvalidInputException(
          "a rank at size "
              + size
              + " must be in 0.."
              + last
              + ", but is "
              + Text.echo(rank.toString()));
    }
  }
}
