package io.github.fpaths.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.engine.machines.Direction;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.planning.Planner;
import io.github.fpaths.testing.NaiveClass;
import io.github.fpaths.testing.NaiveMatcher;
import io.github.fpaths.testing.RandomPatterns;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Statistics that are tracked, against a tally of the members. */
@Tag("slow")
class TrackersTest {
  /** Each statistic alone, and then random joint ones with conditions. */
  static void check(NaiveClass set, int last, Random random) {
    List<List<Map<String, Long>>> rows =
        IntStream.rangeClosed(1, last)
            .mapToObj(n -> set.members(n).stream().map(set::statistics).toList())
            .toList();
    List<String> names = names(set);
    names.forEach(name -> check(set, rows, List.of(name), Map.of()));
    List<Map<String, Long>> largest = rows.get(last - 1);
    for (int trial = 0; trial < 15 && !largest.isEmpty(); trial++) {
      Map<String, Long> model = largest.get(random.nextInt(largest.size()));
      Map<String, Long> where = new TreeMap<>();
      Collections.shuffle(names, random);
      for (String name : names.subList(0, random.nextInt(3))) {
        where.put(name, model.getOrDefault(name, 0L) - random.nextInt(5) / 4);
      }
      Collections.shuffle(names, random);
      check(set, rows, List.copyOf(names.subList(0, random.nextInt(4))), where);
    }
  }

  static void check(
      NaiveClass set,
      List<List<Map<String, Long>>> rows,
      List<String> by,
      Map<String, Long> where) {
    List<Map<List<Long>, BigInteger>> expected =
        rows.stream().map(some -> tally(some, by, where)).toList();
    List<Plan> plans = Runs.plans(set, by, where);
    String what = set.name() + " by " + by + " where " + where;
    for (Plan plan : plans) {
      for (int size : List.of(1, 2, rows.size() - 1, rows.size())) {
        Runs.runLevels(plan, size, 1 + size % 2)
            .forEach(
                (n, counts) ->
                    assertThat(counts)
                        .as("%s at %d of %d, %s", what, n, size, plan.direction)
                        .isEqualTo(expected.get(n - 1)));
      }
    }
    if (!plans.isEmpty()) {
      List<Map<List<Long>, BigInteger>> planned = new ArrayList<>();
      Planner.count(plans, 2, rows.size(), Budget.unlimited(), (n, counts) -> planned.add(counts));
      assertThat(planned).as(what).isEqualTo(expected.subList(1, rows.size()));
    }
  }

  private static List<String> names(NaiveClass set) {
    return new ArrayList<>(new TreeSet<>(set.statistics(new int[] {set.least()}).keySet()));
  }

  private static Map<List<Long>, BigInteger> tally(
      List<Map<String, Long>> rows, List<String> by, Map<String, Long> where) {
    Map<List<Long>, BigInteger> counts = new HashMap<>();
    for (Map<String, Long> row : rows) {
      if (row.entrySet().containsAll(where.entrySet())) {
        counts.merge(by.stream().map(row::get).toList(), BigInteger.ONE, BigInteger::add);
      }
    }
    return counts;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "av:1342",
        "av:2[41]3",
        "av:1",
        "inv:0",
        "inv:01",
        "inv:00",
        "inv:000",
        "inv:010",
        "inv:[10]0",
        "inv:(<,<,>)"
      })
  void chosenClassesHaveTheNaiveDistributions(String text) {
    check(NaiveClass.of(text), 7, new Random(text.hashCode()));
  }

  @Test
  void randomClassesHaveTheNaiveDistributions() {
    Random random = new Random(1);
    for (int trial = 0; trial < 16; trial++) {
      check(RandomPatterns.someClass(random, 3, 4), 7, random);
    }
  }

  @ParameterizedTest
  @MethodSource("io.github.fpaths.testing.NaiveKinds#all")
  void classesOfEachKindHaveTheNaiveDistributions(String kind) {
    Random random = new Random(kind.hashCode());
    check(NaiveClass.of(kind + ":all"), 6, random);
    for (int trial = 0; trial < 2; trial++) {
      check(RandomPatterns.someClass(random, kind, 4), 6, random);
    }
  }

  /** Occurrences, sums and inequalities, each with its value worked out here. */
  @ParameterizedTest
  @MethodSource("io.github.fpaths.testing.NaiveKinds#all")
  void derivedStatisticsHaveTheNaiveDistributions(String kind) {
    Random random = new Random(kind.hashCode());
    for (int trial = 0; trial < 6; trial++) {
      NaiveClass set = RandomPatterns.someClass(random, kind, 4);
      String pattern = RandomPatterns.anySort(random, kind, 1 + random.nextInt(4));
      NaiveMatcher matcher = new NaiveMatcher(pattern);
      String occ = "occ(" + pattern + ")";
      int k = random.nextInt(4);
      Map<String, ToLongBiFunction<Long, Long>> forms = new TreeMap<>();
      forms.put(occ, (o, asc) -> o);
      forms.put("asc", (o, asc) -> asc);
      forms.put(occ + "+asc", (o, asc) -> o + asc);
      forms.put("2*asc-" + occ + "-1", (o, asc) -> 2 * asc - o - 1);
      forms.put(occ + "<=" + k, (o, asc) -> o <= k ? 1 : 0);
      forms.put(occ + ">" + k, (o, asc) -> o > k ? 1 : 0);
      forms.put(k + "!=asc", (o, asc) -> k != asc ? 1 : 0);
      forms.put("asc+" + occ + "<" + (k + 2), (o, asc) -> asc + o < k + 2 ? 1 : 0);
      forms.put("2*" + occ + ">=3", (o, asc) -> 2 * o >= 3 ? 1 : 0);
      forms.put(occ + ">=asc", (o, asc) -> o >= asc ? 1 : 0);
      Function<int[], Map<String, Long>> values =
          word -> {
            long occurrences = matcher.count(word);
            long ascents = set.statistics(word).get("asc");
            Map<String, Long> row = new HashMap<>();
            forms.forEach((name, form) -> row.put(name, form.applyAsLong(occurrences, ascents)));
            return row;
          };
      List<List<Map<String, Long>>> rows =
          IntStream.rangeClosed(1, 6)
              .mapToObj(n -> set.members(n).stream().map(values).toList())
              .toList();
      assertThat(Runs.plans(set, List.of(), Map.of(occ, (long) k))).isNotEmpty();
      check(set, rows, List.of(occ), Map.of());
      List<String> names = new ArrayList<>(forms.keySet());
      for (String name : List.copyOf(names)) {
        Collections.shuffle(names, random);
        Map<String, Long> where =
            new HashMap<>(Map.of(name, (long) random.nextInt(name.equals(occ) ? 4 : 2)));
        if (random.nextInt(4) == 0) {
          where.put(names.get(2), 1L);
        }
        check(set, rows, List.copyOf(names.subList(0, random.nextInt(3))), where);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PERMUTATION, crit cycles",
    "ROTATED, crit cycles exc maj",
    "INVERTED, asc crit cycles des exc maj peaks valleys",
    "INVERTED_AND_ROTATED, asc crit cycles des exc maj peaks valleys",
    "SEQUENCE, rlmin single",
    "BY_VALUE, asc des first plateaus prmx"
  })
  void allButTheseAreTracked(String way, String others) {
    NaiveClass set = NaiveClass.of(way.matches("SEQUENCE|BY_VALUE") ? "inv:all" : "av:all");
    Direction direction =
        Runs.directions(set).stream().filter(one -> one.name().equals(way)).findAny().orElseThrow();
    List<String> names = names(set);
    assertThat(names.stream().filter(name -> direction.tracker(name) == null))
        .containsExactly(others.split(" ", -1));
  }
}
