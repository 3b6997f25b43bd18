package io.github.fpaths.benchmarks;

import io.github.fpaths.families.Families;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** F-paths listed in a second, on one thread. */
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ListingBenchmark {
  static final int LENGTH = 11;
  static final int PATHS = 2_384_538;

  /** Each path is consumed: the stream knows its size, so counting it would list nothing. */
  @Benchmark
  @OperationsPerInvocation(PATHS)
  public void list(Blackhole sink) {
    Families.FPATH.list(LENGTH).forEach(sink::consume);
  }
}
