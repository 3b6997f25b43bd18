package io.github.fpaths.checker.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Inversion sequences from the least value up, so that the parent of one lacks a largest entry.
 *
 * <p>A slot is a gap that can take the current value v, as at least v entries lie before it. An
 * entry splits its slot in two. Going on to v + 1 takes the first slot away, and adds nothing to
 * the size. Later entries only move the earlier ones to the right, so those stay within their
 * bounds.
 */
final class ByLargest extends Way {
  private static final int NEXT_VALUE = 1;

  /** The phase in which the current value is above all entries. */
  private static final int WAITING = 1;

  /** Whether equal entries come from the left, so that a parent lacks the rightmost. */
  private final boolean fromTheLeft;

  ByLargest(List<Word> patterns, boolean fromTheLeft) {
    super(patterns, Slots.GAPS, false, 1);
    this.fromTheLeft = fromTheLeft;
  }

  @Override
  public State root() {
    return start(Run.single(false));
  }

  @Override
  @Nullable Tally tally(String atom) {
    return StageTallies.byLargest(atom);
  }

  @Override
  String layout() {
    return "[ol]*";
  }

  @Override
  List<Step> inSlot(State state, int run) {
    List<Step> steps = new ArrayList<>();
    State next = state.place(run, Link.SAME, true, true);
    if (next != null) {
      next = next.barring(Link.SAME, other -> (other <= run) == fromTheLeft);
      steps.add(new Step(run, 0, 1, next.marking(other -> false, 0)));
    }
    if (run == 0) {
      steps.add(new Step(run, NEXT_VALUE, 0, withoutFirstSlot(ByValue.nextValue(state))));
    }
    return steps;
  }

  private State withoutFirstSlot(State state) {
    List<Run> rest = state.runs.subList(1, state.size());
    Set<Word> words = state.on(rest, IntStream.range(1, state.size()).toArray());
    return new State(this, rest, WAITING, words, state.owed);
  }

  @Override
  Set<Link> links() {
    return Set.of(Link.SAME, Link.LATER);
  }

  @Override
  boolean isWhole(State state) {
    return state.phase != WAITING;
  }

  @Override
  boolean isUnusable(State state, int run) {
    return state.forbids(Word.of(Link.SAME, run)) && state.forbids(Word.of(Link.LATER, run));
  }

  /** An unusable slot still raises the values that those after it can take. */
  @Override
  boolean mayDrop(State state, int run, int[] image) {
    return isUnusable(state, run) && Arrays.stream(image, run, image.length).allMatch(to -> to < 0);
  }

  @Override
  boolean isStuck(State state) {
    return !isWhole(state) && IntStream.range(0, state.size()).allMatch(r -> isUnusable(state, r));
  }
}
