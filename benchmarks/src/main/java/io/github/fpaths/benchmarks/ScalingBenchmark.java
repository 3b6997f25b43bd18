package io.github.fpaths.benchmarks;

import io.github.fpaths.classes.Family;
import io.github.fpaths.families.Families;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** One operation on one large object. There are hundreds of cases, too many for a fork each. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(0)
@Warmup(iterations = 2, time = 30, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 7, time = 30, timeUnit = TimeUnit.MILLISECONDS)
@State(Scope.Benchmark)
public class ScalingBenchmark {
  private static final Set<String> COMPILED = new HashSet<>();

  @Param("perm")
  public String family = "";

  @Param({"phi", "psi", "witness", "statistics", "decompose"})
  public String operation = "";

  @Param public Shape shape = Shape.RANDOM;

  @Param({"100000", "1000000"})
  public int size;

  private Supplier<Object> prepared = Object::new;

  /** An operation first meets every shape, so that both sizes run the same compiled code. */
  @Setup
  public void prepare(Blackhole sink) {
    Family<?> chosen = Families.named(family);
    if (COMPILED.add(family + operation)) {
      for (Shape other : Shape.values()) {
        Supplier<Object> small = Operations.prepare(operation, chosen, other.path(size / 20));
        for (int i = 0; i < 100; i++) {
          sink.consume(small.get());
        }
      }
    }
    prepared = Operations.prepare(operation, chosen, shape.path(size - chosen.sizeOffset()));
  }

  @Benchmark
  public Object run() {
    return prepared.get();
  }
}
