package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.X;
import static io.github.fpaths.internal.output.typeset.Nodes.ZERO;
import static io.github.fpaths.internal.output.typeset.Nodes.call;
import static io.github.fpaths.internal.output.typeset.Nodes.equation;
import static io.github.fpaths.internal.output.typeset.Nodes.group;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static io.github.fpaths.internal.output.typeset.Nodes.number;
import static io.github.fpaths.internal.output.typeset.Nodes.over;
import static io.github.fpaths.internal.output.typeset.Nodes.power;
import static io.github.fpaths.internal.output.typeset.Nodes.sum;
import static io.github.fpaths.internal.output.typeset.Nodes.times;
import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.equations.FunctionalEquations;
import io.github.fpaths.checker.equations.FunctionalEquations.Unknown;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Parser;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The series of a certificate's solution, and how they are checked, in words. */
final class SeriesProse {
  private final Certificate.Solution solution;
  private final IntFunction<Node> variables;

  /** That of the generators. With statistics, t is a mark. */
  private final String letter;

  /** For so many statistics, and with a variable for each label. */
  SeriesProse(Certificate.Solution solution, int marks, IntFunction<Node> variables) {
    this.solution = solution;
    this.variables = variables;
    letter = marks == 0 ? "t" : "r";
  }

  /** Those of a grammar, by name. */
  void write(Map<Node, Certificate.Series> series, Document document) {
    List<Node> all = new ArrayList<>();
    series.forEach((name, value) -> all.add(equation(name, quotient(value, this::stored))));
    write(all, List.of(), document);
  }

  /** Those of a rule's functional equations. */
  void write(FunctionalSystem system, Document document) {
    List<List<Certificate.Basis>> bases = solution.bases();
    List<Node> all = new ArrayList<>();
    if (bases == null) {
      solution
          .series()
          .forEach(one -> all.add(solved(system, new Unknown(one.shape(), one.exit()), 0, one)));
    } else {
      Iterator<Integer> places = requireNonNull(solution.symbols()).iterator();
      for (Unknown unknown : FunctionalEquations.unknowns(system.rule)) {
        int size =
            unknown.exit() == Move.WHOLE
                ? 1
                : bases.get(unknown.exit()).stream()
                    .mapToInt(Certificate.Basis::size)
                    .reduce(1, (a, b) -> a * b);
        for (int part = 0; part < size; part++) {
          all.add(solved(system, unknown, part, solution.series().get(places.next())));
        }
      }
    }
    write(
        all,
        bases != null && system.rule.handsLabelsBack() ? bases(bases, system) : List.of(),
        document);
  }

  private Node solved(
      FunctionalSystem system, Unknown unknown, int part, Certificate.Series value) {
    return equation(system.series(unknown, part), quotient(value, this::stored));
  }

  private static List<Words> bases(List<List<Certificate.Basis>> bases, FunctionalSystem system) {
    List<Words> lines = new ArrayList<>();
    for (int exit = 0; exit < bases.size(); exit++) {
      for (int label = 0; label < bases.get(exit).size(); label++) {
        Certificate.Basis basis = bases.get(exit).get(label);
        List<Node> factors =
            basis.denominator().stream()
                .map(factor -> Parser.parse(factor.replace("u1", "u")))
                .toList();
        lines.add(
            Words.of(
                "label " + (label + 1) + " of ",
                system.exit(exit),
                " has ",
                equation(name("m"), number(basis.size())),
                " and ",
                equation(name("Q"), times(factors))));
      }
    }
    return lines;
  }

  private void write(List<Node> series, List<Words> bases, Document document) {
    if (series.isEmpty()) {
      document.section(
          "Solution",
          "There is no other series to solve for, so the equation above gives $A$ outright.");
      document.section("Check", "That $A$ makes the stated polynomial vanish.");
      return;
    }
    writeGenerators(document);
    series.forEach(document::line);
    if (!bases.isEmpty()) {
      document.paragraph(
          "For a label with the variable $u$, take the series $u^j*Q(0)/Q(u)$ for each $j$ below"
              + " $m$. The basis of an exit has every product of one for each label, numbered from"
              + " 0 in lexicographic order. Here:");
      bases.forEach(document::line);
    }
    document.section(
        "Check",
        "Each is a power series of the kind that the equations ask for, as the lowest terms of its"
            + " numerator and denominator show. Put them into the equations and clear the"
            + " denominators. Every equation becomes an identity of polynomials"
            + (solution.generators().isEmpty()
                ? ""
                : ", once powers of each $" + letter + "_i$ are reduced by its own equation")
            + ". So they are the solution. They give $A$, and in the same way that makes the"
            + " stated polynomial vanish. The terms that are stated are those of $A$, and by"
            + " Hensel's lemma they single out one root.");
  }

  private void writeGenerators(Document document) {
    List<Certificate.Root> generators = solution.generators();
    document.section(
        "Solution",
        generators.isEmpty()
            ? "Take these series:"
            : "By Hensel's lemma, each of these lines defines one power series:");
    for (int i = 0; i < generators.size(); i++) {
      document.line(root(name(letter + (i + 1)), generators.get(i)));
    }
    if (!generators.isEmpty()) {
      document.paragraph("Now take these series:");
    }
  }

  /** A series by its first terms and its polynomial. */
  Words root(Node name, Certificate.Root root) {
    List<Node> start = new ArrayList<>();
    for (String term : root.terms()) {
      start.add(term.equals("0") ? ZERO : times(stored(term), power(X, start.size())));
    }
    start.add(call("O", power(X, start.size())));
    return Words.of(
        equation(name, sum(start)), ", with ", equation(stored(root.polynomial()), ZERO));
  }

  /** A series of a certificate, whose polynomials a function reads. */
  static Node quotient(Certificate.Series series, Function<String, Node> reader) {
    List<Node> factors = new ArrayList<>();
    Map<Boolean, List<String>> byConstant =
        series.denominator().stream()
            .collect(Collectors.partitioningBy(factor -> factor.matches("-?\\d+")));
    List<String> others = requireNonNull(byConstant.get(false));
    requireNonNull(byConstant.get(true)).stream()
        .map(BigInteger::new)
        .reduce(BigInteger::multiply)
        .ifPresent(constant -> factors.add(number(constant)));
    boolean several = factors.size() + others.size() > 1;
    SymbolSum.frequencies(others)
        .forEach((factor, count) -> factors.add(power(reader.apply(factor), count)));
    Node bottom = several ? group(times(factors)) : times(factors);
    return over(reader.apply(series.numerator()), bottom);
  }

  /**
   * A polynomial of a certificate, which has t1 for a generator, u1 for a label and m1 for a mark.
   */
  private Node stored(String polynomial) {
    return Parser.parse(polynomial)
        .replaced(
            node ->
                node instanceof Node.Name name && !name.index().isEmpty()
                    ? switch (name.letters()) {
                      case "u" -> variables.apply(Integer.parseInt(name.index()) - 1);
                      case "m" -> SymbolSum.mark(Integer.parseInt(name.index()) - 1);
                      default -> name(letter + name.index());
                    }
                    : null);
  }
}
