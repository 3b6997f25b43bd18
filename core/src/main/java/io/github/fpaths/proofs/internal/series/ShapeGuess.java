package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.checker.equations.Polynomials.label;
import static java.util.Objects.requireNonNull;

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
      MultiPolynomial polynomial, MultiPolynomial scale, List<ModularSeries> recurrence) {}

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
      int labels, int longest, Function<int[], @Nullable ModularSeries> futures) {
    List<List<Factor>> factors = new ArrayList<>();
    int[] degrees = new int[labels];
    for (int label = 0; label < labels; label++) {
      ModularSeries[] along = along(label, labels, longest, futures);
      List<Factor> found = denominator(along);
      if (found == null) {
        return null;
      }
      factors.add(found);
      found.forEach(factor -> multiply(along, 1, along.length, factor));
      for (int i = 0; i < along.length; i++) {
        degrees[label] = along[i].isZero() ? degrees[label] : i;
      }
    }
    if (futures.apply(degrees) == null) {
      return null;
    }
    List<int[]> points = Labels.within(degrees, Integer.MAX_VALUE);
    ModularSeries[] top =
        points.stream()
            .map(point -> requireNonNull(futures.apply(point)))
            .toArray(ModularSeries[]::new);
    List<MultiPolynomial> bottom = new ArrayList<>();
    MultiPolynomial scale = field.one;
    for (int label = labels - 1, stride = 1; label >= 0; stride *= degrees[label--] + 1) {
      for (Factor factor : factors.get(label)) {
        multiply(top, stride, degrees[label] + 1, factor);
        bottom.add(inLabel(factor.polynomial, label));
        scale = scale.times(factor.scale, field.budgetCheck);
      }
    }
    List<Element> elements = recognize(Arrays.asList(top));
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
    basis.factors().forEach(factor -> multiply(along, 1, along.length, factor(factor)));
    List<Factor> found = denominator(along);
    if (found == null) {
      return null;
    }
    List<MultiPolynomial> factors = new ArrayList<>(basis.factors());
    int size = basis.size();
    for (Factor factor : found) {
      multiply(along, 1, along.length, factor);
      size += factor.recurrence.size();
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
    List<Element> elements = recognize(recurrence);
    return elements == null ? null : factor(elements).polynomial;
  }

  /** Lets it know a factor of a denominator, in u1. */
  void expect(MultiPolynomial polynomial) {
    if (known.stream().noneMatch(factor -> factor.polynomial.equals(polynomial))) {
      known.add(factor(polynomial));
    }
  }

  private Factor factor(MultiPolynomial polynomial) {
    return new Factor(
        polynomial, polynomial.coefficient(label(0), 0), LabelBasis.recurrence(polynomial, field));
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

  private @Nullable List<Factor> denominator(ModularSeries[] along) {
    List<ModularSeries> rest = Recurrences.find(List.of(along));
    if (rest == null) {
      return null;
    }
    List<Factor> factors = new ArrayList<>();
    for (Factor factor : known) {
      for (List<ModularSeries> less = Recurrences.quotient(rest, factor.recurrence);
          less != null;
          less = Recurrences.quotient(rest, factor.recurrence)) {
        factors.add(factor);
        rest = less;
      }
    }
    if (!rest.isEmpty()) {
      if (rest.stream().anyMatch(coefficient -> coefficient.order() < 0)) {
        return null;
      }
      List<Element> elements = recognize(rest);
      if (elements == null) {
        return null;
      }
      Factor factor = factor(elements);
      if (factor.recurrence.stream().anyMatch(coefficient -> coefficient.order() < 0)) {
        return null;
      }
      known.add(factor);
      factors.add(factor);
    }
    return factors;
  }

  private @Nullable List<Element> recognize(List<ModularSeries> all) {
    List<Element> elements = new ArrayList<>();
    for (ModularSeries series : all) {
      Element element = field.recognize(series);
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
        recurrence.stream().map(field::series).toList());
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

  /** Multiplies by a denominator in the label whose values, so many, lie this far apart. */
  private static void multiply(ModularSeries[] series, int stride, int values, Factor factor) {
    for (int at = series.length - 1; at >= 0; at--) {
      for (int i = 1; i <= Math.min(factor.recurrence.size(), at / stride % values); i++) {
        series[at] = series[at].minus(factor.recurrence.get(i - 1).times(series[at - i * stride]));
      }
    }
  }
}
