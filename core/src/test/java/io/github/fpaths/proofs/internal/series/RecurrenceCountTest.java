package io.github.fpaths.proofs.internal.series;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Query;
import io.github.fpaths.classes.internal.ways.LongCounts;
import io.github.fpaths.classes.internal.ways.OwnWays;
import io.github.fpaths.engine.planning.Shortcut;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.proofs.internal.Study;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecurrenceCountTest {
  /** Equations of degrees 1 to 4, and a class with finitely many members. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "av:123,321",
        "av:12",
        "inv:012,100",
        "av:132",
        "alt:123",
        "inv:021,101",
        "av:1234,1342"
      })
  void theRecurrenceGoesOnAsTheRuleDoes(String name) {
    Budget budget = Budget.unlimited();
    Basis<?> basis = Study.basisOf(Classes.parse(name));
    List<BigInteger> counts = new ArrayList<>();
    boolean found =
        Shortcut.provided(basis.className(), basis.plans(List.of(), Map.of()), budget)
            .count(
                5,
                70,
                1e7,
                rule ->
                    (size, count) -> counts.add(count.getOrDefault(List.of(), BigInteger.ZERO)));
    assertThat(found).isTrue();
    List<BigInteger> expected = new ArrayList<>();
    Classes.parse(name)
        .count(
            5, 70, Query.all().using(CountMethod.RULE), budget, each -> expected.add(each.total()));
    assertThat(counts).isEqualTo(expected);
  }

  /** Periodic, rational, finite, and with a late exception. The last sizes are reached by leaps. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dyck:udu|STATES",
        "paths(u=2,d=-1):all|STATES",
        "dyck:u@4..|STATES",
        "spec(A = 2 + x^7)|SERIES",
        "spec(x^70 + B; B = 3 + x*B^2)|SERIES"
      })
  void aClassWithoutPatternsUsesItToo(String name, CountMethod method) {
    List<BigInteger> expected = new ArrayList<>();
    Classes.parse(name)
        .count(
            898,
            900,
            Query.all().using(method),
            Budget.unlimited(),
            each -> expected.add(each.total()));
    List<BigInteger> counts = new ArrayList<>();
    ((OwnWays) Classes.parse(name))
        .countNamingWays(
            898,
            900,
            Query.all(),
            Budget.unlimited(),
            (each, way) -> {
              assertThat(way).isEqualTo(LongCounts.RECURRENCE);
              counts.add(each.total());
            });
    assertThat(counts).isEqualTo(expected);
  }

  @Test
  void leapsReachALargeCatalanNumber() {
    BigInteger catalan = BigInteger.ONE;
    for (long n = 0; n < 5000; n++) {
      catalan = catalan.multiply(BigInteger.valueOf(4 * n + 2)).divide(BigInteger.valueOf(n + 2));
    }
    assertThat(Classes.parse("paths(u=1,d=-1):all").count(10_000)).isEqualTo(catalan);
    assertThat(Classes.parse("dyck:all").count(5000)).isEqualTo(catalan);
  }

  /** Its rule has three labels, and could not get there. A200753 has A = 1 + (x − x²)A³. */
  @Test
  @Tag("slow")
  void aLargeCountUsesIt() {
    List<BigInteger> a = new ArrayList<>();
    Classes.parse("inv:102")
        .count(0, 400, Query.all(), Budget.unlimited(), each -> a.add(each.total()));
    assertThat(a.get(400)).isEqualTo(cube(a, 399).subtract(cube(a, 398)));
  }

  private static BigInteger cube(List<BigInteger> a, int n) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i <= n; i++) {
      for (int j = 0; i + j <= n; j++) {
        sum = sum.add(a.get(i).multiply(a.get(j)).multiply(a.get(n - i - j)));
      }
    }
    return sum;
  }
}
