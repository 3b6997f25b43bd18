package io.github.fpaths.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.engine.levels.CountSink;
import io.github.fpaths.engine.levels.LevelRun;
import io.github.fpaths.engine.levels.StateTable;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.testing.NaiveClass;
import io.github.fpaths.testing.RandomPatterns;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every direction gives the true counts. */
@Tag("slow")
class DirectionsTest {
  static void checkAgainstNaive(NaiveClass set, int last) {
    List<BigInteger> expected = set.counts(last);
    List<Plan> plans = new ArrayList<>(Runs.plans(set));
    assertThat(plans).hasSizeGreaterThanOrEqualTo(set.kind().equals("av") ? 2 : 1);
    plans.addAll(
        Stream.ofNullable(
                Plan.lexicographic(Runs.directions(set).get(0), Runs.patterns(set), Map.of()))
            .toList());
    for (Plan plan : plans) {
      for (int size = 1; size <= last; size++) {
        Runs.assertTotals(set, plan, size, 1, expected);
      }
      Runs.assertTotals(set, plan, last, 3, expected);
    }
  }

  /** Says how many plans finished within the cap on work, and so were compared. */
  static int checkAgainstEachOther(NaiveClass set, int size, long cap) {
    List<Plan> plans = new ArrayList<>(Runs.plans(set));
    plans.addAll(
        Stream.ofNullable(
                Plan.lexicographic(Runs.directions(set).get(0), Runs.patterns(set), Map.of()))
            .toList());
    Map<Integer, Map<List<Long>, BigInteger>> known = new HashMap<>();
    int finished = 0;
    for (Plan plan : plans) {
      LevelRun levelRun =
          new LevelRun(plan, size, Budget.unlimited().withThreads(1 + finished % 3), false);
      CountSink compare =
          (n, counts) ->
              assertThat(counts)
                  .as("%s at %d of %d, %s", set.name(), n, size, plan.direction)
                  .isEqualTo(known.computeIfAbsent(n, key -> counts));
      finished += levelRun.run(cap, compare) ? 1 : 0;
    }
    return finished;
  }

  @ParameterizedTest
  @CsvSource({"1, 4, 7, 80", "3, 4, 8, 60", "3, 7, 8, 40", "5, 7, 8, 15", "9, 9, 9, 4"})
  void randomClassesHaveTheNaiveCounts(int shortest, int longest, int size, int trials) {
    Random random = new Random(10L * shortest + longest);
    for (int trial = 0; trial < trials; trial++) {
      checkAgainstNaive(RandomPatterns.someClass(random, shortest, longest), size);
    }
  }

  @ParameterizedTest
  @MethodSource("io.github.fpaths.testing.NaiveKinds#all")
  void randomClassesOfEachKindHaveTheNaiveCounts(String kind) {
    Random random = new Random(kind.hashCode());
    for (int trial = 0; trial < 30; trial++) {
      checkAgainstNaive(RandomPatterns.someClass(random, kind, 3 + trial % 3), 7);
    }
  }

  /** A short pattern keeps the class small enough for a long one to occur in many ways. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "av:132 978564123",
        "av:321 2[14]3658[79]",
        "inv:10 001123345",
        "inv:021 000 01234567"
      })
  void longPatternsHaveTheNaiveCounts(String text) {
    checkAgainstNaive(NaiveClass.of(text), 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"asc", "wasc", "rgf", "word3"})
  void sortedSlotsKeepTheCounts(String kind) {
    for (int length = 1; length <= 5; length++) {
      NaiveClass set = NaiveClass.of(kind + ":" + "1".repeat(length));
      assertThat(Runs.plans(set)).anyMatch(plan -> plan.direction.name().equals("SORTED"));
      checkAgainstNaive(set, 8);
      assertThat(checkAgainstEachOther(set, 13, Long.MAX_VALUE)).isGreaterThan(1);
    }
  }

  /** Slots come to wait for one another here, and only a true dead end may be dropped. */
  @ParameterizedTest
  @ValueSource(strings = {"av:1234 4321", "av:1432 2143 3214 4123", "av:2341 3241 2431"})
  void classesWithDeadEndsHaveTheNaiveCounts(String text) {
    checkAgainstNaive(NaiveClass.of(text), 9);
  }

  /** By value, these have slots that need different values. From the left, none is dropped so. */
  @Test
  void directionsAgreeWhereValuesRunOut() {
    Random random = new Random(4);
    for (int trial = 0; trial < 60; trial++) {
      List<String> patterns = new ArrayList<>();
      for (int i = 0; i <= trial % 2; i++) {
        List<String> letters = new ArrayList<>(List.of("0", "0"));
        random.ints(1 + random.nextInt(3), 0, 3).forEach(letter -> letters.add("" + letter));
        Collections.shuffle(letters, random);
        patterns.add(String.join("", letters));
      }
      assertThat(checkAgainstEachOther(new NaiveClass("inv", patterns), 10, Long.MAX_VALUE))
          .isGreaterThan(1);
    }
  }

  /** Lanes are at their fullest at size 13, and widen at 14. */
  @ParameterizedTest
  @ValueSource(ints = {12, 13, 14})
  void directionsAgreePastTheNaiveCounter(int size) {
    Random random = new Random(size);
    int compared = 0;
    for (int trial = 0; trial < 15; trial++) {
      NaiveClass set = RandomPatterns.someClass(random, 3, 5);
      compared += checkAgainstEachOther(set, size, 400_000) > 1 ? 1 : 0;
    }
    assertThat(compared).isGreaterThanOrEqualTo(5);
  }

  @ParameterizedTest
  @MethodSource("io.github.fpaths.testing.NaiveKinds#all")
  void tablesHoldEachMemberOnce(String kind) {
    Random random = new Random(kind.hashCode());
    for (int trial = 0; trial < 12; trial++) {
      NaiveClass set = RandomPatterns.someClass(random, kind, 5);
      int least = set.least();
      for (Plan plan : Runs.plans(set)) {
        if (!plan.direction.spellsObjects()) {
          continue;
        }
        StateTable table = StateTable.of(plan, 6, Budget.unlimited());
        Stream<int[]> members =
            IntStream.range(0, table.count().intValueExact())
                .mapToObj(rank -> table.unrank(BigInteger.valueOf(rank)))
                .map(word -> Arrays.stream(word).map(entry -> entry + least).toArray());
        assertThat(members.sorted(Arrays::compare).map(Arrays::toString).toList())
            .as("%s, %s", set.name(), plan.direction)
            .isEqualTo(set.members(6).stream().map(Arrays::toString).toList());
      }
    }
  }
}
