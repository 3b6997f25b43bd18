package io.github.fpaths.checker.grammars;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.CheckedGrammar.Edge;
import io.github.fpaths.checker.grammars.CheckedGrammar.Slot;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.checker.rules.Potential;
import io.github.fpaths.checker.statistics.Marks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A rule with one label and no calls, as an automaton whose counter is the label. A move takes its
 * constant from the counter, and then any number for each period that goes to no label. If no
 * period keeps the rest, there must be none. Last, it adds the child's constant. The automaton
 * never sees the number of a period that is kept, so a {@link Potential} must take the marks from
 * it.
 */
final class RuleAutomaton implements CounterAutomaton<RuleAutomaton.State> {
  private static final int START = -2;

  /** What is left of a move, in this order, before the automaton is at a node of a shape. */
  record State(int pops, List<Dropped> dropped, boolean zero, int pushes, int shape) {
    static State at(int shape) {
      return new State(0, List.of(), false, 0, shape);
    }
  }

  /** The number of a period that goes to no label, and its marks. */
  record Dropped(int period, Marks marks) {}

  private final CheckedRule rule;

  /** By shape, the marks of its label in its potential. */
  private final Map<Integer, Marks> slopes = new HashMap<>();

  RuleAutomaton(CheckedRule rule) {
    Refusal.unless(
        rule.labels() <= 1 && !rule.hasCalls(), "it has several labels, or a label and calls");
    this.rule = rule;
    findSlopes();
  }

  /** The one choice that can work, up to a constant among shapes that kept periods connect. */
  private void findSlopes() {
    List<List<Map.Entry<Integer, Marks>>> rises = new ArrayList<>();
    rule.shapes().forEach(shape -> rises.add(new ArrayList<>()));
    for (int shape = 0; shape < rises.size(); shape++) {
      for (Move move : rule.shapes().get(shape).moves()) {
        for (Move.Period period : move.periods()) {
          if (period.into() >= 0) {
            rises.get(shape).add(Map.entry(move.to(), period.marks().times(-1)));
            rises.get(move.to()).add(Map.entry(shape, period.marks()));
          }
        }
      }
    }
    Deque<Map.Entry<Integer, Marks>> open = new ArrayDeque<>();
    for (int shape = 0; shape < rises.size(); shape++) {
      for (open.add(Map.entry(shape, Marks.NONE)); !open.isEmpty(); ) {
        Map.Entry<Integer, Marks> next = open.remove();
        if (slopes.putIfAbsent(next.getKey(), next.getValue()) == null) {
          rises
              .get(next.getKey())
              .forEach(
                  rise ->
                      open.add(Map.entry(rise.getKey(), rise.getValue().plus(next.getValue()))));
        }
      }
    }
  }

  private Potential potential(int shape) {
    return new Potential(Marks.NONE, List.of(slopes.getOrDefault(shape, Marks.NONE)));
  }

  @Override
  public State start() {
    return State.at(START);
  }

  @Override
  public SymbolOrigin.Position position(State s) {
    return s.shape == START
        ? new SymbolOrigin.Start()
        : new SymbolOrigin.InRule(
            s.pops, s.dropped.stream().map(Dropped::period).toList(), s.zero, s.pushes, s.shape);
  }

  @Override
  public boolean isFinal(State state) {
    return state.equals(State.at(Move.WHOLE))
        || (state.shape == START && Marks.NONE.equals(rule.empty()));
  }

  @Override
  public List<Transition<State>> transitions(State s) {
    if (s.pops > 0) {
      return List.of(
          new Transition<>(
              Operation.POP, new State(s.pops - 1, s.dropped, s.zero, s.pushes, s.shape)));
    } else if (!s.dropped.isEmpty()) {
      Dropped first = s.dropped.get(0);
      List<Dropped> rest = s.dropped.subList(1, s.dropped.size());
      return List.of(
          new Transition<>(Operation.KEEP, new State(0, rest, s.zero, s.pushes, s.shape)),
          new Transition<>(Operation.POP, s, 0, first.marks, new Slot(first.period)));
    } else if (s.zero || s.pushes > 0) {
      return List.of(
          new Transition<>(
              s.zero ? Operation.ZERO : Operation.PUSH,
              new State(0, List.of(), false, s.pushes - (s.zero ? 0 : 1), s.shape)));
    } else if (s.shape < 0) {
      return s.shape == START ? fromStart() : List.of();
    }
    CheckedRule.Shape shape = rule.shapes().get(s.shape);
    return Stream.concat(shape.stops().stream(), shape.moves().stream())
        .map(move -> begin(s.shape, move))
        .toList();
  }

  private List<Transition<State>> fromStart() {
    Marks empty = rule.empty();
    Transition<State> root = begin(START, rule.root());
    return empty == null || isFinal(start())
        ? List.of(root)
        : List.of(new Transition<>(Operation.KEEP, State.at(Move.WHOLE), 0, empty, null), root);
  }

  private Transition<State> begin(int shape, Move move) {
    Move marked = potential(shape).across(move, potential(move.to()));
    List<Dropped> dropped = new ArrayList<>();
    for (int i = 0; i < move.periods().size(); i++) {
      Move.Period period = marked.periods().get(i);
      if (period.into() < 0) {
        dropped.add(new Dropped(i, period.marks()));
      } else {
        Refusal.unless(
            period.marks().equals(Marks.NONE), "a statistic gains the same slots again and again");
      }
    }
    int kept = move.periods().size() - dropped.size();
    Refusal.unless(kept < 2, "a node has about as many children like itself as its label says");
    int pops = move.from().isEmpty() ? 0 : move.from().get(0);
    int pushes = move.into().isEmpty() ? 0 : move.into().get(0);
    Refusal.unless(pops >= 0 && pushes >= 0, "a move has a negative constant");
    // Whatever a lone period would take, the run may just as well end above it.
    boolean plainStop =
        move.to() == Move.WHOLE && dropped.size() == 1 && dropped.get(0).marks.equals(Marks.NONE);
    return new Transition<>(
        Operation.KEEP,
        plainStop
            ? new State(pops, List.of(), false, 0, Move.WHOLE)
            : new State(pops, dropped, kept == 0 && !move.from().isEmpty(), pushes, move.to()),
        move.weight(),
        marked.marks(),
        new Edge(move));
  }
}
