package io.github.fpaths.paths;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.paths.definition.StepSet;
import io.github.fpaths.paths.definition.StepSet.Step;
import io.github.fpaths.scenes.Element;
import io.github.fpaths.scenes.Layout;
import io.github.fpaths.scenes.StripLayout;
import io.github.fpaths.scenes.StripLayout.Stride;
import io.github.fpaths.values.LatticePath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How paths with any steps are drawn. */
final class PathLayouts {
  private PathLayouts() {}

  /**
   * Of two letters for one step, one is red: r, or else the later one. Three or more are told apart
   * by labels.
   */
  static Layout<LatticePath> of(StepSet steps) {
    Map<Character, Stride> strides = new HashMap<>();
    for (Step step : steps.steps()) {
      List<Step> colours = steps.colours(step.width(), step.rise());
      boolean red =
          colours.size() == 2 && step.equals(colours.get(colours.get(0).letter() == 'r' ? 0 : 1));
      strides.put(step.letter(), new Stride(step.width(), step.rise(), red, colours.size() > 2));
    }
    return new StripLayout<>(
        steps.spelling(),
        letter -> requireNonNull(strides.get(letter)),
        LatticePath::word,
        word -> word.chars().map(letter -> Element.NO_STEP).toArray());
  }
}
