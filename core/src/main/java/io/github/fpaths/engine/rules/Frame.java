package io.github.fpaths.engine.rules;

import io.github.fpaths.engine.constraints.ConstraintType;
import io.github.fpaths.engine.constraints.Link;
import io.github.fpaths.engine.machines.Steps;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A draft taken apart for a call. Until the first letter goes into the frozen runs, obstructions
 * that begin there do nothing. Most of them are set aside, and the frozen runs that no other tells
 * apart are joined. What is left is the frame.
 *
 * <p>For example, after the entries 0,1 of inv:120 the runs are {0}, {1}, {2} and the values that
 * are not open yet. An entry in either of the last two forbids a later 0, so those are frozen, and
 * become one run. The frame adds entries 0 and 1, which is the same however many higher values are
 * open.
 */
final class Frame {
  private final boolean mustFill;
  private final Obstructions algebra;
  private final ShapeDraft caller;

  /** The set of the caller's runs that are frozen. */
  private final int frozen;

  /** The frame's run for each of the caller's. */
  private final int[] target;

  private final LongArrayList aside = new LongArrayList();

  /** The frame, before the normal form. */
  final ShapeDraft draft;

  private Frame(Steps steps, ShapeDraft caller, int frozen) {
    mustFill = steps.has(Steps.Trait.MUST_FILL);
    this.caller = caller;
    this.frozen = frozen;
    algebra = caller.algebra;
    draft = caller.copy();
    LongArrayList crossing = setAside();
    target = joinFrozenRuns(draft.sorted());
    // What costs no further run stays in the frame too, as it can shorten the exits.
    for (long obstruction : crossing.toLongArray()) {
      if (caller.mayJoin(new long[] {obstruction}, target, frozen)) {
        draft.obstructions.add(obstruction);
      }
    }
    RunKind[] coarser = new RunKind[target[target.length - 1] + 1];
    for (int run = 0; run < target.length; run++) {
      coarser[target[run]] = isFrozen(run) ? RunKind.FROZEN : caller.runs[run];
      if (isFrozen(run)) {
        draft.drop(run, draft.lengths[run]);
      }
    }
    if (!mustFill) {
      draft.cuts[ShapeDraft.MARK] = draft.size();
    }
    draft.join(target, coarser);
  }

  /** The call that a draft should make, or null if it should move. */
  static @Nullable Frame of(Steps steps, Calls calls, ShapeDraft draft) {
    int frozen = calls.frozen(steps, draft);
    return frozen == draft.all(RunKind.FROZEN) ? null : new Frame(steps, draft, frozen);
  }

  /**
   * Takes out of the frame the obstructions that wait for a frozen letter, if they need no other
   * run; or, in a sequence, if they treat all the others alike. Gives those of the second sort.
   */
  private LongArrayList setAside() {
    int[] othersAsOne =
        IntStream.range(0, caller.size()).map(run -> isFrozen(run) ? run : 0).toArray();
    LongArrayList crossing = new LongArrayList();
    for (long obstruction : caller.sorted()) {
      // One that lasts for a single move must be seen to end.
      if (algebra.type(obstruction).link != Link.ANY || !isFrozen(algebra.firstRun(obstruction))) {
        continue;
      }
      boolean crosses = (algebra.runs(obstruction) & ~frozen) != 0;
      if (!crosses
          || (!mustFill && caller.mayJoin(new long[] {obstruction}, othersAsOne, frozen))) {
        aside.add(algebra.image(obstruction, othersAsOne));
        draft.obstructions.remove(obstruction);
        if (crosses) {
          crossing.add(obstruction);
        }
      }
    }
    return crossing;
  }

  /** See {@link Call#frozen}. */
  List<Integer> frozenParts() {
    List<Integer> frozenRuns =
        IntStream.range(0, target.length)
            .filter(this::isFrozen)
            .map(run -> target[run])
            .distinct()
            .boxed()
            .toList();
    return Arrays.stream(target).mapToObj(frozenRuns::indexOf).toList();
  }

  private boolean isFrozen(int run) {
    return (frozen >> run & 1) != 0;
  }

  private int[] joinFrozenRuns(long[] kept) {
    int[] joined = IntStream.range(0, caller.size()).toArray();
    for (int run = 1; run < joined.length; run++) {
      if (isFrozen(run - 1) && isFrozen(run) && !caller.isCut(run, ShapeDraft.MEMORIES)) {
        int[] tried = joined.clone();
        int affected = 0;
        for (int other = 0; other < tried.length; other++) {
          tried[other] -= other >= run ? 1 : 0;
          affected |= joined[other] == joined[run - 1] || other == run ? 1 << other : 0;
        }
        joined = caller.mayJoin(kept, tried, affected) ? tried : joined;
      }
    }
    return joined;
  }

  /**
   * What a draft within a frame hands back, given that the next letter, if any, goes into a frozen
   * run; or null if that cannot be yet. What any such letter would forbid is forbidden at once.
   */
  static @Nullable ShapeDraft exit(Steps steps, ShapeDraft draft) {
    if (steps.has(Steps.Trait.MUST_FILL) && !hasFrozenRunReady(draft)) {
      return null;
    }
    Obstructions algebra = draft.algebra;
    int frozen = draft.all(RunKind.FROZEN);
    ShapeDraft exit = draft.copy();
    exit.barred = 0;
    exit.resumed = false;
    for (long obstruction : draft.sorted()) {
      ConstraintType type = algebra.type(obstruction);
      if ((frozen >> algebra.firstRun(obstruction) & 1) == 0) {
        if (type.link == Link.NEXT) {
          exit.obstructions.remove(obstruction);
        }
      } else if (type.lanes > 1
          && type.first == type.lanes - 1
          && !type.repeats
          && !type.isTied()
          && algebra.types[type.rest].link == Link.ANY) {
        long rest = Obstructions.part(obstruction, type.rest, (1 << type.first) - 1);
        if (algebra.runs(rest) < Integer.lowestOneBit(frozen)
            && holdsFromEach(draft, obstruction, frozen)) {
          exit.obstructions.add(rest);
        }
      }
    }
    return exit;
  }

  /** Whether some frozen run waits for none that is in use. */
  private static boolean hasFrozenRunReady(ShapeDraft draft) {
    return IntStream.range(0, draft.size())
        .filter(run -> draft.runs[run] == RunKind.FROZEN)
        .anyMatch(
            run ->
                IntStream.range(0, draft.size())
                    .noneMatch(
                        other ->
                            draft.runs[other].isInUse()
                                && draft.algebra.forbidsOrder(draft.obstructions, run, other)));
  }

  /** Whether an obstruction is forbidden with its first letter in any of these runs. */
  private static boolean holdsFromEach(ShapeDraft draft, long obstruction, int runs) {
    int lane = draft.algebra.type(obstruction).first;
    for (int rest = runs; rest != 0; rest &= rest - 1) {
      long moved = Obstructions.with(obstruction, lane, Integer.numberOfTrailingZeros(rest), false);
      if (!draft.algebra.forbids(draft.obstructions, moved)) {
        return false;
      }
    }
    return true;
  }

  /** The caller's state after an exit, before the normal form. */
  ShapeDraft resume(ShapeDraft exit) {
    IntArrayList inExit = new IntArrayList();
    IntArrayList inCaller = new IntArrayList();
    List<RunKind> runs = new ArrayList<>();
    List<AffineForm> lengths = new ArrayList<>();
    for (Piece piece : pieces(exit)) {
      ShapeDraft source = piece.inCaller < 0 ? exit : caller;
      int run = piece.inCaller < 0 ? piece.inExit : piece.inCaller;
      if (source.runs[run] == RunKind.SUPPLY) {
        runs.add(RunKind.LABELLED);
        lengths.add(AffineForm.unknown(AffineForm.OPENED));
      }
      runs.add(source.runs[run]);
      lengths.add(source.lengths[run]);
      while (inExit.size() < runs.size()) {
        inExit.add(piece.inExit);
        // Only in a sequence does what was set aside use other runs. They are then run 0.
        inCaller.add(piece.inCaller < 0 && !mustFill ? 0 : piece.inCaller);
      }
    }
    ShapeDraft resumed = exit.copy();
    resumed.barred = exit.inUse();
    resumed.refine(
        inExit.toIntArray(), runs.toArray(RunKind[]::new), lengths.toArray(AffineForm[]::new));
    for (long obstruction : aside.toLongArray()) {
      resumed.addPreimages(obstruction, inCaller.toIntArray());
    }
    resumed.resumed = !mustFill || resumed.barred != 0;
    if (!mustFill) {
      resumed.cuts[ShapeDraft.MARK] =
          resumed.size() - Integer.bitCount(resumed.all(RunKind.SUPPLY));
    }
    return resumed;
  }

  /** See {@link Call.Return#slots}. */
  List<Span> slotsAfter(ShapeDraft exit) {
    AffineForm callers = caller.start(caller.size());
    return pieces(exit).stream()
        .map(
            piece ->
                piece.inCaller < 0
                    ? new Span(callers.plus(exit.start(piece.inExit)), exit.lengths[piece.inExit])
                    : new Span(caller.start(piece.inCaller), caller.lengths[piece.inCaller]))
        .toList();
  }

  /**
   * A run after a call: one of the exit's, or within a frozen one of those, one of the caller's.
   */
  private record Piece(int inExit, int inCaller) {}

  /** An exit has the frame's frozen runs in order, as no frame joins or removes them. */
  private List<Piece> pieces(ShapeDraft exit) {
    List<Piece> pieces = new ArrayList<>();
    int rest = frozen;
    for (int run = 0; run < exit.size(); run++) {
      if (exit.runs[run] != RunKind.FROZEN) {
        pieces.add(new Piece(run, -1));
        continue;
      }
      int inFrame = target[Integer.numberOfTrailingZeros(rest)];
      for (;
          rest != 0 && target[Integer.numberOfTrailingZeros(rest)] == inFrame;
          rest &= rest - 1) {
        pieces.add(new Piece(run, Integer.numberOfTrailingZeros(rest)));
      }
    }
    return pieces;
  }
}
