package io.github.fpaths.verify;

import io.github.fpaths.Budget;
import io.github.fpaths.Progress;
import java.util.concurrent.atomic.AtomicLong;

/** Adds up the work of all threads, and reports it to the budget. */
final class Meter {
  /** The objects that a thread handles between reports. */
  static final int BATCH = 512;

  private final Budget budget;
  private final AtomicLong done = new AtomicLong();

  /** Carries what the budget threw past the checks, which take any other exception for a fault. */
  static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final RuntimeException reason;

    Stop(RuntimeException reason) {
      super(reason);
      this.reason = reason;
    }

    RuntimeException reason() {
      return reason;
    }
  }

  Meter(Budget budget) {
    this.budget = budget;
  }

  void add(int size, int objects) {
    try {
      budget.report(new Progress(size, done.addAndGet(objects), 0, "objects"));
    } catch (RuntimeException e) {
      throw new Stop(e);
    }
  }
}
