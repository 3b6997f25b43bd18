package io.github.fpaths.specifications.internal.sampling;

import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.specifications.internal.sampling.SeriesSystem.Term;
import io.github.fpaths.specifications.internal.sampling.Spectra.Block;
import io.github.fpaths.specifications.internal.sampling.Spectra.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Adds to the weights of one series, ahead of time, upper bounds on what its products get from two
 * large indices. This is van der Hoeven's relaxed product: once m weights are known, where m is a
 * multiple of L, those in [L, 2L) of each factor are multiplied by those in [m − L, m) of the
 * other.
 *
 * <p>With a {@link Periods modulus} p, all lengths are p times as long, and each residue is a block
 * of its own. So a residue that grows fast does not drown the others in its errors.
 */
final class BlockProducts {
  /** Covers the roundings in tilting two blocks, in undoing that, and in one sum. */
  private static final double ROUNDING = 1 + 0x1p-47;

  private record Factors(Spectrum left, Spectrum right, int times) {
    long exponent() {
      return left.exponent + right.exponent;
    }
  }

  final int modulus;

  /** By index, the exponent of the largest error bound that is part of the sum so far. */
  final int[] noise;

  private final Weights[] weights;
  private final Weights target;
  private final Spectra spectra;

  /** By their shift. */
  private final Map<Integer, Map<Term, Integer>> terms = new TreeMap<>();

  BlockProducts(
      Weights[] weights, int series, Map<Term, Integer> products, int modulus, Spectra spectra) {
    this.weights = weights;
    this.modulus = modulus;
    this.spectra = spectra;
    target = weights[series];
    noise = new int[target.exponents.length];
    Arrays.fill(noise, Weights.ZERO);
    products.forEach(
        (term, times) ->
            terms.computeIfAbsent(term.shift(), none -> new LinkedHashMap<>()).put(term, times));
  }

  /** Adds the products of the blocks of a level, if any are due when so many weights are known. */
  void add(int known, int level, BudgetCheck budgetCheck) {
    long span = (long) modulus << level;
    if (known % span != 0 || known < 2 * span) {
      return;
    }
    for (Map.Entry<Integer, Map<Term, Integer>> shifted : terms.entrySet()) {
      for (int residues = 0; residues < 2 * modulus - 1; residues++) {
        int first = known + shifted.getKey() + residues;
        if (first < noise.length) {
          long tilt = spectra.near(level, growth(known, first, level));
          List<Factors> factors = factors(shifted.getValue(), residues, known, level, tilt);
          budgetCheck.after(((long) factors.size() << level) / 16);
          if (!factors.isEmpty()) {
            multiply(factors, first, level, tilt);
          }
        }
      }
    }
  }

  /**
   * By how many bits the weights of a residue will grow over one block, if they are like c·n^α·β^n.
   * The errors of a product are small against its largest term, and so then against all the
   * weights.
   */
  private double growth(int known, int first, int level) {
    int residue = first % modulus;
    int quarter = (known / modulus - 1) / 4;
    double[] logs = new double[3];
    Arrays.setAll(logs, i -> target.log(residue + (quarter << i) * modulus));
    if (quarter == 0 || logs[0] < 0 || logs[1] < 0 || logs[2] < 0) {
      return 0;
    }
    double rate = (logs[2] - 2 * logs[1] + logs[0]) / quarter;
    double power = logs[1] - logs[0] - rate * quarter;
    double ahead = (double) (modulus << level) / first;
    // The last factor is close to half of log2(1 + 2·ahead).
    return rate * (1 << level) + power * (1.5 * ahead / (1 + ahead));
  }

  /** The pairs of blocks whose residues have a given sum. */
  private List<Factors> factors(
      Map<Term, Integer> products, int residues, int known, int level, long tilt) {
    List<Factors> all = new ArrayList<>();
    int early = modulus << level;
    int late = known - early;
    products.forEach(
        (term, times) -> {
          boolean twice = late > early && term.left() == term.right();
          for (int i = Math.max(0, residues - modulus + 1); i < modulus && i <= residues; i++) {
            for (int side = 0; side < (late == early || twice ? 1 : 2); side++) {
              Spectrum left = block(term.left(), (side == 0 ? early : late) + i, level, tilt);
              Spectrum right =
                  left == null
                      ? null
                      : block(term.right(), (side == 0 ? late : early) + residues - i, level, tilt);
              if (left != null && right != null) {
                all.add(new Factors(left, right, twice ? 2 * times : times));
              }
            }
          }
        });
    return all;
  }

  private @Nullable Spectrum block(int series, int start, int level, long tilt) {
    return start > weights[series].degree
        ? null
        : spectra.of(new Block(series, start, modulus, level), tilt);
  }

  private void multiply(List<Factors> factors, int first, int level, long tilt) {
    int length = 1 << level;
    long exponent = Long.MIN_VALUE;
    for (Factors pair : factors) {
      exponent = Math.max(exponent, pair.exponent());
    }
    double[] sum = new double[2 * length];
    double norms = 0;
    for (Factors pair : factors) {
      double times = pair.times * Weights.powerOfTwo(pair.exponent() - exponent);
      Fourier.addProduct(sum, times / length, pair.left.values, pair.right.values);
      norms += times * pair.left.norm * pair.right.norm;
    }
    spectra.fourier.backward(sum);
    double error = norms * Fourier.error(length, factors.size());
    int errorExponent = Math.getExponent(error);
    for (int k = 0, at = first; k < 2 * length - 1 && at < noise.length; k++, at += modulus) {
      // Raising an exponent keeps a bound. One that is lowered has such noise that it is not used.
      long wanted = exponent + ((tilt * k) >> level);
      int scale =
          (int) Math.max(-Weights.MAX_EXPONENT, Math.min(wanted, 2L * Weights.MAX_EXPONENT));
      noise[at] = Math.max(noise[at], wanted > scale ? Integer.MAX_VALUE : scale + errorExponent);
      double bound = (sum[k] + error) * Spectra.fractionalPower(tilt * k, level);
      int common = Math.max(scale, target.exponents[at]);
      target.mantissas[at] =
          (target.mantissas[at] * Weights.powerOfTwo(target.exponents[at] - common)
                  + bound * Weights.powerOfTwo(scale - common))
              * ROUNDING;
      target.exponents[at] = common;
    }
  }
}
