package io.github.fpaths.avoidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cc.redberry.rings.Rings;
import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfSpaceException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Query;
import io.github.fpaths.rules.RuleSearch;
import io.github.fpaths.testing.NaiveClass;
import io.github.fpaths.values.Sequence;
import io.github.fpaths.values.Value;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts, samples and ranks at sizes that only a rule reaches. */
@Tag("slow")
class CountsByRuleTest {
  private static List<BigInteger> counts(
      String name, int from, int to, CountMethod method, Budget budget) {
    List<BigInteger> counts = new ArrayList<>();
    Classes.parse(name)
        .count(
            from,
            to,
            Query.all().using(method),
            budget,
            answer -> {
              assertThat(answer.size()).isEqualTo(from + counts.size());
              counts.add(answer.total());
            });
    return counts;
  }

  private static List<BigInteger> counts(String name, int to, CountMethod method) {
    return counts(name, 0, to, method, Budget.unlimited());
  }

  private static BigInteger catalan(int n) {
    BigInteger catalan = BigInteger.ONE;
    for (int i = 0; i < n; i++) {
      catalan = catalan.multiply(BigInteger.valueOf(4L * i + 2)).divide(BigInteger.valueOf(i + 2));
    }
    return catalan;
  }

  /** An equation and the first terms fix all the others. */
  @Test
  void thePublishedEquationsHold() throws IOException {
    Path file = Path.of(System.getProperty("fpaths.root", "."), "../shared/data/equations.tsv");
    assumeTrue(Files.exists(file), "no published equations at " + file);
    int last = 45;
    List<String> without = new ArrayList<>();
    for (String line : Files.readAllLines(file).stream().skip(1).toList()) {
      String[] row = line.split("\t", -1);
      if (RuleSearch.of(Classes.parse(row[1])).rule().isEmpty()) {
        without.add(row[1]);
        continue;
      }
      List<BigInteger> counts = counts(row[1], last, CountMethod.RULE);
      String series =
          IntStream.rangeClosed(0, last)
              .mapToObj(n -> counts.get(n) + "*x^" + n)
              .collect(Collectors.joining("+", "(", ")"));
      var value = Rings.UnivariateRingZ.parse(row[2].replace("A", series));
      assertThat(value.truncate(last).isZero()).as(row[1]).isTrue();
    }
    assertThat(without).containsExactly("inv:010,102");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void anyNumberOfThreadsGivesTheCatalanNumbers(int threads) {
    List<BigInteger> counts =
        counts("av:123", 0, 700, CountMethod.AUTO, Budget.unlimited().withThreads(threads));
    assertThat(counts)
        .isEqualTo(IntStream.rangeClosed(0, 700).mapToObj(CountsByRuleTest::catalan).toList());
  }

  @Test
  void differentRulesOfEquinumerousClassesAgree() {
    assertThat(counts("av:2143", 70, CountMethod.AUTO))
        .isEqualTo(counts("av:1234", 70, CountMethod.AUTO));
    assertThat(counts("inv:101", 60, CountMethod.RULE))
        .isEqualTo(counts("inv:110", 60, CountMethod.RULE));
    for (String family : List.of("perm", "inv021", "inv102")) {
      assertThat(counts(family, 50, CountMethod.RULE))
          .isEqualTo(counts(family, 50, CountMethod.FORMULA));
    }
  }

  @Test
  void statisticsGoByARuleAndByCalls() {
    for (String name : List.of("av:1234", "perm", "inv:120")) {
      Query query = Query.all().by("asc");
      CombinatorialClass<?> set = Classes.parse(name);
      assertThat(set.count(16, query.using(CountMethod.RULE)).counts())
          .isEqualTo(set.count(16, query.using(CountMethod.STATES)).counts());
    }
    // These counts need several limbs.
    Query byAscents = Query.all().by("asc");
    assertThat(Classes.parse("perm").count(40, byAscents.using(CountMethod.RULE)).counts())
        .isEqualTo(Classes.parse("perm").count(40, byAscents.using(CountMethod.FORMULA)).counts());
  }

  @Test
  void theLimitIsAHundredThousandWhereThereIsARule() {
    assertThat(Classes.parse("av:123,132").count(20_000)).isEqualTo(BigInteger.TWO.pow(19_999));
    assertThat(Classes.parse("av:12").count(100_000)).isEqualTo(1);
    assertThatThrownBy(() -> Classes.parse("av:12").count(100_001))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("100,000");
    assertThatThrownBy(() -> Classes.parse("av:1324").count(2001)).hasMessageContaining("2,000");
    assertThatThrownBy(() -> counts("av:12", 2001, CountMethod.STATES))
        .hasMessageContaining("2,000");
    assertThatThrownBy(() -> Classes.parse("av:1234").count(100_000))
        .hasMessageContaining("out of reach");
  }

  @Test
  void theMethodIsRefusedWhereThereIsNoRule() {
    assertThatThrownBy(() -> counts("av:1324", 5, CountMethod.RULE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no rule was found for av:1324");
    assertThatThrownBy(
            () -> Classes.parse("av:123").count(5, Query.all().by("maj").using(CountMethod.RULE)))
        .hasMessageContaining("follows maj");
  }

  @Test
  void aCountStopsBeforeTheMemoryRunsOutAndKeepsWhatItHas() {
    List<BigInteger> counts = new ArrayList<>();
    assertThatThrownBy(
            () ->
                Classes.parse("inv:201")
                    .count(
                        0,
                        5000,
                        Query.all(),
                        Budget.unlimited().withMemory(2 << 20),
                        answer -> counts.add(answer.total())))
        .isInstanceOf(OutOfSpaceException.class)
        .hasMessageContaining("after reaching size " + (counts.size() - 1));
    assertThat(counts)
        .hasSizeGreaterThan(50)
        .isEqualTo(counts("inv:210", counts.size() - 1, CountMethod.RULE));
  }

  @Test
  void moreThreadsReachNoLessInTheSameMemory() {
    int[] reached = new int[2];
    for (int threads = 1; threads <= 2; threads++) {
      int at = threads - 1;
      Budget budget = Budget.unlimited().withThreads(threads).withMemory(8 << 20);
      Query query = Query.all().using(CountMethod.RULE);
      assertThatThrownBy(
              () ->
                  Classes.parse("inv:101")
                      .count(0, 5000, query, budget, answer -> reached[at] = answer.size()))
          .isInstanceOf(OutOfSpaceException.class);
    }
    assertThat(reached[1]).isGreaterThan(100).isEqualTo(reached[0]);
  }

  @Test
  void aListenerCanStopEveryThread() {
    Budget budget =
        Budget.unlimited()
            .withThreads(2)
            .withProgress(
                progress -> {
                  if (progress.unit().equals("sizes")
                      && progress.size() > 100
                      && progress.done() > 5) {
                    throw new LimitExceededException("enough");
                  }
                });
    assertThatThrownBy(() -> counts("inv:201", 0, Integer.MAX_VALUE, CountMethod.AUTO, budget))
        .hasMessage("enough");
  }

  @Test
  void aCheckpointedCountGoesOnByARuleWhereTheStatesWouldTakeLong(@TempDir Path folder) {
    List<String> notes = new ArrayList<>();
    Budget budget = Budget.unlimited().withCheckpoint(folder).withNotes(notes::add);
    List<BigInteger> byStates = counts("inv:120", 0, 15, CountMethod.AUTO, budget);
    assertThat(notes).isEmpty();
    assertThat(counts("inv:120", 0, 60, CountMethod.AUTO, budget))
        .startsWith(byStates.toArray(BigInteger[]::new))
        .isEqualTo(counts("inv:120", 60, CountMethod.RULE));
    assertThat(notes).singleElement().asString().contains("by a rule");
  }

  @ParameterizedTest
  @CsvSource({
    "av:123, 400",
    "inv:201, 80",
    "inv:120, 50",
    "asc:120, 35",
    "av:2413 3142, 60",
    "invol:4321, 150",
    "cay:112, 40",
    "catalan:021, 80"
  })
  void largeSamplesAreMembers(String text, int size) {
    assertMembers(Classes.parse(NaiveClass.of(text).name()), size);
  }

  private static <T extends Value> void assertMembers(CombinatorialClass<T> set, int size) {
    assertThat(set.samples(size, Map.of(), new Random(1)).limit(5).toList())
        .doesNotHaveDuplicates()
        .allMatch(set::contains)
        .allMatch(member -> member.size() == size);
  }

  @ParameterizedTest
  @CsvSource({"av:123, 300", "inv:021, 300", "inv:201, 80"})
  void largeRanksGoThereAndBackInOrder(String name, int size) {
    assertRanks(Classes.parse(name), size);
  }

  private static <T extends Value> void assertRanks(CombinatorialClass<T> set, int size) {
    BigInteger count = set.count(size);
    int[] before = {};
    for (int fifths = 0; fifths <= 5; fifths++) {
      BigInteger rank =
          count
              .subtract(BigInteger.ONE)
              .multiply(BigInteger.valueOf(fifths))
              .divide(BigInteger.valueOf(5));
      T member = set.unrank(size, rank);
      assertThat(set.rank(member)).isEqualTo(rank);
      int[] entries = ((Sequence) member).toArray();
      assertThat(Arrays.compare(before, entries)).isNegative();
      before = entries;
    }
  }
}
