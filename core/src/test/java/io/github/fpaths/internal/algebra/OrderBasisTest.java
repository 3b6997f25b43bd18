package io.github.fpaths.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OrderBasisTest {
  private static final PrimeField FIELD = PrimeField.FIRST;
  private static final int TERMS = 50;

  private static ModularSeries some(Random random, int length) {
    return ModularSeries.of(FIELD, random.longs(length, 1, FIELD.prime).toArray()).withEnd(TERMS);
  }

  /** The last series is a quotient of a combination of the others. */
  @Test
  void findsWhatEliminationFinds() {
    Random random = new Random(1);
    BudgetCheck check = BudgetCheck.of(Budget.unlimited());
    for (int trial = 0; trial < 30; trial++) {
      int degree = random.nextInt(6);
      List<ModularSeries> series = new ArrayList<>();
      ModularSeries sum = ModularSeries.zero(FIELD, TERMS);
      for (int left = 1 + random.nextInt(4); left > 0; left--) {
        series.add(some(random, TERMS));
        sum = sum.plus(series.get(series.size() - 1).times(some(random, degree + 1)));
      }
      series.add(sum.over(some(random, degree + 1)));
      long[] expected =
          new Echelon(FIELD, TERMS)
              .firstRelation(TERMS, HermitePade.columns(series.size(), series::get, TERMS));
      assertThat(OrderBasis.relation(series, TERMS, 6, check))
          .isEqualTo(Arrays.stream(expected).map(one -> FIELD.divide(one, expected[0])).toArray());
      assertThat(OrderBasis.relation(series, TERMS, degree - 1, check)).isNull();
    }
  }
}
