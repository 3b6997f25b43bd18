package io.github.fpaths.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.inference.ChiSquareTest;

/** Chi-squared tests of seeded draws. */
public final class Fit {
  /** Small, as the suite makes thousands of such tests. */
  private static final double SIGNIFICANCE = 1e-6;

  private static final double LEAST_EXPECTED = 10;

  private Fit() {}

  /** Asserts that the draws are uniform on the objects, or that there are none of either. */
  public static <T> void assertUniform(String what, Stream<T> draws, List<T> objects, int each) {
    if (objects.isEmpty()) {
      assertThat(draws.findFirst()).as(what).isEmpty();
      return;
    }
    Map<T, Long> seen = new HashMap<>();
    long wanted = (long) each * objects.size();
    draws.limit(wanted).forEachOrdered(object -> seen.merge(object, 1L, Long::sum));
    long[] observed = objects.stream().mapToLong(o -> seen.getOrDefault(o, 0L)).toArray();
    assertThat(Arrays.stream(observed).sum()).as("%s: valid draws", what).isEqualTo(wanted);
    if (objects.size() > 1) {
      assertThat(ChiSquareTest.withDefaults().test(observed).getPValue())
          .as(what)
          .isGreaterThan(SIGNIFICANCE);
    }
  }

  /** Asserts that each index is drawn in proportion to its weight. Rare neighbours share a cell. */
  public static void assertProportional(String what, IntStream draws, List<BigInteger> weights) {
    long[] counts = new long[weights.size()];
    draws.forEachOrdered(index -> counts[index]++);
    BigDecimal total = new BigDecimal(weights.stream().reduce(BigInteger.ZERO, BigInteger::add));
    double scale = (double) Arrays.stream(counts).sum();
    List<double[]> cells = new ArrayList<>();
    double[] open = new double[2];
    for (int i = 0; i < counts.length; i++) {
      if (weights.get(i).signum() == 0) {
        assertThat(counts[i]).as("%s: draws of %d", what, i).isZero();
      }
      open[0] +=
          scale * new BigDecimal(weights.get(i)).divide(total, MathContext.DECIMAL64).doubleValue();
      open[1] += (double) counts[i];
      if (open[0] >= LEAST_EXPECTED) {
        cells.add(open);
        open = new double[2];
      }
    }
    cells.get(cells.size() - 1)[0] += open[0];
    cells.get(cells.size() - 1)[1] += open[1];
    double[] expected = cells.stream().mapToDouble(cell -> cell[0]).toArray();
    long[] observed = cells.stream().mapToLong(cell -> (long) cell[1]).toArray();
    assertThat(ChiSquareTest.withDefaults().test(expected, observed).getPValue())
        .as(what)
        .isGreaterThan(SIGNIFICANCE);
  }
}
