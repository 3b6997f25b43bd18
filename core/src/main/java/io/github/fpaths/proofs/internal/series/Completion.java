package io.github.fpaths.proofs.internal.series;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.equations.FunctionalEquations;
import io.github.fpaths.checker.equations.FunctionalEquations.Unknown;
import io.github.fpaths.checker.equations.TrialSolution;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Works out all the series of a rule exactly from those that were guessed, and then the equation.
 *
 * @param change the polynomial Q of a change of variables, if there is one
 * @param counts those of the class, up to a size
 */
record Completion(
    CheckedRule rule,
    Field field,
    @Nullable Bases bases,
    @Nullable MultiPolynomial change,
    IntFunction<List<BigInteger>> counts) {
  /** The solution, or null if some guess fails its equation. */
  Certificate.@Nullable Solution of(Order order, Map<Unknown, List<Quotient>> guesses) {
    BudgetCheck budgetCheck = field.budgetCheck;
    String writtenChange = change == null ? null : TrialSolution.write(change.terms());
    int least =
        Math.max(
            bases == null ? 0 : bases.pole(),
            change == null ? 0 : field.pole(new Quotient(field.one, List.of(change))));
    List<Certificate.Root> roots = Roots.generators(field, 1 + least);
    if (roots == null) {
      return null;
    }
    List<List<Certificate.Basis>> writtenBases = bases == null ? null : bases.written();
    UnaryOperator<Unknown> same = bases == null ? UnaryOperator.identity() : bases.lumps()::first;
    TrialSolution trial =
        new TrialSolution(rule, roots, writtenBases, writtenChange, same, budgetCheck);
    int variables = TrialSolution.variables(rule);
    Factors factors =
        new Factors(top -> MultiPolynomial.of(variables, trial.reduce(top.terms())), budgetCheck);
    List<Quotient> series = new ArrayList<>();
    BiConsumer<Unknown, List<Quotient>> put =
        (unknown, values) -> {
          List<Quotient> simple = values.stream().map(factors::simplest).toList();
          series.addAll(simple);
          trial.put(unknown, simple.stream().map(Quotient::plain).toList());
        };
    guesses.forEach(put);
    Map<Unknown, List<Certificate.Series>> written = new HashMap<>();
    for (Unknown unknown : order.all) {
      if (!guesses.containsKey(unknown)) {
        put.accept(
            unknown,
            trial.rightSide(unknown).stream().map(sum -> Quotient.of(variables, sum)).toList());
      } else if (!trial.holds(unknown)) {
        return null;
      }
      written.put(unknown, trial.written(unknown));
    }
    Quotient total = Quotient.of(variables, trial.total());
    Certificate.Root equation = Roots.equation(field, trial, factors.simplest(total), counts);
    if (equation == null) {
      return null;
    }
    series.add(total);
    int pole = series.stream().mapToInt(field::pole).reduce(least, Math::max);
    roots = Roots.generators(field, pole + equation.terms().size());
    if (roots == null) {
      return null;
    }
    List<Certificate.Series> all =
        FunctionalEquations.unknowns(rule).stream()
            .flatMap(unknown -> requireNonNull(written.get(same.apply(unknown))).stream())
            .toList();
    return bases == null
        ? Certificate.Solution.of(rule.isReversed(), roots, all, equation, null)
        : bases.solution(rule.isReversed(), roots, all, equation, writtenChange);
  }
}
