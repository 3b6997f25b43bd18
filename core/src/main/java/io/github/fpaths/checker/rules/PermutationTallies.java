package io.github.fpaths.checker.rules;

import static io.github.fpaths.checker.rules.Tally.one;

import io.github.fpaths.checker.rules.Tally.Turn;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The statistics of permutations that grow from the left, as in {@link Insertion}. */
final class PermutationTallies {
  private static final String ABOVE_LAST = "above the last entry";
  private static final String BELOW_LAST = "below the last entry";
  private static final String BELOW_MAX = "below the largest entry";

  private PermutationTallies() {}

  /** Those that compare an entry only with earlier ones. */
  static @Nullable Tally ofAnySlots(String atom) {
    return switch (atom) {
      case "asc" ->
          new Tally("each entry above the one before", PermutationTallies::rises)
              .withTags(ABOVE_LAST);
      case "des" ->
          new Tally("each entry below the one before", PermutationTallies::falls)
              .withTags(BELOW_LAST);
      case "peaks" ->
          new Tally("each fall that follows a rise", turn -> turns(turn, rises(turn)))
              .withTags(ABOVE_LAST)
              .withPhases("the last step was a rise");
      case "valleys" ->
          new Tally("each rise that follows a fall", turn -> turns(turn, falls(turn)))
              .withTags(BELOW_LAST)
              .withPhases("the last step was a fall");
      case "lrmax" ->
          new Tally("each entry above all before it", turn -> 1 - raiseMaximum(turn))
              .withTags(BELOW_MAX);
      case "lrmin" ->
          new Tally(
                  "each entry below all before it",
                  turn -> 1 - turn.tagging(run -> turn.tags[run] == 1 || run >= above(turn)))
              .withTags("above the least entry");
      default -> null;
    };
  }

  /**
   * Those too that speak of later entries. In the insertion encoding, these are just the values in
   * the slots, none of which is empty.
   */
  static @Nullable Tally ofFilledSlots(String atom) {
    return switch (atom) {
      case "rlmin" ->
          new Tally(
              "each entry that leaves no slot anywhere below it", turn -> one(above(turn) == 0));
      case "rlmax" ->
          new Tally(
              "each entry that leaves no slot anywhere above it",
              turn -> one(above(turn) == turn.tags.length));
      case "block" ->
          new Tally(
                  "each entry that leaves no slot below the largest so far",
                  turn -> {
                    raiseMaximum(turn);
                    return one(Arrays.stream(turn.tags).allMatch(tag -> tag == 0));
                  })
              .withTags(BELOW_MAX);
      case "crit" ->
          new Tally(
              "each entry in the lowest slot, as an earlier entry lies between any two slots",
              turn -> one(turn.step.slot() == 0));
      case "ides" ->
          new Tally(
              "each entry that leaves a slot just below it, where the value before comes later",
              turn -> turn.step.variant() & 1);
      case MirrorImages.INVERSE_ASCENTS ->
          new Tally(
              "each entry that leaves a slot just above it, where the next value comes later",
              turn -> turn.step.variant() >> 1);
      case MirrorImages.ROTATED_CRIT ->
          new Tally(
                  "each entry that leaves no slot between it and the largest so far",
                  turn -> {
                    raiseMaximum(turn);
                    return one(above(turn) == turn.tags.length || turn.tags[above(turn)] == 0);
                  })
              .withTags(BELOW_MAX);
      default -> ofAnySlots(atom);
    };
  }

  static @Nullable Tally occurrences(Mesh pattern) {
    return Windows.of(pattern, (turn, run) -> run < above(turn) ? -1 : 1);
  }

  /** The first run above the letter. */
  private static int above(Turn turn) {
    return turn.step.slot() + (turn.parent.way.mustFill ? turn.step.variant() & 1 : 1);
  }

  private static int rises(Turn turn) {
    return turn.tagging(run -> run >= above(turn));
  }

  private static int falls(Turn turn) {
    return turn.tagging(run -> run < above(turn));
  }

  /** 1 if the step before went in some direction, and this one does not. */
  private static int turns(Turn turn, int inThatDirection) {
    return turn.entering(inThatDirection) * (1 - inThatDirection);
  }

  private static int raiseMaximum(Turn turn) {
    return turn.tagging(run -> turn.tags[run] == 1 || run < above(turn));
  }
}
