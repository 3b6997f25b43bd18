package io.github.fpaths.kinds.involution;

import io.github.fpaths.engine.constraints.ConstraintType;
import io.github.fpaths.engine.constraints.Link;
import io.github.fpaths.engine.constraints.State;
import io.github.fpaths.engine.machines.PartialObject;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.machines.Row;
import io.github.fpaths.engine.machines.Steps;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Grows an involution by active sites: a new largest point is fixed, or closes an arc that a second
 * move then opens in some site. The last slot lies above all points, and the mark is just before
 * it.
 *
 * <p>An involution contains a pattern exactly when some of its cycles form one of finitely many
 * minimal involutions that do. So those are the constraints, with a letter for each point.
 */
final class CycleSteps extends Steps {
  /** Each letter of a pattern may need an arc. */
  static final int LONGEST_PATTERN = MAX_LANES / 2;

  private static final List<Link> MOVES = List.of(Link.FIXED, Link.CLOSES, Link.NEXT);

  private final State matching = newState();

  CycleSteps(Plan plan) {
    super(
        plan,
        new ConstraintType.Table(MinimalInvolutions.of(plan.images()), List.of()),
        true,
        Set.of(Trait.GAPS, Trait.CYCLES));
  }

  @Override
  public String name() {
    return "by cycles";
  }

  @Override
  public String explanation() {
    return "A move adds a largest point, which is fixed or closes an arc; in the second case, the"
        + " next move opens that arc. A slot is an active site: a gap between the points so"
        + " far in which a later one may lie. A point splits its slot in two, and slot 1.5"
        + " lies between the points 1 and 2. Forbidden cycles are written as an involution,"
        + " with _ for the end of an arc whose other end is placed already.";
  }

  @Override
  public int lastAge() {
    return 0;
  }

  @Override
  public int variants() {
    return MOVES.size();
  }

  @Override
  public String variant(int variant) {
    return List.of(", as a fixed point", ", closing an arc", ", opening the arc").get(variant);
  }

  @Override
  public int mostSlots(ConstraintType type) {
    return Collections.frequency(type.residual.links(), Link.NEXT);
  }

  @Override
  public long lowCuts(ConstraintType type, int slots) {
    long low = 0;
    for (int i = 0; i < type.letters; i++) {
      if (type.residual.links().get(i) != Link.NEXT) {
        low = lanes.with(low, type.residual.lanes().get(i), slots - 1);
      }
    }
    return low;
  }

  /** The memory's bit says that an arc waits to be opened. */
  @Override
  public boolean step(int age, State from, int slot, int variant, State to) {
    Link link = MOVES.get(variant);
    boolean opens = link == Link.NEXT;
    if (opens != (from.lastMemory().bits == 1) || opens == (slot == from.slots - 1)) {
      return false;
    }
    matching.follow(from, 0, 0);
    for (int i = 0; i < from.count; i++) {
      if (types[from.types[i]].link == link) {
        matching.add(from.types[i], from.low[i], from.high[i]);
      }
    }
    if (!place(matching, slot, 1, slot + 1, slot + 1, ENOUGH, to)) {
      return false;
    }
    for (int i = 0; i < from.count; i++) {
      if (types[from.types[i]].link != link) {
        to.add(
            from.types[i],
            lanes.shiftAbove(from.low[i], slot, 1),
            lanes.shiftAbove(from.high[i], slot, 1));
      }
    }
    to.mark = to.slots - 1;
    for (int i = 0; i < to.count; i++) {
      to.low[i] = lanes.max(to.low[i], lowCuts(types[to.types[i]], to.slots));
    }
    to.lastMemory().bits = link == Link.CLOSES ? 1 : 0;
    // A statistic sees a cycle once, when it is complete.
    letter.slot = opens ? slot : -1;
    Arrays.fill(gains, 0);
    return link == Link.CLOSES || track(from, to);
  }

  @Override
  public boolean isWhole(int age, State state) {
    return state.lastMemory().bits == 0;
  }

  @Override
  public String memory(String cut, long bits) {
    return bits == 0 ? "" : "the next move opens the arc of the last point";
  }

  @Override
  public List<int[]> movesTo(int[] entries) {
    IntArrayList order = new IntArrayList();
    for (int point = 0; point < entries.length; point++) {
      if (entries[point] <= point) {
        order.add(point);
      }
      if (entries[point] < point) {
        order.add(entries[point]);
      }
    }
    List<int[]> moves = Row.insertions(order.toIntArray());
    for (int i = 0; i < entries.length; i++) {
      int point = order.getInt(i);
      moves.get(i)[1] =
          MOVES.indexOf(
              entries[point] == point
                  ? Link.FIXED
                  : entries[point] < point ? Link.CLOSES : Link.NEXT);
    }
    return moves;
  }

  @Override
  public PartialObject newObject(int size) {
    return new PartialObject() {
      private final Row row = new Row();

      /** For each point as it came, its partner; or −1. */
      private final IntArrayList partners = new IntArrayList();

      @Override
      public IntList start() {
        return IntArrayList.of(0);
      }

      @Override
      public void place(IntList slots, int slot, int variant) {
        row.insert(slots, slot, 3);
        int point = partners.size();
        Link link = MOVES.get(variant);
        partners.add(link == Link.FIXED ? point : link == Link.CLOSES ? -1 : point - 1);
        if (link == Link.NEXT) {
          partners.set(point - 1, point);
        }
      }

      @Override
      public String name(int slot, int least) {
        return row.name(slot);
      }

      /** Both ends of an arc get their entries when it is opened. */
      @Override
      public int[] order() {
        int[] places = row.places();
        int[] order = new int[places.length];
        for (int point = 0; point < places.length; point++) {
          int partner = partners.getInt(point);
          order[places[point]] = partner < 0 ? -1 : Math.max(point, partner);
        }
        return order;
      }

      @Override
      public int[] entries() {
        int[] places = row.places();
        int[] entries = new int[places.length];
        for (int point = 0; point < places.length; point++) {
          entries[places[point]] = partners.getInt(point) < 0 ? -1 : places[partners.getInt(point)];
        }
        return entries;
      }
    };
  }
}
