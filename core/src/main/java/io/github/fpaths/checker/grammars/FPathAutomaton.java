package io.github.fpaths.checker.grammars;

import java.util.List;

/**
 * F-paths, with the height as the counter. The north step raises it. Any other step (a,b) lowers it
 * by a − 1 and then by 1 − b, which are any two natural numbers.
 */
final class FPathAutomaton implements CounterAutomaton<FPathAutomaton.State> {
  enum State {
    BETWEEN_STEPS,
    CHOOSING_A,
    CHOOSING_B
  }

  @Override
  public State start() {
    return State.BETWEEN_STEPS;
  }

  @Override
  public boolean isFinal(State state) {
    return state == State.BETWEEN_STEPS;
  }

  @Override
  public List<Transition<State>> transitions(State state) {
    return state == State.BETWEEN_STEPS
        ? List.of(
            new Transition<>(Operation.PUSH, state, 1, null),
            new Transition<>(Operation.KEEP, State.CHOOSING_A, 1, null))
        : List.of(
            new Transition<>(Operation.POP, state),
            new Transition<>(
                Operation.KEEP,
                state == State.CHOOSING_A ? State.CHOOSING_B : State.BETWEEN_STEPS));
  }
}
