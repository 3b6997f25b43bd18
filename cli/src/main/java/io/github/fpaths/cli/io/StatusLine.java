package io.github.fpaths.cli.io;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Progress;
import io.github.fpaths.internal.Text;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A line on a terminal that says how far long work has come. It gives way to all other output. */
public final class StatusLine {
  private static final long QUIET_NANOS = 700_000_000;
  private static final long PERIOD_MILLIS = 200;

  private final @Nullable PrintStream terminal;
  private final long start = System.nanoTime();
  private volatile @Nullable Supplier<String> text;
  private long lastWrite = start;
  private boolean started;
  private boolean visible;

  /** With null, nothing is ever shown. */
  StatusLine(@Nullable PrintStream terminal) {
    this.terminal = terminal;
  }

  /** Shows the supplier's text from now on. Another thread asks for it, a few times a second. */
  public synchronized void show(Supplier<String> source) {
    text = source;
    if (terminal != null && !started) {
      started = true;
      Thread painter = new Thread(this::paintForever, "fpaths-status");
      painter.setDaemon(true);
      painter.start();
      Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
    }
  }

  /** A listener whose latest progress is shown here. */
  Consumer<Progress> listener() {
    AtomicReference<@Nullable Progress> latest = new AtomicReference<>();
    return terminal == null
        ? progress -> {}
        : progress -> {
          if (latest.getAndSet(progress) == null) {
            show(() -> describe(requireNonNull(latest.get())));
          }
        };
  }

  /** As in "size 20, 1,000 states (5%)". */
  public static String describe(Progress progress) {
    String share =
        progress.total() > 0
            ? " (" + Math.min(100, 100 * progress.done() / progress.total()) + "%)"
            : "";
    return "size "
        + progress.size()
        + ", "
        + Text.grouped(progress.done())
        + " "
        + progress.unit()
        + share
        + progress
            .timeLeft()
            .map(left -> ", about " + Amounts.time(Math.ceil(left.toMillis() / 1e3)) + " left")
            .orElse("");
  }

  private void paintForever() {
    try {
      while (true) {
        Thread.sleep(PERIOD_MILLIS);
        paint();
      }
    } catch (InterruptedException e) {
      stop();
    }
  }

  private synchronized void paint() {
    Supplier<String> source = text;
    long now = System.nanoTime();
    if (terminal != null && source != null && now - lastWrite > QUIET_NANOS) {
      terminal.print("\r" + source.get() + ", " + (now - start) / 1_000_000_000 + " s\033[K");
      visible = true;
    }
  }

  private synchronized void erase() {
    if (terminal != null && visible) {
      terminal.print("\r\033[K");
      visible = false;
    }
  }

  synchronized void stop() {
    text = null;
    erase();
  }

  /**
   * The stream, made to erase the line before it writes and to keep it away while a write waits.
   */
  OutputStream beneath(OutputStream stream) {
    if (terminal == null) {
      return stream;
    }
    return new FilterOutputStream(stream) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        hold(Long.MAX_VALUE / 2);
        try {
          stream.write(bytes, offset, length);
        } finally {
          hold(0);
        }
      }
    };
  }

  private synchronized void hold(long nanos) {
    erase();
    lastWrite = System.nanoTime() + nanos;
  }
}
