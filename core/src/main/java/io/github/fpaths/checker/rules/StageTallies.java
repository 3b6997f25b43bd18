package io.github.fpaths.checker.rules;

import static io.github.fpaths.checker.rules.Tally.one;

import io.github.fpaths.checker.rules.Tally.Turn;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The statistics of sequences that grow a value at a time. */
final class StageTallies {
  static final String NEW = "each entry with a new value";
  static final String REPEATS = "each entry that repeats a value, and so leaves out one more";
  private static final String POSITIVE = "the current value is positive";
  private static final String USED = "the current value has an entry";
  private static final String ONCE = "the current value has one entry";
  private static final String MORE = "the current value has several entries";

  private StageTallies() {}

  /**
   * Of inversion sequences from the largest value down. A move without a letter goes on to the next
   * value, and so raises each entry so far by 1. The last value is 0.
   */
  static @Nullable Tally byValue(String atom) {
    return switch (atom) {
      case "omit" ->
          new Tally(
                  "each step to the next value from one without an entry",
                  turn -> one(uses(turn, 1) == 0 && !places(turn)))
              .withPhases(USED);
      case "single" ->
          new Tally(
                  "each step to the next value from one with just one entry",
                  turn -> one(uses(turn, 2) == 1 && !places(turn)))
              .withPhases(ONCE, MORE);
      case "max" -> raised(turn -> true, "there is an entry");
      case "last" -> raised(StageTallies::fillsRightmost, "the last position is filled");
      // The filled positions on its right have larger entries, and the empty ones will not.
      case "rlmin" ->
          new Tally("each entry in the rightmost slot", turn -> one(fillsRightmost(turn)));
      // The first position that a value can take follows the supply, until it has an entry.
      case "saturated" ->
          new Tally(
                  "each entry in the slot that its value opened",
                  turn -> one(uses(turn, 1) == 0 && places(turn) && turn.step.slot() == 1))
              .withPhases(USED);
      default -> inEitherOrder(atom);
    };
  }

  /**
   * Of inversion sequences from the least value up. The first slot has that many entries before.
   */
  static @Nullable Tally byLargest(String atom) {
    return switch (atom) {
      case "max" -> new Tally("each step to the next value", turn -> one(!places(turn)));
      case "prmx" ->
          new Tally(
                  "each step to the next value, and at the end each slot left of the rightmost"
                      + " largest entry",
                  StageTallies::newLargest)
              .withTags("left of the rightmost largest entry")
              .countingSlots()
              .droppingOnly((tag, lowest, highest) -> tag == 0);
      case "first" ->
          new Tally(
                  "each slot with only zeros on its left but one, when it is taken away or the"
                      + " member ends",
                  StageTallies::leadingZeros)
              .withTags("preceded only by zeros")
              .withPhases(POSITIVE)
              .withFirstTag(1)
              .countingSlots()
              .droppingOnly((tag, lowest, highest) -> tag == 0)
              .endingWith(phase -> -1);
      case "zeros" ->
          new Tally(
                  "each entry before the first step to the next value",
                  turn -> one(turn.entering(turn.phase | one(!places(turn))) == 0 && places(turn)))
              .withPhases(POSITIVE);
      // Once a value has its first position, it keeps it.
      case "saturated" ->
          new Tally(
                  "the first entry of each value in the first slot",
                  turn -> {
                    int first = one(places(turn) && turn.step.slot() == 0);
                    return first & ~turn.entering(places(turn) ? turn.phase | first : 0);
                  })
              .withPhases("the current value has its first position");
      case "omit" ->
          new Tally(REPEATS, turn -> one(uses(turn, 1) == 1 && places(turn))).withPhases(USED);
      case "single" ->
          new Tally(
                  "each positive value with just one entry, when the next begins or the member"
                      + " ends",
                  turn ->
                      one(
                          turn.entering(places(turn) ? Math.max(0, turn.phase - 1) : 2) == 1
                              && !places(turn)))
              .withPhases(ONCE + ", and is positive", "the current value has no entry")
              .endingWith(phase -> one(phase == 1));
      default -> inEitherOrder(atom);
    };
  }

  /** Of Cayley permutations. Every move places a letter, which may be the first of its value. */
  static @Nullable Tally ofCayley(String atom) {
    return switch (atom) {
      case "max", "distinct" -> new Tally(NEW, turn -> turn.step.variant());
      case "cons" ->
          new Tally(
              "each entry with a new value, but the first",
              turn -> turn.isFirst ? 0 : turn.step.variant());
      case "single" ->
          new Tally(
                  "each value with just one entry, when the next begins or the member ends",
                  turn -> turn.step.variant() & turn.entering(turn.step.variant()))
              .withPhases(ONCE)
              .endingWith(phase -> phase);
      default -> null;
    };
  }

  private static @Nullable Tally inEitherOrder(String atom) {
    return switch (atom) {
      case "distinct" ->
          new Tally(NEW, turn -> one(uses(turn, 1) == 0 && places(turn))).withPhases(USED);
      case "cons" ->
          new Tally(
                  "each entry with a new value, if the value before it in the growth has an entry",
                  turn ->
                      one(
                          turn.entering(places(turn) ? 1 : turn.phase == 1 ? 2 : 0) == 2
                              && places(turn)))
              .withPhases(USED, "the value before has an entry, and the current one has none");
      default -> null;
    };
  }

  /** In an inversion sequence, just the moves of the first variant place a letter. */
  private static boolean places(Turn turn) {
    return turn.step.variant() == 0;
  }

  /** The entries of the current value before the move, or {@code most} if there are more. */
  private static int uses(Turn turn, int most) {
    return turn.entering(places(turn) ? Math.min(most, turn.phase + 1) : 0);
  }

  private static boolean fillsRightmost(Turn turn) {
    return places(turn) && turn.step.slot() == turn.tags.length;
  }

  /** The value of the first letter that passes a test. */
  private static Tally raised(Predicate<Turn> test, String passed) {
    return new Tally(
            "each step to the next value, once " + passed,
            turn ->
                turn.entering(turn.phase | one(places(turn) && test.test(turn)))
                    * one(!places(turn)))
        .withPhases(passed);
  }

  /** No later entry comes before a slot that is taken away. */
  private static int leadingZeros(Turn turn) {
    if (!places(turn)) {
      turn.phase = 1;
      return turn.own;
    }
    turn.tagging(run -> turn.tags[run] == 1 && (turn.phase == 0 || run <= turn.step.slot()));
    return 0;
  }

  /** An entry v at the position p has p − v slots on its left. */
  private static int newLargest(Turn turn) {
    turn.tagging(run -> places(turn) && (turn.tags[run] == 1 || run <= turn.step.slot()));
    return one(!places(turn));
  }
}
