package io.github.fpaths.checker.rules;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sequences from the left. A slot is a value that the next entry may take. An entry in a marked
 * slot opens one more, from the supply above.
 *
 * <p>A call freezes the highest runs, with the supply. A letter in a frame lies below all of those,
 * so it treats alike those that have the same mark.
 */
final class Appending extends Way {
  /** Which entries raise the bound on the next. */
  enum Raising {
    /** None, in a word. */
    NONE,
    /** Every one, in an inversion sequence. */
    ALL,
    /** The first, and each that is greater than the one before. */
    ASCENTS,
    WEAK_ASCENTS,
    /** Each that is greater than all before, in a restricted growth function. */
    RECORDS
  }

  private final Raising raising;
  private final int letters;

  /** {@code letters} is the size of a word's alphabet. */
  Appending(List<Word> patterns, Raising raising, int letters) {
    super(patterns, Slots.VALUES, false, 0);
    this.raising = raising;
    this.letters = letters;
  }

  @Override
  public State root() {
    if (raising != Raising.NONE) {
      return start(Run.single(raising != Raising.ALL), Run.supply(raising != Raising.ALL));
    }
    return new State(
        this, Collections.nCopies(letters, Run.single(false)), 0, Set.of(), new int[1]);
  }

  @Override
  @Nullable Tally tally(String atom) {
    return switch (raising) {
      case ALL -> SequenceTallies.ofInversionSequences(atom);
      case ASCENTS, WEAK_ASCENTS -> SequenceTallies.fromZero(atom);
      case RECORDS -> SequenceTallies.ofPartitions(atom);
      case NONE -> SequenceTallies.fromOne(atom);
    };
  }

  @Override
  @Nullable Tally tally(Mesh pattern) {
    return SequenceTallies.occurrences(pattern);
  }

  @Override
  String layout() {
    return "[olOL]*([sS]|[fF]*)";
  }

  @Override
  List<Step> inSlot(State state, int run) {
    State next = state.place(run, Link.ANY, false, false);
    if (next == null) {
      return List.of();
    }
    next =
        next.marking(
            other ->
                switch (raising) {
                  case NONE, ALL -> false;
                  case ASCENTS -> other > run;
                  case WEAK_ASCENTS -> other >= run;
                  case RECORDS -> other > run && state.runs.get(other).marked();
                },
            0);
    // Without a supply, the slot that opens could never be used.
    Run top = next.runs.get(next.size() - 1);
    if (top.kind() == Run.Kind.SUPPLY && raises(state, run)) {
      next = next.refine(next.size() - 1, List.of(top.slot(), top));
    }
    return List.of(new Step(run, 0, 1, next));
  }

  private boolean raises(State state, int run) {
    return raising == Raising.ALL || state.runs.get(run).marked();
  }

  @Override
  int opensFrozen(State state, int run) {
    return state.count(Run.Kind.FROZEN) > 0 && raises(state, run) ? 1 : 0;
  }

  @Override
  boolean isUnusable(State state, int run) {
    return Merges.rulesOut(state, Word.of(Link.ANY, run));
  }

  @Override
  boolean allowsCalls() {
    return true;
  }
}
