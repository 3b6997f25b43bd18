package io.github.fpaths.checker.grammars;

import io.github.fpaths.checker.grammars.CheckedGrammar.Letter;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.checker.statistics.Statistics;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * F-paths, with the height as the counter. The north step, the letter n, raises it. Any other step
 * (a,b) is the letter s, then a − 1 letters a and 1 − b letters b, each of which lowers it.
 */
final class FPathAutomaton implements CounterAutomaton<FPathAutomaton.State> {
  enum Phase {
    BETWEEN_STEPS,
    CHOOSING_A,
    CHOOSING_B
  }

  /** Whether a > 1 and b < 1 so far, each only if a statistic asks for it. */
  record State(Phase phase, boolean longA, boolean lowB) {}

  private static final State BETWEEN = new State(Phase.BETWEEN_STEPS, false, false);

  private final Statistics statistics;
  private final boolean asksA;
  private final boolean asksB;

  FPathAutomaton(Statistics statistics) {
    statistics.requireAmong(
        Set.of("height", "north", "aone", "bone", "step11", "step1b", "stepa1", "stepab"));
    this.statistics = statistics;
    asksA = statistics.atoms().stream().anyMatch(atom -> atom.matches("aone|step.."));
    asksB = statistics.atoms().stream().anyMatch(atom -> atom.matches("bone|step.."));
  }

  @Override
  public State start() {
    return BETWEEN;
  }

  @Override
  public SymbolOrigin.Position position(State state) {
    return new SymbolOrigin.InFPath(
        List.of("", "a", "b").get(state.phase.ordinal()), state.longA, state.lowB);
  }

  @Override
  public boolean isFinal(State state) {
    return state.equals(BETWEEN);
  }

  @Override
  public List<Transition<State>> transitions(State state) {
    Marks lower = gains("height").times(-1);
    return switch (state.phase) {
      case BETWEEN_STEPS ->
          List.of(
              new Transition<>(
                  Operation.PUSH, state, 1, gains("height", "north", "bone"), new Letter('n')),
              new Transition<>(
                  Operation.KEEP,
                  new State(Phase.CHOOSING_A, false, false),
                  1,
                  Marks.NONE,
                  new Letter('s')));
      case CHOOSING_A ->
          List.of(
              new Transition<>(
                  Operation.POP, new State(state.phase, asksA, false), 0, lower, new Letter('a')),
              new Transition<>(Operation.KEEP, new State(Phase.CHOOSING_B, state.longA, false)));
      case CHOOSING_B ->
          List.of(
              new Transition<>(
                  Operation.POP,
                  new State(state.phase, state.longA, asksB),
                  0,
                  lower,
                  new Letter('b')),
              new Transition<>(Operation.KEEP, BETWEEN, 0, ofStep(state), null));
    };
  }

  private Marks ofStep(State state) {
    return gains("step" + (state.longA ? "a" : "1") + (state.lowB ? "b" : "1"))
        .plus(state.longA ? Marks.NONE : gains("aone"))
        .plus(state.lowB ? Marks.NONE : gains("bone"));
  }

  private Marks gains(String... atoms) {
    return Arrays.stream(atoms).map(statistics::ofAtom).reduce(Marks.NONE, Marks::plus);
  }
}
