package io.github.fpaths.checker.rules;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.rules.CheckedRule.Call;
import io.github.fpaths.checker.rules.CheckedRule.Shape;
import io.github.fpaths.checker.rules.Move.Period;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns every edge of a rule round. After the rule's own shapes come one for all the objects, one
 * for each exit, and one for each call and exit, which goes back through the frame to the caller.
 * That has the caller's labels, and then the exit's.
 */
final class Reversal {
  private final CheckedRule rule;
  private final BudgetCheck budgetCheck;
  private final List<Shape> turned = new ArrayList<>();

  /** The number of each first node of a frame, which is a shape and its labels. */
  private final Map<List<Object>, Integer> entries = new HashMap<>();

  private Reversal(CheckedRule rule, BudgetCheck budgetCheck) {
    this.rule = rule;
    this.budgetCheck = budgetCheck;
  }

  static CheckedRule of(CheckedRule rule, BudgetCheck budgetCheck) {
    return new Reversal(rule, budgetCheck).turn();
  }

  private CheckedRule turn() {
    List<Shape> shapes = rule.shapes();
    shapes.forEach(shape -> add(shape.labels(), null));
    int objects = add(0, null);
    rule.exitLabels().forEach(labels -> add(labels, null));
    turned.get(rule.root().to()).stops().add(rule.root().reversed(Move.WHOLE));
    for (int i = 0; i < shapes.size(); i++) {
      for (Move move : shapes.get(i).moves()) {
        turned.get(move.to()).moves().add(move.reversed(i));
      }
      for (Move stop : shapes.get(i).stops()) {
        turned.get(rule.reversedShape(stop.to())).moves().add(stop.reversed(i));
      }
      Call call = shapes.get(i).call();
      if (call != null) {
        turnCall(i, call);
      }
    }
    if (rule.hasCalls()) {
      findExits();
    } else {
      turned.subList(0, objects + 1).forEach(shape -> shape.exits().add(Move.WHOLE));
    }
    return new CheckedRule(
        edge(objects, List.of(), List.of(), List.of()),
        turned,
        zeros(entries.size()),
        rule.lacksEmpty(),
        true,
        rule.statistics(),
        rule.empty());
  }

  private void turnCall(int caller, Call call) {
    Move frame = call.frame();
    List<Object> node = List.of(frame.to(), frame.into());
    if (!entries.containsKey(node)) {
      turned.get(frame.to()).stops().add(edge(entries.size(), frame.into(), List.of(), List.of()));
      entries.put(node, entries.size());
    }
    int entry = requireNonNull(entries.get(node));
    int own = frame.from().size();
    for (int exit : rule.shapes().get(frame.to()).exits()) {
      budgetCheck.run();
      int labels = own + rule.labelsOfExit(exit);
      List<Period> inward =
          IntStream.range(0, labels)
              .mapToObj(label -> new Period(label, label < own ? -1 : label - own, false))
              .toList();
      List<Period> kept =
          IntStream.range(0, own).mapToObj(label -> new Period(label, label, false)).toList();
      Map<Integer, List<Move>> returns = new HashMap<>();
      returns.put(entry, List.of(edge(caller, zeros(labels), frame.from(), kept)));
      Move toExit = edge(rule.reversedShape(exit), zeros(labels), zeros(labels - own), inward);
      int shape = add(labels, new Call(toExit, returns));
      for (Move move : requireNonNull(call.returns().get(exit))) {
        turned.get(move.to()).moves().add(move.reversed(shape));
      }
    }
  }

  private int add(int labels, @Nullable Call call) {
    turned.add(new Shape(labels, new ArrayList<>(), new ArrayList<>(), call, new TreeSet<>()));
    return turned.size() - 1;
  }

  private static List<Integer> zeros(int count) {
    return Collections.nCopies(count, 0);
  }

  private Move edge(int to, List<Integer> from, List<Integer> into, List<Period> periods) {
    return new Move(0, to, from, into, periods, rule.root().slot(), 0);
  }

  /** Nothing comes of going back to another first node than the one that the caller called. */
  private void findExits() {
    for (boolean grown = true; grown; ) {
      grown = false;
      for (Shape shape : turned) {
        budgetCheck.after(1 + shape.moves().size());
        List<Move> onward = new ArrayList<>(shape.moves());
        Call call = shape.call();
        if (call != null) {
          for (int exit : turned.get(call.frame().to()).exits()) {
            onward.addAll(call.returns().computeIfAbsent(exit, other -> List.of()));
          }
        }
        for (Move move : onward) {
          grown |= shape.exits().addAll(List.copyOf(turned.get(move.to()).exits()));
        }
        for (Move stop : shape.stops()) {
          grown |= shape.exits().add(stop.to());
        }
      }
    }
  }
}
