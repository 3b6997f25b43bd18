package io.github.fpaths.explorer.classes;

import io.github.fpaths.Budget;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.explorer.common.Selection;
import io.github.fpaths.explorer.server.Jobs;
import io.github.fpaths.explorer.server.Parameters;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.proofs.DistributionProof;
import io.github.fpaths.report.Report;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The proved equation of a class by the statistics that a user chooses, and what follows. */
public final class TheoremRoute {
  /**
   * A theorem, or why there is none.
   *
   * @param html in the markup of a report
   */
  record Theorem(
      String subject, @Nullable String html, @Nullable String latex, @Nullable String why) {}

  private TheoremRoute() {}

  /** Formulas, if there are any, take the place of the statistic from the menu. */
  public static Jobs.Job job(Parameters given) {
    Selection<?> chosen = Selection.of(given);
    CombinatorialClass<?> set = chosen.set();
    String formulas = given.optional("formula");
    List<String> by =
        Selection.items(formulas.isBlank() ? given.name("statistic") : formulas).stream()
            .map(name -> set.statistic(name.strip()).name())
            .toList();
    String subject = set.title() + " by " + Text.listed(by);
    return new Jobs.Job(
        Jobs.command("prove", set, "--by '" + String.join(",", by) + "' --time 1h"),
        (budget, results) ->
            results.accept(
                chosen.where().isEmpty()
                    ? theorem(
                        subject,
                        DistributionProof.of(set, by, budget).withConsequences(budget),
                        budget)
                    : new Theorem(
                        subject,
                        null,
                        null,
                        "A theorem is about a whole class, with no conditions.")));
  }

  private static Theorem theorem(String subject, DistributionProof proof, Budget budget) {
    if (proof.equation().isEmpty() && proof.ranOutOfTime()) {
      // This ends the work as any that runs out of time.
      BudgetCheck.of(budget).run();
    }
    return proof
        .explanation()
        .map(why -> new Theorem(subject, null, null, why.meaning()))
        .orElseGet(
            () -> new Theorem(subject, Report.section(proof).html(), proof.toLatex(budget), null));
  }
}
