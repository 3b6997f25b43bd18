package io.github.fpaths.checker.equations;

import static java.util.Objects.requireNonNull;

import cc.redberry.rings.bigint.BigInteger;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.equations.FunctionalEquations.Unknown;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts the ways of weight 0 through each frame, which must be the constant terms of the forward
 * series of its exits. Without that, forward equations with calls can have a second solution, as A
 * = x + A² has. Each step of the recursion takes away one of the few slots of the frame.
 */
final class ConstantTerms {
  /** With the number of a shape, or of an exit. */
  private record Node(int number, List<Integer> labels) {}

  private final CheckedRule rule;
  private final BudgetCheck budgetCheck;
  private final Map<Node, Map<Node, BigInteger>> known = new HashMap<>();

  private ConstantTerms(CheckedRule rule, BudgetCheck budgetCheck) {
    this.rule = rule;
    this.budgetCheck = budgetCheck;
  }

  /** For a rule, and the series of its reversed form. */
  static void check(
      CheckedRule rule,
      CheckedRule reversed,
      Map<Unknown, List<Fraction>> series,
      Generators field,
      BudgetCheck budgetCheck) {
    ConstantTerms terms = new ConstantTerms(rule, budgetCheck);
    for (int shape = 0; shape < rule.shapes().size(); shape++) {
      for (Move entry : reversed.shapes().get(shape).stops()) {
        if (entry.to() == Move.WHOLE) {
          continue;
        }
        Map<Node, BigInteger> ways = terms.ways(new Node(shape, entry.from()));
        for (int exit : rule.shapes().get(shape).exits()) {
          Unknown unknown = new Unknown(rule.reversedShape(exit), entry.to());
          var sum = field.ring.constant(0);
          ways.forEach(
              (end, count) -> {
                if (end.number == exit) {
                  sum.add(field.ring.monomial(0, end.labels).multiply(count));
                }
              });
          Fraction claimed = Refusal.present(series.get(unknown), "a series of an exit").get(0);
          Refusal.unless(
              claimed.minus(new Fraction(field, sum, List.of())).vanishesTo(1),
              "the series of exit " + exit + " has a wrong constant term");
        }
      }
    }
  }

  /** By exit. */
  private Map<Node, BigInteger> ways(Node node) {
    Map<Node, BigInteger> ways = known.get(node);
    if (ways == null) {
      ways = count(node);
      known.put(node, ways);
    }
    return ways;
  }

  private Map<Node, BigInteger> count(Node node) {
    budgetCheck.run();
    CheckedRule.Shape shape = rule.shapes().get(node.number);
    Map<Node, BigInteger> sum = new HashMap<>();
    for (Node exit : children(shape.stops(), node.labels)) {
      sum.merge(exit, BigInteger.ONE, BigInteger::add);
    }
    addWays(sum, children(shape.moves(), node.labels), BigInteger.ONE);
    CheckedRule.Call call = shape.call();
    if (call != null) {
      for (Node frame : children(List.of(call.frame()), node.labels)) {
        for (var way : ways(frame).entrySet()) {
          List<Move> returns = requireNonNull(call.returns().get(way.getKey().number));
          List<Integer> labels = call.ofReturn(node.labels, way.getKey().labels);
          addWays(sum, children(returns, labels), way.getValue());
        }
      }
    }
    return sum;
  }

  private void addWays(Map<Node, BigInteger> sum, List<Node> nodes, BigInteger times) {
    for (Node node : nodes) {
      ways(node).forEach((exit, count) -> sum.merge(exit, count.multiply(times), BigInteger::add));
    }
  }

  private List<Node> children(List<Move> moves, List<Integer> labels) {
    List<Node> children = new ArrayList<>();
    for (Move move : moves) {
      if (move.weight() == 0) {
        move.children(labels, budgetCheck).forEach(own -> children.add(new Node(move.to(), own)));
      }
    }
    return children;
  }
}
