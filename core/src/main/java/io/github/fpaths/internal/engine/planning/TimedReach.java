package io.github.fpaths.internal.engine.planning;

import io.github.fpaths.internal.engine.tables.Reach;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;

/**
 * Sets up a rule's equations for a little more than can be solved by a deadline. Equations that are
 * left over cost only their setting up, while too few would leave time unused.
 */
final class TimedReach implements Reach {
  /** Of the time that solving would have, this share goes to equations that may be left over. */
  private static final double SPARE = 0.06;

  /** Solving is timed from this share of the size on, when its code has been compiled. */
  private static final double WARM = 0.8;

  /**
   * What a smaller run showed.
   *
   * @param setup the time to find the equations and put them in order, over that to find them
   * @param solving the seconds for a unit of the work to solve them
   */
  record Rates(double setup, double solving) {}

  private final DoubleSupplier secondsLeft;
  private final IntToDoubleFunction solvingWork;
  private final Rates rates;
  private final int least;
  private final double allowed;

  // Seconds from the start: to the last equation found, to the most for that, and to solving.
  private double unfolding;
  private double mostUnfolding = Double.POSITIVE_INFINITY;
  private double setup;

  /**
   * The last size whose equations are set up, and the one from which solving is timed, with when.
   */
  private int unfolded;

  private int warmSize;
  private double warm;
  private boolean lowered;

  /** It goes at least to the size {@code least}, as the smaller ones are known. */
  TimedReach(DoubleSupplier secondsLeft, IntToDoubleFunction solvingWork, Rates rates, int least) {
    this.secondsLeft = secondsLeft;
    this.solvingWork = solvingWork;
    this.rates = rates;
    this.least = least;
    allowed = secondsLeft.getAsDouble();
  }

  private double elapsed() {
    return allowed - secondsLeft.getAsDouble();
  }

  @Override
  public boolean unfoldsBeyond(int size) {
    unfolding = elapsed();
    double left = allowed - rates.setup * unfolding;
    if (rates.solving * solvingWork.applyAsDouble(size + 1) > left) {
      mostUnfolding = Math.min(mostUnfolding, unfolding + SPARE * left / rates.setup);
    }
    lowered = size >= least && unfolding >= mostUnfolding;
    unfolded = size;
    return !lowered;
  }

  @Override
  public void solves() {
    setup = elapsed();
    warm = setup;
  }

  @Override
  public void solved(int size) {
    if (size <= WARM * unfolded) {
      warmSize = size;
      warm = elapsed();
    }
  }

  /** Whether the run settled for less than its size. */
  boolean wasLowered() {
    return lowered;
  }

  /** Once a run of this size is over. */
  Rates measured(int size) {
    double work = solvingWork.applyAsDouble(size) - solvingWork.applyAsDouble(warmSize);
    return unfolding > 0 && work > 0
        ? new Rates(setup / unfolding, (elapsed() - warm) / work)
        : rates;
  }
}
