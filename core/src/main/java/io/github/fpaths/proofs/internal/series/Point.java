package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.checker.equations.Polynomials.X;

import io.github.fpaths.checker.equations.Polynomials;
import io.github.fpaths.checker.equations.TrialSolution;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.PrimeField;
import io.github.fpaths.internal.algebra.SparseInterpolation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where series are looked at: modulo a prime, with a value for each mark, and to so many terms. The
 * marks are the last variables of a polynomial.
 */
record Point(PrimeField field, List<Long> marks, int terms) {
  /** The one at which relations are sought. */
  static Point first(PrimeField field, int marks, int terms) {
    return new Point(field, SparseInterpolation.origin(field, marks), terms);
  }

  /** The same function, which works out its value once for each point. */
  static <T> Function<Point, T> remembered(Function<Point, T> function) {
    Map<Point, T> values = new HashMap<>();
    return point -> values.computeIfAbsent(point, function);
  }

  Point withTerms(int count) {
    return new Point(field, marks, count);
  }

  ModularSeries one() {
    return ModularSeries.one(field, terms);
  }

  long of(Marks exponents) {
    long value = 1;
    for (int i = 0; i < exponents.length(); i++) {
      long power = field.power(marks.get(i), Math.abs(exponents.get(i)));
      value = exponents.get(i) < 0 ? field.divide(value, power) : field.multiply(value, power);
    }
    return value;
  }

  /** A polynomial in x, the marks and generators with these series. */
  ModularSeries series(MultiPolynomial polynomial, List<ModularSeries> generators) {
    if (marks.isEmpty()) {
      return byHorner(polynomial, generators);
    }
    int firstMark = polynomial.variables() - marks.size();
    Map<List<Integer>, BigInteger> plain = new HashMap<>();
    polynomial.forEach(
        (exponents, coefficient) -> {
          long value = of(Marks.of(marks.size(), i -> exponents[firstMark + i]));
          plain.merge(
              Arrays.stream(exponents, 0, X + 1).boxed().toList(),
              coefficient.multiply(BigInteger.valueOf(value)),
              BigInteger::add);
        });
    return byHorner(MultiPolynomial.of(X + 1, plain), generators);
  }

  private ModularSeries byHorner(MultiPolynomial polynomial, List<ModularSeries> generators) {
    if (generators.isEmpty()) {
      return ModularSeries.of(field, polynomial.univariate(X).coefficients()).withEnd(terms);
    }
    int last = generators.size() - 1;
    int variable = Polynomials.generator(last);
    ModularSeries sum = ModularSeries.zero(field, terms);
    for (int i = polynomial.degree(variable); i >= 0; i--) {
      ModularSeries next =
          byHorner(polynomial.coefficient(variable, i), generators.subList(0, last));
      sum = sum.times(generators.get(last)).plus(next);
    }
    return sum;
  }

  /**
   * Coprime polynomials in the last of so many variables, from their ratios at this first point and
   * at others; or null.
   */
  @Nullable List<MultiPolynomial> interpolate(
      Function<Point, long @Nullable []> ratios, int variables, BudgetCheck budgetCheck) {
    List<MultiPolynomial> entries =
        SparseInterpolation.polynomials(
            field,
            marks.size(),
            (prime, values) -> ratios.apply(new Point(prime, values, terms)),
            budgetCheck);
    return entries == null
        ? null
        : entries.stream().map(entry -> entry.after(variables - marks.size())).toList();
  }

  /**
   * In the same way, the first terms of a series with whole coefficients, in which marks may have
   * negative exponents; or null, if they are too large.
   */
  @Nullable List<MultiPolynomial> firstTerms(
      Function<Point, ModularSeries> series, int count, int variables, BudgetCheck budgetCheck) {
    List<MultiPolynomial> entries =
        interpolate(
            point -> {
              // A 1 in front fixes the scale.
              long[] residues = series.apply(point).coefficients(-1, count + 1);
              residues[0] = 1;
              return residues;
            },
            variables,
            budgetCheck);
    if (entries == null) {
      return null;
    }
    int firstMark = variables - marks.size();
    Marks below = Marks.of(marks.size(), i -> -entries.get(0).degree(firstMark + i));
    return entries.stream().skip(1).map(entry -> marked(entry, below)).toList();
  }

  /** A polynomial times the monomial of some marks, which may leave negative exponents. */
  MultiPolynomial marked(MultiPolynomial polynomial, Marks exponents) {
    MultiPolynomial product = polynomial;
    for (int i = 0; i < exponents.length(); i++) {
      product = product.shifted(polynomial.variables() - marks.size() + i, exponents.get(i));
    }
    return product;
  }

  /** As a certificate has it. */
  String write(MultiPolynomial polynomial) {
    return TrialSolution.write(polynomial.terms(), marks.size());
  }
}
