package io.github.fpaths.internal.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.Progress;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Query;
import io.github.fpaths.internal.engine.levels.Cost;
import io.github.fpaths.internal.engine.machines.Plan;
import io.github.fpaths.internal.family.PatternFamily;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Extrapolation and pacing, on counted work and on clocks that are made up. */
class ForecastsTest {
  private static double ratio(IntToDoubleFunction truth, int known, int target) {
    Extrapolation curve = new Extrapolation();
    for (int size = 1; size <= known; size++) {
      curve.record(size, truth.applyAsDouble(size));
    }
    return curve.at(target) / truth.applyAsDouble(target);
  }

  @Test
  void continuesEachKindOfGrowth() {
    assertThat(ratio(n -> Math.pow(n + 5, 4), 100, 5000)).isBetween(0.9, 1.1);
    assertThat(ratio(n -> Math.pow(3, n), 15, 40)).isBetween(0.99, 1.01);
    assertThat(ratio(n -> Math.pow(2, n) * (2 + n % 2), 20, 31)).isBetween(0.99, 1.01);
    assertThat(ratio(n -> Math.exp(4 * Math.sqrt(n)), 30, 80)).isBetween(0.9, 1.1);
    assertThat(ratio(n -> Math.pow(n, n / 2.0), 16, 22)).isBetween(0.8, 1.25);
  }

  @ParameterizedTest
  @CsvSource({"av:1324, 14, 18", "av:52341, 13, 15", "inv:1021, 12, 16"})
  void foreseesTheWorkOfHardClasses(String name, int known, int target) {
    List<Plan> plans =
        PatternFamily.basisOf(Classes.parse(name)).orElseThrow().plans(List.of(), Map.of());
    Plan plan = Planner.choose(plans, known, Budget.unlimited());
    Pace pace = new Pace(Budget.unlimited());
    for (int size = 4; size <= known; size++) {
      Runner.afresh(pace).run(plan, size, Long.MAX_VALUE, (n, counts) -> {});
    }
    double foreseen = pace.of(plan).workAt(target);
    Cost cost = Runner.afresh(pace).run(plan, target, Long.MAX_VALUE, (n, counts) -> {});
    assertThat(foreseen / (double) cost.work()).isBetween(0.6, 1.6);
  }

  /** Plays an open range whose runs take these times, and gives the size that it reaches. */
  private static int reached(IntToDoubleFunction seconds, double allowed) {
    Timings timings = Timings.ofCountedWork();
    int reached = 0;
    for (double left = allowed; ; ) {
      Pace pace = new Pace(Budget.unlimited().withDeadlineIn(Duration.ofSeconds((long) left)));
      int size = pace.next(timings, false, reached + 1, reached + 1, 2000);
      left -= seconds.applyAsDouble(size);
      if (left < 0) {
        return reached;
      }
      double time = seconds.applyAsDouble(size);
      timings.record(size, new Timings.Run(1e9 * time, 1, 1), time);
      reached = size;
    }
  }

  @ParameterizedTest
  @CsvSource({"1.4", "1.9", "2.2", "3.5"})
  void anOpenRangeIsAtMostOneSizeBehindASingleRun(double growth) {
    IntToDoubleFunction seconds = size -> 1e-3 * Math.pow(growth, size);
    for (double allowed = 1e6; allowed < 1e7; allowed *= 1.13) {
      double time = allowed;
      int closed = Timings.largest(1, 200, size -> seconds.applyAsDouble(size) <= time);
      assertThat(reached(seconds, allowed)).isBetween(closed - 1, closed);
    }
  }

  @ParameterizedTest
  @CsvSource({"200, 200", "315, 275", "400, 260"})
  void aRunByARuleLowersItsAimAndEndsInTime(int start, int least) {
    int[] terms = new int[start + 1];
    Arrays.setAll(terms, depth -> depth * depth + 1);
    // The time that a run to size 300 takes.
    double[] left = {0};
    for (int power = 0; power <= 300; power++) {
      left[0] += (Math.pow(300 - power, 2) + 1) * (1 + power / 30.0);
    }
    TimedReach reach = new TimedReach(() -> left[0], 0.1);
    int aim = start;
    for (int power = 0; power <= aim; power++) {
      aim = reach.aim(power, aim, terms);
      left[0] -= terms[Math.max(0, aim - power)] * (1 + power / 30.0);
    }
    assertThat(left[0]).isPositive();
    assertThat(aim).isBetween(least, 300);
  }

  /** Finding the equations takes 45 of 100 seconds, and putting them in order 25 more. */
  @Test
  void aRunThatIsMostlySetUpLeavesTheNextTimeToSolve() {
    double[] left = {1000};
    TimedReach reach = new TimedReach(() -> left[0], 0.5);
    left[0] -= 45;
    assertThat(reach.unfoldsBeyond(9)).isTrue();
    left[0] -= 25;
    reach.aim(0, 10, new int[11]);
    left[0] -= 30;
    assertThat(reach.unfoldingShare() * 70 / 45).isBetween(0.4, 0.6);
  }

  /** At the pace of its later powers, the run has time to spare. */
  @Test
  void slowFirstPowersDoNotLowerTheAim() {
    int[] terms = new int[101];
    Arrays.fill(terms, 1);
    double[] left = {260};
    TimedReach reach = new TimedReach(() -> left[0], 0.5);
    int aim = 100;
    for (int power = 0; power <= aim; power++) {
      aim = reach.aim(power, aim, terms);
      left[0] -= power < 5 ? 10 : 1;
    }
    assertThat(aim).isEqualTo(100);
  }

  @Test
  void aDeadlineDoesNotChangeThePlan() {
    List<Plan> plans =
        PatternFamily.basisOf(Classes.parse("av:53421")).orElseThrow().plans(List.of(), Map.of());
    assertThat(Planner.choose(plans, 16, Budget.unlimited().withDeadlineIn(Duration.ofDays(1))))
        .isSameAs(Planner.choose(plans, 16, Budget.unlimited()));
  }

  @Test
  void progressTellsTheTimeLeft() {
    List<Progress> seen = new ArrayList<>();
    Budget budget = Budget.unlimited().withThreads(1).withProgress(seen::add);
    Classes.parse("av:1324").count(0, 15, Query.all().using(CountMethod.STATES), budget, d -> {});
    assertThat(seen.get(0).timeLeft()).isEmpty();
    assertThat(seen).anyMatch(progress -> progress.timeLeft().isPresent());
  }
}
