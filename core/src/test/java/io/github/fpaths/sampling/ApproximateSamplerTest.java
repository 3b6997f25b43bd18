package io.github.fpaths.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfSpaceException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.avoidance.Permutations;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Query;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.testing.Fit;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Value;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Approximate samples against exact distributions, and the diagnostic against both. */
@Tag("slow")
class ApproximateSamplerTest {
  private static final ApproximateSampler SAMPLER = ApproximateSampler.standard();
  private static final Budget ALL = Budget.unlimited();
  private static final CombinatorialClass<Permutation> AV = Permutations.avoiding("1324");

  private static Query query(String where) {
    return where == null ? Query.all() : Query.all().where(where);
  }

  private static <T extends Value> Sample<T> sample(
      CombinatorialClass<T> set, int size, Query query, int count, double effort) {
    return SAMPLER
        .withEffort(effort)
        .sample(set, size, query.conditions(), count, new Random(1), ALL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          av:1324; 5;
          av:2-41-3,3-14-2; 5;
          av:21{20,21,22}; 5;
          av:all; 6; occ(132)=1
          av:231; 7; des>=5
          inv:0021,1012; 5;
          inv:[>,!=]; 5; asc-des=1
          asc:021; 5;
          wasc:000; 5;
          catalan:[010]; 6;
          rgf:1212; 5;
          cay:112; 4;
          word3:121; 4;
          alt:1234; 7;
          altdown:1-32; 8;
          invol:2-13; 7;
          tree; 5;
          perm; 6; height=1
          """)
  void everyMemberIsAsLikely(String name, int size, String where) {
    assertUniform(Classes.parse(name), size, query(where));
  }

  private static <T extends Value> void assertUniform(
      CombinatorialClass<T> set, int size, Query query) {
    List<T> members = set.list(size, query.conditions()).toList();
    assertThat(members).hasSizeGreaterThan(4);
    Sample<T> sample = sample(set, size, query, 10 * members.size(), 1);
    assertThat(sample.diagnostic().orElseThrow().isPoor()).isFalse();
    Fit.assertUniform(set.name(), sample.objects().stream(), members, 10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          av:1324; 20; ; lrmin
          av:321; 100; ; des
          av:2-41-3,3-14-2; 40; ; des
          inv:all; 100; ; zeros
          inv:0021,1012; 30; ; zeros
          asc:all; 100; ; asc
          asc:021; 40; ; asc
          wasc:000; 20; ; asc
          catalan:[010]; 100; ; des
          rgf:1212; 60; ; blocks
          cay:112; 30; ; max
          word3:121; 100; ; ones
          alt:1234; 40; ; lrmin
          altdown:132; 60; ; rlmax
          invol:1234; 40; ; fix
          fpath; 200; ; height
          schroder; 100; height=10; north
          """)
  void aStatisticHasItsExactDistribution(String name, int size, String where, String statistic) {
    assertDistributed(Classes.parse(name), size, query(where), statistic);
  }

  private static <T extends Value> void assertDistributed(
      CombinatorialClass<T> set, int size, Query query, String name) {
    Sample<T> sample = sample(set, size, query, 400, 1);
    assertThat(sample.diagnostic().orElseThrow().isPoor()).isFalse();
    var exact = set.count(size, query.by(name));
    List<BigInteger> weights = LongStream.rangeClosed(0, size).mapToObj(exact::count).toList();
    Statistic<T> statistic = set.statistic(name);
    Fit.assertProportional(
        set.name(),
        sample.objects().stream().mapToInt(object -> (int) statistic.valueOn(object).orElseThrow()),
        weights);
  }

  /** No move turns a permutation that starts with an ascent into one that starts with a descent. */
  @Test
  void partsThatNoMoveJoinsAreBothDrawn() {
    Sample<Permutation> sample =
        sample(Permutations.avoiding("[123]", "[321]"), 20, Query.all(), 1000, 0.005);
    assertThat(sample.objects().stream().filter(pi -> pi.get(1) < pi.get(2)).count())
        .isBetween(400L, 600L);
  }

  /** A half turn keeps the class and exchanges the two statistics, so they have one mean. */
  @Test
  void tooLittleEffortGivesABiasAndAWarning() {
    Sample<Permutation> sample = sample(AV, 100, Query.all(), 1000, 1e-4);
    assertThat(sample.objects()).allMatch(AV::contains);
    assertThat(Math.abs(mean(sample, AV.statistic("lrmin")) - mean(sample, AV.statistic("rlmax"))))
        .isGreaterThan(3);
    assertThat(sample.isPoor()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          av:132; 100; lrmax
          inv:0021,1012; 40; zeros
          rgf:1212; 60; blocks
          tree; 200; north
          """)
  void theWarningGoesWithTheBias(String name, int size, String statistic) {
    assertWarnsIfBiased(Classes.parse(name), size, statistic);
  }

  private static <T extends Value> void assertWarnsIfBiased(
      CombinatorialClass<T> set, int size, String name) {
    var exact = set.count(size, Query.all().by(name));
    double[] sums = new double[3];
    for (long value = 0; value <= size; value++) {
      for (int power = 0; power < 3; power++) {
        sums[power] += exact.count(value).doubleValue() * Math.pow((double) value, power);
      }
    }
    double mean = sums[1] / sums[0];
    double deviation = Math.sqrt(sums[2] / sums[0] - mean * mean);
    Statistic<T> statistic = set.statistic(name);

    Sample<T> hasty = sample(set, size, Query.all(), 1000, 1e-4);
    assertThat(Math.abs(mean(hasty, statistic) - mean)).isGreaterThan(deviation / 2);
    assertThat(hasty.isPoor()).isTrue();

    Sample<T> patient = sample(set, size, Query.all(), 1000, 0.1);
    double error = deviation / Math.sqrt(patient.diagnostic().orElseThrow().effectiveSize());
    assertThat(Math.abs(mean(patient, statistic) - mean)).isLessThan(4 * error);
    assertThat(patient.isPoor()).isFalse();
  }

  private static <T extends Value> double mean(Sample<T> sample, Statistic<T> statistic) {
    return sample.objects().stream()
        .mapToLong(object -> statistic.valueOn(object).orElseThrow())
        .average()
        .orElseThrow();
  }

  @Test
  void threadsChangeNothing() {
    for (double effort : new double[] {1e-3, 1}) {
      ApproximateSampler sampler = SAMPLER.withEffort(effort);
      Sample<Permutation> one =
          sampler.sample(AV, 15, Map.of(), 99, new Random(5), ALL.withThreads(1));
      Sample<Permutation> five =
          sampler.sample(AV, 15, Map.of(), 99, new Random(5), ALL.withThreads(5));
      assertThat(five.objects()).hasSize(99).isEqualTo(one.objects());
      assertThat(five.diagnostic()).hasToString(one.diagnostic().toString());
    }
  }

  /** The time runs out at a report that is counted here, so nothing is timed. */
  @Test
  void aSampleThatIsCutShortKeepsItsDiagnostic() {
    AtomicInteger reports = new AtomicInteger();
    Budget budget = ALL.withThreads(1).withProgress(progress -> reports.incrementAndGet());
    assertThat(SAMPLER.sample(AV, 40, Map.of(), 10, new Random(1), budget).isCutShort()).isFalse();
    Sample<Permutation> cut =
        SAMPLER.sample(AV, 40, Map.of(), 10, new Random(1), endingAt(reports.get()));
    assertThat(cut.isCutShort()).isTrue();
    assertThat(cut.objects()).hasSize(10).allMatch(AV::contains);
    assertThat(cut.diagnostic()).isPresent();
    assertThatThrownBy(() -> SAMPLER.sample(AV, 40, Map.of(), 10, new Random(1), endingAt(1)))
        .isInstanceOf(OutOfTimeException.class);
  }

  private static Budget endingAt(int report) {
    AtomicInteger reports = new AtomicInteger();
    return ALL.withThreads(1)
        .withProgress(
            progress -> {
              if (reports.incrementAndGet() >= report) {
                ALL.withDeadlineIn(Duration.ZERO).report(progress);
              }
            });
  }

  @Test
  void onlyExactSamplingSaysThatThereIsNoObject() {
    assertThat(sample(Classes.parse("av:123,321"), 9, Query.all(), 5, 1).objects()).isEmpty();
    assertThatThrownBy(() -> sample(AV, 40, query("des=40"), 5, 1e-4))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("there may be none");
  }

  @Test
  void exactSamplingGoesFirstOnRequest() {
    Sample<Permutation> sample =
        SAMPLER.preferringExact().sample(AV, 8, Map.of(), 3, new Random(1), ALL);
    assertThat(sample.isExact()).isTrue();
    assertThat(sample.objects()).hasSize(3);
  }

  @Test
  void limitsAreStated() {
    assertThatThrownBy(() -> sample(AV, 2001, Query.all(), 1, 1)).hasMessageContaining("2,000");
    assertThatThrownBy(() -> sample(AV, 2000, Query.all(), Integer.MAX_VALUE, 1))
        .isInstanceOf(OutOfSpaceException.class);
    assertThatThrownBy(() -> sample(AV, 9, Query.all(), -1, 1))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> SAMPLER.withEffort(Double.NaN))
        .isInstanceOf(InvalidInputException.class);
  }
}
