package io.github.fpaths.report;

import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Family;
import io.github.fpaths.formulas.internal.Trees;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.internal.output.typeset.Parser;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The paper's equation for one statistic of a family. Its series G marks four kinds of step, and
 * the F-paths of height m give G^(m+1), with one north step and one x too many.
 */
record PaperEquation(String total, String series) {
  /**
   * What a statistic puts for the paper's variables.
   *
   * @param north u
   * @param level r, as a factor
   * @param wide s + t, as a factor
   * @param height the variable of the height, as a factor
   */
  private record Marks(String north, String level, String wide, String height) {}

  private static final Map<String, Marks> MARKS =
      Map.of(
          "height", new Marks("1", "", "2*", "t*"),
          "north", new Marks("t", "", "2*", ""),
          "aone", new Marks("1", "t*", "(1 + t)*", ""));

  /** Of the statistics that a family's report shows, and of no other. */
  static Optional<PaperEquation> of(CombinatorialClass<?> set, String statistic) {
    Marks marks = MARKS.get(statistic);
    if (marks == null || !(set instanceof Family<?> family)) {
      return Optional.empty();
    }
    String excess = (marks.north.equals("t") ? "t*" : "") + (family.sizeOffset() == 0 ? "x*" : "");
    String below = "(1 - " + marks.height + "G)";
    return Optional.of(
        new PaperEquation(
            "G/" + (excess.isEmpty() ? below : "(" + excess + below + ")"),
            "G = x*(%s + %sG + %sG^2/(1 - G) + G^3/(1 - G)^2)"
                .formatted(marks.north, marks.level, marks.wide)));
  }

  /** The words come before the first formula. */
  void write(String words, Page page) {
    page.statement(
        Status.PROVED,
        "by Huh, Kim, Seo and Shin",
        List.of(
            Clause.leading(
                words,
                Trees.formula(
                    Nodes.equation(Nodes.call("A", Nodes.X, Nodes.name("t")), Parser.parse(total))),
                ","),
            Clause.leading(
                "where $G$ is the power series without a constant term for which",
                Trees.formula(Parser.parse(series)),
                ".")));
  }
}
