package io.github.fpaths.engine.machines;

import io.github.fpaths.engine.constraints.ConstraintType;
import io.github.fpaths.engine.constraints.Lanes;
import io.github.fpaths.engine.constraints.Link;
import io.github.fpaths.engine.constraints.State;
import io.github.fpaths.engine.constraints.Ties;

/**
 * What a letter in a gap does to constraints with {@link Ties}. It stands apart from {@link
 * Moves#place}, which is the inner loop of every count by states. A lane that is the bottom or the
 * top of its slot allows just that slot. Intervals may come out empty.
 */
final class TiedMoves {
  private final ConstraintType[] types;
  private final Lanes lanes;

  TiedMoves(ConstraintType[] types, Lanes lanes) {
    this.types = types;
    this.lanes = lanes;
  }

  /** As {@link Moves#placeInGap}: whether the letter completes no pattern. */
  boolean place(State from, int slot, int parts, State to) {
    int delta = Integer.bitCount(parts) - 1;
    // What is left of the slot lies from `slot` to `end`, and the letter at the cut.
    int cut = slot + (parts & 1);
    int end = slot + 1 + delta;
    to.follow(from, slot, delta);
    for (int i = 0; i < from.count; i++) {
      ConstraintType type = types[from.types[i]];
      Ties ties = type.residual.ties();
      long low = lanes.shiftAbove(from.low[i], slot, delta);
      long high = lanes.shiftAbove(from.high[i], slot, delta);
      if (type.link != Link.NEXT) {
        int here = allowing(from, i, slot);
        to.add(
            from.types[i],
            atLeast(low, ties.top() & here, cut),
            atMost(high, ties.bottom() & here, cut));
      }
      int own = 1 << type.first;
      int unmet =
          (cut > slot ? ties.bottom() : 0)
              | (cut < end ? ties.top() : 0)
              | (to.slots > 0 ? ties.last() : 0);
      if ((allowing(from, i, slot) & ~unmet & own) == 0) {
        continue;
      }
      if (type.rest == ConstraintType.NONE) {
        return false;
      }
      low = atLeast(atLeast(low, (1 << type.lanes) - own, cut), (ties.joined() & own) >> 1, slot);
      high = atMost(atMost(high, own - 1, cut), ties.joined() & own << 1, end);
      to.add(type.rest, lanes.without(low, type.first), lanes.without(high, type.first));
    }
    return true;
  }

  /** The set of the lanes of a constraint that allow a slot. */
  private int allowing(State state, int constraint, int slot) {
    int set = 0;
    for (int lane = 0; lane < types[state.types[constraint]].lanes; lane++) {
      boolean allows =
          lanes.get(state.low[constraint], lane) <= slot
              && slot < lanes.get(state.high[constraint], lane);
      set |= allows ? 1 << lane : 0;
    }
    return set;
  }

  private long atLeast(long cuts, int set, int bound) {
    return replaced(cuts, set, lanes.max(cuts, bound * lanes.ones));
  }

  private long atMost(long cuts, int set, int bound) {
    return replaced(cuts, set, lanes.min(cuts, bound * lanes.ones));
  }

  /** With the others' numbers in a set of lanes. */
  private long replaced(long cuts, int set, long others) {
    long replaced = cuts;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      replaced = lanes.with(replaced, lane, lanes.get(others, lane));
    }
    return replaced;
  }
}
