package io.github.fpaths.specifications.internal.sampling;

import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.specifications.internal.sampling.SeriesSystem.Term;
import java.math.BigInteger;
import java.util.random.RandomGenerator;

/**
 * Draws a term and a split of its index, each with the exact probability left(i)·right(j)/whole.
 * With the probability that is left, it draws nothing.
 *
 * <p>The chances are laid end to end, and a uniform real number falls on one of them. Only as many
 * of its bits are drawn as are needed. Splits are taken from both ends in turn, so a whole
 * derivation costs O(n log n).
 */
final class Lottery {
  private final Weights[] weights;
  private final double doubt;
  private final RandomGenerator random;
  private final BudgetCheck budgetCheck;

  // The candidate: a term's place, and the indices of its factors.
  int term;
  int left;
  int right;

  private int round;
  private boolean roundHasCandidate;

  Lottery(Weights[] weights, double doubt, RandomGenerator random, BudgetCheck budgetCheck) {
    this.weights = weights;
    this.doubt = doubt;
    this.random = random;
    this.budgetCheck = budgetCheck;
  }

  /** Whether a candidate is drawn, for a weight of the series that is the sum of these terms. */
  boolean draw(Term[] terms, Weights whole, int index) {
    long bits = random.nextLong() >>> 11;
    double point = (double) bits * 0x1p-53 * whole.mantissas[index];
    double sum = 0;
    // All numbers are below 2. So the point errs by less than 2^−51, as does each summand.
    double error = 0x1p-50 + 2 * doubt;
    for (rewind(); next(terms, index); ) {
      Weights first = weights[terms[term].left()];
      Weights second = weights[terms[term].right()];
      sum +=
          first.mantissas[left]
              * second.mantissas[right]
              * Weights.powerOfTwo(
                  first.exponents[left] + second.exponents[right] - whole.exponents[index]);
      error += 0x1p-51;
      if (point < sum + error) {
        budgetCheck.after(1 + round / 64);
        return point < sum - error || drawExactly(terms, whole, index, bits);
      }
    }
    return false;
  }

  /** The same in integers, with ever more bits of the point after its first 53. */
  private boolean drawExactly(Term[] terms, Weights whole, int index, long firstBits) {
    BigInteger point = BigInteger.valueOf(firstBits);
    BigInteger total = BigInteger.valueOf(whole.significand(index));
    for (int bits = 53 + 63; ; bits += 63) {
      point = point.shiftLeft(63).add(BigInteger.valueOf(random.nextLong() >>> 1));
      // In units of 2^−bits of the whole's last place, the point is in [low, low + total).
      BigInteger low = point.multiply(total);
      BigInteger sum = BigInteger.ZERO;
      boolean passed = true;
      rewind();
      for (long floors = 1; passed && next(terms, index); floors++) {
        budgetCheck.after(1);
        sum = sum.add(chance(terms[term], bits - whole.exponents[index]));
        passed = low.compareTo(sum.add(BigInteger.valueOf(floors))) >= 0;
      }
      if (passed || low.add(total).compareTo(sum) <= 0) {
        return !passed;
      }
    }
  }

  /** The floor of the candidate's weight times 2^(52 + shift). */
  private BigInteger chance(Term own, int shift) {
    Weights first = weights[own.left()];
    Weights second = weights[own.right()];
    return BigInteger.valueOf(first.significand(left))
        .multiply(BigInteger.valueOf(second.significand(right)))
        .shiftLeft(first.exponents[left] + second.exponents[right] - 52 + shift);
  }

  private void rewind() {
    term = -1;
    round = 0;
    roundHasCandidate = false;
  }

  /** Goes to the next candidate, if there is one. A round has one split of each term. */
  private boolean next(Term[] terms, int index) {
    while (true) {
      if (++term == terms.length) {
        if (!roundHasCandidate) {
          return false;
        }
        term = 0;
        round++;
        roundHasCandidate = false;
      }
      int total = index - terms[term].shift();
      int from = Math.max(0, total - weights[terms[term].right()].degree);
      int to = Math.min(total, weights[terms[term].left()].degree);
      if (round <= to - from) {
        left = round % 2 == 0 ? from + round / 2 : to - round / 2;
        right = total - left;
        roundHasCandidate = true;
        return true;
      }
    }
  }
}
