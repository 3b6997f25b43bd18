package io.github.fpaths.avoidance;

import static io.github.fpaths.testing.Counting.contents;
import static io.github.fpaths.testing.Counting.count;
import static io.github.fpaths.testing.Counting.killedAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.Budget;
import io.github.fpaths.OutOfSpaceException;
import io.github.fpaths.Progress;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Query;
import io.github.fpaths.testing.Counting;
import io.github.fpaths.testing.FakeCluster;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Counts that go on from a checkpoint give what they would have given without a stop. */
class ResumedCountsTest {
  private static final List<String> TERMS = count("av:1324", 0, 19, Budget.unlimited());

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();
  private final AtomicInteger reports = new AtomicInteger();

  private Budget resumed() {
    return Budget.unlimited()
        .withCheckpoint(folder)
        .withNotes(notes::add)
        .withProgress(progress -> reports.addAndGet(progress.unit().equals("states") ? 1 : 0));
  }

  private void kill(String name, int from, int to, Query query, String line) {
    assertThatThrownBy(() -> count(name, from, to, query, killedAt(folder, line)))
        .isInstanceOf(Counting.Killed.class);
  }

  private void kill() {
    kill("av:1324", 0, 18, Query.all(), "level PERMUTATION 18");
  }

  static Stream<Object[]> counts() {
    return Stream.of(
        new Object[] {"av:1324", 0, 18, Query.all()},
        new Object[] {"av:1324", 16, 16, Query.all().by("des")},
        new Object[] {"av:1324", 12, 14, Query.all().by("inv")},
        new Object[] {"inv:010", 3, 19, Query.all().where("asc", 6)},
        new Object[] {"inv:102", 0, 40, Query.all()},
        new Object[] {"asc:0000", 0, 22, Query.all()},
        new Object[] {"invol:1324", 0, 20, Query.all().by("fix")},
        new Object[] {"av:all", 0, 13, Query.all().where("occ(1324)<=1")},
        new Object[] {"inv102", 0, 36, Query.all().using(CountMethod.STATES)});
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("counts")
  void aKilledCountGoesOn(String name, int from, int to, Query query) {
    kill(name, from, to, query, "level ");
    List<String> whole = count(name, from, to, query, Budget.unlimited());
    assertThat(count(name, from, to, query, resumed())).isEqualTo(whole);
    assertThat(notes).singleElement().asString().startsWith("going on from level");
    assertThat(contents(folder)).containsOnlyKeys("lock.fpaths", "progress.fpaths");
    reports.set(0);
    assertThat(count(name, from, to, query, resumed())).isEqualTo(whole);
    assertThat(reports).as("the work of a count that had finished").hasValue(0);
  }

  @Test
  void finishedLevelsAreNotMadeAgain() {
    // The levels that are expanded, each known by its size and its number of states.
    List<Progress> levels = new ArrayList<>();
    Budget watched =
        Budget.unlimited()
            .withThreads(1)
            .withProgress(
                timed -> {
                  Progress progress = new Progress(timed.size(), timed.done(), 0, timed.unit());
                  if (levels.isEmpty() || !levels.get(levels.size() - 1).equals(progress)) {
                    levels.add(progress);
                  }
                });
    count("av:1324", 0, 18, watched);
    List<Progress> lastRun = levels.stream().filter(level -> level.size() == 18).toList();
    kill();
    levels.clear();
    count("av:1324", 1, 18, watched.withCheckpoint(folder).withNotes(notes::add));
    int saved = Integer.parseInt(notes.get(0).split(" ", -1)[4]);
    assertThat(saved).isGreaterThan(5);
    // The first report comes while the level is read.
    assertThat(levels.subList(1, levels.size())).isEqualTo(lastRun.subList(saved, lastRun.size()));
  }

  /** Each sitting ends when it has saved a level. The last terms need a run of several sittings. */
  @Test
  void anOpenRangeGetsFurtherInShortSittings() {
    List<String> whole = count("av:12345", 0, 24, Budget.unlimited());
    List<String> found = new ArrayList<>();
    int sittings = 0;
    for (; sittings < 30 && found.size() < whole.size(); sittings++) {
      Set<String> before = contents(folder).keySet();
      Budget brief =
          resumed()
              .withThreads(1)
              .withProgress(
                  progress -> {
                    if (Stream.of(folder.toFile().list())
                        .anyMatch(name -> name.startsWith("states") && !before.contains(name))) {
                      throw new Counting.Killed();
                    }
                  });
      found.clear();
      assertThatThrownBy(
              () ->
                  Classes.parse("av:12345")
                      .count(
                          0,
                          Integer.MAX_VALUE,
                          Query.all(),
                          brief,
                          answer -> found.add(answer.size() + " " + answer.counts())))
          .isInstanceOf(Counting.Killed.class);
    }
    assertThat(found).startsWith(whole.toArray(String[]::new));
    assertThat(sittings).isGreaterThan(3);
  }

  @Test
  void theRangeAndTheSpellingMayChange() {
    kill();
    assertThat(count("Av(1324, 13245)", 5, 19, resumed())).isEqualTo(TERMS.subList(5, 20));
    assertThat(notes).hasSize(1);
  }

  @Test
  void aSmallerCountLeavesTheLevelOfALargerOne() {
    kill();
    assertThat(count("av:1324", 0, 17, resumed())).isEqualTo(TERMS.subList(0, 18));
    assertThat(notes).isEmpty();
    assertThat(count("av:1324", 18, 18, resumed())).containsExactly(TERMS.get(18));
    assertThat(notes).hasSize(1);
  }

  @Test
  void aLevelThatDoesNotFitWaitsForACluster() {
    kill();
    Budget small = resumed().withMemory(100_000);
    assertThatThrownBy(() -> count("av:1324", 18, 18, small))
        .isInstanceOf(OutOfSpaceException.class);
    notes.clear();
    assertThat(count("av:1324", 18, 18, small.withCluster(new FakeCluster(3, 100_000, 0))))
        .containsExactly(TERMS.get(18));
    assertThat(notes).singleElement().asString().startsWith("going on from level");
  }

  @Test
  void aLevelLostOnAClusterComesBackFromTheFolder() {
    FakeCluster cluster = new FakeCluster(3, 1 << 20, 0);
    cluster.loses =
        expansion ->
            notes.isEmpty()
                && contents(folder).getOrDefault("progress.fpaths", "").contains("\nlevel ");
    assertThat(count("av:1324", 0, 18, resumed().withCluster(cluster)))
        .isEqualTo(TERMS.subList(0, 19));
    assertThat(notes).hasSize(2).last().asString().startsWith("going on from level");
  }

  @ParameterizedTest
  @CsvSource({"perm, AUTO", "perm, LIST", "av:1324, LIST"})
  void aCountOffTheEngineSaysThatItSavesNothing(String name, CountMethod method) {
    count(name, 0, 5, Query.all().using(method), resumed());
    assertThat(notes).singleElement().asString().contains("saves no checkpoint");
    assertThat(contents(folder)).isEmpty();
  }

  @Test
  void anOpenRangeLeavesAFarLargerRunForLater() {
    kill("av:1324", 20, 20, Query.all(), "level PERMUTATION 20");
    int known =
        (int)
            contents(folder)
                .get("progress.fpaths")
                .lines()
                .filter(line -> line.startsWith("size"))
                .count();
    stopAfter(known + 1, Integer.MAX_VALUE);
    assertThat(notes).isEmpty();
    assertThat(contents(folder).get("progress.fpaths")).contains("level PERMUTATION 20");
  }

  @Test
  void aLastSizeThatCannotBePrintedStillEndsItsRun() {
    stopAfter(18, 18);
    assertThat(contents(folder)).containsOnlyKeys("lock.fpaths", "progress.fpaths");
  }

  private void stopAfter(int size, int to) {
    Consumer<Distribution> sink =
        answer -> {
          if (answer.size() == size) {
            throw new Counting.Killed();
          }
        };
    assertThatThrownBy(() -> Classes.parse("av:1324").count(0, to, Query.all(), resumed(), sink))
        .isInstanceOf(Counting.Killed.class);
  }
}
