package io.github.fpaths.paths;

import io.github.fpaths.internal.Text;
import io.github.fpaths.paths.definition.PathDefinition;
import io.github.fpaths.paths.definition.StepSet;
import io.github.fpaths.paths.definition.StepSet.Step;
import java.util.List;
import java.util.Map;

/** A class of paths in words. */
final class PathProse {
  private static final Map<String, String> PLURALS =
      Map.of("dyck", "Dyck paths", "motzkin", "Motzkin paths", "schroder", "Schröder paths");

  private PathProse() {}

  static String caption(PathDefinition paths) {
    String plural = PLURALS.get(paths.steps().name());
    return plural == null
        ? Text.echo(paths.name())
        : plural + (paths.patterns().isEmpty() ? "" : " avoiding " + Text.echo(paths.spelt(", ")));
  }

  static String definition(PathDefinition paths) {
    StepSet steps = paths.steps();
    String plural = PLURALS.get(steps.name());
    String avoiding = paths.patterns().isEmpty() ? "" : " avoiding " + paths.spelt(", ");
    if (plural != null) {
      return plural
          + avoiding
          + "; size is "
          + (steps.name().equals("motzkin") ? "" : "semi")
          + "length";
    }
    return "paths with the steps "
        + Text.listed(steps.steps().stream().map(PathProse::spell).toList())
        + (steps.endsAtZero() ? " that end on the x-axis" : " that end at any height")
        + (steps.hasFloor() ? " and never go below " : " and may go below ")
        + (steps.endsAtZero() ? "it" : "the x-axis")
        + (avoiding.isEmpty() ? "" : "," + avoiding)
        + "; size is "
        + size(steps.steps());
  }

  private static String spell(Step step) {
    return step.letter() + " = (" + step.width() + "," + step.rise() + ")";
  }

  private static String size(List<Step> steps) {
    return steps.stream().allMatch(step -> step.weight() == step.width())
        ? "width"
        : "the number of steps "
            + Text.listed(
                steps.stream()
                    .filter(step -> step.weight() > 0)
                    .map(step -> "" + step.letter())
                    .toList());
  }
}
