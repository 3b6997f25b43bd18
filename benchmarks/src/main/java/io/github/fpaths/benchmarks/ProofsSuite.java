package io.github.fpaths.benchmarks;

import io.github.fpaths.benchmarks.harness.Bench;
import io.github.fpaths.benchmarks.harness.Command;
import io.github.fpaths.benchmarks.harness.Outcome;
import io.github.fpaths.benchmarks.harness.Suite;
import io.github.fpaths.benchmarks.harness.Table;
import io.github.fpaths.kinds.avoidance.PatternClass;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How many equations are proved, and how fast. */
final class ProofsSuite implements Suite {
  @Override
  public String name() {
    return "proofs";
  }

  @Override
  public List<Table> run(Bench bench) throws IOException, InterruptedException {
    Table equations = new Table("pairs", "verdict", "classes", "median", "slowest");
    equations(bench, "`inv`", PairsSuite.sequences(), equations);
    equations(bench, "`av`", PairsSuite.permutations(), equations);
    return List.of(equations, bench.table(commands()));
  }

  private static void equations(Bench bench, String title, List<PatternClass<?>> all, Table table)
      throws IOException, InterruptedException {
    Map<String, List<Outcome>> byVerdict = new TreeMap<>();
    for (int i = 0; i < all.size(); i += bench.isQuick() ? 30 : 1) {
      String prove = "prove " + all.get(i).name();
      StringBuilder verdict = new StringBuilder();
      Command command =
          Command.of(
              "`" + prove + "`",
              output ->
                  verdict
                      .append(output.replaceFirst("(?s):.*", ""))
                      .toString()
                      .matches("proved|unknown"),
              "sh",
              "-c",
              "./fpaths " + prove + " || [ $? = 1 ]");
      Outcome outcome = bench.time(List.of(command), 1).get(0);
      byVerdict.computeIfAbsent(verdict.toString(), key -> new ArrayList<>()).add(outcome);
    }
    byVerdict.forEach(
        (verdict, outcomes) ->
            table.row(
                title,
                verdict,
                outcomes.size(),
                Outcome.combined(outcomes).cells().get(0),
                Outcome.worst(outcomes).cells().get(0)));
  }

  private static List<Command> commands() {
    List<Command> commands = new ArrayList<>();
    for (String set : List.of("inv:102", "inv:201,210", "inv:0012", "inv:0021")) {
      commands.add(Command.fpaths("prove " + set, output -> output.startsWith("proved")));
    }
    for (String sets :
        List.of(
            "inv:101,102 inv:101,021",
            "av:2341,2431,3241 inv:101,021",
            "inv:101 inv:110",
            "inv:3201 inv:3210")) {
      commands.add(Command.fpaths("prove " + sets, output -> output.startsWith("equal")));
    }
    commands.add(
        Command.fpaths("count inv:102 0..1000", PatternsSuite.hasEverySize("inv:102", 1000)));
    commands.add(
        Command.fpaths("count inv:021 20000", output -> output.strip().matches("\\d{15000,}")));
    return commands;
  }
}
