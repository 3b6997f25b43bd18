package io.github.fpaths.avoidance;

import static io.github.fpaths.testing.Counting.contents;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.Budget;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.testing.Counting;
import io.github.fpaths.testing.FakeCluster;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Wilf sweeps with a checkpoint or a cluster give the groups of a plain one. */
@Tag("slow")
class ResumedSweepsTest {
  private static final List<? extends CombinatorialClass<?>> PAIRS =
      PatternSets.ofInversionSequences(3, 2);

  @TempDir Path folder;

  private static List<WilfGroup> classify(
      List<? extends CombinatorialClass<?>> classes, int size, Budget budget) {
    return Wilf.classify(classes, size, budget, groups -> {});
  }

  @Test
  void aKilledSweepCountsOnlyWhatWasLeft() {
    Budget killed =
        Budget.unlimited()
            .withThreads(1)
            .withCheckpoint(folder)
            .withProgress(
                progress -> {
                  if (progress.size() == 8 && progress.done() == 50) {
                    throw new Counting.Killed();
                  }
                });
    assertThatThrownBy(() -> classify(PAIRS, 8, killed)).isInstanceOf(Counting.Killed.class);
    FakeCluster cluster = new FakeCluster(2, 1 << 30, 0);
    Budget resumed = Budget.unlimited().withCheckpoint(folder).withCluster(cluster);
    assertThat(classify(PAIRS, 8, resumed)).isEqualTo(Wilf.classify(PAIRS, 8));
    assertThat(cluster.jobs).isEqualTo(78 - 50);
  }

  @Test
  void theSizeAndTheOrderMayChange() {
    Budget budget = Budget.unlimited().withCheckpoint(folder);
    List<CombinatorialClass<?>> reversed = new ArrayList<>(PAIRS);
    Collections.reverse(reversed);
    for (int size : List.of(9, 12, 5, 11)) {
      assertThat(classify(reversed, size, budget)).isEqualTo(Wilf.classify(reversed, size));
      Collections.reverse(reversed);
    }
  }

  @Test
  void theFolderOfOtherWorkIsRefused() {
    Budget budget = Budget.unlimited().withCheckpoint(folder);
    classify(PAIRS, 5, budget);
    Map<String, String> before = contents(folder);
    assertThatThrownBy(() -> classify(PAIRS.subList(1, 78), 5, budget))
        .hasMessageContaining("belongs to the classes");
    assertThatThrownBy(() -> Counting.count("inv:010", 0, 5, budget))
        .hasMessageContaining("not to the class inv:010");
    assertThat(contents(folder)).isEqualTo(before);
  }

  /** Their names are all that the executors get. */
  @Test
  void everyKindOfClassGoesToACluster() {
    List<CombinatorialClass<?>> classes = new ArrayList<>(PatternSets.ofRelations());
    classes.addAll(PatternSets.ofPermutations(3, 2));
    Stream.of("tree", "perm", "av:2[41]3", "av:1-23-4", "inv:101,102")
        .map(Classes::parse)
        .forEach(classes::add);
    classes.add(InversionSequences.avoiding("[01]0", "0123"));
    FakeCluster cluster = new FakeCluster(4, 1 << 30, 0);
    assertThat(classify(classes, 9, Budget.unlimited().withCluster(cluster)))
        .isEqualTo(Wilf.classify(classes, 9));
    assertThat(cluster.jobs).isGreaterThan(100);
    assertThat(cluster.expansions).isZero();
  }

  @Test
  void aClassTooLargeForATaskGetsTheWholeCluster() {
    List<? extends CombinatorialClass<?>> classes = PatternSets.ofPermutations(4, 1);
    FakeCluster cluster = new FakeCluster(2, 2000, 0);
    assertThat(classify(classes, 12, Budget.unlimited().withCluster(cluster)))
        .isEqualTo(Wilf.classify(classes, 12));
    assertThat(cluster.jobs).isPositive();
    assertThat(cluster.expansions).isPositive();
  }
}
