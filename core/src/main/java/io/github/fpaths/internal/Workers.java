package io.github.fpaths.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on several threads. */
public final class Workers {
  private Workers() {}

  /** A task, told which thread runs it. */
  public interface Task {
    /** Runs task {@code index} on the thread numbered {@code worker}. */
    void run(int worker, int index);
  }

  /**
   * Runs the tasks, begun in order, and returns when all have ended. The first failure stops the
   * rest.
   */
  public static void run(int threads, int tasks, Task task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    IntConsumer loop =
        worker -> {
          try {
            for (int i = next.getAndIncrement();
                i < tasks && failure.get() == null;
                i = next.getAndIncrement()) {
              task.run(worker, i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<Thread> others = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, tasks); i++) {
      int worker = i;
      Thread thread = new Thread(() -> loop.accept(worker), "fpaths-worker-" + i);
      thread.start();
      others.add(thread);
    }
    loop.accept(0);
    others.forEach(Workers::await);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }

  /** Results are read after this, so an interrupt must not cut the wait short. */
  private static void await(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
