package io.github.fpaths.engine.machines;

import io.github.fpaths.engine.constraints.State;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Grows a sequence from left to right, with moves in lexicographic order. */
final class SequenceSteps extends Steps {
  private static final int FEW_LETTERS = 10;

  private final SequenceDirection growth;

  /** Stands in for the memory of a growth that has none. */
  private final State.Memory nothing = new State.Memory();

  private SequenceSteps(Plan plan, SequenceDirection growth, Set<Trait> traits) {
    super(plan, growth.remembers(), traits);
    this.growth = growth;
  }

  /**
   * A rule for runs of letters holds for every alphabet, and may not exist. One for a few letters
   * does.
   */
  static List<Steps> all(Plan plan, SequenceDirection growth) {
    Steps byRuns = new SequenceSteps(plan, growth, traits(plan, growth));
    return byRuns.has(Trait.SUPPLY_ABOVE) || byRuns.firstSlots() > FEW_LETTERS
        ? List.of(byRuns)
        : List.of(byRuns, new SequenceSteps(plan, growth, Set.of(Trait.MARK_ABOVE, Trait.APART)));
  }

  private static Set<Trait> traits(Plan plan, SequenceDirection growth) {
    Set<Trait> traits = EnumSet.of(Trait.MARK_ABOVE);
    if (growth.slots(2) > growth.slots(1)) {
      traits.add(Trait.SUPPLY_ABOVE);
    }
    if (growth.keepsGaps()) {
      traits.add(Trait.KEEPS_GAPS);
    } else if (!plan.needs(Tracker.Need.OPEN_SLOTS) && !plan.recipe.lexicographic()) {
      traits.add(Trait.CALLS);
    }
    return traits;
  }

  @Override
  public String name() {
    return has(Trait.APART) ? "from the left, with each letter apart" : "from the left";
  }

  @Override
  public String explanation() {
    return "Entries are added from left to right. A slot is a value that a later entry can still"
        + " take.";
  }

  @Override
  public int firstSlots() {
    return growth.firstOpen(1);
  }

  @Override
  public boolean step(int age, State from, int slot, int variant, State to) {
    if (slot >= from.mark || !placeAtValue(from, age + 1, slot, ENOUGH, to)) {
      return false;
    }
    to.mark = growth.open(letter, growth.remembers() ? to.lastMemory() : nothing);
    return track(from, to);
  }

  @Override
  public String memory(String cut, long bits) {
    return growth.memory(cut);
  }

  @Override
  public List<int[]> movesTo(int[] entries) {
    return Arrays.stream(entries).mapToObj(entry -> new int[] {entry, 0}).toList();
  }

  @Override
  public PartialObject newObject(int size) {
    return new PartialObject() {
      private final IntArrayList entries = new IntArrayList();
      private int opened = firstSlots();

      @Override
      public IntList start() {
        return new IntArrayList(IntStream.range(0, opened).toArray());
      }

      @Override
      public void place(IntList slots, int slot, int variant) {
        entries.add(slots.getInt(slot));
      }

      /** Where gaps are kept, the top slots can go back to the supply. */
      @Override
      public void open(IntList slots) {
        slots.add(growth.keepsGaps() ? slots.getInt(slots.size() - 1) + 1 : opened++);
      }

      @Override
      public String name(int slot, int least) {
        return Integer.toString(slot + least);
      }

      @Override
      public int[] entries() {
        return entries.toIntArray();
      }
    };
  }
}
