package io.github.fpaths.rules.internal.transcripts;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.rules.Definition;
import io.github.fpaths.checker.statistics.Statistics;
import io.github.fpaths.engine.machines.Places;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.statistics.internal.DerivedStatistics;
import io.github.fpaths.statistics.internal.Expression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The ways of growing a class in which the checker can follow statistics. The checker works out the
 * gains. The engine has only to keep apart the slots that a statistic tells apart, so it tracks
 * those that it can, and for some others one that remembers the same places.
 */
final class Ways {
  private final String name;
  private final Function<List<String>, List<Plan>> plans;
  private final BudgetCheck budgetCheck;
  private final Map<List<String>, List<Steps>> tracking = new HashMap<>();

  /** {@code plans} gives the class's for any statistics. */
  Ways(String name, Function<List<String>, List<Plan>> plans, BudgetCheck budgetCheck) {
    this.name = name;
    this.plans = plans;
    this.budgetCheck = budgetCheck;
  }

  /** The checker's names for those that turn the class into what some steps build. */
  static List<String> symmetries(Steps steps) {
    return switch (steps.plan.direction.mirror()) {
      case "" -> List.of();
      case "reverse complement" -> List.of("rotation");
      case "reverse complement of the inverse" -> List.of("inverse", "rotation");
      default -> List.of(steps.plan.direction.mirror());
    };
  }

  /** The steps to search in. */
  List<Steps> following(List<String> statistics) {
    if (statistics.isEmpty()) {
      return tracking(statistics);
    }
    List<Steps> all = new ArrayList<>();
    // With any statistic, no direction is left out for being the mirror image of another.
    for (Steps plain : tracking(List.of(Expression.SIZE))) {
      if (checkerFollows(plain, statistics)) {
        List<String> tracked =
            Expression.atoms(statistics).stream()
                .flatMap(atom -> toTrack(plain, atom).stream())
                .distinct()
                .toList();
        all.add(tracked.isEmpty() ? plain : like(plain, tracked).orElse(plain));
      }
    }
    return all;
  }

  private boolean checkerFollows(Steps steps, List<String> statistics) {
    try {
      Definition definition = Definition.of(name, symmetries(steps));
      return definition
          .statistics(Statistics.of(statistics))
          .areFollowedBy(definition.way(steps.name(), budgetCheck));
    } catch (Refusal e) {
      return false;
    }
  }

  /** Closing moves keep a place apart that only prmx needs. The checker never asks for them. */
  private List<String> toTrack(Steps plain, String atom) {
    boolean tracked =
        like(plain, List.of(atom))
            .filter(steps -> !steps.has(Steps.Trait.CLOSING) || atom.equals("prmx"))
            .isPresent();
    return tracked
        ? List.of(atom)
        : standIns(atom).stream().filter(one -> like(plain, List.of(one)).isPresent()).toList();
  }

  /** In a monotone pattern, only the last entry matters. */
  private static List<String> standIns(String atom) {
    List<Pattern> counted = DerivedStatistics.counted(atom);
    if (counted != null) {
      Pattern pattern = counted.get(0);
      long directions =
          IntStream.range(1, pattern.length())
              .map(i -> Integer.compare(pattern.get(i), pattern.get(i + 1)))
              .distinct()
              .count();
      return directions < 2
          ? List.of("des")
          : List.of(Places.BELOW_LAST_TWO, Places.ABOVE_LAST_TWO);
    }
    return switch (atom) {
      case "ones" -> List.of(Places.ABOVE_FIRST);
      case "last", "rlmin" -> List.of("des");
      case "max", "distinct", "omit", "single" -> List.of(Places.AROUND_LARGEST);
      default -> List.of();
    };
  }

  private Optional<Steps> like(Steps plain, List<String> atoms) {
    return tracking(atoms).stream()
        .filter(
            steps ->
                steps.name().equals(plain.name()) && symmetries(steps).equals(symmetries(plain)))
        .findFirst();
  }

  private List<Steps> tracking(List<String> atoms) {
    return tracking.computeIfAbsent(
        atoms, key -> plans.apply(key).stream().flatMap(plan -> plan.steps().stream()).toList());
  }
}
