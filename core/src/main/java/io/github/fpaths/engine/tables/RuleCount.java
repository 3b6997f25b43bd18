package io.github.fpaths.engine.tables;

import io.github.fpaths.Budget;
import io.github.fpaths.engine.levels.CountSink;
import io.github.fpaths.engine.levels.MemoryQuota;
import io.github.fpaths.engine.levels.StatesDoNotFit;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.rules.Grammar;
import io.github.fpaths.engine.rules.Inlining;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts by a grammar. */
public final class RuleCount {
  /**
   * What a count takes.
   *
   * @param terms the terms of its equations, which measure the memory and the time to set them up
   * @param operations the arithmetic operations to solve them
   */
  public record Effort(long terms, double operations) {}

  private final CompiledGrammar grammar;
  private final Plan plan;

  public RuleCount(Grammar grammar) {
    this.grammar = new CompiledGrammar(Inlining.forCounts(grammar));
    plan = grammar.steps().plan;
  }

  /** The effort for a size of at least 1. It sets the equations up, and does not solve them. */
  public Effort effort(int size, Budget budget) {
    return effort(equations(size, Reach.FULL, MemoryQuota.inHeap(Long.MAX_VALUE), budget));
  }

  static Effort effort(Equations equations) {
    return new Effort(equations.unfoldedTerms, equations.work());
  }

  /**
   * Gives the counts of sizes {@code from..to}, where {@code from} is at least 1.
   *
   * @throws StatesDoNotFit if the memory is too small
   */
  public Effort count(int from, int to, Budget budget, CountSink sink) {
    return count(from, to, Reach.FULL, MemoryQuota.inHeap(budget.memory()), budget, sink);
  }

  /** The same, within a quota, and as far as the reach allows. */
  public Effort count(
      int from, int to, Reach reach, MemoryQuota quota, Budget budget, CountSink sink) {
    Equations equations = equations(to, reach, quota, budget);
    long[] bounds = plan.bounds(equations.size);
    int width = bounds.length == 0 ? 0 : limbsOfTotals(equations, quota, budget);
    new Solver(equations, shifts(bounds, width), new BitSet(), quota, budget)
        .run(
            (size, limbs) -> {
              reach.solved(size);
              if (size >= from) {
                sink.accept(
                    size, counts(size, limbs, bounds, bounds.length == 0 ? limbs.length : width));
              }
            });
    return effort(equations);
  }

  private Equations equations(int size, Reach reach, MemoryQuota quota, Budget budget) {
    Unfolding unfolding = Unfolding.of(grammar, size, List.of(), reach, quota, budget);
    Equations equations = new Equations(unfolding);
    unfolding.release();
    quota.collectReleased();
    return equations;
  }

  /** The limbs that the number of all objects of a size takes at most. */
  private int limbsOfTotals(Equations equations, MemoryQuota quota, Budget budget) {
    int[] most = {1};
    new Solver(
            equations,
            new int[grammar.gains.size() + 1],
            new BitSet(),
            MemoryQuota.inHeap(budget.memory() - quota.taken()),
            budget)
        .run((size, limbs) -> most[0] = Math.max(most[0], limbs.length));
    return most[0];
  }

  /**
   * Kronecker's substitution: a polynomial in the statistics is one number, in which each
   * coefficient has {@code width} limbs. A coefficient of the root is at most the total, so it
   * stays in its own.
   *
   * <p>For example, av:123 by descents has 4t + t² at size 3. With a width of 1 that is the limbs
   * 0, 4, 1, and a descent moves a count up by one limb.
   */
  private int[] shifts(long[] bounds, int width) {
    double all = width;
    for (long bound : bounds) {
      all *= bound + 1;
    }
    if (all > 1 << 26) {
      throw new StatesDoNotFit();
    }
    int[] shifts = new int[grammar.gains.size() + 1];
    for (int gain = 1; gain < shifts.length; gain++) {
      long stride = width;
      for (int i = 0; i < bounds.length; i++) {
        shifts[gain] += (int) (stride * grammar.gains.get(gain - 1).get(i));
        stride *= bounds[i] + 1;
      }
    }
    return shifts;
  }

  private Map<List<Long>, BigInteger> counts(int size, long[] limbs, long[] bounds, int width) {
    Map<List<Long>, BigInteger> counts = new HashMap<>();
    long[] totals = new long[bounds.length];
    for (int at = 0; at < limbs.length; at += width) {
      BigInteger count = LimbSum.toBigInteger(limbs, at, Math.min(limbs.length, at + width));
      long rest = at / width;
      for (int i = 0; i < totals.length; i++) {
        totals[i] = rest % (bounds[i] + 1);
        rest /= bounds[i] + 1;
      }
      List<Long> values = count.signum() == 0 ? null : plan.valuesAt(size, totals);
      if (values != null) {
        counts.merge(values, count, BigInteger::add);
      }
    }
    return counts;
  }
}
