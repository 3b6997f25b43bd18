package io.github.fpaths.engine.rules;

import io.github.fpaths.engine.constraints.State;
import io.github.fpaths.engine.machines.Steps;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Makes every move from a draft, for all lengths of its runs at once.
 *
 * <p>For example, the shape of av:123 has runs of the lengths (1, k). A move splits its slot in
 * two, so there are two children: (1, 1, k) by the first run, and (1, i, 1, 1, k − 1 − i) by slot i
 * of the second, with the guards i ≥ 0 and k − 1 − i ≥ 0. {@link NormalForm} goes on from there.
 */
final class Children {
  /** A move, and the draft that it leaves before the normal form. */
  record Child(
      ShapeDraft draft,
      AffineForm slot,
      int variant,
      boolean opens,
      int weight,
      List<Integer> gains) {}

  private final Steps steps;
  private final Obstructions algebra;
  private final int leastLength;

  Children(Steps steps, Obstructions algebra) {
    this.steps = steps;
    this.algebra = algebra;
    leastLength = steps.leastRun();
  }

  /** The state before any move. */
  ShapeDraft root() {
    int first = steps.firstSlots();
    List<RunKind> runs = new ArrayList<>(List.of(first == 1 ? RunKind.SINGLE : RunKind.LABELLED));
    List<AffineForm> lengths =
        new ArrayList<>(
            List.of(first < 0 ? AffineForm.unknown(AffineForm.LABELS) : AffineForm.of(first)));
    if (steps.has(Steps.Trait.APART)) {
      runs = new ArrayList<>(Collections.nCopies(first, RunKind.SINGLE));
      lengths = new ArrayList<>(Collections.nCopies(first, AffineForm.ONE));
    }
    int open = runs.size();
    if (steps.has(Steps.Trait.SUPPLY_ABOVE) || steps.has(Steps.Trait.SUPPLY_BELOW)) {
      int at = steps.has(Steps.Trait.SUPPLY_ABOVE) ? 1 : 0;
      runs.add(at, RunKind.SUPPLY);
      lengths.add(at, AffineForm.ZERO);
    }
    int memories = steps.newState().memories.length;
    int[] cuts = new int[ShapeDraft.MEMORIES + 2 * memories];
    // The mark follows the open slots, in however many runs; or the supply, if that is below them.
    cuts[ShapeDraft.MARK] =
        steps.has(Steps.Trait.MARK_ABOVE) || steps.has(Steps.Trait.STAGES) ? open : 0;
    LongOpenHashSet obstructions = new LongOpenHashSet();
    for (int type : steps.initialTypes()) {
      long obstruction = Obstructions.of(type);
      for (int lane = 1; lane < steps.types[type].lanes; lane++) {
        obstruction = Obstructions.with(obstruction, lane, 0, true);
      }
      obstructions.add(obstruction);
    }
    return new ShapeDraft(
        algebra,
        runs.toArray(RunKind[]::new),
        lengths.toArray(AffineForm[]::new),
        obstructions,
        cuts,
        new long[memories]);
  }

  /** Whether a draft outside any frame is an object. */
  boolean isWhole(ShapeDraft draft) {
    return !(steps.has(Steps.Trait.MUST_FILL) && draft.inUse() != 0)
        && steps.isWhole(draft.age, state(draft));
  }

  private State state(ShapeDraft draft) {
    State state = steps.newState();
    new SlotRow(steps, algebra, draft.runs).write(draft, state);
    return state;
  }

  /** The children, in the order of their slots. */
  List<Child> of(ShapeDraft draft) {
    List<Child> children = new ArrayList<>();
    int from = steps.startsInAStage() ? draft.cuts[ShapeDraft.MARK] : 0;
    int to = steps.has(Steps.Trait.MARK_ABOVE) ? draft.cuts[ShapeDraft.MARK] : draft.size();
    for (int run = from; run < to; run++) {
      if (draft.isBarred(run)) {
        continue;
      }
      if (draft.runs[run] == RunKind.SINGLE) {
        place(draft, run, children);
      } else if (draft.runs[run] == RunKind.LABELLED && leastLength == 0) {
        placeWithin(draft, run, true, true, children);
      } else if (draft.runs[run] == RunKind.LABELLED) {
        placeWithin(draft, run, false, false, children);
        placeWithin(draft, run, false, true, children);
        placeWithin(draft, run, true, true, children);
        placeWithin(draft, run, true, false, children);
      }
    }
    State next = steps.newState();
    if (steps.startsInAStage() && steps.beginStage(state(draft), next)) {
      ShapeDraft child =
          new SlotRow(steps, algebra, draft.runs.clone()).read(next, draft.lengths.clone());
      child.split(
          0, List.of(RunKind.SUPPLY, RunKind.SINGLE), List.of(AffineForm.ZERO, AffineForm.ONE));
      child.cuts[ShapeDraft.MARK] = 1;
      children.add(new Child(child, AffineForm.ZERO, Production.NEXT_STAGE, true, 1, gains()));
    }
    return children;
  }

  private List<Integer> gains() {
    return List.copyOf(IntArrayList.wrap(steps.gains));
  }

  /**
   * Uses slot {@link AffineForm#INDEX} of a run, of which a part is left before it, after it, or
   * both.
   */
  private void placeWithin(
      ShapeDraft draft, int run, boolean before, boolean after, List<Child> children) {
    ShapeDraft finer = draft.copy();
    List<RunKind> kinds = new ArrayList<>();
    List<AffineForm> lengths = new ArrayList<>();
    AffineForm index = AffineForm.unknown(AffineForm.INDEX);
    addPart(finer, before, index, kinds, lengths);
    kinds.add(RunKind.SINGLE);
    lengths.add(AffineForm.ONE);
    addPart(finer, after, draft.lengths[run].minus(index).plus(-1), kinds, lengths);
    finer.split(run, kinds, lengths);
    place(finer, before ? run + 1 : run, children);
  }

  private void addPart(
      ShapeDraft draft,
      boolean exists,
      AffineForm length,
      List<RunKind> kinds,
      List<AffineForm> lengths) {
    if (exists) {
      draft.guards.add(length.plus(-leastLength));
      kinds.add(RunKind.LABELLED);
      lengths.add(length);
    } else {
      draft.requireEqual(length, AffineForm.ZERO);
    }
  }

  /** Makes each move in a single slot. */
  private void place(ShapeDraft draft, int run, List<Child> children) {
    State from = state(draft);
    int slot = new SlotRow(steps, algebra, draft.runs).start(run);
    State to = steps.newState();
    for (int variant = 0; variant < steps.variants(); variant++) {
      algebra.work += from.count;
      if (!steps.step(draft.age, from, slot, variant, to)) {
        continue;
      }
      int left = 1 + to.slots - from.slots;
      SlotRow row = new SlotRow(steps, algebra, replaced(draft.runs, run, left, RunKind.SINGLE));
      ShapeDraft child = row.read(to, replaced(draft.lengths, run, left, AffineForm.ONE));
      child.age = Math.min(draft.age + 1, steps.lastAge());
      child.guards.addAll(draft.guards);
      int weight = steps.has(Steps.Trait.MUST_FILL) ? left : steps.placesLetter(variant) ? 1 : 0;
      int mark = child.cuts[ShapeDraft.MARK];
      int beyond = to.mark - row.start(mark);
      if (beyond > 1) {
        throw new IllegalStateException("a move opened more than one slot");
      }
      // Past the last run, only a frame has a supply: that of its caller.
      boolean opens =
          beyond == 1
              && (mark == child.size()
                  ? child.all(RunKind.FROZEN) != 0
                  : child.runs[mark] == RunKind.SUPPLY);
      for (ShapeDraft each :
          beyond == 0 || mark == child.size() ? List.of(child) : withOneMoreOpen(child)) {
        children.add(new Child(each, draft.start(run), variant, opens, weight, gains()));
      }
    }
  }

  private static <T> T[] replaced(T[] all, int at, int copies, T value) {
    T[] replaced = Arrays.copyOf(all, all.length + copies - 1);
    System.arraycopy(all, at + 1, replaced, at + copies, all.length - at - 1);
    Arrays.fill(replaced, at, at + copies, value);
    return replaced;
  }

  /** The cases in which the mark passes the first slot of the run after it. */
  private static List<ShapeDraft> withOneMoreOpen(ShapeDraft draft) {
    int run = draft.cuts[ShapeDraft.MARK];
    List<ShapeDraft> cases = new ArrayList<>();
    AffineForm rest = AffineForm.ZERO;
    if (draft.runs[run] == RunKind.LABELLED) {
      ShapeDraft only = draft.copy();
      only.requireEqual(draft.lengths[run], AffineForm.ONE);
      only.split(run, List.of(RunKind.SINGLE), List.of(AffineForm.ONE));
      cases.add(only);
      rest = draft.lengths[run].plus(-1);
      draft.guards.add(rest.plus(-1));
    }
    draft.split(run, List.of(RunKind.SINGLE, draft.runs[run]), List.of(AffineForm.ONE, rest));
    // The longer run is left by the lower slots, so it comes first.
    cases.add(0, draft);
    cases.forEach(each -> each.cuts[ShapeDraft.MARK] = run + 1);
    return cases;
  }
}
