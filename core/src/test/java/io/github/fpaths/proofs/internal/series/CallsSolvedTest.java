package io.github.fpaths.proofs.internal.series;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.checker.Checker;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.equations.Equation;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Query;
import io.github.fpaths.formulas.internal.prose.Written;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.AlgebraicSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.prose.SolvedProse;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import io.github.fpaths.testing.Budgets;
import io.github.fpaths.testing.RandomPatterns;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each way to solve a rule with calls, even where another rule of the class would be preferred. */
class CallsSolvedTest {
  private static final BudgetCheck UNLIMITED = Budgets.unlimited();
  private static final int LAST = 11;

  enum Way {
    BASES,
    FORWARD,
    NODES
  }

  private static Stream<Solver> solver(Way way, Transcript one) {
    return switch (way) {
      case BASES ->
          one.rule.handsLabelsBack()
              ? Stream.of(new SolutionSearch(one, false, Budget.unlimited(), UNLIMITED))
              : Stream.empty();
      case FORWARD ->
          one.rule.hasCalls() && one.rule.isReversible()
              ? Stream.of(new SolutionSearch(one, true, Budget.unlimited(), UNLIMITED))
              : Stream.empty();
      case NODES ->
          Grammars.isReadByNodes(one.rule)
              ? Stream.of(
                  new GrammarSearch(() -> Grammars.ofAny(one.rule, UNLIMITED), 0, UNLIMITED))
              : Stream.empty();
    };
  }

  /** The number of the class's rules that two tries solve. */
  private static int solved(String name, Way way, double work) {
    Study study = new Study(Classes.parse(name), Budget.unlimited());
    int solved = 0;
    for (Transcript one : study.rules.within(work)) {
      for (Solver solver : solver(way, one).toList()) {
        Certificate.Solution solution;
        try {
          solution = solver.next();
          solution = solution == null ? solver.next() : solution;
        } catch (Refusal | LimitExceededException e) {
          continue;
        }
        if (solution != null) {
          assertProved(study, one, solver, solution);
          solved++;
        }
      }
    }
    return solved;
  }

  private static void assertProved(
      Study study, Transcript one, Solver solver, Certificate.Solution solution) {
    Certificate certificate =
        Certificate.of(Certificate.Claim.EQUATION, List.of(one.part.with(solution)), null);
    Equation equation = Checker.check(certificate, UNLIMITED).orElseThrow();
    List<BigInteger> counts = new ArrayList<>();
    study
        .set()
        .count(
            0,
            LAST,
            Query.all().using(CountMethod.STATES),
            Budget.unlimited(),
            each -> counts.add(each.total()));
    assertThat(
            AlgebraicSeries.extend(
                MultiPolynomial.ofRows(equation.coefficients()), equation.terms(), 40, UNLIMITED))
        .as(study.name())
        .startsWith(counts.toArray(BigInteger[]::new));
    ReducedGrammar grammar = solver instanceof GrammarSearch search ? search.grammar() : null;
    var found = new EquationSearch.Solved(one, grammar, solution, certificate, equation);
    assertThat(
            Written.by(document -> new SolvedProse(found, study.basis).write(document)).toLatex())
        .contains("Equations")
        .containsPattern("Check|too long to read");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "inv:012,120 BASES",
        "av:231,4321 FORWARD",
        "inv:000,011,120 NODES",
        "inv:000,012,120 NODES"
      })
  void anEquationHasTheCountsOfTheStates(String name, Way way) {
    assertThat(solved(name, way, 1e6)).isPositive();
  }

  @Test
  void endlesslyManyNodesOrPolesGiveNone() {
    assertThat(solved("inv:120", Way.NODES, 1e6)).isZero();
    assertThat(solved("inv:120", Way.BASES, 1e6)).isZero();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"BASES,inv,120", "BASES,asc,120", "NODES,inv,'000,120'", "FORWARD,av,231"})
  void soHaveThoseOfRandomClasses(Way way, String kind, String nesting) {
    Random random = new Random(1);
    int solved = 0;
    for (int trial = 0; trial < 3 || (solved == 0 && trial < 8); trial++) {
      String other =
          RandomPatterns.pattern(random, kind.equals("av") ? 4 : 3, kind.equals("av"), true);
      solved += solved(kind + ":" + nesting + "," + other, way, 3e5);
    }
    assertThat(solved).isPositive();
  }
}
