package io.github.fpaths.kinds.inversion;

import io.github.fpaths.engine.constraints.ConstraintType;
import io.github.fpaths.engine.constraints.Link;
import io.github.fpaths.engine.constraints.Residual;
import io.github.fpaths.engine.constraints.State;
import io.github.fpaths.engine.machines.Letter;
import io.github.fpaths.engine.machines.PartialObject;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.machines.Row;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.machines.Tracker;
import io.github.fpaths.patterns.Pattern;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Grows an inversion sequence by its largest entry, as Section 4.1 of Huh, Kim, Seo and Shin does.
 * A slot is a gap with at least as many entries before it as the current value. An entry splits its
 * slot in two, and going on to the next value takes the first slot away.
 *
 * <p>For example, 0,1,0 has the slots 1.5, 2.5 and 3.5. The next value leaves 2.5 and 3.5, and an
 * entry in the first of these gives 0,1,2,0.
 *
 * <p>It has no machine, so its plan is that of another direction, whose states check its rules.
 */
final class LargestSteps extends Steps {
  // The variants of a move. All but the first take the first slot away.
  private static final int ENTRY = 0;
  private static final int NEXT_VALUE = 1;
  private static final int CLOSE = 2;

  /** The memory's bits after a closing move. After an entry they are 0. */
  private static final int CLOSED = 2;

  private static final Residual NOW = new Residual(List.of(0), List.of(Link.SAME));
  private static final Residual LATER = new Residual(List.of(0), List.of(Link.LATER));

  /** Whether equal entries come from the left, so that a parent lacks the rightmost. */
  private final boolean fromTheLeft;

  // The types of constraint that bar slots from the current value, and from the larger ones.
  private final int barsNow;
  private final int barsLater;

  private LargestSteps(
      Plan plan, ConstraintType.Table table, List<Tracker> trackers, boolean fromTheLeft) {
    super(
        plan,
        table,
        trackers,
        true,
        plan.atoms().stream().anyMatch(LargestTrackers::needsClosing)
            ? Set.of(Trait.GAPS, Trait.RISES, Trait.CLOSING)
            : Set.of(Trait.GAPS, Trait.RISES));
    this.fromTheLeft = fromTheLeft;
    barsNow = table.idOf(NOW);
    barsLater = table.idOf(LATER);
  }

  /** Both forms; or neither, if they cannot follow the plan's patterns and statistics. */
  static List<Steps> all(Plan plan) {
    List<Pattern> patterns = plan.images();
    List<Tracker> trackers =
        plan.atoms().stream().map(LargestTrackers::named).filter(Objects::nonNull).toList();
    if (trackers.size() < plan.atoms().size()
        || !patterns.stream().allMatch(one -> one.isClassical() && one.length() <= MAX_LANES)) {
      return List.of();
    }
    List<Steps> both = new ArrayList<>();
    for (boolean fromTheLeft : List.of(true, false)) {
      List<Residual> residuals = patterns.stream().map(one -> residual(one, fromTheLeft)).toList();
      ConstraintType.Table table = new ConstraintType.Table(residuals, List.of(NOW, LATER));
      both.add(new LargestSteps(plan, table, trackers, fromTheLeft));
    }
    return both;
  }

  private static Residual residual(Pattern pattern, boolean fromTheLeft) {
    int[] letters = IntStream.rangeClosed(1, pattern.length()).map(pattern::get).toArray();
    int[] order = order(letters, fromTheLeft);
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < order.length; i++) {
      links.add(i > 0 && letters[order[i]] == letters[order[i - 1]] ? Link.SAME : Link.LATER);
    }
    return new Residual(List.copyOf(IntArrayList.wrap(order)), List.copyOf(links));
  }

  /** The positions of some entries, from 0, in the order of their coming. */
  private static int[] order(int[] entries, boolean fromTheLeft) {
    int last = entries.length - 1;
    int[] order = IntStream.rangeClosed(0, last).map(i -> fromTheLeft ? i : last - i).toArray();
    IntArrays.mergeSort(order, (one, other) -> Integer.compare(entries[one], entries[other]));
    return order;
  }

  @Override
  public String name() {
    return "by the " + (fromTheLeft ? "rightmost" : "leftmost") + " largest entry";
  }

  @Override
  public String explanation() {
    return "Values are inserted from 0 up, and equal ones from "
        + (fromTheLeft ? "left to right" : "right to left")
        + ". A slot is a gap that is far enough right to take the current value, and slot 1.5 lies"
        + " between the positions 1 and 2. A move inserts that value, which splits its slot in"
        + " two; or it goes on to the next value, which takes the first slot away and keeps the"
        + " size.";
  }

  @Override
  public int lastAge() {
    return 0;
  }

  @Override
  public int variants() {
    return has(Trait.CLOSING) ? 3 : 2;
  }

  @Override
  public boolean placesLetter(int variant) {
    return variant == ENTRY;
  }

  @Override
  public boolean step(int age, State from, int slot, int variant, State to) {
    letter.slot = slot;
    boolean moved =
        switch (variant) {
          case ENTRY -> insert(from, slot, to);
          case NEXT_VALUE -> slot == 0 && nextValue(from, to);
          case CLOSE -> slot == 0 && close(from, to);
          default -> throw new IllegalArgumentException("there is no variant " + variant);
        };
    return moved && track(from, to);
  }

  /** With closing moves, the memory's cut lies just after the rightmost largest entry. */
  private boolean insert(State from, int slot, State to) {
    int cut = slot + 1;
    if (!place(from, slot, 1, cut, cut, ENOUGH, to)) {
      return false;
    }
    to.add(barsNow, fromTheLeft ? 0 : cut, fromTheLeft ? cut : to.slots);
    State.Memory memory = to.lastMemory();
    memory.bits = 0;
    memory.cut = has(Trait.CLOSING) ? Math.max(memory.cut, cut) : 0;
    letter.event = Letter.Event.FILL;
    return true;
  }

  private boolean nextValue(State from, State to) {
    nextStage(from, to);
    to.removeSlots(0, 1, lanes);
    to.lastMemory().bits = WAITING;
    to.lastMemory().cut = 0;
    letter.event = Letter.Event.NEXT_VALUE;
    return from.lastMemory().bits != CLOSED;
  }

  /** Bars every slot, and takes away one of those before the rightmost largest entry. */
  private boolean close(State from, State to) {
    to.follow(from, 0, -1);
    to.add(barsNow, 0, to.slots);
    to.add(barsLater, 0, to.slots);
    to.lastMemory().bits = CLOSED;
    letter.event = Letter.Event.SKIP;
    return from.lastMemory().cut > 0;
  }

  @Override
  public boolean isWhole(int age, State state) {
    State.Memory memory = state.lastMemory();
    return has(Trait.CLOSING) ? memory.bits == CLOSED && memory.cut == 0 : memory.bits != WAITING;
  }

  @Override
  public String memory(String cut, long bits) {
    return bits == WAITING ? "the current value has no entry yet" : "";
  }

  /** When the value v ends, the first v entries are final, and its first slot follows them. */
  @Override
  public List<int[]> movesTo(int[] entries) {
    int[] order = order(entries, fromTheLeft);
    List<int[]> insertions = Row.insertions(order);
    int[] gapAfter = new int[entries.length + 1];
    List<int[]> moves = new ArrayList<>();
    for (int i = 0, value = 0; i < order.length; i++) {
      for (; value < entries[order[i]]; value++) {
        moves.add(new int[] {gapAfter[value], NEXT_VALUE});
      }
      moves.add(new int[] {insertions.get(i)[0], ENTRY});
      gapAfter[order[i] + 1] = i + 1;
    }
    return moves;
  }

  @Override
  public PartialObject newObject(int size) {
    return new PartialObject() {
      private final Row row = new Row();
      private final IntArrayList values = new IntArrayList();
      private int value;

      @Override
      public IntList start() {
        return IntArrayList.of(0);
      }

      @Override
      public void place(IntList slots, int slot, int variant) {
        if (variant == ENTRY) {
          values.add(value);
          row.insert(slots, slot, 3);
        } else {
          value++;
          slots.removeInt(slot);
        }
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
        return IntStream.of(row.points()).map(values::getInt).toArray();
      }
    };
  }
}
