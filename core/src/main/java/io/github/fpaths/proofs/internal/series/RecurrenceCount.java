package io.github.fpaths.proofs.internal.series;

import io.github.fpaths.Budget;
import io.github.fpaths.Progress;
import io.github.fpaths.engine.levels.CountSink;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.planning.Shortcut;
import io.github.fpaths.engine.rules.Grammar;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.rules.internal.transcripts.Transcripts;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Counts a class by the recurrence of its equation, if that can be proved. */
public final class RecurrenceCount implements Shortcut {
  /** The rule gives the sizes up to this, and the recurrence must agree wherever it applies. */
  private static final int CHECKED = 30;

  /** An equation with more coefficients has too long a recurrence to be worth finding. */
  private static final int MAX_COEFFICIENTS = 100;

  private final Budget budget;
  private final EquationSearch search;

  /** What the engine loads as a service. */
  public static final class Provider implements Shortcut.Provider {
    @Override
    public Shortcut of(String className, List<Plan> plans, Budget budget) {
      return new RecurrenceCount(
          new Transcripts(className, none -> plans, List.of(), budget), budget);
    }
  }

  RecurrenceCount(Transcripts rules, Budget budget) {
    search = new EquationSearch(rules, budget);
    this.budget = budget;
  }

  @Override
  public boolean count(int from, int to, double allowance, Function<Grammar, CountSink> sinks) {
    EquationSearch.Solved solved = search.upTo(allowance);
    if (solved == null
        || solved.equation().coefficients().stream().mapToInt(List::size).sum()
            > MAX_COEFFICIENTS) {
      return false;
    }
    Recurrence recurrence = new Recurrence(solved.equation(), BudgetCheck.of(budget));
    if (!IntStream.rangeClosed(CHECKED + 1, to).allMatch(recurrence::gives)) {
      return false;
    }
    List<BigInteger> first =
        java.util.Objects.requireNonNull(solved.transcript()).counts(CHECKED, budget);
    CountSink sink = sinks.apply(solved.transcript().grammar);
    BigInteger[] recent = new BigInteger[recurrence.order + 1];
    for (int size = 0; size <= to; size++) {
      budget.report(new Progress(size, size, to, "terms"));
      BigInteger term =
          recurrence.gives(size)
              ? recurrence.term(size, n -> recent[n % recent.length])
              : first.get(size);
      if (size <= CHECKED && !term.equals(first.get(size))) {
        throw new IllegalStateException("a recurrence and its rule differ at size " + size);
      }
      recent[size % recent.length] = term;
      if (size >= from) {
        sink.accept(size, term.signum() == 0 ? Map.of() : Map.of(List.of(), term));
      }
    }
    return true;
  }
}
