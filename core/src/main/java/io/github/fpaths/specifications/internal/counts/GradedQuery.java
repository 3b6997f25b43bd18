package io.github.fpaths.specifications.internal.counts;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.statistics.internal.Expression;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Statistics and conditions as a grading. Each sum in them is one degree, however many its terms.
 */
public final class GradedQuery {
  private record Reading(Expression expression, int degree) {
    long value(int size, long[] degrees) {
      return expression.valueAt(
          degrees[degree] + expression.constant() + expression.ofSize() * size);
    }
  }

  private record Condition(Reading reading, long value) {}

  private final List<Map<String, Long>> sums = new ArrayList<>();
  private final List<Reading> by = new ArrayList<>();
  private final List<Condition> conditions = new ArrayList<>();
  private final Grading grading;

  /**
   * Takes statistics that it {@link #covers}, for the sizes {@code from..to}. The order of the
   * conditions has no effect.
   *
   * @param nodes for each atom of a statistic, the node whose uses it counts
   */
  public GradedQuery(
      List<String> statistics,
      Map<String, Long> where,
      Map<String, Integer> nodes,
      int from,
      int to) {
    statistics.forEach(name -> by.add(reading(name)));
    new TreeMap<>(where)
        .forEach((name, value) -> conditions.add(new Condition(reading(name), value)));
    Map<Integer, long[]> weights = new HashMap<>();
    long[] bounds = new long[sums.size()];
    Arrays.fill(bounds, Long.MAX_VALUE);
    for (int i = 0; i < bounds.length; i++) {
      for (Map.Entry<String, Long> term : sums.get(i).entrySet()) {
        int node = requireNonNull(nodes.get(term.getKey()));
        weights.computeIfAbsent(node, fresh -> new long[bounds.length])[i] = term.getValue();
      }
    }
    for (Condition condition : conditions) {
      int degree = condition.reading.degree;
      bounds[degree] = Math.min(bounds[degree], bound(condition, from, to));
    }
    grading = new Grading(weights, bounds);
  }

  /** Whether a statistic is made of atoms that count nodes. */
  public static boolean covers(String statistic, Map<String, Integer> nodes) {
    return nodes.keySet().containsAll(Expression.atoms(List.of(statistic)));
  }

  private Reading reading(String statistic) {
    Expression expression = Expression.parse(Expression.normal(statistic));
    Map<String, Long> sum = expression.atSize(0).factors();
    if (!sums.contains(sum)) {
      sums.add(sum);
    }
    return new Reading(expression, sums.indexOf(sum));
  }

  /** A degree past which no part of a match can be. Degree 0 is always kept. */
  private static long bound(Condition condition, int from, int to) {
    Expression expression = condition.reading.expression.atLowest(1, from, to);
    boolean compares = expression.relation() != null;
    if (expression.factors().values().stream().anyMatch(factor -> factor < 0)
        || (compares && expression.valueAt(1) == condition.value)
        || condition.value > Long.MAX_VALUE / 2
        || condition.value < Long.MIN_VALUE / 2) {
      return Long.MAX_VALUE;
    }
    return Math.max(0, (compares ? 0 : condition.value) - expression.constant());
  }

  /** Whether it names no statistic. */
  public boolean isPlain() {
    return sums.isEmpty();
  }

  public Grading grading() {
    return grading;
  }

  /** Whether derivations of a size and of these degrees meet the conditions. */
  public boolean accepts(int size, long[] degrees) {
    for (Condition condition : conditions) {
      if (condition.reading.value(size, degrees) != condition.value) {
        return false;
      }
    }
    return true;
  }

  /** The numbers of those that meet the conditions, by the values of the statistics. */
  public Map<List<Long>, BigInteger> counts(int size, Coefficient coefficient) {
    Map<List<Long>, BigInteger> counts = new HashMap<>();
    for (int term = 0; term < coefficient.terms(); term++) {
      long[] degrees = coefficient.degrees(term);
      if (accepts(size, degrees)) {
        List<Long> values = by.stream().map(reading -> reading.value(size, degrees)).toList();
        counts.merge(values, coefficient.count(term), BigInteger::add);
      }
    }
    return counts;
  }

  /** The number of those that meet the conditions. */
  public BigInteger total(int size, Coefficient coefficient) {
    return counts(size, coefficient).values().stream().reduce(BigInteger.ZERO, BigInteger::add);
  }
}
