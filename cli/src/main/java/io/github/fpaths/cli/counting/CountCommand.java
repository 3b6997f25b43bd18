package io.github.fpaths.cli.counting;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfSpaceException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Query;
import io.github.fpaths.cli.counting.printers.CountPrinter;
import io.github.fpaths.cli.counting.printers.EstimatePrinter;
import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.cli.options.Arguments;
import io.github.fpaths.cli.options.BudgetOptions;
import io.github.fpaths.cli.options.LongRunOptions;
import io.github.fpaths.cli.options.PictureOptions;
import io.github.fpaths.cli.options.PlotOptions;
import io.github.fpaths.counting.Confirmation;
import io.github.fpaths.counting.CostEstimate;
import io.github.fpaths.counting.Recount;
import io.github.fpaths.engine.levels.ClusterFailure;
import io.github.fpaths.engine.planning.OutOfReach;
import io.github.fpaths.figures.Figures;
import io.github.fpaths.internal.Text;
import io.github.fpaths.statistics.internal.StatisticNotes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "count",
    description = "Count the objects of one size or of a range of sizes, exactly.",
    footer = {
      "  fpaths count perm 0..20",
      "  fpaths count perm 1..8 --by asc",
      "  fpaths count av:231 1..6 --by des --polynomial",
      "  fpaths count av:132 8 --by des,inv --moments",
      "  fpaths count perm 0..20 --horizontal --format latex",
      "  fpaths count av:1324 0..20 --confirm",
      "  fpaths count tree 100 --where rootdeg=1"
    })
public final class CountCommand extends SelectionCommand {
  /** With {@code --confirm}, an open range gets one in so many parts of the time. */
  private static final int OPEN_SHARE = 3;

  @Parameters(
      index = "1",
      paramLabel = "SIZES",
      description = "12, or 0..12, or 0.. together with --time.")
  String sizes;

  @Option(
      names = "--by",
      paramLabel = "STAT",
      order = 1,
      description =
          "Count apart by the values of these statistics, such as asc, asc-des or 'occ(132)'.")
  List<String> by = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      order = 3,
      description = "auto (the default), formula, series, rule, states or list.")
  String method = "auto";

  @Option(
      names = "--confirm",
      order = 4,
      description = "Count again in another way, and say which sizes that confirms.")
  boolean confirm;

  @Option(
      names = "--estimate",
      order = 5,
      description = "Instead of counting, estimate the time, memory and disk, within 10 seconds.")
  boolean estimate;

  @Mixin CountViews views;
  @Mixin BudgetOptions limits;
  @Mixin LongRunOptions longRun;

  /** The last size that was printed. */
  private int printed = -1;

  @Mixin PlotOptions picture = new PlotOptions("Draw the distribution.");

  @Override
  public PictureOptions picture() {
    return picture;
  }

  @Override
  public List<Format> formats() {
    return List.of(Format.TEXT, Format.JSON, Format.CSV, Format.LATEX, Format.BFILE, Format.OEIS);
  }

  @Override
  public void run(Streams streams, Format format) {
    CombinatorialClass<?> set = chosenClass(streams);
    Arguments.Range range = Arguments.sizes(sizes);
    if (range.isOpen() && limits.time == null && !estimate) {
      throw new InvalidInputException(
          "the range " + Text.echo(sizes) + " has no end: give one, or add --time");
    }
    Query query =
        Arguments.where(where)
            .by(Arguments.items(by).toArray(String[]::new))
            .using(Arguments.choice("method", method, List.of(CountMethod.values())));
    views.check(query.statistics(), format, picture.wanted(format));
    StatisticNotes.onStatistics(query.statistics(), note -> streams.note("note: " + note));
    if (estimate) {
      estimate(set, range, query, streams, format);
      return;
    }
    boolean hasZero =
        query.allStatistics().stream().map(set::statistic).toList().stream()
            .allMatch(statistic -> statistic.isDefinedAt(0));
    longRun.run(
        limits,
        streams,
        budget -> {
          if (confirm) {
            countAndConfirm(set, range, query, hasZero, budget, streams, format);
          } else {
            count(
                sink -> set.count(range.from(), range.to(), query, budget, sink),
                range,
                query,
                hasZero,
                streams,
                format);
          }
        });
    if (range.to() == 0 && !hasZero) {
      streams.note("note: size 0 is left out, as a statistic is undefined on the empty object");
    }
  }

  private void estimate(
      CombinatorialClass<?> set,
      Arguments.Range range,
      Query query,
      Streams streams,
      Format format) {
    if (confirm || picture.wanted(format) || format == Format.BFILE || format == Format.OEIS) {
      throw new InvalidInputException(
          "--estimate gives no counts, so it goes with neither --confirm, a plot, nor the formats"
              + " bfile and oeis");
    }
    Budget budget = limits.budget(streams).withNotes(remark -> streams.note("note: " + remark));
    CostEstimate cost = CostEstimate.of(set, range.from(), range.to(), query, budget);
    EstimatePrinter.print(cost, range.to(), budget.threads(), streams.out(), format);
  }

  private void countAndConfirm(
      CombinatorialClass<?> set,
      Arguments.Range range,
      Query query,
      boolean hasZero,
      Budget budget,
      Streams streams,
      Format format) {
    Recount recount = Recount.of(set, query);
    // An open range would take all the time, and leave none for the second count.
    Budget first =
        range.isOpen()
            ? budget.withDeadlineIn(budget.timeLeft().orElseThrow().dividedBy(OPEN_SHARE))
            : budget;
    try {
      count(
          sink -> recount.count(range.from(), range.to(), first, sink),
          range,
          query,
          hasZero,
          streams,
          format);
    } catch (LimitExceededException e) {
      if (printed > 0) {
        confirm(recount, budget, streams);
      }
      throw e;
    }
    confirm(recount, budget, streams);
  }

  /** The time of earlier sittings is not known, so with a checkpoint it gets all that is left. */
  private static void confirm(Recount recount, Budget budget, Streams streams) {
    streams.out().flush();
    Confirmation confirmation =
        budget
            .timeLeft()
            .filter(left -> budget.checkpoint().isPresent())
            .map(left -> recount.confirm(left, budget))
            .orElseGet(() -> recount.confirm(budget));
    confirmation.sentences().forEach(sentence -> streams.note("note: " + sentence));
  }

  private void count(
      Consumer<Consumer<Distribution>> counter,
      Arguments.Range range,
      Query query,
      boolean hasZero,
      Streams streams,
      Format format) {
    try (CountPrinter printer =
        picture.wanted(format)
            ? plotter(query, range, streams, format)
            : views.printer(streams, format, query.statistics(), range)) {
      counter.accept(
          distribution -> {
            if (distribution.size() > 0 || hasZero || range.single()) {
              printer.print(distribution);
              printed = distribution.size();
              streams.out().flush();
            }
          });
    } catch (OutOfTimeException e) {
      String message =
          e.getMessage()
              + (printed < 0
                  ? " before size " + range.from() + " was counted"
                  : " after size " + printed);
      message += "; " + BudgetOptions.moreThan(Arguments.time(requireNonNull(limits.time)));
      if (!range.isOpen()) {
        throw new LimitExceededException(message);
      }
      streams.note("note: " + message);
      if (printed < 0) {
        streams.endWithoutResult();
      }
    } catch (OutOfReach e) {
      throw new LimitExceededException(
          e.getMessage() + "; the sizes 0.. with --time 60s show how far this class goes");
    } catch (LimitExceededException e) {
      // An open range asks for as much as can be had, so a stated limit is no error.
      if (!range.isOpen()
          || printed < 0
          || e instanceof OutOfSpaceException
          || e instanceof ClusterFailure) {
        throw e;
      }
      streams.note("note: " + e.getMessage());
    }
  }

  private CountPrinter plotter(Query query, Arguments.Range range, Streams streams, Format format) {
    int dimensions = query.statistics().size() + (range.from() == range.to() ? 0 : 1);
    if (query.statistics().isEmpty() || dimensions > 2) {
      throw new InvalidInputException(
          "a plot needs one statistic in --by, or two at a single size");
    }
    List<Distribution> distributions = new ArrayList<>();
    return new CountPrinter() {
      @Override
      public void print(Distribution distribution) {
        distributions.add(distribution);
      }

      @Override
      public void close() {
        if (!distributions.isEmpty()) {
          picture.print(Figures.ofDistributions(distributions), streams, format);
        }
      }
    };
  }
}
