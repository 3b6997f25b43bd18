package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.checker.equations.Polynomials.A;
import static io.github.fpaths.checker.equations.Polynomials.X;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.equations.Polynomials;
import io.github.fpaths.checker.equations.TrialSolution;
import io.github.fpaths.internal.algebra.AlgebraicSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.Polynomial;
import io.github.fpaths.internal.algebra.PrimeField;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The algebraic series of a solution, in exact integers, as a certificate has them. */
final class Roots {
  /** Fewer terms would often do, but a reader knows a sequence by these. */
  static final int LEAST_TERMS = 6;

  private Roots() {}

  /** The generators, with at least so many terms; or null if those are no integers. */
  static @Nullable List<Certificate.Root> generators(Field field, int terms) {
    if (field.hasMarks()) {
      return MarkedRoots.generators(field, terms);
    }
    List<List<BigInteger>> series = new ArrayList<>();
    List<Certificate.Root> roots = new ArrayList<>();
    // Each needs the ones before it to more terms than it has itself.
    int end = terms + field.starts.stream().mapToInt(start -> 2 * start.length).sum();
    for (MultiPolynomial equation : field.equations) {
      int own = Polynomials.generator(series.size());
      long[] start = field.starts.get(series.size());
      MultiPolynomial inOwn = equation;
      for (int i = 0; i < series.size(); i++) {
        inOwn = substitute(field, inOwn, Polynomials.generator(i), series.get(i), end);
      }
      end -= start.length - 1;
      List<BigInteger> root =
          AlgebraicSeries.extend(
              inOwn.restricted(own, X),
              Arrays.stream(start)
                  .map(PrimeField.LARGE::lift)
                  .mapToObj(BigInteger::valueOf)
                  .toList(),
              end,
              field.budgetCheck);
      if (root.size() < end) {
        return null;
      }
      series.add(root);
      roots.add(root(equation, root));
    }
    return roots;
  }

  /** Puts a series in x for a variable by Horner's rule, leaving out all from a power of x on. */
  private static MultiPolynomial substitute(
      Field field, MultiPolynomial polynomial, int variable, List<BigInteger> series, int end) {
    MultiPolynomial value =
        MultiPolynomial.of(polynomial.variables(), X, Polynomial.of(series)).truncated(X, end);
    MultiPolynomial sum = field.zero;
    for (int i = polynomial.degree(variable); i >= 0; i--) {
      sum =
          sum.times(value, field.budgetCheck)
              .plus(polynomial.coefficient(variable, i))
              .truncated(X, end);
    }
    return sum;
  }

  private static Certificate.Root root(MultiPolynomial equation, List<BigInteger> terms) {
    return new Certificate.Root(
        TrialSolution.write(equation.terms()), terms.stream().map(BigInteger::toString).toList());
  }

  /**
   * The minimal polynomial of the generating function, with enough counts to single it out; or
   * null. {@code counts} gives those up to a size. For A = t/x, where t² − t + x = 0, the resultant
   * of xA − t and that polynomial is x(xA² − A + 1), and A is a root of the second factor.
   */
  static Certificate.@Nullable Root equation(
      Field field, TrialSolution trial, Quotient total, IntFunction<List<BigInteger>> counts) {
    MultiPolynomial norm =
        total.bottom().stream()
            .reduce(field.one.shifted(A, 1), MultiPolynomial::times)
            .minus(total.top());
    for (int i = field.equations.size() - 1; i >= 0; i--) {
      field.budgetCheck.run();
      if (norm.degree(Polynomials.generator(i)) > 0) {
        MultiPolynomial resultant =
            norm.resultant(field.equations.get(i), Polynomials.generator(i));
        norm = MultiPolynomial.of(norm.variables(), trial.reduce(resultant.terms()));
      }
    }
    for (MultiPolynomial factor : Factors.of(norm, field.budgetCheck)) {
      if (factor.degree(A) > 0 && trial.isRoot(factor.terms(), total.plain())) {
        MultiPolynomial equation =
            factor.leadingCoefficient().signum() < 0 ? factor.negate() : factor;
        return field.hasMarks()
            ? MarkedRoots.singledOut(field, equation, total)
            : singledOut(field, equation, counts);
      }
    }
    return null;
  }

  private static Certificate.Root singledOut(
      Field field, MultiPolynomial equation, IntFunction<List<BigInteger>> counts) {
    List<BigInteger> known = List.of();
    // An irreducible polynomial shares no root with its derivative, so this ends.
    for (int terms = 1; ; terms++) {
      known = known.size() < terms ? counts.apply(LEAST_TERMS * terms) : known;
      List<BigInteger> start = known.subList(0, terms);
      if (terms >= LEAST_TERMS
          && !substitute(field, equation.derivative(A), A, start, terms).isZero()) {
        return root(equation, start);
      }
    }
  }
}
