package io.github.fpaths.explorer.compare;

import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.explorer.server.Jobs;
import io.github.fpaths.explorer.server.Parameters;
import java.util.List;
import java.util.Map;

/** The two classes of the Compare page. */
record ClassPair(CombinatorialClass<?> first, CombinatorialClass<?> second) {
  static ClassPair of(Parameters given) {
    return new ClassPair(
        Classes.parse(given.className("first")), Classes.parse(given.className("second")));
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
