package io.github.fpaths.testing;

import static java.util.Map.entry;

import io.github.fpaths.values.FPath;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Step;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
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
    return Map.ofEntries(
        entry("block", count(1, n, j -> IntStream.range(0, j).allMatch(i -> pi[i] <= j))),
        entry("asc", count(1, n - 1, i -> pi[i - 1] < pi[i])),
        entry("crit", count(0, n - 1, i -> isCritical(pi, i))),
        entry("des", count(1, n - 1, i -> pi[i - 1] > pi[i])),
        entry("inv", IntStream.range(0, n).mapToLong(j -> count(0, j, i -> pi[i] > pi[j])).sum()),
        entry("maj", IntStream.range(1, n).filter(i -> pi[i - 1] > pi[i]).asLongStream().sum()),
        entry("exc", count(1, n, i -> pi[i - 1] > i)),
        entry("fix", count(1, n, i -> pi[i - 1] == i)),
        entry("peaks", count(1, n - 2, i -> pi[i - 1] < pi[i] && pi[i] > pi[i + 1])),
        entry("valleys", count(1, n - 2, i -> pi[i - 1] > pi[i] && pi[i] < pi[i + 1])),
        entry("lrmax", count(0, n - 1, i -> count(0, i, j -> pi[j] > pi[i]) == 0)),
        entry("lrmin", count(0, n - 1, i -> count(0, i, j -> pi[j] < pi[i]) == 0)),
        entry("rlmax", count(0, n - 1, i -> count(i, n - 1, j -> pi[j] > pi[i]) == 0)),
        entry("rlmin", count(0, n - 1, i -> count(i, n - 1, j -> pi[j] < pi[i]) == 0)),
        entry("lis", longestIncreasing(pi)),
        entry(
            "cycles",
            count(1, n, i -> IntStream.iterate(i, j -> pi[j - 1]).limit(n).allMatch(j -> j >= i))),
        entry("ides", count(0, n - 1, i -> count(0, i, j -> pi[j] == pi[i] + 1) > 0)),
        entry("depth", IntStream.range(0, n).mapToLong(i -> Math.abs(pi[i] - i - 1)).sum() / 2));
  }

  private static long longestIncreasing(int[] pi) {
    long[] ending = new long[pi.length];
    for (int j = 0; j < pi.length; j++) {
      ending[j] = 1;
      for (int i = 0; i < j; i++) {
        ending[j] = Math.max(ending[j], pi[i] < pi[j] ? ending[i] + 1 : 0);
      }
    }
    return Arrays.stream(ending).max().orElse(0);
  }

  /** The statistics of a nonempty sequence of positive integers, or of a set partition. */
  public static Map<String, Long> ofPositive(int[] word, boolean partition) {
    List<Integer> w = Arrays.stream(word).boxed().toList();
    int n = word.length;
    int max = Collections.max(w);
    Map<String, Long> all =
        new HashMap<>(partition ? Map.of("blocks", w.stream().distinct().count()) : Map.of());
    all.put("max", (long) max);
    all.put("prmx", w.lastIndexOf(max) + 1L);
    all.put("cons", count(1, max, v -> w.contains(v - 1) && w.contains(v)));
    all.put("single", count(1, max, v -> Collections.frequency(w, v) == 1));
    all.put("asc", count(1, n - 1, i -> word[i - 1] < word[i]));
    all.put("des", count(1, n - 1, i -> word[i - 1] > word[i]));
    all.put("plateaus", count(1, n - 1, i -> word[i - 1] == word[i]));
    all.put("ones", (long) Collections.frequency(w, 1));
    all.put("distinct", w.stream().distinct().count());
    all.put("last", (long) word[n - 1]);
    all.put("sum", Arrays.stream(word).asLongStream().sum());
    all.put("rlmin", count(0, n - 1, i -> count(i + 1, n - 1, j -> word[j] <= word[i]) == 0));
    return all;
  }

  /** The statistics of a nonempty inversion sequence; omit ranges over 1..n−1. O(n²). */
  public static Map<String, Long> of(InversionSequence sequence) {
    List<Integer> e = Arrays.stream(sequence.toArray()).boxed().toList();
    int n = e.size();
    int max = Collections.max(e);
    return Map.ofEntries(
        entry("max", (long) max),
        entry("prmx", e.lastIndexOf(max) + 1L),
        entry("omit", count(1, n - 1, v -> !e.contains(v))),
        entry("cons", count(1, n - 1, v -> e.contains(v - 1) && e.contains(v))),
        entry("first", e.stream().takeWhile(v -> v == 0).count()),
        entry("single", count(1, n - 1, v -> Collections.frequency(e, v) == 1)),
        entry("asc", count(1, n - 1, i -> e.get(i - 1) < e.get(i))),
        entry("des", count(1, n - 1, i -> e.get(i - 1) > e.get(i))),
        entry("plateaus", count(1, n - 1, i -> e.get(i - 1).equals(e.get(i)))),
        entry("zeros", (long) Collections.frequency(e, 0)),
        entry("distinct", e.stream().distinct().count()),
        entry("saturated", count(1, n, i -> e.get(i - 1) == i - 1)),
        entry("last", (long) e.get(n - 1)),
        entry("sum", e.stream().mapToLong(v -> v).sum()),
        entry("rlmin", count(0, n - 1, i -> count(i + 1, n - 1, j -> e.get(j) <= e.get(i)) == 0)));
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
