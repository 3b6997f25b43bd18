package io.github.fpaths.checker.equations;

import static io.github.fpaths.checker.equations.Polynomials.coefficient;
import static io.github.fpaths.checker.equations.Polynomials.renamed;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.statistics.Marks;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A power series in x and the labels' variables, as a polynomial over a product. Immutable. */
final class Fraction {
  private static final int MAX_ORDER = 1000;

  private final Generators field;
  private final Polynomials ring;
  final MultivariatePolynomial<BigInteger> top;

  /** No factor is 0 where the labels' variables are. */
  final List<MultivariatePolynomial<BigInteger>> bottom;

  Fraction(
      Generators field,
      MultivariatePolynomial<BigInteger> top,
      List<MultivariatePolynomial<BigInteger>> bottom) {
    this.field = field;
    ring = field.ring;
    this.top = field.reduce(top);
    this.bottom = this.top.isZero() ? List.of() : bottom.stream().filter(f -> !f.isOne()).toList();
  }

  static Fraction of(Generators field, long constant) {
    return new Fraction(field, field.ring.constant(constant), List.of());
  }

  static Fraction of(Generators field, Laurent value) {
    return new Fraction(field, value.top(), List.of(value.bottom()));
  }

  /**
   * Checks that a quotient is a power series: each factor is a power of x times a unit, and the top
   * has all those powers of x. To be {@code finite} is to have a polynomial in the labels'
   * variables for each power of x, so that 1 may be put for them.
   *
   * <p>So x²/(x − x²u) passes, as x/(1 − xu), and is finite; 1/(1 − u) passes, but is not finite;
   * 1/x and x/(x − u) do not pass.
   */
  static Fraction checked(
      Generators field,
      MultivariatePolynomial<BigInteger> top,
      List<MultivariatePolynomial<BigInteger>> bottom,
      boolean finite) {
    for (MultivariatePolynomial<BigInteger> factor : bottom) {
      int order = order(field, factor);
      int needed = finite ? order + 1 : order;
      Refusal.unless(
          order < MAX_ORDER
              && field.order(field.ring.withoutLabels(factor).clone().subtract(factor), needed)
                  == needed,
          "a factor of its denominator has no inverse");
    }
    Fraction fraction = new Fraction(field, top, bottom);
    Refusal.unless(fraction.vanishesTo(0), "it is not a power series");
    return fraction;
  }

  private static int order(Generators field, MultivariatePolynomial<BigInteger> factor) {
    return field.order(field.ring.withoutLabels(factor), MAX_ORDER);
  }

  /** Whether a power of x divides the series. */
  boolean vanishesTo(int power) {
    int needed = power + bottom.stream().mapToInt(factor -> order(field, factor)).sum();
    return field.order(top, needed) == needed;
  }

  Fraction plus(Fraction other) {
    List<MultivariatePolynomial<BigInteger>> onlyOwn = new ArrayList<>(bottom);
    List<MultivariatePolynomial<BigInteger>> onlyOther = new ArrayList<>();
    for (MultivariatePolynomial<BigInteger> factor : other.bottom) {
      if (!onlyOwn.remove(factor)) {
        onlyOther.add(factor);
      }
    }
    return new Fraction(
        field, times(top, onlyOther).add(times(other.top, onlyOwn)), both(bottom, onlyOther));
  }

  Fraction minus(Fraction other) {
    return plus(other.times(ring.constant(-1)));
  }

  Fraction times(Fraction other) {
    return new Fraction(field, ring.times(top, other.top), both(bottom, other.bottom));
  }

  Fraction times(MultivariatePolynomial<BigInteger> factor) {
    return new Fraction(field, ring.times(top, factor), bottom);
  }

  /** Times one polynomial over another, which agree where the labels' variables are 0. */
  Fraction timesUnit(
      MultivariatePolynomial<BigInteger> above, MultivariatePolynomial<BigInteger> below) {
    List<MultivariatePolynomial<BigInteger>> others = new ArrayList<>(bottom);
    boolean cancels = others.remove(above);
    others.add(below);
    return new Fraction(field, cancels ? top : ring.times(top, above), others);
  }

  private MultivariatePolynomial<BigInteger> times(
      MultivariatePolynomial<BigInteger> first, List<MultivariatePolynomial<BigInteger>> factors) {
    MultivariatePolynomial<BigInteger> product = first.clone();
    for (MultivariatePolynomial<BigInteger> factor : factors) {
      product = ring.times(product, factor);
    }
    return product;
  }

  private static <T> List<T> both(List<T> one, List<T> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }

  private Fraction map(UnaryOperator<MultivariatePolynomial<BigInteger>> change) {
    return new Fraction(field, change.apply(top), bottom.stream().map(change).toList());
  }

  /** With the variables of a child's labels. */
  Fraction ofChild(int labels) {
    Fraction moved = this;
    for (int i = 0; i < labels; i++) {
      moved = moved.with(Polynomials.label(i), ring.childLabel(i));
    }
    return moved;
  }

  /** F(w), for F(v). */
  Fraction with(int v, int w) {
    return map(polynomial -> renamed(polynomial, v, w));
  }

  /** F(μv), for F(v) and the monomial μ of some marks. */
  Fraction scaled(int v, Marks marks) {
    if (marks.equals(Marks.NONE)) {
      return this;
    }
    Fraction scaled = of(field, ring.scaled(top, v, marks));
    for (MultivariatePolynomial<BigInteger> factor : bottom) {
      Laurent below = ring.scaled(factor, v, marks);
      scaled = scaled.times(new Fraction(field, below.bottom(), List.of(below.top())));
    }
    return scaled;
  }

  /** F(0), for F(v). */
  Fraction atZero(int v) {
    return map(polynomial -> coefficient(polynomial, v, 0));
  }

  /** (F(v) − F(0))/v, which takes v^(k+1) to v^k. */
  Fraction shift(int v) {
    Fraction rest = minus(atZero(v));
    var quotient = Objects.requireNonNull(rest.top.clone().divideOrNull(ring.power(v, 1).lt()));
    return new Fraction(field, quotient, rest.bottom);
  }

  /** (v F(v) − w F(w))/(v − w), which takes v^k to the sum of the v^i w^j with i + j = k. */
  Fraction spread(int v, int w) {
    Fraction raised = times(ring.power(v, 1));
    Fraction difference = raised.minus(raised.with(v, w));
    return new Fraction(field, ring.overDifference(difference.top, v, w), difference.bottom);
  }

  /** F/(1 − w). */
  Fraction summed(int w) {
    return new Fraction(
        field, top, both(bottom, List.of(ring.constant(1).subtract(ring.power(w, 1)))));
  }
}
