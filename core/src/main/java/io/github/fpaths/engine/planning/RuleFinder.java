package io.github.fpaths.engine.planning;

import io.github.fpaths.Budget;
import io.github.fpaths.Progress;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.rules.Calls;
import io.github.fpaths.engine.rules.Derivation;
import io.github.fpaths.engine.rules.Grammar;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Searches for a rule in every way of growing at once, giving each the same work. Growing by the
 * largest entry soon succeeds if it ever does. So it gets a smaller share, beside the allowance of
 * the other ways, and takes nothing from them.
 */
public final class RuleFinder {
  /** When a rule is all that is wanted, searches end after this much work: some tens of seconds. */
  public static final double MAX_WORK = 6e8;

  /** Why there may be no search at all. */
  public static final String NOT_COVERED =
      "the search for rules does not cover mesh patterns that are not bivincular, patterns with"
          + " more than 8 different letters, or in involutions any but classical patterns of up to"
          + " 4";

  /** A unit of work by the largest entry is charged as so many. */
  private static final int SIDE_COST = 4;

  private final List<Derivation> searches = new ArrayList<>();
  private final List<Grammar> found = new ArrayList<>();
  private final Budget budget;

  /** The work of the searches by the largest entry, and of all others. */
  private long sideWork;

  private long work;
  private boolean forCounts;

  public RuleFinder(List<Plan> plans, Budget budget) {
    this(plans, steps -> true, budget);
  }

  /** In those ways of growing alone that are wanted. */
  public RuleFinder(List<Plan> plans, Predicate<Steps> wanted, Budget budget) {
    this(budget, plans.stream().flatMap(plan -> plan.steps().stream()).filter(wanted).toList());
  }

  /** In these ways of growing. */
  public RuleFinder(Budget budget, List<Steps> ways) {
    this.budget = budget;
    for (Steps steps : ways) {
      Calls.of(steps).forEach(calls -> searches.add(new Derivation(steps, calls)));
    }
  }

  /** From now on, any rule with at most one label ends the searches by the largest entry. */
  public void onlyForCounts() {
    forCounts = true;
  }

  public List<Derivation> searches() {
    return searches;
  }

  /** All that {@link #next} has given, in that order. */
  public List<Grammar> found() {
    return List.copyOf(found);
  }

  /** The allowance that it has used. */
  public long work() {
    return Math.max(work, SIDE_COST * sideWork);
  }

  /**
   * Goes on until it has done so much work in all, or has found one more grammar, which it gives.
   */
  public @Nullable Grammar next(double allowance) {
    boolean settled =
        forCounts && found.stream().anyMatch(rule -> !rule.hasCalls() && rule.labels() <= 1);
    while (true) {
      Derivation least = null;
      for (Derivation search : searches) {
        if (search.status() == Derivation.Status.OPEN
            && (isAside(search) ? !settled && SIDE_COST * sideWork < allowance : work < allowance)
            && (least == null || search.work() < least.work())) {
          least = search;
        }
      }
      if (least == null) {
        return null;
      }
      budget.report(new Progress(0, least.shapes(), 0, "shapes"));
      long before = least.work();
      least.advance();
      if (isAside(least)) {
        sideWork += least.work() - before;
      } else {
        work += least.work() - before;
      }
      if (least.status() == Derivation.Status.FOUND) {
        Grammar grammar = least.grammar();
        found.add(grammar);
        return grammar;
      }
    }
  }

  private static boolean isAside(Derivation search) {
    return search.steps().has(Steps.Trait.RISES);
  }
}
