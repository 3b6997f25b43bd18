package io.github.fpaths.benchmarks;

import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.benchmarks.harness.Bench;
import io.github.fpaths.benchmarks.harness.Command;
import io.github.fpaths.benchmarks.harness.Outcome;
import io.github.fpaths.benchmarks.harness.Suite;
import io.github.fpaths.benchmarks.harness.Table;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.kinds.avoidance.PatternClass;
import io.github.fpaths.specifications.Specification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Lattice paths and specifications: counts, proofs, the search for a short one, and samples. */
final class SpecificationsSuite implements Suite {
  /** After a line of headings: an A-number, a class, its first size, and its counts. */
  private static final Path PUBLISHED = Path.of("..", "shared", "data", "paths.tsv");

  private static final Pattern FOUND = Pattern.compile("\"spec\":\"([^\"]*)\"");
  private static final int FEW_SYMBOLS = 4;
  private static final int PATIENCE_SECONDS = 10;
  private static final int COMPARED_SIZES = 10;

  @Override
  public String name() {
    return "specifications";
  }

  @Override
  public Optional<Path> data() {
    return Optional.of(PUBLISHED);
  }

  @Override
  public List<Table> run(Bench bench) throws IOException, InterruptedException {
    Table shortest =
        new Table(
            "pairs", "found", "as a bijection", "at most 4 symbols in 10 s", "median", "slowest");
    shortest(bench, "`inv`", PairsSuite.sequences(), shortest);
    shortest(bench, "`av`", PairsSuite.permutations(), shortest);
    return List.of(published(bench), shortest, bench.table(commands(bench)));
  }

  private static Table published(Bench bench) throws IOException, InterruptedException {
    List<Command> counts = new ArrayList<>();
    List<Command> proofs = new ArrayList<>();
    List<String> rows = Files.readAllLines(PUBLISHED);
    for (String row : rows.subList(1, bench.isQuick() ? 2 : rows.size())) {
      String[] cells = row.split("\t", -1);
      String sizes =
          cells[2] + ".." + (Integer.parseInt(cells[2]) + cells[3].split(",", -1).length - 1);
      counts.add(
          Command.of(
              "`count " + cells[1] + "`",
              output -> output.strip().equals(cells[3]),
              "./fpaths",
              "count",
              cells[1],
              sizes,
              "--format",
              "oeis"));
      proofs.add(
          Command.of(
              "`prove " + cells[1] + "`",
              output -> output.startsWith("proved"),
              "./fpaths",
              "prove",
              cells[1]));
    }
    Table table = new Table("published classes", "command", "median", "slowest");
    for (List<Command> commands : List.of(counts, proofs)) {
      List<Outcome> outcomes = bench.time(commands, 1);
      table.row(
          commands.size(),
          "`" + commands.get(0).words().get(1) + "`",
          Outcome.combined(outcomes).cells().get(0),
          Outcome.worst(outcomes).cells().get(0));
    }
    return table;
  }

  private static void shortest(Bench bench, String title, List<PatternClass<?>> all, Table table)
      throws IOException, InterruptedException {
    List<Outcome> outcomes = new ArrayList<>();
    int bijective = 0;
    int few = 0;
    for (int i = 0; i < all.size(); i += bench.isQuick() ? 100 : 1) {
      PatternClass<?> set = all.get(i);
      StringBuilder json = new StringBuilder();
      Command command =
          Command.of(
              "`spec " + set.name() + "`",
              output -> found(json.append(output)).map(one -> agree(one, set)).orElse(true),
              "sh",
              "-c",
              "./fpaths spec " + set.name() + " --format json || [ $? = 1 ]");
      Outcome outcome = bench.time(List.of(command), 1).get(0);
      Specification found = found(json).orElse(null);
      if (found != null || !(outcome instanceof Outcome.Timed)) {
        outcomes.add(outcome);
      }
      if (found != null && outcome instanceof Outcome.Timed timed) {
        bijective += json.indexOf("\"bijective\":true") >= 0 ? 1 : 0;
        few += found.symbols().size() <= FEW_SYMBOLS && timed.median() <= PATIENCE_SECONDS ? 1 : 0;
      }
    }
    table.row(
        title,
        outcomes.size(),
        bijective,
        few,
        outcomes.isEmpty() ? "" : Outcome.combined(outcomes).cells().get(0),
        outcomes.isEmpty() ? "" : Outcome.worst(outcomes).cells().get(0));
  }

  private static Optional<Specification> found(CharSequence json) {
    Matcher name = FOUND.matcher(json);
    return name.find() ? Optional.of(Specification.parse(name.group(1))) : Optional.empty();
  }

  private static boolean agree(Specification specification, CombinatorialClass<?> set) {
    return IntStream.rangeClosed(0, COMPARED_SIZES)
        .allMatch(size -> specification.derivations().count(size).equals(set.count(size)));
  }

  private static List<Command> commands(Bench bench) {
    int scale = bench.isQuick() ? 100 : 1;
    List<Command> commands = new ArrayList<>();
    commands.add(
        Command.fpaths(
            "count dyck:udu 0.." + 10_000 / scale,
            PatternsSuite.hasEverySize("dyck:udu", 10_000 / scale)));
    // Motzkin's numbers grow like 3^n, and so have 0.477 digits for each size.
    commands.add(
        Command.fpaths(
            "count dyck:udu " + 100_000 / scale,
            output -> Math.abs(output.strip().length() - 47_712 / scale) < 10));
    for (String name : List.of("av:2341,2431,3241", "av:2413,3142", "inv:101,021")) {
      commands.add(
          Command.fpaths(
              "spec " + name + " --format json",
              output -> found(output).filter(one -> one.symbols().size() == 1).isPresent()));
    }
    for (int size : List.of(100_000 / scale, 1_000_000 / scale)) {
      for (String name : List.of("av:123", "inv:021", "av:4123,4132,4213", "motzkin:udu")) {
        commands.add(
            Command.fpaths(
                "sample " + name + " " + size,
                output -> Classes.parse(name).parseValue(output.strip()).size() == size));
      }
    }
    return commands;
  }
}
