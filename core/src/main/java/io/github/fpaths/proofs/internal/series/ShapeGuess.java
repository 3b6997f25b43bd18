package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.checker.equations.Polynomials.label;
import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.PrimeField;
import io.github.fpaths.proofs.internal.series.Field.Element;
import io.github.fpaths.rules.internal.transcripts.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Guesses shapes' series as rational functions of the labels' variables over a {@link Field}. Along
 * each label the futures must meet a linear recurrence, which gives that variable's denominator.
 *
 * <p>If the futures from the label k are C^(k+1), each is C times the one before. That gives the
 * denominator 1 − Cu; the futures times it end after one term, so the series is C/(1 − Cu).
 */
final class ShapeGuess {
  /** While one label varies, the others take the values up to this. */
  static final int ASIDE = 2;

  /** A factor of a denominator: {@code polynomial} in u1 is {@code scale} times the recurrence. */
  private record Factor(
      MultiPolynomial polynomial,
      MultiPolynomial scale,
      Function<Point, List<ModularSeries>> recurrence) {}

  private final Field field;
  private final int terms;
  private final List<Factor> known = new ArrayList<>();

  /** From so many terms in x. */
  ShapeGuess(Field field, int terms) {
    this.field = field;
    this.terms = terms;
    known.add(factor(List.of(new Element(field.one, field.one))));
  }

  /**
   * The series with these futures for each node, or null. They must be known where one label is at
   * most {@code longest} and the others are at most {@link #ASIDE}.
   */
  @Nullable Quotient guess(
      int labels, int longest, Function<Point, Function<int[], @Nullable ModularSeries>> futures) {
    List<List<Factor>> factors = new ArrayList<>();
    int[] degrees = new int[labels];
    for (int label = 0; label < labels; label++) {
      int own = label;
      var alongAt = Point.remembered(point -> along(own, labels, longest, futures.apply(point)));
      List<Factor> found = denominator(alongAt);
      if (found == null) {
        return null;
      }
      factors.add(found);
      ModularSeries[] along = alongAt.apply(field.first).clone();
      found.forEach(factor -> multiply(along, factor));
      for (int i = 0; i < along.length; i++) {
        degrees[label] = along[i].isZero() ? degrees[label] : i;
      }
    }
    if (futures.apply(field.first).apply(degrees) == null) {
      return null;
    }
    List<int[]> points = Labels.within(degrees, Integer.MAX_VALUE);
    List<MultiPolynomial> bottom = new ArrayList<>();
    MultiPolynomial scale = field.one;
    for (int label = labels - 1; label >= 0; label--) {
      for (Factor factor : factors.get(label)) {
        bottom.add(inLabel(factor.polynomial, label));
        scale = scale.times(factor.scale, field.budgetCheck);
      }
    }
    List<Element> elements =
        recognize(
            point -> {
              ModularSeries[] top =
                  points.stream()
                      .map(node -> requireNonNull(futures.apply(point).apply(node)))
                      .toArray(ModularSeries[]::new);
              for (int label = labels - 1, stride = 1; label >= 0; stride *= degrees[label--] + 1) {
                for (Factor factor : factors.get(label)) {
                  multiply(top, stride, degrees[label] + 1, factor.recurrence.apply(point));
                }
              }
              return Arrays.asList(top);
            });
    if (elements == null) {
      return null;
    }
    Element sum = sum(elements, points);
    bottom.add(sum.bottom());
    return new Quotient(sum.top().times(scale, field.budgetCheck), bottom);
  }

  /**
   * A basis that also has the series with these coefficients among its combinations, or null. It
   * overwrites them.
   */
  @Nullable LabelBasis widened(LabelBasis basis, ModularSeries[] along) {
    basis.factors().forEach(factor -> multiply(along, factor(factor)));
    List<Factor> found = denominator(only -> along);
    if (found == null) {
      return null;
    }
    List<MultiPolynomial> factors = new ArrayList<>(basis.factors());
    int size = basis.size();
    for (Factor factor : found) {
      multiply(along, factor);
      size += factor.recurrence.apply(field.first).size();
      Factors.of(factor.polynomial, field.budgetCheck).stream()
          .filter(part -> part.degree(label(0)) > 0)
          .forEach(factors::add);
    }
    for (int i = size; i < along.length; i++) {
      size = along[i].isZero() ? size : i + 1;
    }
    factors.sort(Comparator.comparing(MultiPolynomial::toString));
    return new LabelBasis(factors, size);
  }

  /** The denominator in u1 with this recurrence, or null. */
  @Nullable MultiPolynomial polynomial(List<ModularSeries> recurrence) {
    List<Element> elements = recognize(only -> recurrence);
    return elements == null ? null : factor(elements).polynomial;
  }

  /** Lets it know a factor of a denominator, in u1. */
  void expect(MultiPolynomial polynomial) {
    if (known.stream().noneMatch(factor -> factor.polynomial.equals(polynomial))) {
      known.add(factor(polynomial));
    }
  }

  private Factor factor(MultiPolynomial polynomial) {
    List<ModularSeries> recurrence = LabelBasis.recurrence(polynomial, field);
    return new Factor(polynomial, polynomial.coefficient(label(0), 0), only -> recurrence);
  }

  /** With another label's variable for u1. */
  private static MultiPolynomial inLabel(MultiPolynomial polynomial, int label) {
    return polynomial.withExponents(
        exponents -> {
          int power = exponents[label(0)];
          exponents[label(0)] = 0;
          exponents[label(label)] = power;
          return exponents;
        });
  }

  /** For each value of one label, the same combination of the futures over some of the others. */
  ModularSeries[] along(
      int label, int labels, int longest, Function<int[], @Nullable ModularSeries> futures) {
    int[] bounds = new int[labels];
    Arrays.setAll(bounds, i -> i == label ? 0 : ASIDE);
    ModularSeries[] along = new ModularSeries[longest + 1];
    Arrays.fill(along, ModularSeries.zero(PrimeField.LARGE, terms));
    SplittableRandom random = new SplittableRandom(1);
    for (int[] point : Labels.within(bounds, Integer.MAX_VALUE)) {
      long factor = random.nextLong(PrimeField.LARGE.prime);
      for (point[label] = 0; point[label] <= longest; point[label]++) {
        along[point[label]] =
            along[point[label]].plus(factor, requireNonNull(futures.apply(point)));
      }
    }
    return along;
  }

  private @Nullable List<Factor> denominator(Function<Point, ModularSeries[]> along) {
    List<ModularSeries> rest = Recurrences.find(List.of(along.apply(field.first)));
    if (rest == null) {
      return null;
    }
    List<Factor> factors = new ArrayList<>();
    for (Factor factor : known) {
      List<ModularSeries> recurrence = factor.recurrence.apply(field.first);
      for (List<ModularSeries> less = Recurrences.quotient(rest, recurrence);
          less != null;
          less = Recurrences.quotient(rest, recurrence)) {
        factors.add(factor);
        rest = less;
      }
    }
    if (!rest.isEmpty()) {
      if (rest.stream().anyMatch(coefficient -> coefficient.order() < 0)) {
        return null;
      }
      List<ModularSeries> atFirst = rest;
      List<Factor> others = List.copyOf(factors);
      List<Element> elements =
          recognize(
              point ->
                  point.equals(field.first)
                      ? atFirst
                      : rest(along.apply(point), others, atFirst.size(), point));
      if (elements == null) {
        return null;
      }
      Factor factor = factor(elements);
      if (factor.recurrence.apply(field.first).stream()
          .anyMatch(coefficient -> coefficient.order() < 0)) {
        return null;
      }
      known.add(factor);
      factors.add(factor);
    }
    return factors;
  }

  /** What some factors leave of a recurrence at a further point, which has as long a one. */
  private static List<ModularSeries> rest(
      ModularSeries[] along, List<Factor> factors, int length, Point point) {
    List<ModularSeries> rest = Recurrences.find(List.of(along));
    for (Factor factor : factors) {
      rest = rest == null ? null : Recurrences.quotient(rest, factor.recurrence.apply(point));
    }
    if (rest == null || rest.size() != length) {
      throw new Refusal("a recurrence depends on the values of the marks");
    }
    return rest;
  }

  private @Nullable List<Element> recognize(Function<Point, List<ModularSeries>> series) {
    Function<Point, List<ModularSeries>> all = Point.remembered(series);
    List<Element> elements = new ArrayList<>();
    while (elements.size() < all.apply(field.first).size()) {
      int next = elements.size();
      Element element = field.recognize(point -> all.apply(point).get(next));
      if (element == null) {
        return null;
      }
      elements.add(element);
    }
    return elements;
  }

  private Factor factor(List<Element> recurrence) {
    Element sum =
        sum(
            recurrence,
            IntStream.rangeClosed(1, recurrence.size()).mapToObj(i -> new int[] {i}).toList());
    return new Factor(
        sum.bottom().minus(sum.top()),
        sum.bottom(),
        Point.remembered(
            point -> recurrence.stream().map(one -> field.series(one, point)).toList()));
  }

  /** The polynomial in the labels' variables with these coefficients at these exponents. */
  private Element sum(List<Element> elements, List<int[]> exponents) {
    MultiPolynomial bottom = field.one;
    for (Element element : elements) {
      bottom = bottom.lcm(element.bottom());
    }
    MultiPolynomial top = field.zero;
    for (int i = 0; i < elements.size(); i++) {
      MultiPolynomial term =
          elements
              .get(i)
              .top()
              .times(bottom.divideExact(elements.get(i).bottom()), field.budgetCheck);
      top =
          top.plus(term.times(field.monomial(0, Arrays.stream(exponents.get(i)).boxed().toList())));
    }
    return new Element(top, bottom);
  }

  private void multiply(ModularSeries[] along, Factor factor) {
    multiply(along, 1, along.length, factor.recurrence.apply(field.first));
  }

  /** Multiplies by a denominator in the label whose values, so many, lie this far apart. */
  private static void multiply(
      ModularSeries[] series, int stride, int values, List<ModularSeries> recurrence) {
    for (int at = series.length - 1; at >= 0; at--) {
      for (int i = 1; i <= Math.min(recurrence.size(), at / stride % values); i++) {
        series[at] = series[at].minus(recurrence.get(i - 1).times(series[at - i * stride]));
      }
    }
  }
}
