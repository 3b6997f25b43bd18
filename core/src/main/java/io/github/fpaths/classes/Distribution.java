package io.github.fpaths.classes;

import io.github.fpaths.InvalidInputException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The numbers of objects of one size, by the values of some statistics. Immutable. */
public final class Distribution {
  private final int size;
  private final List<String> statistics;
  private final SortedMap<List<Long>, BigInteger> counts;

  private Distribution(
      int size, List<String> statistics, SortedMap<List<Long>, BigInteger> counts) {
    this.size = size;
    this.statistics = statistics;
    this.counts = counts;
  }

  /**
   * The distribution with these counts, each under a value for every statistic. Zeros are dropped.
   */
  public static Distribution of(
      int size, List<String> statistics, Map<List<Long>, BigInteger> counts) {
    SortedMap<List<Long>, BigInteger> sorted = new TreeMap<>(Distribution::compare);
    counts.forEach(
        (values, count) -> {
          if (values.size() != statistics.size() || count.signum() < 0) {
            throw new InvalidInputException(
                "the row " + values + " = " + count + " does not fit " + statistics);
          }
          if (count.signum() > 0) {
            sorted.put(List.copyOf(values), count);
          }
        });
    return new Distribution(
        size, List.copyOf(statistics), Collections.unmodifiableSortedMap(sorted));
  }

  private static int compare(List<Long> x, List<Long> y) {
    for (int i = 0; i < x.size() && i < y.size(); i++) {
      int order = x.get(i).compareTo(y.get(i));
      if (order != 0) {
        return order;
      }
    }
    return x.size() - y.size();
  }

  /** The size of the objects. */
  public int size() {
    return size;
  }

  /** The names of the statistics. */
  public List<String> statistics() {
    return statistics;
  }

  /** The positive counts, in ascending order of the statistics' values. */
  public SortedMap<List<Long>, BigInteger> counts() {
    return counts;
  }

  /** The number of objects with these values, one for each statistic. */
  public BigInteger count(long... values) {
    if (values.length != statistics.size()) {
      throw new InvalidInputException("give one value for each of " + statistics);
    }
    return counts.getOrDefault(Arrays.stream(values).boxed().toList(), BigInteger.ZERO);
  }

  /** The sum of all the counts. */
  public BigInteger total() {
    return counts.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Distribution that
        && size == that.size
        && statistics.equals(that.statistics)
        && counts.equals(that.counts);
  }

  @Override
  public int hashCode() {
    return Objects.hash(size, statistics, counts);
  }

  @Override
  public String toString() {
    return "size " + size + " by " + statistics + ": " + counts;
  }
}
