package io.github.fpaths.classes;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The members of one size in rank order, each with its statistics. It answers queries by looking at
 * them all.
 */
record Census<T>(int size, List<T> members, List<Map<String, Long>> values) {
  /** Values at which a sentinel, a narrowing cast or an overflow could let an object through. */
  static final List<Long> FAR_VALUES =
      List.of(
          -2L, 1L << 27, (1L << 31) - 1, 1L << 32, (1L << 32) + 1, Long.MAX_VALUE, Long.MIN_VALUE);

  private IntStream meeting(Map<String, Long> where) {
    return IntStream.range(0, members.size())
        .filter(i -> values.get(i).entrySet().containsAll(where.entrySet()));
  }

  List<T> list(Map<String, Long> where) {
    return meeting(where).mapToObj(members::get).toList();
  }

  Map<List<Long>, BigInteger> count(List<String> by, Map<String, Long> where) {
    Map<List<Long>, BigInteger> counts = new HashMap<>();
    meeting(where)
        .mapToObj(values::get)
        .filter(row -> row.keySet().containsAll(by))
        .forEach(
            row ->
                counts.merge(by.stream().map(row::get).toList(), BigInteger.ONE, BigInteger::add));
    return counts;
  }

  /** Each statistic at each value that it takes, and at values that it does not. */
  List<Map<String, Long>> singleConditions(List<String> names) {
    List<Map<String, Long>> conditions = new ArrayList<>();
    for (String name : names) {
      long most = values.stream().mapToLong(row -> row.getOrDefault(name, 0L)).max().orElse(0);
      for (long value = -1; value <= most + 1; value++) {
        conditions.add(Map.of(name, value));
      }
      FAR_VALUES.forEach(value -> conditions.add(Map.of(name, value)));
    }
    return conditions;
  }

  /** Conditions on some statistics: those of one member, of which a few are then changed. */
  Map<String, Long> randomConditions(List<String> names, Random random) {
    Map<String, Long> model =
        values.isEmpty() ? Map.of() : values.get(random.nextInt(values.size()));
    Map<String, Long> where = new TreeMap<>();
    for (String name : names) {
      long value = model.getOrDefault(name, 0L);
      where.put(
          name,
          switch (random.nextInt(24)) {
            case 0 -> FAR_VALUES.get(random.nextInt(FAR_VALUES.size()));
            case 1, 2 -> value - 1;
            case 3, 4 -> value + 1;
            default -> value;
          });
    }
    return where;
  }

  /** At most so many of the names, in a random order. */
  static List<String> some(List<String> names, int most, Random random) {
    List<String> shuffled = new ArrayList<>(names);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, Math.min(names.size(), random.nextInt(most + 1)));
  }
}
