package io.github.fpaths.checker.rules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Permutations from the left. A slot is a gap between the values so far. As an active site it is
 * split in two by each letter; in the insertion encoding, just the parts that will be filled stay.
 *
 * <p>In an alternating one, the slots above the last entry are marked, and the phase says what the
 * last step was.
 */
final class Insertion extends Way {
  /** The steps of an alternating permutation, as phases. 0 and 1 are the sizes without one. */
  static final int UP = 2;

  static final int DOWN = 3;

  /**
   * What the first step must be, and what the last; 0 is either. With neither, any steps will do.
   */
  private final int firstStep;

  private final int lastStep;

  /** The patterns that are anchored, as obstructions in the first slot. */
  private final Set<Word> anchored = new LinkedHashSet<>();

  private final boolean tied;

  Insertion(List<Word> patterns, boolean mustFill, int firstStep, int lastStep) {
    super(
        patterns.stream().filter(pattern -> !pattern.isAnchored()).toList(),
        Slots.GAPS,
        mustFill,
        mustFill ? 1 : 0);
    patterns.stream()
        .filter(Word::isAnchored)
        .forEach(pattern -> anchored.add(pattern.map(old -> old.at(0, 0, old.place()))));
    tied = patterns.stream().anyMatch(Word::hasTies);
    this.firstStep = firstStep;
    this.lastStep = lastStep;
  }

  private boolean alternates() {
    return firstStep + lastStep > 0;
  }

  @Override
  public State root() {
    return start(Run.single(alternates())).with(anchored);
  }

  @Override
  boolean allowsTies() {
    return tied;
  }

  @Override
  @Nullable Tally tally(String atom) {
    return mustFill ? PermutationTallies.ofFilledSlots(atom) : PermutationTallies.ofAnySlots(atom);
  }

  @Override
  @Nullable Tally tally(Mesh pattern) {
    return PermutationTallies.occurrences(pattern);
  }

  @Override
  String layout() {
    return mustFill ? "[olfOLF]*" : "[olOL]*";
  }

  @Override
  List<Step> inSlot(State state, int run) {
    List<Step> steps = new ArrayList<>();
    for (int parts = mustFill ? 0 : 3; parts < 4; parts++) {
      State next = state.place(run, Link.ANY, (parts & 1) != 0, (parts & 2) != 0);
      if (next != null && alternates()) {
        next = alternate(state, run, next, run + (parts & 1));
      }
      if (next != null) {
        steps.add(
            new Step(run, mustFill ? parts : 0, mustFill ? Integer.bitCount(parts) : 1, next));
      }
    }
    return steps;
  }

  private @Nullable State alternate(State state, int run, State next, int firstAbove) {
    int step = state.phase == 0 ? 1 : state.runs.get(run).marked() ? UP : DOWN;
    boolean wrong =
        step == state.phase || (state.phase == 1 && firstStep != 0 && step != firstStep);
    // Slots are left to fill, but none on the side of the step after this.
    boolean stuck =
        mustFill && next.size() > 0 && step >= UP && firstAbove == (step == UP ? 0 : next.size());
    return wrong || stuck ? null : next.marking(other -> other >= firstAbove, step);
  }

  @Override
  boolean isWhole(State state) {
    return lastStep == 0 || state.phase < UP || state.phase == lastStep;
  }

  @Override
  boolean allowsCalls() {
    return mustFill;
  }
}
