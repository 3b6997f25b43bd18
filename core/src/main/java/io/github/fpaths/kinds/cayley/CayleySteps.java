package io.github.fpaths.kinds.cayley;

import io.github.fpaths.engine.constraints.State;
import io.github.fpaths.engine.machines.Letter;
import io.github.fpaths.engine.machines.PartialObject;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.machines.Row;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.machines.ValueDirection;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Set;

/**
 * Grows a Cayley permutation by value, from the largest down, in active sites. The mark is the site
 * to the right of the last entry.
 */
final class CayleySteps extends Steps {
  private static final int NEXT_VALUE = 1;

  private final State begun = newState();

  CayleySteps(Plan plan) {
    super(plan, false, Set.of(Trait.GAPS, Trait.STAGES));
  }

  @Override
  public String name() {
    return "by value";
  }

  @Override
  public String explanation() {
    return "Values are inserted from the largest down, and equal ones from left to right. A slot is"
        + " an active site: a gap between the entries so far in which a later one may lie."
        + " An entry splits its slot in two, and slot 1.5 lies between the positions 1 and"
        + " 2.";
  }

  @Override
  public int variants() {
    return 2;
  }

  @Override
  public String variant(int variant) {
    return variant == NEXT_VALUE ? ", with the next value" : ", with the current value";
  }

  @Override
  public boolean step(int age, State from, int slot, int variant, State to) {
    if (variant == NEXT_VALUE) {
      nextStage(from, begun);
    } else if (slot < from.mark) {
      return false;
    }
    if (!place(variant == NEXT_VALUE ? begun : from, slot, 1, slot + 1, slot + 1, ENOUGH, to)) {
      return false;
    }
    to.mark = slot + 1;
    letter.event = variant == NEXT_VALUE ? Letter.Event.NEXT_VALUE : Letter.Event.FILL;
    letter.position = age + 1;
    return track(from, to);
  }

  @Override
  public List<int[]> movesTo(int[] entries) {
    int[] order = ValueDirection.order(entries);
    List<int[]> moves = Row.insertions(order);
    for (int i = 0; i < order.length; i++) {
      moves.get(i)[1] = i > 0 && entries[order[i]] == entries[order[i - 1]] ? 0 : NEXT_VALUE;
    }
    return moves;
  }

  @Override
  public PartialObject newObject(int size) {
    return new PartialObject() {
      private final Row row = new Row();
      private final IntArrayList stages = new IntArrayList();
      private int stage;

      @Override
      public IntList start() {
        return IntArrayList.of(0);
      }

      @Override
      public void place(IntList slots, int slot, int variant) {
        stage += variant;
        stages.add(stage);
        row.insert(slots, slot, 3);
      }

      @Override
      public String name(int slot, int least) {
        return row.name(slot);
      }

      @Override
      public int[] order() {
        return row.points();
      }

      @Override
      public int[] entries() {
        int[] places = row.places();
        int[] entries = new int[places.length];
        for (int i = 0; i < places.length; i++) {
          entries[places[i]] = stage - stages.getInt(i);
        }
        return entries;
      }
    };
  }
}
