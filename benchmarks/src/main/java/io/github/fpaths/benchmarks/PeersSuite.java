package io.github.fpaths.benchmarks;

import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.benchmarks.harness.Bench;
import io.github.fpaths.benchmarks.harness.Command;
import io.github.fpaths.benchmarks.harness.Outcome;
import io.github.fpaths.benchmarks.harness.Suite;
import io.github.fpaths.benchmarks.harness.Table;
import java.io.IOException;
import java.util.List;

/** Pattern classes beside Kuszmaul's patternavoidance, and beside pruned backtracking. */
final class PeersSuite implements Suite {
  /** Names the peer's {@code runtests} executable. */
  private static final String PEER = "PATTERNAVOIDANCE";

  private static final List<String> PERMUTATIONS =
      List.of(
          "1324 15",
          "1342 15",
          "12345 13",
          "25314 13",
          "13524 13",
          "1342,2413 16",
          "4231,4123 16",
          "1234,2341,3412 16");
  private static final List<String> SEQUENCES = List.of("010 14", "101 13", "102 15", "1012 12");

  @Override
  public String name() {
    return "peers";
  }

  @Override
  public List<Table> run(Bench bench) throws IOException, InterruptedException {
    Table permutations =
        new Table(
            "class", "size", "fpaths", "peak memory", "patternavoidance", "peak memory", "ratio");
    String peer = System.getenv().getOrDefault(PEER, "runtests");
    for (String row : PERMUTATIONS) {
      String patterns = row.split(" ", 2)[0];
      int size = bench.isQuick() ? 8 : Integer.parseInt(row.split(" ", 2)[1]);
      String count = Classes.parse("av:" + patterns).count(size).toString();
      String input = bench.file(patterns.replace(',', ' ') + "\n").toString();
      Command theirs =
          Command.of(
                  "patternavoidance",
                  output -> output.contains(" " + count + " "),
                  "sh",
                  "-c",
                  "\"$0\" av \"$1\" /dev/stdout \"$2\" 0 | cat",
                  peer,
                  input,
                  Integer.toString(size))
              .needing("sh", "-c", "command -v \"$0\"", peer);
      race(bench, permutations, "av:" + patterns, size, count, theirs);
    }
    Table sequences =
        new Table("class", "size", "fpaths", "peak memory", "backtracking", "peak memory", "ratio");
    for (String row : SEQUENCES) {
      String name = "inv:" + row.split(" ", 2)[0];
      int size = bench.isQuick() ? 8 : Integer.parseInt(row.split(" ", 2)[1]);
      String count = Classes.parse(name).count(size).toString();
      race(
          bench,
          sequences,
          name,
          size,
          count,
          Command.fpaths("count " + name + " " + size + " --method list", (count + "\n")::equals));
    }
    return List.of(permutations, sequences);
  }

  /** The peer takes up to minutes, so it runs once, between the rounds of fpaths. */
  private static void race(
      Bench bench, Table table, String name, int size, String count, Command theirs)
      throws IOException, InterruptedException {
    Command ours =
        Command.fpaths(
            "count " + name + " 0.." + size, output -> output.endsWith(size + " " + count + "\n"));
    List<Outcome> outcomes = bench.time(List.of(ours, ours, theirs, ours), 1);
    Outcome mine = Outcome.combined(List.of(outcomes.get(0), outcomes.get(1), outcomes.get(3)));
    List<String> other = outcomes.get(2).cells();
    String ratio = outcomes.get(2).timeOver(mine, 1);
    table.row(
        "`" + name + "`",
        size,
        mine.cells().get(0),
        mine.cells().get(2),
        outcomes.get(2) instanceof Outcome.Skipped ? "skipped" : other.get(0),
        other.get(2),
        ratio);
  }
}
