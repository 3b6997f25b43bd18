package io.github.fpaths.explorer.compare;

import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.explorer.server.Jobs;
import io.github.fpaths.explorer.server.Parameters;
import io.github.fpaths.families.internal.PatternFamily;
import java.util.List;
import java.util.Map;

/** The two classes of the Compare page. */
record ClassPair(CombinatorialClass<?> first, CombinatorialClass<?> second) {
  /** Who proved the seven families equinumerous. */
  static final String PAPER = "Huh, Kim, Seo and Shin";

  static ClassPair of(Parameters given) {
    return new ClassPair(
        Classes.parse(given.className("first")), Classes.parse(given.className("second")));
  }

  /** Paths and trees are not; every class of sequences is. */
  static boolean hasPatterns(CombinatorialClass<?> set) {
    return PatternFamily.basisOf(set).isPresent();
  }

  boolean hasPatterns() {
    return hasPatterns(first) && hasPatterns(second);
  }

  /** Refuses a pair that is not a statistic of the first class and one of the second. */
  void require(List<Map.Entry<String, String>> statistics) {
    for (Map.Entry<String, String> one : statistics) {
      first.statistic(one.getKey());
      second.statistic(one.getValue());
    }
  }

  /** A line for a shell. */
  String command(String name, String rest) {
    return Jobs.command(name, first, "'" + second.name() + "' " + rest);
  }
}
