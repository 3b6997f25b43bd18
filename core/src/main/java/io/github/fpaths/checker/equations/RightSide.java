package io.github.fpaths.checker.equations;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.equations.FunctionalEquations.Unknown;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The terms of one equation of a rule, each with the number of times that it occurs, and with a T
 * for each unknown. Its moves keep only their weights, their marks and what they do to the labels,
 * so equal right sides have equal sums.
 */
public record RightSide<T>(
    Map<Move, Integer> stops, Map<Step<T>, Integer> steps, Map<Call<T>, Integer> calls) {
  private static final Move.Slot NOWHERE = new Move.Slot(-1, 0, -1);

  /** The futures that begin with a move. */
  public record Step<T>(Move move, T child) {}

  /** The futures in which a frame takes one of its exits. */
  public record Call<T>(Step<T> frame, Map<Step<T>, Integer> returns) {}

  /** By the first thing that a future does. */
  public static <T> RightSide<T> of(CheckedRule rule, Unknown unknown, Function<Unknown, T> value) {
    CheckedRule.Shape shape = rule.shapes().get(unknown.shape());
    Map<Move, Integer> stops = new LinkedHashMap<>();
    for (Move stop : shape.stops()) {
      if (stop.to() == unknown.exit()) {
        stops.merge(bare(stop), 1, Integer::sum);
      }
    }
    Map<Step<T>, Integer> steps = steps(rule, shape.moves(), unknown.exit(), value);
    Map<Call<T>, Integer> calls = new LinkedHashMap<>();
    CheckedRule.Call call = shape.call();
    if (call != null) {
      int frame = call.frame().to();
      for (int inner : rule.shapes().get(frame).exits()) {
        var returns = steps(rule, requireNonNull(call.returns().get(inner)), unknown.exit(), value);
        if (!returns.isEmpty()) {
          var first = new Step<>(bare(call.frame()), value.apply(new Unknown(frame, inner)));
          calls.merge(new Call<>(first, returns), 1, Integer::sum);
        }
      }
    }
    return new RightSide<>(stops, steps, calls);
  }

  /** Those of some moves after which an exit can come. */
  public static <T> Map<Step<T>, Integer> steps(
      CheckedRule rule, List<Move> moves, int exit, Function<Unknown, T> value) {
    Map<Step<T>, Integer> steps = new LinkedHashMap<>();
    for (Move move : moves) {
      if (rule.shapes().get(move.to()).exits().contains(exit)) {
        steps.merge(
            new Step<>(bare(move), value.apply(new Unknown(move.to(), exit))), 1, Integer::sum);
      }
    }
    return steps;
  }

  private static Move bare(Move move) {
    List<Move.Period> periods =
        move.periods().stream()
            .map(p -> new Move.Period(p.from(), p.into(), false, p.marks()))
            .toList();
    return new Move(move.weight(), 0, move.from(), move.into(), periods, NOWHERE, 0, move.marks());
  }
}
