package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.A_OF_X;
import static io.github.fpaths.internal.output.typeset.Nodes.ONE;
import static io.github.fpaths.internal.output.typeset.Nodes.ZERO;
import static io.github.fpaths.internal.output.typeset.Nodes.chain;
import static io.github.fpaths.internal.output.typeset.Nodes.equation;
import static io.github.fpaths.internal.output.typeset.Nodes.labelled;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static io.github.fpaths.internal.output.typeset.Nodes.negated;
import static io.github.fpaths.internal.output.typeset.Nodes.number;
import static io.github.fpaths.internal.output.typeset.Nodes.power;
import static io.github.fpaths.internal.output.typeset.Nodes.row;
import static io.github.fpaths.internal.output.typeset.Nodes.square;
import static io.github.fpaths.internal.output.typeset.Nodes.sum;
import static io.github.fpaths.internal.output.typeset.Nodes.tight;
import static io.github.fpaths.internal.output.typeset.Nodes.times;
import static io.github.fpaths.internal.output.typeset.Nodes.tuple;
import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.equations.FunctionalEquations;
import io.github.fpaths.checker.equations.FunctionalEquations.Unknown;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Gains;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The functional equations of a checked rule, as formulas. */
final class FunctionalSystem {
  /** The number of a series in the basis of an equation's own exit, and in that of a frame's. */
  private static final Node OWN = name("p");

  private static final Node INNER = name("q");

  final CheckedRule rule;

  /** The number of the shapes of the rule as it was given. */
  final int shapes;

  private final int variables;

  /** Whether the gain of a call has become a label. */
  final boolean hasGains;

  FunctionalSystem(CheckedRule rule, boolean forward) {
    this.rule = forward ? rule.reversed(BudgetCheck.of(Budget.unlimited())) : Gains.asLabel(rule);
    shapes = rule.shapes().size();
    variables = FunctionalEquations.labels(this.rule);
    hasGains = !forward && !this.rule.exitLabels().equals(rule.exitLabels());
  }

  Node variable(int label) {
    return label < 0
        ? ONE
        : name(
            rule.hasStatistics()
                ? "y" + (label + 1)
                : variables <= 3 ? "uvw".substring(label, label + 1) : "u" + (label + 1));
  }

  /** Forward, the exits are the first nodes of frames. */
  Node exit(int number) {
    return rule.isReversed() ? name("Y" + number) : RuleProse.exit(number);
  }

  private Node series(Node name, int exit, Node part, List<Node> arguments) {
    if (exit == Move.WHOLE) {
      return labelled(name, arguments);
    }
    Node index = rule.labelsOfExit(exit) == 0 ? exit(exit) : chain(",", List.of(exit(exit), part));
    return labelled(row(name, square(index)), arguments);
  }

  private Node series(int shape, int exit, Node part) {
    return series(
        name("F" + shape),
        exit,
        part,
        IntStream.range(0, rule.shapes().get(shape).labels()).mapToObj(this::variable).toList());
  }

  /** The left side for a series of a solution, which is one of the parts of an unknown. */
  Node series(Unknown unknown, int part) {
    return unknown.shape() == shapes
        ? sum(whole(), negated(empty()))
        : series(unknown.shape(), unknown.exit(), number(part));
  }

  /** With marks, it is no function of x alone. */
  private Node whole() {
    return rule.hasStatistics() ? Nodes.name("A") : A_OF_X;
  }

  /** The last is that for A(x). */
  List<Node> equations() {
    List<Node> all = new ArrayList<>();
    for (Unknown unknown : FunctionalEquations.unknowns(rule)) {
      if (unknown.shape() != shapes) {
        all.add(
            equation(
                series(unknown.shape(), unknown.exit(), OWN),
                collected(terms(rule.shapes().get(unknown.shape()), unknown.exit()))));
      }
    }
    List<Node> total = new ArrayList<>(empty().equals(ZERO) ? List.of() : List.of(empty()));
    total.addAll(
        rule.isReversed()
            ? terms(rule.shapes().get(shapes), Move.WHOLE)
            : onward(List.of(rule.root()), Move.WHOLE));
    all.add(equation(whole(), collected(total)));
    return all;
  }

  private List<Node> terms(CheckedRule.Shape shape, int exit) {
    List<Node> terms = new ArrayList<>();
    for (Move stop : shape.stops()) {
      if (stop.to() == exit) {
        Node end = rule.labelsOfExit(exit) == 0 ? ONE : child("P", stop, exit, OWN);
        terms.add(summed(stop, term(stop, end)));
      }
    }
    terms.addAll(onward(shape.moves(), exit));
    CheckedRule.Call call = shape.call();
    if (call != null) {
      Move frame = call.frame();
      for (int inner : rule.shapes().get(frame.to()).exits()) {
        Node within = term(frame, child("F" + frame.to(), frame, inner, INNER));
        List<Node> after = onward(requireNonNull(call.returns().get(inner)), exit);
        if (rule.labelsOfExit(inner) == 0) {
          after.forEach(rest -> terms.add(times(within, rest)));
        } else if (!after.isEmpty()) {
          Node factor = series(name("c"), inner, INNER, List.of(collected(after)));
          terms.add(new Node.Summation(INNER, null, times(within, factor)));
        }
      }
    }
    return terms;
  }

  private List<Node> onward(List<Move> moves, int exit) {
    return moves.stream()
        .filter(move -> rule.shapes().get(move.to()).exits().contains(exit))
        .map(move -> summed(move, term(move, child("F" + move.to(), move, exit, OWN))))
        .toList();
  }

  private Node child(String letters, Move move, int exit, Node part) {
    List<Node> arguments = new ArrayList<>();
    for (int label = 0; label < move.into().size(); label++) {
      List<Node> sources = sources(move, label);
      arguments.add(
          sources.isEmpty()
              ? ZERO
              : sources.size() == 1 ? sources.get(0) : square(tight(chain(",", sources))));
    }
    Node shift =
        move.into().stream().allMatch(by -> by == 0)
            ? ONE
            : tuple(move.into().stream().map(by -> number(by)).toList());
    return series(power(name(letters), shift), exit, part, arguments);
  }

  /** For each period that goes to a label of the child, or with −1 to none, what marks a unit. */
  private List<Node> sources(Move move, int label) {
    return move.periods().stream()
        .filter(period -> period.into() == label)
        .map(period -> times(SymbolSum.factor(0, period.marks()), variable(period.from())))
        .toList();
  }

  /** The term of an empty member that is not in the tree. */
  private Node empty() {
    return rule.empty() == null ? ZERO : SymbolSum.factor(0, rule.empty());
  }

  private Node term(Move move, Node child) {
    List<Node> factors = new ArrayList<>(List.of(SymbolSum.factor(move.weight(), move.marks())));
    IntStream.range(0, move.from().size())
        .forEach(label -> factors.add(power(variable(label), move.from().get(label))));
    factors.add(child);
    return times(factors);
  }

  /** A term for all the values of the labels that a move drops. */
  private Node summed(Move move, Node term) {
    return sources(move, -1).stream()
        .map(source -> sum(ONE, negated(source)))
        .reduce(term, Nodes::over);
  }

  /** The sum, with equal terms as one multiple. */
  private static Node collected(List<Node> terms) {
    List<Node> multiples = new ArrayList<>();
    SymbolSum.frequencies(terms)
        .forEach(
            (term, count) ->
                multiples.add(
                    count == 1 ? term : new Node.Product(List.of(number(count), term), List.of())));
    return sum(multiples);
  }
}
