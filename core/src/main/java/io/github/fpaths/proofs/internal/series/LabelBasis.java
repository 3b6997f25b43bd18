package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.checker.equations.Polynomials.label;

import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import java.util.List;
import java.util.stream.IntStream;

/**
 * For one label of an exit, the series u^j·Q(0)/Q(u) with j below a size.
 *
 * @param factors those of Q, in u1
 */
record LabelBasis(List<MultiPolynomial> factors, int size) {
  /** Of a factor, as {@link Recurrences} has it. */
  static List<ModularSeries> recurrence(MultiPolynomial factor, Field field) {
    MultiPolynomial atZero = factor.coefficient(label(0), 0);
    return IntStream.rangeClosed(1, factor.degree(label(0)))
        .mapToObj(
            i -> field.series(new Field.Element(factor.coefficient(label(0), i).negate(), atZero)))
        .toList();
  }

  /** That of Q. */
  List<ModularSeries> recurrence(Field field) {
    return recurrence(factors.stream().reduce(field.one, MultiPolynomial::times), field);
  }
}
