package io.github.fpaths.rules.internal.actions;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.grammars.CheckedGrammar.Action;
import io.github.fpaths.checker.grammars.CheckedGrammar.Call;
import io.github.fpaths.checker.grammars.CheckedGrammar.Child;
import io.github.fpaths.checker.grammars.CheckedGrammar.Edge;
import io.github.fpaths.checker.grammars.CheckedGrammar.Exit;
import io.github.fpaths.checker.grammars.CheckedGrammar.Slot;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Gains;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.tables.ObjectBuilder;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows an object down a rule, and notes the actions of its grammar: a {@link Replay} undone. */
public final class RuleTrace {
  private record Caller(CheckedRule.Call call, List<Integer> labels) {}

  private final CheckedRule rule;

  /** The grammar of a rule's nodes has no actions for the root, the returns and the last stop. */
  private final boolean byNodes;

  private final ObjectBuilder builder;
  private final List<Action> actions = new ArrayList<>();
  private final Deque<Caller> callers = new ArrayDeque<>();
  private int shape;
  private int[] labels = {};

  private RuleTrace(CheckedRule given, ObjectBuilder builder) {
    byNodes = Grammars.isReadByNodes(given);
    rule = Gains.asLabel(given);
    this.builder = builder;
  }

  /**
   * The actions, as {@link ActionParser} takes them; or null for an object that is no member.
   *
   * @param builder a new one for the object's size, which is left with the object
   * @param entries those of an object of the class's kind, from 0
   */
  public static @Nullable List<Action> of(
      Transcript transcript, ObjectBuilder builder, int[] entries, BudgetCheck budgetCheck) {
    if (entries.length == 0 && transcript.rule.lacksEmpty()) {
      return List.of();
    }
    Steps steps = transcript.grammar.steps();
    RuleTrace trace = new RuleTrace(transcript.rule, builder);
    return trace.follow(steps.movesTo(steps.plan.direction.original(entries)), budgetCheck)
        ? trace.actions
        : null;
  }

  private boolean follow(List<int[]> moves, BudgetCheck budgetCheck) {
    boolean alive = take(List.of(rule.root()));
    for (int at = 0; alive && shape != Move.WHOLE; ) {
      budgetCheck.after(1 + labels.length);
      CheckedRule.Shape own = rule.shapes().get(shape);
      CheckedRule.Call call = own.call();
      Descent edge = at < moves.size() ? Descent.of(own, labels, builder, moves.get(at)) : null;
      if (call != null) {
        alive = enter(call);
      } else if (edge != null) {
        edge.build(builder);
        move(edge);
        at++;
      } else {
        // The next letter lies in a frozen run, or there is none.
        alive = callers.isEmpty() ? at == moves.size() && take(own.stops()) : exit(own);
      }
    }
    return alive;
  }

  private void move(Descent edge) {
    Move move = edge.move();
    actions.add(
        byNodes
            ? new Child(shape, rule.shapes().get(shape).moves().indexOf(move), edge.before())
            : new Edge(move));
    int[] numbers = requireNonNull(edge.numbers(labels));
    for (int i = 0; !byNodes && i < numbers.length; i++) {
      if (move.periods().get(i).into() < 0) {
        actions.addAll(Collections.nCopies(numbers[i], new Slot(i)));
      }
    }
    labels = requireNonNull(edge.child(labels));
    shape = move.to();
  }

  private boolean enter(CheckedRule.Call call) {
    callers.push(new Caller(call, IntArrayList.wrap(labels)));
    actions.add(new Call(call.frame()));
    if (!descend(call.frame())) {
      return false;
    }
    builder.call();
    return true;
  }

  private boolean exit(CheckedRule.Shape frame) {
    if (!take(frame.stops())) {
      return false;
    }
    if (byNodes) {
      actions.add(new Exit());
    }
    Caller caller = callers.pop();
    List<Move> returns = caller.call.returns().getOrDefault(shape, List.of());
    labels =
        new IntArrayList(caller.call.ofReturn(caller.labels, IntArrayList.wrap(labels)))
            .toIntArray();
    if (!take(returns)) {
      return false;
    }
    builder.exit();
    return true;
  }

  /** Takes the one that the labels allow, of some edges that place no letter. */
  private boolean take(List<Move> edges) {
    for (Move edge : edges) {
      if (descend(edge)) {
        if (!byNodes) {
          actions.add(new Edge(edge));
        }
        return true;
      }
    }
    return false;
  }

  private boolean descend(Move edge) {
    int[] child = new Descent(edge, 0).child(labels);
    if (child != null) {
      labels = child;
      shape = edge.to();
    }
    return child != null;
  }
}
