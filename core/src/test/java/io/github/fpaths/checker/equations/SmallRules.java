package io.github.fpaths.checker.equations;

import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.checker.rules.Move.Period;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Rules that are written out, so that no search or check of a rule comes into a test. */
final class SmallRules {
  static final List<Integer> NONE = List.of();

  private SmallRules() {}

  /** The numbers at the end are, for each period, the label that it comes from and goes to. */
  static Move move(int weight, int to, List<Integer> from, List<Integer> into, int... ends) {
    Period[] periods = new Period[ends.length / 2];
    for (int i = 0; i < periods.length; i++) {
      periods[i] = new Period(ends[2 * i], ends[2 * i + 1], false);
    }
    return new Move(weight, to, from, into, List.of(periods), new Move.Slot(0, 0, 0), 0);
  }

  /** Between shapes without labels. */
  static Move move(int weight, int to) {
    return move(weight, to, NONE, NONE);
  }

  static CheckedRule.Shape shape(int labels, List<Move> moves, List<Move> stops, int exit) {
    return new CheckedRule.Shape(labels, moves, stops, null, Set.of(exit));
  }

  /** (k) → (1), …, (k + 1) from the root (0), where every node is an object. */
  static CheckedRule catalan(int sizeOfRoot, boolean lacksEmpty) {
    Move children = move(1, 0, List.of(0), List.of(1), 0, 0, 0, -1);
    Move stop = move(0, Move.WHOLE, List.of(0), NONE, 0, -1);
    return new CheckedRule(
        move(sizeOfRoot, 0, NONE, List.of(0)),
        List.of(shape(1, List.of(children), List.of(stop), Move.WHOLE)),
        List.of(),
        lacksEmpty,
        false);
  }

  /** Dyck paths: a path stops, or has an up step, a path that a frame makes, and a path. */
  static CheckedRule dyck() {
    return new CheckedRule(
        move(0, 0),
        List.of(
            shape(0, List.of(move(1, 1)), List.of(move(0, Move.WHOLE)), Move.WHOLE),
            caller(0, Move.WHOLE),
            shape(0, List.of(move(1, 3)), List.of(move(0, 0)), 0),
            caller(2, 0)),
        List.of(0),
        false,
        false);
  }

  /** It calls shape 2. */
  static CheckedRule.Shape caller(int then, int exit) {
    var call = new CheckedRule.Call(move(0, 2), Map.of(0, List.of(move(0, then))));
    return new CheckedRule.Shape(0, List.of(), List.of(), call, Set.of(exit));
  }
}
