package io.github.fpaths.engine.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.engine.Grammars;
import io.github.fpaths.engine.Runs;
import io.github.fpaths.engine.levels.LevelRun;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.tables.RuleCount;
import io.github.fpaths.engine.tables.RuleTable;
import io.github.fpaths.testing.Budgets;
import io.github.fpaths.testing.NaiveClass;
import io.github.fpaths.testing.NaiveKinds;
import io.github.fpaths.testing.RandomPatterns;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every grammar that is found, in every way of growing, against the states and the definitions. */
@Tag("slow")
class GrammarsTest {
  static Stream<String> kinds() {
    return NaiveKinds.all().stream();
  }

  /** The counts by states, at the largest of some sizes that takes little work. */
  private static Map<Integer, Map<List<Long>, BigInteger>> byStates(List<Plan> plans) {
    Map<Integer, Map<List<Long>, BigInteger>> counts = new TreeMap<>();
    Budget budget = Budget.unlimited().withThreads(1);
    List<Plan> running = new ArrayList<>(plans);
    for (int size : List.of(3, 7, 10, 13, 17)) {
      boolean done = false;
      while (!done && !running.isEmpty()) {
        done =
            new LevelRun(running.get(0), size, budget, false)
                .run(Grammars.effort(100_000), counts::put);
        if (!done) {
          running.remove(0);
        }
      }
    }
    return counts;
  }

  private static void compare(
      NaiveClass set, Grammar grammar, Map<Integer, Map<List<Long>, BigInteger>> expected) {
    assertThat(Grammars.counts(grammar, Collections.max(expected.keySet()), 2))
        .as(Grammars.name(set, grammar))
        .containsAllEntriesOf(expected);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void randomClassesHaveTheCountsOfTheStates(String kind) {
    Random random = Grammars.random(kind);
    int compared = 0;
    for (int trial = 0; trial < Grammars.effort(45); trial++) {
      NaiveClass set = Grammars.someClass(random, kind);
      List<Grammar> grammars = Grammars.of(set);
      if (!grammars.isEmpty()) {
        Map<Integer, Map<List<Long>, BigInteger>> expected = byStates(Runs.plans(set));
        grammars.forEach(grammar -> compare(set, grammar, expected));
        Grammar one = grammars.get(random.nextInt(grammars.size()));
        compare(set, SpecialCases.merge(one, Budgets.unlimited()), expected);
        compared += Collections.max(expected.keySet()) >= 13 ? 1 : 0;
      }
    }
    assertThat(compared).isGreaterThanOrEqualTo(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"av", "alt", "altdown"})
  void bivincularClassesHaveTheirMembersAndStatistics(String kind) {
    Random random = Grammars.random(kind);
    int compared = 0;
    for (int trial = 0; trial < Grammars.effort(kind.equals("av") ? 16 : 8); trial++) {
      NaiveClass set = RandomPatterns.bivincularClass(random, kind);
      List<String> by = List.of(List.of("des", "lrmax", "rlmin", "block").get(trial % 4));
      List<Plan> plans = Runs.plans(set, trial % 3 == 0 ? by : List.of(), Map.of());
      Plan plan = plans.get(random.nextInt(plans.size()));
      List<Grammar> grammars = Grammars.of(plan);
      if (!grammars.isEmpty()) {
        Map<Integer, Map<List<Long>, BigInteger>> expected = Runs.runLevels(plan, 8, 1);
        grammars.forEach(grammar -> compare(set, grammar, expected));
        if (plan.atoms().isEmpty()) {
          holdsEachMemberOnce(set, grammars.get(random.nextInt(grammars.size())), 6);
        }
        compared++;
      }
    }
    assertThat(compared).isGreaterThanOrEqualTo(3);
  }

  /**
   * Cuts are mapped into a frame and out of it, which random classes with long patterns try
   * hardest.
   */
  @ParameterizedTest
  @ValueSource(strings = {"inv", "asc", "wasc", "rgf", "av", "alt"})
  void callsHaveTheCountsOfTheStates(String kind) {
    Random random = Grammars.random(kind);
    boolean permutations = NaiveKinds.PERMUTATIONS.contains(kind);
    List<String> stacks =
        permutations
            ? List.of("132", "231", "1342", "2341")
            : List.of("010", "120", "021", "0120", "1[20]");
    int compared = 0;
    for (int trial = 0; trial < Grammars.effort(30); trial++) {
      NaiveClass set =
          new NaiveClass(
              kind,
              List.of(
                  stacks.get(trial % stacks.size()),
                  RandomPatterns.pattern(
                      random, 3 + (trial + 2) / 3 % 3, permutations, trial % 4 > 0)));
      List<Grammar> grammars = Grammars.of(set).stream().filter(Grammar::hasCalls).toList();
      if (!grammars.isEmpty()) {
        Map<Integer, Map<List<Long>, BigInteger>> expected = byStates(Runs.plans(set));
        grammars.forEach(grammar -> compare(set, grammar, expected));
        holdsEachMemberOnce(set, grammars.get(random.nextInt(grammars.size())), 6);
        compared++;
      }
    }
    assertThat(compared).isGreaterThanOrEqualTo(5);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void statisticsHaveTheCountsOfTheStates(String kind) {
    Random random = Grammars.random(kind);
    int compared = 0;
    for (int trial = 0; trial < Grammars.effort(30); trial++) {
      NaiveClass set = Grammars.someClass(random, kind);
      List<String> names =
          new ArrayList<>(new TreeSet<>(set.statistics(new int[] {set.least()}).keySet()));
      Collections.shuffle(names, random);
      names.removeIf(
          name ->
              Runs.plans(set, List.of(name), Map.of()).stream()
                  .allMatch(plan -> plan.steps().isEmpty()));
      if (names.size() < 2) {
        continue;
      }
      List<String> by = trial % 5 == 0 ? names.subList(0, 2) : names.subList(0, 1);
      Map<String, Long> where = trial % 5 == 1 ? Map.of(names.get(1), 2L) : Map.of();
      List<Plan> plans = Runs.plans(set, by, where);
      for (Grammar grammar :
          plans.stream().flatMap(plan -> Grammars.of(plan).stream()).limit(3).toList()) {
        assertThat(Grammars.counts(grammar, 8, 1))
            .as("%s by %s where %s", Grammars.name(set, grammar), by, where)
            .containsAllEntriesOf(Runs.runLevels(grammar.steps().plan, 8, 1));
        compared++;
      }
    }
    assertThat(compared).isGreaterThanOrEqualTo(5);
  }

  /** Here the coefficients that calls multiply have several digits, and other rules only add. */
  @ParameterizedTest
  @ValueSource(strings = {"inv", "av"})
  void callsHaveTheLargeCountsOfOtherRules(String kind) {
    Random random = Grammars.random(kind);
    boolean permutations = kind.equals("av");
    List<String> stacks = permutations ? List.of("1342", "2341") : List.of("120", "010", "021");
    int size = 80;
    int compared = 0;
    for (int trial = 0; trial < Grammars.effort(18); trial++) {
      NaiveClass set =
          new NaiveClass(
              kind,
              List.of(
                  stacks.get(trial % stacks.size()),
                  RandomPatterns.pattern(random, permutations ? 4 : 3, permutations, true)));
      List<Grammar> grammars =
          Grammars.of(set).stream()
              .filter(
                  grammar -> new RuleCount(grammar).effort(20, Budget.unlimited()).terms() < 6000)
              .toList();
      Grammar plain = grammars.stream().filter(each -> !each.hasCalls()).findFirst().orElse(null);
      Grammar calls = grammars.stream().filter(Grammar::hasCalls).findFirst().orElse(null);
      if (plain != null && calls != null) {
        Map<Integer, Map<List<Long>, BigInteger>> expected = Grammars.counts(plain, size, 1);
        compare(set, calls, expected);
        BigInteger last = expected.get(size).get(List.of());
        assertThat(new RuleTable(calls, size, Budget.unlimited()).count()).isEqualTo(last);
        compared += last.bitLength() > 112 ? 1 : 0;
      }
    }
    assertThat(compared).isGreaterThanOrEqualTo(2);
  }

  private static void holdsEachMemberOnce(NaiveClass set, Grammar grammar, int size) {
    RuleTable table = new RuleTable(grammar, size, Budget.unlimited());
    assertThat(members(set, table).sorted(Arrays::compare).map(Arrays::toString).toList())
        .as(Grammars.name(set, grammar))
        .isEqualTo(set.members(size).stream().map(Arrays::toString).toList());
  }

  private static Stream<int[]> members(NaiveClass set, RuleTable table) {
    return IntStream.range(0, table.count().intValueExact())
        .mapToObj(rank -> table.unrank(BigInteger.valueOf(rank)))
        .map(word -> Arrays.stream(word).map(entry -> entry + set.least()).toArray());
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void tablesHoldEachMemberOnce(String kind) {
    Random random = Grammars.random(kind);
    int compared = 0;
    for (int trial = 0; trial < Grammars.effort(12); trial++) {
      NaiveClass set = Grammars.someClass(random, kind);
      for (Grammar grammar : Grammars.of(set)) {
        holdsEachMemberOnce(
            set, trial % 2 == 0 ? grammar : SpecialCases.merge(grammar, Budgets.unlimited()), 6);
        compared++;
      }
    }
    assertThat(compared).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"av", "alt", "inv", "asc", "catalan", "rgf", "word4"})
  void lexicographicTablesRankInOrder(String kind) {
    Random random = Grammars.random(kind);
    int compared = 0;
    for (int trial = 0; trial < Grammars.effort(15); trial++) {
      NaiveClass set = Grammars.someClass(random, kind);
      for (Grammar grammar :
          Grammars.of(
              Plan.lexicographic(Runs.directions(set).get(0), Runs.patterns(set), Map.of()))) {
        RuleTable table = new RuleTable(grammar, 6, Budget.unlimited());
        List<int[]> members = set.members(6);
        assertThat(members(set, table).map(Arrays::toString).toList())
            .as(set.name())
            .isEqualTo(members.stream().map(Arrays::toString).toList());
        for (int rank = 0; rank < members.size(); rank++) {
          int[] entries =
              Arrays.stream(members.get(rank)).map(entry -> entry - set.least()).toArray();
          assertThat(table.rank(entries)).as(set.name()).isEqualTo(rank);
        }
        compared++;
      }
    }
    assertThat(compared).isPositive();
  }

  /** Lanes that must lie in different slots of one run are what keep these finite. */
  @ParameterizedTest
  @ValueSource(strings = {"av:2143", "av:2[41]3 3[14]2"})
  void activeSitesGiveTwoLabels(String text) {
    assertThat(Grammars.of(NaiveClass.of(text)))
        .anyMatch(
            grammar -> grammar.steps().name().equals("by active sites") && grammar.labels() == 2);
  }

  @Test
  void thePapersPermutationsHaveAGrammarWithoutLabels() {
    assertThat(Grammars.of(NaiveClass.of("av:2341 2431 3241")))
        .anyMatch(grammar -> grammar.hasCalls() && grammar.labels() == 0);
  }
}
