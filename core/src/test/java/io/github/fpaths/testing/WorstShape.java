package io.github.fpaths.testing;

import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Step;

/** The F-paths on which a recursive or quadratic method fails first. */
public enum WorstShape {
  CLIMB_AND_FALL,
  ALL_ONE_ONE,
  DEEPEST_NESTING,
  ALTERNATING,
  ALL_NORTH;

  /** The path of this shape with n ≥ 2 steps. */
  public FPath path(int n) {
    int[] a = new int[n];
    int[] b = new int[n];
    for (int i = 0; i < n; i++) {
      Step step = step(i, n);
      a[i] = step.a();
      b[i] = step.b();
    }
    return FPath.of(a, b);
  }

  private Step step(int i, int n) {
    return switch (this) {
      case CLIMB_AND_FALL -> i < n - 1 ? Step.NORTH : new Step(n / 2, n / 2 - (n - 1));
      case ALL_ONE_ONE -> new Step(1, 1);
      case DEEPEST_NESTING -> i < (n + 1) / 2 ? Step.NORTH : fallByOne(i);
      case ALTERNATING -> i % 2 == 0 ? Step.NORTH : fallByOne(i / 2);
      case ALL_NORTH -> Step.NORTH;
    };
  }

  private static Step fallByOne(int turn) {
    return turn % 2 == 0 ? new Step(2, 1) : new Step(1, 0);
  }
}
