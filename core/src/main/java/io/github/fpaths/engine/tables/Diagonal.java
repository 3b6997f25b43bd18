package io.github.fpaths.engine.tables;

import io.github.fpaths.engine.levels.MemoryQuota;
import io.github.fpaths.engine.levels.StatesDoNotFit;
import java.util.Arrays;

/**
 * The coefficients that one size adds: for a series of depth d, that of the power size − d. They
 * lie in pages, which a later size writes over, so a count leaves little garbage. One thread
 * writes, while others may read what it has announced.
 */
final class Diagonal {
  // A span is a coefficient's page, its start there, and its number of limbs.
  private static final int START_BITS = 15;
  private static final int LENGTH_BITS = 27;

  /** Pages double in length up to this, unless one number needs more. */
  private static final int PAGE = 1 << START_BITS;

  private static final long[] NO_PAGE = {};

  private final MemoryQuota quota;
  private final long[] spans;
  private volatile long[][] pages = {NO_PAGE};

  Diagonal(int series, MemoryQuota quota) {
    this.quota = quota;
    spans = quota.allocate(series);
  }

  /**
   * Writes another size over this one; a coefficient that no size has written is 0. It is an object
   * of its own, so that what it changes shares no cache line with what other threads read.
   */
  final class Writer {
    private long[] page = NO_PAGE;
    private int number;
    private int end;

    /** Writes a sum as the coefficient of a series, and leaves the sum at 0. */
    void put(int place, LimbSum sum) {
      makeRoom(sum.mostLimbs());
      finish(place, sum.moveTo(page, end));
    }

    /**
     * Writes the sum of two coefficients, each in a diagonal. Most series are no more than that.
     */
    void putSum(int place, Diagonal one, int first, Diagonal other, int second) {
      long span = one.spans[first];
      long otherSpan = other.spans[second];
      int length = length(span);
      int otherLength = length(otherSpan);
      makeRoom(Math.max(length, otherLength) + 1);
      finish(
          place,
          LimbSum.add(
              one.page(span),
              start(span),
              length,
              other.page(otherSpan),
              start(otherSpan),
              otherLength,
              page,
              end));
    }

    private void makeRoom(int limbs) {
      if (end >= PAGE || limbs > page.length - end) {
        page = pageFor(++number, limbs);
        end = 0;
      }
    }

    private void finish(int place, int newEnd) {
      spans[place] = ((long) number << START_BITS | end) << LENGTH_BITS | (newEnd - end);
      end = newEnd;
    }
  }

  private long[] pageFor(int number, int limbs) {
    long length = Math.max(32L << Math.min(number, START_BITS - 5), limbs * 5L / 4);
    if (length >= 1 << LENGTH_BITS || number >= 1 << (Long.SIZE - START_BITS - LENGTH_BITS)) {
      throw new StatesDoNotFit();
    }
    if (number == pages.length) {
      long[][] more = Arrays.copyOf(pages, 2 * number);
      Arrays.fill(more, number, more.length, NO_PAGE);
      pages = more;
    }
    if (pages[number].length < limbs) {
      quota.release(pages[number]);
      pages[number] = quota.allocate(length);
    }
    return pages[number];
  }

  /** Adds a multiple of a series' coefficient to a sum, moved up by {@code shift} limbs. */
  void addTo(LimbSum sum, int place, int times, int shift) {
    long span = spans[place];
    sum.addMultiple(page(span), start(span), end(span), shift, times);
  }

  void keep(int place, int power, KeptSeries kept) {
    long span = spans[place];
    kept.add(place, power, page(span), start(span), end(span));
  }

  long[] limbs(int place) {
    long span = spans[place];
    return Arrays.copyOfRange(page(span), start(span), end(span));
  }

  private long[] page(long span) {
    return pages[(int) (span >>> (START_BITS + LENGTH_BITS))];
  }

  private static int start(long span) {
    return (int) (span >>> LENGTH_BITS) & (PAGE - 1);
  }

  private static int end(long span) {
    return start(span) + length(span);
  }

  private static int length(long span) {
    return (int) span & ((1 << LENGTH_BITS) - 1);
  }
}
