package io.github.fpaths.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.fail;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.Progress;
import io.github.fpaths.enumeration.Formulas;
import io.github.fpaths.families.Families;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts past the reach of brute force, and the budgets and limits that stop them. */
class LargeCountsTest {
  private static List<Distribution> count(
      Family<?> family, int from, int to, Query query, Budget budget) {
    List<Distribution> answers = new ArrayList<>();
    family.count(from, to, query, budget, answers::add);
    return answers;
  }

  @ParameterizedTest
  @CsvSource({
    "120, ''",
    "40, block",
    "35, crit",
    "35, bone",
    "35, stepab",
    "16, height asc aone",
    "16, aone bone"
  })
  void theMethodsAgree(int size, String by) {
    Query query = by.isEmpty() ? Query.all() : Query.all().by(by.split(" ", -1));
    Distribution expected = Families.PERM.count(size, query.using(CountMethod.FORMULA));
    assertThat(expected.total()).isEqualTo(Formulas.total(size - 1));
    assertThat(Families.PERM.count(size, query.using(CountMethod.SERIES))).isEqualTo(expected);
    // In perm itself, this method is the engine, which does not reach so far.
    List<String> forms =
        query.statistics().stream()
            .map(name -> name.equals("block") ? "rootdeg" : name.equals("asc") ? "north" : name)
            .toList();
    Family<?> other = by.equals("crit") ? Families.PERM : Families.TREE;
    assertThat(
            other
                .count(size, Query.all().by(forms.toArray(String[]::new)).using(CountMethod.STATES))
                .counts())
        .isEqualTo(expected.counts());
  }

  @Test
  void theJointDistributionAtSize100AddsUp() {
    assertThat(Families.FPATH.count(100, Query.all().by("height", "north", "aone")).total())
        .isEqualTo(Formulas.total(100));
  }

  @Test
  void aRangeMayStartLate() {
    assertThat(count(Families.TREE, 2000, 2004, Query.all(), Budget.unlimited()))
        .hasSize(5)
        .allSatisfy(
            answer -> assertThat(answer.total()).isEqualTo(Formulas.total(answer.size() - 1)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aListingIsTheSameOnAnyNumberOfThreadsAndReportsProgress(int threads) {
    Queue<Progress> reports = new ConcurrentLinkedQueue<>();
    Budget budget = Budget.unlimited().withThreads(threads).withProgress(reports::add);
    Query query = Query.all().by("omit").where("cons", 2);
    assertThat(count(Families.INV102, 10, 10, query.using(CountMethod.LIST), budget))
        .containsExactly(Families.INV102.count(10, query));
    assertThat(reports).isNotEmpty().allMatch(report -> report.done() <= report.total());
  }

  @ParameterizedTest
  @EnumSource
  void noMethodStartsOnceTheTimeIsUp(CountMethod method) {
    Budget spent = Budget.unlimited().withDeadlineIn(Duration.ZERO);
    assertThatExceptionOfType(OutOfTimeException.class)
        .isThrownBy(() -> count(Families.PERM, 0, 9, Query.all().using(method), spent));
  }

  @ParameterizedTest
  @CsvSource({"LIST, 60", "FORMULA, 100000", "SERIES, 1000", "STATES, 10000"})
  void workThatCouldNotFinishIsRefused(CountMethod method, int size) {
    Query query = Query.all().by("height", "north", "aone").using(method);
    assertThatExceptionOfType(LimitExceededException.class)
        .isThrownBy(() -> Families.PERM.count(size, query))
        .withMessageContaining("limit");
  }

  @Test
  void narrowConditionsMakeALongListingFeasible() {
    assertThat(Families.INV102.count(301, Query.all().by("max").where("height", 299)).total())
        .isEqualTo(Formulas.byHeight(300, 299));
  }

  /** The work is stopped at its first report, once it has been accepted. */
  @Test
  void aListingOfMillionsOfLongObjectsIsNotRefused() {
    Budget spent = Budget.unlimited().withDeadlineIn(Duration.ZERO);
    Query query = Query.all().by("max").where("height", 297);
    assertThat(Formulas.byHeight(300, 297).intValueExact()).isBetween(1_000_000, 10_000_000);
    assertThatExceptionOfType(OutOfTimeException.class)
        .isThrownBy(() -> count(Families.INV102, 301, 301, query, spent));
  }

  /** These conditions leave no path longer than 80, and too many of some shorter lengths. */
  @Test
  void aRangeIsRefusedAtOnceForASizeInsideIt() {
    Query query = Query.all().by("max").where("aone", 0).where("north", 40);
    assertThat(Families.INV102.count(100, query).total()).isZero();
    assertThatExceptionOfType(LimitExceededException.class)
        .isThrownBy(
            () -> Families.INV102.count(0, 100, query, Budget.unlimited(), answer -> fail()));
  }

  /** An open range runs the recurrence up to its start, and a single size sums the formula. */
  @ParameterizedTest
  @CsvSource({"30000, 2147483647", "1000000, 1000000"})
  void aLongCountHearsItsBudgetBeforeItsFirstAnswer(int from, int to) {
    Budget impatient =
        Budget.unlimited()
            .withProgress(
                progress -> {
                  if (progress.done() > 0) {
                    throw new CancellationException();
                  }
                });
    assertThatExceptionOfType(CancellationException.class)
        .isThrownBy(() -> Families.FPATH.count(from, to, Query.all(), impatient, answer -> fail()));
  }
}
