package io.github.fpaths.engine.rules;

import io.github.fpaths.engine.constraints.Link;
import io.github.fpaths.engine.machines.Steps;
import java.util.List;

/**
 * Rewrites a draft so that those with the same futures mostly get the same shape. Every step keeps
 * the futures for all lengths of the runs, so a missed merge can cost a rule, and never a count.
 *
 * <p>For example, av:123 leaves a draft with runs of the lengths (1, i, 1, 1, k − 1 − i) and 14
 * obstructions. A letter in the last two runs would end a 123, so they go. Nothing tells the second
 * and third apart, so they are joined. Out come the lengths (1, i + 1), with no 12 in the second
 * run.
 */
final class NormalForm {
  final int leastRun;
  private final Obstructions algebra;
  private final boolean mustFill;
  private final boolean stages;
  private final boolean keepsGaps;
  private final boolean rises;
  private final boolean cycles;
  private final boolean apart;

  NormalForm(Steps steps, Obstructions algebra) {
    this.algebra = algebra;
    leastRun = steps.leastRun();
    mustFill = steps.has(Steps.Trait.MUST_FILL);
    stages = steps.has(Steps.Trait.STAGES);
    rises = steps.has(Steps.Trait.RISES);
    cycles = steps.has(Steps.Trait.CYCLES);
    apart = steps.has(Steps.Trait.APART);
    keepsGaps = steps.has(Steps.Trait.KEEPS_GAPS);
  }

  /** Normalizes in place, and says false only if no object can come of the draft. */
  boolean run(ShapeDraft draft) {
    if (stages) {
      advanceMark(draft);
    }
    draft.removeObstructions(obstruction -> algebra.isImplied(draft.obstructions, obstruction));
    if (mustFill) {
      if (!canFill(draft)) {
        return false;
      }
    } else if (rises) {
      removeLastForbiddenRuns(draft);
      if (draft.size() == 0 && draft.bits[draft.bits.length - 1] == Steps.WAITING) {
        return false;
      }
    } else {
      removeForbiddenRuns(draft);
    }
    if (!apart) {
      joinRuns(draft);
    }
    return true;
  }

  /** Passes the runs that this stage cannot use, and drops what needs a letter behind the mark. */
  private void advanceMark(ShapeDraft draft) {
    int[] cuts = draft.cuts;
    while (cuts[ShapeDraft.MARK] < draft.size()
        && algebra.forbidsLetter(draft.obstructions, cuts[ShapeDraft.MARK], Link.SAME)) {
      cuts[ShapeDraft.MARK]++;
    }
    draft.removeObstructions(
        obstruction ->
            algebra.type(obstruction).link == Link.SAME
                && algebra.firstRun(obstruction) < cuts[ShapeDraft.MARK]);
  }

  private boolean isForbidden(ShapeDraft draft, int run) {
    if (cycles) {
      boolean arcWaits = draft.bits[draft.bits.length - 1] != 0;
      return run < draft.size() - 1
          && algebra.forbidsArc(draft.obstructions, run, draft.size() - 1)
          && (!arcWaits || algebra.forbidsLetter(draft.obstructions, run, Link.NEXT));
    }
    if (!stages && !rises) {
      return algebra.forbidsLetter(draft.obstructions, run, Link.ANY);
    }
    return algebra.forbidsLetter(draft.obstructions, run, Link.LATER)
        && (run < draft.cuts[ShapeDraft.MARK]
            || algebra.forbidsLetter(draft.obstructions, run, Link.SAME));
  }

  /** Those before a cut stay, as closing moves count them. */
  private void removeLastForbiddenRuns(ShapeDraft draft) {
    while (draft.size() > 0
        && !draft.isCut(draft.size(), ShapeDraft.MEMORIES)
        && isForbidden(draft, draft.size() - 1)) {
      draft.remove(draft.size() - 1);
    }
  }

  private void removeForbiddenRuns(ShapeDraft draft) {
    for (int run = draft.size() - 1; run >= 0; run--) {
      if (draft.runs[run] == RunKind.FROZEN || !isForbidden(draft, run)) {
        continue;
      }
      if (!keepsGaps || run == draft.size() - 1) {
        draft.remove(run);
      } else if (run >= draft.cuts[ShapeDraft.MARK]) {
        // The mark will never pass this run.
        while (draft.size() > run) {
          draft.remove(draft.size() - 1);
        }
      } else if (run + 1 < draft.cuts[ShapeDraft.MARK] && isForbidden(draft, run + 1)) {
        draft.remove(run);
      } else {
        // One forbidden slot bars the way as well as many.
        draft.drop(run, draft.lengths[run].plus(-1));
        draft.runs[run] = RunKind.SINGLE;
      }
    }
    while (keepsGaps && draft.cuts[ShapeDraft.MARK] > 0 && isForbidden(draft, 0)) {
      draft.remove(0);
    }
  }

  /**
   * Whether each slot can still get a letter, as far as obstructions of one or two letters tell.
   */
  private boolean canFill(ShapeDraft draft) {
    int waiting = 0;
    int[] awaited = new int[draft.size()];
    for (int run = draft.size() - 1; run >= 0; run--) {
      if (draft.runs[run] == RunKind.SUPPLY) {
        continue;
      }
      if (isForbidden(draft, run)) {
        return false;
      }
      waiting |= 1 << run;
      for (int other = 0; other < draft.size(); other++) {
        awaited[run] |=
            other != run && algebra.forbidsOrder(draft.obstructions, run, other) ? 1 << other : 0;
      }
      if (draft.runs[run] == RunKind.LABELLED
          && algebra.forbidsOrder(draft.obstructions, run, run, true)
          && algebra.forbidsOrder(draft.obstructions, run, run, false)) {
        draft.requireEqual(draft.lengths[run], AffineForm.ONE);
        draft.split(run, List.of(RunKind.SINGLE), List.of(AffineForm.ONE));
      }
    }
    for (int before = 0; waiting != before; ) {
      before = waiting;
      for (int run = 0; run < awaited.length; run++) {
        waiting &= (awaited[run] & waiting) == 0 ? ~(1 << run) : -1;
      }
    }
    return waiting == 0;
  }

  /**
   * Joins runs that no obstruction tells apart. Single slots are joined only when there are enough
   * of them to show every obstruction that a longer run would have.
   */
  private void joinRuns(ShapeDraft draft) {
    long[] sorted = draft.sorted();
    for (int from = 0; from + 1 < draft.size(); from++) {
      boolean singles =
          draft.runs[from] == RunKind.SINGLE && draft.runs[from + 1] == RunKind.SINGLE;
      int to = from + (singles ? algebra.span : 2);
      if (!areAlike(draft, from, to)) {
        continue;
      }
      int[] target = draft.joining(from, to);
      if (draft.mayJoin(sorted, target, (1 << to) - (1 << from))) {
        RunKind[] coarser = new RunKind[draft.size() - (to - from - 1)];
        for (int run = 0; run < draft.size(); run++) {
          coarser[target[run]] = draft.runs[run];
        }
        if (coarser[from] == RunKind.SUPPLY) {
          for (int run = to - 1; run >= from; run--) {
            draft.drop(run, draft.lengths[run]);
          }
        } else {
          coarser[from] = RunKind.LABELLED;
        }
        draft.join(target, coarser);
        sorted = draft.sorted();
        from = Math.max(-1, from - 2);
      }
    }
  }

  private boolean areAlike(ShapeDraft draft, int from, int to) {
    for (int run = from; run < to; run++) {
      if (run >= draft.size()
          || (run > from && draft.isCut(run, ShapeDraft.MARK))
          || draft.isBarred(run) != draft.isBarred(from)
          || !(draft.runs[run].isInUse() || (keepsGaps && draft.runs[run] == RunKind.SUPPLY))) {
        return false;
      }
    }
    return true;
  }
}
