package io.github.fpaths.report;

import io.github.fpaths.Explanation;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.figures.Figure;
import io.github.fpaths.figures.Figures;
import io.github.fpaths.rules.RuleSearch;
import io.github.fpaths.rules.SuccessionRule;
import java.util.List;
import java.util.Optional;

/** The succession rule or the grammar, and its tree. */
final class RulePart {
  /** A rule with more shapes is for a machine to read. */
  private static final int MAX_SHAPES = 16;

  private static final String SEARCHING = "the search for a rule";
  private static final String CHECKING = "the check of the rule";

  private RulePart() {}

  static Part of(CombinatorialClass<?> set, Schedule time) {
    Optional<RuleSearch> search = time.attempt(SEARCHING, budget -> RuleSearch.of(set, budget));
    SuccessionRule rule =
        search.flatMap(found -> found.numberedRule().or(found::rule)).orElse(null);
    if (rule == null) {
      String why =
          search
              .flatMap(RuleSearch::explanation)
              .map(Explanation::meaning)
              .or(() -> time.interruption(SEARCHING))
              .orElseThrow();
      return new Part(Part.Topic.RULE, page -> page.paragraph(why));
    }
    if (search.orElseThrow().ranOutOfTime()) {
      time.ranOut(CHECKING);
    }
    Optional<Figure> tree =
        time.share(1).attempt("the drawing of the tree", budget -> Figures.ofTree(rule));
    return new Part(Part.Topic.RULE, page -> write(rule, tree, page));
  }

  private static void write(SuccessionRule rule, Optional<Figure> tree, Page page) {
    page.paragraph(
        "The members are built move by move, and so form a generating tree. Each node has a shape"
            + " and some labels, which together determine its children. A proof that uses this rule"
            + " has the same names for them; one that takes another rule, or refines this for"
            + " statistics, defines its own.");
    Status status = rule.isChecked() ? Status.PROVED : Status.DERIVED;
    String grounds = rule.isChecked() ? Status.CHECKED : "by the engine alone";
    if (rule.shapes().size() <= MAX_SHAPES) {
      page.statement(status, grounds, rule.statement());
      page.supplement("the meaning of each shape", rule.meanings());
    } else {
      page.statement(
          status,
          grounds,
          "The class has a "
              + (rule.isGrammar() ? "grammar" : "succession rule")
              + " with "
              + rule.shapes().size()
              + " shapes. The command `fpaths rule` prints it in its shortest form."
              + rule.whyUnchecked()
                  .map(reason -> " It is not checked: " + reason + ".")
                  .orElse(""));
    }
    tree.ifPresent(
        figure ->
            page.figure(
                List.of(figure.withoutCaptions()),
                "The first levels of the generating tree. A dot marks a node that is a member."
                    + (rule.isGrammar()
                        ? " An edge is one move, with any calls and exits before it."
                        : "")));
  }
}
