package io.github.fpaths.kinds.inversion;

import static io.github.fpaths.engine.machines.Letter.Event.FILL;
import static io.github.fpaths.engine.machines.Letter.Event.NEXT_VALUE;
import static io.github.fpaths.engine.machines.Tracker.linear;
import static io.github.fpaths.engine.machines.Tracker.one;

import io.github.fpaths.engine.constraints.State.Memory;
import io.github.fpaths.engine.machines.Letter;
import io.github.fpaths.engine.machines.Tracker;
import org.jspecify.annotations.Nullable;

/** The statistics of inversion sequences that {@link LargestSteps} can follow. */
final class LargestTrackers {
  private LargestTrackers() {}

  static @Nullable Tracker named(String name) {
    return switch (name) {
      case "max" -> linear((x, before, after) -> one(x.event == NEXT_VALUE));
      // Each slot that has gone at the end stood for one position up to the rightmost largest.
      case "prmx" -> linear((x, before, after) -> one(x.event != FILL));
      case "zeros" -> linear(LargestTrackers::zeros);
      case "saturated" -> linear(LargestTrackers::saturated);
      case "omit" -> linear(LargestTrackers::repeats);
      case "single" -> linear(LargestTrackers::single);
      // These do not depend on whether the values rise or fall.
      case "distinct", "cons" -> ValueTrackers.named(name);
      default -> null;
    };
  }

  /** Whether a further entry can lower it, so that its last gains must wait for closing moves. */
  static boolean needsClosing(String name) {
    return name.equals("prmx") || name.equals("single");
  }

  /** The bit says that the value 0 is over. */
  private static int zeros(Letter x, Memory before, Memory after) {
    after.bits |= one(x.event != FILL);
    return one(after.bits == 0);
  }

  /** The bit says that the current value has taken its first slot, and so its first position. */
  private static int saturated(Letter x, Memory before, Memory after) {
    after.bits = x.event == FILL ? before.bits | one(x.slot == 0) : 0;
    return one(after.bits > before.bits);
  }

  /** Each entry that repeats a value leaves out one more. The bit says that this one is used. */
  private static int repeats(Letter x, Memory before, Memory after) {
    after.bits = one(x.event == FILL);
    return (int) (before.bits & after.bits);
  }

  /** The bits are 2 for a positive value with no entry, 1 for one with one, and else 0. */
  private static int single(Letter x, Memory before, Memory after) {
    after.bits = x.event == FILL ? before.bits / 2 : x.event == NEXT_VALUE ? 2 : 0;
    return one(x.event != FILL && before.bits == 1);
  }
}
