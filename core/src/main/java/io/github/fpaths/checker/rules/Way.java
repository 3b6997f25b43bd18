package io.github.fpaths.checker.rules;

import io.github.fpaths.internal.BudgetCheck;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A way to grow the objects of one kind, each by exactly one sequence of moves. This is where the
 * checker defines the kinds, so it must be read and trusted.
 */
public abstract class Way {
  /** What a slot is. */
  enum Slots {
    /** It takes any number of letters, which are equal. */
    VALUES,
    /** It takes one letter. */
    POSITIONS,
    /** It takes any number of letters, in any order. */
    GAPS
  }

  final List<Word> patterns;
  final Slots slots;

  /** Whether an object is whole only when no slot is left. */
  public final boolean mustFill;

  /** The least length of a labelled run. */
  public final int least;

  /** {@link Definition#way} sets it before any move is made. */
  @SuppressWarnings("NullAway.Init")
  BudgetCheck budgetCheck;

  private int work;

  Way(List<Word> patterns, Slots slots, boolean mustFill, int least) {
    this.patterns = patterns;
    this.slots = slots;
    this.mustFill = mustFill;
    this.least = least;
  }

  /** The state before any move. If slots must be filled, it has one, and so the size 1. */
  public abstract State root();

  /** The moves in a run of one slot. */
  abstract List<Step> inSlot(State state, int run);

  /** How a statistic of the objects that it builds adds up; null if it cannot be followed. */
  abstract @Nullable Tally tally(String atom);

  /** The same for the occurrences of a pattern. */
  @Nullable Tally tally(Mesh pattern) {
    return null;
  }

  List<Step> withoutLetter(State state) {
    return List.of();
  }

  /** A regular expression for the runs of a shape: the moves rely on it. */
  abstract String layout();

  /** The links that a word can have. */
  Set<Link> links() {
    return Set.of(Link.ANY, Link.NEXT);
  }

  /** Whether a word can have ties. */
  boolean allowsTies() {
    return false;
  }

  /** Whether a state with no slot to fill is an object. */
  boolean isWhole(State state) {
    return true;
  }

  /** False if the moves themselves keep a word out of every future. */
  boolean isPossible(State state, Word word) {
    return true;
  }

  /** Whether it is sure that a run never gets a letter. */
  boolean isUnusable(State state, int run) {
    return state.forbids(Word.of(Link.ANY, run));
  }

  /** Whether the futures stay the same without a run. {@code image} is −1 for all that go. */
  boolean mayDrop(State state, int run, int[] image) {
    return !mustFill && isUnusable(state, run);
  }

  /** Whether it is sure that a state is no object, and never gets another letter. */
  boolean isStuck(State state) {
    return false;
  }

  /** Whether slots that are marked like the supply are just like its own. */
  boolean refillsSupply() {
    return false;
  }

  /** Whether moves see nothing of other slots but their marks, so that some can be set aside. */
  boolean allowsCalls() {
    return false;
  }

  /** The slots that a letter in a run opens, if the supply is among the frozen runs. */
  int opensFrozen(State state, int run) {
    return 0;
  }

  /** Called for each word that is handled, so that the check can be stopped. */
  final void work() {
    if (++work % 256 == 0) {
      budgetCheck.run();
    }
  }

  final State start(Run... runs) {
    return new State(this, List.of(runs), 0, Set.of(), new int[1]);
  }
}
