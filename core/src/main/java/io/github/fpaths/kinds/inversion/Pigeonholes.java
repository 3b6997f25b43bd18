package io.github.fpaths.kinds.inversion;

import io.github.fpaths.engine.constraints.ConstraintType;
import io.github.fpaths.engine.constraints.Lanes;
import io.github.fpaths.engine.constraints.Link;
import io.github.fpaths.engine.constraints.State;
import java.util.Arrays;

/**
 * Finds the states of a {@link ValueMachine} whose slots need more values than are left.
 *
 * <p>A slot is <em>postponed</em> if it was skipped, or may not be filled in this stage. Giving all
 * those one later value can only complete a constraint whose letters are all equal: a <em>tie</em>.
 * If every k of some postponed slots match a tie, each value serves k − 1 of them at most.
 *
 * <p>Slot 0 counts as postponed too. An object that ends early lacks it, but also lacks a stage, so
 * for k ≥ 2 it is no better off. A set of slots is one word. One thread's own.
 */
final class Pigeonholes {
  private final Lanes lanes;

  /** For each type: its letters if it is a tie of two or more in a later stage, or else 0. */
  private final int[] tieLengths;

  /** For each type: whether it is one letter in this stage. */
  private final boolean[] bars;

  private final boolean hasTies;

  /** For each postponed slot, those to its right that must get another value. */
  private final long[] rivals = new long[Long.SIZE];

  Pigeonholes(ConstraintType[] types, Lanes lanes) {
    this.lanes = lanes;
    tieLengths = new int[types.length];
    bars = new boolean[types.length];
    for (int id = 0; id < types.length; id++) {
      ConstraintType type = types[id];
      boolean tie = type.link == Link.LATER && type.stages == 1 && type.letters > 1;
      tieLengths[id] = tie ? type.letters : 0;
      bars[id] = type.link == Link.SAME && type.letters == 1;
    }
    hasTies = Arrays.stream(tieLengths).anyMatch(length -> length > 0);
  }

  /** Whether so many stages after this one are sure to be too few. */
  boolean overflow(State state, int stages) {
    if (!hasTies || stages == 0 || state.slots < 2 * stages || state.slots >= Long.SIZE) {
      return false;
    }
    long postponed = postponed(state, stages);
    if (Long.bitCount(postponed) <= stages) {
      return false;
    }
    Arrays.fill(rivals, 0, state.slots, 0);
    for (int i = 0; i < state.count; i++) {
      int length = tieLengths[state.types[i]];
      if (length == 2) {
        addRivals(slotsOf(state, i, 0) & postponed, slotsOf(state, i, 1) & postponed);
      } else if (length > 2 && isCrowded(state, i, length, postponed, stages)) {
        return true;
      }
    }
    return hasLargeClique(postponed, stages);
  }

  private long postponed(State state, int stages) {
    int next = state.slots - state.mark;
    long postponed = 1 | between(stages, next);
    for (int i = 0; i < state.count; i++) {
      if (bars[state.types[i]]) {
        postponed |= slotsOf(state, i, 0) & -1L << next;
      }
    }
    return postponed;
  }

  private void addRivals(long lefts, long rights) {
    for (long rest = lefts; rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      rivals[slot] |= rights & -2L << slot;
    }
  }

  /** Whether more slots than stages are all rivals. It takes the leftmost that fits each time. */
  private boolean hasLargeClique(long postponed, int stages) {
    for (long firsts = postponed; Long.bitCount(firsts) > stages; firsts &= firsts - 1) {
      int members = 0;
      for (long fit = firsts; fit != 0; fit &= rivals[Long.numberOfTrailingZeros(fit)]) {
        members++;
      }
      if (members > stages) {
        return true;
      }
    }
    return false;
  }

  /** Whether there are too many slots of which every {@code length} match one constraint. */
  private boolean isCrowded(State state, int constraint, int length, long postponed, int stages) {
    int tooMany = (length - 1) * stages + 1;
    long rest = postponed;
    for (int member = 0; member < tooMany; member++) {
      // It must lie in each lane that it has in some choice of the members.
      long fit = rest;
      for (int lane = Math.max(0, member + length - tooMany);
          lane <= Math.min(member, length - 1);
          lane++) {
        fit &= slotsOf(state, constraint, lane);
      }
      if (fit == 0) {
        return false;
      }
      rest &= -2L << Long.numberOfTrailingZeros(fit);
    }
    return true;
  }

  private long slotsOf(State state, int constraint, int lane) {
    return between(lanes.get(state.low[constraint], lane), lanes.get(state.high[constraint], lane));
  }

  private static long between(int from, int to) {
    return ((1L << to) - 1) & -1L << from;
  }
}
