package io.github.fpaths.checker.grammars;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a symbol of a {@link CheckedGrammar} counts, for a written proof. No check reads it. */
public sealed interface SymbolOrigin {
  /** The members themselves, where no other origin stands for them. */
  record Members() implements SymbolOrigin {}

  /** A symbol of a specification. Its class, if that is a sum, has the empty name. */
  record Named(String name) implements SymbolOrigin {}

  /** The sequences of a specification's SEQ. */
  record Sequences() implements SymbolOrigin {}

  /** The futures of a rule's node, up to an exit with its labels or to a whole member. */
  record Futures(int shape, List<Integer> labels, int exit, List<Integer> exitLabels)
      implements SymbolOrigin {}

  /** What follows a call, from the return on. */
  record Return() implements SymbolOrigin {}

  /**
   * Runs of an automaton with a counter.
   *
   * @param into the state in which they first get lower; or null if they end without doing so
   * @param fromZero whether the counter is 0 at first, and not positive
   */
  record Runs(State from, @Nullable State into, boolean fromZero) implements SymbolOrigin {}

  /** Two states of an automaton may have the same position. */
  record State(int number, Position position) {}

  /** How far an automaton has come. */
  sealed interface Position {}

  /** Before the first move. */
  record Start() implements Position {}

  /** After the last move. */
  record End() implements Position {}

  /**
   * On the way to a node of a shape, or for −1 to a member. The counter is yet to be lowered so
   * often, then by any number for each of some periods, then perhaps found to be 0, and last
   * raised.
   */
  record InRule(int pops, List<Integer> dropped, boolean zero, int pushes, int shape)
      implements Position {}

  /**
   * On a path. The other components are those of {@link PathAutomaton.State}.
   *
   * @param begun the beginnings of patterns that the steps so far match
   * @param bound at this level, the counter has the rest of the height
   * @param parity −1 if no pattern asks for it
   */
  record InPath(
      List<String> begun,
      boolean atStart,
      int level,
      int bound,
      int parity,
      boolean descending,
      int rise)
      implements Position {}

  /**
   * On an F-path.
   *
   * @param choosing the letter a or b that a step is fixing, or nothing between steps
   * @param longA whether a statistic has seen that a > 1
   * @param lowB whether one has seen that b < 1
   */
  record InFPath(String choosing, boolean longA, boolean lowB) implements Position {}
}
