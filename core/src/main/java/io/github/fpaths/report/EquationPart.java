package io.github.fpaths.report;

import io.github.fpaths.Budget;
import io.github.fpaths.discovery.Conjecture;
import io.github.fpaths.discovery.Estimate;
import io.github.fpaths.discovery.Guess;
import io.github.fpaths.discovery.Terms;
import io.github.fpaths.formulas.Formula;
import io.github.fpaths.formulas.Passage;
import io.github.fpaths.formulas.Solution;
import io.github.fpaths.formulas.internal.closedforms.Factored;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.SolutionProse;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.algebra.FunctionField;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.Polynomial;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.proofs.AlgebraicEquation;
import io.github.fpaths.proofs.EquationProof;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The generating function and what follows from it: proved, or else conjectured or estimated. */
final class EquationPart {
  static final String SOLVING = "the search for consequences of the equation";
  private static final int FIRST_TERMS = 6;

  /** In characters. A longer recurrence is for a machine to read. */
  private static final int LONGEST_RECURRENCE = 700;

  private EquationPart() {}

  static Part proved(EquationProof proof, List<BigInteger> counts, Schedule time) {
    AlgebraicEquation equation = proof.equation().orElseThrow();
    Solution solution = time.share(0.6).attempt(SOLVING, equation::solution).orElse(Solution.NONE);
    Optional<List<Clause>> recurrence =
        solution.closedForm().isPresent() || equation.degree() == 1
            ? Optional.empty()
            : time.attempt(SOLVING, budget -> derivedRecurrence(equation, counts, budget))
                .flatMap(found -> found);
    Passage argument = proof.argument(time.share(0.7).budget()).orElseThrow();
    Passage derivation = equation.derivation(solution, time.budget());
    Optional<String> interruption = time.interruption(SOLVING);
    return new Part(
        Part.Topic.EQUATION,
        page -> {
          page.statement(
              Status.PROVED,
              Status.CHECKED,
              equation(
                  equation.factored(), equation.degree(), equation.firstTerms(), Solution.NONE));
          page.supplement("the proof of the generating function", argument);
          String grounds = "from the equation";
          solution
              .radicals()
              .ifPresent(
                  form ->
                      page.statement(
                          Status.DERIVED,
                          grounds,
                          List.of(Clause.leading("In radicals,", form, "."))));
          solution
              .closedForm()
              .ifPresent(
                  form -> page.statement(Status.DERIVED, grounds, SolutionProse.closedForm(form)));
          recurrence.ifPresent(clauses -> page.statement(Status.DERIVED, grounds, clauses));
          solution
              .asymptotics()
              .ifPresent(
                  growth ->
                      page.statement(
                          Status.DERIVED,
                          grounds + ", by singularity analysis",
                          SolutionProse.asymptotics(growth)));
          if (!derivation.toString().isEmpty()) {
            page.supplement("the derivation of what follows from the equation", derivation);
          }
          interruption.ifPresent(page::paragraph);
        });
  }

  /** The recurrence is guessed, and then derived from the equation. */
  private static Optional<List<Clause>> derivedRecurrence(
      AlgebraicEquation equation, List<BigInteger> counts, Budget budget) {
    return Guess.of(Terms.of(0, counts), budget)
        .conjecture(Conjecture.Kind.RECURRENCE)
        .filter(EquationPart::isReadable)
        .flatMap(
            guessed ->
                new FunctionField(
                        MultiPolynomial.ofRows(equation.coefficients()), BudgetCheck.of(budget))
                    .holdsFrom(Polynomial.ofLists(guessed.coefficients())).stream()
                        .mapToObj(
                            from ->
                                RecurrenceProse.of(guessed, Math.max(from, guessed.from()), counts))
                        .findFirst());
  }

  private static boolean isReadable(Conjecture recurrence) {
    return recurrence.toString().length() <= LONGEST_RECURRENCE;
  }

  private static List<Clause> equation(
      Formula equation, int degree, List<BigInteger> first, Solution solution) {
    return degree == 1
        ? List.of(Clause.leading("The generating function is rational:", equation, "."))
        : SolutionProse.equation("The generating function", first, equation, solution.radicals());
  }

  /**
   * Gives the section for a sentence on the search for a proof, which may come later.
   *
   * @param guess null if none was finished
   * @param interruption what stopped the count or the guess
   */
  static Function<String, Part> guessed(
      @Nullable Guess guess, Optional<String> interruption, Schedule time) {
    String stopped = interruption.map(sentences -> " " + sentences).orElse("");
    if (guess == null) {
      return unproved -> new Part(Part.Topic.EQUATION, page -> page.paragraph(unproved + stopped));
    }
    Solution solution = time.attempt(SOLVING, guess::solution).orElse(Solution.NONE);
    Optional<String> unsolved = time.interruption(SOLVING).filter(sentence -> !guess.isEmpty());
    Optional<Clause> estimate =
        solution.asymptotics().isPresent() ? Optional.empty() : estimate(guess);
    int terms = guess.terms().values().size();
    String unguessed =
        !guess.isEmpty()
            ? ""
            : interruption.isPresent()
                ? stopped
                    + " The "
                    + terms
                    + " counts that were tried are too few to suggest an equation or a recurrence,"
                    + " if there is one."
                : " No rational, algebraic or differential equation, and no recurrence, was found"
                    + " to fit the first "
                    + terms
                    + " counts.";
    return unproved ->
        new Part(
            Part.Topic.EQUATION,
            page -> {
              page.paragraph(unproved + unguessed);
              conjectures(guess, solution, page);
              unsolved.ifPresent(page::paragraph);
              estimate.ifPresent(
                  clause ->
                      page.statement(
                          Status.ESTIMATED, "from " + terms + " terms", List.of(clause)));
            });
  }

  private static void conjectures(Guess guess, Solution solution, Page page) {
    Optional<Conjecture> algebraic = guess.conjecture(Conjecture.Kind.ALGEBRAIC);
    algebraic.ifPresent(
        found ->
            page.statement(
                Status.CONJECTURED,
                evidence(found.fitted(), found.confirmed(), "terms"),
                equation(
                    Factored.generatingFunction(Polynomial.ofLists(found.coefficients())),
                    found.coefficients().size() - 1,
                    guess.terms().values().subList(0, Math.min(found.fitted(), FIRST_TERMS)),
                    solution)));
    guess
        .conjecture(Conjecture.Kind.RECURRENCE)
        .filter(
            found ->
                guess.conjecture(Conjecture.Kind.RATIONAL).isEmpty()
                    && (algebraic.isEmpty() || isReadable(found)))
        .ifPresent(
            found ->
                page.statement(
                    Status.CONJECTURED,
                    evidence(found.fitted(), found.confirmed(), "terms"),
                    RecurrenceProse.of(found, found.from(), guess.terms().values())));
    guess
        .differentialEquation()
        .ifPresent(
            found ->
                page.statement(
                    Status.CONJECTURED,
                    evidence(found.fitted(), found.confirmed(), "terms"),
                    List.of(
                        Clause.leading(
                            "The exponential generating function $E(x) = sum{n >= 0} a(n)*x^n/n!$"
                                + " satisfies",
                            found.toFormula(),
                            "."))));
    String grounds = "as a consequence";
    solution
        .closedForm()
        .ifPresent(
            form -> page.statement(Status.CONJECTURED, grounds, SolutionProse.closedForm(form)));
    solution
        .asymptotics()
        .ifPresent(
            growth ->
                page.statement(Status.CONJECTURED, grounds, SolutionProse.asymptotics(growth)));
  }

  static String evidence(int fitted, int confirmed, String unit) {
    return "from " + fitted + " " + unit + "; it fits " + confirmed + " more";
  }

  private static Optional<Clause> estimate(Guess guess) {
    return guess.growth().map(rate -> Clause.of(estimate(rate, guess.exponent())));
  }

  private static Words estimate(Estimate rate, Optional<Estimate> exponent) {
    if (Double.isInfinite(rate.value())) {
      return Words.of(
          "The ratio $a(n)/a(n - 1)$ is still rising steeply. If it has a limit, that seems to"
              + " be above "
              + Text.decimal(rate.low())
              + ".");
    }
    return Words.of(
        "The growth rate $mu$, the upper limit of the $n$-th root of $a(n)$, seems to ",
        rate.isBounded()
            ? Words.of("lie ", between(rate), ".")
            : Words.of(
                "be at least ", decimal(rate.low()), ". These counts support no upper bound."),
        exponent
            .map(
                g ->
                    Words.of(
                        " If $a(n)$ grows like a multiple of $mu^n*n^g$, then $g$ seems to lie ",
                        between(g),
                        "."))
            .orElse(Words.of()));
  }

  private static Words between(Estimate estimate) {
    Node low = decimal(estimate.low());
    Node high = decimal(estimate.high());
    return low.equals(high) ? Words.of("at about ", low) : Words.of("between ", low, " and ", high);
  }

  private static Node decimal(double value) {
    return Nodes.number(Text.decimal(value));
  }
}
