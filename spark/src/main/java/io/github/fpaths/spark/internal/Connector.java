package io.github.fpaths.spark.internal;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.internal.Text;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.api.java.JavaSparkContext;

/** Starts Spark, and gives up in good time. */
public final class Connector {
  private Connector() {}

  /** A cluster that has run one task. */
  public static SparkBackend connect(String url) {
    Master master = Master.parse(url);
    Settings settings = new Settings(master);
    long start = System.nanoTime();
    master.knock();
    JavaSparkContext context =
        start(master, settings, settings.patience.minusNanos(System.nanoTime() - start));
    try {
      Jobs jobs = new Jobs(context, settings.patience);
      return new SparkBackend(
          context,
          settings,
          jobs,
          probe(master, context, jobs, start + settings.patience.toNanos()));
    } catch (RuntimeException e) {
      context.stop();
      throw e;
    }
  }

  private static JavaSparkContext start(Master master, Settings settings, Duration patience) {
    CompletableFuture<JavaSparkContext> started =
        CompletableFuture.supplyAsync(
            () -> new JavaSparkContext(settings.spark), Jobs::inBackground);
    try {
      // A local master is only ever slow.
      return master.isLocal()
          ? started.get()
          : started.get(patience.toNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException e) {
      String cause = Jobs.describe(e);
      throw new InvalidInputException(
          cause.contains("Could not parse Master URL")
              ? "the master " + Text.quote(master.url()) + " needs your cluster's own spark-submit"
              : "cannot start Spark on " + Text.quote(master.url()) + ": " + cause);
    } catch (TimeoutException | InterruptedException e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      CompletableFuture<Void> unused = started.thenAccept(JavaSparkContext::stop);
      throw master.unreachable(
          "no answer in "
              + settings.patience.toSeconds()
              + " s; is it a master of Spark "
              + org.apache.spark.package$.MODULE$.SPARK_VERSION()
              + "?");
    }
  }

  private static Executor probe(Master master, JavaSparkContext context, Jobs jobs, long deadline) {
    int threads = master.threads();
    try {
      return jobs.await(
          () -> context.parallelize(List.of(0), 1).map(ignored -> Executor.here(threads)).first(),
          () -> {
            if (!jobs.hasExecutor() && System.nanoTime() - deadline > 0) {
              throw new InvalidInputException(
                  "the Spark master "
                      + Text.quote(master.url())
                      + " gave no executor in time; it needs a free"
                      + " worker that can reach this machine, and "
                      + Settings.PATIENCE
                      + " allows a longer wait");
            }
          });
    } catch (LimitExceededException e) {
      throw new InvalidInputException(String.valueOf(e.getMessage()));
    }
  }
}
