package io.github.fpaths.checker.equations;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.internal.BudgetCheck;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Polynomials over the integers in A, the generators t1, t2, …, x, a variable u1, u2, … for each
 * label, as many more for a child's labels while they are being replaced, and last the marks m1,
 * m2, … of any statistics. Those count as constants: series have their coefficients in ℚ(m1, m2,
 * …).
 */
public final class Polynomials {
  public static final int MAX_GENERATORS = 6;
  public static final int A = 0;
  public static final int X = MAX_GENERATORS + 1;

  /** In place of a variable: the number 1. */
  static final int ONE = -1;

  public static final int MAX_EXPONENT = 999;

  /** Those of 1,000 digits. */
  private static final int MAX_BITS = 3321;

  private static final long MAX_PRODUCTS = 20_000_000;
  private static final long MAX_COST_AT_ONCE = 500_000;
  final int labels;
  final int marks;
  final BudgetCheck budgetCheck;
  private final MultivariatePolynomial<BigInteger> zero;

  Polynomials(int labels, BudgetCheck budgetCheck) {
    this(labels, 0, budgetCheck);
  }

  Polynomials(int labels, int marks, BudgetCheck budgetCheck) {
    this.labels = labels;
    this.marks = marks;
    this.budgetCheck = budgetCheck;
    zero = MultivariatePolynomial.zero(X + 1 + 2 * labels + marks, Rings.Z, MonomialOrder.LEX);
  }

  /** Later generators come first, so that each one's power leads its own polynomial. */
  public static int generator(int number) {
    return X - 1 - number;
  }

  public static int label(int number) {
    return X + 1 + number;
  }

  int childLabel(int number) {
    return X + 1 + labels + number;
  }

  int mark(int number) {
    return X + 1 + 2 * labels + number;
  }

  /** Some variables, and then the marks. */
  List<Integer> withMarks(int... first) {
    return IntStream.concat(IntStream.of(first), IntStream.range(mark(0), mark(marks)))
        .boxed()
        .toList();
  }

  /** From the coefficient for each list of the exponents of some variables. */
  MultivariatePolynomial<BigInteger> of(
      Map<List<Integer>, java.math.BigInteger> terms, List<Integer> variables) {
    MultivariatePolynomial<BigInteger> sum = zero.createZero();
    terms.forEach(
        (list, coefficient) -> {
          int[] exponents = new int[zero.nVariables];
          for (int i = 0; i < list.size(); i++) {
            exponents[variables.get(i)] = list.get(i);
          }
          sum.add(new Monomial<>(exponents, new BigInteger(coefficient)));
        });
    return sum;
  }

  /** The monomial of these marks. */
  Laurent of(Marks exponents) {
    return scaled(constant(1), ONE, exponents);
  }

  /** With a variable times the monomial of some marks in place of that variable, or of 1. */
  Laurent scaled(MultivariatePolynomial<BigInteger> polynomial, int variable, Marks by) {
    MultivariatePolynomial<BigInteger> sum = zero.createZero();
    for (Monomial<BigInteger> term : polynomial) {
      int[] exponents = term.exponents.clone();
      for (int i = 0; i < by.length(); i++) {
        long more = (long) by.get(i) * (variable == ONE ? 1 : exponents[variable]);
        requireWritable(Math.abs(more), java.math.BigInteger.ONE);
        exponents[mark(i)] += (int) more;
      }
      sum.add(new Monomial<>(exponents, term.coefficient));
    }
    return Laurent.of(sum);
  }

  MultivariatePolynomial<BigInteger> constant(long value) {
    return zero.createConstant(BigInteger.valueOf(value));
  }

  MultivariatePolynomial<BigInteger> power(int variable, int exponent) {
    return variable == ONE ? constant(1) : zero.createMonomial(variable, exponent);
  }

  /** With these exponents for x and for the labels' variables. */
  MultivariatePolynomial<BigInteger> monomial(int ofX, List<Integer> ofLabels) {
    MultivariatePolynomial<BigInteger> product = power(X, ofX);
    for (int i = 0; i < ofLabels.size(); i++) {
      product.multiply(power(label(i), ofLabels.get(i)));
    }
    return product;
  }

  MultivariatePolynomial<BigInteger> times(
      MultivariatePolynomial<BigInteger> one, MultivariatePolynomial<BigInteger> other) {
    budgetCheck.run();
    if ((long) one.size() * other.size() > MAX_PRODUCTS) {
      throw new LimitExceededException("the polynomials of the proof have too many terms");
    }
    double cost = (1 + words(one) * words(other) / 64.0) * one.size() * other.size();
    if (cost <= MAX_COST_AT_ONCE) {
      return one.clone().multiply(other);
    }
    // Rings cannot be interrupted, so a long product is made term by term.
    MultivariatePolynomial<BigInteger> product = zero.createZero();
    for (Monomial<BigInteger> left : one) {
      for (Monomial<BigInteger> right : other) {
        budgetCheck.run();
        product.add(
            new Monomial<>(left.dvMultiply(right), left.coefficient.multiply(right.coefficient)));
      }
    }
    return product;
  }

  private static long words(MultivariatePolynomial<BigInteger> polynomial) {
    int bits = 0;
    for (Monomial<BigInteger> term : polynomial) {
      bits = Math.max(bits, term.coefficient.bitLength());
    }
    return 1L + bits / 32;
  }

  /**
   * With a value for a variable, by Horner's rule, leaving out all from a power of x on. The result
   * is multiplied by a power of the value's bottom, which changes no order in x.
   */
  MultivariatePolynomial<BigInteger> substitute(
      MultivariatePolynomial<BigInteger> polynomial, int variable, Laurent value, int end) {
    MultivariatePolynomial<BigInteger> sum = constant(0);
    MultivariatePolynomial<BigInteger> scale = constant(1);
    MultivariatePolynomial<BigInteger> low = truncated(value.top(), X, end);
    for (int i = polynomial.degree(variable); i >= 0; i--) {
      var next = coefficient(polynomial, variable, i).multiply(scale);
      sum = truncated(times(sum, low).add(next), X, end);
      scale.multiply(value.bottom());
    }
    return sum;
  }

  /** The quotient by v − w of a polynomial that is 0 where v = w. With {@link #ONE}, w is 1. */
  MultivariatePolynomial<BigInteger> overDifference(
      MultivariatePolynomial<BigInteger> polynomial, int v, int w) {
    Refusal.unless(renamed(polynomial, v, w).isZero(), "a divided difference is not exact");
    MultivariatePolynomial<BigInteger> quotient = zero.createZero();
    for (Monomial<BigInteger> term : polynomial) {
      budgetCheck.run();
      // (v^k − w^k)/(v − w) is the sum of the v^i w^(k−1−i), and the w^k cancel one another.
      for (int i = 0; i < term.exponents[v]; i++) {
        int[] exponents = term.exponents.clone();
        exponents[v] = i;
        if (w != ONE) {
          exponents[w] += term.exponents[v] - 1 - i;
        }
        quotient.add(new Monomial<>(exponents, term.coefficient));
      }
    }
    return quotient;
  }

  /** With one variable in place of another. */
  static MultivariatePolynomial<BigInteger> renamed(
      MultivariatePolynomial<BigInteger> polynomial, int from, int to) {
    MultivariatePolynomial<BigInteger> renamed = polynomial.createZero();
    for (Monomial<BigInteger> term : polynomial) {
      int[] exponents = term.exponents.clone();
      exponents[from] = 0;
      if (to != ONE) {
        exponents[to] += term.exponents[from];
      }
      renamed.add(new Monomial<>(exponents, term.coefficient));
    }
    return renamed;
  }

  /** The terms in which a variable has less than this exponent. */
  static MultivariatePolynomial<BigInteger> truncated(
      MultivariatePolynomial<BigInteger> polynomial, int variable, int end) {
    MultivariatePolynomial<BigInteger> low = polynomial.createZero();
    for (Monomial<BigInteger> term : polynomial) {
      if (term.exponents[variable] < end) {
        low.add(term);
      }
    }
    return low;
  }

  /** The factor of a power of a variable. */
  static MultivariatePolynomial<BigInteger> coefficient(
      MultivariatePolynomial<BigInteger> polynomial, int variable, int exponent) {
    MultivariatePolynomial<BigInteger> factor = polynomial.createZero();
    for (Monomial<BigInteger> term : polynomial) {
      if (term.exponents[variable] == exponent) {
        factor.add(term.setZero(variable));
      }
    }
    return factor;
  }

  /** With 0 for every label's variable. */
  MultivariatePolynomial<BigInteger> withoutLabels(MultivariatePolynomial<BigInteger> polynomial) {
    MultivariatePolynomial<BigInteger> rest = polynomial;
    for (int i = 0; i < labels; i++) {
      rest = coefficient(rest, label(i), 0);
    }
    return rest;
  }

  /**
   * Reads a sum of monomials, such as {@code 1 - 2*x^2*u1}, in the marks and the variables that
   * pass a test.
   */
  MultivariatePolynomial<BigInteger> parse(String text, IntPredicate allowed) {
    Refusal.unless(!text.contains("^-"), "a polynomial cannot be read");
    return PolynomialText.read(this, text, allowed);
  }

  /** Reads the first terms of a series. Each is a sum in the marks, such as {@code 2 + m1^-1}. */
  Laurent parseStart(List<String> terms) {
    MultivariatePolynomial<BigInteger> sum = zero.createZero();
    for (int n = 0; n < terms.size(); n++) {
      for (Monomial<BigInteger> term : PolynomialText.read(this, terms.get(n), none -> false)) {
        sum.add(term.set(X, n));
      }
    }
    return Laurent.of(sum);
  }

  /** Ends the work on a proof if a certificate cannot hold such a monomial. */
  public static void requireWritable(long exponent, java.math.BigInteger coefficient) {
    if (exponent > MAX_EXPONENT) {
      throw new LimitExceededException("the polynomials of the proof have too high a degree");
    } else if (coefficient.bitLength() > MAX_BITS) {
      throw new LimitExceededException("the numbers in the proof grow too large");
    }
  }
}
