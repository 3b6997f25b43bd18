package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.checker.equations.Polynomials.X;
import static io.github.fpaths.internal.algebra.PrimeField.LARGE;

import io.github.fpaths.checker.equations.Polynomials;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.HermitePade;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rational functions of x, of any marks, and of some algebraic series, its generators. It
 * recognizes a series from its first terms modulo a prime, and gains a generator where it must. All
 * this is guesswork.
 *
 * <p>Shown C = 1 + x + 2x² + 5x³ + …, it finds 1 − C + xC² = 0, and gains the generator t = xC,
 * whose polynomial t² − t + x is monic. From then on C is t/x, and C² is (t − x)/x².
 *
 * <p>With marks, a series is a function of a {@link Point}. The first point shows whether there is
 * a relation, and others give its coefficients.
 */
final class Field {
  private static final int MAX_DEGREE = 12;
  private static final int MAX_AT_ONCE = 6;

  /** The terms that a relation must predict. */
  private static final int SPARE = 5;

  /** A polynomial in x and the generators, over one in x. */
  record Element(MultiPolynomial top, MultiPolynomial bottom) {}

  final MultiPolynomial zero;
  final MultiPolynomial one;
  final Point first;
  private final Supplier<ModularSeries> counter;
  private @Nullable ModularSeries counts;
  final BudgetCheck budgetCheck;
  final List<MultiPolynomial> equations = new ArrayList<>();

  /** The first terms of each generator: enough to tell it from the other roots. */
  final List<long[]> starts = new ArrayList<>();

  private final List<Function<Point, ModularSeries>> generators = new ArrayList<>();

  /**
   * The monomials in the generators that are a basis over the rational functions, and their series.
   */
  private final List<MultiPolynomial> basis = new ArrayList<>();

  private final List<Function<Point, ModularSeries>> basisSeries = new ArrayList<>();

  /**
   * It uses so many terms. {@code counter} gives those of the class, whose series is the generator
   * of choice if there are no marks.
   */
  Field(
      int variables,
      int marks,
      int terms,
      Supplier<ModularSeries> counter,
      BudgetCheck budgetCheck) {
    zero = MultiPolynomial.zero(variables);
    one = MultiPolynomial.one(variables);
    first = Point.first(LARGE, marks, terms);
    this.counter = counter;
    this.budgetCheck = budgetCheck;
    basis.add(one);
    basisSeries.add(Point::one);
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

  boolean hasMarks() {
    return !first.marks().isEmpty();
  }

  /** The element with these first terms, or null if none is found. */
  @Nullable Element recognize(Function<Point, ModularSeries> series) {
    if (series.apply(first).isZero()) {
      return new Element(zero, one);
    }
    for (int degree = 1; degree <= MAX_AT_ONCE && degree * basis.size() <= MAX_DEGREE; degree++) {
      List<MultiPolynomial> relation = relation(series, degree);
      if (relation != null && degree == 1) {
        return new Element(relation.get(0).negate(), relation.get(1));
      }
      List<MultiPolynomial> ofCounts =
          degree == 1 || !equations.isEmpty() || hasMarks() ? null : relation(this::counts, degree);
      if (ofCounts != null
          && relation(this::counts, degree - 1) == null
          && (relation == null || size(ofCounts) < size(relation))) {
        return adjoin(ofCounts, this::counts) == null ? null : recognize(series);
      }
      if (relation != null) {
        return adjoin(relation, series);
      }
    }
    return null;
  }

  private ModularSeries counts(Point only) {
    if (counts == null) {
      counts = counter.get();
    }
    return counts;
  }

  private static int size(List<MultiPolynomial> relation) {
    return relation.stream().mapToInt(MultiPolynomial::size).sum();
  }

  /** By power of the series, factors with which the powers add up to 0. The last has only x. */
  private @Nullable List<MultiPolynomial> relation(
      Function<Point, ModularSeries> series, int degree) {
    List<MultiPolynomial> factors =
        factors(
            point -> columns(series.apply(point), degree, point),
            series.apply(first).end() - SPARE);
    if (factors == null) {
      return null;
    }
    int count = degree * basis.size() + 1;
    List<MultiPolynomial> relation = new ArrayList<>(Collections.nCopies(degree + 1, zero));
    for (int i = 0; i < factors.size(); i++) {
      int column = i % count;
      MultiPolynomial term =
          basis.get(column % basis.size()).shifted(X, i / count).times(factors.get(i));
      relation.set(column / basis.size(), relation.get(column / basis.size()).plus(term));
    }
    return relation.get(degree).isZero() || (degree > 1 && relation.get(0).isZero())
        ? null
        : relation;
  }

  private List<ModularSeries> columns(ModularSeries series, int degree, Point point) {
    List<ModularSeries> columns = new ArrayList<>();
    ModularSeries power = ModularSeries.one(LARGE, series.end());
    for (int i = 0; i < degree; i++) {
      for (var monomial : basisSeries) {
        columns.add(power.times(monomial.apply(point)));
      }
      power = power.times(series);
    }
    columns.add(power);
    return columns;
  }

  /** Those of the first relation among at most so many of {@link HermitePade}'s columns. */
  private @Nullable List<MultiPolynomial> factors(
      Function<Point, List<ModularSeries>> series, int columns) {
    if (hasMarks()) {
      return first.interpolate(
          point -> overFirst(HermitePade.firstRelation(series.apply(point), columns, budgetCheck)),
          one.variables(),
          budgetCheck);
    }
    BigInteger[] factors = HermitePade.smallRelation(series.apply(first), columns, budgetCheck);
    return factors == null ? null : Arrays.stream(factors).map(one::times).toList();
  }

  /** The lowest factor has the fewest terms, which makes it the cheapest denominator. */
  private static long @Nullable [] overFirst(long @Nullable [] factors) {
    if (factors == null) {
      return null;
    }
    long scale = LARGE.reciprocal(Arrays.stream(factors).filter(c -> c != 0).findFirst().orElse(1));
    return Arrays.stream(factors).map(factor -> LARGE.multiply(factor, scale)).toArray();
  }

  private @Nullable Element adjoin(
      List<MultiPolynomial> relation, Function<Point, ModularSeries> series) {
    if (equations.size() == Polynomials.MAX_GENERATORS) {
      return null;
    }
    int own = Polynomials.generator(equations.size());
    Monic monic = Monic.of(relation, own, budgetCheck);
    int end = series.apply(first).end();
    Function<Point, ModularSeries> scaled =
        point ->
            point
                .withTerms(end)
                .series(monic.scale(), List.of())
                .times(series.apply(point))
                .withEnd(end);
    ModularSeries start = scaled.apply(first);
    int order = at(monic.equation().derivative(own), equations.size(), start, first).order();
    if (2 * order + 2 > start.end()) {
      return null;
    }
    add(monic.equation(), scaled, start.coefficients(0, order + 1));
    return new Element(one.shifted(own, 1), monic.scale());
  }

  private void add(MultiPolynomial equation, Function<Point, ModularSeries> start, long[] terms) {
    int number = equations.size();
    int own = Polynomials.generator(number);
    MultiPolynomial derivative = equation.derivative(own);
    // Some terms at the end stay in doubt, so a generator is kept twice as long as it is used.
    Function<Point, ModularSeries> generator =
        Point.remembered(
            point ->
                start
                    .apply(point)
                    .continued(
                        root -> at(equation, number, root, point),
                        root -> at(derivative, number, root, point),
                        2 * point.terms()));
    generators.add(generator);
    equations.add(equation);
    starts.add(terms);
    int old = basis.size();
    for (int i = old; i < old * equation.degree(own); i++) {
      basis.add(basis.get(i - old).shifted(own, 1));
      var lower = basisSeries.get(i - old);
      basisSeries.add(
          Point.remembered(
              point -> lower.apply(point).times(generator.apply(point)).withEnd(point.terms())));
    }
  }

  /** Gains the generators of another, which may use fewer terms. It has none yet, and no marks. */
  void adopt(Field other) {
    for (int i = 0; i < other.equations.size(); i++) {
      long[] start = other.starts.get(i);
      add(other.equations.get(i), only -> ModularSeries.of(LARGE, start), start);
    }
  }

  /** The series of its basis, to so many terms. It has no marks. */
  List<ModularSeries> basis(int count) {
    Field longer = new Field(one.variables(), 0, count, counter, budgetCheck);
    longer.adopt(this);
    return longer.basisSeries.stream().map(series -> series.apply(longer.first)).toList();
  }

  /** The polynomial with these coefficients. */
  static MultiPolynomial inPowersOf(int variable, List<MultiPolynomial> coefficients) {
    return MultiPolynomial.sum(
        coefficients.get(0).variables(),
        IntStream.range(0, coefficients.size())
            .mapToObj(i -> coefficients.get(i).shifted(variable, i)));
  }

  /** A polynomial in x and so many generators, with a series for the next generator. */
  private ModularSeries at(MultiPolynomial polynomial, int count, ModularSeries next, Point point) {
    Stream<ModularSeries> earlier = generators.stream().limit(count).map(one -> one.apply(point));
    return point
        .withTerms(next.end())
        .series(polynomial, Stream.concat(earlier, Stream.of(next)).toList());
  }

  /** So many terms of a polynomial. A generator after those that it has may be made from it. */
  private ModularSeries series(MultiPolynomial polynomial, int length, Point point) {
    int used = generators.size();
    while (used > 0 && polynomial.degree(Polynomials.generator(used - 1)) == 0) {
      used--;
    }
    return point
        .withTerms(length)
        .series(polynomial, generators.stream().limit(used).map(one -> one.apply(point)).toList());
  }

  /** All the terms that are used of an element. */
  ModularSeries series(Element element, Point point) {
    int length = 2 * first.terms();
    return series(element.top, length, point).over(series(element.bottom, length, point));
  }

  /** The same at the first point. */
  ModularSeries series(Element element) {
    return series(element, first);
  }

  /** The power of x in a quotient's denominator, where the labels' variables are 0. */
  int pole(Quotient quotient) {
    int pole = 0;
    for (MultiPolynomial factor : quotient.bottom()) {
      MultiPolynomial rest = factor;
      for (int variable = Polynomials.label(0);
          variable < one.variables() - first.marks().size();
          variable++) {
        rest = rest.coefficient(variable, 0);
      }
      pole += series(rest, first.terms(), first).order();
    }
    return pole;
  }
}
