package io.github.fpaths.statistics;

import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Step;
import java.util.List;

/** The statistics of F-paths, which every family has through its bijection. */
public final class FPathStatistics {
  private static final List<Statistic<FPath>> ALL =
      List.of(
          Statistic.of("height", "y - x at the end of the F-path", FPath::height),
          Statistic.of("north", "steps (0,1)", FPath::north),
          Statistic.of("aone", "steps with a = 1", FPath::aone),
          Statistic.of("bone", "steps with b = 1", FPath::bone),
          Statistic.of("step11", "steps (1,1)", q -> q.count(Step.Kind.ONE_ONE)),
          Statistic.of("step1b", "steps (1,b) with b <= 0", q -> q.count(Step.Kind.ONE_B)),
          Statistic.of("stepa1", "steps (a,1) with a >= 2", q -> q.count(Step.Kind.A_ONE)),
          Statistic.of(
              "stepab", "steps (a,b) with a >= 2 and b <= 0", q -> q.count(Step.Kind.A_B)));

  private FPathStatistics() {}

  /** All of them, by name. */
  public static List<Statistic<FPath>> all() {
    return ALL;
  }
}
