package io.github.fpaths.checker.rules;

import static io.github.fpaths.checker.rules.Tally.one;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.rules.Tally.Turn;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of sequences that grow from the left. The slots are the values from the least on,
 * but for those that were dropped.
 */
final class SequenceTallies {
  private static final String BELOW_LAST = "below the last entry";
  private static final String USED = "used";

  private SequenceTallies() {}

  /** Of those that begin with 0, and whose entry i is below i. */
  static @Nullable Tally fromZero(String atom) {
    return switch (atom) {
      case "zeros" -> new Tally("each entry 0", turn -> turn.own).withTags("0").withFirstTag(1);
      case "first" ->
          new Tally(
                  "each entry 0 before the first positive one",
                  turn -> turn.tagging(run -> turn.own == 1 && turn.tags[run] == 1))
              .withTags("the only value so far")
              .withFirstTag(1);
      case "omit" -> new Tally(StageTallies.REPEATS, SequenceTallies::use).withTags(USED);
      default -> from(0, atom);
    };
  }

  static @Nullable Tally ofInversionSequences(String atom) {
    return atom.equals("saturated")
        ? new Tally(
                "each entry in the slot that opened last, just before it",
                SequenceTallies::saturated)
            .withTags("open to the last entry")
        : fromZero(atom);
  }

  static @Nullable Tally fromOne(String atom) {
    return atom.equals("ones")
        ? new Tally("each entry 1", turn -> turn.own).withTags("1").withFirstTag(1)
        : from(1, atom);
  }

  /** No value is left out. */
  static @Nullable Tally ofPartitions(String atom) {
    return switch (atom) {
      case "blocks", "max" -> fromOne("distinct");
      case "cons" ->
          new Tally(
                  "each entry with a new value, but the first",
                  turn -> 1 - use(turn) - one(turn.isFirst))
              .withTags(USED);
      default -> fromOne(atom);
    };
  }

  private static @Nullable Tally from(int least, String atom) {
    return switch (atom) {
      case "asc" ->
          new Tally("each entry above the one before", turn -> turn.tagging(run -> run > at(turn)))
              .withTags("above the last entry");
      case "des" ->
          new Tally("each entry below the one before", turn -> turn.tagging(run -> run < at(turn)))
              .withTags(BELOW_LAST);
      case "plateaus" ->
          new Tally(
                  "each entry equal to the one before",
                  turn -> turn.tagging(run -> run == at(turn)))
              .withTags("the last entry");
      case "distinct" -> new Tally(StageTallies.NEW, turn -> 1 - use(turn)).withTags(USED);
      case "single" ->
          new Tally(
                  "each slot of a positive value that is used once, when it is dropped or the"
                      + " member ends",
                  SequenceTallies::countUse)
              .withTags(
                  "used once", least == 0 ? "the value 0 or a repeated one" : "a repeated value")
              .withFirstTag(least == 0 ? 2 : 0)
              .countingSlots();
      // A dropped value must be below the last entry and all later ones, or below none of them.
      case "last" ->
          new Tally(
                  "each slot below the last entry, when it is dropped or the member ends"
                      + (least == 0 ? "" : ", and the end itself"),
                  SequenceTallies::newLast)
              .withTags(BELOW_LAST)
              .countingSlots()
              .droppingOnly((tag, lowest, highest) -> tag == 1 ? lowest : highest)
              .endingWith(phase -> least);
      case "rlmin" ->
          new Tally(
                  "each slot of an entry that is below all after it, when it is dropped or the"
                      + " member ends",
                  SequenceTallies::newMinimum)
              .withTags("an entry that is below all after it")
              .countingSlots()
              .droppingOnly((tag, lowest, highest) -> tag == 0 || lowest);
      case "max" ->
          new Tally(
                  "each slot of a positive value, when the largest entry first reaches it",
                  turn -> raiseMaximum(turn, least))
              .withTags("at most the largest entry")
              .droppingOnly((tag, lowest, highest) -> tag == 1 || highest);
      default -> null;
    };
  }

  static @Nullable Tally occurrences(Mesh pattern) {
    return Windows.of(pattern, (turn, run) -> Integer.compare(run, at(turn)));
  }

  private static int at(Turn turn) {
    return turn.step.slot();
  }

  /** 1 if the letter's value was used before. */
  private static int use(Turn turn) {
    turn.tags[at(turn)] = 1;
    return turn.own;
  }

  private static int countUse(Turn turn) {
    turn.tags[at(turn)] = Math.min(2, turn.own + 1);
    return 0;
  }

  private static int newLast(Turn turn) {
    turn.tagging(run -> run < at(turn));
    return 0;
  }

  private static int newMinimum(Turn turn) {
    turn.tagging(run -> run == at(turn) || (run < at(turn) && turn.tags[run] == 1));
    return 0;
  }

  /** Each value adds 1 when the largest entry first reaches it, but the value 0 does not. */
  private static int raiseMaximum(Turn turn, int least) {
    for (int run = 0; run <= at(turn); run++) {
      turn.perSlot[run] = 1 - turn.tags[run];
      turn.tags[run] = 1;
    }
    return turn.isFirst ? least - 1 : 0;
  }

  /** Just one value was not open to the entry before. A frame cannot tell which that will be. */
  private static int saturated(Turn turn) {
    Refusal.unless(turn.parent.count(Run.Kind.FROZEN) == 0, "a frame does not see the supply");
    return 1
        - turn.tagging(
            run -> turn.parent.runs.get(turn.step.state().runs.get(run).origin()).isInUse());
  }
}
