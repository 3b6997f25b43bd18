package io.github.fpaths.values;

import io.github.fpaths.InvalidInputException;

/** A step of an F-path: (0,1), or (a,b) with a ≥ 1 and b ≤ 1. */
public record Step(int a, int b) {
  /** The step (0,1). */
  public static final Step NORTH = new Step(0, 1);

  /** The five kinds of step, by which the paper tells its cases apart. */
  public enum Kind {
    /** (0,1). */
    NORTH,
    /** (1,1). */
    ONE_ONE,
    /** (1,b) with b ≤ 0. */
    ONE_B,
    /** (a,1) with a ≥ 2. */
    A_ONE,
    /** (a,b) with a ≥ 2 and b ≤ 0. */
    A_B;

    /** The kind of the step (a,b), which must be in F. */
    public static Kind of(int a, int b) {
      if (a == 0) {
        return NORTH;
      }
      if (a == 1) {
        return b == 1 ? ONE_ONE : ONE_B;
      }
      return b == 1 ? A_ONE : A_B;
    }
  }

  /** Refuses a pair that is not in F. */
  public Step {
    if (!isStep(a, b)) {
      throw new InvalidInputException("(" + a + "," + b + ") " + NOT_A_STEP);
    }
  }

  static final String NOT_A_STEP = "is not in F: a step is (0,1), or (a,b) with a >= 1 and b <= 1";

  static boolean isStep(int a, int b) {
    return a == 0 ? b == 1 : a > 0 && b <= 1;
  }

  /** Which of the five kinds this is. */
  public Kind kind() {
    return Kind.of(a, b);
  }

  @Override
  public String toString() {
    return "(" + a + "," + b + ")";
  }
}
