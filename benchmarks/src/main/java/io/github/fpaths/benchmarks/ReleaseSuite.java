package io.github.fpaths.benchmarks;

import io.github.fpaths.benchmarks.harness.Bench;
import io.github.fpaths.benchmarks.harness.Command;
import io.github.fpaths.benchmarks.harness.Outcome;
import io.github.fpaths.benchmarks.harness.Suite;
import io.github.fpaths.benchmarks.harness.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Counts by states and by rules beside those of the last release, and beside their own on one
 * thread. The outputs must be the same. Java itself takes some 70 MB, and a second of one core to
 * compile the engine, so a short count gains less from a second thread.
 */
final class ReleaseSuite implements Suite {
  private static final String FOLDER = ".fpaths/release";

  private static final String UNPACK =
      "set -e; . .ci/release.sh; rm -rf $0; mkdir $0; git archive $release | tar -x -C $0;"
          + " $0/fpaths --version";

  /** The engine was tuned on these. They are also timed on one thread. */
  private static final List<String> TUNED =
      List.of("av:1324 28", "av:52341 20", "av:251364 17", "inv:1021 24");

  private static final List<String> OTHERS =
      List.of(
          "av:53421 27",
          "av:25314 20",
          "av:124563 19",
          "inv:3012 23",
          "inv:1302 20",
          "inv:010 27",
          "inv:0120 20",
          "inv:1-01 20",
          "av:1254367 18");

  /** Rules were tuned on the first four. The last two have none, and only pay for the search. */
  private static final List<String> AS_CHOSEN =
      List.of(
          "inv:010,120 250",
          "inv:120 250",
          "inv:010 90",
          "inv:201 600",
          "inv:000,120 120",
          "inv:110 500",
          "inv:0101 20",
          "inv:0102 20",
          "inv:1021 21",
          "inv:010,102 22");

  /** Each has a size that the release reaches, and a larger one. */
  private static final List<String> BY_THE_LARGEST_ENTRY =
      List.of(
          "inv:000,201 130 400",
          "inv:100,101 130 400",
          "inv:101,210 130 400",
          "inv:110,201 130 400",
          "inv:100,110 80 200");

  private final boolean byStates;

  /** Either every count goes by states, or each by the method that it chooses. */
  ReleaseSuite(boolean byStates) {
    this.byStates = byStates;
  }

  @Override
  public String name() {
    return byStates ? "release-states" : "release";
  }

  @Override
  public List<Table> run(Bench bench) throws IOException, InterruptedException {
    bench.time(
        List.of(
            Command.of(
                "the release's build",
                output -> output.startsWith("fpaths"),
                "bash",
                "-c",
                UNPACK,
                FOLDER)),
        1);
    Table races = table();
    if (byStates) {
      for (String row : TUNED) {
        race(bench, row, PatternsSuite.BY_STATES, true, 3, races);
      }
      for (String row : OTHERS) {
        race(bench, row, PatternsSuite.BY_STATES, false, 3, races);
      }
      return List.of(races);
    }
    for (String row : AS_CHOSEN) {
      race(bench, row, "", false, 3, races);
    }
    List<Command> further = new ArrayList<>();
    for (String row : BY_THE_LARGEST_ENTRY) {
      race(bench, row, "", false, 1, races);
      String[] words = row.split(" ", -1);
      int size = bench.isQuick() ? 9 : Integer.parseInt(words[2]);
      further.add(
          Command.fpaths(
              "count " + words[0] + " 0.." + size, PatternsSuite.hasEverySize(words[0], size)));
    }
    return List.of(races, bench.table(further));
  }

  private static Table table() {
    return new Table(
        "class",
        "sizes",
        "time",
        "peak memory",
        "release",
        "peak memory",
        "ratio",
        "share of its memory",
        "gain from a second thread");
  }

  private static void race(
      Bench bench, String row, String options, boolean oneThread, int rounds, Table table)
      throws IOException, InterruptedException {
    String[] words = row.split(" ", -1);
    int size = bench.isQuick() ? 9 : Integer.parseInt(words[1]);
    String count = "count " + words[0] + " 0.." + size + options + " --threads ";
    Predicate<String> check = RulesSuite.agreeing(words[0], size);
    List<Command> commands = new ArrayList<>();
    commands.add(Command.fpaths(count + 2, check));
    commands.add(
        Command.of("the release", check, (FOLDER + "/fpaths " + count + 2).split(" ", -1)));
    if (oneThread) {
      commands.add(Command.fpaths(count + 1, check));
    }
    List<Outcome> outcomes = bench.time(commands, rounds);
    Outcome ours = outcomes.get(0);
    Outcome theirs = outcomes.get(1);
    table.row(
        "`" + words[0] + "`",
        "0.." + size,
        ours.cells().get(0),
        ours.cells().get(2),
        theirs.cells().get(0),
        theirs.cells().get(2),
        theirs.timeOver(ours, 2),
        ours.over(theirs, timed -> (double) timed.peakKilobytes(), 2),
        oneThread ? outcomes.get(2).timeOver(ours, 2) : "");
  }
}
