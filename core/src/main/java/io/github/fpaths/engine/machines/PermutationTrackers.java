package io.github.fpaths.engine.machines;

import static io.github.fpaths.engine.machines.Tracker.linear;
import static io.github.fpaths.engine.machines.Tracker.one;
import static io.github.fpaths.engine.machines.Tracker.quadratic;

import io.github.fpaths.engine.constraints.State.Memory;
import io.github.fpaths.engine.machines.Tracker.Need;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The statistics of permutations that are tracked in {@link PermutationMachine}. */
final class PermutationTrackers {
  /**
   * What each statistic becomes under reverse and complement together; others are not tracked
   * there.
   */
  static final Map<String, String> ROTATED =
      Map.ofEntries(
          Map.entry(Places.BELOW_LAST_TWO, Places.BELOW_LAST_TWO),
          Map.entry("asc", "asc"),
          Map.entry("des", "des"),
          Map.entry("ides", "ides"),
          Map.entry("inv", "inv"),
          Map.entry("fix", "fix"),
          Map.entry("lis", "lis"),
          Map.entry("depth", "depth"),
          Map.entry("block", "block"),
          Map.entry("peaks", "valleys"),
          Map.entry("valleys", "peaks"),
          Map.entry("lrmax", "rlmin"),
          Map.entry("rlmin", "lrmax"),
          Map.entry("lrmin", "rlmax"),
          Map.entry("rlmax", "lrmin"));

  /** The same for the inverse. */
  static final Map<String, String> INVERTED =
      Map.of(
          "inv", "inv", "fix", "fix", "block", "block", "lrmax", "rlmin", "rlmin", "lrmax", "lrmin",
          "lrmin", "rlmax", "rlmax", "lis", "lis", "depth", "depth", "ides", "des");

  private PermutationTrackers() {}

  static @Nullable Tracker named(String name) {
    return switch (name) {
      case "asc" -> linear((x, before, after) -> one(direction(x, before, after) > 0));
      case "des" -> linear((x, before, after) -> one(direction(x, before, after) < 0));
      case "maj" ->
          quadratic(
              (x, before, after) -> direction(x, before, after) < 0 ? x.position - 1 : 0,
              Need.NUMBERS);
      case "peaks" -> linear((x, before, after) -> turns(1, x, before, after));
      case "valleys" -> linear((x, before, after) -> turns(-1, x, before, after));
      case "lrmax" -> linear((x, before, after) -> record(x.slot >= before.cut, x, after));
      case "lrmin" ->
          linear((x, before, after) -> record(x.position == 1 || x.slot < before.cut, x, after));
      case "rlmin" -> linear((x, before, after) -> one(x.below == 0), Need.FILLED_SLOTS);
      case "rlmax" -> linear((x, before, after) -> one(x.below == x.slots), Need.FILLED_SLOTS);
      case "block" -> linear(PermutationTrackers::endsBlock, Need.FILLED_SLOTS);
      case "inv" -> quadratic((x, before, after) -> x.slot, Need.ONE_SIZE);
      case "exc" ->
          linear(
              (x, before, after) -> one(excess(x, before, after) > 0),
              Need.ONE_SIZE,
              Need.VALUE_BITS);
      case "fix" ->
          linear(
              (x, before, after) -> one(excess(x, before, after) == 0),
              Need.ONE_SIZE,
              Need.VALUE_BITS);
      case "depth" ->
          quadratic(
              (x, before, after) -> Math.max(0, excess(x, before, after)),
              Need.ONE_SIZE,
              Need.VALUE_BITS);
      case "lis" -> linear(PermutationTrackers::newPile, Need.VALUE_BITS);
      case "ides" -> linear(PermutationTrackers::followsSuccessor, Need.VALUE_BITS);
      default -> Places.inPermutations(name);
    };
  }

  /** +1 for an ascent, −1 for a descent, 0 at the start. The cut follows the last letter. */
  private static int direction(Letter x, Memory before, Memory after) {
    after.cut = x.below;
    return x.position == 1 ? 0 : x.slot >= before.cut ? 1 : -1;
  }

  private static int turns(int from, Letter x, Memory before, Memory after) {
    int direction = direction(x, before, after);
    after.bits = one(direction == from);
    return one(before.bits == 1 && direction == -from);
  }

  /** The cut follows the last record. */
  private static int record(boolean isRecord, Letter x, Memory after) {
    if (isRecord) {
      after.cut = x.below;
    }
    return one(isRecord);
  }

  private static int endsBlock(Letter x, Memory before, Memory after) {
    record(x.slot >= before.cut, x, after);
    return one(after.cut == 0);
  }

  /**
   * Patience sorting. From the lowest up, the bits are 0 for a slot and 1 for the top of a pile.
   */
  private static int newPile(Letter x, Memory before, Memory after) {
    long slots = ~before.bits;
    for (int i = 0; i < x.slot; i++) {
      slots &= slots - 1;
    }
    int at = Long.numberOfTrailingZeros(slots);
    long higher = before.bits >>> (at + 1);
    long covered = Long.lowestOneBit(higher);
    long rest = (higher & (covered - 1)) | (higher >>> 1 & -covered);
    long bits =
        (before.bits & ((1L << at) - 1))
            | 1L << (at + x.below - x.slot)
            | rest << (at + x.delta + 2);
    // A pile below every slot is never covered again.
    after.bits = bits >>> Long.numberOfTrailingZeros(~bits);
    return one(covered == 0);
  }

  /** Bit s says that the value just above slot s is used. */
  private static int followsSuccessor(Letter x, Memory before, Memory after) {
    boolean slotAbove = x.slot + x.delta == x.below;
    long lower = (before.bits & ((1L << x.slot) - 1)) | (1L << x.below) >>> 1;
    after.bits = lower | (before.bits >>> (x.slot + one(!slotAbove))) << x.below;
    return one(!slotAbove && (before.bits >>> x.slot & 1) == 1);
  }

  /** π(i) − i, or −1 if that is negative. Bit d says that i + d is used, so one below i is not. */
  private static int excess(Letter x, Memory before, Memory after) {
    int above = x.slot - Long.bitCount(before.bits);
    long unused = above < 0 ? 0 : ~before.bits;
    for (int i = 0; i < above; i++) {
      unused &= unused - 1;
    }
    after.bits = (before.bits | Long.lowestOneBit(unused)) >>> 1;
    return above < 0 ? -1 : Long.numberOfTrailingZeros(unused);
  }
}
