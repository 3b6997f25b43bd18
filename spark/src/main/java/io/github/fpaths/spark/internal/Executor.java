package io.github.fpaths.spark.internal;

import java.io.File;
import java.io.Serializable;
import java.util.stream.Stream;
import org.apache.spark.SparkEnv;

/** What one executor has. The others are taken to be like it. */
record Executor(long heapBytes, int cores, long diskBytes) implements Serializable {
  /** About what Spark itself keeps in the heap. */
  private static final long SPARK_BYTES = 128L << 20;

  private static final long MIN_TASK_BYTES = 2L << 20;

  /** A larger table merges little more, and makes a lost task dearer. */
  private static final long MAX_TASK_BYTES = 1L << 30;

  /** The executor of the task that calls this. {@code threads} are a local master's, or 0. */
  static Executor here(int threads) {
    SparkEnv env = SparkEnv.get();
    int cores =
        env.conf().getInt("spark.executor.cores", Runtime.getRuntime().availableProcessors());
    return new Executor(
        Runtime.getRuntime().maxMemory(),
        threads > 0 ? threads : cores,
        Stream.of(env.blockManager().diskBlockManager().localDirs())
            .mapToLong(File::getUsableSpace)
            .sum());
  }

  /** One core's share of the heap. */
  long share() {
    return Math.max(MIN_TASK_BYTES, (heapBytes - SPARK_BYTES) * 3 / 4 / cores);
  }

  /** The size of a task's table. The rest of its share is for growing it, and for emptying it. */
  long taskBytes() {
    return Math.min(MAX_TASK_BYTES, share() * 2 / 3);
  }
}
