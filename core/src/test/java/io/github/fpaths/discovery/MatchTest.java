package io.github.fpaths.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.values.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchTest {
  private static Match match(String first, String second, int size) {
    return Match.of(Classes.parse(first), Classes.parse(second), size, Budget.unlimited());
  }

  /** Evaluates the printed formulas on every object of a size. */
  private static <T extends Value> Map<List<Long>, Long> tally(
      CombinatorialClass<T> set, int size, int n, List<String> formulas) {
    return set.list(size)
        .map(set::statisticsOf)
        .collect(
            Collectors.groupingBy(
                values -> formulas.stream().map(formula -> evaluate(formula, values, n)).toList(),
                Collectors.counting()));
  }

  static long evaluate(String formula, Map<String, Long> values, int n) {
    String[] words = ("+ " + formula).split(" ", -1);
    long sum = 0;
    for (int i = 0; i < words.length; i += 2) {
      long value =
          words[i + 1].equals("n")
              ? n
              : values.containsKey(words[i + 1])
                  ? values.get(words[i + 1])
                  : Long.parseLong(words[i + 1]);
      sum += words[i].equals("+") ? value : -value;
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          av:2341,2431,3241 | inv:101,021 | 0 | ~ (first, omit, single, saturated)
          inv021 | tree | 0 | (omit, first, single) ~ (leaf - 1, rootdeg, wone)
          schroder | bicolored | 1 | (hox, hdd, peak) ~ (last - 1, dasc, bval)
          tree | schroder | -1 | (rootdeg, leaf, wone) ~ (hox + 1, hdd + 1, peak)
          av:132 | av:132 | 0 | des
          av:123 | av:132 | 0 | lrmin
          """)
  void findsTheKnownMatchAndOnlyTrueOnes(String first, String second, int offset, String known) {
    Match match = match(first, second, 7);
    assertThat(match.offset()).hasValue(offset);
    List<Equidistribution> found = match.ofNativeStatistics(30);
    assertThat(found).anyMatch(one -> one.toString().contains(known));
    assertThat(found).allMatch(one -> one.distinctValues() <= found.get(0).distinctValues());
    for (Equidistribution one : found) {
      for (int n : new int[] {2, 6}) {
        assertThat(tally(Classes.parse(first), n, n, one.left()))
            .as("%s", one)
            .isEqualTo(tally(Classes.parse(second), n + offset, n, one.right()));
      }
    }
  }

  /** By listing, with the formulas read as any command reads them. */
  static boolean holds(
      String first, String second, int n, int offset, List<Map.Entry<String, String>> pairs) {
    return read(Classes.parse(first), n, pairs.stream().map(Map.Entry::getKey).toList())
        .equals(
            read(
                Classes.parse(second),
                n + offset,
                pairs.stream().map(Map.Entry::getValue).toList()));
  }

  private static <T extends Value> Map<List<Long>, Long> read(
      CombinatorialClass<T> set, int size, List<String> formulas) {
    List<Statistic<T>> all = formulas.stream().map(set::statistic).toList();
    return set.list(size)
        .collect(
            Collectors.groupingBy(
                member -> all.stream().map(one -> one.valueOn(member).orElseThrow()).toList(),
                Collectors.counting()));
  }

  @Test
  void theSimplestOfTheStrongestComesFirst() {
    assertThat(match("perm", "inv021", 7).ofNativeStatistics(1))
        .hasToString("[(block, asc, crit - asc - 1, lrmin) ~ (first, omit, single, saturated)]");
    assertThat(match("av:2413,3142", "inv:021", 7).ofNativeStatistics(1))
        .hasToString("[(block, des) ~ (first, asc)]");
  }

  /** A pair that holds with a line must be a function of it, and so add no values. */
  @ParameterizedTest
  @CsvSource({"av:132, dyck:all, 0", "inv021, fpath, -1", "fpath, inv102, 1"})
  void noLineCanBeExtended(String first, String second, int offset) {
    int size = 5;
    List<Equidistribution> found = match(first, second, size).ofNativeStatistics(5);
    Set<Map.Entry<String, String>> pairs = new HashSet<>();
    found.forEach(one -> pairs.addAll(one.pairs()));
    assertThat(found).hasSizeGreaterThan(1);
    for (Equidistribution one : found) {
      assertThat(holds(first, second, size, offset, one.pairs())).as("%s", one).isTrue();
      for (Map.Entry<String, String> pair : pairs) {
        var longer = Stream.concat(one.pairs().stream(), Stream.of(pair)).toList();
        if (IntStream.of(3, 4, size).allMatch(n -> holds(first, second, n, offset, longer))) {
          assertThat(
                  read(Classes.parse(first), size, longer.stream().map(Map.Entry::getKey).toList()))
              .as("%s with %s", one, pair)
              .hasSize(one.distinctValues());
        }
      }
    }
  }

  @Test
  void hidesWhatFollows() {
    assertThat(match("schroder", "tree", 7).ofNativeStatistics(30)).hasSize(1);
  }

  @Test
  void aClassDoesNotMatchItselfTrivially() {
    assertThat(match("perm", "av:2341,2431,3241", 7).ofNativeStatistics(30))
        .noneMatch(one -> one.left().equals(one.right()));
    assertThat(match("fpath", "fpath", 7).ofNativeStatistics(200))
        .anyMatch(one -> one.left().contains("step1b") && one.right().contains("stepa1"));
  }

  @Test
  void carriedStatisticsComeOnRequest() {
    assertThat(match("schroder", "tree", 6).ofNativeStatistics(50).toString())
        .doesNotContain("step");
    assertThat(match("schroder", "tree", 6).ofAllStatistics(50).toString()).contains("step");
  }

  @Test
  void givesTheFirstSizeAtWhichCountsDiffer() {
    Match match = match("av:1234", "av:1324", 8);
    assertThat(match.offset()).isEmpty();
    assertThat(match.firstDifference()).hasValue(7);
    assertThat(match.ofNativeStatistics(5)).isEmpty();
  }
}
