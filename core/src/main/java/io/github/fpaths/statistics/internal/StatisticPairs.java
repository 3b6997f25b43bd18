package io.github.fpaths.statistics.internal;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Reads and writes the statistics that a bijection is to keep, as in {@code asc=des,occ(12)=inv}.
 */
public final class StatisticPairs {
  private StatisticPairs() {}

  /** A refusal calls the text by {@code name}. The statistics themselves are not read. */
  public static List<Map.Entry<String, String>> read(String name, String text) {
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    // A comma in occ(…) belongs to its pattern.
    for (String pair : text.split(",(?![^()]*\\))", -1)) {
      String[] sides = pair.split("=", -1);
      if (sides.length != 2 || sides[0].isBlank() || sides[1].isBlank()) {
        throw new InvalidInputException(
            name + " takes pairs of statistics, as in asc=des, but has " + Text.quote(pair));
      }
      pairs.add(Map.entry(sides[0].strip(), sides[1].strip()));
    }
    return pairs;
  }

  /** With no spaces, so that it is one word for a shell. */
  public static String write(List<Map.Entry<String, String>> pairs) {
    return pairs.stream()
        .map(pair -> Expression.normal(pair.getKey()) + "=" + Expression.normal(pair.getValue()))
        .collect(Collectors.joining(","));
  }
}
