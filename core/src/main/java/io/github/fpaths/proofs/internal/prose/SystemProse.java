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

import io.github.fpaths.Budget;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.equations.FunctionalEquations;
import io.github.fpaths.checker.equations.FunctionalEquations.Unknown;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Gains;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.internal.output.typeset.Parser;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The functional equations of a checked rule, and their solution, in words. */
public final class SystemProse {
  /**
   * With bases, more equations than these are for a machine to read; and so is a longer solution.
   */
  private static final int MAX_EQUATIONS = 200;

  private static final int MAX_LENGTH = 12_000;

  /** The number of a series in the basis of an equation's own exit, and in that of a frame's. */
  private static final Node OWN = name("p");

  private static final Node INNER = name("q");

  private final CheckedRule rule;

  /** The number of the shapes of the rule as it was given. */
  private final int shapes;

  private final int variables;

  /** Whether the gain of a call has become a label. */
  private final boolean hasGains;

  public SystemProse(CheckedRule rule, boolean forward) {
    this.rule = forward ? rule.reversed(BudgetCheck.of(Budget.unlimited())) : Gains.asLabel(rule);
    shapes = rule.shapes().size();
    variables = FunctionalEquations.labels(this.rule);
    hasGains = !forward && !this.rule.exitLabels().equals(rule.exitLabels());
  }

  private Node variable(int label) {
    return label < 0
        ? ONE
        : name(variables <= 3 ? "uvw".substring(label, label + 1) : "u" + (label + 1));
  }

  /** Forward, the exits are the first nodes of frames. */
  private Node exit(int number) {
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

  /** The last is that for A(x). */
  public List<Node> equations() {
    List<Node> all = new ArrayList<>();
    for (Unknown unknown : FunctionalEquations.unknowns(rule)) {
      if (unknown.shape() != shapes) {
        all.add(
            equation(
                series(unknown.shape(), unknown.exit(), OWN),
                collected(terms(rule.shapes().get(unknown.shape()), unknown.exit()))));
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
    return series(power(name(letters), shift), exit, part, arguments);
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
        && list.tight()
        && node.equals(square(list));
  }

  /** The equations. */
  public void write(Document document) {
    List<Node> equations = equations();
    Node all = chain(",", equations);
    document.section(
        "Equations",
        meaning()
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
    if (rule.isReversed()) {
      writeEntries(document);
    }
    document.paragraph(uniqueness());
  }

  /** What the series count. */
  private String meaning() {
    String exponents =
        rule.labels() == 0
            ? ""
            : " The exponents of its other variables are the labels of the node, in order.";
    if (rule.isReversed()) {
      return "Let the series $F0, F1, ...$ count the nodes of each shape, with $x$ marking the"
          + " size."
          + exponents
          + (rule.hasCalls()
              ? " In a frame, $F[Y]$ counts the ways to them from its first node $Y$. From $F"
                  + (shapes + 1)
                  + "$ on, there is such a series for each exit, and then one for each call and"
                  + " exit, with the labels of both."
              : "");
    }
    return "Let the series $F0, F1, ...$ count the pairs of a node of each shape and a member below"
        + " it, with $x$ marking the size that is gained on the way."
        + (rule.hasCalls() ? " In a frame, $F[X]$ counts the ways to the exit $X$." : "")
        + exponents
        + (hasGains
            ? " Give each node in a frame, and each exit, the number $g$ so far as a last label."
            : "")
        + (rule.handsLabelsBack()
            ? " An exit with labels has a basis of series $P[X, p]$ in their variables, which is"
                + " part of the solution. In $F[X, p]$ a way counts as the coefficient of that"
                + " series at the labels that it hands back. Each series $R$ of the futures after"
                + " the exit, where the exit's labels follow the caller's, must be a combination"
                + " of the basis; write $c[X, q](R)$ for the factor of $P[X, q]$."
            : "");
  }

  private void writeEntries(Document document) {
    for (int shape = 0; shape < shapes; shape++) {
      for (Move stop : rule.shapes().get(shape).stops()) {
        if (stop.to() != Move.WHOLE) {
          List<Node> labels = stop.from().stream().map(label -> number(label)).toList();
          document.line(exit(stop.to()), " is the node ", labelled(name("S" + shape), labels));
        }
      }
    }
  }

  private String uniqueness() {
    return "These equations have just one solution in power series"
        + (rule.isReversed() ? " in $x$ with polynomial coefficients" : "")
        + (rule.isReversed() && rule.hasCalls()
            ? " in which the constant terms for the exits count the ways of weight 0"
            : "")
        + ", as they give each coefficient from those of lower powers of $x$"
        + (rule.hasMovesOfNoWeight()
            ? ", and of nodes with " + (rule.isReversed() ? "more" : "fewer") + " slots"
            : "")
        + (!rule.hasCalls()
            ? "."
            : rule.isReversed()
                ? ", of callers, or of frames with fewer slots."
                : rule.hasMovesOfNoWeight()
                    ? " or that make no call."
                    : ", of frames, or of nodes that make no call.");
  }

  /** The equations, and their solution. */
  void write(Certificate.Solution solution, Document document) {
    List<List<Certificate.Basis>> bases = solution.bases();
    int count = FunctionalEquations.unknowns(rule).size();
    if (bases != null && count > MAX_EQUATIONS) {
      document.section(
          "Equations",
          meaning()
              + " Each line of the rule gives one term. That makes "
              + Text.grouped(count)
              + " equations, too many to print. The checker derives them from the rule. "
              + uniqueness());
      writeTooLong(solution, document);
      return;
    }
    write(document);
    List<Node> series = bases == null ? series(solution) : series(solution, bases);
    if (series.isEmpty()) {
      writeOutright(document);
    } else if (solution.change() != null
        || (bases != null && series.toString().length() > MAX_LENGTH)) {
      writeTooLong(solution, document);
    } else {
      writeGenerators(solution.generators(), document);
      series.forEach(document::line);
      if (bases != null && rule.handsLabelsBack()) {
        writeBases(bases, document);
      }
      writeCheck(solution, document);
    }
  }

  private static void writeTooLong(Certificate.Solution solution, Document document) {
    document.section(
        "Solution",
        "It is too long to print. The certificate, which `prove --certificate` saves, has every"
            + " series. The checker puts them into the equations, and then $A(x)$ into the"
            + " polynomial of the theorem."
            + (solution.change() == null
                ? ""
                : " The series are rational only after a change of each label's variable, $u ="
                    + " s*Q(0)/Q(s)$, where the certificate gives the polynomial $Q$."));
  }

  private List<Node> series(Certificate.Solution solution) {
    return solution.series().stream()
        .map(one -> solved(new Unknown(one.shape(), one.exit()), 0, one))
        .toList();
  }

  private List<Node> series(Certificate.Solution solution, List<List<Certificate.Basis>> bases) {
    Iterator<Integer> places = requireNonNull(solution.symbols()).iterator();
    List<Node> all = new ArrayList<>();
    for (Unknown unknown : FunctionalEquations.unknowns(rule)) {
      int size =
          unknown.exit() == Move.WHOLE
              ? 1
              : bases.get(unknown.exit()).stream()
                  .mapToInt(Certificate.Basis::size)
                  .reduce(1, (a, b) -> a * b);
      for (int part = 0; part < size; part++) {
        all.add(solved(unknown, part, solution.series().get(places.next())));
      }
    }
    return all;
  }

  private Node solved(Unknown unknown, int part, Certificate.Series value) {
    Node left =
        unknown.shape() == shapes
            ? sum(A_OF_X, number(rule.lacksEmpty() ? -1 : 0))
            : series(unknown.shape(), unknown.exit(), number(part));
    return equation(left, quotient(value, this::stored));
  }

  private void writeBases(List<List<Certificate.Basis>> bases, Document document) {
    document.paragraph(
        "For a label with the variable $u$, take the series $u^j*Q(0)/Q(u)$ for each $j$ below $m$."
            + " The basis of an exit has every product of one for each label, numbered from 0 in"
            + " lexicographic order. Here:");
    for (int exit = 0; exit < bases.size(); exit++) {
      for (int label = 0; label < bases.get(exit).size(); label++) {
        Certificate.Basis basis = bases.get(exit).get(label);
        document.line(
            "label " + (label + 1) + " of ",
            exit(exit),
            " has ",
            equation(name("m"), number(basis.size())),
            " and ",
            equation(
                name("Q"),
                times(basis.denominator().stream().map(SystemProse::inOneVariable).toList())));
      }
    }
  }

  private static Node inOneVariable(String polynomial) {
    return Parser.parse(polynomial.replace("u1", "u"));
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
      List<String> terms = generators.get(i).terms();
      List<Node> start = new ArrayList<>();
      for (int n = 0; n < terms.size(); n++) {
        start.add(terms.get(n).equals("0") ? ZERO : times(withMarks(terms.get(n)), power(X, n)));
      }
      start.add(Nodes.call("O", power(X, terms.size())));
      document.line(
          equation(name("t" + (i + 1)), sum(start)),
          ", with ",
          equation(withMarks(generators.get(i).polynomial()), ZERO));
    }
    if (!generators.isEmpty()) {
      document.paragraph("Now take these series:");
    }
  }

  /** The variable of a statistic. */
  static Node mark(int number) {
    return name(number < 3 ? "tuv".substring(number, number + 1) : "m" + (number + 1));
  }

  /** A polynomial as a certificate stores it, which calls the marks m1, m2, …. */
  static Node withMarks(String polynomial) {
    return Parser.parse(polynomial)
        .replaced(
            node ->
                node instanceof Node.Name name && name.letters().equals("m")
                    ? mark(Integer.parseInt(name.index()) - 1)
                    : null);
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
