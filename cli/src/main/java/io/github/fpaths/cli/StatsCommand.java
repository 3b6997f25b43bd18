package io.github.fpaths.cli;

import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Output;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.cli.io.Table;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "stats",
    description = "Print the statistics of objects. One that is undefined is left blank.",
    footer = {
      "  fpaths stats tree '(1(*,*),*)'",
      "  fpaths stats perm 312 213 --only block,asc,crit --format csv"
    })
final class StatsCommand extends ObjectsCommand {
  @Parameters(index = "0", paramLabel = "CLASS", description = CLASS)
  String className;

  @Option(
      names = "--only",
      paramLabel = "STAT",
      split = ",",
      order = 1,
      description = "Print these statistics alone.")
  List<String> only = new ArrayList<>();

  @Override
  void run(Streams streams, Format format) {
    print(Classes.parse(className), streams, format);
  }

  private <T extends Value> void print(CombinatorialClass<T> set, Streams streams, Format format) {
    Stream<Statistic<T>> chosen =
        only.isEmpty()
            ? set.statistics().stream()
            : only.stream()
                .filter(name -> !List.of("object", "size").contains(name))
                .map(name -> set.statistic(name.strip()));
    List<String> names = chosen.map(Statistic::name).distinct().toList();
    List<String> columns = new ArrayList<>(List.of("object", "size"));
    columns.addAll(names);
    Output out = streams.out();
    try (Table table =
        format == Format.LATEX && !only.isEmpty()
            ? format.rows(out, columns)
            : format.cards(out, columns)) {
      forEachObject(
          streams,
          text -> {
            T object = set.parseValue(text);
            Map<String, Long> values = set.statisticsOf(object);
            List<@Nullable Object> cells = new ArrayList<>(List.of(object, object.size()));
            names.forEach(name -> cells.add(values.get(name)));
            table.row(cells.toArray());
          });
    }
  }
}
