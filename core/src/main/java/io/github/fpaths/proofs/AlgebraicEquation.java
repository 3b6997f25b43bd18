package io.github.fpaths.proofs;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.equations.Equation;
import io.github.fpaths.formulas.Formula;
import io.github.fpaths.formulas.Passage;
import io.github.fpaths.formulas.Solution;
import io.github.fpaths.formulas.internal.Expanded;
import io.github.fpaths.formulas.internal.closedforms.Factored;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.SolutionProse;
import io.github.fpaths.formulas.internal.prose.Written;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.algebra.Polynomial;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.internal.output.typeset.Typesetter;
import io.github.fpaths.proofs.internal.prose.ConsequenceProse;
import io.github.fpaths.proofs.internal.series.Consequences;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The minimal polynomial Σ cᵢ(x) Aⁱ of a generating function A(x), with enough of its first terms
 * to tell it from the other roots. Immutable.
 */
public final class AlgebraicEquation {
  private final Equation equation;

  AlgebraicEquation(Equation equation) {
    this.equation = equation;
  }

  /**
   * The polynomials cᵢ, each as its coefficients from the constant up. They have no common factor,
   * and the last coefficient of the last is positive.
   */
  public List<List<BigInteger>> coefficients() {
    return equation.coefficients();
  }

  /** Some counts from size 0, with which no other root begins. */
  public List<BigInteger> firstTerms() {
    return equation.terms();
  }

  /** The degree in A, which is 1 for a rational function. */
  public int degree() {
    return coefficients().size() - 1;
  }

  /** The polynomial in x and A, as both Sage and PARI/GP read it. */
  public String toExpression() {
    return polynomial().toString();
  }

  private Node polynomial() {
    return Expanded.algebraic(Polynomial.ofLists(coefficients()));
  }

  /** The equation for TeX's math mode. */
  public String toLatex() {
    return Typesetter.inline(Nodes.equation(Nodes.juxtaposed(polynomial()), Nodes.ZERO));
  }

  /** The equation with each coefficient in factors; if its degree is 1, solved for A(x). */
  public Formula factored() {
    return Factored.generatingFunction(Polynomial.ofLists(coefficients()));
  }

  /**
   * The radicals, the closed form and the asymptotics. They are derived from the equation, by code
   * that the checker does not cover.
   */
  public Solution solution() {
    return solution(Budget.unlimited());
  }

  /** The same within a budget. An equation of a high degree may take seconds. */
  public Solution solution(Budget budget) {
    return Consequences.of(equation, BudgetCheck.of(budget));
  }

  /**
   * Why a {@link #solution} follows from the equation, for a reader. It repeats that work; if the
   * budget's time runs out, it says so.
   */
  public Passage derivation(Solution solution, Budget budget) {
    return Written.by(consequences(solution, budget)::write);
  }

  ConsequenceProse consequences(Solution solution, Budget budget) {
    return new ConsequenceProse(equation, solution, budget);
  }

  /** So many counts from size 0, and no fewer than the {@link #firstTerms}. */
  List<BigInteger> terms(int count) {
    return Consequences.terms(equation, count, BudgetCheck.of(Budget.unlimited()));
  }

  /** A(x) as a fraction or with a square root where it can be, and else the factored equation. */
  Formula solved() {
    return degree() == 2
        ? Consequences.radicals(equation, BudgetCheck.of(Budget.unlimited()))
            .orElseGet(this::factored)
        : factored();
  }

  /** Says that A(x), which the subject is, has this equation, and what follows from that. */
  void state(String heading, String subject, Solution solution, Document document) {
    List<Clause> clauses =
        new ArrayList<>(
            SolutionProse.equation(
                subject,
                firstTerms(),
                Factored.algebraic(Polynomial.ofLists(coefficients())),
                degree() == 1 ? Optional.of(factored()) : solution.radicals()));
    solution.closedForm().map(SolutionProse::closedForm).ifPresent(clauses::addAll);
    solution.asymptotics().map(SolutionProse::asymptotics).ifPresent(clauses::addAll);
    document.section(heading, clauses);
  }

  /** Says how much of what {@link #state} wrote the checker has passed. */
  static String grounds(Solution solution) {
    List<String> derived = new ArrayList<>();
    solution.radicals().ifPresent(form -> derived.add("the solved form"));
    solution.closedForm().ifPresent(form -> derived.add("the closed form"));
    solution.asymptotics().ifPresent(form -> derived.add("the asymptotics"));
    return "The checker has passed the equation."
        + (derived.isEmpty()
            ? ""
            : " It does not cover " + Text.listed(derived) + ", which fpaths derives from that.");
  }

  /** Equations are equal if they define the same series. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AlgebraicEquation that && equation.hasRootOf(that.equation);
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
