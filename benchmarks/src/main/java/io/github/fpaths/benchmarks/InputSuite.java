package io.github.fpaths.benchmarks;

import io.github.fpaths.benchmarks.harness.Bench;
import io.github.fpaths.benchmarks.harness.Command;
import io.github.fpaths.benchmarks.harness.Suite;
import io.github.fpaths.benchmarks.harness.Table;
import io.github.fpaths.families.Families;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Long batches in a small heap, and the refusal of input past a limit. */
final class InputSuite implements Suite {
  @Override
  public String name() {
    return "input";
  }

  @Override
  public List<Table> run(Bench bench) throws IOException, InterruptedException {
    List<Command> commands = new ArrayList<>();
    for (int lines : bench.isQuick() ? List.of(100) : List.of(100_000, 1_000_000)) {
      Path batch =
          bench.file(
              Families.PERM
                  .samples(20, Map.of(), new SplittableRandom(1))
                  .limit(lines)
                  .map(pi -> pi + "\n")
                  .collect(Collectors.joining()));
      commands.add(
          Command.fpaths("convert perm --to tree", output -> output.lines().count() == lines)
              .labelled(String.format(Locale.ROOT, "a batch of %,d lines", lines))
              .reading(batch)
              .with(Map.of("JAVA_OPTS", "-Xmx32m")));
    }
    commands.add(refusal("`h^99999999999`", "echo h^99999999999"));
    commands.add(refusal("a line of a gigabyte", "head -c 1000000000 /dev/zero | tr '\\0' h"));
    return List.of(bench.table(commands));
  }

  private static Command refusal(String label, String source) {
    return Command.of(
            label,
            output -> output.contains("limit") && output.endsWith("\n3\n"),
            "sh",
            "-c",
            source + " | ./fpaths convert schroder 2>&1; echo $?")
        .with(Map.of("JAVA_OPTS", "-Xmx256m"));
  }
}
