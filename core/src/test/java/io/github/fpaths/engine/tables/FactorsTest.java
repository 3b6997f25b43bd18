package io.github.fpaths.engine.tables;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.engine.levels.MemoryQuota;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Products of series whose coefficients grow, shrink and have gaps, beside {@link BigInteger}. */
class FactorsTest {
  private static final int SERIES = 6;
  private static final int LAST = 50;

  private record Caller(List<Long> returns, int list, int frame) {}

  private final Random random = new Random(1);
  private final MemoryQuota quota = MemoryQuota.inHeap(Long.MAX_VALUE);
  private final Factors factors = new Factors(SERIES, place -> LAST, quota);
  private final BigInteger[][] series = new BigInteger[SERIES][LAST + 1];
  private final LimbSum sum = new LimbSum();

  /** Gives each series its next coefficient. The later ones have more zeros. */
  private void extend(int power) {
    for (int place = 0; place < SERIES; place++) {
      long[] limbs = new long[random.nextInt(2 + power / 4)];
      for (int i = 0; i < limbs.length; i++) {
        limbs[i] = random.nextInt(SERIES) < place ? 0 : random.nextLong() & LimbSum.MASK;
      }
      series[place][power] = LimbSum.toBigInteger(limbs, 0, limbs.length);
      factors.add(place, power, limbs, 0, limbs.length);
    }
  }

  private BigInteger takeSum() {
    long[] limbs = new long[sum.mostLimbs()];
    return LimbSum.toBigInteger(limbs, 0, sum.moveTo(limbs, 0));
  }

  @Test
  void multipliesSeriesAsTheyGrow() {
    for (int known = 0; known <= LAST; known++) {
      extend(known);
      for (int pair = 0; pair < SERIES * SERIES; pair++) {
        int first = pair / SERIES;
        int second = pair % SERIES;
        int power = random.nextBoolean() ? known : random.nextInt(known + 1);
        BigInteger expected = BigInteger.ZERO;
        for (int i = 0; i <= power; i++) {
          expected = expected.add(series[first][i].multiply(series[second][power - i]));
        }
        factors.addProduct(first, second, power, sum);
        assertThat(takeSum()).isEqualTo(expected);
        long[] limbs = factors.limbs(first, power);
        assertThat(LimbSum.toBigInteger(limbs, 0, limbs.length)).isEqualTo(series[first][power]);
      }
    }
  }

  /** With memory to hold no list, some, and all. */
  @ParameterizedTest
  @ValueSource(longs = {0, 5000, 1 << 30})
  void multipliesFramesByTheirReturns(long bytes) {
    Returns returns = new Returns(quota);
    List<Caller> callers = someCallers(returns);
    assertThat(returns.lists()).isBetween(5, callers.size() / 2);
    ReturnProducts products = new ReturnProducts(returns, factors, LAST, bytes, quota);
    for (int size = 0; size <= LAST; size++) {
      extend(size);
      for (Caller caller : callers) {
        int depth = random.nextInt(1 + Returns.size(caller.returns.get(caller.returns.size() - 1)));
        BigInteger expected = BigInteger.ZERO;
        for (long each : caller.returns) {
          int end = Returns.size(each);
          if (end <= size) {
            expected =
                expected.add(
                    series[caller.frame][end - depth].multiply(
                        series[Returns.place(each)][size - end]));
          }
        }
        products.add(caller.list, caller.returns.size(), caller.frame, size, size - depth, sum);
        assertThat(takeSum()).isEqualTo(expected);
      }
    }
  }

  /**
   * They have beginnings of a few lists with gaps, and now and then differ in the last return. A
   * list goes past the last size where an unfolding has ended early.
   */
  private List<Caller> someCallers(Returns returns) {
    List<Caller> callers = new ArrayList<>();
    for (int kind = 0; kind < 5; kind++) {
      long[] list =
          IntStream.iterate(
                  LAST + 15 * kind, end -> end >= 0, end -> end - 1 - random.nextInt(5) / 3)
              .mapToLong(end -> Returns.of(end, random.nextInt(SERIES)))
              .toArray();
      for (int i = 0; i < 12; i++) {
        long[] own = Arrays.copyOf(list, 1 + random.nextInt(list.length));
        own[own.length - 1] ^= random.nextInt(6) == 0 ? 1 : 0;
        callers.add(
            new Caller(
                Arrays.stream(own).boxed().toList(), returns.add(own), random.nextInt(SERIES)));
      }
    }
    return callers;
  }
}
