package io.github.fpaths.checker.equations;

import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import io.github.fpaths.internal.BudgetCheck;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Proves a polynomial P(x, A) irreducible without factoring it, which can take exponential time.
 *
 * <p>Let P have the degrees m in x and d in A. Modulo a prime, take a power series g that is a root
 * of P near some point x = a. If P = QR with A in both factors, then g is a root of one, which has
 * at most the degree m in x and less than d in A. Linear algebra shows that no such polynomial
 * vanishes at g. For P = A² − x and a = 1, say, g = √x = 1 + (x − 1)/2 − (x − 1)²/8 + …, and four
 * terms show that it is no quotient of two linear polynomials.
 *
 * <p>Any marks get values, which leaves the degrees of Q and R within those bounds.
 *
 * <p>An irreducible P with a power series over ℚ as a simple root stays irreducible modulo almost
 * every prime, so the test then succeeds. It takes O(d³m²) steps.
 */
final class Irreducibility {
  /** Small enough to try every residue, and for long sums of products to fit a word. */
  private static final int[] PRIMES = {32_749, 32_719, 32_717, 32_713, 32_707};

  private static final int POINTS = 300;

  private final IntegersZp64 field;
  private final int prime;
  private final BudgetCheck budgetCheck;
  private final int d;
  private final int m;

  /** The coefficient of Aⁱ(x − a)ʲ, for the point a that is being tried. */
  private final long[][] c;

  private final Map<List<Integer>, BigInteger> polynomial;

  /** By variable, what is put for a mark. */
  private final long[] values;

  private Irreducibility(
      Map<List<Integer>, BigInteger> polynomial, int prime, BudgetCheck budgetCheck) {
    this.polynomial = polynomial;
    this.prime = prime;
    this.budgetCheck = budgetCheck;
    field = new IntegersZp64(prime);
    int variables = polynomial.keySet().iterator().next().size();
    values = new Random(prime).longs(variables, 2, prime).toArray();
    d = degree(0);
    m = degree(1);
    c = new long[d + 1][m + 1];
    rows(1).forEach((powers, row) -> c[powers.get(0)] = row);
  }

  /**
   * True only if it is irreducible over ℚ. It has a coefficient for each list of exponents of A, x
   * and the marks, and A occurs.
   */
  static boolean isProved(Map<List<Integer>, BigInteger> polynomial, BudgetCheck budgetCheck) {
    return Arrays.stream(PRIMES)
        .mapToObj(prime -> new Irreducibility(polynomial, prime, budgetCheck))
        .anyMatch(
            test ->
                IntStream.range(1, test.values.length).allMatch(test::isInNoFactorWithoutA)
                    && test.hasRootOfFullDegree());
  }

  private int degree(int variable) {
    return polynomial.keySet().stream().mapToInt(powers -> powers.get(variable)).max().orElse(0);
  }

  /**
   * With values for all other marks, a polynomial in one variable for each power of A; and if that
   * variable is a mark, of x.
   */
  private Map<List<Integer>, long[]> rows(int variable) {
    int length = degree(variable) + 1;
    Map<List<Integer>, long[]> rows = new HashMap<>();
    polynomial.forEach(
        (powers, coefficient) -> {
          budgetCheck.after(powers.size());
          long value = coefficient.mod(BigInteger.valueOf(prime)).longValue();
          for (int i = 2; i < values.length; i++) {
            value = i == variable ? value : value * field.powMod(values[i], powers.get(i)) % prime;
          }
          long[] row =
              rows.computeIfAbsent(
                  powers.subList(0, Math.min(variable, 2)), key -> new long[length]);
          row[powers.get(variable)] = (row[powers.get(variable)] + value) % prime;
        });
    return rows;
  }

  /**
   * For x, and then for a mark in a factor without x too. Such a factor divides every row, and
   * keeps its degree in the variable if P does.
   */
  private boolean isInNoFactorWithoutA(int variable) {
    UnivariatePolynomialZp64 common = UnivariatePolynomialZp64.zero(field);
    boolean keepsDegree = false;
    for (long[] row : rows(variable).values()) {
      budgetCheck.run();
      keepsDegree |= row[row.length - 1] != 0;
      common = UnivariateGCD.PolynomialGCD(common, UnivariatePolynomialZp64.create(field, row));
    }
    return common.isConstant() && keepsDegree;
  }

  private boolean hasRootOfFullDegree() {
    for (int a = 0; a < POINTS; a++, moveOn()) {
      budgetCheck.run();
      for (int start = 0; start < prime; start++) {
        long value = 0;
        long slope = 0;
        for (int i = d; i >= 0; i--) {
          slope = (slope * start + value) % prime;
          value = (value * start + c[i][0]) % prime;
        }
        if (value == 0 && slope != 0) {
          return areIndependent(powersOfRoot(start, slope));
        }
      }
    }
    return false;
  }

  /** From the point a to a + 1, by Horner's rule. */
  private void moveOn() {
    for (long[] coefficient : c) {
      for (int from = 0; from < m; from++) {
        for (int j = m - 1; j >= from; j--) {
          coefficient[j] = (coefficient[j] + coefficient[j + 1]) % prime;
        }
      }
    }
  }

  /**
   * The powers 0 to d of the root that begins so. A polynomial that has no factor in common with P
   * cannot vanish at it to a higher order than their resultant's degree, so that many terms do.
   */
  private long[][] powersOfRoot(long start, long slope) {
    int length = 2 * d * m + 1;
    long[][] powers = new long[d + 1][length];
    for (int i = 0; i <= d; i++) {
      powers[i][0] = field.powMod(start, i);
    }
    for (int k = 1; k < length; k++) {
      budgetCheck.run();
      // First with 0 for term k of the root, on which term k of each power depends linearly.
      long excess = 0;
      for (int i = 0; i <= d; i++) {
        powers[i][k] = i < 2 ? 0 : convolution(powers[1], powers[i - 1], k);
        excess += convolution(c[i], powers[i], k);
      }
      long term = field.divide(field.modulus(-excess), slope);
      for (int i = 1; i <= d; i++) {
        powers[i][k] = (powers[i][k] + i * powers[i - 1][0] * term) % prime;
      }
    }
    return powers;
  }

  private long convolution(long[] one, long[] other, int k) {
    long sum = 0;
    for (int j = 0; j <= k && j < one.length; j++) {
      sum += one[j] * other[k - j];
    }
    return sum % prime;
  }

  /**
   * Whether no combination of the first d series, with polynomials of degree at most m, vanishes.
   * This is Beckermann and Labahn's order basis: the series become d combinations that vanish to
   * the order k, and every other such combination has at least the least of their degrees.
   */
  private boolean areIndependent(long[][] series) {
    int[] degrees = new int[d];
    int length = series[0].length;
    for (int k = 0; k < length && Arrays.stream(degrees).anyMatch(degree -> degree <= m); k++) {
      budgetCheck.run();
      int pivot = -1;
      for (int i = 0; i < d; i++) {
        pivot = series[i][k] != 0 && (pivot < 0 || degrees[i] < degrees[pivot]) ? i : pivot;
      }
      for (int i = 0; pivot >= 0 && i < d; i++) {
        long factor = i == pivot ? 0 : field.negate(field.divide(series[i][k], series[pivot][k]));
        for (int j = k; factor != 0 && j < length; j++) {
          series[i][j] = (series[i][j] + factor * series[pivot][j]) % prime;
        }
      }
      if (pivot >= 0) {
        System.arraycopy(series[pivot], k, series[pivot], k + 1, length - k - 1);
        degrees[pivot]++;
      }
    }
    return Arrays.stream(degrees).allMatch(degree -> degree > m);
  }
}
