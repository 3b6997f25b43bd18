package io.github.fpaths.internal.algebra;

import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import io.github.fpaths.internal.BudgetCheck;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Hermite–Padé approximation: polynomials in x with which some series add up to 0, as far as they
 * are known.
 *
 * <p>The columns of its linear system are the series, then x times each, and so on. For 1, C and
 * C², where C = 1 + x + 2x² + 5x³ + … counts Dyck paths, the first that depends on those before is
 * xC². The relation (1, −1, 0, 0, 0, 1) says that 1 − C + xC² = 0.
 */
public final class HermitePade {
  /** Of a quotient of two polynomials. */
  public record Degrees(int numerator, int denominator) {}

  /** In bits. */
  private static final int SURELY_SMALL = 16;

  /** Residues that mean nothing have about 60. */
  private static final int MAX_BITS = 56;

  private HermitePade() {}

  /** The columns for so many power series, each with so many rows. */
  public static IntFunction<long[]> columns(
      int count, IntFunction<ModularSeries> series, int rows) {
    return column -> series.apply(column % count).coefficients(-(column / count), rows);
  }

  /**
   * The first relation among so many columns of power series over {@link PrimeField#LARGE}, whose
   * last factor is 1; or null. O(n³).
   */
  public static long @Nullable [] firstRelation(
      List<ModularSeries> series, int columns, BudgetCheck budgetCheck) {
    int rows = series.stream().mapToInt(ModularSeries::end).min().orElseThrow();
    IntFunction<ModularSeries> checked =
        i -> {
          budgetCheck.run();
          return series.get(i);
        };
    return new Echelon(PrimeField.LARGE, rows)
        .firstRelation(columns, columns(series.size(), checked, rows));
  }

  /** The same, if it is one of small integers. */
  public static BigInteger @Nullable [] smallRelation(
      List<ModularSeries> series, int columns, BudgetCheck budgetCheck) {
    long[] relation = firstRelation(series, columns, budgetCheck);
    if (relation == null) {
      return null;
    }
    // The last factor may be too large for a common denominator. A large power of 2 there even
    // gives wrong integers, as 2⁻ᵏ is 2⁶¹⁻ᵏ. So unless they are small, each other factor is tried
    // as 1.
    BigInteger[] best = RationalReconstruction.fromLargePrime(relation);
    for (int i = 0; i < relation.length && bits(best) > SURELY_SMALL; i++) {
      budgetCheck.after(relation.length);
      if (relation[i] != 0) {
        long scale = PrimeField.LARGE.reciprocal(relation[i]);
        long[] ratios =
            Arrays.stream(relation).map(c -> PrimeField.LARGE.multiply(c, scale)).toArray();
        BigInteger[] reduced = RationalReconstruction.fromLargePrime(ratios);
        BigInteger[] whole =
            Arrays.stream(ratios)
                .map(PrimeField.LARGE::lift)
                .mapToObj(BigInteger::valueOf)
                .toArray(BigInteger[]::new);
        BigInteger[] other = bits(reduced) < bits(whole) ? reduced : whole;
        best = bits(other) < bits(best) ? other : best;
      }
    }
    return bits(best) > MAX_BITS ? null : best;
  }

  private static int bits(BigInteger @Nullable [] integers) {
    return integers == null
        ? Integer.MAX_VALUE
        : Arrays.stream(integers).mapToInt(number -> number.abs().bitLength()).max().orElse(0);
  }

  /**
   * Those of a power series' Padé approximant whose degrees have the least sum. Euclid's algorithm
   * on x^end and the series gives every approximant, in O(end²).
   */
  public static Degrees padeDegrees(ModularSeries series) {
    int end = series.end();
    var before = UnivariatePolynomialZp64.monomial(series.field.prime, 1, end);
    var remainder = UnivariatePolynomialZp64.create(before.ring, series.coefficients(0, end));
    Degrees best = new Degrees(0, end);
    while (!remainder.isZero()) {
      if (remainder.degree() + end - before.degree() < best.numerator + best.denominator) {
        best = new Degrees(remainder.degree(), end - before.degree());
      }
      var next = UnivariateDivision.remainder(before, remainder, true);
      before = remainder;
      remainder = next;
    }
    return best;
  }
}
