package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.checker.equations.Polynomials.X;

import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.Polynomial;
import io.github.fpaths.internal.algebra.numbers.Factoring;
import io.github.fpaths.internal.algebra.numbers.Undecided;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Keeps fractions small: their denominators in irreducible factors, of which none divides the top.
 */
final class Factors {
  private final Map<MultiPolynomial, List<MultiPolynomial>> known = new HashMap<>();
  private final UnaryOperator<MultiPolynomial> reduction;
  private final BudgetCheck budgetCheck;

  /** {@code reduction} brings each generator below the degree of its polynomial. */
  Factors(UnaryOperator<MultiPolynomial> reduction, BudgetCheck budgetCheck) {
    this.reduction = reduction;
    this.budgetCheck = budgetCheck;
  }

  Quotient simplest(Quotient quotient) {
    int variables = quotient.top().variables();
    MultiPolynomial rest = reduction.apply(quotient.top());
    if (rest.isZero()) {
      return new Quotient(rest, List.of());
    }
    BigInteger constant = BigInteger.ONE;
    List<MultiPolynomial> kept = new ArrayList<>();
    for (MultiPolynomial whole : quotient.bottom()) {
      for (MultiPolynomial factor : known.computeIfAbsent(whole, key -> of(key, budgetCheck))) {
        budgetCheck.run();
        if (factor.isConstant()) {
          constant = constant.multiply(factor.constantTerm());
          continue;
        }
        MultiPolynomial less = rest.divideOrNull(factor);
        if (less == null) {
          kept.add(factor);
        } else {
          rest = less;
        }
      }
    }
    BigInteger common =
        rest.content().gcd(constant).multiply(BigInteger.valueOf(constant.signum()));
    kept.add(0, MultiPolynomial.one(variables).times(constant.divide(common)));
    return new Quotient(rest.divideExact(common), kept);
  }

  /**
   * A constant, and factors whose lowest terms are positive. They are irreducible, unless one of a
   * high degree has a variable other than x.
   */
  static List<MultiPolynomial> of(MultiPolynomial polynomial, BudgetCheck budgetCheck) {
    List<MultiPolynomial> all = new ArrayList<>();
    MultiPolynomial rest = polynomial;
    for (var factor : inX(polynomial.content(X), budgetCheck).entrySet()) {
      MultiPolynomial inX = MultiPolynomial.of(rest.variables(), X, factor.getKey());
      for (int i = 0; i < factor.getValue(); i++) {
        rest = divideOut(rest, inX, all);
      }
    }
    budgetCheck.run();
    for (MultiPolynomial factor : rest.factors()) {
      rest = divideOut(rest, factor, all);
    }
    all.add(0, rest);
    return all;
  }

  private static MultiPolynomial divideOut(
      MultiPolynomial whole, MultiPolynomial factor, List<MultiPolynomial> factors) {
    MultiPolynomial positive = factor.trailingCoefficient().signum() < 0 ? factor.negate() : factor;
    factors.add(positive);
    return whole.divideExact(positive);
  }

  /** One that is too hard to factor stays whole. */
  private static Map<Polynomial, Integer> inX(Polynomial polynomial, BudgetCheck budgetCheck) {
    try {
      return Factoring.of(polynomial, budgetCheck);
    } catch (Undecided e) {
      return Map.of(polynomial.primitive(), 1);
    }
  }
}
