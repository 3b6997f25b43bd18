package io.github.fpaths.families.internal;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Query;
import io.github.fpaths.classes.internal.listing.Rejection;
import io.github.fpaths.internal.Uniform;
import io.github.fpaths.statistics.internal.Expression;
import io.github.fpaths.values.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Sums, differences and inequalities in a family, from the joint distribution of their atoms. */
final class ByAtoms {
  /** Listing merges the lists of at most so many rows of that distribution. */
  private static final int MAX_MERGED = 20;

  private static final int MAX_ROWS = 30_000;

  private ByAtoms() {}

  /** Whether some of the statistics are expressions, and all have formulas. */
  static boolean applies(AbstractFamily<?> family, Collection<String> statistics) {
    return statistics.stream().allMatch(family::hasFormula)
        && statistics.stream().anyMatch(statistic -> family.formOf(statistic) == null);
  }

  /**
   * Whether it applies to conditions, at a size up to {@code most} where that distribution is
   * cheap.
   */
  static boolean selects(AbstractFamily<?> family, int size, int most, Map<String, Long> where) {
    return size >= 0
        && size <= most
        && applies(family, where.keySet())
        && Math.pow(size, joint(family, List.of(), where).statistics().size()) <= MAX_ROWS;
  }

  /** The query by the atoms of all but the plain conditions, which it keeps. */
  private static Query joint(AbstractFamily<?> family, List<String> by, Map<String, Long> where) {
    List<String> expressions = new ArrayList<>(by);
    Query joint = Query.all();
    for (Map.Entry<String, Long> condition : new TreeMap<>(where).entrySet()) {
      if (family.formOf(condition.getKey()) != null) {
        joint = joint.where(condition.getKey(), condition.getValue());
      } else {
        expressions.add(condition.getKey());
      }
    }
    return joint.by(Expression.atoms(expressions).toArray(String[]::new));
  }

  /** From the atoms' values, in the order of a joint query, to that of a statistic. */
  private static ToLongFunction<List<Long>> reader(String statistic, int size, Query joint) {
    Expression expression = Expression.parse(Expression.normal(statistic)).atSize(size);
    return row -> expression.value(atom -> row.get(joint.statistics().indexOf(atom)));
  }

  private static Predicate<List<Long>> meeting(Map<String, Long> where, int size, Query joint) {
    Predicate<List<Long>> all = row -> true;
    for (Map.Entry<String, Long> condition : where.entrySet()) {
      if (!joint.conditions().containsKey(Expression.normal(condition.getKey()))) {
        ToLongFunction<List<Long>> reader = reader(condition.getKey(), size, joint);
        all = all.and(row -> reader.applyAsLong(row) == condition.getValue());
      }
    }
    return all;
  }

  static void count(
      AbstractFamily<?> family,
      int from,
      int to,
      Query query,
      Budget budget,
      Consumer<Distribution> sink) {
    Query joint = joint(family, query.statistics(), query.conditions()).using(query.method());
    family.countByPaths(
        from,
        to,
        joint,
        budget,
        rows -> {
          Predicate<List<Long>> wanted = meeting(query.conditions(), rows.size(), joint);
          List<ToLongFunction<List<Long>>> shown =
              query.statistics().stream().map(name -> reader(name, rows.size(), joint)).toList();
          Map<List<Long>, BigInteger> counts = new HashMap<>();
          rows.counts()
              .forEach(
                  (row, count) -> {
                    if (wanted.test(row)) {
                      counts.merge(
                          shown.stream().map(reader -> reader.applyAsLong(row)).toList(),
                          count,
                          BigInteger::add);
                    }
                  });
          sink.accept(Distribution.of(rows.size(), query.statistics(), counts));
        });
  }

  /**
   * The atoms' values that meet the conditions, each under the number of objects up to and with it.
   */
  private static NavigableMap<BigInteger, List<Long>> rows(
      AbstractFamily<?> family, int size, Map<String, Long> where, Budget budget) {
    Query joint = joint(family, List.of(), where);
    Predicate<List<Long>> wanted = meeting(where, size, joint);
    NavigableMap<BigInteger, List<Long>> rows = new TreeMap<>();
    family.count(
        size,
        size,
        joint,
        budget,
        all ->
            all.counts()
                .forEach(
                    (row, count) -> {
                      if (wanted.test(row)) {
                        rows.put(rows.isEmpty() ? count : count.add(rows.lastKey()), row);
                      }
                    }));
    return rows;
  }

  /** The members in rank order, where few values of the atoms meet the conditions. */
  static <T extends Value> Optional<Stream<T>> list(
      AbstractFamily<T> family, int size, Map<String, Long> where, Budget budget) {
    Collection<List<Long>> rows = rows(family, size, where, budget).values();
    if (rows.size() > MAX_MERGED) {
      return Optional.empty();
    }
    Query joint = joint(family, List.of(), where);
    NavigableMap<BigInteger, Map.Entry<T, Iterator<T>>> heads = new TreeMap<>();
    Consumer<Iterator<T>> advance =
        list -> {
          if (list.hasNext()) {
            T next = list.next();
            heads.put(family.rank(next, budget), Map.entry(next, list));
          }
        };
    rows.forEach(row -> advance.accept(family.list(size, fixing(joint, row), budget).iterator()));
    return Optional.of(
        Rejection.inOrder(
            () -> {
              if (heads.isEmpty()) {
                return Optional.empty();
              }
              Map.Entry<T, Iterator<T>> least = heads.pollFirstEntry().getValue();
              advance.accept(least.getValue());
              return Optional.of(least.getKey());
            }));
  }

  /** Draws the atoms' values by their counts, and then an object that has them. */
  static <T extends Value> Stream<T> samples(
      AbstractFamily<T> family,
      int size,
      Map<String, Long> where,
      RandomGenerator random,
      Budget budget) {
    Query joint = joint(family, List.of(), where);
    NavigableMap<BigInteger, List<Long>> rows = rows(family, size, where, budget);
    if (rows.isEmpty()) {
      return Stream.empty();
    }
    Map<List<Long>, Iterator<T>> samplers = new HashMap<>();
    return Rejection.inOrder(
        () -> {
          List<Long> drawn =
              requireNonNull(rows.higherEntry(Uniform.below(rows.lastKey(), random))).getValue();
          return Optional.of(
              samplers
                  .computeIfAbsent(
                      drawn,
                      row -> family.samples(size, fixing(joint, row), random, budget).iterator())
                  .next());
        });
  }

  private static Map<String, Long> fixing(Query joint, List<Long> row) {
    Map<String, Long> where = new HashMap<>(joint.conditions());
    for (int i = 0; i < row.size(); i++) {
      where.put(joint.statistics().get(i), row.get(i));
    }
    return where;
  }
}
