package io.github.fpaths.proofs;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.checker.equations.Equation;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.internal.DistributionPolynomial;
import io.github.fpaths.formulas.BinomialSum;
import io.github.fpaths.formulas.Moments;
import io.github.fpaths.formulas.Passage;
import io.github.fpaths.formulas.internal.moments.MarkedSeries;
import io.github.fpaths.formulas.internal.moments.QuasiPowers;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Written;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What was derived from the equation of a class by some statistics.
 *
 * @param unsettled the statistics whose rates were sought in vain
 * @param outOfTime whether the time ended the work
 */
record DistributionConsequences(
    List<Moments> moments,
    List<String> unsettled,
    @Nullable SpecificationProof specification,
    boolean outOfTime) {
  static final DistributionConsequences NONE =
      new DistributionConsequences(List.of(), List.of(), null, false);

  static DistributionConsequences of(
      CombinatorialClass<?> set, List<String> by, Equation equation, Budget budget) {
    MarkedSeries series =
        new MarkedSeries(
            MultiPolynomial.of(2 + by.size(), equation.polynomial()), equation.start());
    List<String> marks = DistributionPolynomial.variables(by.size());
    List<Moments> moments = new ArrayList<>();
    List<String> unsettled = new ArrayList<>();
    try {
      for (int i = 0; i < marks.size(); i++) {
        String statistic = by.get(i);
        QuasiPowers.of(series, i, statistic, marks.get(i), BudgetCheck.of(budget))
            .ifPresentOrElse(moments::add, () -> unsettled.add(statistic));
      }
    } catch (OutOfTimeException e) {
      return new DistributionConsequences(List.copyOf(moments), unsettled, null, true);
    }
    SpecificationProof specification = SpecificationProof.of(set, by, budget);
    return new DistributionConsequences(
        List.copyOf(moments), unsettled, specification, specification.ranOutOfTime());
  }

  Optional<BinomialSum> binomialSum() {
    return Optional.ofNullable(specification).flatMap(SpecificationProof::binomialSum);
  }

  void state(Document document) {
    moments.forEach(one -> document.passage(one.statement()));
    if (!unsettled.isEmpty()) {
      document.paragraph(
          "No rates of mean and variance are claimed for "
              + Text.listed(unsettled.stream().map(name -> "`" + name + "`").toList())
              + ": a condition for them fails, or could not be checked.");
    }
    binomialSum().ifPresent(sum -> document.passage(sum.statement()));
    List<String> derived = new ArrayList<>();
    moments.stream().limit(1).forEach(one -> derived.add("the rates from the equation"));
    binomialSum().ifPresent(sum -> derived.add("the formula from a checked specification"));
    if (!derived.isEmpty()) {
      document.paragraph(
          "By code that the checker does not cover, fpaths derives " + Text.listed(derived) + ".");
    }
  }

  /** The proofs of what was stated, or nothing if that is nothing. */
  Optional<Passage> derivation() {
    List<Passage> passages = new ArrayList<>(moments.stream().map(Moments::derivation).toList());
    binomialSum()
        .ifPresent(
            sum -> {
              passages.add(
                  Written.by(
                      document ->
                          document.paragraph(
                              "The formula comes from a specification, whose symbols are its"
                                  + " own.")));
              passages.add(requireNonNull(specification).statement().orElseThrow());
              passages.add(sum.derivation());
            });
    return passages.isEmpty()
        ? Optional.empty()
        : Optional.of(Written.by(document -> passages.forEach(document::passage)));
  }
}
