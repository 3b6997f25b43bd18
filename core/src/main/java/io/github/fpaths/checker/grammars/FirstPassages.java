package io.github.fpaths.checker.grammars;

import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.grammars.CounterAutomaton.Operation;
import io.github.fpaths.checker.grammars.CounterAutomaton.Transition;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The grammar of the runs of an automaton with one counter. After a push, a run either never comes
 * back to the earlier value, or splits in one way at the first time that it does.
 *
 * <p>With one state, a push and a pop, each of weight 1, the first passages are D = x + x·D·D.
 */
final class FirstPassages {
  /** The runs from a state that end without ever getting below their first, positive, value. */
  private static final int ABOVE = -1;

  /** The runs from a state with the counter at 0 that end. */
  private static final int FROM_ZERO = -2;

  /** One of those two; or the runs up to their first passage below, which is into a state. */
  private record Runs(int from, int end) {}

  private final List<List<Transition<Integer>>> transitions = new ArrayList<>();
  private final List<SymbolOrigin.State> positions = new ArrayList<>();
  private final BitSet finals = new BitSet();

  /** By state, those into which a first passage from it can lead. */
  private final List<BitSet> passages = new ArrayList<>();

  private final GrammarBuilder<Runs> builder;
  private final BudgetCheck budgetCheck;

  private FirstPassages(BudgetCheck budgetCheck) {
    this.budgetCheck = budgetCheck;
    builder = new GrammarBuilder<>(budgetCheck);
  }

  static <S> CheckedGrammar of(CounterAutomaton<S> automaton, BudgetCheck budgetCheck) {
    FirstPassages grammar = new FirstPassages(budgetCheck);
    grammar.explore(automaton);
    grammar.findPassages();
    return grammar.builder.build(new Runs(0, FROM_ZERO), grammar::origin, grammar::terms);
  }

  private SymbolOrigin origin(Runs runs) {
    return new SymbolOrigin.Runs(
        positions.get(runs.from),
        runs.end < 0 ? null : positions.get(runs.end),
        runs.end == FROM_ZERO);
  }

  private <S> void explore(CounterAutomaton<S> automaton) {
    List<S> states = new ArrayList<>(List.of(automaton.start()));
    Map<S, Integer> numbers = new HashMap<>(Map.of(automaton.start(), 0));
    for (int p = 0, count = 0; p < states.size(); p++) {
      budgetCheck.run();
      List<Transition<Integer>> own = new ArrayList<>();
      for (Transition<S> next : automaton.transitions(states.get(p))) {
        int to = numbers.computeIfAbsent(next.to(), fresh -> states.size());
        if (to == states.size()) {
          states.add(next.to());
        }
        own.add(new Transition<>(next.operation(), to, next.weight(), next.marks(), next.action()));
        GrammarBuilder.requireFew(++count);
      }
      transitions.add(own);
      positions.add(new SymbolOrigin.State(p, automaton.position(states.get(p))));
      finals.set(p, automaton.isFinal(states.get(p)));
      passages.add(new BitSet());
    }
  }

  private void findPassages() {
    for (boolean grown = true; grown; ) {
      grown = false;
      for (int p = passages.size() - 1; p >= 0; p--) {
        BitSet ends = passages.get(p);
        int before = ends.cardinality();
        for (Transition<Integer> next : transitions.get(p)) {
          BitSet onward = (BitSet) passages.get(next.to()).clone();
          budgetCheck.after(1 + onward.cardinality());
          switch (next.operation()) {
            case KEEP -> ends.or(onward);
            case PUSH -> onward.stream().forEach(back -> ends.or(passages.get(back)));
            case POP -> ends.set(next.to());
            case ZERO -> {}
          }
        }
        grown |= ends.cardinality() > before;
      }
    }
  }

  private List<Term> terms(Runs runs) {
    List<Term> terms = new ArrayList<>();
    if (runs.end < 0 && finals.get(runs.from)) {
      terms.add(Term.of(0, null));
    }
    for (Transition<Integer> next : transitions.get(runs.from)) {
      Operation operation = next.operation();
      if (operation == Operation.POP) {
        if (next.to() == runs.end) {
          add(terms, next);
        }
      } else if (operation == Operation.PUSH) {
        if (runs.end < 0) {
          add(terms, next, new Runs(next.to(), ABOVE));
        }
        passages.get(next.to()).stream()
            .forEach(back -> add(terms, next, new Runs(next.to(), back), new Runs(back, runs.end)));
      } else if (operation == Operation.KEEP || runs.end == FROM_ZERO) {
        add(terms, next, new Runs(next.to(), runs.end));
      }
    }
    return terms;
  }

  private void add(List<Term> terms, Transition<Integer> first, Runs... rest) {
    Integer[] factors = new Integer[rest.length];
    for (int i = 0; i < rest.length; i++) {
      if (rest[i].end >= 0 && !passages.get(rest[i].from).get(rest[i].end)) {
        return;
      }
    }
    for (int i = 0; i < rest.length; i++) {
      factors[i] = builder.symbol(rest[i]);
    }
    terms.add(Term.of(first.weight(), first.action(), factors).marked(first.marks()));
  }
}
