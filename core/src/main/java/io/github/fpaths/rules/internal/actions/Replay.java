package io.github.fpaths.rules.internal.actions;

import io.github.fpaths.checker.grammars.CheckedGrammar.Action;
import io.github.fpaths.checker.grammars.CheckedGrammar.Call;
import io.github.fpaths.checker.grammars.CheckedGrammar.Child;
import io.github.fpaths.checker.grammars.CheckedGrammar.Edge;
import io.github.fpaths.checker.grammars.CheckedGrammar.Exit;
import io.github.fpaths.checker.grammars.CheckedGrammar.Slot;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.engine.machines.Direction;
import io.github.fpaths.engine.tables.ObjectBuilder;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** Builds the member that the actions of a rule's grammar stand for, in linear time. */
public final class Replay {
  private final IntFunction<ObjectBuilder> builders;
  private final Direction direction;
  private final CheckedRule rule;

  // The other edges do nothing to the object: the root's, the returns, and the last stop.
  private final Set<Move> moves = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Move> exits = Collections.newSetFromMap(new IdentityHashMap<>());

  public Replay(Transcript transcript) {
    rule = transcript.rule;
    builders = ObjectBuilder.of(transcript.grammar);
    direction = transcript.grammar.steps().plan.direction;
    for (CheckedRule.Shape shape : transcript.rule.shapes()) {
      moves.addAll(shape.moves());
      shape.stops().stream().filter(stop -> stop.to() != Move.WHOLE).forEach(exits::add);
    }
  }

  /** A new one, for an object of this size. */
  public ObjectBuilder builder(int size) {
    return builders.apply(size);
  }

  /** From 0, for a size of at least 1. */
  public int[] entries(List<Action> actions, int size, BudgetCheck budgetCheck) {
    ObjectBuilder builder = builder(size);
    int label = 0;
    for (int at = 0; at < actions.size(); at++) {
      budgetCheck.after(1);
      if (actions.get(at) instanceof Call) {
        builder.call();
      } else if (actions.get(at) instanceof Exit) {
        builder.exit();
      } else if (actions.get(at) instanceof Child child) {
        Move move = rule.shapes().get(child.shape()).moves().get(child.move());
        new Descent(move, child.before()).build(builder);
      } else if (actions.get(at) instanceof Edge edge) {
        Move move = edge.move();
        int[] numbers = numbers(move, label, actions, at + 1);
        int before = 0;
        label = move.into().isEmpty() ? 0 : move.into().get(0);
        for (int i = 0; i < numbers.length; i++) {
          before += move.periods().get(i).before() ? numbers[i] : 0;
          label += move.periods().get(i).into() < 0 ? 0 : numbers[i];
        }
        if (moves.contains(move)) {
          new Descent(move, before).build(builder);
        } else if (exits.contains(move)) {
          builder.exit();
        }
      }
    }
    return direction.original(builder.entries());
  }

  /** Those of the periods of a move from a label, by the slots that follow it among the actions. */
  private static int[] numbers(Move move, int label, List<Action> actions, int first) {
    int[] numbers = new int[move.periods().size()];
    int rest = move.from().isEmpty() ? 0 : label - move.from().get(0);
    for (int at = first; at < actions.size() && actions.get(at) instanceof Slot slot; at++) {
      numbers[slot.period()]++;
      rest--;
    }
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] += move.periods().get(i).into() < 0 ? 0 : rest;
    }
    return numbers;
  }
}
