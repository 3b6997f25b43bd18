package io.github.fpaths.benchmarks;

import io.github.fpaths.benchmarks.harness.Bench;
import io.github.fpaths.benchmarks.harness.Command;
import io.github.fpaths.benchmarks.harness.Outcome;
import io.github.fpaths.benchmarks.harness.Table;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/** Rules beside Tilings, as whole processes. */
final class TilingsRace {
  /** Names a Python interpreter that can import Tilings. */
  private static final String PYTHON = "TILINGS_PYTHON";

  /** Runs its arguments with no network, where the system allows that. */
  private static final String OFFLINE =
      "if unshare -rn true 2>/dev/null; then exec unshare -rn \"$0\" \"$@\"; fi;"
          + " exec \"$0\" \"$@\"";

  private record Race(String patterns, int size, String pack, String options) {}

  private static final List<Race> RACES =
      List.of(
          new Race("123", 460, "fusion", ""),
          new Race("1234,1243", 437, "fusion", ""),
          new Race("1234", 99, "fusion", ""),
          new Race("2341,2431,3241", 180, "points", RulesSuite.BY_RULE));

  private TilingsRace() {}

  static Table run(Bench bench) throws IOException, InterruptedException {
    String python = System.getenv().getOrDefault(PYTHON, "");
    if (python.isEmpty()) {
      Table skipped = new Table("beside Tilings");
      skipped.row("skipped: `" + PYTHON + "` is not set");
      return skipped;
    }
    Table table = new Table("class", "sizes", "fpaths", "Tilings", "ratio");
    for (Race race : RACES) {
      String name = "av:" + race.patterns();
      int size = bench.isQuick() ? 20 : race.size();
      Predicate<String> isRight = RulesSuite.agreeing(name, size);
      Command ours = Command.fpaths("count " + name + " 0.." + size + race.options(), isRight);
      Command theirs =
          Command.of(
              "Tilings",
              isRight,
              "sh",
              "-c",
              OFFLINE,
              python,
              "benchmarks/count_by_tilings.py",
              race.patterns(),
              Integer.toString(size),
              race.pack());
      table.row("`" + name + race.options() + "`", "0.." + size, times(bench, ours, theirs));
    }
    return table;
  }

  /** Our time, theirs, and the ratio. The peer runs once, among three runs of ours. */
  private static List<String> times(Bench bench, Command ours, Command theirs)
      throws IOException, InterruptedException {
    List<Outcome> outcomes = bench.time(List.of(ours, ours, theirs, ours), 1);
    Outcome mine = Outcome.combined(List.of(outcomes.get(0), outcomes.get(1), outcomes.get(3)));
    Outcome other = outcomes.get(2);
    return List.of(mine.cells().get(0), other.cells().get(0), other.timeOver(mine, 1));
  }
}
