package io.github.fpaths.checker.grammars;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.grammars.CheckedGrammar.Call;
import io.github.fpaths.checker.grammars.CheckedGrammar.Edge;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.List;

/** A rule without labels as a grammar, with a symbol for the futures of each shape and exit. */
final class CallGrammar {
  /** Those from a node of a shape; or with {@code moves}, those that begin with one of these. */
  private record Futures(int shape, List<Move> moves, int exit) {
    SymbolOrigin origin() {
      return shape >= 0
          ? new SymbolOrigin.Futures(shape, List.of(), exit, List.of())
          : shape == -1 ? new SymbolOrigin.Return() : new SymbolOrigin.Members();
    }
  }

  private final CheckedRule rule;
  private final GrammarBuilder<Futures> builder;

  private CallGrammar(CheckedRule rule, BudgetCheck budgetCheck) {
    this.rule = rule;
    builder = new GrammarBuilder<>(budgetCheck);
  }

  static CheckedGrammar of(CheckedRule rule, BudgetCheck budgetCheck) {
    CallGrammar grammar = new CallGrammar(rule, budgetCheck);
    return grammar.builder.build(
        new Futures(-2, List.of(rule.root()), Move.WHOLE), Futures::origin, grammar::terms);
  }

  private List<Term> terms(Futures futures) {
    List<Term> terms = new ArrayList<>();
    if (futures.shape < 0) {
      Marks empty = rule.empty();
      if (futures.shape == -2 && empty != null) {
        terms.add(Term.of(0, null).marked(empty));
      }
      onward(futures.moves, futures.exit, terms);
      return terms;
    }
    CheckedRule.Shape shape = rule.shapes().get(futures.shape);
    for (Move stop : shape.stops()) {
      if (stop.to() == futures.exit) {
        terms.add(Term.of(stop.weight(), new Edge(stop)).marked(stop.marks()));
      }
    }
    onward(shape.moves(), futures.exit, terms);
    CheckedRule.Call call = shape.call();
    if (call != null) {
      Move frame = call.frame();
      for (int exit : rule.shapes().get(frame.to()).exits()) {
        terms.add(
            Term.of(
                    frame.weight(),
                    new Call(frame),
                    builder.symbol(new Futures(frame.to(), List.of(), exit)),
                    builder.symbol(
                        new Futures(-1, requireNonNull(call.returns().get(exit)), futures.exit)))
                .marked(frame.marks()));
      }
    }
    return terms;
  }

  private void onward(List<Move> moves, int exit, List<Term> terms) {
    for (Move move : moves) {
      if (rule.shapes().get(move.to()).exits().contains(exit)) {
        terms.add(
            Term.of(
                    move.weight(),
                    new Edge(move),
                    builder.symbol(new Futures(move.to(), List.of(), exit)))
                .marked(move.marks()));
      }
    }
  }
}
