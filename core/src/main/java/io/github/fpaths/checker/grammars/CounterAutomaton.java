package io.github.fpaths.checker.grammars;

import io.github.fpaths.checker.grammars.CheckedGrammar.Action;
import io.github.fpaths.checker.statistics.Marks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An automaton with one counter, a natural number that starts at 0. Its objects are the runs from
 * the start that end in a final state, with any value of the counter.
 */
interface CounterAutomaton<S> {
  /** What a transition does with the counter. */
  enum Operation {
    KEEP,
    PUSH,
    /** Lowers it by 1, and is possible only if it is positive. */
    POP,
    /** Keeps it, and is possible only if it is 0. */
    ZERO
  }

  /** One that adds a weight to the size, and marks to the statistics. */
  record Transition<S>(
      Operation operation, S to, int weight, Marks marks, @Nullable Action action) {
    Transition(Operation operation, S to) {
      this(operation, to, 0, Marks.NONE, null);
    }
  }

  S start();

  boolean isFinal(S state);

  SymbolOrigin.Position position(S state);

  List<Transition<S>> transitions(S state);
}
