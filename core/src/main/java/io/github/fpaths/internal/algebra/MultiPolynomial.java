package io.github.fpaths.internal.algebra;

import cc.redberry.rings.Integers;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.multivar.MultivariateResultants;
import cc.redberry.rings.poly.multivar.MultivariateSquareFreeFactorization;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.internal.BudgetCheck;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial over the integers in any number of variables, which are numbered from 0. Immutable.
 * The operands of one operation have the same number of variables.
 *
 * <p>Terms are in lexicographic order. With A as variable 0 and x as variable 1, those of 1 − A +
 * xA² have the exponents (0, 0), (1, 0) and (2, 1), and the last is the leading one.
 */
public final class MultiPolynomial {
  private static final long MAX_PRODUCTS = 20_000_000;
  private static final long MAX_COST_AT_ONCE = 500_000;

  /** Rings cannot be interrupted, and its factoring may take time exponential in the degree. */
  private static final int MAX_FACTORED_DEGREE = 24;

  private static final int FACTORING_ATTEMPTS = 20;

  /** The operations of Rings change their receiver, so they are called on copies of this. */
  private final MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> rings;

  private MultiPolynomial(MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> rings) {
    this.rings = rings;
  }

  public static MultiPolynomial zero(int variables) {
    return new MultiPolynomial(
        MultivariatePolynomial.zero(variables, Integers.Integers, MonomialOrder.LEX));
  }

  public static MultiPolynomial one(int variables) {
    return monomial(new int[variables]);
  }

  /** The product of all the variables, each to its exponent. */
  public static MultiPolynomial monomial(int... exponents) {
    return of(exponents.length, Map.of(IntList.of(exponents), BigInteger.ONE));
  }

  /** From the coefficient of each list of exponents. */
  public static MultiPolynomial of(int variables, Map<List<Integer>, BigInteger> terms) {
    var sum = zero(variables).rings;
    terms.forEach(
        (list, coefficient) -> {
          int[] exponents = new int[variables];
          Arrays.setAll(exponents, list::get);
          sum.add(new Monomial<>(exponents, big(coefficient)));
        });
    return new MultiPolynomial(sum);
  }

  /** A polynomial with whole coefficients, in one of so many variables. */
  public static MultiPolynomial of(int variables, int variable, Polynomial polynomial) {
    return new MultiPolynomial(
        MultivariatePolynomial.asMultivariate(
            polynomial.toRings(), variables, variable, MonomialOrder.LEX));
  }

  /** In two variables: entry j of row i goes with the exponents (i, j). */
  public static MultiPolynomial ofRows(List<List<BigInteger>> rows) {
    var sum = zero(2).rings;
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < rows.get(i).size(); j++) {
        sum.add(new Monomial<>(new int[] {i, j}, big(rows.get(i).get(j))));
      }
    }
    return new MultiPolynomial(sum);
  }

  /** Takes time in proportion to the summands' terms, which repeated {@link #plus} does not. */
  public static MultiPolynomial sum(int variables, Stream<MultiPolynomial> summands) {
    var sum = zero(variables).rings;
    summands.forEachOrdered(summand -> sum.add(summand.rings));
    return new MultiPolynomial(sum);
  }

  public int variables() {
    return rings.nVariables;
  }

  /** The number of terms. */
  public int size() {
    return rings.size();
  }

  public boolean isZero() {
    return rings.isZero();
  }

  public boolean isConstant() {
    return rings.isConstant();
  }

  /** The highest exponent of a variable, or 0. */
  public int degree(int variable) {
    return rings.degree(variable);
  }

  /** The lowest exponent of a variable, or 0. */
  public int valuation(int variable) {
    return rings.collection().stream().mapToInt(term -> term.exponents[variable]).min().orElse(0);
  }

  /** That of the lowest term. */
  public BigInteger trailingCoefficient() {
    return plain(rings.mt().coefficient);
  }

  public BigInteger constantTerm() {
    return plain(rings.cc());
  }

  public BigInteger leadingCoefficient() {
    return plain(rings.lc());
  }

  /** The greatest common divisor of the coefficients, up to its sign. */
  public BigInteger content() {
    return plain(rings.content());
  }

  /** The greatest factor that has only this variable. */
  public Polynomial content(int variable) {
    return Polynomial.fromRings(rings.contentUnivariate(variable));
  }

  /** Gives the exponents and the coefficient of each term, the lowest first. */
  public void forEach(BiConsumer<int[], BigInteger> action) {
    rings.forEach(term -> action.accept(term.exponents.clone(), plain(term.coefficient)));
  }

  /** The inverse of {@link #of}, with the lowest term first. */
  public Map<List<Integer>, BigInteger> terms() {
    Map<List<Integer>, BigInteger> terms = new LinkedHashMap<>();
    forEach((exponents, coefficient) -> terms.put(IntList.of(exponents), coefficient));
    return terms;
  }

  /** The inverse of {@link #ofRows}. No row ends with 0. */
  public List<List<BigInteger>> rows() {
    return IntStream.rangeClosed(0, degree(0))
        .mapToObj(i -> coefficient(0, i).univariate(1).coefficients())
        .toList();
  }

  /** No other variable may occur. */
  public Polynomial univariate(int variable) {
    List<BigInteger> list = new ArrayList<>();
    for (var term : rings) {
      while (list.size() < term.exponents[variable]) {
        list.add(BigInteger.ZERO);
      }
      list.add(plain(term.coefficient));
    }
    return Polynomial.of(list);
  }

  /** In just these variables, which are numbered anew in this order. No other may occur. */
  public MultiPolynomial restricted(int... variables) {
    var sum = zero(variables.length).rings;
    for (var term : rings) {
      sum.add(
          new Monomial<>(
              Arrays.stream(variables).map(v -> term.exponents[v]).toArray(), term.coefficient));
    }
    return new MultiPolynomial(sum);
  }

  /** With so many more variables in front, which do not occur. */
  public MultiPolynomial after(int variables) {
    var sum = zero(variables + variables()).rings;
    for (var term : rings) {
      int[] exponents = new int[sum.nVariables];
      System.arraycopy(term.exponents, 0, exponents, variables, variables());
      sum.add(new Monomial<>(exponents, term.coefficient));
    }
    return new MultiPolynomial(sum);
  }

  /** The factor of a power of a variable, in which that variable no longer occurs. */
  public MultiPolynomial coefficient(int variable, int exponent) {
    return map(term -> term.exponents[variable] == exponent ? term.setZero(variable) : null);
  }

  /** With 1 for a variable. */
  public MultiPolynomial atOne(int variable) {
    return map(term -> term.setZero(variable));
  }

  /** The terms in which a variable has less than this exponent. */
  public MultiPolynomial truncated(int variable, int end) {
    return map(term -> term.exponents[variable] < end ? term : null);
  }

  /** With other exponents in each term. The function may change its argument. */
  public MultiPolynomial withExponents(UnaryOperator<int[]> change) {
    return map(term -> new Monomial<>(change.apply(term.exponents.clone()), term.coefficient));
  }

  /**
   * Times a variable to a power. If that leaves negative exponents, the result can be added and
   * shifted, but not multiplied.
   */
  public MultiPolynomial shifted(int variable, int power) {
    return map(term -> term.set(variable, term.exponents[variable] + power));
  }

  private MultiPolynomial map(
      Function<
              Monomial<cc.redberry.rings.bigint.BigInteger>,
              @Nullable Monomial<cc.redberry.rings.bigint.BigInteger>>
          change) {
    var sum = rings.createZero();
    for (var term : rings) {
      var changed = change.apply(term);
      if (changed != null) {
        sum.add(changed);
      }
    }
    return new MultiPolynomial(sum);
  }

  public MultiPolynomial derivative(int variable) {
    return new MultiPolynomial(rings.derivative(variable));
  }

  public MultiPolynomial negate() {
    return new MultiPolynomial(rings.clone().negate());
  }

  public MultiPolynomial plus(MultiPolynomial other) {
    return new MultiPolynomial(rings.clone().add(other.rings));
  }

  public MultiPolynomial minus(MultiPolynomial other) {
    return new MultiPolynomial(rings.clone().subtract(other.rings));
  }

  public MultiPolynomial times(BigInteger factor) {
    return new MultiPolynomial(rings.clone().multiply(big(factor)));
  }

  /** In one step, so the caller must know that it is short. */
  public MultiPolynomial times(MultiPolynomial other) {
    return new MultiPolynomial(rings.clone().multiply(other.rings));
  }

  /** Rings cannot be interrupted, so a long product is made a term at a time. */
  public MultiPolynomial times(MultiPolynomial other, BudgetCheck budgetCheck) {
    budgetCheck.run();
    if ((long) size() * other.size() > MAX_PRODUCTS) {
      throw new LimitExceededException("a product of polynomials has too many terms");
    }
    if ((1 + words() * other.words() / 64.0) * size() * other.size() <= MAX_COST_AT_ONCE) {
      return times(other);
    }
    var product = rings.createZero();
    for (var term : rings) {
      budgetCheck.run();
      product.add(other.rings.clone().multiply(term));
    }
    return new MultiPolynomial(product);
  }

  private long words() {
    return 1L + rings.stream().mapToInt(c -> c.bitLength()).max().orElse(0) / Integer.SIZE;
  }

  /** The quotient, or null if that leaves a remainder. */
  public @Nullable MultiPolynomial divideOrNull(MultiPolynomial divisor) {
    var quotient = MultivariateDivision.divideOrNull(rings, divisor.rings);
    return quotient == null ? null : new MultiPolynomial(quotient);
  }

  public MultiPolynomial divideExact(MultiPolynomial divisor) {
    return new MultiPolynomial(MultivariateDivision.divideExact(rings, divisor.rings));
  }

  public MultiPolynomial divideExact(BigInteger divisor) {
    return new MultiPolynomial(rings.clone().divideExact(big(divisor)));
  }

  /** A greatest common divisor, up to its sign. */
  public MultiPolynomial gcd(MultiPolynomial other) {
    return new MultiPolynomial(MultivariateGCD.PolynomialGCD(rings, other.rings));
  }

  /** A least common multiple, which is this if the other divides it. */
  public MultiPolynomial lcm(MultiPolynomial other) {
    return MultivariateDivision.dividesQ(rings, other.rings)
        ? this
        : divideExact(gcd(other)).times(other);
  }

  /**
   * The primitive factors that are not constant, each as often as it occurs. They are irreducible,
   * or where a degree is high, only free of squares.
   */
  public List<MultiPolynomial> factors() {
    var parts = decomposition();
    List<MultiPolynomial> factors = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      if (!parts.get(i).isConstant()) {
        factors.addAll(
            Collections.nCopies(
                parts.getExponent(i), new MultiPolynomial(parts.get(i).clone().primitivePart())));
      }
    }
    return factors;
  }

  private PolynomialFactorDecomposition<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>>
      decomposition() {
    boolean low = Arrays.stream(rings.degrees()).max().orElseThrow() <= MAX_FACTORED_DEGREE;
    for (int attempt = 0; low && attempt < FACTORING_ATTEMPTS; attempt++) {
      try {
        return MultivariateFactorization.Factor(rings.clone());
      } catch (ArithmeticException | NullPointerException | AssertionError e) {
        // Rings fails in these ways at some of its random points, and takes others the next time.
      }
    }
    return MultivariateSquareFreeFactorization.SquareFreeFactorization(rings.clone());
  }

  /** Eliminates a variable: the result vanishes wherever both do. */
  public MultiPolynomial resultant(MultiPolynomial other, int variable) {
    return new MultiPolynomial(MultivariateResultants.Resultant(rings, other.rings, variable));
  }

  private static cc.redberry.rings.bigint.BigInteger big(BigInteger value) {
    return new cc.redberry.rings.bigint.BigInteger(value);
  }

  private static BigInteger plain(cc.redberry.rings.bigint.BigInteger value) {
    return value.isLong()
        ? BigInteger.valueOf(value.longValue())
        : new BigInteger(value.toByteArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MultiPolynomial polynomial && rings.equals(polynomial.rings);
  }

  @Override
  public int hashCode() {
    return rings.hashCode();
  }

  @Override
  public String toString() {
    return terms().toString();
  }
}
