package io.github.fpaths.kinds.inversion;

import io.github.fpaths.engine.constraints.State;
import io.github.fpaths.engine.machines.Letter;
import io.github.fpaths.engine.machines.PartialObject;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.machines.ValueDirection;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Grows an inversion sequence by value, as {@link ValueMachine} does. A move skips any number of
 * slots and fills the next, or ends the stage. The mark is the first slot yet to pass.
 */
final class ValueSteps extends Steps {
  ValueSteps(Plan plan) {
    super(plan, false, Set.of(Trait.MUST_FILL, Trait.STAGES, Trait.SUPPLY_BELOW));
  }

  @Override
  public String name() {
    return "by value";
  }

  @Override
  public String explanation() {
    return "Values are placed from the largest that could occur down to 0, each from left to right."
        + " A slot is an empty position that is far enough right to take the current value."
        + " A move fills one, or goes on to the next value, which adds a slot on the left."
        + " The size is the number of values so far, and in any example the current one is"
        + " 0. A slot is passed if it lies to the left of an entry with the current value,"
        + " or is otherwise barred from it.";
  }

  @Override
  public boolean startsInAStage() {
    return true;
  }

  @Override
  public int lastAge() {
    return 0;
  }

  @Override
  public boolean step(int age, State from, int slot, int variant, State to) {
    if (slot < from.mark || !place(from, slot, -1, slot, slot, ENOUGH, to)) {
      return false;
    }
    to.mark = slot;
    letter.event = Letter.Event.FILL;
    letter.slot = slot;
    letter.slots = to.slots;
    return track(from, to);
  }

  @Override
  public boolean beginStage(State from, State to) {
    nextStage(from, to);
    letter.event = Letter.Event.NEXT_VALUE;
    return track(from, to);
  }

  @Override
  public List<int[]> movesTo(int[] entries) {
    List<int[]> moves = new ArrayList<>();
    int value = entries.length - 1;
    for (int position : ValueDirection.order(entries)) {
      for (; value > entries[position]; value--) {
        moves.add(new int[] {-1, -1});
      }
      moves.add(new int[] {entries.length - position, 0});
    }
    return moves;
  }

  /** A slot is the number of the stage that opened it. */
  @Override
  public PartialObject newObject(int size) {
    return new PartialObject() {
      /** For each position from the right, the stage that filled it, or 0. */
      private final IntArrayList filled = IntArrayList.of(0);

      @Override
      public IntList start() {
        return IntArrayList.of(1);
      }

      @Override
      public void place(IntList slots, int slot, int variant) {
        filled.set(slots.removeInt(slot) - 1, filled.size());
      }

      @Override
      public void open(IntList slots) {
        filled.add(0);
        slots.add(0, filled.size());
      }

      @Override
      public String name(int slot, int least) {
        return Integer.toString(filled.size() - slot + 1);
      }

      /** A stage fills its positions from left to right. */
      @Override
      public int[] order() {
        int[] stages = IntArrays.reverse(filled.toIntArray());
        int[] order = new int[stages.length];
        int[] placed = new int[stages.length + 2];
        Arrays.stream(stages).filter(stage -> stage > 0).forEach(stage -> placed[stage + 1]++);
        Arrays.parallelPrefix(placed, Integer::sum);
        for (int i = 0; i < stages.length; i++) {
          order[i] = stages[i] == 0 ? -1 : placed[stages[i]]++;
        }
        return order;
      }

      @Override
      public int[] entries() {
        return IntArrays.reverse(
            filled.intStream().map(stage -> stage == 0 ? -1 : filled.size() - stage).toArray());
      }
    };
  }
}
