package io.github.fpaths.engine.machines;

import io.github.fpaths.engine.constraints.ConstraintType;
import io.github.fpaths.engine.constraints.Lanes;
import io.github.fpaths.engine.constraints.Link;
import io.github.fpaths.engine.constraints.PartialMoves;
import io.github.fpaths.engine.constraints.State;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What placing a letter does to a state. The machines, which build up to some size, and the {@link
 * Steps} for rules, which know no size, both move by these methods alone. They compare cuts and
 * shift them, so they depend only on the order of the cuts. One thread's own.
 */
public abstract class Moves {
  public final Plan plan;
  public final ConstraintType[] types;
  public final Lanes lanes;

  /** The move that is being made, as the statistics see it. */
  protected final Letter letter = new Letter();

  final Tracker[] trackers;

  /** Null unless the plan has mesh patterns, or occurrences to count. */
  final @Nullable PartialMoves partialMoves;

  private final int memories;
  private final Advance[] advances;

  /** What a letter does to a constraint of some type, as masks. */
  private final class Advance {
    private static final int NEVER = 1 << 30;

    /** The letters that must be left for it to stay, or to be matched; this one included. */
    final int lettersToStay;

    final int lettersToMatch;

    /** Whether a match ends the object. */
    final boolean fatal;

    final int rest;

    // The lane of the next letter, those below and above it, and those of the rest.
    final long own;
    final long lower;
    final long higher;
    final long used;

    // The lanes that stay in place, and by how many bits the others move down.
    private final long staying;
    private final int drop;

    Advance(ConstraintType type) {
      rest = type.rest;
      lettersToStay = type.link == Link.NEXT ? NEVER : type.letters;
      lettersToMatch = type.link == Link.LATER ? NEVER : type.letters;
      fatal = rest == ConstraintType.NONE || isFatal(types[rest]);
      lower = (1L << (type.first * lanes.width)) - 1;
      own = lanes.lane << (type.first * lanes.width);
      higher = lanes.first(type.lanes) & ~lower & ~own;
      used = rest == ConstraintType.NONE ? 0 : lanes.first(types[rest].lanes);
      staying = type.repeats ? lower | own : lower;
      drop = type.repeats ? 0 : lanes.width;
    }

    /** Takes out the letter's lane, unless a later letter shares it. */
    long keep(long cuts) {
      return (cuts & staying) | (cuts & higher) >>> drop;
    }
  }

  /** One that {@code remembers} has a memory of its own, after those of the statistics. */
  Moves(
      Plan plan,
      ConstraintType.Table table,
      List<Tracker> trackers,
      int mostSlots,
      boolean remembers) {
    this.plan = plan;
    types = table.types;
    lanes = new Lanes(table.lanes, mostSlots);
    advances = Arrays.stream(types).map(Advance::new).toArray(Advance[]::new);
    this.trackers = trackers.toArray(Tracker[]::new);
    memories = trackers.size() + (remembers ? 1 : 0);
    partialMoves =
        plan.partials.size() > 0 ? new PartialMoves(plan.partials, lanes, trackers.size()) : null;
  }

  public State newState() {
    return new State(memories);
  }

  /**
   * Puts a letter into a gap. Bit 0 of {@code parts} says that a slot stays below it, and bit 1
   * that one stays above.
   */
  final boolean placeInGap(
      State from,
      int position,
      int slot,
      int parts,
      @Nullable Restriction restriction,
      int remaining,
      State to) {
    int cut = slot + (parts & 1);
    int delta = Integer.bitCount(parts) - 1;
    return (restriction == null || restriction.admits(position, slot, from))
        && place(from, slot, delta, cut, cut, remaining, to)
        && noteInGap(from, position, slot, parts, restriction, to);
  }

  /** Shows a letter that was put into a gap to the restriction, which may still refuse it. */
  final boolean noteInGap(
      State from, int position, int slot, int parts, @Nullable Restriction restriction, State to) {
    letter.position = position;
    letter.slot = slot;
    letter.below = slot + (parts & 1);
    letter.slots = to.slots;
    letter.delta = Integer.bitCount(parts) - 1;
    return restriction == null || restriction.step(letter, from, to);
  }

  /** Gives the next entry of a sequence a slot's value, which may be used again. */
  final boolean placeAtValue(State from, int position, int slot, int remaining, State to) {
    letter.position = position;
    letter.slot = slot;
    letter.open = from.mark;
    letter.value = from.values == null ? 0 : from.values[slot];
    return place(from, slot, 0, slot, slot + 1, remaining, to);
  }

  /**
   * Puts a letter into a slot, which then becomes 1 + delta slots, and says whether that completes
   * no pattern. Afterwards the slots before cut {@code below} are lower, and those from {@code
   * above} on are higher. Constraints that need more than {@code remaining} letters are left out.
   *
   * <p>For example, av:132 starts with one gap, and 132 forbidden in it. A letter that leaves a gap
   * on each side has slot 0, delta 1, and both cuts 1. That leaves 132 in the slots 0..1, and adds
   * what a match now lacks: 21 in slot 1.
   */
  protected final boolean place(
      State from, int slot, int delta, int below, int above, int remaining, State to) {
    to.follow(from, slot, delta);
    to.reserve(2 * from.count);
    long belows = below * lanes.ones;
    long aboves = above * lanes.ones;
    long slots = slot * lanes.ones;
    int count = 0;
    for (int i = 0; i < from.count; i++) {
      Advance advance = advances[from.types[i]];
      long low = lanes.shiftAbove(from.low[i], slot, delta);
      long high = lanes.shiftAbove(from.high[i], slot, delta);
      if (advance.lettersToStay <= remaining) {
        to.set(count++, from.types[i], low, high);
      }
      long missed =
          lanes.atLeast(from.low[i], slots + lanes.ones) | lanes.atLeast(slots, from.high[i]);
      if (advance.lettersToMatch > remaining + 1 || (missed & advance.own) != 0) {
        continue;
      }
      low =
          advance.keep(
              (low & advance.lower)
                  | (belows & advance.own)
                  | (lanes.max(low, aboves) & advance.higher));
      high =
          advance.keep(
              (lanes.min(high, belows) & advance.lower)
                  | (aboves & advance.own)
                  | (high & advance.higher));
      if ((lanes.atLeast(low, high) & advance.used) == 0) {
        if (advance.fatal) {
          return false;
        }
        to.set(count++, advance.rest, low, high);
      }
    }
    to.count = count;
    return partialMoves == null || partialMoves.place(from, slot, below, above, remaining, to);
  }

  /** By value: what waited for a later stage may now begin in this one, or wait on. */
  protected final void nextStage(State from, State to) {
    to.follow(from, 0, 0);
    for (int i = 0; i < from.count; i++) {
      ConstraintType type = types[from.types[i]];
      if (type.link == Link.LATER) {
        to.add(type.released, from.low[i], from.high[i]);
        to.add(from.types[i], from.low[i], from.high[i]);
      }
    }
  }

  /** Whether a constraint of this type, on any slot, leaves no way to finish. */
  boolean isFatal(ConstraintType type) {
    return false;
  }
}
