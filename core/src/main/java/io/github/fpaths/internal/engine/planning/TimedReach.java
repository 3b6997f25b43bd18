package io.github.fpaths.internal.engine.planning;

import io.github.fpaths.internal.engine.tables.Reach;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/**
 * Lowers the aim of a run by a rule so that it ends in time. Its largest sizes all come in its last
 * moments, so a run that is stopped would lose many. An aim cannot rise again, so in doubt it is
 * hopeful.
 */
final class TimedReach implements Reach {
  /** The share of the time that is kept back. */
  private static final double RESERVE = 0.02;

  /** A rate is taken over this share of the solving so far, and of the time that is left. */
  private static final double WINDOW = 1 / 4.0;

  /** Terms get dearer as the counts get longer. So much of the rise so far is expected to go on. */
  private static final double TREND = 0.65;

  /** At the start, a forecast must pass the time by this share to lower the aim. */
  private static final double EARLY_HOPE = 0.4;

  /** Setting up cannot be made shorter afterwards, so it gets at most this share of the time. */
  private static final double MOST_SETUP = 0.55;

  private static final double LEAST_UNFOLDING = 0.15;

  private static final int FIRST_POWERS = 8;
  private static final int PIECES = 5;

  private final DoubleSupplier secondsLeft;
  private final double allowed;
  private final double mostUnfolding;

  // Before each power: the seconds that had passed, and the terms that were summed.
  private double[] times = {};
  private double[] summed = {};

  // By d, for an aim that is d above the power: the terms ahead, and the sum of their distances.
  private double[] ahead = {};
  private double[] distances = {};

  private int windowStart;
  private double unfolding;
  private boolean lowered;

  /** {@code share} is the {@link #unfoldingShare} that a smaller run advised. */
  TimedReach(DoubleSupplier secondsLeft, double share) {
    this.secondsLeft = secondsLeft;
    allowed = secondsLeft.getAsDouble();
    mostUnfolding = allowed * share;
  }

  private double elapsed() {
    return allowed - secondsLeft.getAsDouble();
  }

  /** Whether the run settled for less. */
  boolean wasLowered() {
    return lowered;
  }

  /**
   * Once the run is over, the share of its time that a larger run may spend on finding equations.
   * That is a little more than here, but must leave time to put them in order and solve them.
   */
  double unfoldingShare() {
    double setup = times.length == 0 ? elapsed() : times[0];
    double share = Math.min(1.2 * unfolding / elapsed(), MOST_SETUP * unfolding / setup);
    return share > LEAST_UNFOLDING ? share : LEAST_UNFOLDING;
  }

  @Override
  public boolean unfoldsBeyond(int size) {
    unfolding = elapsed();
    lowered = unfolding > mostUnfolding;
    return !lowered;
  }

  @Override
  public int aim(int power, int size, int[] terms) {
    if (power == 0) {
      prepare(terms);
    }
    double now = elapsed();
    times[power] = now;
    double left = (1 - RESERVE) * allowed - now;
    double window = WINDOW * Math.max(left, now - times[0]);
    while (windowStart + 1 < power && now - times[windowStart + 1] >= window) {
      windowStart++;
    }
    int aim = size;
    if (now - times[windowStart] >= window && left > 0 && power < size) {
      double rise =
          windowStart < 2 || times[windowStart] - times[0] < window
              ? 0
              : TREND * Math.max(0, rate(windowStart, power) - rate(0, windowStart)) * 2 / power;
      // The first powers also fetch the memory for all the rest.
      int from = Math.max(windowStart, Math.min(power - 1, FIRST_POWERS));
      double rate = rate(from, power) + rise * (power - from) / 2;
      double hoped = left * (1 + EARLY_HOPE * Math.pow(left / allowed, 2));
      aim =
          Timings.largest(
              power,
              size,
              some -> rate * ahead[some - power] + rise * distances[some - power] <= hoped);
    }
    lowered |= aim < size;
    summed[power + 1] = summed[power] + terms[Math.max(0, aim - power)];
    return aim;
  }

  private void prepare(int[] terms) {
    times = new double[terms.length];
    summed = new double[terms.length + 1];
    ahead = new double[terms.length];
    distances = new double[terms.length];
    ahead[0] = terms[0];
    for (int depth = 1; depth < terms.length; depth++) {
      ahead[depth] = ahead[depth - 1] + terms[depth];
      distances[depth] = distances[depth - 1] + ahead[depth - 1];
    }
  }

  /** The seconds for a term between two powers: a median, which a pause does not move. */
  private double rate(int from, int to) {
    double[] rates = new double[Math.max(1, Math.min(PIECES, (to - from) / 2))];
    for (int i = 0; i < rates.length; i++) {
      int low = from + (to - from) * i / rates.length;
      int high = from + (to - from) * (i + 1) / rates.length;
      rates[i] = (times[high] - times[low]) / Math.max(1, summed[high] - summed[low]);
    }
    Arrays.sort(rates);
    return rates[(rates.length - 1) / 2];
  }
}
