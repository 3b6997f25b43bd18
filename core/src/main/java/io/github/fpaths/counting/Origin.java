package io.github.fpaths.counting;

import io.github.fpaths.classes.internal.ways.LongCounts;
import io.github.fpaths.classes.internal.ways.OwnWays;
import io.github.fpaths.engine.machines.PermutationMachine;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.planning.Source;
import io.github.fpaths.families.internal.FamilyMethod;
import io.github.fpaths.patterns.Pattern;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a count came from, as far as that decides whether another one can confirm it.
 *
 * @param name a phrase that can follow "by"
 * @param plan that of its states or its rule
 * @param growth the name of the way of growing that its rule describes; else nothing
 * @param solved whether it is the recurrence that was proved from that rule
 */
record Origin(String name, @Nullable Plan plan, String growth, boolean solved) {
  /** How much two counts have in common. */
  enum Likeness {
    SAME,
    /** Also that of a recurrence to the rule from which it was proved. */
    MIRROR_IMAGE,
    DIFFERENT
  }

  static final Origin LISTING = named(OwnWays.LISTING);
  static final Origin RANKS = named("making the object of each rank");
  static final Origin PATHS = named("listing the objects from their F-paths");
  private static final Origin CHECKPOINT = named("the states in the checkpoint");

  static Origin named(String name) {
    return new Origin(name, null, "", false);
  }

  static Origin of(FamilyMethod method) {
    return switch (method) {
      case FORMULA -> named("the paper's formulas");
      case RECURRENCE -> named("the recurrence for F-paths");
      case SERIES -> named("the paper's series");
      case HEIGHTS -> named("the table of F-paths by height");
      case LISTING -> PATHS;
    };
  }

  static Origin of(Source source) {
    if (source instanceof Source.States states) {
      return of(states.plan());
    }
    if (source instanceof Source.Rule rule) {
      return of(rule.grammar().steps());
    }
    if (source instanceof Source.Recurrence recurrence) {
      Steps steps = recurrence.grammar().steps();
      return new Origin(LongCounts.RECURRENCE, steps.plan, steps.name(), true);
    }
    return switch ((Source.Other) source) {
      case CHECKPOINT -> CHECKPOINT;
      case LISTING -> LISTING;
    };
  }

  static Origin of(Plan plan) {
    String slots = isFine(plan) ? ", with a slot for each unused value" : "";
    return new Origin("states " + side(plan) + slots, plan, "", false);
  }

  static Origin of(Steps steps) {
    String mirror = steps.plan.direction.mirror();
    return new Origin(
        "a rule that grows "
            + (mirror.isEmpty() ? "objects " : "the " + mirror + " ")
            + steps.name(),
        steps.plan,
        steps.name(),
        false);
  }

  private static String side(Plan plan) {
    return switch (plan.direction.name()) {
      case "PERMUTATION", "SEQUENCE" -> "from the left";
      case "ROTATED", "REVERSED" -> "from the right";
      case "INVERTED", "FROM_THE_LEAST" -> "from the least value up";
      case "INVERTED_AND_ROTATED", "BY_VALUE" -> "from the largest value down";
      case "BY_CYCLES" -> "from the first cycle";
      case "SORTED" -> "with sorted slots";
      default -> plan.direction.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    };
  }

  /** Whether a plan builds permutations, and so has a form with a slot for each unused value. */
  static boolean hasFineForm(Plan plan) {
    return plan.machine(1) instanceof PermutationMachine;
  }

  private static boolean isFine(Plan plan) {
    return plan.isForOneSize() && hasFineForm(plan);
  }

  /** The name of a second count, which says what that has to do with this one. */
  String nameOf(Origin second) {
    if (likeness(second) != Likeness.DIFFERENT) {
      return solved
          ? "the rule from which that was proved, or its mirror image"
          : growth.isEmpty()
              ? "the mirror images of those states"
              : "the mirror image of that rule";
    }
    Plan theirs = second.plan;
    boolean otherClass =
        plan != null
            && theirs != null
            && !Set.copyOf(plan.recipe.basis()).equals(Set.copyOf(theirs.recipe.basis()));
    return second.name + (otherClass ? ", for a mirror image of the class" : "");
  }

  boolean isListing() {
    return equals(LISTING) || equals(PATHS);
  }

  /** The likeness of another count to this one. In doubt, it is the closer one. */
  Likeness likeness(Origin other) {
    Plan theirs = other.plan;
    if (equals(CHECKPOINT) && theirs != null) {
      return other.growth.isEmpty() && !theirs.recipe.lexicographic()
          ? Likeness.SAME
          : Likeness.DIFFERENT;
    }
    if (plan == null || theirs == null) {
      return equals(other) ? Likeness.SAME : Likeness.DIFFERENT;
    }
    if (!growth.equals(other.growth) || isFine(plan) != isFine(theirs)) {
      return Likeness.DIFFERENT;
    }
    if (plan.direction.getClass().equals(theirs.direction.getClass())
        && Set.copyOf(plan.images()).equals(Set.copyOf(theirs.images()))) {
      return solved == other.solved ? Likeness.SAME : Likeness.MIRROR_IMAGE;
    }
    return states(plan).equals(states(theirs)) ? Likeness.MIRROR_IMAGE : Likeness.DIFFERENT;
  }

  private static Object states(Plan plan) {
    return plan.direction.statesOf(plan.recipe.basis().stream().map(Pattern::parse).toList());
  }
}
