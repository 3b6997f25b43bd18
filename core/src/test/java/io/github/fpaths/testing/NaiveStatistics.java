package io.github.fpaths.testing;

import io.github.fpaths.values.FPath;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Step;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The statistics of F-paths, permutations and inversion sequences, as they are defined. */
public final class NaiveStatistics {
  private NaiveStatistics() {}

  /** The statistics that every family has. */
  public static Map<String, Long> of(FPath path) {
    List<Step> steps = path.steps();
    return Map.of(
        "height", steps.stream().mapToLong(s -> s.b() - s.a()).sum(),
        "north", count(steps, s -> s.a() == 0 && s.b() == 1),
        "aone", count(steps, s -> s.a() == 1),
        "bone", count(steps, s -> s.b() == 1),
        "step11", count(steps, s -> s.a() == 1 && s.b() == 1),
        "step1b", count(steps, s -> s.a() == 1 && s.b() <= 0),
        "stepa1", count(steps, s -> s.a() >= 2 && s.b() == 1),
        "stepab", count(steps, s -> s.a() >= 2 && s.b() <= 0));
  }

  /** The statistics of a permutation. O(n³). */
  public static Map<String, Long> of(Permutation permutation) {
    int[] pi = permutation.toArray();
    int n = pi.length;
    return Map.of(
        "block", count(1, n, j -> IntStream.range(0, j).allMatch(i -> pi[i] <= j)),
        "asc", count(1, n - 1, i -> pi[i - 1] < pi[i]),
        "crit", count(0, n - 1, i -> isCritical(pi, i)));
  }

  /** The statistics of a nonempty inversion sequence; omit ranges over 1..n−1. O(n²). */
  public static Map<String, Long> of(InversionSequence sequence) {
    List<Integer> e = Arrays.stream(sequence.toArray()).boxed().toList();
    int n = e.size();
    int max = Collections.max(e);
    return Map.of(
        "max", (long) max,
        "prmx", e.lastIndexOf(max) + 1L,
        "omit", count(1, n - 1, v -> !e.contains(v)),
        "cons", count(1, n - 1, v -> e.contains(v - 1) && e.contains(v)),
        "first", e.stream().takeWhile(v -> v == 0).count(),
        "single", count(1, n - 1, v -> Collections.frequency(e, v) == 1));
  }

  private static boolean isCritical(int[] pi, int i) {
    for (int j = 0; j < i; j++) {
      for (int k = i + 1; k < pi.length; k++) {
        if (pi[j] < pi[i] && pi[k] < pi[i] && pi[j] > pi[k]) {
          return false;
        }
      }
    }
    return true;
  }

  private static long count(List<Step> steps, Predicate<Step> condition) {
    long count = 0;
    for (Step step : steps) {
      count += condition.test(step) ? 1 : 0;
    }
    return count;
  }

  private static long count(int first, int last, IntPredicate condition) {
    return IntStream.rangeClosed(first, last).filter(condition).count();
  }
}
