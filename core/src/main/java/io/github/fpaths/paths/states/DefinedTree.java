package io.github.fpaths.paths.states;

import io.github.fpaths.paths.definition.PathDefinition;
import io.github.fpaths.paths.definition.PathPattern;

/** Lists with no automaton, by a search for the patterns in each prefix, and so confirms states. */
final class DefinedTree extends PathTree {
  private final PathDefinition paths;
  private final int[] heights;

  DefinedTree(PathDefinition paths, int size) {
    super(paths.steps(), size);
    this.paths = paths;
    heights = new int[left.length];
  }

  @Override
  boolean ends(int level) {
    return (heights[level] == 0 || !paths.steps().endsAtZero()) && avoids(level, true);
  }

  @Override
  boolean extend(int level, int step) {
    heights[level + 1] = heights[level] + paths.steps().steps().get(step).rise();
    return paths.steps().allows(heights[level + 1], left[level + 1]) && avoids(level + 1, false);
  }

  /** Whether the word on a level has none of the patterns that are tied to the end, or are not. */
  private boolean avoids(int level, boolean atEnd) {
    String word = word(level);
    for (PathPattern pattern : paths.patterns()) {
      if (pattern.atEnd() == atEnd && pattern.find(word, heights) != null) {
        return false;
      }
    }
    return true;
  }
}
