package io.github.fpaths.families.internal.paths;

/** A statistic that is ±p + slope·n + offset, for a parameter p of an F-path of length n. */
public record Form(Parameter parameter, int sign, long slope, long offset) {
  /** The parameter plus a constant. */
  public static Form of(Parameter parameter, int offset) {
    return new Form(parameter, 1, 0, offset);
  }

  /** The length less the parameter, plus a constant. */
  public static Form complement(Parameter parameter, int offset) {
    return new Form(parameter, -1, 1, offset);
  }

  /** This times ±1, plus a multiple of the length and a constant. */
  public Form moved(int factor, long ofLength, long constant) {
    return new Form(
        parameter, factor * sign, factor * slope + ofLength, factor * offset + constant);
  }

  /** The statistic, from the parameters of a path of length n. */
  public long value(int n, int[] parameters) {
    return offset + slope * n + (long) sign * parameters[parameter.ordinal()];
  }

  /**
   * The parameter that gives this value of the statistic. If it overflows, it is far out of range.
   */
  public long solve(int n, long value) {
    return sign * (value - offset - slope * n);
  }
}
