package io.github.fpaths.proofs.internal.series;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The factor of a shape's series in its own equation, from the moves that only lower its labels. It
 * can be a denominator in several variables at once, such as 1 − xu − xv, which no recurrence along
 * one shows.
 */
record Kernel(List<Move> loops) {
  /** Null unless it has several variables. */
  static @Nullable Kernel of(CheckedRule rule, int shape) {
    int labels = rule.shapes().get(shape).labels();
    List<Move> loops =
        rule.shapes().get(shape).moves().stream()
            .filter(move -> move.periods().stream().allMatch(p -> p.marks().equals(Marks.NONE)))
            .filter(move -> move.to() == shape && move.periods().size() == labels)
            .filter(
                move ->
                    IntStream.range(0, labels)
                        .allMatch(
                            i -> move.into().get(i) == 0 && move.sources(i).equals(List.of(i))))
            .toList();
    long variables =
        IntStream.range(0, labels)
            .filter(i -> loops.stream().anyMatch(move -> move.from().get(i) > 0))
            .count();
    return variables > 1 ? new Kernel(loops) : null;
  }

  /** A series over this. */
  Quotient divide(Quotient series, Field field) {
    Marks lift = loops.stream().map(Move::marks).reduce(Marks.NONE, Marks::min).times(-1);
    MultiPolynomial sum = field.first.marked(field.one, lift);
    for (Move move : loops) {
      MultiPolynomial term = field.monomial(move.weight(), move.from());
      sum = sum.minus(field.first.marked(term, move.marks().plus(lift)));
    }
    return new Quotient(field.first.marked(series.top(), lift), series.bottom()).over(sum);
  }

  /** The coefficients of a series times this. */
  Function<int[], @Nullable ModularSeries> times(
      Function<int[], @Nullable ModularSeries> series, Point point) {
    return labels -> {
      ModularSeries product = series.apply(labels);
      for (Move move : loops) {
        int[] lower =
            IntStream.range(0, labels.length).map(i -> labels[i] - move.from().get(i)).toArray();
        if (product != null && Arrays.stream(lower).allMatch(label -> label >= 0)) {
          product =
              product.plus(
                  point.field().negate(point.of(move.marks())),
                  requireNonNull(series.apply(lower)).shifted(move.weight()));
        }
      }
      return product;
    };
  }
}
