package io.github.fpaths.benchmarks;

import io.github.fpaths.benchmarks.harness.Bench;
import io.github.fpaths.benchmarks.harness.Machine;
import io.github.fpaths.benchmarks.harness.Page;
import io.github.fpaths.benchmarks.harness.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the suites that are named, or all of them, from the root of a checkout. */
public final class Main {
  static final List<Suite> SUITES =
      List.of(
          new ScalingSuite(),
          new ObjectsSuite(),
          new EnumerationSuite(),
          new PeersSuite(),
          new PatternsSuite(),
          new ReleaseSuite(),
          new EstimatesSuite(),
          new RecordsSuite(),
          new HourSuite(),
          new RulesSuite(),
          new PairsSuite(),
          new ProofsSuite(),
          new KindsSuite(),
          new SamplesSuite(),
          new SparkSuite(),
          new ToolsSuite(),
          new InputSuite());

  private Main() {}

  /** Exits with 1 if a command failed, and with 2 on bad usage. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> chosen = new ArrayList<>(List.of(args));
    boolean quick = chosen.remove("--quick");
    List<String> names = SUITES.stream().map(Suite::name).toList();
    if (!names.containsAll(chosen)) {
      System.err.println("usage: benchmarks/run [--quick] [" + String.join("|", names) + "]...");
      System.exit(2);
    }
    List<Suite> suites =
        SUITES.stream().filter(suite -> chosen.isEmpty() || chosen.contains(suite.name())).toList();
    System.exit(run(suites, quick) ? 0 : 1);
  }

  private static boolean run(List<Suite> suites, boolean quick)
      throws IOException, InterruptedException {
    Page page = new Page(Path.of("docs", "performance.md"));
    for (Suite suite : suites) {
      page.requireRegion(suite.name());
    }
    try (Bench bench = new Bench(Path.of("").toAbsolutePath(), quick)) {
      for (Suite suite : suites) {
        Path missing = suite.data().filter(Files::notExists).orElse(null);
        if (missing != null) {
          System.err.println(suite.name() + " is skipped, as " + missing + " is not there");
          continue;
        }
        StringBuilder text = new StringBuilder();
        suite.run(bench).forEach(table -> text.append(table).append('\n'));
        text.append(
            "Measured by `benchmarks/run " + suite.name() + "` on " + Machine.describe() + ".\n");
        System.out.println(text);
        if (!quick) {
          page.fill(suite.name(), text.toString());
        }
      }
      return !bench.hasFailed();
    }
  }
}
