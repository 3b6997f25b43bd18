package io.github.fpaths.checker.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Catalan words from the left. A slot is a value. Those that exceed the last entry by more than 1
 * are marked, and the next entry cannot take them. So no entry climbs over an unusable slot.
 */
final class Climbing extends Way {
  Climbing(List<Word> patterns) {
    super(patterns, Slots.VALUES, false, 1);
  }

  @Override
  public State root() {
    return start(Run.single(false), Run.supply(true));
  }

  @Override
  @Nullable Tally tally(String atom) {
    return SequenceTallies.fromZero(atom);
  }

  @Override
  @Nullable Tally tally(Mesh pattern) {
    return SequenceTallies.occurrences(pattern);
  }

  @Override
  String layout() {
    return "[ol]*[OL]*S?";
  }

  @Override
  List<Step> inSlot(State state, int run) {
    State next = state.runs.get(run).marked() ? null : state.place(run, Link.ANY, false, false);
    if (next == null) {
      return List.of();
    }
    List<State> cases = new ArrayList<>();
    Run above = run + 1 < next.size() ? next.runs.get(run + 1) : Run.single(false);
    if (above.kind() == Run.Kind.ONE) {
      cases.add(next);
    } else {
      cases.add(next.refine(run + 1, List.of(above.slot(), above)));
    }
    if (above.kind() == Run.Kind.LABELLED) {
      cases.add(next.refine(run + 1, List.of(above.slot())));
    }
    return cases.stream()
        .map(each -> new Step(run, 0, 1, each.marking(other -> other > run + 1, 0)))
        .toList();
  }

  /** Between usable slots, one unusable slot must stay to bar the way. */
  @Override
  boolean mayDrop(State state, int run, int[] image) {
    int from = run;
    int to = run + 1;
    while (from > 0 && image[from - 1] < 0) {
      from--;
    }
    while (to < image.length && image[to] < 0) {
      to++;
    }
    if (to == image.length) {
      return isUnusable(state, from) && (state.runs.get(run).marked() || isUnusable(state, run));
    }
    return isUnusable(state, run)
        && (from == 0 || isUnusable(state, from - 1) || isUnusable(state, to));
  }

  @Override
  boolean refillsSupply() {
    return true;
  }
}
