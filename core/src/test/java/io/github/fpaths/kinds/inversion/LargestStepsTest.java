package io.github.fpaths.kinds.inversion;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.engine.Grammars;
import io.github.fpaths.engine.Runs;
import io.github.fpaths.engine.machines.PartialObject;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.rules.Grammar;
import io.github.fpaths.engine.tables.RuleCount;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import io.github.fpaths.testing.Budgets;
import io.github.fpaths.testing.NaiveClass;
import io.github.fpaths.testing.RandomPatterns;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LargestStepsTest {
  private static final List<String> STATISTICS =
      List.of("max", "prmx", "omit", "cons", "single", "distinct", "zeros", "saturated");

  private static NaiveClass someClass(Random random) {
    return new NaiveClass(
        "inv",
        Stream.generate(
                () -> RandomPatterns.pattern(random, 3 + random.nextInt(5) / 2, false, true))
            .limit(1 + random.nextInt(4))
            .toList());
  }

  private static void compareWithTheStates(int classes, int size) {
    Random random = Grammars.random("largest" + classes);
    int compared = 0;
    for (int trial = 0; trial < classes; trial++) {
      NaiveClass set = someClass(random);
      Plan fromTheLeft = Runs.plans(set).get(0);
      for (Grammar rule : Grammars.byTheLargestEntry(set, List.of())) {
        assertThat(Grammars.counts(rule, size, 1))
            .as(Grammars.name(set, rule))
            .containsAllEntriesOf(Runs.runLevels(fromTheLeft, size, 1));
        if (rule.rules().size() < 40) {
          String name = "inv:" + String.join(",", set.patterns());
          assertThat(new Transcript(name, rule, Budgets.unlimited()).rule.labels())
              .isLessThanOrEqualTo(rule.labels());
        }
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(classes / 4);
  }

  @Test
  void randomClassesHaveTheCountsOfTheStates() {
    compareWithTheStates(15, 9);
  }

  @Test
  @Tag("slow")
  void hundredsOfClassesHaveTheCountsOfTheStates() {
    compareWithTheStates(Grammars.effort(400), 11);
  }

  private static int compareWithListing(NaiveClass set, List<String> by, int size) {
    List<Grammar> rules = Grammars.byTheLargestEntry(set, by);
    for (Grammar rule : rules) {
      Map<List<Long>, BigInteger> listed =
          set.members(size).stream()
              .map(set::statistics)
              .collect(
                  toMap(
                      values -> by.stream().map(values::get).toList(),
                      values -> BigInteger.ONE,
                      BigInteger::add));
      assertThat(Grammars.counts(rule, size, 1).get(size))
          .as("%s by %s", Grammars.name(set, rule), by)
          .isEqualTo(listed);
    }
    return rules.size();
  }

  @Test
  void bothFormsFollowEachStatistic() {
    for (String name : STATISTICS) {
      assertThat(compareWithListing(NaiveClass.of("inv:all"), List.of(name), 5)).isEqualTo(2);
    }
  }

  @Test
  @Tag("slow")
  void statisticsOfRandomClassesAreThoseOfTheListedMembers() {
    Random random = Grammars.random("largest");
    List<String> names = new ArrayList<>(STATISTICS);
    int compared = 0;
    for (int trial = 0; trial < Grammars.effort(200); trial++) {
      Collections.shuffle(names, random);
      compared +=
          compareWithListing(someClass(random), names.subList(0, 1 + trial % 3), 1 + trial % 7);
    }
    assertThat(compared).isGreaterThan(50);
  }

  @Test
  void theMovesToASequenceBuildIt() {
    NaiveClass all = NaiveClass.of("inv:all");
    for (Steps steps : LargestSteps.all(Runs.plans(all).get(0))) {
      for (int[] entries : all.members(6)) {
        PartialObject object = steps.newObject(6);
        IntList slots = object.start();
        steps
            .movesTo(entries)
            .forEach(move -> object.place(slots, slots.indexOf(move[0]), move[1]));
        assertThat(object.entries()).isEqualTo(entries);
      }
    }
  }

  /** With a third label, twice the size would take eight times the terms. */
  @ParameterizedTest
  @ValueSource(strings = {"000 201", "100 101", "101 210", "110 201", "100 110"})
  void theseCountsHaveQuadraticallyManyTerms(String patterns) {
    RuleCount count =
        new RuleCount(
            Grammars.byTheLargestEntry(NaiveClass.of("inv:" + patterns), List.of()).get(0));
    assertThat(count.effort(60, Budget.unlimited()).terms())
        .isLessThan(5 * count.effort(30, Budget.unlimited()).terms());
  }

  @ParameterizedTest
  @CsvSource({
    "101 102, 1",
    "101 110, 1",
    "000 110, 1",
    "000 102, 1",
    "011 102, 1",
    "012 120, 1",
    "000 201, 2",
    "000 210, 2",
    "101 210, 2",
    "110 201, 2",
    "011 210, 2"
  })
  void theseClassesNeedFewLabels(String patterns, int labels) {
    assertThat(Grammars.byTheLargestEntry(NaiveClass.of("inv:" + patterns), List.of()))
        .anyMatch(rule -> rule.labels() <= labels);
  }
}
