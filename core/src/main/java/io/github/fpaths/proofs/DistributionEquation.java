package io.github.fpaths.proofs;

import static io.github.fpaths.formulas.internal.closedforms.Collected.A;
import static io.github.fpaths.formulas.internal.closedforms.Collected.X;

import io.github.fpaths.checker.equations.Equation;
import io.github.fpaths.classes.internal.DistributionPolynomial;
import io.github.fpaths.formulas.Formula;
import io.github.fpaths.formulas.internal.Trees;
import io.github.fpaths.formulas.internal.closedforms.Collected;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The minimal polynomial of a generating function A(x, t, …), in which x marks the size and t, u, v
 * mark some statistics, with enough of its first terms to tell it from the other roots. Immutable.
 */
public final class DistributionEquation {
  final Equation equation;
  private final List<String> statistics;
  private final Collected writer;
  private final MultiPolynomial polynomial;

  DistributionEquation(Equation equation, List<String> statistics) {
    this.equation = equation;
    this.statistics = statistics;
    writer = new Collected(variables());
    polynomial = MultiPolynomial.of(X + 1 + statistics.size(), equation.polynomial());
  }

  /** The names of the statistics, in order. */
  public List<String> statistics() {
    return statistics;
  }

  /** The letter that marks each: t, u, v. */
  public List<String> variables() {
    return DistributionPolynomial.variables(statistics.size());
  }

  /**
   * The coefficient for each list of exponents of A, x and the {@link #variables}, in lexicographic
   * order. The polynomial is irreducible, and its last coefficient is positive.
   */
  public Map<List<Integer>, BigInteger> coefficients() {
    return equation.polynomial();
  }

  /**
   * For some sizes from 0, the number of members with each list of values of the statistics. No
   * other root begins so.
   */
  public List<Map<List<Integer>, BigInteger>> firstTerms() {
    return equation.start();
  }

  /** The {@link #firstTerms}, each as a polynomial in the variables. */
  public List<Formula> firstPolynomials() {
    return terms().stream().map(term -> Trees.formula(writer.expanded(term))).toList();
  }

  private List<MultiPolynomial> terms() {
    return firstTerms().stream()
        .map(term -> MultiPolynomial.of(statistics.size(), term).after(X + 1))
        .toList();
  }

  private MultiPolynomial start() {
    List<MultiPolynomial> terms = terms();
    return MultiPolynomial.sum(
        polynomial.variables(),
        IntStream.range(0, terms.size()).mapToObj(n -> terms.get(n).shifted(X, n)));
  }

  /** The degree in A, which is 1 for a rational function. */
  public int degree() {
    return polynomial.degree(A);
  }

  /** The polynomial in x, A and the variables, as both Sage and PARI/GP read it. */
  public String toExpression() {
    return writer.expanded(polynomial).toString();
  }

  /** The equation for TeX's math mode. */
  public String toLatex() {
    return Trees.formula(vanishing(writer.expanded(polynomial))).toLatex();
  }

  /** The equation with each coefficient in factors; if its degree is 1, solved for A. */
  public Formula factored() {
    return degree() > 1
        ? Trees.formula(inFactors())
        : solved(
            writer.fraction(polynomial.coefficient(A, 0).negate(), polynomial.coefficient(A, 1)));
  }

  /**
   * If the degree is 2, and the equation is not too long, A with a square root. That is the power
   * series whose first term is positive for positive variables. The checker does not cover it.
   */
  public Optional<Formula> radicals() {
    return degree() == 2
        ? writer.radicals(polynomial, start()).map(this::solved)
        : Optional.empty();
  }

  private Formula solved(Node value) {
    return Trees.formula(Nodes.equation(writer.function(), value));
  }

  /** Times −1 if it would begin with a minus sign. */
  private Node inFactors() {
    boolean minus = polynomial.coefficient(A, degree()).trailingCoefficient().signum() < 0;
    return vanishing(writer.factored(minus ? polynomial.negate() : polynomial));
  }

  private static Node vanishing(Node polynomial) {
    return Nodes.equation(polynomial, Nodes.ZERO);
  }

  /**
   * What A is for a class, and its first terms. Size 0 adds nothing where a statistic is undefined.
   */
  private Clause definition(String lead, String name) {
    List<String> marked = new ArrayList<>(List.of("$x$ marks the size"));
    for (int i = 0; i < statistics.size(); i++) {
      marked.add("$" + variables().get(i) + "$ marks `" + statistics.get(i) + "`");
    }
    return new Clause(
        Words.of(
            lead + " generating function of `" + name + "`, from size ",
            firstTerms().get(0).isEmpty() ? 1 : 0,
            ", in which " + Text.listed(marked) + ", is the one power series"),
        Nodes.equation(Nodes.name("A"), writer.start(start(), firstTerms().size())),
        null,
        "");
  }

  /** The theorem for a class, as a clause in plain text. */
  String statement(String name) {
    Clause definition = definition("the", name);
    return definition.words() + " " + definition.formula() + " with " + this;
  }

  /** The theorem for a class. It begins with a word such as "The". */
  void state(String heading, String lead, String name, Document document) {
    List<Clause> clauses = new ArrayList<>();
    clauses.add(definition(lead, name));
    clauses.add(Clause.leading("with", Trees.formula(inFactors()), "."));
    Optional<Formula> radicals = radicals();
    (degree() == 1 ? Optional.of(factored()) : radicals)
        .ifPresent(form -> clauses.add(Clause.leading("That is,", form, ".")));
    document.section(heading, clauses);
    document.sentence(
        "The polynomial is irreducible. The checker has passed the equation."
            + (radicals.isEmpty()
                ? ""
                : " It does not cover the solved form, which fpaths derives from that."));
  }

  /** Equations are equal if they define the same series, whatever the statistics are called. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DistributionEquation that && equation.hasRootOf(that.equation);
  }

  @Override
  public int hashCode() {
    return coefficients().hashCode();
  }

  /** The equation in ASCII. */
  @Override
  public String toString() {
    return toExpression() + " = 0";
  }
}
