package io.github.fpaths.engine.rules;

import io.github.fpaths.engine.constraints.ConstraintType;
import io.github.fpaths.engine.constraints.Link;
import io.github.fpaths.engine.constraints.Ties;
import io.github.fpaths.engine.machines.Steps;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.function.LongPredicate;

/**
 * Arithmetic on obstructions. An obstruction is a constraint that names a run for each lane, and
 * says which lanes share a slot. It forbids its letters in any slots of those runs, so it means the
 * same for runs of all lengths. It is one long: the type, and for each lane six bits, of which the
 * lowest says that the lane shares the slot of the one before and the others are its run.
 *
 * <p>The patterns themselves are forbidden everywhere, and no set lists them.
 */
final class Obstructions {
  static final int MAX_RUNS = 32;

  private static final int BITS = 6;
  private static final int TYPE_SHIFT = BITS * Steps.MAX_LANES;

  final ConstraintType[] types;
  final int[] permanent;

  /** The most slots that an obstruction in a set can need, and at least 2. */
  final int span;

  /** The same with the patterns themselves. */
  final int width;

  /** The obstructions that were looked up so far, as a measure of work. */
  long work;

  /** By type, whether it is a pattern or has one within it. */
  private final boolean[] alwaysForbidden;

  /** By link, the type of one letter; and by first lane, that of a precedence. Else −1. */
  private final int[] singles = new int[Link.values().length];

  private final int[] precedences = {-1, -1};

  /** The type of one arc of an involution, or −1. */
  private final int arc;

  Obstructions(Steps steps) {
    Arrays.fill(singles, -1);
    types = steps.types;
    permanent = steps.permanentTypes();
    alwaysForbidden = new boolean[types.length];
    for (int type : permanent) {
      alwaysForbidden[type] = true;
    }
    int most = 2;
    int arcType = -1;
    for (int id = 0; id < types.length; id++) {
      ConstraintType type = types[id];
      for (int inner : type.innerTypes) {
        alwaysForbidden[id] |= alwaysForbidden[inner];
      }
      // The least and the greatest value of all lie in the outer slots. Only a third shows that.
      Ties ties = type.residual.ties();
      int between = ties.bottom() != 0 && ties.top() != 0 ? 1 : 0;
      most = alwaysForbidden[id] ? most : Math.max(most, steps.mostSlots(type) + between);
      if (type.letters == 1 && !type.isTied()) {
        singles[type.link.ordinal()] = id;
      } else if (type.isPrecedence) {
        precedences[type.first] = id;
      } else if (type.letters == 2 && type.link == Link.CLOSES) {
        arcType = id;
      }
    }
    span = most;
    width = Arrays.stream(types).mapToInt(steps::mostSlots).reduce(2, Math::max);
    arc = arcType;
  }

  /** The obstruction of a type whose lanes are yet to be set. */
  static long of(int type) {
    return (long) type << TYPE_SHIFT;
  }

  static int typeId(long obstruction) {
    return (int) (obstruction >>> TYPE_SHIFT);
  }

  ConstraintType type(long obstruction) {
    return types[typeId(obstruction)];
  }

  static int run(long obstruction, int lane) {
    return (int) (obstruction >>> (BITS * lane + 1)) & (MAX_RUNS - 1);
  }

  static boolean sharesSlot(long obstruction, int lane) {
    return (obstruction >>> (BITS * lane) & 1) != 0;
  }

  static long with(long obstruction, int lane, int run, boolean sharesSlot) {
    long field = (long) (run << 1 | (sharesSlot ? 1 : 0)) << (BITS * lane);
    return (obstruction & ~(((1L << BITS) - 1) << (BITS * lane))) | field;
  }

  /** The run of the next letter. */
  int firstRun(long obstruction) {
    return run(obstruction, type(obstruction).first);
  }

  /** The set of the runs that it uses. */
  int runs(long obstruction) {
    int runs = 0;
    for (int lane = type(obstruction).lanes - 1; lane >= 0; lane--) {
      runs |= 1 << run(obstruction, lane);
    }
    return runs;
  }

  /** The obstruction of another type on some of the lanes. */
  static long part(long obstruction, int type, int lanes) {
    long part = of(type);
    boolean shares = false;
    for (int lane = 0, next = 0; lanes >>> lane != 0; lane++) {
      shares &= sharesSlot(obstruction, lane);
      if ((lanes >>> lane & 1) != 0) {
        part = with(part, next++, run(obstruction, lane), shares);
        shares = true;
      }
    }
    return part;
  }

  boolean isAlwaysForbidden(int type) {
    return alwaysForbidden[type];
  }

  /** Whether a set has this obstruction, or one that lies within it. */
  boolean forbids(LongSet set, long obstruction) {
    work++;
    return set.contains(obstruction) || isImplied(set, obstruction);
  }

  /** Whether a pattern, or a smaller obstruction of the set, lies within this one. */
  boolean isImplied(LongSet set, long obstruction) {
    if (alwaysForbidden[typeId(obstruction)]) {
      return true;
    }
    ConstraintType type = type(obstruction);
    work += 1 + type.innerTypes.length;
    for (int i = 0; i < type.innerTypes.length; i++) {
      if (set.contains(part(obstruction, type.innerTypes[i], type.innerLanes[i]))) {
        return true;
      }
    }
    return false;
  }

  /** Whether no letter may go into a run at the time that the link says. */
  boolean forbidsLetter(LongSet set, int run, Link link) {
    int type = singles[link.ordinal()];
    return type >= 0 && forbids(set, with(of(type), 0, run, false));
  }

  /** Whether no arc may open in one run and close in a later one. */
  boolean forbidsArc(LongSet set, int opens, int closes) {
    return arc >= 0 && forbids(set, with(with(of(arc), 0, opens, false), 1, closes, false));
  }

  /** Whether no letter may go into {@code then} after one in {@code first}, another run. */
  boolean forbidsOrder(LongSet set, int first, int then) {
    return forbidsOrder(set, Math.min(first, then), Math.max(first, then), first < then);
  }

  /** The same for two different slots, of which the lower or the higher comes first. */
  boolean forbidsOrder(LongSet set, int lowRun, int highRun, boolean lowFirst) {
    int type = precedences[lowFirst ? 0 : 1];
    return type >= 0 && forbids(set, with(with(of(type), 0, lowRun, false), 1, highRun, false));
  }

  /** With each run replaced by its {@code target}, which must keep their order. */
  long image(long obstruction, int[] target) {
    long image = obstruction;
    for (int lane = type(obstruction).lanes - 1; lane >= 0; lane--) {
      image = with(image, lane, target[run(obstruction, lane)], sharesSlot(obstruction, lane));
    }
    return image;
  }

  /**
   * Whether a test passes on every obstruction that says the same on finer runs, of which each is
   * part of the run that is its {@code origin}. It stops at the first that fails.
   */
  boolean allPreimages(long obstruction, int[] origin, RunKind[] finer, LongPredicate test) {
    return allPreimages(obstruction, obstruction, 0, origin, finer, test);
  }

  private boolean allPreimages(
      long coarse, long fine, int lane, int[] origin, RunKind[] finer, LongPredicate test) {
    work++;
    if (lane == type(coarse).lanes) {
      return test.test(fine);
    }
    int before = lane == 0 ? 0 : run(fine, lane - 1);
    if (sharesSlot(coarse, lane)) {
      return allPreimages(coarse, with(fine, lane, before, true), lane + 1, origin, finer, test);
    }
    int wanted = run(coarse, lane);
    int least = lane > 0 && finer[before] == RunKind.SINGLE ? before + 1 : before;
    for (int run = least; run < origin.length && origin[run] <= wanted; run++) {
      if (origin[run] == wanted
          && !allPreimages(coarse, with(fine, lane, run, false), lane + 1, origin, finer, test)) {
        return false;
      }
    }
    return true;
  }
}
