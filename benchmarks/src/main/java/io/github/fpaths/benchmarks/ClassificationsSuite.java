package io.github.fpaths.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.fpaths.benchmarks.harness.Bench;
import io.github.fpaths.benchmarks.harness.Command;
import io.github.fpaths.benchmarks.harness.Outcome;
import io.github.fpaths.benchmarks.harness.Suite;
import io.github.fpaths.benchmarks.harness.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * How much of the published Wilf classifications is proved, and how fast. A group of k symmetry
 * classes holds k − 1 equivalences. Each sweep must find the published number of groups.
 */
final class ClassificationsSuite implements Suite {
  private record Sweep(String arguments, int groups) {}

  private static final List<Sweep> SWEEPS =
      List.of(
          new Sweep("inv --length 3 --patterns 2", 48),
          new Sweep("inv --length 3 --patterns 3", 137),
          new Sweep("av --length 4 --patterns 2", 38),
          new Sweep("av --length 4 --patterns 3", 242));

  private static final List<String> CLASSES =
      List.of("inv:012,120", "inv:0021,1012", "av:1342", "fishburn:321,2143", "fishburn:321");

  @Override
  public String name() {
    return "classifications";
  }

  @Override
  public List<Table> run(Bench bench) throws IOException, InterruptedException {
    Table table =
        new Table(
            "classes", "up to symmetry", "equivalences", "proved", "equations", "time", "open");
    for (Sweep sweep : bench.isQuick() ? List.of(new Sweep("av --length 3", 1)) : SWEEPS) {
      sweep(bench, sweep, table);
    }
    List<Command> proofs =
        CLASSES.stream()
            .limit(bench.isQuick() ? 1 : CLASSES.size())
            .map(name -> Command.fpaths("prove " + name, output -> output.startsWith("proved")))
            .toList();
    return List.of(table, bench.table(proofs));
  }

  private static void sweep(Bench bench, Sweep sweep, Table table)
      throws IOException, InterruptedException {
    List<String> lines = new ArrayList<>();
    Command command =
        Command.fpaths(
            "wilf " + sweep.arguments + " --size 14 --prove --equations --format json",
            output -> lines.addAll(output.lines().toList()) && lines.size() == sweep.groups);
    Outcome outcome = bench.time(List.of(command), 1).get(0);
    int classes = 0;
    long proved = 0;
    int equations = 0;
    List<String> open = new ArrayList<>();
    for (String line : outcome instanceof Outcome.Timed ? lines : List.<String>of()) {
      JsonNode group = new ObjectMapper().readTree(line);
      int size = group.path("symmetry_classes").asInt();
      classes += size;
      proved +=
          group
              .path("proofs")
              .valueStream()
              .filter(proof -> !proof.path("method").asText().equals("symmetry"))
              .count();
      // In a group that is not proved, an equation counts only for the class that it names.
      boolean whole = group.path("proved").asBoolean();
      equations += group.path("equations").size() * (whole ? size : 1);
      if (!whole) {
        open.add("`" + group.path("classes").path(0).asText() + "`");
      }
    }
    table.row(
        "`" + sweep.arguments + "`",
        classes,
        classes - sweep.groups,
        proved,
        equations,
        outcome.cells().get(0),
        String.join(" ", open));
  }
}
