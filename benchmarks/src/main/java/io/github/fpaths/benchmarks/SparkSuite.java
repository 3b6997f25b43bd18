package io.github.fpaths.benchmarks;

import io.github.fpaths.benchmarks.harness.Bench;
import io.github.fpaths.benchmarks.harness.Command;
import io.github.fpaths.benchmarks.harness.Outcome;
import io.github.fpaths.benchmarks.harness.Suite;
import io.github.fpaths.benchmarks.harness.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Spark and checkpoints beside the built-in engine, the sizes of levels, and a small heap. A
 * state's bytes are its packed key and its count. A shuffle is what the tasks fetched to make a
 * level, after compression.
 *
 * <p>The estimates in docs/spark.md rest on these figures. A state takes 33 bytes up to size 30; in
 * the general form, 38 at size 28 and 0.8 more with each size. Without Spark, the process takes 1.8
 * times its largest level. With hundreds of parts few states merge before the shuffle, which makes
 * it 5.3 times as large, as a taskMemory of 256k shows at size 24. The disk holds two copies of two
 * levels, about 2.9 times the largest, and one shuffle, at most 45% of them all. Size 28 takes 56
 * core-seconds in the small heap, and the general form 2.2 times as long.
 */
final class SparkSuite implements Suite {
  private static final String SPARK = " --spark local[2]";
  private static final String SMALL_HEAP = "-Xmx256m";

  /** The first output of each count, which every other way to it must repeat. */
  private final Map<String, String> outputs = new HashMap<>();

  private final Table sizes = new Table("run", "heap", Levels.summaryHeadings());

  @Override
  public String name() {
    return "spark";
  }

  @Override
  public List<Table> run(Bench bench) throws IOException, InterruptedException {
    // The first use builds the module, which is no part of any time below.
    bench.time(List.of(Command.fpaths("count av:12 3" + SPARK, "1\n"::equals)), 1);
    int permutations = bench.isQuick() ? 21 : 28;
    int sequences = bench.isQuick() ? 22 : 30;
    Path first = bench.file("");
    Path second = bench.file("");
    Table times =
        bench.compare(
            List.of(race("av:1324", permutations, first), race("inv:010", sequences, second)), 3);
    for (int size = permutations - 6; size < permutations; size += 2) {
      Path trace = bench.file("");
      bench.time(List.of(onSpark("av:1324", size, trace, "")), 1);
      summarize("av:1324", size, trace, "default");
    }
    summarize("av:1324", permutations, first, "default");
    summarize("inv:010", sequences, second, "default");
    Table heap = smallHeap(bench, bench.isQuick() ? 26 : 28);
    return List.of(times, heap, sizes);
  }

  private static String count(String name, int size) {
    return "count " + name + " 0.." + size + PatternsSuite.BY_STATES;
  }

  private List<Command> race(String name, int size, Path trace) {
    String count = count(name, size);
    return List.of(
        Command.fpaths(count, check(name, size)),
        onSpark(name, size, trace, ""),
        Command.of(
            "`" + count + " --checkpoint DIR`",
            check(name, size),
            "sh",
            "-c",
            "d=$(mktemp -d); trap 'rm -r \"$d\"' EXIT; ./fpaths "
                + count
                + " --checkpoint \"$d\""));
  }

  private Command onSpark(String name, int size, Path trace, String options) {
    return Command.fpaths(count(name, size) + SPARK, check(name, size))
        .with(Map.of("JAVA_OPTS", options + " -Dspark.fpaths.trace=" + trace));
  }

  private Predicate<String> check(String name, int size) {
    return PatternsSuite.hasEverySize(name, size)
        .and(output -> outputs.computeIfAbsent(name + size, key -> output).equals(output));
  }

  private void summarize(String name, int size, Path trace, String heap) throws IOException {
    Levels levels = Levels.parse(Files.readString(trace), size);
    sizes.row("`" + name + "` " + size, heap, levels.summary());
  }

  private Table smallHeap(Bench bench, int size) throws IOException, InterruptedException {
    String count = count("av:1324", size);
    Path trace = bench.file("");
    List<Command> commands =
        List.of(
            Command.of(
                    "`" + count + "`: stops for memory",
                    output ->
                        output.contains("do not fit in memory") && output.endsWith("exit 3\n"),
                    "sh",
                    "-c",
                    "./fpaths " + count + " 2>&1; echo exit $?")
                .with(Map.of("JAVA_OPTS", SMALL_HEAP)),
            onSpark("av:1324", size, trace, SMALL_HEAP)
                .labelled("`" + count + SPARK + "`: finishes"));
    List<Outcome> outcomes = bench.time(commands, 1);
    summarize("av:1324", size, trace, "256 MB");
    Table table = new Table("under `" + SMALL_HEAP + "`", "time", "peak memory");
    for (int i = 0; i < commands.size(); i++) {
      table.row(
          commands.get(i).label(), outcomes.get(i).cells().get(0), outcomes.get(i).cells().get(2));
    }
    return table;
  }
}
