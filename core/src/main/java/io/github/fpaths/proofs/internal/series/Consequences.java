package io.github.fpaths.proofs.internal.series;

import io.github.fpaths.checker.equations.Equation;
import io.github.fpaths.formulas.Formula;
import io.github.fpaths.formulas.Solution;
import io.github.fpaths.formulas.internal.asymptotics.SingularityAnalysis;
import io.github.fpaths.formulas.internal.closedforms.Solutions;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.AlgebraicSeries;
import io.github.fpaths.internal.algebra.Ansatz;
import io.github.fpaths.internal.algebra.FunctionField;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.Polynomial;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What a proved equation of a class implies at every size. */
public final class Consequences {
  /** A recurrence of order 1 is sought in the later terms, with coefficients up to this degree. */
  private static final int MAX_DEGREE = 12;

  private static final int ROWS = 2 * (MAX_DEGREE + 1) + 5;

  /** That c₀(n) a(n) + c₁(n) a(n−1) = 0 for each n from one on. */
  public record FirstOrder(List<Polynomial> recurrence, int from) {}

  private Consequences() {}

  public static Solution of(Equation equation, BudgetCheck budgetCheck) {
    List<Polynomial> c = Polynomial.ofLists(equation.coefficients());
    Solutions solutions = solutions(equation, budgetCheck);
    return new Solution(
        solutions.radicals(c),
        c.size() == 2
            ? solutions.ofRational(c)
            : firstOrder(equation, solutions.terms(), budgetCheck)
                .flatMap(found -> solutions.ofRecurrence(found.recurrence, found.from)),
        SingularityAnalysis.of(c, 0, solutions.terms(), budgetCheck));
  }

  /** So many counts from size 0. */
  public static List<BigInteger> terms(Equation equation, int count, BudgetCheck budgetCheck) {
    MultiPolynomial polynomial = MultiPolynomial.ofRows(equation.coefficients());
    return AlgebraicSeries.extend(polynomial, equation.terms(), count, budgetCheck);
  }

  /** Only the radicals of {@link #of}. */
  public static Optional<Formula> radicals(Equation equation, BudgetCheck budgetCheck) {
    return solutions(equation, budgetCheck).radicals(Polynomial.ofLists(equation.coefficients()));
  }

  private static Solutions solutions(Equation equation, BudgetCheck budgetCheck) {
    return new Solutions(0, terms(equation, budgetCheck), budgetCheck);
  }

  /** As many counts from size 0 as every consequence needs. */
  public static List<BigInteger> terms(Equation equation, BudgetCheck budgetCheck) {
    // The least member may be large, and so may the last exception to a recurrence.
    int degree = MultiPolynomial.ofRows(equation.coefficients()).degree(1);
    int count = Math.max(Solutions.TERMS, degree + equation.terms().size() + ROWS);
    return terms(equation, count, budgetCheck);
  }

  /** The recurrence is guessed, and then derived from the equation. */
  public static Optional<FirstOrder> firstOrder(
      Equation equation, List<BigInteger> terms, BudgetCheck budgetCheck) {
    int first = terms.size() - ROWS;
    if (first < 1) {
      return Optional.empty();
    }
    Ansatz ansatz = Ansatz.ofRecurrence(terms, 0, first, 1, budgetCheck);
    int dependent = ansatz.firstDependent(2 * (MAX_DEGREE + 1));
    BigInteger[] relation = dependent < 0 ? null : ansatz.relation(dependent);
    if (relation == null) {
      return Optional.empty();
    }
    List<Polynomial> recurrence = Polynomial.dealt(relation, 2);
    OptionalInt from =
        new FunctionField(MultiPolynomial.ofRows(equation.coefficients()), budgetCheck)
            .holdsFrom(recurrence);
    return from.isEmpty()
        ? Optional.empty()
        : Optional.of(new FirstOrder(recurrence, from.getAsInt()));
  }
}
