package io.github.fpaths.benchmarks;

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
import java.util.function.Predicate;

/** Conversions as whole processes: a small one, and large ones from each family to all seven. */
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
    return List.of(bench.table(List.of(small)), large);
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
