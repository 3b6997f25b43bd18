package io.github.fpaths.benchmarks;

import io.github.fpaths.avoidance.Permutations;
import io.github.fpaths.benchmarks.harness.Bench;
import io.github.fpaths.benchmarks.harness.Command;
import io.github.fpaths.benchmarks.harness.Outcome;
import io.github.fpaths.benchmarks.harness.Suite;
import io.github.fpaths.benchmarks.harness.Table;
import io.github.fpaths.classes.Family;
import io.github.fpaths.families.Families;
import io.github.fpaths.values.FPath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Whole processes: a small conversion, large ones from each family to all seven, and checks of
 * large objects against patterns.
 */
final class ObjectsSuite implements Suite {
  @Override
  public String name() {
    return "objects";
  }

  @Override
  public List<Table> run(Bench bench) throws IOException, InterruptedException {
    Command small = Command.fpaths("convert perm 312", images(FPath.parse("(0,1)(1,0)")));
    int size = bench.isQuick() ? 1000 : 1_000_000;
    Table large =
        new Table(
            String.format(Locale.ROOT, "from size %,d in", size), "slowest shape", Outcome.COLUMNS);
    for (Family<?> family : Families.all()) {
      List<Command> commands = new ArrayList<>();
      for (Shape shape : bench.isQuick() ? new Shape[] {Shape.RANDOM} : Shape.values()) {
        FPath path = shape.path(size - family.sizeOffset());
        commands.add(
            Command.fpaths("convert " + family.name(), images(path))
                .labelled(shape.label())
                .reading(bench.file(family.fromFPath(path) + "\n"))
                .with(Map.of("JAVA_OPTS", "-Xmx512m")));
      }
      List<Outcome> outcomes = bench.time(commands, 3);
      Outcome worst = Outcome.worst(outcomes);
      large.row(
          "`" + family.name() + "`", commands.get(outcomes.indexOf(worst)).label(), worst.cells());
    }
    return List.of(bench.table(List.of(small)), large, bench.table(checks(bench)));
  }

  private static List<Command> checks(Bench bench) throws IOException {
    int n = bench.isQuick() ? 1000 : 100_000;
    int[] random = Permutations.avoiding("123").sample(n, new Random(1)).toArray();
    IntUnaryOperator layered = i -> i / 100 * 100 + 100 - i % 100;
    IntUnaryOperator runs = i -> n - i / 2 - i % 2 * (n / 2);
    int[] end = {n - 2, n, n - 3, n - 1};
    IntUnaryOperator spoilt = i -> i < n - 4 ? i + 1 : end[i - n + 4];
    String last = "positions " + (n - 3) + "," + (n - 2) + "," + (n - 1) + "," + n;
    return List.of(
        check(bench, "av:1234", "a random member of `av:123`", n, i -> random[i], "yes"),
        check(bench, "av:1243", "rising", n, i -> i + 1, "yes"),
        check(bench, "av:2413", "layered", n, layered, "yes"),
        check(bench, "av:1324", "two interleaved runs", n, runs, "yes"),
        check(bench, "av:2413", "one occurrence, at the end", n, spoilt, last),
        check(bench, "inv:010", "constant", n, i -> 0, "yes"));
  }

  /** The shell hides the exit code 1 of a `no`. */
  private static Command check(
      Bench bench, String name, String shape, int size, IntUnaryOperator entry, String answer)
      throws IOException {
    String object =
        IntStream.range(0, size)
            .map(entry)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(","));
    return Command.of(
            String.format(Locale.ROOT, "`check %s` at size %,d: %s", name, size, shape),
            output -> output.contains(answer),
            "bash",
            "-c",
            "./fpaths check $0 || test $? = 1",
            name)
        .reading(bench.file(object + "\n"));
  }

  /** Whether the output begins with the path's image in each family. */
  private static Predicate<String> images(FPath path) {
    List<Integer> hashes =
        Families.all().stream()
            .map(family -> family.fromFPath(path).toString().hashCode())
            .toList();
    return output ->
        output
            .lines()
            .limit(hashes.size())
            .map(line -> line.substring(line.lastIndexOf(' ') + 1).hashCode())
            .toList()
            .equals(hashes);
  }
}
