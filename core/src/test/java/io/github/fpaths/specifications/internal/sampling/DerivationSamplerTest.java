package io.github.fpaths.specifications.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfSpaceException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.specifications.internal.NormalForm;
import io.github.fpaths.specifications.internal.sampling.SeriesSystem.Term;
import io.github.fpaths.testing.Fit;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DerivationSamplerTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final BudgetCheck CHECK = BudgetCheck.of(BUDGET);
  private static final Tuning TINY_BLOCKS = new Tuning(0, 0, 0);
  private static final Tuning LOOSE = new Tuning(1, 0.05, 0);
  private static final Tuning ALWAYS_EXACT = new Tuning(1, 0.01, 1);
  private static final String[] TREES = {"1 + x A A"};

  /**
   * Periodic, reducible, polynomial and finite ones, and those whose parts grow at several rates.
   */
  private static final List<String[]> HARD =
      List.of(
          TREES,
          new String[] {"1 B D", "1 C + x E", "1 + xx C C", "1 + xx D", "1 + xx E E 50"},
          new String[] {"1 B C", "1 + x C", "1 + xxx C C + xxxxxx C 7"},
          new String[] {"1 B C + x B B", "1 + xx B 1000", "1 + xxxxx C C"},
          new String[] {"1 B B B B B", "1 C C C C C C C C", "1 + x C"},
          new String[] {"1 B C", "1 + x B 9007199254740993", "1 + x C C"},
          new String[] {"1 B B B", "1 C C C C", "1 + x + xxxxxxx"});

  @Test
  void isUniform() {
    checkUniformity(new Random(1), 10, 20);
  }

  @Test
  @Tag("slow")
  void isUniformOnManySpecifications() {
    checkUniformity(new Random(2), 100, 120);
  }

  private static void checkUniformity(Random random, int specifications, int most) {
    for (int i = 0; i < specifications; i++) {
      String[] sums = i < HARD.size() ? HARD.get(i) : NaiveForms.random(random);
      NaiveForms naive = new NaiveForms(sums);
      int size = 0;
      for (int n = 0; n < 16; n++) {
        size =
            naive.count(n).compareTo(BigInteger.valueOf(most)) <= 0 && naive.count(n).signum() > 0
                ? n
                : size;
      }
      if (naive.count(size).bitLength() > 10) {
        continue;
      }
      for (Tuning tuning : List.of(Tuning.USUAL, TINY_BLOCKS, LOOSE, ALWAYS_EXACT)) {
        DerivationSampler sampler = DerivationSampler.of(naive.form, size, tuning, BUDGET);
        Fit.assertUniform(
            Arrays.toString(sums) + " at " + size + " with " + tuning,
            sampler == null
                ? Stream.empty()
                : Stream.generate(() -> List.copyOf(sampler.draw(random))),
            naive.derivations(size),
            30);
      }
    }
  }

  @Test
  void knowsTheSizesWithoutADerivation() {
    Random random = new Random(3);
    for (int i = 0; i < 16; i++) {
      String[] sums = i < HARD.size() ? HARD.get(i) : NaiveForms.random(random);
      NaiveForms naive = new NaiveForms(sums);
      for (int size = 0; size < 24; size++) {
        assertThat(DerivationSampler.of(naive.form, size, TINY_BLOCKS, BUDGET) == null)
            .as("%s at %d", Arrays.toString(sums), size)
            .isEqualTo(naive.count(size).signum() == 0);
      }
    }
  }

  @Test
  void weightsAreJustAboveTheirEquationsAndTheCounts() {
    checkWeights(new Random(4), 8, 48, TINY_BLOCKS);
  }

  @Test
  @Tag("slow")
  void soAreTheyAtLargerSizes() {
    checkWeights(new Random(5), 30, 330, new Tuning(2, 0, 0));
  }

  private static void checkWeights(Random random, int specifications, int size, Tuning tuning) {
    for (int i = 0; i < specifications; i++) {
      String[] sums = i < HARD.size() ? HARD.get(i) : NaiveForms.random(random);
      NaiveForms naive = new NaiveForms(sums);
      Cores cores = new Cores(naive.form, size, CHECK);
      if (cores.isLive(0)) {
        SeriesSystem equations = new SeriesSystem(naive.form, cores, CHECK);
        int length = (size - cores.least(0)) / equations.step + 1;
        Weights[] weights = WeightSolver.solve(equations.all, length, tuning, BUDGET, CHECK);
        for (int index = 0; index < length; index++) {
          String what = Arrays.toString(sums) + " at index " + index;
          assertJustAbove(
              what,
              scaled(weights[equations.series(0)], index),
              naive.count(cores.least(0) + index * equations.step).shiftLeft(52));
          for (int series = 0; series < weights.length; series++) {
            if (equations.all.get(series).constant() == 0) {
              assertJustAbove(
                  what,
                  scaled(weights[series], index).shiftLeft(52),
                  exactSum(equations.all.get(series), weights, index));
            }
          }
        }
      }
    }
  }

  private static void assertJustAbove(String what, BigInteger weight, BigInteger exact) {
    assertThat(weight).as(what).isBetween(exact, exact.add(exact.shiftRight(24)));
  }

  /** The weight times 2^52. */
  private static BigInteger scaled(Weights weights, int index) {
    return index > weights.degree
        ? BigInteger.ZERO
        : BigInteger.valueOf(weights.significand(index)).shiftLeft(weights.exponents[index]);
  }

  private static BigInteger exactSum(SeriesSystem.Equation equation, Weights[] weights, int index) {
    BigInteger sum = BigInteger.ZERO;
    for (var entry : equation.terms().entrySet()) {
      Term term = entry.getKey();
      for (int k = 0; k <= Math.min(index - term.shift(), weights[term.right()].degree); k++) {
        sum =
            sum.add(
                scaled(weights[term.right()], k)
                    .multiply(scaled(weights[term.left()], index - term.shift() - k))
                    .multiply(BigInteger.valueOf(entry.getValue())));
      }
    }
    return sum;
  }

  /**
   * Sums term by term would take some thousand steps for each unit of size, and loose weights more.
   */
  @Test
  @Tag("slow")
  void takesNearlyLinearWork() {
    int size = 60_000;
    for (String[] sums : HARD) {
      AtomicLong steps = new AtomicLong();
      Budget budget =
          BUDGET.withProgress(progress -> steps.accumulateAndGet(progress.done(), Math::max));
      NormalForm form = new NaiveForms(sums).form;
      DerivationSampler sampler = DerivationSampler.of(form, size, budget);
      if (sampler != null) {
        sampler.draw(new SplittableRandom(6));
      }
      assertThat(steps.get()).as(Arrays.toString(sums)).isLessThan(100L * size);
    }
  }

  @Test
  void mergesNodesOfEqualStructure() {
    NormalForm form = new NaiveForms("x + x B A", "1 C", "x + x A B").form;
    SeriesSystem equations = new SeriesSystem(form, new Cores(form, 9, CHECK), CHECK);
    assertThat(equations.all).hasSize(2);
    assertThat(equations.step).isEqualTo(2);
  }

  /** Of the weights 1, 1 and 1, the first ends at 1/3, which no number of bits spells. */
  @Test
  void drawsMoreBitsUntilTheyDecide() {
    Weights one = new Weights(1);
    one.set(0, 1, 0);
    Weights three = new Weights(1);
    three.set(0, 3, 0);
    Term[] terms = {new Term(0, 0, 0), new Term(0, 0, 0), new Term(0, 0, 0)};
    long third = 0x5555555555555555L;
    for (long last : new long[] {0, -1}) {
      // The first word gives 53 bits, and each other one 63.
      Iterator<Long> words = List.of(third, ~third, third, last).iterator();
      Lottery lottery = new Lottery(new Weights[] {one}, 0, words::next, CHECK);
      assertThat(lottery.draw(terms, three, 0)).isTrue();
      assertThat(lottery.term).isEqualTo(last == 0 ? 0 : 1);
      assertThat(words.hasNext()).isFalse();
    }
  }

  @Test
  void keepsToItsLimits() {
    NormalForm form = new NaiveForms(TREES).form;

    assertThatThrownBy(() -> DerivationSampler.of(form, 4_000_001, BUDGET))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("4,000,000");
    assertThatThrownBy(() -> DerivationSampler.of(form, 100_000, BUDGET.withMemory(1 << 20)))
        .isInstanceOf(OutOfSpaceException.class);
    assertThatThrownBy(
            () -> DerivationSampler.of(form, 100_000, BUDGET.withDeadlineIn(Duration.ZERO)))
        .isInstanceOf(OutOfTimeException.class);
  }
}
