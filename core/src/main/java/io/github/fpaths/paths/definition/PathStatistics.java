package io.github.fpaths.paths.definition;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.internal.Text;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.statistics.internal.DerivedStatistics;
import io.github.fpaths.values.LatticePath;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The statistics of paths with some steps, from their definitions. */
public final class PathStatistics {
  private final StepSet steps;
  private final List<Statistic<LatticePath>> named;

  public PathStatistics(StepSet steps) {
    this.steps = steps;
    named =
        List.of(
            ofHeights("peaks", "rising steps that a falling one follows", h -> turns(h, 1)),
            ofHeights("valleys", "falling steps that a rising one follows", h -> turns(h, -1)),
            ofHeights(
                "returns", "rising or falling steps that end at height 0", PathStatistics::returns),
            ofHeights("maxheight", "the greatest height", h -> Arrays.stream(h).max().orElse(0)),
            ofHeights("final", "the height at the end", h -> h[h.length - 1]),
            Statistic.of(
                "area", "the sum of each step's width times the height at its end", this::area));
  }

  /** Those with a name of their own. */
  public List<Statistic<LatticePath>> named() {
    return named;
  }

  /** One of those, or the occurrences of a pattern. */
  public Statistic<LatticePath> atom(String name) {
    PathPattern pattern = counted(name, steps);
    if (pattern == null) {
      return DerivedStatistics.named(
          name, named, "occ(" + steps.spelling().substring(0, 1).repeat(2) + ")");
    }
    return Statistic.of(
        name,
        "occurrences of " + pattern,
        path -> pattern.count(path.word(), steps.heights(path.word())));
  }

  /** The pattern whose occurrences an atom counts; null if it is a statistic's own name. */
  public static @Nullable PathPattern counted(String atom, StepSet steps) {
    if (!atom.startsWith("occ(")) {
      return null;
    }
    PathPattern pattern;
    try {
      pattern = PathNames.pattern(atom.substring("occ(".length(), atom.length() - 1), steps);
    } catch (InvalidInputException e) {
      throw new InvalidInputException("in " + Text.quote(atom) + ": " + e.reason());
    }
    if (pattern.blocks().size() > 1) {
      throw new InvalidInputException(
          Text.quote(atom) + " has a dash, but in a path occ counts only steps in a row");
    }
    return pattern;
  }

  private Statistic<LatticePath> ofHeights(
      String name, String description, ToLongFunction<int[]> function) {
    return Statistic.of(
        name, description, path -> function.applyAsLong(steps.heights(path.word())));
  }

  private static long turns(int[] h, int sign) {
    return IntStream.range(1, h.length - 1)
        .filter(i -> sign * (h[i] - h[i - 1]) > 0 && sign * (h[i] - h[i + 1]) > 0)
        .count();
  }

  private static long returns(int[] h) {
    return IntStream.range(1, h.length).filter(i -> h[i] == 0 && h[i - 1] != 0).count();
  }

  private long area(LatticePath path) {
    String word = path.word();
    int[] h = steps.heights(word);
    return IntStream.range(0, word.length())
        .mapToLong(i -> (long) steps.step(word.charAt(i)).width() * h[i + 1])
        .sum();
  }
}
