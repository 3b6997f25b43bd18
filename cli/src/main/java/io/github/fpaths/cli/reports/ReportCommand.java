package io.github.fpaths.cli.reports;

import io.github.fpaths.Budget;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.cli.options.BaseCommand;
import io.github.fpaths.cli.options.BudgetOptions;
import io.github.fpaths.cli.options.ObjectsCommand;
import io.github.fpaths.internal.Text;
import io.github.fpaths.report.Report;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = {
      "Write all that can be said of a class, as one LaTeX or HTML document.",
      "It takes up to --time, by default 60s. More time may give more."
    },
    footer = {
      "  fpaths report av:231,321 --time 5s",
      "  fpaths report inv:001 --time 5s --format html"
    })
public final class ReportCommand extends BaseCommand {
  private static final Duration USUAL = Duration.ofSeconds(60);

  @Parameters(index = "0", paramLabel = "CLASS", description = ObjectsCommand.CLASS)
  String className;

  @Mixin BudgetOptions limits;

  @Override
  public List<Format> formats() {
    return List.of(Format.LATEX, Format.HTML);
  }

  @Override
  public Format usualFormat() {
    return Format.LATEX;
  }

  @Override
  public void run(Streams streams, Format format) {
    CombinatorialClass<?> set = parseClass(className, streams);
    Duration time = limits.time(USUAL);
    Budget budget = limits.budget(streams);
    AtomicReference<@Nullable Report> latest = new AtomicReference<>();
    Report report;
    try {
      report = Report.of(set, budget.timeLeft().orElse(time), budget, latest::set);
    } finally {
      // After Ctrl-C or a failure, the report so far says what it lacks.
      Report written = latest.get();
      if (written != null) {
        streams.found(written);
        streams.out().write(format == Format.HTML ? written.toHtml() : written.toLatex());
      }
    }
    if (!report.unfinished().isEmpty()) {
      streams.note(
          "note: the time cut short "
              + Text.listed(report.unfinished())
              + "; "
              + BudgetOptions.moreThan(time));
    }
  }
}
