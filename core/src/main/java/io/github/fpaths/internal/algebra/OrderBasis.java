package io.github.fpaths.internal.algebra;

import io.github.fpaths.internal.BudgetCheck;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@link HermitePade Hermite–Padé approximation} by Beckermann and Labahn's order basis, in O(cn²)
 * for c series of n terms. After step k its c rows are combinations that vanish to the order k, and
 * every other such combination is one of them. A row whose remainder is 0 throughout is a relation.
 */
public final class OrderBasis {
  /** The terms that a relation must predict. */
  private static final int SPARE = 8;

  private OrderBasis() {}

  /** The highest degree of a relation among so many series that so many terms can confirm. */
  public static int maxDegree(int series, int terms) {
    return Math.max(0, terms - SPARE) / series - 1;
  }

  /**
   * Polynomials of the least degree, up to a bound, with which some power series add up to 0 in
   * their first terms; or null. Entry j·c + i is the factor of x^j times series i, and the first
   * that is not 0 is 1.
   */
  public static long @Nullable [] relation(
      List<ModularSeries> series, int terms, int maxDegree, BudgetCheck budgetCheck) {
    PrimeField field = series.get(0).field;
    int c = series.size();
    long[][] rests = new long[c][];
    long[][] rows = new long[c][c];
    for (int i = 0; i < c; i++) {
      rests[i] = series.get(i).coefficients(0, terms);
      rows[i][i] = 1;
    }
    for (int k = 0; k < terms; k++) {
      budgetCheck.after(1 + (long) c * terms / 256);
      int pivot = -1;
      boolean open = false;
      for (int i = 0; i < c; i++) {
        if (rows[i].length <= c * (maxDegree + 1)) {
          open = true;
          if (isZeroFrom(rests[i], k)) {
            return normalized(field, rows[i]);
          }
        }
        if (rests[i][k] != 0 && (pivot < 0 || rows[i].length < rows[pivot].length)) {
          pivot = i;
        }
      }
      if (!open) {
        return null;
      } else if (pivot >= 0) {
        eliminate(field, rests, rows, pivot, k);
      }
    }
    return null;
  }

  /** Clears term k of the other rows, and multiplies the pivot's by x. */
  private static void eliminate(PrimeField field, long[][] rests, long[][] rows, int pivot, int k) {
    long inverse = field.negate(field.reciprocal(rests[pivot][k]));
    for (int i = 0; i < rows.length; i++) {
      if (i != pivot) {
        long factor = field.multiply(rests[i][k], inverse);
        field.addMultiple(rests[i], 0, factor, rests[pivot], k);
        field.addMultiple(rows[i], 0, factor, rows[pivot], 0);
      }
    }
    System.arraycopy(rests[pivot], k, rests[pivot], k + 1, rests[pivot].length - k - 1);
    long[] shifted = new long[rows[pivot].length + rows.length];
    System.arraycopy(rows[pivot], 0, shifted, rows.length, rows[pivot].length);
    rows[pivot] = shifted;
  }

  private static boolean isZeroFrom(long[] terms, int from) {
    int at = from;
    while (at < terms.length && terms[at] == 0) {
      at++;
    }
    return at == terms.length;
  }

  private static long[] normalized(PrimeField field, long[] row) {
    long inverse = field.reciprocal(Arrays.stream(row).filter(r -> r != 0).findFirst().orElse(1));
    return Arrays.stream(row).map(entry -> field.multiply(entry, inverse)).toArray();
  }
}
