package io.github.fpaths.proofs.internal.series;

import io.github.fpaths.checker.equations.Equation;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.FunctionField;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;

/**
 * The linear recurrence that an algebraic equation implies for its root's terms, by Comtet's
 * method: the derivatives of A lie in a field of finite degree over the rational functions, so some
 * depend on the rest. For A² = 1 − 4x that gives 2A + (1 − 4x)A′ = 0, whose coefficient of xⁿ is (n
 * + 1)·a(n + 1) − (4n − 2)·a(n).
 */
final class Recurrence {
  /**
   * With more terms in it, or a higher order, products of its matrices cost more than they save.
   */
  private static final int MAX_LEAPING_TERMS = 8;

  private static final int MAX_LEAPING_ORDER = 32;

  private static final int LEAST_LEAP = 64;

  /** The constant of the differential equation. */
  private final Polynomial constant;

  /** The coefficient of xⁿ in that has a(n + reach), and the terms back to a(n + reach − order). */
  private final int reach;

  private final int order;

  /**
   * For each i, the factor of a(n − i) in the equation that ends with a(n), as a polynomial in n.
   */
  private final List<Polynomial> factors = new ArrayList<>();

  private final BudgetCheck budgetCheck;

  Recurrence(Equation equation, BudgetCheck budgetCheck) {
    this.budgetCheck = budgetCheck;
    List<Polynomial> all = Polynomial.ofLists(equation.coefficients());
    if (all.size() > 2) {
      all =
          new FunctionField(MultiPolynomial.ofRows(equation.coefficients()), budgetCheck)
              .differentialEquation();
    }
    constant = all.get(0);
    List<Polynomial> ofDerivatives = all.subList(1, all.size());
    IntSummaryStatistics shifts = new IntSummaryStatistics();
    for (int k = 0; k < ofDerivatives.size(); k++) {
      if (!ofDerivatives.get(k).isZero()) {
        shifts.accept(k - ofDerivatives.get(k).valuation());
        shifts.accept(k - ofDerivatives.get(k).degree());
      }
    }
    reach = shifts.getMax();
    order = reach - shifts.getMin();
    for (int back = 0; back <= order; back++) {
      budgetCheck.run();
      Polynomial sum = Polynomial.ZERO;
      for (int k = ofDerivatives.size() - 1; k >= 0; k--) {
        sum =
            sum.times(Polynomial.of(-back - k, 1))
                .plus(Polynomial.of(List.of(ofDerivatives.get(k).get(k - reach + back))));
      }
      factors.add(sum);
    }
  }

  /** Whether the terms before a size determine its own. */
  boolean gives(int size) {
    return size >= reach && factors.get(0).at(size).signum() != 0;
  }

  /** The last size up to a bound that it does not give, or whose equation has a constant. */
  int lastOpen(int bound) {
    // No root of the first factor is above Fujiwara's bound, which is at most 2 to this power.
    Polynomial first = factors.get(0);
    int bits = 0;
    for (int i = 0; i < first.degree(); i++) {
      int excess = first.get(i).bitLength() - first.get(first.degree()).bitLength() + 2;
      bits = Math.max(bits, 2 + excess / (first.degree() - i));
    }
    int last = Math.max(reach - 1, reach + constant.degree());
    int size = bits > 30 ? bound : Math.min(bound, 1 << bits);
    while (size > last && gives(size)) {
      budgetCheck.after(1);
      size--;
    }
    return Math.max(size, last);
  }

  /** As many terms as it looks back on, the latest first: those before size 0. */
  List<BigInteger> start() {
    return new ArrayList<>(Collections.nCopies(order, BigInteger.ZERO));
  }

  /** The term of a size that it {@link #gives}, from those before. */
  BigInteger term(int size, List<BigInteger> recent) {
    BigInteger sum = constant.get(size - reach);
    for (int back = 1; back <= order; back++) {
      sum = sum.add(recent.get(back - 1).multiply(factors.get(back).at(size)));
    }
    return exactly(sum, factors.get(0).at(size).negate());
  }

  private static BigInteger exactly(BigInteger multiple, BigInteger divisor) {
    BigInteger[] quotient = multiple.divideAndRemainder(divisor);
    if (quotient[1].signum() != 0) {
      throw new IllegalStateException("a recurrence gives no integer");
    }
    return quotient[0];
  }

  /**
   * Moves the terms before a size on by many sizes at once, but to no later one than a goal; and
   * gives that number, which is 0 if single steps are cheaper. The size is after the {@link
   * #lastOpen} one. A leap's factors are about as long as the terms, so that it takes a few long
   * products and quotients in place of many short ones.
   */
  int leap(int size, int goal, List<BigInteger> recent) {
    if (goal - size < LEAST_LEAP
        || order == 0
        || order > MAX_LEAPING_ORDER
        || factors.stream().filter(f -> !f.isZero()).count() > MAX_LEAPING_TERMS) {
      return 0;
    }
    int bits = recent.stream().mapToInt(BigInteger::bitLength).max().orElseThrow();
    int steps = Math.min(goal - size, bits / (1 + factors.get(0).at(size).bitLength()));
    if (steps < LEAST_LEAP) {
      return 0;
    }
    Steps all = steps(size, size + steps);
    BigInteger[][] column =
        recent.stream().map(term -> new BigInteger[] {term}).toArray(BigInteger[][]::new);
    BigInteger[][] moved = product(all.matrix, column);
    for (int i = 0; i < order; i++) {
      recent.set(i, exactly(moved[i][0], all.divisor));
    }
    return steps;
  }

  /** A matrix over a divisor, which moves the recent terms on. */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared or changed.
  private record Steps(BigInteger[][] matrix, BigInteger divisor) {}

  /** Those of the sizes from one up to before another, by binary splitting. */
  private Steps steps(int from, int end) {
    if (end - from > 1) {
      Steps early = steps(from, (from + end) / 2);
      Steps late = steps((from + end) / 2, end);
      return new Steps(product(late.matrix, early.matrix), late.divisor.multiply(early.divisor));
    }
    BigInteger divisor = factors.get(0).at(from).negate();
    BigInteger[][] matrix = new BigInteger[order][order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        matrix[i][j] =
            i == 0 ? factors.get(j + 1).at(from) : i == j + 1 ? divisor : BigInteger.ZERO;
      }
    }
    return new Steps(matrix, divisor);
  }

  private BigInteger[][] product(BigInteger[][] left, BigInteger[][] right) {
    BigInteger[][] product = new BigInteger[order][right[0].length];
    for (int i = 0; i < order; i++) {
      Arrays.fill(product[i], BigInteger.ZERO);
      for (int k = 0; k < order; k++) {
        for (int j = 0; left[i][k].signum() != 0 && j < right[k].length; j++) {
          product[i][j] = product[i][j].add(left[i][k].multiply(right[k][j]));
          budgetCheck.after(1 + product[i][j].bitLength() / 256);
        }
      }
    }
    return product;
  }
}
