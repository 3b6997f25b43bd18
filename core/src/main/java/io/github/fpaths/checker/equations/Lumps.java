package io.github.fpaths.checker.equations;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.equations.FunctionalEquations.Unknown;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Gains;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The coarsest partition of the unknowns of some rules in which those of one part have the same
 * equation, up to the parts. They then have equally many futures for all labels and weights, by
 * induction on the depth of a derivation.
 */
public final class Lumps {
  private record Place(int rule, Unknown unknown) {}

  private final List<CheckedRule> rules;
  private final BudgetCheck budgetCheck;
  private final List<Place> all = new ArrayList<>();

  /** For each, the first of its part. */
  private Map<Place, Place> firsts = new HashMap<>();

  private int count;

  /** Of a rule with its {@link Gains} as a label. Exits of different sorts are kept apart. */
  public Lumps(CheckedRule rule, IntFunction<Object> sort, BudgetCheck budgetCheck) {
    this(List.of(rule), sort, budgetCheck);
  }

  private Lumps(List<CheckedRule> rules, IntFunction<Object> sort, BudgetCheck budgetCheck) {
    this.rules = rules;
    this.budgetCheck = budgetCheck;
    for (int rule = 0; rule < rules.size(); rule++) {
      for (Unknown unknown : FunctionalEquations.unknowns(rules.get(rule))) {
        all.add(new Place(rule, unknown));
      }
    }
    split(
        place -> {
          CheckedRule rule = rules.get(place.rule);
          int exit = place.unknown.exit();
          return List.of(
              rule.shapes().get(place.unknown.shape()).labels(),
              rule.labelsOfExit(exit),
              sort.apply(exit));
        });
    for (int before = 0; before < count; ) {
      before = count;
      split(
          place ->
              List.of(
                  first(place.rule, place.unknown),
                  RightSide.of(rules.get(place.rule), place.unknown, u -> first(place.rule, u))));
    }
  }

  /** Whether two rules have the same equation for their classes, up to the parts. */
  public static boolean agree(CheckedRule one, CheckedRule other, BudgetCheck budgetCheck) {
    one.requireNoStatistics();
    other.requireNoStatistics();
    Lumps both =
        new Lumps(List.of(Gains.asLabel(one), Gains.asLabel(other)), exit -> 0, budgetCheck);
    return one.lacksEmpty() == other.lacksEmpty() && both.total(0).equals(both.total(1));
  }

  private Map<RightSide.Step<Place>, Integer> total(int number) {
    CheckedRule rule = rules.get(number);
    return RightSide.steps(rule, List.of(rule.root()), Move.WHOLE, u -> first(number, u));
  }

  private void split(Function<Place, Object> key) {
    Map<Object, Place> byKey = new HashMap<>();
    Map<Place, Place> finer = new HashMap<>();
    for (Place place : all) {
      budgetCheck.run();
      finer.put(place, byKey.computeIfAbsent(key.apply(place), fresh -> place));
    }
    firsts = finer;
    count = byKey.size();
  }

  /** The number of parts. */
  public int count() {
    return count;
  }

  /** The first unknown of the same part. */
  public Unknown first(Unknown unknown) {
    return first(0, unknown).unknown;
  }

  private Place first(int rule, Unknown unknown) {
    return requireNonNull(firsts.get(new Place(rule, unknown)));
  }
}
