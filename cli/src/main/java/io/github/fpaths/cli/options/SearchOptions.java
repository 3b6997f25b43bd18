package io.github.fpaths.cli.options;

import io.github.fpaths.Explanation;
import io.github.fpaths.cli.io.Exit;
import io.github.fpaths.cli.io.Streams;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** How the commands that search for a rule or a proof say that they have none. */
public final class SearchOptions {
  @Option(
      names = "--verbose",
      order = 49,
      description = "If a search fails, list the ways that it tried, and where each ended.")
  boolean verbose;

  /** Prints an explanation, and then what {@link #list} does. */
  public void explain(Explanation why, List<String> attempts, Consumer<String> printer) {
    printer.accept(why.meaning());
    printer.accept(why.advice());
    list(attempts, printer);
  }

  /** Prints what was tried, if that is asked for. */
  public void list(List<String> attempts, Consumer<String> printer) {
    if (verbose && !attempts.isEmpty()) {
      printer.accept("This was tried:");
      attempts.forEach(attempt -> printer.accept("  " + attempt));
    }
  }

  /** Reports that the time ran out during a task, such as "the search for a rule". */
  public static void interrupted(String task, BudgetOptions limits, Streams streams) {
    streams.fail(
        Exit.LIMIT,
        task
            + " was interrupted, as the time ran out; "
            + BudgetOptions.moreThan(limits.time(BudgetOptions.FOR_PROOFS)));
  }

  /** For two classes that differ, and seem to agree after this shift. */
  public static void suggestShift(int shift, Streams streams) {
    streams.note("note: their first sizes agree after a shift; try --shift " + shift);
  }
}
