package io.github.fpaths.formulas.internal.asymptotics;

import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.Fraction;
import io.github.fpaths.internal.algebra.Polynomial;
import io.github.fpaths.internal.algebra.Resultants;
import io.github.fpaths.internal.algebra.numbers.Ball;
import io.github.fpaths.internal.algebra.numbers.Factoring;
import io.github.fpaths.internal.algebra.numbers.FieldPolynomial;
import io.github.fpaths.internal.algebra.numbers.PolynomialRoots;
import io.github.fpaths.internal.algebra.numbers.RealField;
import io.github.fpaths.internal.algebra.numbers.Undecided;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The curve Σ cᵢ(x) yⁱ = 0, along which a series is followed from x = 0 to the right.
 *
 * <p>At a critical point, two roots y meet or one is infinite. Between critical points the real
 * roots are analytic and keep their order, so a root is known by its rank.
 */
final class Curve {
  /** A critical point other than 0, with its minimal polynomial. */
  record Point(Polynomial polynomial, Ball value) {
    boolean isReal(int sign) {
      return value.im().signum() == 0 && value.sign() == sign;
    }
  }

  /** The work grows fast with the degree of a critical point. */
  private static final int MAX_DEGREE = 60;

  private static final int MAX_RESULTANT = 750;

  private final List<Polynomial> coefficients;
  private final BudgetCheck budgetCheck;
  final List<Point> critical = new ArrayList<>();

  Curve(List<Polynomial> coefficients, BudgetCheck budgetCheck) {
    this.coefficients = coefficients;
    this.budgetCheck = budgetCheck;
    for (Polynomial factor : Factoring.of(resultant(), budgetCheck).keySet()) {
      if (factor.degree() > MAX_DEGREE) {
        throw new Undecided("a critical point of high degree");
      }
      if (factor.get(0).signum() != 0) {
        PolynomialRoots.of(factor, budgetCheck)
            .forEach(root -> critical.add(new Point(factor, root)));
      }
    }
  }

  /** That of the polynomial and its derivative in y. */
  private Polynomial resultant() {
    int degree = coefficients.size() - 1;
    if (degree == 1) {
      return coefficients.get(1);
    }
    int most =
        (2 * degree - 1) * coefficients.stream().mapToInt(Polynomial::degree).max().orElse(0);
    if (degree > MAX_DEGREE || most > MAX_RESULTANT) {
      throw new Undecided("the critical points of a large equation");
    }
    Polynomial resultant =
        Resultants.of(
            coefficients,
            new FieldPolynomial(coefficients).derivative().coefficients(),
            budgetCheck);
    if (resultant.isZero()) {
      throw new Undecided("the roots of a polynomial with a square factor");
    }
    return resultant;
  }

  /**
   * The least positive singularity of the root whose coefficients, from x^offset on, begin so; none
   * if there is none, or if it is certainly above a limit.
   */
  Optional<Singularity> follow(int offset, List<BigInteger> terms, @Nullable Ball limit) {
    RealField rationals = new RealField(Polynomial.X, Ball.ZERO);
    int rank =
        rank(
            Puiseux.branches(coefficients, rationals, 1, budgetCheck),
            branch -> beginsAs(branch, offset, terms));
    List<Point> ahead =
        critical.stream()
            .filter(point -> point.isReal(1))
            .sorted((one, other) -> one.equals(other) ? 0 : one.value().minus(other.value()).sign())
            .toList();
    for (Point point : ahead) {
      if (limit != null
          && !point.value().mayEqual(limit)
          && point.value().minus(limit).sign() > 0) {
        break;
      }
      RealField field = new RealField(point.polynomial(), point.value());
      List<Puiseux.Term> arriving =
          Puiseux.branches(coefficients, field, -1, budgetCheck).get(rank);
      Optional<Puiseux.Term> singular =
          arriving.stream().filter(Puiseux.Term::isSingular).findFirst();
      if (singular.isPresent()) {
        return Optional.of(
            new Singularity(
                point, arriving.subList(0, arriving.indexOf(singular.get())), singular.get()));
      }
      rank =
          rank(
              Puiseux.branches(coefficients, field, 1, budgetCheck),
              branch -> continues(branch, arriving));
    }
    return Optional.empty();
  }

  /** The test passes the right branch, and perhaps others. */
  private static int rank(List<List<Puiseux.Term>> branches, Predicate<List<Puiseux.Term>> test) {
    int[] passed =
        IntStream.range(0, branches.size()).filter(i -> test.test(branches.get(i))).toArray();
    if (passed.length != 1) {
      throw new Undecided("which branch a series is");
    }
    return passed[0];
  }

  private static boolean beginsAs(List<Puiseux.Term> branch, int offset, List<BigInteger> terms) {
    int[] support =
        IntStream.range(0, terms.size()).filter(i -> terms.get(i).signum() != 0).toArray();
    return IntStream.range(0, Math.min(branch.size(), support.length))
        .allMatch(
            k ->
                branch.get(k).exponent().equals(Fraction.of(offset + support[k]))
                    && branch.get(k).coefficient().mayEqual(Ball.of(terms.get(support[k]))));
  }

  /** Whether one series is the other with −t for t. The other's exponents are whole. */
  private static boolean continues(List<Puiseux.Term> leaving, List<Puiseux.Term> arriving) {
    return IntStream.range(0, Math.min(leaving.size(), arriving.size()))
        .allMatch(
            k -> {
              Puiseux.Term term = arriving.get(k);
              boolean odd = term.exponent().numerator().testBit(0);
              return leaving.get(k).exponent().equals(term.exponent())
                  && leaving
                      .get(k)
                      .coefficient()
                      .mayEqual(odd ? term.coefficient().negated() : term.coefficient());
            });
  }

  /** The critical points that may have the modulus of a number. */
  List<Point> circle(Ball rho) {
    return critical.stream().filter(point -> point.value().norm().mayEqual(rho.norm())).toList();
  }

  /** No root has a singular term with a lesser exponent at this point. It is at most 0. */
  double leastExponent(Point point) {
    int degree = coefficients.size() - 1;
    int[] orders =
        coefficients.stream()
            .mapToInt(
                c ->
                    c.isZero()
                        ? Integer.MAX_VALUE
                        : Factoring.of(c, budgetCheck).getOrDefault(point.polynomial(), 0))
            .toArray();
    return IntStream.range(0, degree)
        .mapToDouble(i -> (orders[i] - orders[degree]) / (double) (degree - i))
        .reduce(0, Math::min);
  }
}
