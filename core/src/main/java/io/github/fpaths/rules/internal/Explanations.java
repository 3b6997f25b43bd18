package io.github.fpaths.rules.internal;

import io.github.fpaths.Explanation;
import io.github.fpaths.engine.constraints.Residual;
import io.github.fpaths.engine.planning.RuleFinder;
import io.github.fpaths.kinds.avoidance.Basis;
import java.util.List;
import java.util.Map;

/** The sentences that several searches say when they have no result. */
public final class Explanations {
  /** What can be done with any class. */
  public static final String COUNT_AND_GUESS =
      "`count` gives its first terms, and `guess` looks in them for an equation or a growth rate.";

  private Explanations() {}

  /** For a search, such as "for a rule for av:123", whose time ran out. */
  public static Explanation interrupted(String search) {
    return new Explanation(
        "The search " + search + " was interrupted, as the time ran out.",
        "That is no evidence either way. Try again with more time.");
  }

  /** That a class has no rule, and whether one was sought. It has no full stop. */
  public static String noRule(Basis<?> basis, String name) {
    if (basis.plans(List.of(), Map.of()).stream().anyMatch(plan -> !plan.steps().isEmpty())) {
      return "No rule was found for " + name + ", though there may be one";
    }
    return "No rule was sought for "
        + name
        + ": "
        + (basis.patterns().stream().anyMatch(one -> Residual.bivincular(one) == null)
            ? "the search for rules does not cover mesh patterns that are not bivincular"
            : RuleFinder.NOT_COVERED);
  }
}
