package io.github.fpaths.paths.definition;

import io.github.fpaths.Witness;
import io.github.fpaths.values.LatticePath;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The paths with some steps that avoid some patterns. */
public record PathDefinition(StepSet steps, List<PathPattern> patterns) {
  /** Drops a pattern that is given twice. */
  public PathDefinition {
    patterns = patterns.stream().distinct().toList();
  }

  /** The name, which reads back. */
  public String name() {
    String list = spelt(",");
    // A condition that always holds tells the pattern of the steps a, l, l from the word.
    return steps.name() + ":" + (list.isEmpty() ? "all" : list.equals("all") ? "all@.." : list);
  }

  /** The patterns. */
  public String spelt(String separator) {
    return patterns.stream().map(PathPattern::toString).collect(Collectors.joining(separator));
  }

  /** Why a path is not a member, in time linear in its length; or nothing. */
  public Optional<Witness> fault(LatticePath path) {
    String word = path.word();
    for (int i = 0; i < word.length(); i++) {
      if (steps.letters().indexOf(word.charAt(i)) < 0) {
        return broken("step " + (i + 1) + " is none of the letters " + steps.letters(), i + 1);
      }
    }
    if (steps.sizeOf(word) != path.size()) {
      return broken("its size is " + path.size() + ", but these steps make " + steps.sizeOf(word));
    }
    int[] heights = steps.heights(word);
    int last = word.length();
    for (int i = 1; i <= last && steps.hasFloor(); i++) {
      if (heights[i] < 0) {
        return broken("step " + i + " goes below the x-axis", i);
      }
    }
    if (steps.endsAtZero() && heights[last] != 0) {
      return broken(
          "the last step, " + last + ", ends at height " + heights[last] + " and not on the x-axis",
          last);
    }
    return occurrence(word, heights);
  }

  private static Optional<Witness> broken(String rule, int... positions) {
    return Optional.of(Witness.ofRule(rule, positions));
  }

  private Optional<Witness> occurrence(String word, int[] heights) {
    for (PathPattern pattern : patterns) {
      int[] positions = pattern.find(word, heights);
      if (positions != null) {
        return Optional.of(Witness.ofSteps(pattern.toString(), positions));
      }
    }
    return Optional.empty();
  }
}
