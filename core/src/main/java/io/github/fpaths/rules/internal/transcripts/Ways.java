package io.github.fpaths.rules.internal.transcripts;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.rules.Definition;
import io.github.fpaths.checker.statistics.Statistics;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.machines.SequenceTrackers;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.statistics.internal.Expression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The ways of growing a class in which the checker can follow statistics. The checker works out the
 * gains. The engine has only to keep apart the slots that a statistic tells apart, so it tracks
 * those that it can, and for some others one that remembers the same places.
 */
final class Ways {
  private static final Map<String, String> STAND_INS =
      Map.of(
          "last", "des",
          "rlmin", "des",
          "max", SequenceTrackers.RECORDS,
          "distinct", SequenceTrackers.RECORDS,
          "omit", SequenceTrackers.RECORDS,
          "single", SequenceTrackers.RECORDS);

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
      return definition.follows(
          definition.way(steps.name(), budgetCheck), Statistics.of(statistics));
    } catch (Refusal e) {
      return false;
    }
  }

  /** Closing moves keep a place apart that only prmx needs. The checker never asks for them. */
  private Optional<String> toTrack(Steps plain, String atom) {
    return Stream.concat(Stream.of(atom), Stream.ofNullable(STAND_INS.get(atom)))
        .filter(
            one ->
                like(plain, List.of(one))
                    .filter(steps -> !steps.has(Steps.Trait.CLOSING) || one.equals("prmx"))
                    .isPresent())
        .findFirst();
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
