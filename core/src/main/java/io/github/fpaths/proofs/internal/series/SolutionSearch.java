package io.github.fpaths.proofs.internal.series;

import static java.util.Comparator.comparingInt;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.equations.FunctionalEquations.Unknown;
import io.github.fpaths.checker.equations.SolutionChecker;
import io.github.fpaths.checker.equations.TrialSolution;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Gains;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.PrimeField;
import io.github.fpaths.rules.internal.transcripts.Labels;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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

  /** Where equal ones are found first. */
  private static final int MAX_LUMPED = 30_000;

  private static final int MAX_LABELS = 6;

  /** Without the engine, longer labels cost little, and a basis brings more poles. */
  private static final int LONGER = 4;

  /** Bases are sought at so many depths. The series need about twice the terms that they do. */
  private static final int DEPTHS_FOR_BASES = 3;

  /** The first terms of one series of an unknown at some labels; null if they are out of reach. */
  private interface Data {
    @Nullable ModularSeries of(Unknown unknown, int part, int[] labels, Point point);
  }

  private final Transcript transcript;
  private final CheckedRule rule;
  private final Budget budget;
  private final BudgetCheck budgetCheck;

  /** Whether the solution has {@link Bases}, and its terms are {@link Futures}. */
  private final boolean needsBases;

  /** The number of depths that were tried, and the work of the last one's counts. */
  private int tried;

  private double work;
  private boolean ended;

  /** Once found, they serve at every depth. */
  private @Nullable Bases bases;

  private final boolean changesVariables;

  /** The polynomial Q of a change of variables. It is found with the bases. */
  private @Nullable MultiPolynomial change;

  /** A {@code forward} search is for the series of the reversed rule. */
  SolutionSearch(Transcript transcript, boolean forward, Budget budget, BudgetCheck budgetCheck) {
    this(transcript, forward, false, budget, budgetCheck);
  }

  /** For series that are rational only in other variables, where calls hand no labels back. */
  static SolutionSearch changingVariables(
      Transcript transcript, Budget budget, BudgetCheck budgetCheck) {
    return new SolutionSearch(transcript, false, true, budget, budgetCheck);
  }

  private SolutionSearch(
      Transcript transcript,
      boolean forward,
      boolean changesVariables,
      Budget budget,
      BudgetCheck budgetCheck) {
    this.changesVariables = changesVariables;
    this.transcript = transcript;
    this.budget = budget;
    this.budgetCheck = budgetCheck;
    rule = forward ? transcript.rule.reversed(budgetCheck) : Gains.asLabel(transcript.rule);
    needsBases = changesVariables || SolutionChecker.needsBases(transcript.rule, forward);
  }

  @Override
  public double cost() {
    if (ended
        || tried >= (needsBases && bases == null ? DEPTHS_FOR_BASES : DEPTHS.size())
        || rule.labels() > MAX_LABELS
        || rule.shapes().stream().mapToInt(shape -> shape.exits().size()).sum()
            > (needsBases ? MAX_LUMPED : MAX_SERIES)) {
      return Double.POSITIVE_INFINITY;
    }
    Depth depth = DEPTHS.get(tried);
    double relations = Math.pow(depth.terms, 3) / 2;
    return relations
        + (tried == 0 ? estimate(depth) : work * estimate(depth) / estimate(DEPTHS.get(tried - 1)));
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
  public double work() {
    return work;
  }

  @Override
  public void end() {
    ended = true;
  }

  @Override
  public int terms() {
    return tried == 0 ? 0 : DEPTHS.get(tried - 1).terms;
  }

  @Override
  public Certificate.@Nullable Solution next() {
    Depth depth = DEPTHS.get(tried++);
    if (needsBases) {
      return withBases(new Depth(depth.terms, depth.longest + LONGER));
    }
    Order order = new Order(rule, UnaryOperator.identity());
    Map<Unknown, List<int[]>> nodes = new LinkedHashMap<>();
    for (Unknown unknown : order.guessed) {
      int shape = unknown.shape();
      nodes.put(
          unknown,
          Labels.within(rule.shapes().get(shape).labels(), longest(shape, depth), total(depth)));
    }
    NodeTerms terms =
        rule.hasStatistics()
            ? NodeTerms.withMarks(transcript, rule, nodes, field(depth))
            : NodeTerms.counted(transcript, rule.isReversed(), nodes, depth.terms, budget);
    Data data =
        (unknown, part, labels, point) ->
            Arrays.stream(labels).sum() <= total(depth)
                ? terms.series().of(unknown, labels, point)
                : null;
    try {
      return withoutBases(depth, order, data);
    } finally {
      work = terms.work().getAsDouble();
    }
  }

  private Certificate.@Nullable Solution withoutBases(Depth depth, Order order, Data data) {
    Certificate.Solution plain = guess(depth, field(depth), order, data, false);
    boolean hasKernels =
        order.guessed.stream().anyMatch(unknown -> Kernel.of(rule, unknown.shape()) != null);
    return plain == null && hasKernels ? guess(depth, field(depth), order, data, true) : plain;
  }

  private Certificate.@Nullable Solution withBases(Depth depth) {
    Field field = field(depth);
    Bases found = bases;
    if (found != null) {
      field.adopt(found.field());
    } else if (!rule.handsLabelsBack()) {
      List<List<LabelBasis>> none = Collections.nCopies(rule.exitLabels().size(), List.of());
      found = Bases.of(rule, field, none);
    } else {
      BasisGuess guess =
          new BasisGuess(transcript, rule, field, depth.terms, depth.longest, budget);
      work = NodeTerms.work(guess.effort());
      found = guess.guess();
      if (found == null) {
        return null;
      }
    }
    if (found.lumps().count() > MAX_SERIES) {
      throw new LimitExceededException("the rule has too many different series");
    }
    bases = found;
    ToIntBiFunction<Unknown, List<Integer>> zeros =
        rule.isReversed() ? new SlotCounts(transcript, rule)::leastWeight : (unknown, labels) -> 0;
    Futures futures = new Futures(rule, found, field, depth.terms, zeros);
    try {
      Order order = new Order(rule, found.lumps()::first);
      if (changesVariables && change == null) {
        change = change(depth, field, order, futures);
        bases = change == null ? null : found;
      }
      Certificate.Solution solution =
          bases == null ? null : guess(depth, field, order, data(depth, field, futures), false);
      work = futures.work();
      return solution;
    } catch (Refusal e) {
      // What follows an exit may have more poles than the first terms showed.
      bases = null;
      change = null;
      return null;
    }
  }

  /** From the first series with one label that is not rational; or null. */
  private @Nullable MultiPolynomial change(Depth depth, Field field, Order order, Futures futures) {
    for (Unknown unknown : order.guessed.stream().sorted(comparingInt(Unknown::shape)).toList()) {
      if (rule.shapes().get(unknown.shape()).labels() != 1) {
        continue;
      }
      List<ModularSeries> along =
          IntStream.rangeClosed(0, depth.longest)
              .mapToObj(label -> futures.of(unknown, 0, new int[] {label}))
              .toList();
      if (Recurrences.find(along) == null) {
        List<ModularSeries> recurrence =
            field.recognize(only -> along.get(0)) == null
                ? null
                : ChangeGuess.of(along, field, depth.terms);
        return recurrence == null
            ? null
            : new ShapeGuess(field, depth.terms).polynomial(recurrence);
      }
    }
    return null;
  }

  private Data data(Depth depth, Field field, Futures futures) {
    if (change == null) {
      return (unknown, part, labels, only) -> futures.of(unknown, part, labels);
    }
    Change other = new Change(change, field, depth.terms, depth.longest);
    Map<Unknown, Function<int[], ModularSeries>> known = new HashMap<>();
    return (unknown, part, labels, only) ->
        known
            .computeIfAbsent(unknown, key -> other.of(point -> futures.of(key, part, point)))
            .apply(labels);
  }

  private Field field(Depth depth) {
    return new Field(
        TrialSolution.variables(rule),
        rule.statistics().size(),
        depth.terms,
        () -> ModularSeries.of(PrimeField.LARGE, transcript.counts(depth.terms - 1, budget)),
        budgetCheck);
  }

  private Certificate.@Nullable Solution guess(
      Depth depth, Field field, Order order, Data data, boolean withKernels) {
    ShapeGuess guess = new ShapeGuess(field, depth.terms);
    if (bases != null) {
      bases.factors().forEach(guess::expect);
    }
    Map<Unknown, List<Quotient>> guesses = new HashMap<>();
    Map<Integer, Kernel> latest = new HashMap<>();
    // After a change of variables, a series that is worked out is far longer than its guess.
    for (Unknown unknown : changesVariables ? order.all : order.guessed) {
      int labelCount = rule.shapes().get(unknown.shape()).labels();
      if (labelCount > 1 && !order.guessed.contains(unknown)) {
        continue;
      }
      Kernel own = withKernels ? Kernel.of(rule, unknown.shape()) : null;
      // A shape without one may have the denominator of one that it depends on.
      Kernel kernel = own == null ? latest.get(labelCount) : own;
      if (own != null) {
        latest.put(labelCount, own);
      }
      List<Quotient> parts = new ArrayList<>();
      while (parts.size() < (bases == null ? 1 : bases.size(unknown.exit()))) {
        int part = parts.size();
        Quotient quotient =
            guess.guess(
                labelCount,
                longest(unknown.shape(), depth),
                point -> {
                  Function<int[], @Nullable ModularSeries> futures =
                      labels -> data.of(unknown, part, labels, point);
                  return kernel == null ? futures : kernel.times(futures, point);
                });
        if (quotient == null) {
          return null;
        }
        parts.add(kernel == null ? quotient : kernel.divide(quotient, field));
      }
      guesses.put(unknown, parts);
    }
    return new Completion(rule, field, bases, change, last -> transcript.counts(last, budget))
        .of(order, guesses);
  }

  /** A shape with fewer labels than the others can have longer ones at little cost. */
  private int longest(int shape, Depth depth) {
    return depth.longest
        + (bases == null
            ? ShapeGuess.ASIDE * (rule.labels() - rule.shapes().get(shape).labels())
            : 0);
  }

  /** The most that the labels of a node may add up to, for its terms to be known. */
  private int total(Depth depth) {
    return depth.longest + ShapeGuess.ASIDE * Math.max(0, rule.labels() - 1);
  }
}
