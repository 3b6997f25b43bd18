package io.github.fpaths.verify;

import io.github.fpaths.families.Families;
import io.github.fpaths.values.FPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** The large random F-paths, whose images stand for the other families. */
final class Samples {

  private static final int UNIFORM = 5;

  private Samples() {}

  /** Uniform paths, and one of each rare shape, at each length in turn. */
  static List<FPath> draw(List<Integer> lengths, RandomGenerator random) {
    List<FPath> paths = new ArrayList<>();
    for (int n : lengths) {
      Families.FPATH.samples(n, Map.of(), random).limit(UNIFORM).forEachOrdered(paths::add);
      for (Map<String, Long> shape : shapes(n)) {
        paths.add(Families.FPATH.samples(n, shape, random).findFirst().orElseThrow());
      }
    }
    return paths;
  }

  /** What a uniform path almost never has: many summands, long steps, deep nesting. */
  private static List<Map<String, Long>> shapes(long n) {
    long most = n - n / 10;
    return List.of(
        Map.of("height", n / 2),
        Map.of("height", most),
        Map.of("height", n),
        Map.of("north", 0L),
        Map.of("north", n / 10),
        Map.of("north", most),
        Map.of("north", most, "height", 0L),
        Map.of("north", n - 1, "height", 0L),
        Map.of("aone", 0L),
        Map.of("aone", most));
  }
}
