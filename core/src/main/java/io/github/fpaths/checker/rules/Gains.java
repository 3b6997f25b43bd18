package io.github.fpaths.checker.rules;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.rules.CheckedRule.Call;
import io.github.fpaths.checker.rules.CheckedRule.Shape;
import io.github.fpaths.checker.rules.Move.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Turns the gain g of a call into a last label of every node in a frame, and of every exit. It
 * starts from 0 at the outermost call, and each move adds the slots that it opens.
 */
public final class Gains {
  private Gains() {}

  /** A rule with the same futures, in which a return reads nothing but labels. */
  public static CheckedRule asLabel(CheckedRule rule) {
    if (!areRead(rule)) {
      return rule;
    }
    return new CheckedRule(
        rule.root(),
        rule.shapes().stream().map(shape -> changed(rule, shape)).toList(),
        rule.exitLabels().stream().map(labels -> labels + 1).toList(),
        rule.lacksEmpty(),
        false,
        rule.statistics(),
        rule.empty());
  }

  /** Whether any return reads a gain. */
  static boolean areRead(CheckedRule rule) {
    return rule.shapes().stream().anyMatch(shape -> readsGain(rule, shape));
  }

  private static boolean readsGain(CheckedRule rule, Shape shape) {
    Call call = shape.call();
    return call != null
        && call.returns().entrySet().stream()
            .anyMatch(
                entry ->
                    entry.getValue().stream()
                        .anyMatch(move -> readsGain(rule, shape, entry.getKey(), move)));
  }

  private static boolean readsGain(CheckedRule rule, Shape caller, int exit, Move move) {
    return move.from().size() > caller.labels() + rule.exitLabels().get(exit);
  }

  /** A shape without exits counts as in a frame. No future passes through it. */
  private static Shape changed(CheckedRule rule, Shape shape) {
    boolean inFrame = !shape.exits().contains(Move.WHOLE);
    Call call = shape.call();
    if (call != null && !shape.exits().isEmpty()) {
      Refusal.unless(!inFrame || !readsGain(rule, shape), "a call in a frame has a supply");
      Map<Integer, List<Move>> returns = new TreeMap<>();
      call.returns()
          .forEach(
              (exit, moves) ->
                  returns.put(
                      exit,
                      moves.stream()
                          .map(
                              move ->
                                  inFrame
                                      ? passing(withUnused(move, shape.labels()))
                                      : readsGain(rule, shape, exit, move) ? move : dropping(move))
                          .toList()));
      call = new Call(inFrame ? passing(call.frame()) : starting(call.frame()), returns);
    }
    return inFrame
        ? new Shape(
            shape.labels() + 1,
            shape.moves().stream().map(Gains::passing).toList(),
            shape.stops().stream().map(Gains::passing).toList(),
            call,
            shape.exits())
        : new Shape(shape.labels(), shape.moves(), shape.stops(), call, shape.exits());
  }

  /** With one more label on both sides, which goes up by the slots that open. */
  private static Move passing(Move move) {
    return move.with(
        plus(move.from(), 0),
        plus(move.into(), move.opens()),
        plus(move.periods(), new Period(move.from().size(), move.into().size(), false)));
  }

  private static Move starting(Move move) {
    return move.with(move.from(), plus(move.into(), 0), move.periods());
  }

  private static Move dropping(Move move) {
    return move.with(
        plus(move.from(), 0),
        move.into(),
        plus(move.periods(), new Period(move.from().size(), -1, false)));
  }

  /** With a label of the parent at this place, which has no period. */
  private static Move withUnused(Move move, int place) {
    List<Integer> from = new ArrayList<>(move.from());
    from.add(place, 0);
    return move.with(
        from,
        move.into(),
        move.periods().stream()
            .map(
                p ->
                    new Period(
                        p.from() + (p.from() < place ? 0 : 1), p.into(), p.before(), p.marks()))
            .toList());
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
