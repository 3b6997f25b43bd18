package io.github.fpaths.benchmarks;

import io.github.fpaths.families.Families;
import io.github.fpaths.values.FPath;
import java.util.Locale;
import java.util.Random;

/** A typical F-path, and those on which a recursive or quadratic method fails first. */
public enum Shape {
  RANDOM,
  CLIMB_AND_FALL,
  LEVEL,
  NESTED,
  ALTERNATING,
  ALL_NORTH;

  /** The path of this shape with n ≥ 4 steps. */
  FPath path(int n) {
    String rest = "(1,1)".repeat(n % 4);
    return switch (this) {
      case RANDOM -> Families.FPATH.sample(n, new Random(1));
      case CLIMB_AND_FALL ->
          FPath.parse("(0,1)^" + (n - 1) + "(" + n / 2 + "," + (n / 2 - n + 1) + ")");
      case LEVEL -> FPath.parse("(1,1)^" + n);
      case NESTED -> FPath.parse("(0,1)^" + n / 4 * 2 + "(2,1)(1,0)".repeat(n / 4) + rest);
      case ALTERNATING -> FPath.parse("(0,1)(2,1)(0,1)(1,0)".repeat(n / 4) + rest);
      case ALL_NORTH -> FPath.parse("(0,1)^" + n);
    };
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
