package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.checker.equations.Polynomials.X;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.OrderBasis;
import io.github.fpaths.internal.algebra.PrimeField;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Guesses linear relations over the polynomials in z among series that are made from a grammar's.
 * One {@link Point} shows whether there is a relation, and as many more as it takes give its
 * polynomials in the marks, and their integers.
 */
final class Relations {
  /** In multiplications, which is some seconds. */
  private static final double MAX_WORK = 6e9;

  /** The series are kept at further points until they have so many terms in all. */
  private static final long MAX_KEPT = 10_000_000;

  private static final int LEAST_TERMS = 16;

  /** Some series at any point. */
  interface Columns extends Function<Point, List<ModularSeries>> {}

  /** A relation at the first point. */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared or changed.
  record Found(Columns columns, int count, long[] residues) {
    int degree() {
      return residues.length / count - 1;
    }

    /** The number of its monomials. */
    long size() {
      return Arrays.stream(residues).filter(residue -> residue != 0).count();
    }
  }

  final Point first;

  /** In x, the generators and the marks. */
  final MultiPolynomial one;

  final BudgetCheck budgetCheck;
  private final GrammarSeries grammar;
  private final Map<Point, List<ModularSeries>> byPoint = new HashMap<>();
  private Point latest;
  private long kept;
  private double work;

  /** It uses so many terms. */
  Relations(GrammarSeries grammar, int marks, int terms, BudgetCheck budgetCheck) {
    this.grammar = grammar;
    this.budgetCheck = budgetCheck;
    first = Point.first(PrimeField.FIRST, marks, terms);
    latest = first;
    one = MultiPolynomial.one(X + 1 + marks);
  }

  /** The multiplications so far. */
  double work() {
    return work;
  }

  void spend(double more) {
    work += more;
    if (work > MAX_WORK) {
      throw new LimitExceededException("the series of the grammar are too large to guess");
    }
  }

  /** The series f of a symbol. */
  ModularSeries of(int symbol, Point point) {
    List<ModularSeries> all = byPoint.get(point);
    if (all == null) {
      spend(grammar.cost(point.terms()));
      all = grammar.terms(point, budgetCheck);
      kept += all.stream().distinct().count() * point.terms();
      if (kept > MAX_KEPT && !latest.equals(first)) {
        byPoint.remove(latest);
      }
      byPoint.put(point, all);
      latest = point;
    }
    return all.get(symbol);
  }

  ModularSeries times(ModularSeries left, ModularSeries right, Point point) {
    spend(point.terms() * (point.terms() / 2.0));
    budgetCheck.after(point.terms());
    return left.times(right).withEnd(point.terms());
  }

  /** That of the least degree, up to a bound; or null. */
  @Nullable Found find(Columns columns, int maxDegree) {
    List<ModularSeries> series = columns.apply(first);
    int most = Math.min(maxDegree, OrderBasis.maxDegree(series.size(), first.terms()));
    long[] residues = relation(series, first.terms(), most);
    return residues == null ? null : new Found(columns, series.size(), residues);
  }

  private long @Nullable [] relation(List<ModularSeries> series, int length, int maxDegree) {
    long[] residues = OrderBasis.relation(series, length, maxDegree, budgetCheck);
    int steps = residues == null ? series.size() * (maxDegree + 1) : residues.length;
    spend((double) series.size() * steps * length);
    return residues;
  }

  /** The factor of each column, in z and the marks. They are coprime. Or null. */
  @Nullable List<MultiPolynomial> exact(Found found) {
    // Most relations need far fewer terms than the longest, and many points are to come.
    int length = found.residues.length + 1;
    while (length < first.terms() && !Arrays.equals(at(first, found, length), found.residues)) {
      length += 1 + length / 4;
    }
    int enough = Math.min(length, first.terms());
    List<MultiPolynomial> entries =
        first.interpolate(
            point -> point.equals(first) ? found.residues : at(point, found, enough),
            one.variables(),
            budgetCheck);
    return entries == null
        ? null
        : IntStream.range(0, found.count)
            .mapToObj(
                column ->
                    MultiPolynomial.sum(
                        one.variables(),
                        IntStream.rangeClosed(0, found.degree())
                            .mapToObj(j -> entries.get(j * found.count + column).shifted(X, j))))
            .toList();
  }

  /** The same relation at another point, from so many terms. */
  private long @Nullable [] at(Point point, Found found, int length) {
    return relation(found.columns.apply(withAtLeast(length, point)), length, found.degree());
  }

  /** The number of terms is a power of 2, so that few different ones are worked out. */
  private static Point withAtLeast(int terms, Point point) {
    return point.withTerms(Math.max(LEAST_TERMS, Integer.highestOneBit(2 * terms - 1)));
  }

  /** As {@link Point#firstTerms}. */
  @Nullable List<MultiPolynomial> exact(Function<Point, ModularSeries> series, int count) {
    return first.firstTerms(
        point -> series.apply(withAtLeast(count, point)), count, one.variables(), budgetCheck);
  }
}
