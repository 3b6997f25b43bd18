package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.checker.equations.Polynomials.X;
import static io.github.fpaths.internal.algebra.PrimeField.LARGE;
import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.equations.Polynomials;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.HermitePade;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.PrimeField;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rational functions of x and of some algebraic series, its generators. It recognizes a series
 * from its first terms modulo a prime, and gains a generator where it must. All this is guesswork.
 *
 * <p>Shown C = 1 + x + 2x² + 5x³ + …, it finds 1 − C + xC² = 0, and gains the generator t = xC,
 * whose polynomial t² − t + x is monic. From then on C is t/x, and C² is (t − x)/x².
 */
final class Field {
  private static final int MAX_DEGREE = 12;
  private static final int MAX_AT_ONCE = 6;

  /** The terms that a relation must predict. */
  private static final int SPARE = 5;

  /** A polynomial in x and the generators, over one in x. */
  record Element(MultiPolynomial top, MultiPolynomial bottom) {}

  /** A series times a scale is a root of this equation, which is monic. */
  record Monic(MultiPolynomial scale, MultiPolynomial equation) {}

  final MultiPolynomial zero;
  final MultiPolynomial one;
  private final Supplier<ModularSeries> counter;
  private @Nullable ModularSeries counts;
  private final int terms;
  final BudgetCheck budgetCheck;
  final List<MultiPolynomial> equations = new ArrayList<>();

  /** The first terms of each generator: enough to tell it from the other roots. */
  final List<long[]> starts = new ArrayList<>();

  private final List<ModularSeries> generators = new ArrayList<>();

  /**
   * The monomials in the generators that are a basis over the rational functions, and their series.
   */
  private final List<MultiPolynomial> basis = new ArrayList<>();

  private final List<ModularSeries> basisSeries = new ArrayList<>();

  /**
   * It uses so many terms. {@code counter} gives those of the class, whose series is the generator
   * of choice.
   */
  Field(int variables, int terms, Supplier<ModularSeries> counter, BudgetCheck budgetCheck) {
    zero = MultiPolynomial.zero(variables);
    one = MultiPolynomial.one(variables);
    this.counter = counter;
    this.terms = terms;
    this.budgetCheck = budgetCheck;
    basis.add(one);
    basisSeries.add(ModularSeries.one(LARGE, terms));
  }

  /** With these exponents for x and for the labels' variables. */
  MultiPolynomial monomial(int ofX, List<Integer> ofLabels) {
    int[] exponents = new int[one.variables()];
    exponents[X] = ofX;
    for (int i = 0; i < ofLabels.size(); i++) {
      exponents[Polynomials.label(i)] = ofLabels.get(i);
    }
    return MultiPolynomial.monomial(exponents);
  }

  /** The element with these first terms, or null if none is found. */
  @Nullable Element recognize(ModularSeries series) {
    if (series.isZero()) {
      return new Element(zero, one);
    }
    for (int degree = 1; degree <= MAX_AT_ONCE && degree * basis.size() <= MAX_DEGREE; degree++) {
      List<MultiPolynomial> relation = relation(series, degree);
      if (relation != null && degree == 1) {
        return new Element(relation.get(0).negate(), relation.get(1));
      }
      List<MultiPolynomial> ofCounts =
          degree == 1 || !equations.isEmpty() ? null : relation(counts(), degree);
      if (ofCounts != null
          && relation(counts(), degree - 1) == null
          && (relation == null || size(ofCounts) < size(relation))) {
        return adjoin(ofCounts, counts()) == null ? null : recognize(series);
      }
      if (relation != null) {
        return adjoin(relation, series);
      }
    }
    return null;
  }

  private ModularSeries counts() {
    if (counts == null) {
      counts = counter.get();
    }
    return counts;
  }

  private static int size(List<MultiPolynomial> relation) {
    return relation.stream().mapToInt(MultiPolynomial::size).sum();
  }

  /** By power of the series, factors with which the powers add up to 0. The last has only x. */
  private @Nullable List<MultiPolynomial> relation(ModularSeries series, int degree) {
    List<ModularSeries> columns = new ArrayList<>();
    ModularSeries power = ModularSeries.one(LARGE, series.end());
    for (int i = 0; i < degree; i++) {
      for (ModularSeries monomial : basisSeries) {
        columns.add(power.times(monomial));
      }
      power = power.times(series);
    }
    columns.add(power);
    BigInteger[] factors = HermitePade.smallRelation(columns, series.end() - SPARE, budgetCheck);
    if (factors == null) {
      return null;
    }
    List<MultiPolynomial> relation = new ArrayList<>(Collections.nCopies(degree + 1, zero));
    for (int i = 0; i < factors.length; i++) {
      int column = i % columns.size();
      MultiPolynomial term =
          basis.get(column % basis.size()).shifted(X, i / columns.size()).times(factors[i]);
      relation.set(column / basis.size(), relation.get(column / basis.size()).plus(term));
    }
    return relation.get(degree).isZero() || (degree > 1 && relation.get(0).isZero())
        ? null
        : relation;
  }

  private @Nullable Element adjoin(List<MultiPolynomial> relation, ModularSeries series) {
    if (equations.size() == Polynomials.MAX_GENERATORS) {
      return null;
    }
    int own = Polynomials.generator(equations.size());
    Monic monic = monic(relation, own, budgetCheck);
    MultiPolynomial last = monic.scale;
    MultiPolynomial equation = monic.equation;
    ModularSeries start = series(last, series.end()).times(series).withEnd(series.end());
    MultiPolynomial derivative = equation.derivative(own);
    int order = at(derivative, start).order();
    if (2 * order + 2 > start.end()) {
      return null;
    }
    add(equation, start, start.coefficients(0, order + 1));
    return new Element(one.shifted(own, 1), last);
  }

  private void add(MultiPolynomial equation, ModularSeries start, long[] first) {
    int own = Polynomials.generator(equations.size());
    MultiPolynomial derivative = equation.derivative(own);
    // Some terms at the end stay in doubt, so a generator is kept twice as long as it is used.
    ModularSeries generator =
        start.continued(root -> at(equation, root), root -> at(derivative, root), 2 * terms);
    generators.add(generator);
    equations.add(equation);
    starts.add(first);
    int old = basis.size();
    for (int i = old; i < old * equation.degree(own); i++) {
      basis.add(basis.get(i - old).shifted(own, 1));
      basisSeries.add(basisSeries.get(i - old).times(generator).withEnd(terms));
    }
  }

  /** Gains the generators of another, which may use fewer terms. It must have none yet. */
  void adopt(Field other) {
    for (int i = 0; i < other.equations.size(); i++) {
      long[] first = other.starts.get(i);
      add(other.equations.get(i), ModularSeries.of(LARGE, first), first);
    }
  }

  /** The series of its basis, to so many terms. */
  List<ModularSeries> basis(int count) {
    Field longer = new Field(one.variables(), count, counter, budgetCheck);
    longer.adopt(this);
    return longer.basisSeries;
  }

  /** The polynomial with these coefficients. */
  static MultiPolynomial inPowersOf(int variable, List<MultiPolynomial> coefficients) {
    return MultiPolynomial.sum(
        coefficients.get(0).variables(),
        IntStream.range(0, coefficients.size())
            .mapToObj(i -> coefficients.get(i).shifted(variable, i)));
  }

  /** A generator for a series with this relation. Its scale divides the last factor. */
  static Monic monic(List<MultiPolynomial> relation, int variable, BudgetCheck budgetCheck) {
    MultiPolynomial last = relation.get(relation.size() - 1);
    Monic best = new Monic(last, requireNonNull(monic(relation, last, variable, budgetCheck)));
    for (MultiPolynomial factor : Factors.of(last, budgetCheck)) {
      MultiPolynomial less = best.scale.divideExact(factor);
      MultiPolynomial simpler = monic(relation, less, variable, budgetCheck);
      best = simpler == null ? best : new Monic(less, simpler);
    }
    return best;
  }

  /** The monic polynomial of the series times a scale, or null if it has denominators. */
  private static @Nullable MultiPolynomial monic(
      List<MultiPolynomial> relation,
      MultiPolynomial scale,
      int variable,
      BudgetCheck budgetCheck) {
    MultiPolynomial sum = MultiPolynomial.zero(scale.variables());
    for (int i = 0; i < relation.size(); i++) {
      sum = sum.times(scale, budgetCheck).plus(relation.get(i).shifted(variable, i));
    }
    return sum.divideOrNull(relation.get(relation.size() - 1));
  }

  /** A polynomial in x and the generators, with a series for the next generator. */
  private ModularSeries at(MultiPolynomial polynomial, ModularSeries next) {
    return series(
        LARGE,
        polynomial,
        Stream.concat(generators.stream(), Stream.of(next)).toList(),
        next.end());
  }

  /** So many terms of a polynomial in x and the generators. */
  private ModularSeries series(MultiPolynomial polynomial, int length) {
    return series(LARGE, polynomial, generators, length);
  }

  /** The same with these series for the generators. */
  static ModularSeries series(
      PrimeField field, MultiPolynomial polynomial, List<ModularSeries> values, int length) {
    if (values.isEmpty()) {
      return ModularSeries.of(field, polynomial.univariate(X).coefficients()).withEnd(length);
    }
    int last = values.size() - 1;
    int variable = Polynomials.generator(last);
    ModularSeries sum = ModularSeries.zero(field, length);
    for (int i = polynomial.degree(variable); i >= 0; i--) {
      sum =
          sum.times(values.get(last))
              .plus(
                  series(
                      field, polynomial.coefficient(variable, i), values.subList(0, last), length));
    }
    return sum;
  }

  /** All the terms that are used of an element. */
  ModularSeries series(Element element) {
    return series(element.top, 2 * terms).over(series(element.bottom, 2 * terms));
  }

  /** The power of x in a quotient's denominator, where the labels' variables are 0. */
  int pole(Quotient quotient) {
    int pole = 0;
    for (MultiPolynomial factor : quotient.bottom()) {
      MultiPolynomial rest = factor;
      for (int variable = Polynomials.label(0); variable < one.variables(); variable++) {
        rest = rest.coefficient(variable, 0);
      }
      pole += series(rest, terms).order();
    }
    return pole;
  }
}
