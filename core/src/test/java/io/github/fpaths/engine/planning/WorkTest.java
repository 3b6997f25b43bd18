package io.github.fpaths.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.engine.Runs;
import io.github.fpaths.engine.levels.LevelRun;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.testing.NaiveClass;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A missed merge or a poor direction changes no count, so these bounds on the cost hold them. */
class WorkTest {
  private static final Budget BUDGET = Budget.unlimited().withThreads(1);

  private static LevelRun finished(Plan plan, int size) {
    LevelRun levelRun = new LevelRun(plan, size, BUDGET, false);
    levelRun.run(Long.MAX_VALUE, (n, counts) -> {});
    return levelRun;
  }

  /** The bounds are the engine's own figures, summed over the directions. Lower them with it. */
  @ParameterizedTest
  @CsvSource({
    "av:1324, 25916, 988",
    "av:25314, 59264, 1708",
    "av:4231 4123, 31054, 1040",
    "av:2[41]3, 6786, 126",
    "av:132 4[56]123, 4689, 174",
    "av:31524 24153, 131536, 5352",
    "av:1342 2413 3124, 23648, 812",
    "av:132 321, 1368, 46",
    "inv:010, 48430, 1001",
    "inv:1012, 40281, 1399",
    "inv:1021, 36197, 971",
    "inv:0101, 107320, 3841",
    "inv:0312, 23089, 432",
    "inv:120 201, 37739, 630",
    "inv:[10]0 021, 1651, 37"
  })
  void statesMergeAtSizeTen(String text, long work, long words) {
    List<LevelRun> sweeps =
        Runs.plans(NaiveClass.of(text)).stream().map(plan -> finished(plan.general(), 10)).toList();
    assertThat(sweeps.stream().mapToLong(LevelRun::work).sum()).isBetween(1L, work);
    assertThat(sweeps.stream().mapToLong(levelRun -> levelRun.peakWords).sum())
        .isBetween(1L, words);
  }

  /** By value. The first two are left with no dead end. */
  @ParameterizedTest
  @CsvSource({"inv:0101, 218616", "inv:0102, 313787", "inv:1001, 114642", "inv:0100, 157941"})
  void slotsThatNeedTooManyValuesEndAState(String text, long work) {
    Plan byValue = Runs.plans(NaiveClass.of(text)).get(1);
    assertThat(finished(byValue, 13).work()).isBetween(1L, work);
  }

  /** Its matrices are no work, and its boxes merge as well as the general constraints. */
  @ParameterizedTest
  @CsvSource({"av:1324, 0.7", "av:25314, 0.9", "av:251364, 1"})
  void theMachineForFewSlotsDoesLessWork(String text, double share) {
    Plan plan = Runs.plans(NaiveClass.of(text)).get(0);
    assertThat((double) finished(plan, 12).work())
        .isBetween(1.0, share * (double) finished(plan.general(), 12).work());
  }

  /** Another direction costs at least twice the bound. */
  @ParameterizedTest
  @CsvSource({"av:4231 4123, 20000", "inv:010, 50000", "inv:1012, 50000", "inv:0312, 10000"})
  void thePlannerEndsWithTheCheapestDirection(String text, long work) {
    Plan chosen = Planner.choose(Runs.plans(NaiveClass.of(text)), 13, BUDGET);
    assertThat(finished(chosen, 13).work()).isLessThanOrEqualTo(work);
  }
}
