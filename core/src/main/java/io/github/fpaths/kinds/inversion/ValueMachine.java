package io.github.fpaths.kinds.inversion;

import io.github.fpaths.engine.constraints.ConstraintType;
import io.github.fpaths.engine.constraints.Link;
import io.github.fpaths.engine.constraints.State;
import io.github.fpaths.engine.machines.Letter;
import io.github.fpaths.engine.machines.Machine;
import io.github.fpaths.engine.machines.Plan;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/**
 * Builds an inversion sequence by value, from the largest down. A slot is a position without a
 * value.
 *
 * <p>Stage t opens the tth position from the right, and passes over the open slots from left to
 * right, filling each with the stage's value or skipping it. If it leaves none, it was the stage of
 * 0 in a sequence of length t. The state's mark is the number of slots yet to pass; so that equal
 * states meet, stage t takes t levels, and a state waits for the level that goes with its mark. One
 * more level leads to the next stage.
 */
final class ValueMachine extends Machine {
  private static final int SKIP = 0;
  private static final int FILL = 1;

  /** For each type: whether it begins in a later stage, so that a skip leaves it alone. */
  private final boolean[] waits;

  /** For each type: whether it lies in this stage, but for one later letter left of the others. */
  private final boolean[] endsWithLowest;

  private final Pigeonholes pigeonholes;

  /** What {@link #stageOf} gave last. */
  private int lastStage = 1;

  /** Whether the last {@link #prune} changed a constraint. */
  private boolean pruned;

  ValueMachine(Plan plan, int size) {
    super(plan, size, false);
    pigeonholes = new Pigeonholes(types, lanes);
    waits = new boolean[types.length];
    endsWithLowest = new boolean[types.length];
    for (int id = 0; id < types.length; id++) {
      ConstraintType type = types[id];
      waits[id] = type.link == Link.LATER;
      int last = type.letters - 1;
      endsWithLowest[id] =
          type.link == Link.SAME
              && type.stages == 1
              && type.residual.links().get(last) == Link.LATER
              && type.residual.lanes().get(last) == 0;
    }
  }

  /** The level at which a stage has passed all its slots. */
  private static int endOf(int stage) {
    return stage * (stage + 3) / 2 - 1;
  }

  private int stageOf(int level) {
    if (level < endOf(lastStage - 1) + 1 || level > endOf(lastStage)) {
      lastStage = (int) ((Math.sqrt(9 + 8.0 * level) - 1) / 2);
    }
    return lastStage;
  }

  @Override
  public int levels() {
    return endOf(size);
  }

  @Override
  public int sizeAt(int level) {
    return level == endOf(stageOf(level)) ? stageOf(level) : -1;
  }

  @Override
  public boolean isWhole(int level, State state) {
    return state.slots == size - stageOf(level);
  }

  @Override
  public void start(State state) {
    State before = newState();
    startWith(size, before);
    for (int i = 0; i < before.count; i++) {
      before.low[i] = firstSlots(types[before.types[i]]);
    }
    nextStage(before, state);
    state.mark = 1;
    prune(state, size - 1);
    normalize(state, true);
  }

  /**
   * Slot i opens with i stages to go, so a letter that k stages must follow needs slot k or later.
   */
  private long firstSlots(ConstraintType type) {
    long low = 0;
    for (int i = type.letters - 1, after = 0; i >= 0; i--) {
      low = lanes.with(low, type.residual.lanes().get(i), Math.min(after, size));
      after += type.residual.links().get(i) == Link.LATER ? 1 : 0;
    }
    return low;
  }

  @Override
  public int moves(int level, State state) {
    return state.mark > 0 && state.mark == endOf(stageOf(level)) - level ? 2 : 1;
  }

  @Override
  public boolean move(int level, State from, int move, State to) {
    int stage = stageOf(level);
    int slot = from.slots - from.mark;
    if (level == endOf(stage)) {
      letter.event = Letter.Event.NEXT_VALUE;
      nextStage(from, to);
      to.mark = to.slots - (size - stage - 1);
    } else if (from.mark < endOf(stage) - level) {
      to.copy(from);
      return true;
    } else if (move == SKIP) {
      letter.event = Letter.Event.SKIP;
      to.copy(from);
      to.mark--;
    } else if (place(from, slot, -1, slot, slot, from.slots - 1, to)) {
      letter.event = Letter.Event.FILL;
      to.mark--;
    } else {
      return false;
    }
    letter.position = stage;
    letter.slot = slot;
    letter.slots = to.slots;
    int stages = size - stage - (level == endOf(stage) ? 1 : 0);
    if (!track(from, to) || !prune(to, stages)) {
      return false;
    }
    if (letter.event != Letter.Event.SKIP) {
      normalize(to, true);
    } else if (pruned) {
      renormalize(to, waits);
    }
    return (stages > 1 || !isBoundToFail(to, stages)) && !pigeonholes.overflow(to, stages);
  }

  /**
   * Whether the last stage, which fills every slot that is left, is sure to complete a constraint.
   */
  private boolean isBoundToFail(State state, int stages) {
    int next = state.slots - state.mark;
    for (int i = 0; i < state.count; i++) {
      ConstraintType type = types[state.types[i]];
      // Unless a slot was skipped, the object may end with this stage.
      if (stages == 0
          || (next > stages
              && type.link == Link.LATER
              && lanes.get(state.low[i], type.lanes - 1) < next)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Cuts the constraints down to what can still happen, with so many stages after this one, and
   * says whether every slot that was skipped can still get a value.
   */
  private boolean prune(State state, int stages) {
    // The slots before `stages` are not open yet, and those from there to `next` were skipped.
    int next = state.slots - state.mark;
    if (stages == 0 && next > 0) {
      return false;
    }
    pruned = false;
    for (int i = 0; i < state.count; i++) {
      ConstraintType type = types[state.types[i]];
      if (type.stages > stages) {
        state.high[i] = 0;
        pruned = true;
      } else if (type.link == Link.SAME) {
        long low = lanes.max(state.low[i], (long) next << (type.first * lanes.width));
        long high = state.high[i];
        if (endsWithLowest[state.types[i]]
            && Math.max(stages, lanes.get(low, 0)) < Math.min(next, lanes.get(high, 0))) {
          // A slot that was skipped is sure to get that letter, so the others are forbidden as they
          // are.
          low = lanes.with(low, 0, 0);
          high = lanes.with(high, 0, lanes.get(high, 1) - 1);
        }
        pruned |= low != state.low[i] || high != state.high[i];
        state.low[i] = low;
        state.high[i] = high;
      } else if (type.letters == 1
          && next > stages
          && state.low[i] < Math.min(next, state.high[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int[] entries(int[] moves) {
    IntArrayList free = new IntArrayList(IntStream.range(0, size).toArray());
    int[] entries = new int[size];
    for (int level = 0; level < moves.length; level++) {
      if (moves[level] == FILL) {
        int stage = stageOf(level);
        entries[free.removeInt(free.size() - (endOf(stage) - level))] = size - stage;
      }
    }
    return entries;
  }
}
