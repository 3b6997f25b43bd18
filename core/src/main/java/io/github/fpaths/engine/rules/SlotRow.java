package io.github.fpaths.engine.rules;

import io.github.fpaths.engine.constraints.Lanes;
import io.github.fpaths.engine.constraints.State;
import io.github.fpaths.engine.constraints.Ties;
import io.github.fpaths.engine.machines.Steps;
import it.unimi.dsi.fastutil.longs.LongIterator;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;

/**
 * Stands a draft on real slots, so that the engine's own moves apply to it. A run that may be long
 * gets as many slots as any constraint can tell apart; a move only ever uses a single slot.
 */
final class SlotRow {
  private final Obstructions algebra;
  private final Steps steps;
  private final Lanes lanes;
  private final boolean gaps;
  private final RunKind[] runs;

  /** The first slot of each run, and last the number of slots. */
  private final int[] starts;

  SlotRow(Steps steps, Obstructions algebra, RunKind[] runs) {
    this.algebra = algebra;
    this.steps = steps;
    this.runs = runs;
    lanes = steps.lanes;
    gaps = steps.has(Steps.Trait.GAPS);
    starts = new int[runs.length + 1];
    for (int run = 0; run < runs.length; run++) {
      starts[run + 1] = starts[run] + (runs[run] == RunKind.SINGLE ? 1 : algebra.width);
    }
  }

  int start(int run) {
    return starts[run];
  }

  /** The last run that starts at or before a slot. */
  int runAt(int slot) {
    int found = Arrays.binarySearch(starts, slot);
    return found >= 0 ? found : -found - 2;
  }

  /** Writes the draft, whose runs are these, into a new state. */
  void write(ShapeDraft draft, State state) {
    state.slots = starts[runs.length];
    state.mark = starts[draft.cuts[ShapeDraft.MARK]];
    for (int i = 0; i < state.memories.length; i++) {
      state.memories[i].cut = starts[draft.cuts[ShapeDraft.MEMORIES + 2 * i]];
      state.memories[i].secondCut = starts[draft.cuts[ShapeDraft.MEMORIES + 2 * i + 1]];
      state.memories[i].bits = draft.bits[i];
    }
    for (int type : algebra.permanent) {
      state.add(
          type,
          steps.lowCuts(algebra.types[type], state.slots),
          state.slots * lanes.ones & lanes.first(algebra.types[type].lanes));
    }
    for (LongIterator all = draft.obstructions.iterator(); all.hasNext(); ) {
      long obstruction = all.nextLong();
      int count = algebra.type(obstruction).lanes;
      long low = 0;
      for (int lane = 0, slot = -1; lane < count; lane++) {
        slot =
            Obstructions.sharesSlot(obstruction, lane)
                ? slot
                : Math.max(slot + 1, starts[Obstructions.run(obstruction, lane)]);
        low = lanes.with(low, lane, slot);
      }
      state.add(Obstructions.typeId(obstruction), low, low + (lanes.ones & lanes.first(count)));
    }
    algebra.work += state.count;
  }

  /** The draft of a state on these runs. Its mark is moved down to the start of its run. */
  ShapeDraft read(State state, AffineForm[] lengths) {
    LongOpenHashSet obstructions = new LongOpenHashSet(state.count);
    for (int i = 0; i < state.count; i++) {
      if (!algebra.isAlwaysForbidden(state.types[i])) {
        expand(Obstructions.of(state.types[i]), 0, -1, state.low[i], state.high[i], obstructions);
      }
    }
    int[] cuts = new int[ShapeDraft.MEMORIES + 2 * state.memories.length];
    long[] bits = new long[state.memories.length];
    cuts[ShapeDraft.MARK] = runAt(state.mark);
    for (int i = 0; i < bits.length; i++) {
      cuts[ShapeDraft.MEMORIES + 2 * i] = cutAt(state.memories[i].cut);
      cuts[ShapeDraft.MEMORIES + 2 * i + 1] = cutAt(state.memories[i].secondCut);
      bits[i] = state.memories[i].bits;
    }
    return new ShapeDraft(algebra, runs, lengths, obstructions, cuts, bits);
  }

  private int cutAt(int slot) {
    int run = runAt(slot);
    if (starts[run] != slot) {
      throw new IllegalStateException("a statistic remembers a place within a run");
    }
    return run;
  }

  /** Lanes in one run take its first slots, which stand for any others in the same order. */
  private void expand(long obstruction, int lane, int before, long low, long high, LongSet into) {
    algebra.work++;
    if (lane == algebra.type(obstruction).lanes) {
      into.add(obstruction);
      return;
    }
    int from = lanes.get(low, lane);
    int to = lanes.get(high, lane);
    if (gaps && from <= before && before < to) {
      expand(
          Obstructions.with(obstruction, lane, Obstructions.run(obstruction, lane - 1), true),
          lane + 1,
          before,
          low,
          high,
          into);
    }
    if (Ties.has(algebra.type(obstruction).residual.ties().joined(), lane)) {
      return;
    }
    for (int slot = Math.max(from, before + 1); slot < to; ) {
      int run = runAt(slot);
      expand(Obstructions.with(obstruction, lane, run, false), lane + 1, slot, low, high, into);
      slot = starts[run + 1];
    }
  }
}
