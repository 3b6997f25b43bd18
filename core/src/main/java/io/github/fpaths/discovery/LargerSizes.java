package io.github.fpaths.discovery;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Query;
import io.github.fpaths.statistics.internal.Expression;
import it.unimi.dsi.fastutil.HashCommon;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The objects of the next few sizes after those of a match, on which coincidences fail. */
final class LargerSizes {
  private static final int MAX_SIZES = 12;

  private final int from;

  private final StatisticTable first;
  private final StatisticTable second;

  /** The size after the tables, if the counts differ there. */
  private OptionalInt differingCounts = OptionalInt.empty();

  /**
   * From a size of the first class on, as far as so many objects reach, and with the statistics
   * carried from F-paths or without.
   */
  LargerSizes(
      CombinatorialClass<?> one,
      CombinatorialClass<?> other,
      int from,
      int offset,
      int most,
      boolean carried,
      Budget budget) {
    this.from = from;
    int objects = 0;
    int next = from;
    for (; next < from + MAX_SIZES; next++) {
      BigInteger count = count(one, next, budget);
      BigInteger its = count(other, next + offset, budget);
      if (count == null || its == null) {
        break;
      } else if (!count.equals(its)) {
        differingCounts = OptionalInt.of(next);
        break;
      } else if (count.compareTo(BigInteger.valueOf(most - objects)) > 0) {
        break;
      }
      objects += count.intValueExact();
    }
    first = new StatisticTable(one, from, next - 1, 0, objects, carried, false, budget);
    second = new StatisticTable(other, from, next - 1, offset, objects, carried, false, budget);
  }

  /** Null past the sizes that the class allows. */
  private static @Nullable BigInteger count(CombinatorialClass<?> set, int size, Budget budget) {
    List<BigInteger> counts = new ArrayList<>();
    try {
      set.count(size, size, Query.all(), budget, all -> counts.add(all.total()));
    } catch (OutOfTimeException e) {
      throw e;
    } catch (LimitExceededException e) {
      return null;
    }
    return counts.get(0);
  }

  /** The first of these sizes at which some pairs of formulas are seen not to match. */
  OptionalInt failure(List<Map.Entry<String, String>> pairs) {
    long[] left = keys(first, pairs.stream().map(Map.Entry::getKey).toList());
    long[] right = keys(second, pairs.stream().map(Map.Entry::getValue).toList());
    for (int k = 0; k < first.sizes(); k++) {
      // Equal distributions give equal sums.
      long sum = 0;
      for (int object = first.starts[k]; object < first.starts[k + 1]; object++) {
        sum += left[object] - right[object];
      }
      if (sum != 0) {
        return OptionalInt.of(from + k);
      }
    }
    return differingCounts;
  }

  /** For each object, a hash of the formulas' values. */
  private static long[] keys(StatisticTable table, List<String> formulas) {
    long[] keys = new long[table.starts[table.sizes()]];
    for (String formula : formulas) {
      Expression sum = Expression.parse(Expression.normal(formula));
      sum.factors()
          .forEach(
              (atom, factor) -> {
                int[] values = table.valuesOf(atom);
                Arrays.setAll(keys, object -> keys[object] + factor * values[object]);
              });
      Arrays.setAll(keys, object -> HashCommon.murmurHash3(keys[object] + sum.constant() + 1));
    }
    return keys;
  }
}
