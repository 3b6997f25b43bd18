package io.github.fpaths.benchmarks;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.benchmarks.harness.Bench;
import io.github.fpaths.benchmarks.harness.Command;
import io.github.fpaths.benchmarks.harness.Outcome;
import io.github.fpaths.benchmarks.harness.Suite;
import io.github.fpaths.benchmarks.harness.Table;
import io.github.fpaths.kinds.avoidance.PatternClass;
import io.github.fpaths.proofs.BijectionSearch;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How many equations and bijections are found, and how fast. A group of k classes with equal counts
 * holds k − 1 equivalences. The long objects are two runs, interleaved or in a row, so that their
 * labels grow large.
 */
final class ProofsSuite implements Suite {
  private static final int AGREEING_SIZES = 14;
  private static final int LONG = 10_000;

  @Override
  public String name() {
    return "proofs";
  }

  @Override
  public List<Table> run(Bench bench) throws IOException, InterruptedException {
    Table equations = new Table("pairs", "verdict", "classes", "median", "slowest");
    equations(bench, "`inv`", PairsSuite.sequences(), equations);
    equations(bench, "`av`", PairsSuite.permutations(), equations);
    return List.of(equations, equivalences(bench), bench.table(commands(bench)));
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

  private static Table equivalences(Bench bench) {
    List<PatternClass<?>> all = PairsSuite.sequences().subList(0, bench.isQuick() ? 20 : 78);
    Map<List<BigInteger>, List<PatternClass<?>>> groups =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    set -> IntStream.rangeClosed(0, AGREEING_SIZES).mapToObj(set::count).toList(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    int mapped = 0;
    for (List<PatternClass<?>> group : groups.values()) {
      // Isomorphism is transitive, so each class adds one if it maps to any before it.
      for (int i = 1; i < group.size(); i++) {
        PatternClass<?> set = group.get(i);
        mapped +=
            group.subList(0, i).stream()
                    .anyMatch(other -> BijectionSearch.of(other, set).bijection().isPresent())
                ? 1
                : 0;
      }
    }
    Table table = new Table("equivalences", "with a bijection");
    table.row(all.size() - groups.size(), mapped);
    return table;
  }

  private static List<Command> commands(Bench bench) throws IOException {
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
    commands.add(longObject(bench, "inv:021 av:1234,1243", i -> i % 3 == 0 ? 0 : i / 2));
    commands.add(longObject(bench, "inv:201 inv:210", i -> i % 3 == 0 ? 0 : i / 2));
    commands.add(longObject(bench, "inv:3201 inv:3210", i -> i % 3 == 0 ? 0 : i / 2));
    commands.add(longObject(bench, "av:1234 av:1243", i -> (i % 2 == 0 ? LONG : LONG / 2) - i / 2));
    commands.add(longObject(bench, "inv:101 inv:110", i -> i / 2));
    commands.add(
        longObject(bench, "inv:011,101 inv:011,110", i -> i < LONG / 2 ? 0 : i - LONG / 2 + 1));
    return commands;
  }

  private static Command longObject(Bench bench, String sets, IntUnaryOperator entries)
      throws IOException {
    String object =
        IntStream.range(0, LONG).map(entries).mapToObj(Integer::toString).collect(joining(","));
    return Command.fpaths(
            "biject " + sets,
            output ->
                Classes.parse(sets.split(" ", -1)[1]).parseValue(output.strip()).size() == LONG)
        .reading(bench.file(object + "\n"))
        .labelled("`biject " + sets + "`, at size 10,000");
  }
}
