package io.github.fpaths.paths;

import io.github.fpaths.Budget;
import io.github.fpaths.paths.definition.Mirror;
import io.github.fpaths.paths.definition.PathDefinition;
import io.github.fpaths.paths.definition.PathNames;
import io.github.fpaths.paths.definition.PathPattern;
import io.github.fpaths.paths.definition.StepSet;
import io.github.fpaths.values.LatticePath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The classes of paths among which some counts are looked up. */
public final class ShortPatterns {
  /** What they are, as it is told to the reader. */
  public static final String RANGE =
      "Dyck paths that avoid one pattern of up to 4 steps or two of up to 3; Motzkin and Schröder"
          + " paths that avoid one of up to 3 steps or two of up to 2; and all three with a pattern"
          + " of up to 2 steps at height 0, at even heights or at odd ones";

  /** Two of these classes that have the same members up to this size are taken for one. */
  private static final int SIZE = 6;

  private static final List<PathClass> ALL = classes();

  private ShortPatterns() {}

  /** The simplest come first, and mirror images stand once. */
  public static List<PathClass> all() {
    return ALL;
  }

  private static List<PathClass> classes() {
    List<PathDefinition> all = new ArrayList<>();
    for (String kind : PathNames.kinds()) {
      StepSet steps = PathNames.steps(kind);
      int longest = steps.steps().size() == 2 ? 4 : 3;
      all.add(new PathDefinition(steps, List.of()));
      factors(steps, longest).forEach(one -> all.add(new PathDefinition(steps, List.of(one))));
      for (PathPattern one : factors(steps, 2)) {
        for (String height : List.of("@0", "@even", "@odd")) {
          all.add(new PathDefinition(steps, List.of(PathNames.pattern(one + height, steps))));
        }
      }
      List<PathPattern> shorter = factors(steps, longest - 1);
      for (int i = 0; i < shorter.size(); i++) {
        for (PathPattern other : shorter.subList(i + 1, shorter.size())) {
          all.add(new PathDefinition(steps, List.of(shorter.get(i), other)));
        }
      }
    }
    all.sort(Comparator.comparingInt(paths -> paths.spelt(",").length()));
    Set<String> seen = new HashSet<>();
    return all.stream()
        .filter(paths -> seen.add(Mirror.symmetryClass(paths)))
        .map(PathClass::new)
        .toList();
  }

  /** Those with u first, which the literature prefers to their mirror images. */
  private static List<PathPattern> factors(StepSet steps, int longest) {
    List<PathPattern> all = new ArrayList<>();
    for (int length = 1; length <= longest; length++) {
      all.addAll(steps.factors(length));
    }
    Collections.reverse(all);
    return all;
  }

  /** Passes only the first of the classes that are equal, or mirror images, at the small sizes. */
  public static Predicate<PathClass> unseen(Budget budget) {
    Set<List<LatticePath>> seen = new HashSet<>();
    return set -> {
      boolean unseen = seen.add(members(set, budget));
      Mirror.of(set.paths()).ifPresent(image -> seen.add(members(new PathClass(image), budget)));
      return unseen;
    };
  }

  private static List<LatticePath> members(PathClass set, Budget budget) {
    return IntStream.rangeClosed(1, SIZE)
        .boxed()
        .flatMap(size -> set.list(size, Map.of(), budget))
        .toList();
  }
}
