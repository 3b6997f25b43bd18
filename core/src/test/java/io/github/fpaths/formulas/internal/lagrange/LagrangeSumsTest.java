package io.github.fpaths.formulas.internal.lagrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Query;
import io.github.fpaths.formulas.BinomialSum;
import io.github.fpaths.formulas.Formula;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.Fraction;
import io.github.fpaths.proofs.SpecificationProof;
import io.github.fpaths.specifications.Specification;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LagrangeSumsTest {
  private static final int LAST_SIZE = 6;

  private static Optional<BinomialSum> sumOf(Specification specification) {
    return LagrangeSums.of(
        specification.start(),
        specification.equations(),
        specification.marks(),
        specification.marks(),
        BudgetCheck.of(Budget.unlimited()));
  }

  /** At every value that occurs, and at all small ones, where most counts are 0. */
  private static void check(BinomialSum sum, CombinatorialClass<?> set, List<String> by) {
    String equation = sum.equation().toString();
    assertThat(Formula.parse(equation).toString()).isEqualTo(equation);
    List<PrintedSum> readings = new ArrayList<>(List.of(new PrintedSum(sum.expression(), false)));
    if (!sum.statement().toString().replace('\n', ' ').contains("counts as 0")) {
      readings.add(new PrintedSum(equation.split(" = ", 2)[1], true));
    }
    List<List<Long>> small = List.of(List.of());
    for (int i = 0; i < by.size(); i++) {
      small =
          small.stream()
              .flatMap(
                  head ->
                      Stream.of(0L, 1L, 3L)
                          .map(value -> Stream.concat(head.stream(), Stream.of(value)).toList()))
              .toList();
    }
    for (int n = sum.from(); n <= LAST_SIZE; n++) {
      var counts = set.count(n, Query.all().by(by.toArray(String[]::new))).counts();
      for (List<Long> key : Stream.concat(small.stream(), counts.keySet().stream()).toList()) {
        Map<String, Fraction> names = new HashMap<>(Map.of("n", Fraction.of(n)));
        for (int i = 0; i < by.size(); i++) {
          names.put(sum.variables().get(i + 1), Fraction.of(key.get(i)));
        }
        for (PrintedSum reading : readings) {
          assertThat(reading.at(names))
              .as("%s: %s at %s", set.name(), equation, names)
              .isEqualTo(Fraction.of(counts.getOrDefault(key, BigInteger.ZERO)));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A = 1 + x*A^2                                | 0
          A = x + A^2                                  | 0
          A = 1 + x^2*A^3                              | 0
          A = x*SEQ(A)                                 | 0
          A^3; A = 1 + x*A^2                           | 0
          A = 1 + x*A + x^2*A^2                        | 1
          A = 1 + k*x*A + x^2*A^2                      | 0
          A = 1 + t*x*A^2                              | 0
          1 + A; A = x*(1 + A)*(t + A)                 | 0
          1 + A; A = x*(1 + 2*A + 2*A^2 + A^3)         | 1
          A = 1 + x*A*B; B = 1 + x*A^2*B               | 1
          SEQ(t*x*A); A = 1 + x*A^2                    | 0
          A*SEQ(x); A = 1 + x*A^2                      | 1
          A = 1 + x*A + x^2*A                          | 1
          1 + x*SEQ(2*x)                               | 0
          """)
  void aFormulaHasFewIndices(String text, int indices) {
    Specification specification = Specification.parse(text);
    BinomialSum sum = sumOf(specification).orElseThrow();
    check(sum, specification.derivations(), specification.marks());
    assertThat(sum.indices()).isEqualTo(indices);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x + x^3", "A = 1 + x*A^2*B; B = 1 + x*A*B^2"})
  void aFiniteClassOrATrueSystemHasNone(String text) {
    assertThat(sumOf(Specification.parse(text))).isEmpty();
  }

  @Test
  void thePathsByTheirThreeStatisticsNeedNoSum() {
    CombinatorialClass<?> paths = Classes.parse("fpath");
    List<String> by = List.of("height", "north", "aone");
    BinomialSum sum =
        SpecificationProof.of(paths, by, Budget.unlimited()).binomialSum().orElseThrow();
    check(sum, paths, by);
    assertThat(sum.indices()).isZero();
  }

  @Test
  void randomSpecificationsHaveTheirCounts() {
    checkRandom(1, 3);
  }

  @Test
  @Tag("slow")
  void soDoMore() {
    checkRandom(2, 15 * Integer.getInteger("fpaths.effort", 1));
  }

  private static void checkRandom(int seed, int trials) {
    Random random = new Random(seed);
    int found = 0;
    for (int trial = 0; trial < trials; trial++) {
      Specification specification = Specification.parse(specification(random));
      Optional<BinomialSum> sum = sumOf(specification);
      sum.ifPresent(one -> check(one, specification.derivations(), specification.marks()));
      found += sum.isPresent() ? 1 : 0;
    }
    assertThat(found).isGreaterThanOrEqualTo(trials * 2 / 3);
  }

  private static String specification(Random random) {
    Function<String, String> pick =
        choices -> choices.split(",", -1)[random.nextInt(choices.split(",", -1).length)];
    Supplier<String> factor =
        () -> pick.apply("A,A,A^2,t,u,2,(1 + A),(t + x*A),SEQ(x),SEQ(x*A),SEQ(u*x*A^2)");
    Supplier<String> term = () -> pick.apply("x*,x*,x^2*") + factor.get() + "*" + factor.get();
    String first = pick.apply("1,1,t,x,x^2,(1 + t),x + A^2");
    return pick.apply("A,A,1 + A,A^2,A*SEQ(t*x*A),SEQ(x*A),(x + A)*SEQ(x^2)")
        + "; A = "
        + first
        + " + "
        + term.get()
        + (random.nextBoolean() ? " + " + term.get() : "");
  }
}
