package io.github.fpaths.benchmarks;

import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.benchmarks.harness.Bench;
import io.github.fpaths.benchmarks.harness.Command;
import io.github.fpaths.benchmarks.harness.Outcome;
import io.github.fpaths.benchmarks.harness.Suite;
import io.github.fpaths.benchmarks.harness.Table;
import io.github.fpaths.internal.algebra.Polynomial;
import io.github.fpaths.proofs.DistributionEquation;
import io.github.fpaths.proofs.DistributionProof;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Theorems with statistics: the equations of published triangles, and those of the paper. */
final class StatisticsSuite implements Suite {
  /** After a line of headings: an A-number, a class, a statistic, its first size, and the rows. */
  private static final Path PUBLISHED = Path.of("..", "shared", "data", "triangles.tsv");

  /** The height, north and aone of an F-path in each other family. */
  static final List<List<String>> FORMS =
      List.of(
          List.of("schroder", "hox", "hdd", "peak"),
          List.of("bicolored", "last-1", "dasc", "bval"),
          List.of("perm", "block-1", "asc", "crit-asc-1"),
          List.of("inv102", "prmx-max-1", "omit", "cons"),
          List.of("inv021", "first-1", "omit", "single"),
          List.of("tree", "rootdeg-1", "leaf-1", "wone"));

  /** The value of the mark at which an equation is tested. */
  private static final BigInteger MARK = BigInteger.valueOf(1009);

  @Override
  public String name() {
    return "statistics";
  }

  @Override
  public Optional<Path> data() {
    return Optional.of(PUBLISHED);
  }

  @Override
  public List<Table> run(Bench bench) throws IOException, InterruptedException {
    List<String> rows = Files.readAllLines(PUBLISHED);
    List<Command> triangles =
        rows.subList(1, bench.isQuick() ? 2 : rows.size()).stream()
            .map(row -> triangle(row.split("\t", -1)))
            .toList();
    List<Outcome> outcomes = bench.time(triangles, 1);
    Table published = new Table("published triangles", "median", "slowest");
    published.row(
        triangles.size(),
        Outcome.combined(outcomes).cells().get(0),
        Outcome.worst(outcomes).cells().get(0));

    List<Command> commands = new ArrayList<>();
    commands.add(
        Command.fpaths("prove fpath --by height,north,aone", output -> output.contains("0.5306")));
    for (List<String> forms : FORMS.subList(0, bench.isQuick() ? 1 : FORMS.size())) {
      commands.add(
          Command.fpaths("prove " + withFPaths(forms), output -> output.startsWith("equal")));
    }
    commands.add(
        Command.fpaths(
            "prove av:2413,3142 inv:021 --keep des=asc --format json",
            output -> output.contains("\"method\":\"bijection\"")));
    return List.of(published, bench.table(commands));
  }

  /** The arguments that set F-paths against another family, with the three statistics. */
  static String withFPaths(List<String> forms) {
    return "fpath %s --keep height=%s,north=%s,aone=%s".formatted(forms.toArray())
        + (forms.get(0).equals("schroder") ? "" : " --shift 1");
  }

  private static Command triangle(String[] cells) {
    return Command.of(
        "`prove " + cells[1] + " --by " + cells[2] + "`",
        output ->
            DistributionProof.of(Classes.parse(cells[1]), List.of(cells[2]))
                .equation()
                .filter(
                    equation ->
                        output.contains(equation.toExpression()) && fits(equation, series(cells)))
                .isPresent(),
        "./fpaths",
        "prove",
        cells[1],
        "--by",
        cells[2],
        "--format",
        "json");
  }

  /** A triangle that starts at size 1 leaves out one empty object, on which the statistic is 0. */
  private static List<BigInteger> series(String[] cells) {
    List<BigInteger> terms =
        new ArrayList<>(Collections.nCopies(Integer.parseInt(cells[3]), BigInteger.ONE));
    for (String row : cells[4].split(";", -1)) {
      String[] counts = row.split(",", -1);
      terms.add(
          IntStream.range(0, counts.length)
              .mapToObj(k -> new BigInteger(counts[k]).multiply(MARK.pow(k)))
              .reduce(BigInteger.ZERO, BigInteger::add));
    }
    return terms;
  }

  /** Whether the polynomial vanishes as far as the terms reach. */
  private static boolean fits(DistributionEquation equation, List<BigInteger> terms) {
    Polynomial series = Polynomial.of(terms);
    Polynomial sum = Polynomial.ZERO;
    for (var term : equation.coefficients().entrySet()) {
      List<Integer> powers = term.getKey();
      BigInteger factor = term.getValue().multiply(MARK.pow(powers.get(2)));
      Polynomial monomial = Polynomial.of(List.of(factor)).shifted(powers.get(1));
      sum =
          sum.plus(
              Collections.nCopies(powers.get(0), series).stream()
                  .reduce(monomial, Polynomial::times));
    }
    return sum.isZero() || sum.valuation() >= terms.size();
  }
}
