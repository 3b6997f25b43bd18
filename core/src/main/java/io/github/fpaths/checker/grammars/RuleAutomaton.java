package io.github.fpaths.checker.grammars;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.CheckedGrammar.Edge;
import io.github.fpaths.checker.grammars.CheckedGrammar.Slot;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.checker.statistics.Marks;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A rule with one label and no calls, as an automaton whose counter is the label. A move takes its
 * constant from the counter, and then any number for each period that goes to no label. If no
 * period keeps the rest, there must be none. Last, it adds the child's constant.
 */
final class RuleAutomaton implements CounterAutomaton<RuleAutomaton.State> {
  private static final int START = -2;

  /** What is left of a move, in this order, before the automaton is at a node of a shape. */
  record State(int pops, List<Integer> dropped, boolean zero, int pushes, int shape) {
    static State at(int shape) {
      return new State(0, List.of(), false, 0, shape);
    }
  }

  private final CheckedRule rule;

  RuleAutomaton(CheckedRule rule) {
    Refusal.unless(
        rule.labels() <= 1 && !rule.hasCalls(), "it has several labels, or a label and calls");
    this.rule = rule;
  }

  @Override
  public State start() {
    return State.at(START);
  }

  @Override
  public SymbolOrigin.Position position(State s) {
    return s.shape == START
        ? new SymbolOrigin.Start()
        : new SymbolOrigin.InRule(s.pops, s.dropped, s.zero, s.pushes, s.shape);
  }

  @Override
  public boolean isFinal(State state) {
    return state.equals(State.at(Move.WHOLE)) || (state.shape == START && rule.lacksEmpty());
  }

  @Override
  public List<Transition<State>> transitions(State s) {
    if (s.pops > 0) {
      return List.of(
          new Transition<>(
              Operation.POP, new State(s.pops - 1, s.dropped, s.zero, s.pushes, s.shape)));
    } else if (!s.dropped.isEmpty()) {
      List<Integer> rest = s.dropped.subList(1, s.dropped.size());
      return List.of(
          new Transition<>(Operation.KEEP, new State(0, rest, s.zero, s.pushes, s.shape)),
          new Transition<>(Operation.POP, s, 0, Marks.NONE, new Slot(s.dropped.get(0))));
    } else if (s.zero || s.pushes > 0) {
      return List.of(
          new Transition<>(
              s.zero ? Operation.ZERO : Operation.PUSH,
              new State(0, List.of(), false, s.pushes - (s.zero ? 0 : 1), s.shape)));
    } else if (s.shape < 0) {
      return s.shape == START ? List.of(begin(rule.root())) : List.of();
    }
    CheckedRule.Shape shape = rule.shapes().get(s.shape);
    return Stream.concat(shape.stops().stream(), shape.moves().stream()).map(this::begin).toList();
  }

  private Transition<State> begin(Move move) {
    List<Integer> dropped = new ArrayList<>();
    for (int i = 0; i < move.periods().size(); i++) {
      if (move.periods().get(i).into() < 0) {
        dropped.add(i);
      }
    }
    int kept = move.periods().size() - dropped.size();
    Refusal.unless(kept < 2, "a node has about as many children like itself as its label says");
    int pops = move.from().isEmpty() ? 0 : move.from().get(0);
    int pushes = move.into().isEmpty() ? 0 : move.into().get(0);
    Refusal.unless(pops >= 0 && pushes >= 0, "a move has a negative constant");
    // Whatever a lone period would take, the run may just as well end above it.
    boolean plainStop = move.to() == Move.WHOLE && dropped.size() == 1;
    return new Transition<>(
        Operation.KEEP,
        plainStop
            ? new State(pops, List.of(), false, 0, Move.WHOLE)
            : new State(pops, dropped, kept == 0 && !move.from().isEmpty(), pushes, move.to()),
        move.weight(),
        Marks.NONE,
        new Edge(move));
  }
}
