package io.github.fpaths.cli.conjectures;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.cli.io.Exit;
import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.cli.options.Arguments;
import io.github.fpaths.cli.options.BaseCommand;
import io.github.fpaths.cli.options.BudgetOptions;
import io.github.fpaths.cli.options.SearchOptions;
import io.github.fpaths.discovery.Matches;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "match",
    description = {
      "Find the largest tuples of statistics that are distributed alike on two classes.",
      "Given more classes, compare each two; given one twice, compare it with itself.",
      "Exits with 1 if nothing matches."
    },
    footer = {
      "  fpaths match perm inv021 --size 7 --limit 5",
      "  fpaths match schroder tree --prove",
      "  fpaths match av:123 av:321 av:132 --size 7 --limit 3",
      "  fpaths match av:132 av:132 --size 7"
    })
public final class MatchCommand extends BaseCommand {
  @Parameters(arity = "1..*", paramLabel = "CLASS", description = "Two or more classes.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--size",
      paramLabel = "N",
      order = 1,
      description = "Compare sizes 1 to N of the first class; the default is 8.")
  String size = "8";

  @Option(
      names = "--carried",
      order = 2,
      description = "Also use the statistics that are carried over from F-paths.")
  boolean carried;

  @Option(
      names = "--limit",
      paramLabel = "K",
      order = 3,
      description = "Print at most so many for each pair; the default is 30.")
  String limit = "30";

  @Option(
      names = "--symmetric",
      order = 4,
      description =
          "Also print the matches that a symmetry explains. For two classes, this is the default.")
  boolean symmetric;

  @Option(names = "--no-symmetric", order = 5, description = "Leave them out for two classes too.")
  boolean noSymmetric;

  @Option(
      names = "--prove",
      order = 6,
      description = "Say which matches, or which parts of them, are proved at every size.")
  boolean prove;

  @Mixin BudgetOptions limits;

  @Override
  public void run(Streams streams, Format format) {
    if (symmetric && noSymmetric) {
      throw new InvalidInputException("give only one of --symmetric and --no-symmetric");
    }
    List<CombinatorialClass<?>> classes =
        names.stream().<CombinatorialClass<?>>map(name -> parseClass(name, streams)).toList();
    int last = Arguments.size(size);
    int most = (int) Arguments.inRange("--limit", limit, 1, 1_000_000);
    boolean several = classes.size() > 2;
    Matches matches = Matches.among(classes, last);
    if (carried) {
      matches = matches.withCarried();
    }
    if (symmetric || !(several || noSymmetric)) {
      matches = matches.withSymmetric();
    }
    try (MatchPrinter printer = new MatchPrinter(streams, format, last, several, prove)) {
      matches.forEachPair(most, limits.budget(streams), printer::print);
      if (printer.wasInterrupted()) {
        SearchOptions.interrupted("the search for proofs", limits, streams);
      } else if (!printer.hasFound()) {
        streams.raise(Exit.NO);
      }
    }
  }
}
