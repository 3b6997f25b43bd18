package io.github.fpaths.benchmarks;

import io.github.fpaths.benchmarks.harness.Bench;
import io.github.fpaths.benchmarks.harness.Command;
import io.github.fpaths.benchmarks.harness.Outcome;
import io.github.fpaths.benchmarks.harness.Suite;
import io.github.fpaths.benchmarks.harness.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** One hard class, counted one size beyond its OEIS entry. It takes about an hour. */
final class HourSuite implements Suite {
  private static final String CLASS = "av:52341";

  @Override
  public String name() {
    return "hour";
  }

  @Override
  public Optional<Path> data() {
    return Optional.of(PublishedRecord.FILE);
  }

  @Override
  public List<Table> run(Bench bench) throws IOException, InterruptedException {
    PublishedRecord entry =
        PublishedRecord.all().stream()
            .filter(one -> one.name().equals(CLASS))
            .findFirst()
            .orElseThrow();
    int size = bench.isQuick() ? 12 : entry.last() + 1;
    Command count =
        Command.fpaths(
            "count " + CLASS + " 1.." + size,
            output -> {
              List<String> counts = ConfirmedCounts.parse(output).counts();
              System.err.println(CLASS + " " + counts.size() + ": " + counts.get(size - 1));
              return entry.agreesWith(counts);
            });
    Outcome outcome = bench.timeOnce(count, Duration.ofHours(2));
    Table table = new Table("command", "record", "time", "peak memory");
    table.row(count.label(), entry.last(), outcome.cells().get(0), outcome.cells().get(2));
    return List.of(table);
  }
}
