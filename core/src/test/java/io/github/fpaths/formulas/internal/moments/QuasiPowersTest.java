package io.github.fpaths.formulas.internal.moments;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Query;
import io.github.fpaths.classes.Rational;
import io.github.fpaths.formulas.AlgebraicNumber;
import io.github.fpaths.formulas.Moments;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.proofs.DistributionProof;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.testing.RandomDefinitions;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuasiPowersTest {
  private static final BudgetCheck UNLIMITED = BudgetCheck.of(Budget.unlimited());

  /** For the first statistic. Nothing either if there is no equation. */
  private static Optional<Moments> momentsOf(CombinatorialClass<?> set, String... by) {
    return Optional.ofNullable(new Study(set, List.of(by), Budget.unlimited()).equation.solve())
        .map(solved -> solved.equation())
        .map(
            equation ->
                new MarkedSeries(
                    MultiPolynomial.of(2 + by.length, equation.polynomial()), equation.start()))
        .flatMap(series -> QuasiPowers.of(series, 0, by[0], "t", UNLIMITED));
  }

  /** Periods, a pole, a singularity at −ρ, a weaker component, and negative values. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dyck:all                                    | peaks           | 1/2  | 1/8
          dyck:all                                    | returns         | 0    | 0
          dyck:all                                    | n-returns       | 1    | 0
          dyck:all                                    | returns-peaks   | -1/2 | 1/8
          paths(u=1,d=-2):all                         | peaks           | 2/9  | 4/81
          paths(u=1,d=-1;end=any):all                 | peaks           | 1/4  | 1/16
          paths(u=1,d=-1,h=0;floor=none):all          | occ(h)          | 1/3  | 2/9
          spec(SEQ(x + t*x)*SEQ(x + t*x))             | t               | 1/2  | 1/4
          spec(SEQ(x + t*x) + SEQ(t*x))               | t               | 1/2  | 1/4
          spec(SEQ(x + t*x) + SEQ(x^2*(1 + t)^2))     | t               | 1/2  | 1/4
          spec(A*B; A = 1 + x*(t + 1)*A^2; B = 1 + u*x*B^2) | t u       | 1/2  | 1/4
          spec(A*B; A = 1 + t*x*A^2; B = 1 + u*x*B^2) | t+u t    | 1    | 0
          """)
  void theRatesAreExact(String name, String by, String mean, String variance) {
    Moments moments = momentsOf(Classes.parse(name), by.split(" ")).orElseThrow();
    assertThat(moments.meanRate()).hasToString(mean);
    assertThat(moments.varianceRate()).hasToString(variance);
    assertThat(moments.isNormal()).isEqualTo(!variance.equals("0"));
    assertThat(moments.statement().toString().contains("normal")).isEqualTo(moments.isNormal());
  }

  /** In each, the mean or the variance is not linear, or the law is not normal. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          paths(u=1,d=-1;end=any):all                         | final
          paths(u=1,d=-1;end=any):all                         | occ(u)
          paths(u=1,d=-1;floor=none):all                      | returns
          spec(SEQ(x)*SEQ(t*x))                               | t
          spec(SEQ(2*x) + SEQ(x + t*x))                       | t
          spec(SEQ(2*t*x) + SEQ(x + t^2*x))                   | t
          spec(SEQ(x^2) + x*SEQ(t*x^2))                       | t
          spec(SEQ(t*x)*SEQ(t*x) + SEQ(x))                    | t
          spec(A*B; A = 1 + t*x*A^2; B = 1 + x*B^2)           | t
          spec(SEQ(x*A + x*B); A = 1 + t*x*A^2; B = 1 + x*B^2) | t
          spec(1 + t*x + x^2)                                 | t
          """)
  void nothingIsClaimedWhereTheTheoremFails(String name, String statistic) {
    CombinatorialClass<?> set = Classes.parse(name);
    assertThat(new Study(set, List.of(statistic), Budget.unlimited()).equation.solve()).isNotNull();
    assertThat(momentsOf(set, statistic)).isEmpty();
  }

  /** At u = 1, both roots of (A − f)(A − g) begin as the one term that is given. */
  @Test
  void furtherTermsTellTheFactorsApart() {
    MultiPolynomial one = MultiPolynomial.one(4);
    MultiPolynomial a = one.shifted(0, 1);
    MultiPolynomial x = one.shifted(1, 1);
    MultiPolynomial t = one.shifted(2, 1);
    MultiPolynomial u = one.shifted(3, 1);
    // f = 1/(1 − x − x/t), and g = u/(1 − 3x).
    MultiPolynomial f = a.times(t.minus(t.times(x)).minus(x)).minus(t);
    MultiPolynomial g = a.times(one.minus(x.times(BigInteger.valueOf(3)))).minus(u);
    MarkedSeries series =
        new MarkedSeries(f.times(g), List.of(Map.of(List.of(0, 0), BigInteger.ONE)));
    assertThat(QuasiPowers.of(series, 0, "s", "t", UNLIMITED).orElseThrow().meanRate())
        .hasToString("-1/2");
  }

  @Test
  void theRatesOfThePathsAreAlgebraic() {
    List<Moments> moments =
        DistributionProof.of(Classes.parse("fpath"), List.of("height", "north", "aone"))
            .withConsequences(Budget.unlimited())
            .moments();
    assertThat(moments)
        .extracting(one -> one.meanRate().toString())
        .containsExactly(
            "0",
            "0.5306035754..., a root of 3*x^3 - 10*x^2 + 12*x - 4 = 0",
            "0.2998959296..., a root of 3*x^3 + 8*x^2 + 4*x - 2 = 0");
  }

  @Test
  @Tag("slow")
  void theyAgreeWithExactMomentsOnRandomClasses() {
    Random random = new Random(5);
    int trials = 8 * Integer.getInteger("fpaths.effort", 1);
    int claimed = 0;
    for (int trial = 0; trial < trials; trial++) {
      boolean paths = trial % 2 == 0;
      CombinatorialClass<?> set =
          Classes.parse(paths ? RandomDefinitions.paths(random, false) : components(random));
      String statistic = paths ? List.of("peaks", "occ(h)", "returns").get(random.nextInt(3)) : "t";
      Optional<Moments> moments = momentsOf(set, statistic);
      moments.ifPresent(found -> check(found, set));
      claimed += moments.isPresent() ? 1 : 0;
    }
    assertThat(claimed).isGreaterThan(trials / 3);
  }

  /** Their radii are often equal. */
  private static String components(Random random) {
    List<String> parts =
        List.of(
            "SEQ(4*x)",
            "SEQ(x*(t + 3))",
            "SEQ(2*x*(1 + t))",
            "SEQ(3*x + t*x^2)",
            "SEQ(16*t*x^2)",
            "A",
            "SEQ(x*A)",
            "SEQ(2*x*A)",
            "SEQ(x*(1 + t)*A)",
            "SEQ(3*t*x*A)");
    Supplier<String> part = () -> parts.get(random.nextInt(parts.size()));
    List<String> trees =
        List.of("1 + x*A^2", "1 + t*x*A^2", "1 + x*A*(t + 1 + x*A)", "1 + 4*t*x^2*A^2");
    return "spec(t*x*A + "
        + part.get()
        + (random.nextBoolean() ? " + " : "*")
        + part.get()
        + "; A = "
        + trees.get(random.nextInt(trees.size()))
        + ")";
  }

  /** A second singularity near the circle delays this. A step of 12 keeps to any small period. */
  private static void check(Moments moments, CombinatorialClass<?> set) {
    assertThat(
            IntStream.of(36, 120, 300)
                .mapToObj(size -> slopes(set, moments.statistic(), size))
                .anyMatch(
                    slopes ->
                        isNear(slopes.get(0), moments.meanRate())
                            && isNear(slopes.get(1), moments.varianceRate())))
        .as("%s: %s", set.name(), moments.statement())
        .isTrue();
  }

  private static boolean isNear(double slope, AlgebraicNumber rate) {
    return Math.abs(slope - rate.value().doubleValue()) < 0.01;
  }

  /** Of the exact mean and variance, from the first size with members that is at least this. */
  private static List<Double> slopes(CombinatorialClass<?> set, String statistic, int least) {
    int size =
        IntStream.range(least, least + 12)
            .filter(n -> set.count(n).signum() > 0)
            .findFirst()
            .orElseThrow();
    Distribution first = set.count(size, Query.all().by(statistic));
    Distribution last = set.count(size + 12, Query.all().by(statistic));
    return Stream.<Function<Distribution, Optional<Rational>>>of(
            at -> at.mean(statistic), at -> at.variance(statistic))
        .map(
            moment ->
                (moment.apply(last).orElseThrow().doubleValue()
                        - moment.apply(first).orElseThrow().doubleValue())
                    / 12)
        .toList();
  }
}
