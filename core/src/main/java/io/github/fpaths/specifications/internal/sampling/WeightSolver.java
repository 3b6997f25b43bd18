package io.github.fpaths.specifications.internal.sampling;

import io.github.fpaths.Budget;
import io.github.fpaths.OutOfSpaceException;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.specifications.internal.sampling.SeriesSystem.Equation;
import io.github.fpaths.specifications.internal.sampling.SeriesSystem.Term;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds weights that exceed their equations: each is at least the exact sum of its terms, in the
 * weights as they are stored. Each is also within about 2^−30 of that sum, and 0 just if that is.
 * The cost is O(n log² n) for each product.
 */
final class WeightSolver {
  /** A sum is made again, term by term, unless it has so many bits more than its noise. */
  private static final int CLEAR_BITS = 32;

  /** What the transforms of a factor take at most, for each index. */
  private static final int SPECTRA_BYTES = 20;

  private final List<Equation> equations;
  private final Tuning tuning;
  private final BudgetCheck budgetCheck;
  private final int length;
  private final Weights[] weights;
  private final Spectra spectra;

  // By series.
  private final Term[][] terms;
  private final int[][] times;
  private final @Nullable BlockProducts[] blocks;

  // The sum in the making is value·2^exponent, of so many summands.
  private double value;
  private int exponent;
  private long summands;

  private WeightSolver(
      List<Equation> equations, int length, Tuning tuning, BudgetCheck budgetCheck) {
    this.equations = equations;
    this.length = length;
    this.tuning = tuning;
    this.budgetCheck = budgetCheck;
    weights = new Weights[equations.size()];
    terms = new Term[weights.length][];
    times = new int[weights.length][];
    blocks = new BlockProducts[weights.length];
    spectra = new Spectra(weights, Integer.highestOneBit(length / 2));
    int[] moduli = Periods.of(equations);
    for (int series = 0; series < weights.length; series++) {
      Map<Term, Integer> own = equations.get(series).terms();
      terms[series] = own.keySet().toArray(Term[]::new);
      times[series] = own.values().stream().mapToInt(Integer::intValue).toArray();
      weights[series] = new Weights(own.isEmpty() ? 1 : length);
      Map<Term, Integer> products = products(equations.get(series));
      if (!products.isEmpty()) {
        blocks[series] = new BlockProducts(weights, series, products, moduli[series], spectra);
      }
    }
  }

  /**
   * So many weights of each series; of a constant, one.
   *
   * @throws OutOfSpaceException if they do not fit in the memory
   */
  static Weights[] solve(
      List<Equation> equations, int length, Tuning tuning, Budget budget, BudgetCheck budgetCheck) {
    long bytes = bytesPerIndex(equations) * length;
    if (bytes > Math.min(budget.memory(), Runtime.getRuntime().maxMemory() / 4 * 3)) {
      throw new OutOfSpaceException(
          "a sample of this size needs "
              + Text.grouped((bytes >> 20) + 1)
              + " MB, which does not fit in memory; "
              + Text.moreMemory());
    }
    return new WeightSolver(equations, length, tuning, budgetCheck).run();
  }

  private static long bytesPerIndex(List<Equation> equations) {
    long bytes = 0;
    BitSet factors = new BitSet();
    for (Equation equation : equations) {
      Map<Term, Integer> products = products(equation);
      products.keySet().forEach(term -> factors.set(term.left()));
      products.keySet().forEach(term -> factors.set(term.right()));
      bytes += Weights.BYTES + (products.isEmpty() ? 0 : Integer.BYTES);
    }
    return bytes + (long) SPECTRA_BYTES * factors.cardinality();
  }

  /** The terms in which neither factor is 1. */
  private static Map<Term, Integer> products(Equation equation) {
    Map<Term, Integer> products = new LinkedHashMap<>(equation.terms());
    products.keySet().removeIf(term -> term.right() == 0);
    return products;
  }

  private Weights[] run() {
    for (int index = 0; index < length; index++) {
      for (int level = tuning.leastLevel();
          index % (1 << level) == 0 && 2 << level <= index;
          level++) {
        addBlocks(index, level);
      }
      for (int series = 0; series < weights.length; series++) {
        if (terms[series].length > 0) {
          settle(series, index);
        } else if (index == 0) {
          long constant = equations.get(series).constant();
          weights[series].set(
              0, constant > 1L << 53 ? Math.nextUp((double) constant) : (double) constant, 0);
        }
      }
    }
    return weights;
  }

  private void addBlocks(int known, int level) {
    for (BlockProducts products : blocks) {
      if (products != null) {
        products.add(known, level, budgetCheck);
      }
    }
    if (8L << level > length) {
      spectra.forget(level);
    }
  }

  private void settle(int series, int index) {
    BlockProducts products = blocks[series];
    Weights own = weights[series];
    value = own.mantissas[index];
    exponent = own.exponents[index];
    sum(series, index, products == null ? length : products.modulus << tuning.leastLevel());
    if (products != null
        && products.noise[index] != Weights.ZERO
        && products.noise[index] > exponent + Math.getExponent(value) - CLEAR_BITS) {
      value = 0;
      exponent = Weights.ZERO;
      sum(series, index, length);
    }
    // A summand is rounded twice as it is made, and the sum once for each.
    own.set(index, value * (1 + (double) (summands + 4) * 0x1p-52 + tuning.slack()), exponent);
  }

  /** Adds those parts of the terms in which a factor's index is below a bound. */
  private void sum(int series, int index, int bound) {
    summands = 0;
    for (int i = 0; i < terms[series].length; i++) {
      Term term = terms[series][i];
      Weights left = weights[term.left()];
      Weights right = weights[term.right()];
      int total = index - term.shift();
      add(times[series][i], right, left, total, Math.min(bound - 1, total));
      if (term.right() != 0) {
        add(times[series][i], left, right, total, Math.min(bound - 1, total - bound));
      }
    }
    budgetCheck.after(1 + summands / 64);
  }

  /** Adds times·low(k)·high(total − k) for k up to {@code last}. */
  private void add(int times, Weights low, Weights high, int total, int last) {
    int from = Math.max(0, total - high.degree);
    int to = Math.min(last, low.degree);
    double sum = value;
    int scale = exponent;
    int count = 0;
    for (int k = low.next(from); k <= to; k = low.next(k + 1), count++) {
      int own = low.exponents[k] + high.exponents[total - k];
      if (own > scale) {
        sum *= Weights.powerOfTwo(scale - own);
        scale = own;
      }
      sum += times * low.mantissas[k] * high.mantissas[total - k] * Weights.powerOfTwo(own - scale);
    }
    value = sum;
    exponent = scale;
    summands += count;
  }
}
