package io.github.fpaths.cli.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Lets a command finish its output after Ctrl-C, before the JVM ends. */
public final class Interruption {
  private static final long PATIENCE_MILLIS = 1500;

  private final CountDownLatch finished = new CountDownLatch(1);
  private final Runnable afterwards;
  private final boolean real;
  private volatile boolean requested;
  private volatile boolean reading;
  private boolean armed;

  /** Thrown out of the work once an interrupt has come. */
  public static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Stop() {}
  }

  /**
   * Only a process's own streams are {@code real}. {@code afterwards} runs if the work does not
   * stop.
   */
  Interruption(boolean real, Runnable afterwards) {
    this.real = real;
    this.afterwards = afterwards;
  }

  /** From now on, an interrupt waits a moment for {@link #finish}. */
  void arm() {
    if (real && !armed) {
      armed = true;
      Runtime.getRuntime().addShutdownHook(new Thread(this::waitForTheEnd));
    }
  }

  private void waitForTheEnd() {
    requested = true;
    try {
      if (!finished.await(reading ? 100 : PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
        afterwards.run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The stream, made to tell when the command waits for it, and so cannot heed an interrupt. */
  InputStream watched(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        reading = true;
        try {
          return super.read(bytes, offset, length);
        } finally {
          reading = false;
        }
      }
    };
  }

  boolean isRequested() {
    return requested;
  }

  /** Throws {@link Stop} after an interrupt. */
  void check() {
    if (requested) {
      throw new Stop();
    }
  }

  void finish() {
    finished.countDown();
  }
}
