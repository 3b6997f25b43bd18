package io.github.fpaths.checker.rules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sequences a value at a time, from the largest down, and equal entries from the left.
 *
 * <p>In an inversion sequence of size n, the values run from n − 1 to 0. A slot is an empty
 * position that can take the current value, so each value opens one more, from the supply on the
 * left. In a Cayley permutation a slot is a gap between the entries so far, and every value gets an
 * entry.
 */
final class ByValue extends Way {
  private static final int NEXT_VALUE = 1;

  ByValue(List<Word> patterns, boolean cayley) {
    super(patterns, cayley ? Slots.GAPS : Slots.POSITIONS, !cayley, cayley ? 0 : 1);
  }

  @Override
  public State root() {
    State root = mustFill ? start(Run.supply(false), Run.single(false)) : start(Run.single(false));
    return root.barring(Link.SAME, run -> run == 0);
  }

  @Override
  @Nullable Tally tally(String atom) {
    return mustFill ? StageTallies.byValue(atom) : StageTallies.ofCayley(atom);
  }

  @Override
  String layout() {
    return mustFill ? "s[ol]*" : "[ol]*";
  }

  @Override
  List<Step> inSlot(State state, int run) {
    List<Step> steps = new ArrayList<>();
    for (int variant = 0; variant <= (mustFill ? 0 : NEXT_VALUE); variant++) {
      State next =
          (variant == NEXT_VALUE ? nextValue(state) : state)
              .place(run, Link.SAME, !mustFill, !mustFill);
      int passed = mustFill ? run : run + 1;
      if (next != null) {
        steps.add(
            new Step(run, variant, mustFill ? 0 : 1, next.barring(Link.SAME, r -> r < passed)));
      }
    }
    return steps;
  }

  @Override
  List<Step> withoutLetter(State state) {
    if (!mustFill) {
      return List.of();
    }
    State next = nextValue(state).refine(0, List.of(Run.supply(false), Run.single(false)));
    return List.of(new Step(-1, -1, 1, next.barring(Link.SAME, run -> run == 0)));
  }

  /** What needed the old value is over, and what needed a later one may begin with the new. */
  static State nextValue(State state) {
    Set<Word> words = new LinkedHashSet<>();
    for (Word word : state.obstructions) {
      if (word.first().link() != Link.SAME) {
        words.add(word);
      }
      if (word.first().link() == Link.LATER) {
        words.add(word.withFirst(Link.SAME));
      }
    }
    return state.with(words);
  }

  @Override
  Set<Link> links() {
    return Set.of(Link.SAME, Link.LATER);
  }

  @Override
  boolean isUnusable(State state, int run) {
    return state.forbids(Word.of(Link.SAME, run)) && state.forbids(Word.of(Link.LATER, run));
  }
}
