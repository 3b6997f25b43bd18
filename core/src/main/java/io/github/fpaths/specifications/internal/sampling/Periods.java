package io.github.fpaths.specifications.internal.sampling;

import static org.apache.commons.math3.util.ArithmeticUtils.gcd;

import io.github.fpaths.specifications.internal.sampling.SeriesSystem.Equation;
import io.github.fpaths.specifications.internal.sampling.SeriesSystem.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * For each series, a modulus such that the coefficients of each residue end or grow at one rate. It
 * is the least common multiple of the periods of the strong components that the series uses. Only
 * speed depends on it.
 */
final class Periods {
  /** A period that would raise the modulus past this is left out. */
  private static final int MAX_MODULUS = 360;

  private final List<Equation> equations;

  /** By series, the greatest common divisor of its exponents. */
  private final long[] divisors;

  private final int[] moduli;

  private Periods(List<Equation> equations) {
    this.equations = equations;
    divisors = new long[equations.size()];
    moduli = new int[equations.size()];
    Arrays.fill(moduli, 1);
  }

  static int[] of(List<Equation> equations) {
    Periods periods = new Periods(equations);
    int[][] factors = new int[equations.size()][];
    Arrays.setAll(
        factors,
        series ->
            periods.terms(series).stream()
                .flatMapToInt(term -> IntStream.of(term.left(), term.right()))
                .toArray());
    Arrays.stream(Graphs.components(factors)).forEach(periods::settle);
    return periods.moduli;
  }

  private Set<Term> terms(int series) {
    return equations.get(series).terms().keySet();
  }

  private void settle(int[] component) {
    long divisor = 0;
    int modulus = 1;
    for (int series : component) {
      for (Term term : terms(series)) {
        divisor =
            gcd(gcd(divisor, term.shift()), gcd(divisors[term.left()], divisors[term.right()]));
        modulus = join(join(modulus, moduli[term.left()]), moduli[term.right()]);
      }
    }
    for (int series : component) {
      divisors[series] = divisor;
    }
    modulus = join(modulus, Math.max(1, period(component)));
    for (int series : component) {
      moduli[series] = modulus;
    }
  }

  /** The greatest common divisor of all that a cycle can add to an exponent; 0 without a cycle. */
  private long period(int[] component) {
    Map<Integer, Long> depths = new HashMap<>();
    Arrays.stream(component).forEach(series -> depths.put(series, -1L));
    depths.put(component[0], 0L);
    long period = 0;
    for (int series : component) {
      for (Term term : terms(series)) {
        long depth = depths.getOrDefault(series, 0L) + term.shift();
        for (int factor : new int[] {term.left(), term.right()}) {
          depths.replace(factor, -1L, depth);
          Long known = depths.get(factor);
          if (known != null) {
            period = gcd(period, gcd(depth - known, divisors[term.left() + term.right() - factor]));
          }
        }
      }
    }
    return period;
  }

  private static int join(int modulus, long period) {
    long multiple = period / gcd(modulus, period) * modulus;
    return multiple <= MAX_MODULUS ? (int) multiple : modulus;
  }
}
