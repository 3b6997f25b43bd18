package io.github.fpaths.checker.rules;

import java.util.ArrayList;
import java.util.List;

/**
 * A move from a shape, and the state that it leaves.
 *
 * @param run the shape's run that gets the letter, or −1 if there is no letter
 * @param variant which of the moves in one slot
 * @param weight by how much it raises the size. A slot that must be filled counts when it is made.
 * @param slot the number of runs before the letter's slot, once its own run is split around it
 */
public record Step(int run, int variant, int weight, State state, int slot) {
  /** In a run of one slot. */
  Step(int run, int variant, int weight, State state) {
    this(run, variant, weight, state, run);
  }

  /** Every move from a shape, in the order in which a certificate lists their outcomes. */
  public static List<Step> from(State shape) {
    List<Step> steps = new ArrayList<>();
    for (int run = 0; run < shape.size(); run++) {
      Run old = shape.runs.get(run);
      if (old.kind() == Run.Kind.ONE) {
        add(run, shape, run, steps);
      }
      // Bit 0 says that part of the run lies before the slot, and bit 1 that part lies after it.
      for (int parts = shape.way.least == 0 ? 3 : 0;
          old.kind() == Run.Kind.LABELLED && parts < 4;
          parts++) {
        add(run, around(shape, run, parts), run + (parts & 1), steps);
      }
    }
    steps.addAll(shape.way.withoutLetter(shape));
    return steps;
  }

  /** The spare owner gets the part before the slot, so that it tells which slot that was. */
  private static State around(State shape, int run, int parts) {
    Run old = shape.runs.get(run);
    List<Run> pieces = new ArrayList<>(List.of(old.slot()));
    int spare = shape.owed.length - 1;
    if ((parts & 1) != 0) {
      pieces.add(0, new Run(old.kind(), old.marked(), spare));
    }
    if ((parts & 2) != 0) {
      pieces.add(old);
    }
    State finer = shape.refine(run, pieces);
    finer.owed[spare] = (parts & 1) * shape.way.least;
    finer.owed[old.owner()] -= finer.owed[spare];
    return finer;
  }

  private static void add(int run, State state, int slot, List<Step> steps) {
    for (Step step : state.way.inSlot(state, slot)) {
      steps.add(new Step(run, step.variant, step.weight, step.state, slot));
    }
  }
}
