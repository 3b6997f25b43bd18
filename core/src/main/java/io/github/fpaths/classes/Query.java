package io.github.fpaths.classes;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.internal.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What to count: by which statistics, under which conditions, and how. Immutable. */
public final class Query {
  private static final Query ALL = new Query(List.of(), Map.of(), CountMethod.AUTO);

  private final List<String> statistics;
  private final Map<String, Long> conditions;
  private final CountMethod method;

  private Query(List<String> statistics, Map<String, Long> conditions, CountMethod method) {
    this.statistics = statistics;
    this.conditions = conditions;
    this.method = method;
  }

  /** All the objects, as one number. */
  public static Query all() {
    return ALL;
  }

  /** This query, counting apart by these statistics too. */
  public Query by(String... names) {
    List<String> more = new ArrayList<>(statistics);
    for (String name : names) {
      if (more.contains(normal(name))) {
        throw new InvalidInputException("the statistic " + Text.quote(name) + " is named twice");
      }
      more.add(normal(name));
    }
    return new Query(List.copyOf(more), conditions, method);
  }

  /** This query, on those objects alone whose statistic has this value. */
  public Query where(String name, long value) {
    Map<String, Long> more = new LinkedHashMap<>(conditions);
    Long before = more.put(normal(name), value);
    if (before != null && before != value) {
      throw new InvalidInputException(
          "the statistic "
              + Text.quote(name)
              + " is given two values, "
              + before
              + " and "
              + value);
    }
    return new Query(statistics, Collections.unmodifiableMap(more), method);
  }

  /** This query, by that method. */
  public Query using(CountMethod chosen) {
    return new Query(statistics, conditions, chosen);
  }

  private static String normal(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  /** The statistics to count apart by, in order. */
  public List<String> statistics() {
    return statistics;
  }

  /** The value that each of some statistics must have. */
  public Map<String, Long> conditions() {
    return conditions;
  }

  /** Every statistic that the query names: those to count by, and then those with a condition. */
  public List<String> allStatistics() {
    return Stream.concat(statistics.stream(), conditions.keySet().stream()).distinct().toList();
  }

  /** The method. */
  public CountMethod method() {
    return method;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Query that
        && statistics.equals(that.statistics)
        && conditions.equals(that.conditions)
        && method == that.method;
  }

  @Override
  public int hashCode() {
    return Objects.hash(statistics, conditions, method);
  }

  @Override
  public String toString() {
    return "by " + statistics + " where " + conditions + " using " + method;
  }
}
