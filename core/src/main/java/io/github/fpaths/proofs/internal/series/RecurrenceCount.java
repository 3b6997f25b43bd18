package io.github.fpaths.proofs.internal.series;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.Progress;
import io.github.fpaths.checker.equations.Equation;
import io.github.fpaths.classes.internal.ways.LongCounts;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.planning.Shortcut;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.AlgebraicSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import io.github.fpaths.rules.internal.transcripts.Transcripts;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Counts a class by the recurrence of its equation, if that can be proved. */
public final class RecurrenceCount {
  /**
   * The class gives at least the sizes up to this, and the recurrence must agree wherever it
   * applies.
   */
  private static final int CHECKED = 30;

  /** A class with a rule gives no more, and any other no more than the second. */
  private static final int MAX_BY_RULE = 60;

  private static final int MAX_BY_DEFINITION = 2000;

  /** Finding a recurrence may always take the first work, and never more than the second. */
  private static final double LEAST_WORK = 4e6;

  private static final double MAX_WORK = 3e8;

  private final Recurrence recurrence;

  /** The last size that the class must give. */
  private final int checked;

  private final Budget budget;

  /** What the engine, and the classes that it does not count, load as a service. */
  public static final class Provider implements Shortcut.Provider, LongCounts.Prover {
    @Override
    public Shortcut of(String className, List<Plan> plans, Budget budget) {
      Transcripts rules = new Transcripts(className, none -> plans, List.of(), budget);
      rules.finder.onlyForCounts();
      EquationSearch search = new EquationSearch(rules, budget);
      return (from, to, allowance, sinks) -> {
        EquationSearch.Solved solved = search.upTo(allowance);
        RecurrenceCount count = RecurrenceCount.of(solved, to, allowance, MAX_BY_RULE, budget);
        if (count != null) {
          Transcript rule = requireNonNull(requireNonNull(solved).transcript());
          var sink = sinks.apply(rule.grammar);
          count.run(
              rule.counts(count.checked, budget),
              from,
              to,
              (size, term) ->
                  sink.accept(size, term.signum() == 0 ? Map.of() : Map.of(List.of(), term)));
        }
        return count != null;
      };
    }

    @Override
    public boolean count(
        String className,
        IntFunction<List<BigInteger>> first,
        int from,
        int to,
        double allowance,
        Budget budget,
        BiConsumer<Integer, BigInteger> sink) {
      EquationSearch.Solved solved =
          EquationSearch.byDefinition(className, List.of(), budget).upTo(allowance);
      RecurrenceCount count = RecurrenceCount.of(solved, to, allowance, MAX_BY_DEFINITION, budget);
      if (count != null) {
        count.run(first.apply(count.checked), from, to, sink);
      }
      return count != null;
    }

    @Override
    public void expand(
        String className, int from, int to, Budget budget, BiConsumer<Integer, BigInteger> sink) {
      EquationSearch.Solved solved =
          EquationSearch.byDefinition(className, List.of(), budget).solve();
      RecurrenceCount count = RecurrenceCount.of(solved, to, MAX_WORK, MAX_BY_DEFINITION, budget);
      if (count != null) {
        Equation equation = requireNonNull(solved).equation();
        List<BigInteger> first =
            AlgebraicSeries.extend(
                MultiPolynomial.ofRows(equation.coefficients()),
                equation.terms(),
                count.checked + 1,
                BudgetCheck.of(budget));
        count.run(first, from, to, sink);
      }
    }
  }

  private RecurrenceCount(Recurrence recurrence, int checked, Budget budget) {
    this.recurrence = recurrence;
    this.checked = checked;
    this.budget = budget;
  }

  /** One that reaches a size from the class's counts up to at most {@code maxChecked}; or null. */
  private static @Nullable RecurrenceCount of(
      EquationSearch.@Nullable Solved solved,
      int to,
      double allowance,
      int maxChecked,
      Budget budget) {
    if (solved == null
        || work(solved.equation()) > Math.min(MAX_WORK, Math.max(LEAST_WORK, allowance))) {
      return null;
    }
    Recurrence recurrence = new Recurrence(solved.equation(), BudgetCheck.of(budget));
    int checked = Math.max(CHECKED, recurrence.lastOpen(to) + CHECKED / 2);
    return checked > maxChecked ? null : new RecurrenceCount(recurrence, checked, budget);
  }

  /** That of finding the recurrence: about d⁶m², for the degree d in A and m powers of x. */
  private static double work(Equation equation) {
    BitSet powers = new BitSet();
    MultiPolynomial.ofRows(equation.coefficients())
        .forEach((exponents, coefficient) -> powers.set(exponents[1]));
    return Math.pow(equation.coefficients().size() - 1, 6) * Math.pow(powers.cardinality() - 1, 2);
  }

  private void run(List<BigInteger> first, int from, int to, BiConsumer<Integer, BigInteger> sink) {
    List<BigInteger> recent = recurrence.start();
    for (int size = 0; size <= to; size++) {
      budget.report(new Progress(size, size, to, "terms"));
      int leap = size > checked ? recurrence.leap(size, from, recent) : 0;
      if (leap > 0) {
        size += leap - 1;
        continue;
      }
      BigInteger term = recurrence.gives(size) ? recurrence.term(size, recent) : first.get(size);
      if (size <= checked && !term.equals(first.get(size))) {
        throw new IllegalStateException("a recurrence and its class differ at size " + size);
      }
      recent.add(0, term);
      recent.remove(recent.size() - 1);
      if (size >= from) {
        sink.accept(size, term);
      }
    }
  }
}
