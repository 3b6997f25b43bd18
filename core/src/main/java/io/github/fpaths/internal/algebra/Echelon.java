package io.github.fpaths.internal.algebra;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Gaussian elimination over a prime field, one column after another, until one depends on those
 * before it. So many columns take O(columns² · rows).
 */
public final class Echelon {
  private final PrimeField field;
  private final int rows;

  /** Each has the entries of a combination of columns, which begin with 1, and then its factors. */
  private final List<long[]> reduced = new ArrayList<>();

  private final IntArrayList pivots = new IntArrayList();

  public Echelon(PrimeField field, int rows) {
    this.field = field;
    this.rows = rows;
  }

  /**
   * Adds up to so many columns. Gives the factors with which they add up to 0, up to the first that
   * depends on the ones before, whose factor is 1; or null if none does.
   */
  public long @Nullable [] firstRelation(int columns, IntFunction<long[]> column) {
    for (int index = 0; index < columns; index++) {
      long[] relation = add(column.apply(index));
      if (relation != null) {
        return relation;
      }
    }
    return null;
  }

  /** Gives a column's {@link #relation}, and keeps it if it has none. */
  public long @Nullable [] add(long[] column) {
    long[] next = reduce(column);
    int pivot = pivot(next);
    if (pivot >= rows) {
      return Arrays.copyOfRange(next, rows, next.length);
    }
    long[] scaled = new long[next.length];
    field.addMultiple(scaled, 0, field.reciprocal(next[pivot]), next, pivot);
    reduced.add(scaled);
    pivots.add(pivot);
    return null;
  }

  /** The factors with which the columns that were kept, and this one once, add up to 0; or null. */
  public long @Nullable [] relation(long[] column) {
    long[] next = reduce(column);
    return pivot(next) < rows ? null : Arrays.copyOfRange(next, rows, next.length);
  }

  private long[] reduce(long[] column) {
    long[] next = new long[rows + reduced.size() + 1];
    System.arraycopy(column, 0, next, 0, rows);
    next[rows + reduced.size()] = 1;
    for (int i = 0; i < reduced.size(); i++) {
      int pivot = pivots.getInt(i);
      field.addMultiple(next, 0, field.negate(next[pivot]), reduced.get(i), pivot);
    }
    return next;
  }

  private static int pivot(long[] entries) {
    int pivot = 0;
    while (entries[pivot] == 0) {
      pivot++;
    }
    return pivot;
  }

  /** The fewest first rows on which the independent columns so far are independent. */
  public int rowsNeeded() {
    return pivots.intStream().max().orElse(-1) + 1;
  }
}
