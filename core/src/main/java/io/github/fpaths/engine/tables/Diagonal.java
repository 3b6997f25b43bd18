package io.github.fpaths.engine.tables;

import io.github.fpaths.engine.levels.MemoryQuota;
import io.github.fpaths.engine.levels.StatesDoNotFit;
import java.util.Arrays;

/**
 * The coefficients that one size adds: for a series of depth d, that of the power size − d. They
 * lie in pages, each with a limb 0 after it. A later size writes over those, so a count leaves
 * little garbage. One thread writes, while others may read what it has announced.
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

  /** The first is for the coefficients that were never written. */
  private volatile long[][] pages = {{0}};

  Diagonal(int series, MemoryQuota quota) {
    this.quota = quota;
    spans = quota.allocate(series);
  }

  /**
   * Writes another size over this one; a coefficient that no size has written is 0. It is an object
   * of its own, so that what it changes shares no cache line with what other threads read.
   */
  final class Writer {
    private final long[][] spansByLag = new long[TermList.FAR + 1][];
    private final long[][][] pagesByLag = new long[TermList.FAR + 1][][];
    private long[] page = NO_PAGE;
    private int number;
    private int end;

    /** Writes a sum as the coefficient of a series, and leaves the sum at 0. */
    void put(int place, LimbSum sum) {
      makeRoom(sum.mostLimbs() + 1);
      finish(place, sum.moveTo(page, end));
    }

    /**
     * Writes the coefficients of some places, each the sum of those that its first two terms read
     * in the diagonals of a window. Most series are no more than that, and their numbers are short,
     * so all that the places share is looked up once.
     */
    void putSums(int from, int to, Equations equations, Diagonal[] window) {
      for (int lag = 0; lag < window.length; lag++) {
        spansByLag[lag] = window[lag].spans;
        pagesByLag[lag] = window[lag].pages;
      }
      int[] terms = equations.terms;
      for (int place = from; place < to; place++) {
        int at = equations.starts[place];
        int lag = TermList.lag(terms[at + 2]);
        int otherLag = TermList.lag(terms[at + 5]);
        long span = spansByLag[lag][terms[at]];
        long otherSpan = spansByLag[otherLag][terms[at + 3]];
        long[] one = pagesByLag[lag][number(span)];
        long[] other = pagesByLag[otherLag][number(otherSpan)];
        int start = start(span);
        int otherStart = start(otherSpan);
        int longer = Math.max(length(span), length(otherSpan));
        makeRoom(longer + 2);
        long[] limbs = page;
        int first = end;
        if (Math.abs(length(span) - length(otherSpan)) > 1) {
          finish(
              place,
              LimbSum.add(
                  one, start, length(span), other, otherStart, length(otherSpan), limbs, first));
          continue;
        }
        // The shorter is read with the 0 that follows it, which saves a second loop.
        long carry = 0;
        for (int i = 0; i < longer; i++) {
          carry += one[start + i] + other[otherStart + i];
          limbs[first + i] = carry & LimbSum.MASK;
          carry >>>= LimbSum.BITS;
        }
        limbs[first + longer] = carry;
        finish(place, first + longer + (int) carry);
      }
    }

    private void makeRoom(int limbs) {
      if (end >= PAGE || limbs > page.length - end) {
        page = pageFor(++number, limbs);
        pagesByLag[0] = pages;
        end = 0;
      }
    }

    private void finish(int place, int newEnd) {
      spans[place] = ((long) number << START_BITS | end) << LENGTH_BITS | (newEnd - end);
      page[newEnd] = 0;
      end = newEnd + 1;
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
    return pages[number(span)];
  }

  private static int number(long span) {
    return (int) (span >>> (START_BITS + LENGTH_BITS));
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
