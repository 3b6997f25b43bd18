package io.github.fpaths.checker.equations;

import static io.github.fpaths.checker.equations.Polynomials.label;
import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import java.util.List;
import java.util.Map;

/**
 * The functional equations of a rule. There is a series for each shape and exit, in which u1^j u2^k
 * x^n counts the futures of weight n from the node with the labels j and k to that exit.
 *
 * <p>Say that every node may stop, and that one with the label k has children of weight 1 with the
 * labels 0, …, k. The sum of u^k over all k is 1/(1 − u), so F(u) = 1/(1 − u) + x·F(u)/(1 − u), and
 * F(u) = 1/(1 − u − x).
 */
public final class FunctionalEquations {
  /** One of the series. */
  public record Unknown(int shape, int exit) {}

  private final CheckedRule rule;
  private final Generators field;
  private final Map<Unknown, Fraction> series;

  /** It reads the map whenever it is asked. */
  FunctionalEquations(CheckedRule rule, Generators field, Map<Unknown, Fraction> series) {
    this.rule = rule;
    this.field = field;
    this.series = series;
  }

  /** What a series must equal, by the first thing that a future does. */
  Fraction rightSide(Unknown unknown) {
    CheckedRule.Shape shape = rule.shapes().get(unknown.shape);
    Fraction sum = Fraction.of(field, 0);
    for (Move stop : shape.stops()) {
      if (stop.to() == unknown.exit) {
        sum = sum.plus(through(field, stop, Fraction.of(field, 1), true));
      }
    }
    sum = sum.plus(onward(shape.moves(), unknown.exit));
    CheckedRule.Call call = shape.call();
    if (call != null) {
      for (int exit : rule.shapes().get(call.frame().to()).exits()) {
        Fraction after = onward(requireNonNull(call.returns().get(exit)), unknown.exit);
        sum =
            sum.plus(
                through(field, call.frame(), value(call.frame().to(), exit), false).times(after));
      }
    }
    return sum;
  }

  /** The generating function of the class. */
  Fraction total() {
    return onward(List.of(rule.root()), Move.WHOLE)
        .plus(Fraction.of(field, rule.lacksEmpty() ? 1 : 0));
  }

  private Fraction onward(List<Move> moves, int exit) {
    Fraction sum = Fraction.of(field, 0);
    for (Move move : moves) {
      sum = sum.plus(through(field, move, value(move.to(), exit), true));
    }
    return sum;
  }

  private Fraction value(int shape, int exit) {
    return rule.shapes().get(shape).exits().contains(exit)
        ? Refusal.present(series.get(new Unknown(shape, exit)), "a series of shape " + shape)
        : Fraction.of(field, 0);
  }

  /**
   * The futures that begin with a move, given those of its children. A period that goes to no label
   * is summed freely, unless it is frozen for a call, whose return accounts for it.
   */
  static Fraction through(Generators field, Move move, Fraction child, boolean sumsDropped) {
    Polynomials ring = field.ring;
    Fraction term = child.ofChild(move.into().size());
    for (int into = 0; into < move.into().size(); into++) {
      int v = ring.childLabel(into);
      for (int i = 0; i < move.into().get(into); i++) {
        term = term.shift(v);
      }
      List<Integer> sources = move.sources(into);
      for (int i = 1; i < sources.size(); i++) {
        term = term.spread(v, variable(sources.get(i)));
      }
      term = sources.isEmpty() ? term.atZero(v) : term.with(v, variable(sources.get(0)));
    }
    for (int dropped : sumsDropped ? move.sources(-1) : List.<Integer>of()) {
      term = term.summed(label(dropped));
    }
    return term.times(ring.monomial(move.weight(), move.from()));
  }

  private static int variable(int source) {
    return source < 0 ? Polynomials.ONE : label(source);
  }
}
