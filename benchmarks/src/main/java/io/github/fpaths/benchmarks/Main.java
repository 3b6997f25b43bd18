package io.github.fpaths.benchmarks;

import io.github.fpaths.benchmarks.harness.Bench;
import io.github.fpaths.benchmarks.harness.Machine;
import io.github.fpaths.benchmarks.harness.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Prints the tables of the named suites, or of all. Run it from the root of a checkout. */
public final class Main {
  static final List<Suite> SUITES =
      List.of(
          new ScalingSuite(),
          new ObjectsSuite(),
          new EnumerationSuite(),
          new PeersSuite(),
          new PatternsSuite(),
          new ReleaseSuite(false),
          new ReleaseSuite(true),
          new EstimatesSuite(),
          new RecordsSuite(),
          new HourSuite(),
          new RulesSuite(),
          new PairsSuite(),
          new ProofsSuite(),
          new ClassificationsSuite(),
          new SpecificationsSuite(),
          new StatisticsSuite(),
          new BijectionsSuite(),
          new KindsSuite(),
          new SamplesSuite(),
          new SparkSuite(),
          new ToolsSuite(),
          new InputSuite(),
          new PythonSuite());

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
    try (Bench bench = new Bench(Path.of("").toAbsolutePath(), quick)) {
      for (Suite suite : suites) {
        Path missing = suite.data().filter(Files::notExists).orElse(null);
        if (missing != null) {
          System.err.println(suite.name() + " is skipped, as " + missing + " is not there");
          continue;
        }
        suite.run(bench).forEach(System.out::println);
        System.out.printf(
            "Measured by `benchmarks/run %s` on %s.%n%n", suite.name(), Machine.describe());
      }
      return !bench.hasFailed();
    }
  }
}
