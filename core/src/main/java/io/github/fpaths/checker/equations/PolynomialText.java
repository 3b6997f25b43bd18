package io.github.fpaths.checker.equations;

import static io.github.fpaths.checker.equations.Polynomials.A;
import static io.github.fpaths.checker.equations.Polynomials.X;
import static java.util.Objects.requireNonNull;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import io.github.fpaths.checker.certificate.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes polynomials as a certificate has them. */
final class PolynomialText {
  private static final Pattern FACTOR =
      Pattern.compile("(\\d{1,1000})|([Ax]|[tum][1-9]\\d?)(?:\\^(-?\\d{1,3}))?");

  private PolynomialText() {}

  /**
   * A sum of monomials in the marks and the variables that pass a test. Any exponent may be
   * negative.
   */
  static MultivariatePolynomial<BigInteger> read(
      Polynomials ring, String text, IntPredicate allowed) {
    MultivariatePolynomial<BigInteger> sum = ring.constant(0);
    for (String term : text.replace(" - ", " + -").split(" \\+ ", -1)) {
      ring.budgetCheck.run();
      BigInteger coefficient = BigInteger.valueOf(term.startsWith("-") ? -1 : 1);
      int[] exponents = new int[sum.nVariables];
      String[] factors = term.substring(term.startsWith("-") ? 1 : 0).split("\\*", -1);
      for (String factor : factors) {
        Matcher matcher = FACTOR.matcher(factor);
        Refusal.unless(
            matcher.matches() && factors.length <= exponents.length, "a polynomial cannot be read");
        if (matcher.group(1) != null) {
          coefficient = coefficient.multiply(new BigInteger(factor));
          continue;
        }
        int variable = variable(ring, requireNonNull(matcher.group(2)));
        Refusal.unless(
            variable >= 0
                && (variable >= ring.mark(0) || allowed.test(variable))
                && exponents[variable] == 0,
            "a polynomial has " + matcher.group(2) + " where it may not");
        exponents[variable] = matcher.group(3) == null ? 1 : Integer.parseInt(matcher.group(3));
      }
      sum.add(new Monomial<>(exponents, coefficient));
    }
    return sum;
  }

  private static int variable(Polynomials ring, String name) {
    for (int i = 0; i < ring.mark(ring.marks); i++) {
      if ((i < Polynomials.label(ring.labels) || i >= ring.mark(0))
          && name(i, ring.mark(0)).equals(name)) {
        return i;
      }
    }
    return -1;
  }

  private static String name(int variable, int firstMark) {
    if (variable >= firstMark) {
      return "m" + (variable - firstMark + 1);
    }
    return variable == A
        ? "A"
        : variable == X ? "x" : variable < X ? "t" + (X - variable) : "u" + (variable - X);
  }

  /** As {@link #read} reads it, and Sage and PARI/GP do. */
  static String write(MultivariatePolynomial<BigInteger> polynomial) {
    return write(polynomial, 0);
  }

  /** The same, where so many of the last variables are marks. */
  static String write(MultivariatePolynomial<BigInteger> polynomial, int marks) {
    List<String> terms = new ArrayList<>();
    for (Monomial<BigInteger> term : polynomial) {
      List<String> factors = new ArrayList<>();
      for (int variable = 0; variable < term.exponents.length; variable++) {
        int exponent = term.exponents[variable];
        Polynomials.requireWritable(Math.abs(exponent), java.math.BigInteger.ONE);
        if (exponent != 0) {
          factors.add(
              name(variable, polynomial.nVariables - marks)
                  + (exponent == 1 ? "" : "^" + exponent));
        }
      }
      if (factors.isEmpty() || !term.coefficient.abs().isOne()) {
        factors.add(0, term.coefficient.abs().toString());
      }
      terms.add((term.coefficient.signum() < 0 ? "-" : "") + String.join("*", factors));
    }
    return terms.isEmpty() ? "0" : String.join(" + ", terms).replace("+ -", "- ");
  }
}
