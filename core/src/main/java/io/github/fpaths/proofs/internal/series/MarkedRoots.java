package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.checker.equations.Polynomials.A;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.equations.Polynomials;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.proofs.internal.series.Field.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * As {@link Roots}, for a field with marks. Its terms are interpolated, and are no more than the
 * checker needs, as each is longer than the last.
 */
final class MarkedRoots {
  private MarkedRoots() {}

  /** The generators, with at least so many terms; or null. */
  static @Nullable List<Certificate.Root> generators(Field field, int terms) {
    List<Certificate.Root> roots = new ArrayList<>();
    int count = terms;
    for (int i = field.equations.size() - 1; i >= 0; i--) {
      int start = field.starts.get(i).length;
      count = Math.max(count, start);
      Element alone = new Element(field.one.shifted(Polynomials.generator(i), 1), field.one);
      Certificate.Root root = root(field, field.equations.get(i), alone, count);
      if (root == null) {
        return null;
      }
      roots.add(0, root);
      count += start - 1;
    }
    return roots;
  }

  /** The minimal polynomial of the class's series, with enough terms to single it out; or null. */
  static Certificate.@Nullable Root singledOut(
      Field field, MultiPolynomial equation, Quotient total) {
    Element value =
        new Element(total.top(), total.bottom().stream().reduce(field.one, MultiPolynomial::times));
    ModularSeries series = field.series(value);
    Point point = field.first.withTerms(series.end());
    MultiPolynomial derivative = equation.derivative(A);
    ModularSeries slope = ModularSeries.zero(point.field(), series.end());
    for (int i = derivative.degree(A); i >= 0; i--) {
      slope = slope.times(series).plus(point.series(derivative.coefficient(A, i), List.of()));
    }
    int shown = Math.max(Roots.LEAST_TERMS + 1 - point.marks().size(), 1);
    return root(field, equation, value, Math.max(shown, slope.order() + 1));
  }

  private static Certificate.@Nullable Root root(
      Field field, MultiPolynomial equation, Element value, int count) {
    Function<Point, ModularSeries> series = point -> field.series(value, point);
    List<MultiPolynomial> terms =
        count > Math.min(field.first.terms(), series.apply(field.first).end())
            ? null
            : field.first.firstTerms(series, count, field.one.variables(), field.budgetCheck);
    return terms == null
        ? null
        : new Certificate.Root(
            field.first.write(equation), terms.stream().map(field.first::write).toList());
  }
}
