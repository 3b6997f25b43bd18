package io.github.fpaths.cli.session;

import static io.github.fpaths.cli.io.Json.object;

import io.github.fpaths.Budget;
import io.github.fpaths.Progress;
import io.github.fpaths.cli.io.Caller;
import io.github.fpaths.cli.io.Interruption;
import io.github.fpaths.cli.io.StatusLine;
import io.github.fpaths.cli.options.Arguments;
import io.github.fpaths.formulas.Solution;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One request while it is being answered. */
final class Call implements Caller {
  private static final Budget ALL = Budget.unlimited();
  private static final long PROGRESS_NANOS = 200_000_000;

  final long id;
  final Request request;
  private final Map<Long, Object> handles;
  private final Consumer<Map<String, Object>> events;
  private volatile boolean cancelled;
  private volatile long lastProgress = System.nanoTime();
  private volatile @Nullable Finding finding;

  /** The handle is of an earlier session, so Python must have its result made again. */
  static final class Lost extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  Call(Request request, Map<Long, Object> handles, Consumer<Map<String, Object>> events) {
    this.id = request.number("id");
    this.request = request;
    this.handles = handles;
    this.events = events;
  }

  void cancel() {
    cancelled = true;
  }

  @Override
  public void check() {
    if (cancelled) {
      throw new Interruption.Stop();
    }
  }

  @Override
  public void hear(Progress progress) {
    check();
    long now = System.nanoTime();
    if (now - lastProgress > PROGRESS_NANOS) {
      lastProgress = now;
      events.accept(object("id", id, "progress", StatusLine.describe(progress)));
    }
  }

  @Override
  public void found(Object result, Solution solution) {
    finding = new Finding(result, solution);
  }

  /** The last thing that a command has found. */
  @Nullable Finding finding() {
    return finding;
  }

  void note(String note) {
    events.accept(object("id", id, "note", note));
  }

  /** With the request's {@code time}, from now on, {@code threads} and {@code checkpoint}. */
  Budget budget() {
    Budget budget = ALL.withProgress(this::hear).withNotes(this::note);
    if (request.has("time")) {
      budget = budget.withDeadlineIn(Arguments.time(request.text("time")));
    }
    if (request.has("threads")) {
      budget =
          budget.withThreads((int) Arguments.inRange("threads", request.text("threads"), 1, 1024));
    }
    return request.has("checkpoint")
        ? budget.withCheckpoint(Path.of(request.text("checkpoint")))
        : budget;
  }

  /** What is kept under the request's handle. */
  Object kept() {
    Object kept = handles.get(request.number("handle"));
    if (kept == null) {
      throw new Lost();
    }
    return kept;
  }

  /** The same, if there is anything. No other request can then use it. */
  @Nullable Object take() {
    return handles.remove(request.number("handle"));
  }

  /** The handle of a cancelled request may be released already, so that keeps nothing. */
  void keep(Object result) {
    handles.put(request.number("handle"), result);
    if (cancelled) {
      handles.remove(request.number("handle"));
    }
  }
}
