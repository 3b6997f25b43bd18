package io.github.fpaths.engine.levels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.OutOfSpaceException;
import io.github.fpaths.engine.Runs;
import io.github.fpaths.engine.checkpoint.Folder;
import io.github.fpaths.engine.checkpoint.StateFiles;
import io.github.fpaths.engine.machines.Ending;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.testing.Counting;
import io.github.fpaths.testing.FakeCluster;
import io.github.fpaths.testing.NaiveClass;
import io.github.fpaths.testing.NaiveCounts;
import io.github.fpaths.testing.NaiveKinds;
import io.github.fpaths.testing.RandomPatterns;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Levels that go to a cluster or through files, against the naive counts. */
@Tag("slow")
class FrontierTest {
  private static final int SIZE = 7;

  @TempDir Path folder;

  private static Map<Integer, Map<List<Long>, BigInteger>> naive(
      NaiveClass set, Plan plan, List<String> by) {
    Map<Integer, Map<List<Long>, BigInteger>> counts = new TreeMap<>();
    for (int n = plan.isForOneSize() ? SIZE : 1; n <= SIZE; n++) {
      Map<List<Long>, BigInteger> cells = new HashMap<>();
      for (int[] member : set.members(n)) {
        Map<String, Long> row = by.isEmpty() ? Map.of() : set.statistics(member);
        cells.merge(by.stream().map(row::get).toList(), BigInteger.ONE, BigInteger::add);
      }
      counts.put(n, cells);
    }
    return counts;
  }

  private static List<String> someStatistics(NaiveClass set, Random random) {
    List<String> names =
        new ArrayList<>(
            new TreeSet<>(set.statistics(new int[] {set.permutations() ? 1 : 0}).keySet()));
    Collections.shuffle(names, random);
    return names.subList(0, random.nextInt(3));
  }

  /** Every other trial takes the next kind of object. */
  private static NaiveClass someClass(Random random, int trial) {
    List<String> kinds = NaiveKinds.all();
    return trial % 2 == 0
        ? RandomPatterns.someClass(random, kinds.get(trial / 2 % kinds.size()), 4)
        : RandomPatterns.someClass(random, 3, 4);
  }

  @Test
  void aClusterGivesTheNaiveCountsAndKeepsNothing() {
    Random random = new Random(1);
    int expansions = 0;
    for (int trial = 0; trial < 40; trial++) {
      NaiveClass set = someClass(random, trial);
      List<String> by = someStatistics(set, random);
      for (Plan plan : Runs.plans(set, by, Map.of())) {
        FakeCluster cluster =
            new FakeCluster(1 + random.nextInt(5), 4000, 300L * random.nextInt(3));
        Map<Integer, Map<List<Long>, BigInteger>> found = new TreeMap<>();
        new LevelRun(plan, SIZE, Budget.unlimited().withCluster(cluster), false)
            .run(Long.MAX_VALUE, found::put);
        assertThat(found)
            .as("%s by %s, %s", set.name(), by, plan.direction)
            .isEqualTo(naive(set, plan, by));
        assertThat(cluster.held).isZero();
        expansions += cluster.expansions;
      }
    }
    assertThat(expansions).isGreaterThan(300);
  }

  /** Each side, the heap and a cluster, writes and reads. */
  @Test
  void aSavedLevelGivesTheNaiveCounts() {
    Random random = new Random(2);
    for (int trial = 0; trial < 26; trial++) {
      NaiveClass set = someClass(random, trial);
      List<String> by = someStatistics(set, random);
      for (Plan plan : Runs.plans(set, by, Map.of())) {
        Function<Plan, LevelRun> start =
            some ->
                new LevelRun(
                    some,
                    SIZE,
                    random.nextBoolean()
                        ? Budget.unlimited()
                        : Budget.unlimited().withCluster(new FakeCluster(3, 4000, 0)),
                    false);
        Map<Integer, Map<List<Long>, BigInteger>> found = new TreeMap<>();
        // A run with an ending must also go on from the levels that it would not make itself.
        boolean ends = plan.countingMachine(SIZE).endingAt(SIZE - Ending.LETTERS) != null;
        LevelRun first = start.apply(ends ? plan.general() : plan);
        LevelRun second = start.apply(plan);
        int last = 1 + random.nextInt(first.levels() - 1);
        try (Folder files = Folder.open(folder, "class of a test")) {
          assertThatThrownBy(
                  () ->
                      first.run(
                          Long.MAX_VALUE,
                          found::put,
                          (mark, level, budgetCheck) -> {
                            if (mark.index() == last) {
                              StateFiles states = files.newStates(level.parts());
                              level.save(states, budgetCheck);
                              second.resume(mark, states);
                              throw new Counting.Killed();
                            }
                          }))
              .isInstanceOf(Counting.Killed.class);
          files.write(List.of(), List.of());
        }
        second.run(Long.MAX_VALUE, (n, counts) -> assertThat(found.put(n, counts)).isNull());
        assertThat(found)
            .as("%s by %s, %s", set.name(), by, plan.direction)
            .isEqualTo(naive(set, plan, by));
      }
    }
  }

  /** av:123 has the Catalan numbers, which need four limbs here. */
  @Test
  void wideCountsCrossACluster() {
    BigInteger catalan = NaiveCounts.binomial(220, 110).divide(BigInteger.valueOf(111));
    FakeCluster cluster = new FakeCluster(3, 4000, 0);
    assertThat(Counting.count("av:123", 110, 110, Budget.unlimited().withCluster(cluster)))
        .containsExactly("110 {[]=" + catalan + "}");
    assertThat(cluster.expansions).isGreaterThan(110);
  }

  @Test
  void withRoomToMergeAClusterDoesTheSameWork() {
    Plan plan = Runs.plans(NaiveClass.of("av:1324")).get(0);
    LevelRun here = new LevelRun(plan, 14, Budget.unlimited(), false);
    LevelRun there =
        new LevelRun(
            plan, 14, Budget.unlimited().withCluster(new FakeCluster(5, 1 << 30, 0)), false);
    here.run(Long.MAX_VALUE, (n, counts) -> {});
    there.run(Long.MAX_VALUE, (n, counts) -> {});
    assertThat(there.cost()).isEqualTo(here.cost());
  }

  @Test
  void aClusterFinishesWhatTheHeapCannot() {
    Budget small = Budget.unlimited().withMemory(200_000);
    assertThatThrownBy(() -> Counting.count("av:1324", 17, 17, small))
        .isInstanceOf(OutOfSpaceException.class);
    assertThat(
            Counting.count(
                "av:1324", 17, 17, small.withCluster(new FakeCluster(2, 50_000, 10_000))))
        .containsExactly("17 {[]=458374397312}");
  }

  @Test
  void aLostLevelIsMadeAgainAFewTimes() {
    List<String> notes = new ArrayList<>();
    FakeCluster cluster = new FakeCluster(2, 1 << 20, 0);
    Budget budget = Budget.unlimited().withCluster(cluster).withNotes(notes::add);
    cluster.loses = expansion -> expansion == 4 || expansion == 20;
    assertThat(Counting.count("av:1324", 0, 12, budget))
        .isEqualTo(Counting.count("av:1324", 0, 12, Budget.unlimited()));
    assertThat(notes).hasSize(2).allMatch(note -> note.contains("made again"));
    cluster.loses = expansion -> true;
    assertThatThrownBy(() -> Counting.count("av:1324", 0, 12, budget))
        .hasMessageContaining("keeps losing");
    assertThat(cluster.held).isZero();
  }

  @Test
  void aForeignClusterIsRefused() {
    assertThatThrownBy(
            () -> Counting.count("av:1324", 5, 5, Budget.unlimited().withCluster(() -> {})))
        .isInstanceOf(InvalidInputException.class);
  }
}
