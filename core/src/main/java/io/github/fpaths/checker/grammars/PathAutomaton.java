package io.github.fpaths.checker.grammars;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.grammars.CheckedGrammar.Letter;
import io.github.fpaths.checker.grammars.PathDefinition.Forbidden;
import io.github.fpaths.checker.grammars.PathDefinition.Step;
import io.github.fpaths.checker.statistics.Marks;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A class of paths as an automaton with one run for each member. A state has the patterns that are
 * begun, and the height as long as it lies within a bound that all conditions on it keep. Beyond
 * the bound, the counter has the excess. A step changes the height by one unit at a time.
 */
final class PathAutomaton implements CounterAutomaton<PathAutomaton.State> {
  /** So much of a pattern's text, dashes too, is matched by the steps so far. */
  record Begun(int pattern, int matched) {}

  /**
   * Between two steps, or within one.
   *
   * @param level the height, or the bound with its sign if that is passed
   * @param parity that of the height, if a pattern asks for it; or else 0
   * @param descending whether no rising step may follow, which it guesses if a statistic asks
   * @param rise what the current step has yet to add to the height
   */
  record State(
      Set<Begun> begun, boolean atStart, int level, int parity, boolean descending, int rise) {}

  /** The one state after the end of a path. No other is at the start and within a step. */
  private static final State END = new State(Set.of(), true, 0, 0, false, 1);

  private final PathDefinition paths;
  private final PathGains gains;

  /** The forbidden ones, and then those that are counted. */
  private final List<Forbidden> patterns;

  private final int bound;
  private final int parities;

  PathAutomaton(PathDefinition paths, PathGains gains) {
    this.paths = paths;
    this.gains = gains;
    patterns = Stream.concat(paths.patterns().stream(), gains.factors().keySet().stream()).toList();
    int most = paths.hasFloor() ? 0 : 1;
    for (Forbidden pattern : patterns) {
      for (int limit : List.of(pattern.low(), pattern.high())) {
        boolean given = limit != Integer.MIN_VALUE && limit != Integer.MAX_VALUE;
        most = given ? Math.max(most, Math.abs(limit) + 1) : most;
      }
    }
    bound = most;
    parities = patterns.stream().anyMatch(pattern -> pattern.parity() >= 0) ? 2 : 1;
  }

  @Override
  public State start() {
    return new State(Set.of(), true, 0, 0, false, 0);
  }

  @Override
  public SymbolOrigin.Position position(State state) {
    return state.equals(END)
        ? new SymbolOrigin.End()
        : new SymbolOrigin.InPath(
            state.begun.stream()
                .map(one -> patterns.get(one.pattern).letters().substring(0, one.matched))
                .distinct()
                .sorted()
                .toList(),
            state.atStart,
            state.level,
            bound,
            parities > 1 ? state.parity : -1,
            state.descending,
            state.rise);
  }

  @Override
  public boolean isFinal(State state) {
    return state.equals(END);
  }

  @Override
  public List<Transition<State>> transitions(State state) {
    if (state.equals(END)) {
      return List.of();
    } else if (state.rise != 0) {
      return climb(state);
    }
    List<Transition<State>> all = new ArrayList<>();
    boolean guesses = !gains.ofLastDescent().equals(Marks.NONE);
    List<Begun> whole = state.begun.stream().filter(this::isWhole).toList();
    if (whole.stream().noneMatch(this::isForbidden)
        && (!paths.endsAtZero() || state.level == 0)
        && (!guesses || state.descending || state.atStart)) {
      all.add(
          new Transition<>(
              paths.endsAtZero() ? Operation.ZERO : Operation.KEEP, END, 0, marks(whole), null));
    }
    for (char letter : paths.steps().keySet()) {
      Step step = requireNonNull(paths.steps().get(letter));
      Set<Begun> begun = after(state, letter);
      List<Begun> ended =
          begun.stream().filter(one -> isWhole(one) && !patterns.get(one.pattern).atEnd()).toList();
      if (ended.stream().anyMatch(this::isForbidden) || (state.descending && step.rise() > 0)) {
        continue;
      }
      ended.forEach(begun::remove);
      Marks marks =
          marks(ended)
              .plus(gains.ofRise().times(step.rise()))
              .plus(state.descending ? gains.ofLastDescent() : Marks.NONE);
      for (boolean descending :
          guesses && step.rise() > 0 ? List.of(false, true) : List.of(state.descending)) {
        State next = new State(begun, false, state.level, state.parity, descending, step.rise());
        all.add(new Transition<>(Operation.KEEP, next, step.weight(), marks, new Letter(letter)));
      }
    }
    return all;
  }

  private boolean isForbidden(Begun begun) {
    return begun.pattern < paths.patterns().size();
  }

  private Marks marks(List<Begun> occurrences) {
    return occurrences.stream()
        .map(one -> requireNonNull(gains.factors().get(patterns.get(one.pattern))))
        .reduce(Marks.NONE, Marks::plus);
  }

  private List<Transition<State>> climb(State state) {
    int unit = Integer.signum(state.rise);
    int parity = (state.parity + 1) % parities;
    State beyond =
        new State(state.begun, false, state.level, parity, state.descending, state.rise - unit);
    State within =
        new State(
            state.begun, false, state.level + unit, parity, state.descending, state.rise - unit);
    boolean possible = within.level >= 0 || !paths.hasFloor();
    if (Math.abs(state.level) < bound) {
      return possible ? List.of(new Transition<>(Operation.KEEP, within)) : List.of();
    } else if (unit > 0 == state.level >= 0) {
      return List.of(new Transition<>(Operation.PUSH, beyond));
    }
    return possible
        ? List.of(new Transition<>(Operation.POP, beyond), new Transition<>(Operation.ZERO, within))
        : List.of(new Transition<>(Operation.POP, beyond));
  }

  /** What is begun after one more step. */
  private Set<Begun> after(State state, char letter) {
    List<Begun> before = new ArrayList<>(state.begun);
    for (int i = 0; i < patterns.size(); i++) {
      Forbidden pattern = patterns.get(i);
      if ((state.atStart || !pattern.atStart())
          && pattern.low() <= state.level
          && state.level <= pattern.high()
          && (pattern.parity() < 0 || pattern.parity() == state.parity)) {
        before.add(new Begun(i, 0));
      }
    }
    Set<Begun> after = new HashSet<>();
    for (Begun begun : before) {
      Forbidden pattern = patterns.get(begun.pattern);
      int next = begun.matched;
      if (pattern.letters().startsWith("-", next)) {
        after.add(begun);
        next++;
      }
      if (next < pattern.letters().length() && pattern.letters().charAt(next) == letter) {
        after.add(new Begun(begun.pattern, next + 1));
      }
    }
    return after;
  }

  private boolean isWhole(Begun begun) {
    return begun.matched == patterns.get(begun.pattern).letters().length();
  }
}
