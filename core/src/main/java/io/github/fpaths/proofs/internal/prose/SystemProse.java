package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.A_OF_X;
import static io.github.fpaths.internal.output.typeset.Nodes.ONE;
import static io.github.fpaths.internal.output.typeset.Nodes.X;
import static io.github.fpaths.internal.output.typeset.Nodes.ZERO;
import static io.github.fpaths.internal.output.typeset.Nodes.chain;
import static io.github.fpaths.internal.output.typeset.Nodes.equation;
import static io.github.fpaths.internal.output.typeset.Nodes.group;
import static io.github.fpaths.internal.output.typeset.Nodes.labelled;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static io.github.fpaths.internal.output.typeset.Nodes.negated;
import static io.github.fpaths.internal.output.typeset.Nodes.number;
import static io.github.fpaths.internal.output.typeset.Nodes.over;
import static io.github.fpaths.internal.output.typeset.Nodes.power;
import static io.github.fpaths.internal.output.typeset.Nodes.row;
import static io.github.fpaths.internal.output.typeset.Nodes.square;
import static io.github.fpaths.internal.output.typeset.Nodes.sum;
import static io.github.fpaths.internal.output.typeset.Nodes.tight;
import static io.github.fpaths.internal.output.typeset.Nodes.times;
import static io.github.fpaths.internal.output.typeset.Nodes.tuple;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.formulas.internal.Expanded;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.internal.output.typeset.Parser;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The functional equations of a checked rule, and their solution, in words. */
public final class SystemProse {
  private final CheckedRule rule;

  /** The number of the shapes that have a series of their own. */
  private final int shapes;

  public SystemProse(CheckedRule rule, boolean forward) {
    this.rule = forward ? rule.reversed() : rule;
    shapes = rule.shapes().size();
  }

  private Node variable(int label) {
    return label < 0
        ? ONE
        : name(rule.labels() <= 3 ? "uvw".substring(label, label + 1) : "u" + (label + 1));
  }

  private static Node series(Node name, int exit, List<Node> arguments) {
    return labelled(exit == Move.WHOLE ? name : row(name, square(RuleProse.exit(exit))), arguments);
  }

  private Node series(int shape, int exit) {
    return series(
        name("F" + shape),
        exit,
        IntStream.range(0, rule.shapes().get(shape).labels()).mapToObj(this::variable).toList());
  }

  /** The last is that for A(x). */
  public List<Node> equations() {
    List<Node> all = new ArrayList<>();
    for (int shape = 0; shape < shapes; shape++) {
      for (int exit : rule.shapes().get(shape).exits()) {
        all.add(equation(series(shape, exit), collected(terms(rule.shapes().get(shape), exit))));
      }
    }
    List<Node> total = new ArrayList<>(rule.lacksEmpty() ? List.of(ONE) : List.of());
    total.addAll(
        rule.isReversed()
            ? terms(rule.shapes().get(shapes), Move.WHOLE)
            : onward(List.of(rule.root()), Move.WHOLE));
    all.add(equation(A_OF_X, collected(total)));
    return all;
  }

  private List<Node> terms(CheckedRule.Shape shape, int exit) {
    List<Node> terms = new ArrayList<>();
    shape.stops().stream()
        .filter(stop -> stop.to() == exit)
        .forEach(stop -> terms.add(summed(stop, term(stop, ONE))));
    terms.addAll(onward(shape.moves(), exit));
    CheckedRule.Call call = shape.call();
    if (call != null) {
      for (int inner : rule.shapes().get(call.frame().to()).exits()) {
        for (Node after : onward(requireNonNull(call.returns().get(inner)), exit)) {
          terms.add(times(term(call.frame(), child(call.frame(), inner)), after));
        }
      }
    }
    return terms;
  }

  private List<Node> onward(List<Move> moves, int exit) {
    return moves.stream()
        .filter(move -> rule.shapes().get(move.to()).exits().contains(exit))
        .map(move -> summed(move, term(move, child(move, exit))))
        .toList();
  }

  private Node child(Move move, int exit) {
    List<Node> arguments = new ArrayList<>();
    for (int label = 0; label < move.into().size(); label++) {
      List<Node> sources = move.sources(label).stream().map(this::variable).toList();
      arguments.add(
          sources.isEmpty()
              ? ZERO
              : sources.size() == 1 ? sources.get(0) : square(tight(chain(",", sources))));
    }
    Node shift =
        move.into().stream().allMatch(by -> by == 0)
            ? ONE
            : tuple(move.into().stream().map(by -> number(by)).toList());
    return series(power(name("F" + move.to()), shift), exit, arguments);
  }

  private Node term(Move move, Node child) {
    List<Node> factors = new ArrayList<>(List.of(power(X, move.weight())));
    IntStream.range(0, move.from().size())
        .forEach(label -> factors.add(power(variable(label), move.from().get(label))));
    factors.add(child);
    return times(factors);
  }

  /** A term for all the values of the labels that a move drops. */
  private Node summed(Move move, Node term) {
    return move.sources(-1).stream()
        .map(label -> sum(ONE, negated(variable(label))))
        .reduce(term, Nodes::over);
  }

  /** The sum, with equal terms as one multiple. */
  private static Node collected(List<Node> terms) {
    List<Node> multiples = new ArrayList<>();
    frequencies(terms)
        .forEach(
            (term, count) ->
                multiples.add(
                    count == 1 ? term : new Node.Product(List.of(number(count), term), List.of())));
    return sum(multiples);
  }

  static <T> Map<T, Long> frequencies(List<T> items) {
    return items.stream()
        .collect(Collectors.groupingBy(item -> item, LinkedHashMap::new, Collectors.counting()));
  }

  private static boolean isShifted(Node node) {
    return node instanceof Node.Power power && power.exponent() instanceof Node.Row;
  }

  private static boolean isListOfVariables(Node node) {
    return node instanceof Node.Row row
        && row.parts().get(1) instanceof Node.Chain list
        && node.equals(square(list));
  }

  public void write(Document document) {
    List<Node> equations = equations();
    Node all = chain(",", equations);
    String exponents =
        rule.labels() == 0
            ? ""
            : " The exponents of its other variables are the labels of the node, in order.";
    document.section(
        "Equations",
        (rule.isReversed()
                ? "Let the series $F0, F1, ...$ count the nodes of each shape, with $x$ marking the"
                    + " size."
                : "Let the series $F0, F1, ...$ count the pairs of a node of each shape and a"
                    + " member below it, with $x$ marking the size that is gained on the way."
                    + (rule.hasCalls()
                        ? " In a frame, $F[X]$ counts the ways to the exit $X$."
                        : ""))
            + exponents
            + (all.has(SystemProse::isShifted)
                ? " A superscript lowers the labels, and drops the terms in which one would be"
                    + " negative, so that $f^(1)(u) = (f(u) - f(0))/u$."
                : "")
            + (all.has(SystemProse::isListOfVariables)
                ? " An argument $[u,v]$ puts the sum of all $u^i*v^j$ with $i+j = k$ for the $k$-th"
                    + " power of its variable, so that $f([u,v]) = (u*f(u) - v*f(v))/(u - v)$; a"
                    + " longer list gives every monomial of degree $k$."
                : "")
            + " Each line of the rule gives one term:");
    equations.forEach(document::line);
    document.paragraph(
        "These equations have just one solution in power series"
            + (rule.isReversed() ? " in $x$ with polynomial coefficients" : "")
            + ", as they give each coefficient from those of lower powers of $x$"
            + (rule.hasMovesOfNoWeight()
                ? ", and of nodes with " + (rule.isReversed() ? "more" : "fewer") + " slots"
                : "")
            + (rule.hasCalls() ? " or that make no call." : "."));
  }

  public void writeSolution(Certificate.Solution solution, Document document) {
    if (solution.series().isEmpty()) {
      writeOutright(document);
      return;
    }
    writeGenerators(solution.generators(), document);
    for (Certificate.Series series : solution.series()) {
      Node left =
          series.shape() == shapes
              ? sum(A_OF_X, number(rule.lacksEmpty() ? -1 : 0))
              : series(series.shape(), series.exit());
      document.line(equation(left, quotient(series, this::stored)));
    }
    writeCheck(solution, document);
  }

  static void writeOutright(Document document) {
    document.section(
        "Solution",
        "There is no other series to solve for, so the equation above gives $A(x)$ outright.");
    document.section("Check", "That $A(x)$ makes the polynomial of the theorem vanish.");
  }

  static void writeGenerators(List<Certificate.Root> generators, Document document) {
    document.section(
        "Solution",
        generators.isEmpty()
            ? "Take these series:"
            : "By Hensel's lemma, each of these lines defines one power series:");
    for (int i = 0; i < generators.size(); i++) {
      List<BigInteger> terms = generators.get(i).terms().stream().map(BigInteger::new).toList();
      document.line(
          equation(name("t" + (i + 1)), Expanded.start(terms)),
          ", with ",
          equation(Parser.parse(generators.get(i).polynomial()), ZERO));
    }
    if (!generators.isEmpty()) {
      document.paragraph("Now take these series:");
    }
  }

  /** A series of a certificate, whose polynomials a function reads. */
  static Node quotient(Certificate.Series series, Function<String, Node> reader) {
    List<Node> factors = new ArrayList<>();
    Map<Boolean, List<String>> byConstant =
        series.denominator().stream().collect(partitioningBy(factor -> factor.matches("-?\\d+")));
    List<String> others = requireNonNull(byConstant.get(false));
    requireNonNull(byConstant.get(true)).stream()
        .map(BigInteger::new)
        .reduce(BigInteger::multiply)
        .ifPresent(constant -> factors.add(number(constant)));
    boolean several = factors.size() + others.size() > 1;
    frequencies(others).forEach((factor, count) -> factors.add(power(reader.apply(factor), count)));
    Node bottom = several ? group(times(factors)) : times(factors);
    return over(reader.apply(series.numerator()), bottom);
  }

  static void writeCheck(Certificate.Solution solution, Document document) {
    document.section(
        "Check",
        "Each is a power series of the kind that the equations ask for, as the lowest terms of its"
            + " numerator and denominator show. Put them into the equations and clear the"
            + " denominators. Every equation becomes an identity of polynomials"
            + (solution.generators().isEmpty()
                ? ""
                : ", once powers of the series $t$ are reduced by their own equations")
            + ". So they are the solution. The last equation gives $A(x)$, and in the same way that"
            + " makes the polynomial of the theorem vanish. The terms that are stated are those of"
            + " $A(x)$, and by Hensel's lemma they single out one root.");
  }

  /** A polynomial as a certificate stores it, which calls the variables of labels u1, u2, …. */
  private Node stored(String polynomial) {
    return Parser.parse(polynomial)
        .replaced(
            node ->
                node instanceof Node.Name name && name.letters().equals("u")
                    ? variable(Integer.parseInt(name.index()) - 1)
                    : null);
  }
}
