package io.github.fpaths.paths.definition;

import io.github.fpaths.paths.definition.PathPattern.Heights;
import io.github.fpaths.paths.definition.StepSet.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reading a path from right to left: the mirror image of uudh is hudd. */
public final class Mirror {
  private Mirror() {}

  /** A name that a class shares with its mirror image, however their patterns are ordered. */
  public static String symmetryClass(PathDefinition paths) {
    return Stream.concat(Stream.of(paths), of(paths).stream())
        .map(
            one ->
                new PathDefinition(
                        one.steps(),
                        one.patterns().stream()
                            .sorted(Comparator.comparing(PathPattern::toString))
                            .toList())
                    .name())
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  /**
   * The class of the mirror images, if it has the same steps and sizes. There is none for a pattern
   * with both a dash and a height, as that height would be the one at its other end.
   */
  public static Optional<PathDefinition> of(PathDefinition paths) {
    StepSet steps = paths.steps();
    if (!isSymmetric(steps)
        || paths.patterns().stream()
            .anyMatch(one -> one.blocks().size() > 1 && !one.heights().equals(Heights.ALL))) {
      return Optional.empty();
    }
    return Optional.of(
        new PathDefinition(
            steps,
            paths.patterns().stream()
                .map(one -> of(one, steps))
                .filter(one -> !steps.hasFloor() || one.heights().high() >= 0)
                .toList()));
  }

  /** The sizes agree if each step's changes by one multiple of its rise, as those add up to 0. */
  private static boolean isSymmetric(StepSet steps) {
    List<Step> all = steps.steps();
    if (!steps.endsAtZero()
        || all.stream()
            .anyMatch(
                step ->
                    steps.colours(step.width(), step.rise()).size()
                        != steps.colours(step.width(), -step.rise()).size())) {
      return false;
    }
    return all.stream()
            .filter(step -> step.rise() != 0)
            .mapToDouble(
                step -> (of(step, steps).weight() - step.weight()) / (double) step.rise() + 0.0)
            .distinct()
            .count()
        <= 1;
  }

  /** Colours correspond in the order of their letters. */
  private static Step of(Step step, StepSet steps) {
    return steps
        .colours(step.width(), -step.rise())
        .get(steps.colours(step.width(), step.rise()).indexOf(step));
  }

  private static PathPattern of(PathPattern pattern, StepSet steps) {
    List<String> blocks = new ArrayList<>();
    for (String block : pattern.blocks()) {
      StringBuilder image = new StringBuilder();
      block.chars().forEach(letter -> image.append(of(steps.step((char) letter), steps).letter()));
      blocks.add(0, image.reverse().toString());
    }
    String first = pattern.blocks().get(0);
    return new PathPattern(
        List.copyOf(blocks),
        /* atStart= */ pattern.atEnd(),
        /* atEnd= */ pattern.atStart(),
        pattern.heights().raised(steps.heights(first)[first.length()]));
  }
}
