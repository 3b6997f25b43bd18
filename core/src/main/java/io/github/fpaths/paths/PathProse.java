package io.github.fpaths.paths;

import io.github.fpaths.internal.Text;
import io.github.fpaths.paths.definition.PathDefinition;
import io.github.fpaths.paths.definition.StepSet;
import io.github.fpaths.paths.definition.StepSet.Step;
import java.util.List;
import java.util.Map;

/** A class of paths in words. */
public final class PathProse {
  private static final Map<String, String> PLURALS =
      Map.of("dyck", "Dyck paths", "motzkin", "Motzkin paths", "schroder", "Schröder paths");

  private PathProse() {}

  static String caption(PathDefinition paths) {
    return PLURALS.getOrDefault(paths.steps().name(), "lattice paths");
  }

  /** The members, in a phrase that has each pattern between two of a mark. */
  public static String definition(PathDefinition paths, String mark) {
    StepSet steps = paths.steps();
    String plural = PLURALS.get(steps.name());
    String avoiding =
        paths.patterns().isEmpty()
            ? ""
            : " avoiding " + mark + paths.spelt(mark + ", " + mark) + mark;
    if (plural != null) {
      return plural
          + avoiding
          + "; size is "
          + (steps.name().equals("motzkin") ? "" : "semi")
          + "length";
    }
    return "lattice paths with the steps "
        + Text.listed(steps.steps().stream().map(PathProse::spell).toList())
        + (steps.endsAtZero() ? " that end on the x-axis" : " that end at any height")
        + (steps.hasFloor() ? " and never go below " : " and may go below ")
        + (steps.endsAtZero() ? "it" : "the x-axis")
        + (avoiding.isEmpty() ? "" : "," + avoiding)
        + "; size is "
        + size(steps.steps());
  }

  /** Sentences that explain the words and the patterns, with code between backticks. */
  public static String notation(PathDefinition paths) {
    StringBuilder words =
        new StringBuilder("A path starts at the origin, and is written as a word in its steps");
    if (PLURALS.containsKey(paths.steps().name())) {
      words
          .append(", ")
          .append(Text.listed(paths.steps().steps().stream().map(PathProse::spell).toList()))
          .append(". It ends on the x-axis, and never goes below it");
    }
    words.append('.');
    String all = paths.spelt(",");
    if (!all.isEmpty()) {
      words.append(" It avoids a pattern if those steps never stand in a row.");
    }
    if (paths.patterns().stream().anyMatch(pattern -> pattern.blocks().size() > 1)) {
      words.append(" A dash allows any steps in its place.");
    }
    if (all.contains("^")) {
      words.append(" A pattern with `^` counts only at the start of the path.");
    }
    if (all.contains("$")) {
      words.append(" A pattern with `$` counts only at the end of the path.");
    }
    if (all.contains("@")) {
      words.append(
          " A pattern with `@` counts only where it starts at a height that is named after that"
              + " sign.");
    }
    return words.toString();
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
