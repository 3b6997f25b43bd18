package io.github.fpaths.engine.machines;

import static io.github.fpaths.engine.machines.Tracker.linear;
import static io.github.fpaths.engine.machines.Tracker.one;
import static io.github.fpaths.engine.machines.Tracker.quadratic;

import io.github.fpaths.engine.constraints.State.Memory;
import io.github.fpaths.engine.machines.Tracker.Need;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The statistics that are tracked as a sequence is built from the left. */
public final class SequenceTrackers {
  private SequenceTrackers() {}

  /** For sequences whose entry i may be anything below i. */
  public static @Nullable Tracker ofInversionSequences(String name) {
    return switch (name) {
      case "asc" -> linear((x, before, after) -> compares(1, x, before, after));
      case "des" -> linear((x, before, after) -> compares(-1, x, before, after));
      case "plateaus" -> linear((x, before, after) -> compares(0, x, before, after));
      case "zeros" -> linear((x, before, after) -> one(isZero(x, before, after)));
      case "first" -> linear(SequenceTrackers::leadingZero);
      case "saturated" -> linear(SequenceTrackers::saturated, Need.OPEN_SLOTS);
      case "prmx" -> linear(SequenceTrackers::prmx, Need.NUMBERS);
      case "max" -> linear(SequenceTrackers::max, Need.VALUES);
      case "sum" -> quadratic((x, before, after) -> x.value, Need.VALUES);
      case "last" ->
          linear(
              (x, before, after) -> x.position == x.size ? x.value : 0, Need.VALUES, Need.ONE_SIZE);
      case "distinct" ->
          linear((x, before, after) -> one(isNew(x, after)), Need.VALUES, Need.VALUE_BITS);
      case "omit" ->
          linear((x, before, after) -> one(!isNew(x, after)), Need.VALUES, Need.VALUE_BITS);
      case "cons" ->
          linear(
              (x, before, after) ->
                  isNew(x, after) ? Long.bitCount(before.bits << 1 & 5L << x.value) : 0,
              Need.VALUES,
              Need.VALUE_BITS);
      default -> Places.inSequences(name);
    };
  }

  /** For those among them that some rule holds lower, so that i − 1 need not be open. */
  public static @Nullable Tracker ofLowerSequences(String name) {
    return name.equals("saturated")
        ? linear((x, before, after) -> one(x.value == x.position - 1), Need.VALUES)
        : ofInversionSequences(name);
  }

  /** For sequences of positive integers, which have so many values to choose from at each size. */
  public static @Nullable Tracker ofPositiveSequences(String name, IntUnaryOperator values) {
    return switch (name) {
      case "asc", "des", "plateaus", "prmx" -> ofInversionSequences(name);
      case "distinct", "cons" ->
          values.applyAsInt(1) > Long.SIZE - 4 ? null : ofInversionSequences(name);
      case "ones" -> linear((x, before, after) -> one(x.value == 0), Need.VALUES);
      case "max" ->
          linear((x, before, after) -> max(x, before, after) + one(x.position == 1), Need.VALUES)
              .atMost(values::applyAsInt);
      case "last" ->
          linear(
                  (x, before, after) -> x.position == x.size ? x.value + 1 : 0,
                  Need.VALUES,
                  Need.ONE_SIZE)
              .atMost(values::applyAsInt);
      case "sum" ->
          quadratic((x, before, after) -> x.value + 1, Need.VALUES)
              .atMost(size -> (long) size * values.applyAsInt(size));
      default -> Places.inSequences(name);
    };
  }

  /** The two cuts enclose the last letter's slot, and meet once that is forbidden. */
  private static int compares(int sign, Letter x, Memory before, Memory after) {
    after.cut = x.slot;
    after.secondCut = x.slot + 1;
    return one(
        x.position > 1 && sign == (x.slot < before.cut ? -1 : x.slot < before.secondCut ? 0 : 1));
  }

  /** The cut lies just above the value 0. */
  private static boolean isZero(Letter x, Memory before, Memory after) {
    if (x.position == 1) {
      after.cut = 1;
    }
    return x.position == 1 || x.slot < before.cut;
  }

  private static int leadingZero(Letter x, Memory before, Memory after) {
    if (isZero(x, before, after)) {
      return 1;
    }
    after.cut = 0;
    return 0;
  }

  /** The cut lies just above the values that the position before could take. */
  private static int saturated(Letter x, Memory before, Memory after) {
    after.cut = x.open;
    return one(x.slot >= before.cut);
  }

  /** The cut lies just below the maximum, and the bits hold its position. */
  private static int prmx(Letter x, Memory before, Memory after) {
    if (x.slot >= before.cut) {
      after.cut = x.slot;
      after.bits = x.position;
    }
    return (int) (after.bits - before.bits);
  }

  private static int max(Letter x, Memory before, Memory after) {
    after.bits = Math.max(before.bits, x.value);
    return (int) (after.bits - before.bits);
  }

  /** The bits are the values that have occurred. */
  private static boolean isNew(Letter x, Memory after) {
    boolean isNew = (after.bits >> x.value & 1) == 0;
    after.bits |= 1L << x.value;
    return isNew;
  }
}
