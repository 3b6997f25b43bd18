package io.github.fpaths.discovery;

import io.github.fpaths.Budget;
import io.github.fpaths.Progress;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.statistics.internal.Expression;
import io.github.fpaths.values.Value;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** The statistics of every object of a class, over some sizes. */
final class StatisticTable {
  final List<String> names;

  /** By statistic and object. The last row is the n of each object: the size in the first class. */
  final int[][] values;

  /** The objects of the kth size are those from {@code starts[k]} up to {@code starts[k + 1]}. */
  final int[] starts;

  /** Those of the rows. */
  final Fingerprints prints;

  /**
   * The sizes are {@code from + offset} up to {@code to + offset}, and hold so many objects in all.
   * Without {@code allImages}, it follows only the symmetries of the class itself.
   */
  <T extends Value> StatisticTable(
      CombinatorialClass<T> set,
      int from,
      int to,
      int offset,
      int objects,
      boolean carried,
      boolean allImages,
      Budget budget) {
    List<Statistic<T>> statistics =
        set.statistics().stream()
            .filter(statistic -> carried || !statistic.isCarried())
            .sorted(Comparator.comparing(Statistic::isCarried))
            .toList();
    names = statistics.stream().map(Statistic::name).toList();
    values = new int[names.size() + 1][objects];
    starts = new int[to - from + 2];
    prints = new Fingerprints(set, values.length);
    int[] row = new int[values.length];
    int at = 0;
    for (int n = from; n <= to; n++) {
      for (Iterator<T> members = set.list(n + offset, Map.of(), budget).iterator();
          members.hasNext();
          at++) {
        budget.report(new Progress(n + offset, at, objects, "objects"));
        T member = members.next();
        for (int s = 0; s < names.size(); s++) {
          row[s] = Math.toIntExact(statistics.get(s).valueOn(member).orElseThrow());
        }
        row[names.size()] = n;
        for (int s = 0; s < row.length; s++) {
          values[s][at] = row[s];
        }
        prints.add(member, row);
      }
      starts[n - from + 1] = at;
      if (!allImages) {
        prints.keepOwnSymmetries();
      }
    }
  }

  /** By object, those of a statistic of the table, or of n. */
  int[] valuesOf(String name) {
    return values[name.equals(Expression.SIZE) ? names.size() : names.indexOf(name)];
  }

  int sizes() {
    return starts.length - 1;
  }
}
