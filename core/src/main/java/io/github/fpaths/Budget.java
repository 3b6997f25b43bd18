package io.github.fpaths;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The time and threads that a piece of work may use, and who hears of its progress. Immutable. */
public final class Budget {
  private static final long NEVER = Long.MAX_VALUE;

  private final long start;
  private final long nanos;
  private final int threads;
  private final Consumer<Progress> listener;

  private Budget(long start, long nanos, int threads, Consumer<Progress> listener) {
    this.start = start;
    this.nanos = nanos;
    this.threads = threads;
    this.listener = listener;
  }

  /** All the time there is, on every core. */
  public static Budget unlimited() {
    return new Budget(0, NEVER, Runtime.getRuntime().availableProcessors(), progress -> {});
  }

  /** This budget, ending that long from now. */
  public Budget withDeadlineIn(Duration time) {
    return new Budget(System.nanoTime(), TimeUnit.NANOSECONDS.convert(time), threads, listener);
  }

  /** This budget on that many threads. Results never depend on their number. */
  public Budget withThreads(int count) {
    if (count < 1 || count > 1024) {
      throw new InvalidInputException("the number of threads must be in 1..1024, but is " + count);
    }
    return new Budget(start, nanos, count, listener);
  }

  /** This budget with a listener, which any thread may call. To stop the work, it may throw. */
  public Budget withProgress(Consumer<Progress> progress) {
    return new Budget(start, nanos, threads, progress);
  }

  /** The number of threads. */
  public int threads() {
    return threads;
  }

  /**
   * Called by the work, many times a second.
   *
   * @throws OutOfTimeException once the time is up
   */
  public void report(Progress progress) {
    listener.accept(progress);
    if (nanos != NEVER && System.nanoTime() - start >= nanos) {
      throw new OutOfTimeException("the time ran out");
    }
  }
}
