package io.github.fpaths.benchmarks;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.Budget;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.avoidance.PatternSets;
import io.github.fpaths.benchmarks.harness.Bench;
import io.github.fpaths.benchmarks.harness.Command;
import io.github.fpaths.benchmarks.harness.Suite;
import io.github.fpaths.benchmarks.harness.Table;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.proofs.BijectionSearch;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * How many equivalences have a bijection that is found in time, and how fast one is applied. A
 * group of k symmetry classes with equal counts holds k − 1 equivalences.
 */
final class BijectionsSuite implements Suite {
  private static final int AGREEING_SIZES = 12;
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final int LONG = 10_000;

  @Override
  public String name() {
    return "bijections";
  }

  @Override
  public List<Table> run(Bench bench) throws IOException, InterruptedException {
    Table joined = new Table("classes", "equivalences", "with a bijection");
    join("`inv` pairs", PairsSuite.sequences().subList(0, bench.isQuick() ? 20 : 78), joined);
    if (!bench.isQuick()) {
      join("`inv` triples", PatternSets.ofInversionSequences(3, 3), joined);
      List<BigInteger> schroder = counts(Classes.parse("av:2413,3142"));
      join(
          "`av` pairs with Schröder's numbers",
          PairsSuite.permutations().stream()
              .filter(set -> set.count(7).equals(schroder.get(7)) && counts(set).equals(schroder))
              .toList(),
          joined);
    }
    return List.of(joined, bench.table(commands(bench)));
  }

  private static List<BigInteger> counts(CombinatorialClass<?> set) {
    return IntStream.rangeClosed(0, AGREEING_SIZES).mapToObj(set::count).toList();
  }

  /** Bijections compose, so each that is found between two parts of a group joins them. */
  private static void join(String title, List<? extends CombinatorialClass<?>> all, Table table) {
    Map<List<BigInteger>, List<CombinatorialClass<?>>> groups = new LinkedHashMap<>();
    all.forEach(set -> groups.computeIfAbsent(counts(set), key -> new ArrayList<>()).add(set));
    int parts = 0;
    for (List<CombinatorialClass<?>> group : groups.values()) {
      List<List<CombinatorialClass<?>>> found = new ArrayList<>();
      for (CombinatorialClass<?> set : group) {
        List<CombinatorialClass<?>> own = new ArrayList<>(List.of(set));
        found.removeIf(
            part -> part.stream().anyMatch(other -> isFound(other, set)) && own.addAll(part));
        found.add(own);
      }
      parts += found.size();
      if (found.size() > 1) {
        System.err.println("not joined: " + found);
      }
    }
    table.row(title, all.size() - groups.size(), all.size() - parts);
  }

  private static boolean isFound(CombinatorialClass<?> one, CombinatorialClass<?> other) {
    try {
      return BijectionSearch.of(one, other, List.of(), Budget.unlimited().withDeadlineIn(PATIENCE))
          .bijection()
          .isPresent();
    } catch (OutOfTimeException e) {
      return false;
    }
  }

  private static List<Command> commands(Bench bench) throws IOException {
    List<Command> commands = new ArrayList<>();
    for (List<String> forms : StatisticsSuite.FORMS.subList(0, bench.isQuick() ? 1 : 6)) {
      commands.add(
          Command.fpaths(
              "biject " + StatisticsSuite.withFPaths(forms) + " --search --show --format json",
              output -> output.contains("\"found\":true")));
    }
    // By trees: two runs, interleaved or in a row, so that the labels grow large.
    commands.add(longObject(bench, "inv:021 av:1234,1243", entries(i -> i % 3 == 0 ? 0 : i / 2)));
    if (bench.isQuick()) {
      return commands;
    }
    commands.add(longObject(bench, "inv:201 inv:210", entries(i -> i % 3 == 0 ? 0 : i / 2)));
    commands.add(longObject(bench, "inv:3201 inv:3210", entries(i -> i % 3 == 0 ? 0 : i / 2)));
    commands.add(
        longObject(bench, "av:1234 av:1243", entries(i -> (i % 2 == 0 ? LONG : LONG / 2) - i / 2)));
    commands.add(longObject(bench, "inv:101 inv:110", entries(i -> i / 2)));
    commands.add(
        longObject(
            bench, "inv:011,101 inv:011,110", entries(i -> i < LONG / 2 ? 0 : i - LONG / 2 + 1)));
    // Through specifications: a uniform member.
    for (String sets :
        List.of("av:2341,2431,3241 inv:101,021", "av:2413,3142 inv:021", "dyck:all av:132")) {
      CombinatorialClass<?> source = Classes.parse(sets.split(" ", -1)[0]);
      commands.add(
          longObject(bench, sets, source.sample(LONG, new SplittableRandom(1)).toString()));
    }
    return commands;
  }

  private static String entries(IntUnaryOperator entries) {
    return IntStream.range(0, LONG).map(entries).mapToObj(Integer::toString).collect(joining(","));
  }

  private static Command longObject(Bench bench, String sets, String object) throws IOException {
    return Command.fpaths(
            "biject " + sets,
            output ->
                Classes.parse(sets.split(" ", -1)[1]).parseValue(output.strip()).size() == LONG)
        .reading(bench.file(object + "\n"))
        .labelled("`biject " + sets + "`, at size 10,000");
  }
}
