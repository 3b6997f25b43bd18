package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.X;
import static io.github.fpaths.internal.output.typeset.Nodes.equation;
import static io.github.fpaths.internal.output.typeset.Nodes.sum;
import static io.github.fpaths.internal.output.typeset.Nodes.times;

import io.github.fpaths.Budget;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.checker.equations.Equation;
import io.github.fpaths.formulas.ClosedForm;
import io.github.fpaths.formulas.Solution;
import io.github.fpaths.formulas.internal.Trees;
import io.github.fpaths.formulas.internal.asymptotics.SingularityProse;
import io.github.fpaths.formulas.internal.closedforms.Factored;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.algebra.Fraction;
import io.github.fpaths.internal.algebra.Polynomial;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.proofs.internal.series.Consequences;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Why the radicals, the closed form and the asymptotics follow from an equation. */
public final class ConsequenceProse {
  /** The sections, by heading. */
  private final Map<String, List<Clause>> sections = new LinkedHashMap<>();

  /** Repeats the work that gave the solution, for its steps. If the time runs out, it says so. */
  public ConsequenceProse(Equation equation, Solution solution, Budget budget) {
    BudgetCheck budgetCheck = BudgetCheck.of(budget);
    List<Polynomial> c = Polynomial.ofLists(equation.coefficients());
    solution
        .radicals()
        .ifPresent(
            form ->
                sections.put(
                    "Radicals",
                    List.of(
                        Clause.of(
                            "The equation is quadratic in $A$. Of its two roots, the stated one"
                                + " begins with the first terms; the square root is the series with"
                                + " a positive constant term."))));
    try {
      if (solution.closedForm().isPresent()) {
        sections.put(
            "Closed form",
            c.size() == 2
                ? rational(c, solution.closedForm().get())
                : hypergeometric(equation, budgetCheck));
      }
      if (solution.asymptotics().isPresent()) {
        sections.put(
            "Asymptotics",
            SingularityProse.of(
                c,
                Consequences.terms(equation, budgetCheck),
                solution.asymptotics().get(),
                budgetCheck));
      }
    } catch (OutOfTimeException e) {
      sections.put(
          "Consequences",
          List.of(Clause.of("The time ran out before all of their derivation was written.")));
    }
  }

  public void write(Document document) {
    sections.forEach(document::section);
  }

  private static List<Clause> rational(List<Polynomial> c, ClosedForm form) {
    Polynomial denominator = c.get(1).shifted(-c.get(1).valuation());
    int poles = denominator.degree();
    if (poles == 0) {
      return List.of(Clause.of("The series is a polynomial, so its terms are 0 from there on."));
    }
    return List.of(
        new Clause(
            Words.of("The series is a rational function, with the denominator"),
            polynomial(denominator.coefficients()),
            null,
            "."),
        Clause.of(
            "By partial fractions, for ",
            Nodes.from(form.from()),
            " the count is a sum of terms $p(n)*r^n$, where $1/r$ is a root of the denominator, and"
                + " $p$ is a polynomial of a degree below its multiplicity. That leaves "
                + Text.count(poles, "unknown coefficient")
                + ". As many consecutive counts give a regular linear system for them, whose"
                + " solution is the formula."));
  }

  private static List<Clause> hypergeometric(Equation equation, BudgetCheck budgetCheck) {
    List<BigInteger> terms = Consequences.terms(equation, budgetCheck);
    Consequences.FirstOrder found =
        Consequences.firstOrder(equation, terms, budgetCheck).orElseThrow();
    Fraction sign = Fraction.of(found.recurrence().get(0).leading().signum());
    List<Polynomial> c = found.recurrence().stream().map(one -> one.times(sign)).toList();
    List<BigInteger> rest =
        IntStream.range(0, found.from())
            .mapToObj(
                n ->
                    c.get(0)
                        .at(n)
                        .multiply(terms.get(n))
                        .add(n == 0 ? BigInteger.ZERO : c.get(1).at(n).multiply(terms.get(n - 1))))
            .toList();
    return List.of(
        new Clause(
            Words.of(
                "Differentiating the equation gives the derivatives of $A$ as rational functions of"
                    + " $x$ and $A$. With these, the equation shows that"),
            equation(differential(c), polynomial(rest)),
            null,
            "."),
        new Clause(
            Words.of("Its coefficients of $x^n$ say that"),
            Trees.tree(Factored.recurrence(c)),
            Nodes.from(Math.max(1, found.from())),
            "."),
        Clause.of(
            "So the ratio of consecutive counts is rational in $n$. In the product of these ratios,"
                + " the linear factors give factorials, and any others telescope. The formula has"
                + " the same ratio for all $n$ beyond the roots of the factors, and up to there it"
                + " agrees with the counts."));
  }

  /**
   * The series with the terms c₀(n) a(n) + c₁(n) a(n−1). By Newton's formula, xᵏA⁽ᵏ⁾ has Δᵏc(0)/k!.
   */
  private static Node differential(List<Polynomial> c) {
    List<Polynomial> differences = List.of(c.get(0), c.get(1).at(Polynomial.of(1, 1)));
    List<Node> terms = new ArrayList<>();
    for (int k = 0; !differences.stream().allMatch(Polynomial::isZero); k++) {
      Polynomial factor = Polynomial.of(differences.stream().map(one -> one.at(0)).toList());
      if (!factor.isZero()) {
        terms.add(
            0, times(polynomial(factor.shifted(k).coefficients()), new Node.Name("A", "", k)));
      }
      Fraction share = Fraction.of(1, k + 1);
      differences =
          differences.stream()
              .map(one -> one.at(Polynomial.of(1, 1)).minus(one).times(share))
              .toList();
    }
    return sum(terms);
  }

  private static Node polynomial(List<BigInteger> coefficients) {
    return Nodes.polynomial(coefficients, X, true);
  }
}
