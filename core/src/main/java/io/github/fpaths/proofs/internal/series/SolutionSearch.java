package io.github.fpaths.proofs.internal.series;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.equations.FunctionalEquations.Unknown;
import io.github.fpaths.checker.equations.TrialSolution;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.engine.tables.Arrivals;
import io.github.fpaths.engine.tables.RuleCount;
import io.github.fpaths.engine.tables.SeriesPrefixes;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.PrimeField;
import io.github.fpaths.rules.internal.transcripts.Labels;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the solution of a rule's functional equations. It guesses a few series from their first
 * terms, works out the others from them exactly, and keeps them if all the equations hold.
 */
final class SolutionSearch implements Solver {
  /** The number of terms in x that a guess sees, and the largest value of a label. */
  private record Depth(int terms, int longest) {}

  private static final List<Depth> DEPTHS =
      List.of(
          new Depth(24, 7),
          new Depth(36, 9),
          new Depth(54, 11),
          new Depth(80, 13),
          new Depth(120, 15),
          new Depth(180, 19));

  /** The order of the series is found by recursion. */
  private static final int MAX_SERIES = 2000;

  private static final int MAX_LABELS = 6;

  private final Transcript transcript;
  private final CheckedRule rule;
  private final Budget budget;
  private final BudgetCheck budgetCheck;

  /** The number of depths that were tried, and the work of the last one's counts. */
  private int tried;

  private double work;

  /** A {@code forward} search is for the series of the reversed rule, which must have no calls. */
  SolutionSearch(Transcript transcript, boolean forward, Budget budget, BudgetCheck budgetCheck) {
    this.transcript = transcript;
    this.budget = budget;
    this.budgetCheck = budgetCheck;
    rule = forward ? transcript.rule.reversed() : transcript.rule;
  }

  @Override
  public double cost() {
    if (tried == DEPTHS.size()
        || rule.labels() > MAX_LABELS
        || rule.shapes().stream().mapToInt(shape -> shape.exits().size()).sum() > MAX_SERIES) {
      return Double.POSITIVE_INFINITY;
    }
    Depth depth = DEPTHS.get(tried);
    double relations = Math.pow(depth.terms, 3) / 2;
    return relations
        + (tried == 0 ? estimate(depth) : work * estimate(depth) / estimate(DEPTHS.get(tried - 1)));
  }

  private static double work(RuleCount.Effort effort) {
    return effort.operations() + 30.0 * effort.terms();
  }

  private double estimate(Depth depth) {
    double all = 0;
    for (CheckedRule.Shape shape : rule.shapes()) {
      double states =
          (shape.call() == null ? 1 + shape.moves().size() : depth.terms) * shape.exits().size();
      for (int i = 1; i <= shape.labels(); i++) {
        states *= (depth.terms / 2.0 + (rule.isReversed() ? 0 : depth.longest) + i) / i;
      }
      all += states * depth.terms / (1 + shape.labels());
    }
    return all;
  }

  @Override
  public void end() {
    work = Double.POSITIVE_INFINITY;
  }

  @Override
  public int terms() {
    return tried == 0 ? 0 : DEPTHS.get(tried - 1).terms;
  }

  @Override
  public Certificate.@Nullable Solution next() {
    Depth depth = DEPTHS.get(tried++);
    Order order = new Order(rule);
    List<int[]> states = new ArrayList<>();
    for (int shape : order.guessed.stream().map(Unknown::shape).distinct().toList()) {
      Labels.within(rule.shapes().get(shape).labels(), longest(shape, depth), total(depth))
          .forEach(labels -> states.add(transcript.state(shape, labels)));
    }
    BiFunction<int[], Integer, ModularSeries> data;
    if (rule.isReversed()) {
      Arrivals arrivals =
          new Arrivals(transcript.grammar, states, depth.terms, PrimeField.LARGE.prime, budget);
      data = (state, exit) -> ModularSeries.of(PrimeField.LARGE, arrivals.of(state));
      work = work(arrivals.effort());
    } else {
      SeriesPrefixes completions =
          new SeriesPrefixes(transcript.grammar, states, depth.terms, budget);
      data = (state, exit) -> ModularSeries.of(PrimeField.LARGE, completions.of(state, exit));
      work = work(completions.effort());
    }
    Certificate.Solution plain = guess(depth, order, data, false);
    boolean hasKernels =
        order.guessed.stream().anyMatch(unknown -> Kernel.of(rule, unknown.shape()) != null);
    return plain == null && hasKernels ? guess(depth, order, data, true) : plain;
  }

  private Certificate.@Nullable Solution guess(
      Depth depth,
      Order order,
      BiFunction<int[], Integer, ModularSeries> data,
      boolean withKernels) {
    Field field =
        new Field(
            TrialSolution.variables(rule),
            depth.terms,
            () -> ModularSeries.of(PrimeField.LARGE, transcript.counts(depth.terms - 1, budget)),
            budgetCheck);
    ShapeGuess guess = new ShapeGuess(field, depth.terms);
    Map<Unknown, Quotient> guesses = new HashMap<>();
    Map<Integer, Kernel> latest = new HashMap<>();
    for (Unknown unknown : order.guessed) {
      Function<int[], @Nullable ModularSeries> futures =
          labels ->
              Arrays.stream(labels).sum() <= total(depth)
                  ? data.apply(
                      transcript.state(unknown.shape(), labels), transcript.exit(unknown.exit()))
                  : null;
      int labelCount = rule.shapes().get(unknown.shape()).labels();
      Kernel own = withKernels ? Kernel.of(rule, unknown.shape()) : null;
      // A shape without one may have the denominator of one that it depends on.
      Kernel kernel = own == null ? latest.get(labelCount) : own;
      if (own != null) {
        latest.put(labelCount, own);
      }
      Quotient quotient =
          guess.guess(
              labelCount,
              longest(unknown.shape(), depth),
              kernel == null ? futures : kernel.times(futures));
      if (quotient == null) {
        return null;
      }
      guesses.put(unknown, kernel == null ? quotient : quotient.over(kernel.polynomial(field)));
    }
    return complete(field, order, guesses);
  }

  /** A shape with fewer labels than the others can have longer ones at little cost. */
  private int longest(int shape, Depth depth) {
    return depth.longest + ShapeGuess.ASIDE * (rule.labels() - rule.shapes().get(shape).labels());
  }

  /** The most that the labels of a node may add up to, for its terms to be known. */
  private int total(Depth depth) {
    return depth.longest + ShapeGuess.ASIDE * Math.max(0, rule.labels() - 1);
  }

  private Certificate.@Nullable Solution complete(
      Field field, Order order, Map<Unknown, Quotient> guesses) {
    List<Certificate.Root> roots = Roots.generators(field, 1);
    if (roots == null) {
      return null;
    }
    TrialSolution trial = new TrialSolution(rule, roots, budgetCheck);
    int variables = TrialSolution.variables(rule);
    Factors factors =
        new Factors(top -> MultiPolynomial.of(variables, trial.reduce(top.terms())), budgetCheck);
    Map<Unknown, Quotient> series = new HashMap<>();
    guesses.forEach((unknown, guess) -> series.put(unknown, factors.simplest(guess)));
    series.forEach((unknown, value) -> trial.put(unknown, value.plain()));
    List<Certificate.Series> written = new ArrayList<>();
    for (Unknown unknown : order.all) {
      if (!series.containsKey(unknown)) {
        Quotient value = factors.simplest(Quotient.of(variables, trial.rightSide(unknown)));
        series.put(unknown, value);
        trial.put(unknown, value.plain());
      } else if (!trial.holds(unknown)) {
        return null;
      }
      written.add(trial.written(unknown));
    }
    Quotient total = Quotient.of(variables, trial.total());
    Certificate.Root equation =
        Roots.equation(
            field, trial, factors.simplest(total), last -> transcript.counts(last, budget));
    if (equation == null) {
      return null;
    }
    int pole =
        Stream.concat(series.values().stream(), Stream.of(total))
            .mapToInt(field::pole)
            .max()
            .orElseThrow();
    roots = Roots.generators(field, pole + equation.terms().size());
    written.sort(
        Comparator.comparingInt(Certificate.Series::shape)
            .thenComparingInt(Certificate.Series::exit));
    return roots == null
        ? null
        : new Certificate.Solution(rule.isReversed(), roots, written, equation, null);
  }
}
