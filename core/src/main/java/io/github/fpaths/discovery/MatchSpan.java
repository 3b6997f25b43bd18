package io.github.fpaths.discovery;

import io.github.fpaths.internal.algebra.PrimeField;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * All the linear consequences of a match. A row is the fingerprint of a quantity on one class, and
 * then that of its counterpart on the other. Those of 1 and of n are always among them. Immutable.
 */
final class MatchSpan {
  private static final PrimeField FIELD = PrimeField.FIRST;

  /** The row of 1. */
  private final long[] one;

  /** In echelon form: each begins with 1, in a column where the later ones have 0. */
  private final List<long[]> rows;

  private MatchSpan(long[] one, List<long[]> rows) {
    this.one = one;
    this.rows = rows;
  }

  /** The span of some rows, of which the first is that of 1. */
  static MatchSpan of(List<long[]> rows) {
    MatchSpan span = new MatchSpan(rows.get(0), List.of());
    for (long[] row : rows) {
      span = span.with(row);
    }
    return span;
  }

  /** What equal counts alone say, of an image of each class. */
  static MatchSpan ofSizes(
      StatisticTable left, int leftImage, StatisticTable right, int rightImage) {
    return of(
        List.of(
            row(left.prints.ofOne(leftImage), right.prints.ofOne(rightImage)),
            row(
                left.prints.of(leftImage, left.names.size()),
                right.prints.of(rightImage, right.names.size()))));
  }

  static long[] row(long[] left, long[] right) {
    long[] row = Arrays.copyOf(left, left.length + right.length);
    System.arraycopy(right, 0, row, left.length, right.length);
    return row;
  }

  MatchSpan with(long[] given) {
    long[] row = remainder(given);
    int pivot = pivot(row);
    if (pivot == row.length) {
      return this;
    }
    long factor = FIELD.reciprocal(row[pivot]);
    Arrays.setAll(row, i -> FIELD.multiply(row[i], factor));
    List<long[]> more = new ArrayList<>(rows);
    more.add(row);
    return new MatchSpan(one, more);
  }

  /** The reduced echelon form, on which equal spans agree. */
  List<LongArrayList> basis() {
    List<LongArrayList> reduced = new ArrayList<>();
    for (long[] row : rows) {
      reduced.forEach(above -> clear(above.elements(), row));
      reduced.add(LongArrayList.wrap(row.clone()));
    }
    reduced.sort(Comparator.comparingInt(row -> pivot(row.elements())));
    return reduced;
  }

  private long[] remainder(long[] row) {
    long[] rest = row.clone();
    rows.forEach(own -> clear(rest, own));
    return rest;
  }

  private static int pivot(long[] row) {
    int column = 0;
    while (column < row.length && row[column] == 0) {
      column++;
    }
    return column;
  }

  /** Subtracts the multiple of one of the rows that leaves 0 in the column of its pivot. */
  private static void clear(long[] row, long[] by) {
    int pivot = pivot(by);
    long factor = row[pivot];
    for (int i = pivot; factor != 0 && i < row.length; i++) {
      row[i] = FIELD.subtract(row[i], FIELD.multiply(factor, by[i]));
    }
  }

  /** The same for any two matches between the same two sets of objects. */
  LongArrayList sets() {
    return LongArrayList.wrap(one);
  }

  boolean contains(long[] row) {
    return pivot(remainder(row)) == row.length;
  }

  boolean contains(MatchSpan other) {
    // The last rows are the likeliest to be missing.
    for (int i = other.rows.size() - 1; i >= 0; i--) {
      if (!contains(other.rows.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** The same match with the two classes exchanged. */
  MatchSpan exchanged() {
    return of(Stream.concat(Stream.of(one), rows.stream()).map(MatchSpan::exchanged).toList());
  }

  private static long[] exchanged(long[] row) {
    int half = row.length / 2;
    return row(Arrays.copyOfRange(row, half, row.length), Arrays.copyOf(row, half));
  }
}
