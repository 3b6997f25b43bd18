package io.github.fpaths.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Query;
import io.github.fpaths.values.Value;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The size n in statistics and conditions, against values that are worked out here. */
class SizeInSumsTest {
  private static final int LAST = 6;

  /** From the size and the value of a statistic, which is written S. */
  private static final Map<String, LongBinaryOperator> SUMS =
      Map.of("n", (n, s) -> n, "n-1-S", (n, s) -> n - 1 - s, "2*S-3*n", (n, s) -> 2 * s - 3 * n);

  private static final Map<String, LongBinaryOperator> CONDITIONS =
      Map.of(
          "n=4", (n, s) -> n == 4 ? 1 : 0,
          "n-S=2", (n, s) -> n - s == 2 ? 1 : 0,
          "S+n=6", (n, s) -> s + n == 6 ? 1 : 0,
          "S=n-3", (n, s) -> s == n - 3 ? 1 : 0,
          "2*S>=n", (n, s) -> 2 * s >= n ? 1 : 0,
          "n>S+2", (n, s) -> n > s + 2 ? 1 : 0,
          "S+n<7", (n, s) -> s + n < 7 ? 1 : 0);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "av:132 | des | STATES RULE",
        "av:123 | occ(132) | STATES",
        "inv:021 | zeros | STATES",
        "invol:321 | fix | STATES",
        "perm | des | FORMULA SERIES STATES",
        "tree | leaf | FORMULA",
        "schroder | peak | RULE",
        "motzkin:all | peaks | STATES",
        "dyck:all | maxheight | STATES",
        "spec(A = 1 + x*A + t*x*A^2) | t | SERIES"
      })
  void everyMethodFollowsTheSize(String name, String statistic, String methods) {
    for (String method : (methods + " LIST").split(" ", -1)) {
      check(Classes.parse(name), statistic, CountMethod.valueOf(method));
    }
  }

  private static <T extends Value> void check(
      CombinatorialClass<T> set, String atom, CountMethod method) {
    Statistic<T> statistic = set.statistic(atom);
    ToLongFunction<T> own = member -> statistic.valueOn(member).orElseThrow();
    Query all = Query.all().using(method);
    SUMS.forEach(
        (text, sum) ->
            checkCounts(
                set,
                all.by(text.replace("S", atom)),
                member -> sum.applyAsLong(member.size(), own.applyAsLong(member)),
                member -> true));
    CONDITIONS.forEach(
        (text, condition) -> {
          Predicate<T> meets = x -> condition.applyAsLong(x.size(), own.applyAsLong(x)) == 1;
          Query query = all.where(text.replace("S", atom));
          checkCounts(set, query.by("n"), Value::size, meets);
          if (method == CountMethod.LIST) {
            List<T> wanted = set.list(5).filter(meets).toList();
            assertThat(set.list(5, query.conditions())).as(text).isEqualTo(wanted);
            assertThat(set.samples(5, query.conditions(), new SplittableRandom(1)).limit(3))
                .hasSize(wanted.isEmpty() ? 0 : 3)
                .isSubsetOf(wanted);
          }
        });
  }

  private static <T extends Value> void checkCounts(
      CombinatorialClass<T> set, Query query, ToLongFunction<T> value, Predicate<T> meets) {
    set.count(
        1,
        LAST,
        query,
        Budget.unlimited(),
        found -> {
          Map<List<Long>, BigInteger> expected = new HashMap<>();
          set.list(found.size())
              .filter(meets)
              .forEach(
                  x ->
                      expected.merge(
                          List.of(value.applyAsLong(x)), BigInteger.ONE, BigInteger::add));
          assertThat(found.counts())
              .as("%s %s at %d", set, query, found.size())
              .isEqualTo(expected);
        });
  }

  @Test
  void aFamilyKeepsItsFormulasAndItsDirectSamples() {
    CombinatorialClass<?> perm = Classes.parse("perm");
    Query few = Query.all().where("n-asc=3");
    assertThat(perm.count(20_000, few).total())
        .isEqualTo(perm.count(20_000, Query.all().where("asc=19997")).total());
    assertThat(perm.samples(20_000, few.conditions(), new SplittableRandom(1)).findFirst())
        .isPresent();
  }

  @Test
  void theSizeIsNoNamedStatistic() {
    assertThat(Classes.parse("av:all").statistics()).noneMatch(one -> one.name().equals("n"));
  }
}
