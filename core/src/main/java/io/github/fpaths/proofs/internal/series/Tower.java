package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.checker.equations.Polynomials.X;
import static io.github.fpaths.checker.equations.Polynomials.generator;

import io.github.fpaths.checker.equations.Polynomials;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.proofs.internal.series.Relations.Found;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rational functions of z, of the marks, and of the series of some symbols of a grammar. It is
 * to a grammar what {@link Field} is to a rule, but has every series at any point, and so reaches
 * higher degrees and larger numbers. Immutable, but for what it remembers. All this is guesswork.
 *
 * <p>Where f has the polynomial P, an element is far shorter over P′(f) than over a polynomial in z
 * alone, which takes in the discriminant. So both are tried.
 */
final class Tower {
  /**
   * The series f of a symbol, and the generator t = scale·f. Polynomials have z in the place of x.
   *
   * @param slope the derivative of f's polynomial, with each f in the place of its t
   * @param equation that of t, which is monic
   */
  record Floor(
      int symbol, MultiPolynomial slope, MultiPolynomial scale, MultiPolynomial equation) {}

  /** A relation of a series to the basis, or of the series times the slopes. */
  record Element(Found relation, boolean sloped) {}

  final List<Floor> floors;
  private final Relations relations;

  /** The monomials in the series f that are a basis over the rational functions. */
  private final List<MultiPolynomial> basis;

  private final Map<Point, List<ModularSeries>> basisByPoint = new HashMap<>();
  private final Map<Point, ModularSeries> slopesByPoint = new HashMap<>();

  Tower(Relations relations) {
    this(relations, List.of(), List.of(relations.one));
  }

  private Tower(Relations relations, List<Floor> floors, List<MultiPolynomial> basis) {
    this.relations = relations;
    this.floors = floors;
    this.basis = basis;
  }

  /** Over the rational functions. */
  int degree() {
    return basis.size();
  }

  private int degree(int floor) {
    return floors.get(floor).equation.degree(generator(floor));
  }

  private List<ModularSeries> basis(Point point) {
    return basisByPoint.computeIfAbsent(
        point,
        fresh -> {
          List<ModularSeries> all = List.of(point.one());
          for (int i = 0; i < floors.size(); i++) {
            ModularSeries f = relations.of(floors.get(i).symbol, point);
            all = timesPowers(all, f, degree(i) * all.size(), point);
          }
          return all;
        });
  }

  /** So many of these series, then f times each, then f² times each, and so on. */
  private List<ModularSeries> timesPowers(
      List<ModularSeries> first, ModularSeries f, int count, Point point) {
    List<ModularSeries> all = new ArrayList<>(first);
    while (all.size() < count) {
      all.add(relations.times(all.get(all.size() - first.size()), f, point));
    }
    return all;
  }

  /** A square root does as well in the numerator. */
  private List<MultiPolynomial> slopes() {
    return IntStream.range(0, floors.size())
        .filter(i -> degree(i) > 2)
        .mapToObj(i -> floors.get(i).slope)
        .toList();
  }

  private ModularSeries slopes(Point point) {
    return slopesByPoint.computeIfAbsent(
        point,
        fresh -> {
          List<ModularSeries> values =
              floors.stream().map(floor -> relations.of(floor.symbol, point)).toList();
          return slopes().stream()
              .map(slope -> point.series(slope, values))
              .reduce((left, right) -> relations.times(left, right, point))
              .orElseThrow();
        });
  }

  /** A polynomial in z, the marks and the generators. */
  ModularSeries series(MultiPolynomial polynomial, Point point) {
    List<ModularSeries> values = new ArrayList<>();
    for (Floor floor : floors) {
      values.add(point.series(floor.scale, List.of()).times(relations.of(floor.symbol, point)));
    }
    return point.series(polynomial, values).withEnd(point.terms());
  }

  /** A symbol's series as an element, or null. */
  @Nullable Element element(int symbol) {
    Found sloped =
        slopes().isEmpty()
            ? null
            : relations.find(
                point ->
                    timesPowers(
                        basis(point),
                        relations.times(relations.of(symbol, point), slopes(point), point),
                        degree() + 1,
                        point),
                Integer.MAX_VALUE);
    Found plain = polynomial(symbol, 1, sloped == null ? Integer.MAX_VALUE : sloped.degree() + 2);
    return plain != null
        ? new Element(plain, false)
        : sloped == null ? null : new Element(sloped, true);
  }

  /** A polynomial of a symbol's series with this degree, whose last coefficient has no f. */
  @Nullable Found polynomial(int symbol, int degree, int maxDegreeInZ) {
    return relations.find(
        point ->
            timesPowers(basis(point), relations.of(symbol, point), degree * degree() + 1, point),
        maxDegreeInZ);
  }

  /** By power, the coefficients of such a polynomial, in z and the series f; or null. */
  @Nullable List<MultiPolynomial> coefficients(Found polynomial) {
    List<MultiPolynomial> factors = relations.exact(polynomial);
    if (factors == null || factors.get(factors.size() - 1).isZero()) {
      return null;
    }
    List<MultiPolynomial> sums =
        new ArrayList<>(
            Collections.nCopies(
                (factors.size() - 1) / degree() + 1,
                MultiPolynomial.zero(relations.one.variables())));
    for (int i = 0; i < factors.size(); i++) {
      MultiPolynomial term = factors.get(i).times(basis.get(i % degree()));
      sums.set(i / degree(), sums.get(i / degree()).plus(term));
    }
    return sums;
  }

  /** With one more floor, for a symbol with such a polynomial; or null. */
  @Nullable Tower with(int symbol, Found polynomial) {
    List<MultiPolynomial> coefficients = coefficients(polynomial);
    if (coefficients == null || floors.size() == Polynomials.MAX_GENERATORS) {
      return null;
    }
    int own = generator(floors.size());
    MultiPolynomial slope = Field.inPowersOf(own, coefficients).derivative(own);
    MultiPolynomial cleared = primitive(inGenerators(Field.inPowersOf(own, coefficients)));
    // A low estimate of the monic polynomial's degree, which is slow to find where it is too high.
    Polynomials.requireWritable(
        cleared.degree(X)
            + (long) (coefficients.size() - 2)
                * span(cleared.coefficient(own, coefficients.size() - 1))
                / 4,
        BigInteger.ONE);
    Monic monic =
        Monic.of(
            IntStream.range(0, coefficients.size())
                .mapToObj(i -> cleared.coefficient(own, i))
                .toList(),
            own,
            relations.budgetCheck);
    List<Floor> higher = new ArrayList<>(floors);
    higher.add(new Floor(symbol, slope, monic.scale(), monic.equation()));
    List<MultiPolynomial> larger = new ArrayList<>(basis);
    while (larger.size() < degree() * (coefficients.size() - 1)) {
      larger.add(larger.get(larger.size() - degree()).shifted(own, 1));
    }
    return new Tower(relations, higher, larger);
  }

  /** The top of a quotient, without the factors that it shares with the bottom. */
  private MultiPolynomial primitive(Quotient quotient) {
    return new Factors(top -> top, relations.budgetCheck).simplest(quotient).top();
  }

  /** The degree of a polynomial in z, without its factors z. */
  private static int span(MultiPolynomial inZ) {
    return inZ.degree(X) - inZ.valuation(X);
  }

  /** An element in z and the generators, or null. */
  @Nullable Quotient quotient(Element element) {
    List<MultiPolynomial> coefficients = coefficients(element.relation);
    if (coefficients == null) {
      return null;
    }
    Quotient value = inGenerators(coefficients.get(0).negate()).over(coefficients.get(1));
    for (MultiPolynomial slope : element.sloped ? slopes() : List.<MultiPolynomial>of()) {
      Quotient divisor = inGenerators(slope);
      MultiPolynomial top = value.top();
      for (MultiPolynomial factor : divisor.bottom()) {
        top = top.times(factor, relations.budgetCheck);
      }
      value = new Quotient(top, value.bottom()).over(divisor.top());
    }
    return value;
  }

  /** Puts t/scale for each f. */
  private Quotient inGenerators(MultiPolynomial polynomial) {
    MultiPolynomial top = polynomial;
    List<MultiPolynomial> bottom = new ArrayList<>();
    for (int i = 0; i < floors.size(); i++) {
      int own = generator(i);
      MultiPolynomial scale = floors.get(i).scale;
      MultiPolynomial sum = MultiPolynomial.zero(scale.variables());
      for (int power = 0; power <= top.degree(own); power++) {
        sum =
            sum.times(scale, relations.budgetCheck)
                .plus(top.coefficient(own, power).shifted(own, power));
      }
      bottom.addAll(Collections.nCopies(top.degree(own), scale));
      top = sum;
    }
    return new Quotient(top, bottom);
  }
}
