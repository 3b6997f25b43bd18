package io.github.fpaths.benchmarks;

import io.github.fpaths.benchmarks.harness.Bench;
import io.github.fpaths.benchmarks.harness.Jmh.Score;
import io.github.fpaths.benchmarks.harness.Suite;
import io.github.fpaths.benchmarks.harness.Table;
import io.github.fpaths.classes.Family;
import io.github.fpaths.families.Families;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What ten times the size costs, on the worst shape for each family and operation. */
final class ScalingSuite implements Suite {
  @Override
  public String name() {
    return "scaling";
  }

  @Override
  public List<Table> run(Bench bench) throws IOException, InterruptedException {
    int small = bench.isQuick() ? 1000 : 100_000;
    int large = 10 * small;
    Table table =
        new Table(
            "family",
            "operation",
            String.format(Locale.ROOT, "longest time at %,d", large),
            String.format(Locale.ROOT, "largest ratio to %,d", small));
    for (Family<?> family : Families.all()) {
      List<Score> scores =
          bench.jmh(
              ScalingBenchmark.class,
              "-p",
              "family=" + family.name(),
              "-p",
              "size=" + small + "," + large);
      for (String operation :
          scores.stream().map(s -> s.parameter("operation")).distinct().toList()) {
        ToDoubleFunction<Shape> time = shape -> millis(scores, operation, shape, large);
        ToDoubleFunction<Shape> ratio =
            shape -> time.applyAsDouble(shape) / millis(scores, operation, shape, small);
        table.row("`" + family.name() + "`", operation, worst(time, " ms"), worst(ratio, ""));
      }
    }
    return List.of(table);
  }

  private static double millis(List<Score> scores, String operation, Shape shape, int size) {
    List<String> wanted = List.of(operation, shape.name(), Integer.toString(size));
    return scores.stream()
        .filter(
            s -> Stream.of("operation", "shape", "size").map(s::parameter).toList().equals(wanted))
        .findFirst()
        .orElseThrow()
        .least();
  }

  private static String worst(ToDoubleFunction<Shape> measure, String unit) {
    Shape shape = Collections.max(List.of(Shape.values()), Comparator.comparingDouble(measure));
    return String.format(
        Locale.ROOT, "%.1f%s (%s)", measure.applyAsDouble(shape), unit, shape.label());
  }
}
