package io.github.fpaths.engine.machines;

import io.github.fpaths.engine.constraints.State.Memory;
import org.jspecify.annotations.Nullable;

/**
 * Trackers that count nothing, and only remember places among the slots. A rule that follows one
 * keeps those places between its runs, so that the checker can follow a statistic that needs them.
 * No class has a statistic with such a name.
 */
public final class Places {
  /** Just below each of the last two entries. */
  public static final String BELOW_LAST_TWO = "belowlasttwo";

  /** Just above them, which is the same place unless slots are values. */
  public static final String ABOVE_LAST_TWO = "abovelasttwo";

  /** On both sides of the largest entry's slot. */
  public static final String AROUND_LARGEST = "aroundlargest";

  /** Just above the first entry's slot. */
  public static final String ABOVE_FIRST = "abovefirst";

  private Places() {}

  static @Nullable Tracker inSequences(String name) {
    return switch (name) {
      case BELOW_LAST_TWO -> Tracker.linear((x, before, after) -> pass(x.slot, after));
      case ABOVE_LAST_TWO -> Tracker.linear((x, before, after) -> pass(x.slot + 1, after));
      case ABOVE_FIRST ->
          Tracker.linear((x, before, after) -> x.position == 1 ? pass(x.slot + 1, after) : 0);
      case AROUND_LARGEST -> Tracker.linear(Places::aroundLargest);
      default -> null;
    };
  }

  static @Nullable Tracker inPermutations(String name) {
    return name.equals(BELOW_LAST_TWO)
        ? Tracker.linear((x, before, after) -> pass(x.below, after))
        : null;
  }

  private static int pass(int cut, Memory after) {
    after.secondCut = after.cut;
    after.cut = cut;
    return 0;
  }

  private static int aroundLargest(Letter x, Memory before, Memory after) {
    if (x.slot >= before.cut) {
      after.cut = x.slot;
      after.secondCut = x.slot + 1;
    }
    return 0;
  }
}
