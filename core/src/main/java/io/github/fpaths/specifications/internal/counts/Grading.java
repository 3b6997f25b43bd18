package io.github.fpaths.specifications.internal.counts;

import java.util.Arrays;
import java.util.Map;

/**
 * Statistics that add up over a derivation. Its <b>degrees</b> are the sums of the weights of the
 * nodes that it passes, one for each statistic.
 */
public final class Grading {
  /** By size alone. */
  public static final Grading NONE = new Grading(Map.of(), new long[0]);

  private final Map<Integer, long[]> weights;
  private final long[] bounds;
  final long[] zero;
  final Coefficient one;

  /**
   * Takes the weights of those nodes that have any.
   *
   * @param bounds the largest degrees of interest. One that a weight can lower has no bound, but
   *     the largest long
   */
  public Grading(Map<Integer, long[]> weights, long[] bounds) {
    this.weights = weights;
    this.bounds = bounds;
    zero = new long[bounds.length];
    one = Coefficient.of(zero, 1);
  }

  /** How far towards a last size a table grows as it does at this one: a bound will slow it. */
  int steadyTo(int size, int last) {
    return (int)
        Arrays.stream(bounds)
            .filter(bound -> bound > size / 4)
            .map(bound -> Math.max(bound, size))
            .reduce(last, Math::min);
  }

  long[] weight(int node) {
    return weights.isEmpty() ? zero : weights.getOrDefault(node, zero);
  }

  /** Writes a sum of degrees into an array, and says whether it is of interest. */
  boolean add(long[] some, long[] more, long[] sum) {
    boolean within = true;
    for (int i = 0; i < sum.length; i++) {
      sum[i] = Math.addExact(some[i], more[i]);
      within &= sum[i] <= bounds[i];
    }
    return within;
  }

  long[] plus(long[] some, long[] more) {
    long[] sum = bounds.length == 0 ? zero : new long[bounds.length];
    add(some, more, sum);
    return sum;
  }

  long[] minus(long[] some, long[] fewer) {
    long[] rest = bounds.length == 0 ? zero : some.clone();
    for (int i = 0; i < rest.length; i++) {
      rest[i] -= fewer[i];
    }
    return rest;
  }
}
