package io.github.fpaths.checker.equations;

import static io.github.fpaths.checker.equations.Polynomials.X;
import static io.github.fpaths.checker.equations.Polynomials.coefficient;
import static io.github.fpaths.checker.equations.Polynomials.generator;
import static io.github.fpaths.checker.equations.Polynomials.truncated;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Refusal;
import java.util.ArrayList;
import java.util.List;

/** Power series in x, each of which is a root of a monic polynomial in those before it. */
final class Generators {
  private static final int MAX_TERMS = 1000;

  final Polynomials ring;
  private final List<MultivariatePolynomial<BigInteger>> equations = new ArrayList<>();

  /** The known start of each, and its number of terms. */
  private final List<Laurent> starts = new ArrayList<>();

  private final List<Integer> known = new ArrayList<>();

  Generators(Polynomials ring, List<Certificate.Root> roots) {
    this.ring = ring;
    Refusal.unless(roots.size() <= Polynomials.MAX_GENERATORS, "there are too many generators");
    for (Certificate.Root root : roots) {
      int own = generator(size());
      MultivariatePolynomial<BigInteger> equation =
          ring.parse(root.polynomial(), variable -> variable >= own && variable <= X);
      String name = "generator " + (size() + 1);
      Refusal.unless(
          coefficient(equation, own, equation.degree(own)).isOne(), name + " is not monic");
      starts.add(Refusal.in(name, () -> checkRoot(equation, own, root.terms())));
      equations.add(equation);
      known.add(root.terms().size());
    }
  }

  int size() {
    return equations.size();
  }

  /**
   * Checks that just one power series is a root and begins with m terms, and gives those. By
   * Hensel's lemma that is so if they make the derivative vanish to some order e < m, and the
   * polynomial to order m + e.
   *
   * <p>For t² − t + x, the one term 0 makes the derivative −1, so e = 0, and the polynomial x. That
   * singles out x + x² + 2x³ + …. Both roots of t² − x² begin with 0, and there the derivative
   * vanishes; the terms 0, 1 make it 2x, so e = 1, and single out x.
   */
  Laurent checkRoot(MultivariatePolynomial<BigInteger> equation, int variable, List<String> terms) {
    Refusal.unless(terms.size() <= MAX_TERMS, "it has too many terms");
    Laurent start = ring.parseStart(terms);
    int m = terms.size();
    int e = order(ring.substitute(equation.derivative(variable), variable, start, m), m);
    Refusal.unless(e < m, "its terms do not single out one root");
    Refusal.unless(
        order(ring.substitute(equation, variable, start, m + e), m + e) == m + e,
        "no root begins with its terms");
    return start;
  }

  /** A power of x that divides a polynomial's series: the highest, unless that is not known. */
  int order(MultivariatePolynomial<BigInteger> polynomial, int most) {
    int end = most;
    for (int i = 0; i < size(); i++) {
      end = polynomial.degree(generator(i)) > 0 ? Math.min(end, known.get(i)) : end;
    }
    // With marks, late terms are long, so it looks no further than it must.
    int seen = Math.min(end, 2);
    int order = orderBelow(polynomial, seen);
    while (order == seen && seen < end) {
      seen = Math.min(end, 2 * seen);
      order = orderBelow(polynomial, seen);
    }
    Refusal.unless(order < end || end == most, "the generators have too few terms");
    return order;
  }

  private int orderBelow(MultivariatePolynomial<BigInteger> polynomial, int end) {
    MultivariatePolynomial<BigInteger> series = truncated(polynomial, X, end);
    for (int i = 0; i < size(); i++) {
      series = ring.substitute(series, generator(i), starts.get(i), end);
    }
    int order = end;
    for (var term : series) {
      order = Math.min(order, term.exponents[X]);
    }
    return order;
  }

  /**
   * The same series, with each generator below the degree of its polynomial. If that is t² − t + x,
   * then t³ becomes (1 − x)t − x.
   */
  MultivariatePolynomial<BigInteger> reduce(MultivariatePolynomial<BigInteger> polynomial) {
    MultivariatePolynomial<BigInteger> rest = polynomial;
    for (int i = size() - 1; i >= 0; i--) {
      int own = generator(i);
      int degree = equations.get(i).degree(own);
      for (int top = rest.degree(own); top >= degree; top = rest.degree(own)) {
        MultivariatePolynomial<BigInteger> quotient =
            coefficient(rest, own, top).multiply(ring.power(own, top - degree));
        rest = ring.times(quotient, equations.get(i)).negate().add(rest);
      }
    }
    return rest;
  }
}
