package io.github.fpaths.benchmarks;

import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.benchmarks.harness.Bench;
import io.github.fpaths.benchmarks.harness.Command;
import io.github.fpaths.benchmarks.harness.Outcome;
import io.github.fpaths.benchmarks.harness.Suite;
import io.github.fpaths.benchmarks.harness.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;

/**
 * The Python package, from the checkout's sources and with the launcher's jar. Each figure of the
 * first table includes the start of Python and of Java.
 */
final class PythonSuite implements Suite {
  private static final String CLASS = "av:1324";
  private static final Map<String, String> CHECKOUT =
      Map.of("PYTHONPATH", "python/src", "_FPATHS_CLASS_PATH", ".fpaths/fpaths.jar");

  @Override
  public String name() {
    return "python";
  }

  @Override
  public List<Table> run(Bench bench) throws IOException, InterruptedException {
    int calls = bench.isQuick() ? 100 : 50_000;
    int listed = bench.isQuick() ? 5 : 11;
    long members = Classes.parse(CLASS).count(listed).longValueExact();
    List<Outcome> outcomes =
        bench.time(
            List.of(
                python("c.count(5)", 103),
                python("sum((2, 1, 4, 3) in c for _ in range(" + calls + "))", calls),
                python("sum(1 for _ in c.members(" + listed + "))", members)));
    Table table = new Table("in Python", "figure", "target");
    table.row("the first answer", figure(outcomes.get(0), s -> text("%.2f s", s)), "1 s");
    table.row(
        "a small call", figure(outcomes.get(1), s -> text("%.3f ms", 1e3 * s / calls)), "0.2 ms");
    table.row(
        "members a second", figure(outcomes.get(2), s -> text("%,.0f", members / s)), "200,000");
    Table counts = new Table("count", "the command", "the call", "ratio", "whole process", "ratio");
    for (int size : bench.isQuick() ? List.of(10) : List.of(22, 26, 28)) {
      race(bench, size, counts);
    }
    return List.of(table, counts);
  }

  /** A session starts once, so Python also times the call alone, which is its first. */
  private static void race(Bench bench, int size, Table table)
      throws IOException, InterruptedException {
    String count = Classes.parse(CLASS).count(size).toString();
    List<Double> calls = new ArrayList<>();
    Command command =
        Command.fpaths("count " + CLASS + " " + size, out -> out.strip().equals(count));
    Command timed =
        script(
            "`c.count(" + size + ")`",
            "from time import monotonic as now; t = now(); print(c.count(" + size + "), now() - t)",
            out ->
                out.startsWith(count + " ")
                    && calls.add(Double.parseDouble(out.substring(count.length()))));
    List<Outcome> outcomes = bench.time(List.of(command, timed), 9);
    Outcome direct = outcomes.get(0);
    Outcome whole = outcomes.get(1);
    Outcome call = whole instanceof Outcome.Timed ? new Outcome.Timed(calls, 0) : whole;
    table.row(
        timed.label(),
        direct.cells().get(0),
        call.cells().get(0),
        call.timeOver(direct, 2),
        whole.cells().get(0),
        whole.timeOver(direct, 2));
  }

  private static Command python(String expression, Object answer) {
    return script(
        "`" + expression + "`",
        "print(" + expression + ")",
        out -> out.strip().equals(answer.toString()));
  }

  private static Command script(String label, String statements, Predicate<String> check) {
    String script = "import fpaths; c = fpaths.Class('" + CLASS + "'); " + statements;
    return Command.of(label, check, "python3", "-c", script).with(CHECKOUT);
  }

  private static String figure(Outcome outcome, DoubleFunction<String> ofSeconds) {
    return outcome instanceof Outcome.Timed timed
        ? ofSeconds.apply(timed.median())
        : outcome.cells().get(0);
  }

  private static String text(String format, double number) {
    return String.format(Locale.ROOT, format, number);
  }
}
