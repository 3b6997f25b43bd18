package io.github.fpaths.engine.machines;

import io.github.fpaths.engine.constraints.Normalizer;
import io.github.fpaths.engine.constraints.PartialNormalizer;
import io.github.fpaths.engine.constraints.State;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the objects of a class up to some size, as sequences of moves from one level of states to
 * the next. Each object arises from exactly one sequence. One thread's own, as it holds scratch
 * space.
 */
public abstract class Machine extends Moves {
  /** Marks one of the {@link #candidates} that also stands for another with the same result. */
  public static final int TWICE = 1 << 30;

  public final int size;
  private final Normalizer normalizer;

  private final long[] totals;
  private final Question.Bound[] bounds;

  /** Null unless the plan has mesh patterns, or occurrences to count. */
  private final @Nullable PartialNormalizer partialNormalizer;

  /** A machine that {@code remembers} has a memory of its own, after those of the statistics. */
  protected Machine(Plan plan, int size, boolean remembers) {
    super(plan, plan.table, plan.trackers, Math.max(size, plan.direction.slots(size)), remembers);
    this.size = size;
    normalizer = new Normalizer(plan.table, lanes);
    totals = new long[trackers.length];
    bounds = new Question.Bound[trackers.length];
    Arrays.setAll(bounds, atom -> plan.question.bound(atom, plan.isForOneSize() ? size : 1, size));
    partialNormalizer =
        partialMoves != null
            ? new PartialNormalizer(plan.partials, types, lanes, trackers.length)
            : null;
    letter.size = size;
  }

  /** The number of types that the partial occurrences of a state can have. */
  public int partialTypes() {
    return plan.partials.size();
  }

  /** A bound on {@link #moves}. */
  public int mostMoves() {
    return 4 * Math.max(size, plan.direction.slots(size));
  }

  /** The number of moves to an object of the full size. */
  public abstract int levels();

  /** The size of the objects that are complete at this level, or −1 if none are. */
  public abstract int sizeAt(int level);

  /** Whether a state, at a level that has a size, is a whole object. */
  public abstract boolean isWhole(int level, State state);

  /** The state at level 0. */
  public abstract void start(State state);

  /** The moves from a state are numbered from 0 up to, not including, this. */
  public abstract int moves(int level, State state);

  /** Writes the moves that may lead to an object, and gives their number. */
  public int candidates(int level, State state, int[] moves) {
    int count = moves(level, state);
    for (int move = 0; move < count; move++) {
      moves[move] = move;
    }
    return count;
  }

  /** Makes a move, and says whether an object can come of it. */
  public abstract boolean move(int level, State from, int move, State to);

  /** A new ending, if one begins at this level. */
  public @Nullable Ending endingAt(int level) {
    return null;
  }

  /** The entries, from 0, of the object of the full size that these moves build. */
  public abstract int[] entries(int[] moves);

  /** In a lexicographic plan, the move that uses a slot is its number times this. */
  public int movesPerSlot() {
    return 1;
  }

  /** The state at level 0 of a lexicographic plan, following the value of each slot. */
  public final State startWithValues() {
    State state = newState();
    start(state);
    state.values = IntStream.range(0, state.slots).toArray();
    return state;
  }

  /** Whether a state is an object that the plan's conditions admit. */
  public final boolean accepts(int level, State state) {
    if (sizeAt(level) < 0 || (plan.isForOneSize() && level < levels()) || !isWhole(level, state)) {
      return false;
    }
    return plan.question.admits(sizeAt(level), totals(state));
  }

  private long[] totals(State state) {
    for (int i = 0; i < totals.length; i++) {
      totals[i] = state.memories[i].total;
    }
    return totals;
  }

  /** The values of the statistics to count by, for one power in the count of a whole object. */
  public final List<Long> values(int level, State state, int power) {
    long[] all = totals(state);
    if (plan.exponent >= 0) {
      all[plan.exponent] = power;
    }
    return plan.question.values(sizeAt(level), all);
  }

  /** Makes the state so many slots, in which every pattern is forbidden. */
  protected final void startWith(int slots, State state) {
    state.follow(newState(), 0, slots);
    for (int type : plan.table.wholes) {
      state.add(type, 0, slots * lanes.ones & lanes.first(types[type].lanes));
    }
    if (partialMoves != null) {
      partialMoves.start(state);
    }
  }

  /** Lets each statistic see {@link #letter}, and says whether the conditions can still be met. */
  protected final boolean track(State from, State to) {
    for (int i = 0; i < trackers.length; i++) {
      long gain = trackers[i].step().gain(letter, from.memories[i], to.memories[i]);
      gain += partialMoves == null ? 0 : partialMoves.completed[i];
      State.Memory memory = to.memories[i];
      if (i == plan.exponent) {
        to.gain = (int) gain;
      } else {
        memory.total = Math.min(memory.total + gain, bounds[i].enough());
        if (memory.total > bounds[i].most()) {
          return false;
        }
      }
    }
    return true;
  }

  /** After {@link #track}: see {@link PartialNormalizer#settle}. */
  final boolean settlePartials(State state, boolean filled, int spare) {
    if (partialNormalizer == null) {
      return true;
    }
    for (int i = 0; i < trackers.length; i++) {
      long total = state.memories[i].total;
      long most = bounds[i].most();
      partialNormalizer.allowed[i] =
          most == Question.FREE ? PartialNormalizer.UNBOUNDED : most - total;
      partialNormalizer.telling[i] = bounds[i].enough() - total;
    }
    return partialNormalizer.settle(state, filled, spare);
  }

  /**
   * Brings a state to its normal form. With {@code strict}, different values need different slots.
   */
  protected final void normalize(State state, boolean strict) {
    normalizer.run(state, strict);
    if (partialNormalizer != null) {
      partialNormalizer.finish(state);
    }
  }

  /**
   * The same with {@code strict}, where the constraints of some types are as the last time left
   * them.
   */
  protected final void renormalize(State state, boolean[] settled) {
    normalizer.run(state, true, settled);
  }
}
