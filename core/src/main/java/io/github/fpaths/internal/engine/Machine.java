package io.github.fpaths.internal.engine;

import java.util.stream.IntStream;

/**
 * Builds the objects of a class up to some size, as sequences of moves from one level of states to
 * the next. Each object arises from exactly one sequence. One thread's own, as it holds scratch
 * space.
 */
abstract class Machine {
  final Plan plan;
  final int size;
  final Kind[] kinds;
  final Lanes lanes;
  final Normalizer normalizer;
  final Codec codec;

  /** The move that is being made, as the statistics see it. */
  final Letter letter = new Letter();

  private final Rider[] riders;

  Machine(Plan plan, int size) {
    this.plan = plan;
    this.size = size;
    kinds = plan.table.kinds;
    lanes = new Lanes(plan.table.lanes, size);
    normalizer = new Normalizer(kinds, lanes);
    codec = new Codec(kinds, lanes, size, plan.needs(Rider.Need.VALUES));
    riders = plan.riders.toArray(Rider[]::new);
    letter.size = size;
  }

  /** The number of moves to an object of the full size. */
  abstract int levels();

  /** The size of the objects that are complete at this level, or −1 if none are. */
  abstract int sizeAt(int level);

  /** Whether a state, at a level that has a size, is a whole object. */
  abstract boolean isWhole(int level, State state);

  /** The state at level 0. */
  abstract void start(State state);

  /** The moves from a state are numbered from 0 up to, not including, this. */
  abstract int moves(int level, State state);

  /** Makes a move, and says whether an object can come of it. */
  abstract boolean move(int level, State from, int move, State to);

  /** The entries, from 0, of the object of the full size that these moves build. */
  abstract int[] entries(int[] moves);

  /** In a lexicographic plan, the move that uses a slot is its number times this. */
  int movesPerSlot() {
    return 1;
  }

  /** The state at level 0 of a lexicographic plan, following the value of each slot. */
  final State startWithValues() {
    State state = newState();
    start(state);
    state.values = IntStream.range(0, size).toArray();
    return state;
  }

  final State newState() {
    return new State(riders.length);
  }

  /** Whether a state is an object that the plan's conditions admit. */
  final boolean accepts(int level, State state) {
    if (sizeAt(level) < 0 || (plan.isForOneSize() && level < levels()) || !isWhole(level, state)) {
      return false;
    }
    for (int i = 0; i < riders.length; i++) {
      if (plan.targets[i] != Plan.FREE && state.memories[i].total != plan.targets[i]) {
        return false;
      }
    }
    return true;
  }

  /** Makes the state so many slots, in which every pattern is forbidden. */
  final void startWith(int slots, State state) {
    state.follow(newState(), 0, slots);
    for (int kind : plan.table.wholes) {
      state.add(kind, 0, slots * lanes.ones & lanes.first(kinds[kind].lanes));
    }
  }

  /**
   * Puts a letter into a slot, which then becomes 1 + delta slots, and says whether that completes
   * no pattern. Afterwards the slots before cut {@code below} are lower, and those from {@code
   * above} on are higher. Constraints that need more than {@code remaining} letters are left out.
   */
  final boolean place(
      State from, int slot, int delta, int below, int above, int remaining, State to) {
    to.follow(from, slot, delta);
    for (int i = 0; i < from.count; i++) {
      Kind kind = kinds[from.kinds[i]];
      long low = lanes.shiftAbove(from.low[i], slot, delta);
      long high = lanes.shiftAbove(from.high[i], slot, delta);
      if (kind.link != Link.NEXT && kind.letters <= remaining) {
        to.add(from.kinds[i], low, high);
      }
      if (slot < lanes.get(from.low[i], kind.first)
          || slot >= lanes.get(from.high[i], kind.first)
          || kind.link == Link.LATER
          || kind.letters > remaining + 1) {
        continue;
      }
      if (kind.rest == Kind.NONE) {
        return false;
      }
      long lower = (1L << (kind.first * lanes.width)) - 1;
      long own = lanes.lane << (kind.first * lanes.width);
      long higher = lanes.first(kind.lanes) & ~lower & ~own;
      low =
          (low & lower)
              | (below * lanes.ones & own)
              | (lanes.max(low, above * lanes.ones) & higher);
      high =
          (lanes.min(high, below * lanes.ones) & lower)
              | (above * lanes.ones & own)
              | (high & higher);
      if (!kind.repeats) {
        low = lanes.without(low, kind.first);
        high = lanes.without(high, kind.first);
      }
      if ((lanes.atLeast(low, high) & lanes.first(kinds[kind.rest].lanes)) == 0) {
        if (isFatal(kinds[kind.rest])) {
          return false;
        }
        to.add(kind.rest, low, high);
      }
    }
    return true;
  }

  /** Whether a constraint of this kind, on any slot, leaves no way to finish. */
  boolean isFatal(Kind kind) {
    return false;
  }

  /** Lets each statistic see {@link #letter}, and says whether the conditions can still be met. */
  final boolean ride(State from, State to) {
    for (int i = 0; i < riders.length; i++) {
      int gain = riders[i].step().gain(letter, from.memories[i], to.memories[i]);
      if (i == plan.exponent) {
        to.gain = gain;
      } else if ((to.memories[i].total += gain) > plan.targets[i]) {
        return false;
      }
    }
    return true;
  }

  final boolean hasRiders() {
    return riders.length > 0;
  }
}
