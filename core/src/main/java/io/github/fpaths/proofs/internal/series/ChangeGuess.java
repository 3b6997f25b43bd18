package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.internal.algebra.PrimeField.LARGE;

import io.github.fpaths.internal.algebra.Echelon;
import io.github.fpaths.internal.algebra.ModularSeries;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Guesses a change of variable that makes a series F(u) rational. If F is a root of a quadratic
 * whose discriminant is a square times (1 − au)² − 4bu², then u = s/(1 + as + bs²) does. A series
 * in u is the list of its coefficients.
 */
final class ChangeGuess {
  /** Of the quadratic, whose elimination is cubic in them. */
  private static final int MAX_COEFFICIENTS = 560;

  /** The discriminant is worked out to so many times the terms, as its factors cost many. */
  private static final int WIDER = 4;

  /** One term of the quadratic: x^ofX·u^ofU·F^ofF, times a series of the field's basis. */
  private record Term(int ofX, int ofU, int ofF, int basis) {}

  private ChangeGuess() {}

  /** The recurrence −a, −b, or null. The field must have all the coefficients of F. */
  static @Nullable List<ModularSeries> of(List<ModularSeries> f, Field field, int terms) {
    List<List<ModularSeries>> quadratic = quadratic(f, field, terms);
    if (quadratic == null) {
      return null;
    }
    List<ModularSeries> square = times(quadratic.get(1), quadratic.get(1));
    List<ModularSeries> product = times(quadratic.get(0), quadratic.get(2));
    List<ModularSeries> discriminant =
        IntStream.range(0, square.size())
            .mapToObj(i -> square.get(i).plus(LARGE.negate(4), product.get(i)))
            .dropWhile(ModularSeries::isZero)
            .toList();
    if (discriminant.size() < f.size()) {
      return null;
    }
    // The logarithmic derivative has one pole for each root, whatever its multiplicity.
    List<ModularSeries> slope =
        IntStream.range(0, discriminant.size())
            .mapToObj(i -> scaled(i, discriminant.get(i)))
            .toList();
    List<ModularSeries> poles = Recurrences.find(over(slope, discriminant));
    if (poles == null) {
      return null;
    }
    List<ModularSeries> radical = new ArrayList<>(List.of(ModularSeries.one(LARGE, WIDER * terms)));
    poles.forEach(c -> radical.add(scaled(-1, c)));
    radical.addAll(Collections.nCopies(3, ModularSeries.zero(LARGE, WIDER * terms)));
    List<ModularSeries> odd = over(times(radical, radical).subList(0, 4), discriminant);
    if (odd.get(0).isZero() || !odd.get(3).isZero()) {
      return null;
    }
    ModularSeries minusA = odd.get(1).over(scaled(2, odd.get(0)));
    ModularSeries minusB =
        odd.get(2).minus(minusA.times(minusA).times(odd.get(0))).over(scaled(4, odd.get(0)));
    return minusB.isZero() || minusA.order() < 0 || minusB.order() < 0
        ? null
        : List.of(cut(minusA, terms), cut(minusB, terms));
  }

  /** By power of F, polynomials in u, each continued with zeros; or null. */
  private static @Nullable List<List<ModularSeries>> quadratic(
      List<ModularSeries> f, Field field, int terms) {
    List<ModularSeries> basis = field.basis(WIDER * terms);
    List<ModularSeries> one =
        new ArrayList<>(Collections.nCopies(f.size(), ModularSeries.zero(LARGE, terms)));
    one.set(0, ModularSeries.one(LARGE, terms));
    List<List<ModularSeries>> products = new ArrayList<>();
    for (List<ModularSeries> power : List.of(one, f, times(f, f))) {
      basis.forEach(own -> products.add(power.stream().map(c -> c.times(own)).toList()));
    }
    int rows = terms * f.size();
    int count = Math.min(MAX_COEFFICIENTS, 2 * rows / 3);
    List<Term> columns = new ArrayList<>();
    for (int degree = 0; columns.size() < count; degree++) {
      for (int ofU = 0; ofU <= Math.min(degree, f.size() / 2 - 1); ofU++) {
        for (int i = 0; i < products.size(); i++) {
          columns.add(new Term(degree - ofU, ofU, i / basis.size(), i % basis.size()));
        }
      }
    }
    long[] relation =
        new Echelon(LARGE, rows)
            .firstRelation(
                count,
                number -> {
                  field.budgetCheck.run();
                  Term term = columns.get(number);
                  List<ModularSeries> own = products.get(term.ofF * basis.size() + term.basis);
                  long[] column = new long[rows];
                  for (int k = term.ofU; k < f.size(); k++) {
                    long[] part = own.get(k - term.ofU).coefficients(-term.ofX, terms);
                    System.arraycopy(part, 0, column, k * terms, terms);
                  }
                  return column;
                });
    if (relation == null) {
      return null;
    }
    List<List<ModularSeries>> quadratic = new ArrayList<>();
    for (int power = 0; power <= 2; power++) {
      quadratic.add(
          new ArrayList<>(
              Collections.nCopies(2 * f.size(), ModularSeries.zero(LARGE, WIDER * terms))));
    }
    for (int i = 0; i < relation.length; i++) {
      Term term = columns.get(i);
      List<ModularSeries> factor = quadratic.get(term.ofF);
      factor.set(
          term.ofU,
          factor.get(term.ofU).plus(relation[i], basis.get(term.basis).shifted(term.ofX)));
    }
    return quadratic;
  }

  private static ModularSeries cut(ModularSeries series, int terms) {
    return series.withEnd(Math.min(series.end(), terms));
  }

  private static ModularSeries scaled(long factor, ModularSeries series) {
    return ModularSeries.zero(LARGE, series.end()).plus(LARGE.residue(factor), series);
  }

  /** As long as the first. */
  static List<ModularSeries> times(List<ModularSeries> one, List<ModularSeries> other) {
    List<ModularSeries> product = new ArrayList<>();
    for (int k = 0; k < one.size(); k++) {
      ModularSeries sum = one.get(0).times(other.get(k));
      for (int i = 1; i <= k; i++) {
        sum = sum.plus(one.get(i).times(other.get(k - i)));
      }
      product.add(sum);
    }
    return product;
  }

  /** As long as the first. */
  private static List<ModularSeries> over(List<ModularSeries> top, List<ModularSeries> bottom) {
    List<ModularSeries> quotient = new ArrayList<>();
    for (int k = 0; k < top.size(); k++) {
      ModularSeries rest = top.get(k);
      for (int i = 1; i <= k; i++) {
        rest = rest.minus(bottom.get(i).times(quotient.get(k - i)));
      }
      quotient.add(rest.over(bottom.get(0)));
    }
    return quotient;
  }
}
