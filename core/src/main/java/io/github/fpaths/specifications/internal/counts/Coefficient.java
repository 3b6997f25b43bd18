package io.github.fpaths.specifications.internal.counts;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.OutOfSpaceException;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenCustomHashMap;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;

/** The numbers of a node's derivations of one size, by their degrees in ascending order. */
public final class Coefficient {
  static final Coefficient ZERO = new Coefficient(new long[0][], new BigInteger[0]);

  private final long[][] degrees;
  private final BigInteger[] counts;

  private Coefficient(long[][] degrees, BigInteger[] counts) {
    this.degrees = degrees;
    this.counts = counts;
  }

  static Coefficient of(long[] degrees, long count) {
    return new Coefficient(new long[][] {degrees}, new BigInteger[] {BigInteger.valueOf(count)});
  }

  public int terms() {
    return counts.length;
  }

  public long[] degrees(int term) {
    return degrees[term];
  }

  public BigInteger count(int term) {
    return counts[term];
  }

  BigInteger count(long[] wanted) {
    int term = Arrays.binarySearch(degrees, wanted, Arrays::compare);
    return term < 0 ? BigInteger.ZERO : counts[term];
  }

  public BigInteger total() {
    return Arrays.stream(counts).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Whether it is 1, and so changes nothing as a factor. */
  boolean isOne(Grading grading) {
    return counts.length == 1
        && counts[0].equals(BigInteger.ONE)
        && Arrays.equals(degrees[0], grading.zero);
  }

  /** About how much of the heap it takes. */
  long bytes() {
    long bytes = counts.length == 0 ? 0 : 56;
    for (int i = 0; i < counts.length; i++) {
      bytes += 80 + 8L * degrees[i].length + counts[i].bitLength() / 8;
    }
    return bytes;
  }

  /** A sum of products, as it is added up. */
  static final class Sum {
    private final Map<long[], BigInteger[]> terms =
        new Object2ObjectOpenCustomHashMap<>(2, LongArrays.HASH_STRATEGY);
    private final Grading grading;
    private final boolean exact;
    private final long maxTerms;
    private final BudgetCheck budgetCheck;
    private final long[] scratch;

    /** In products of two words. */
    double work;

    /** Unless it is {@code exact}, it only says which degrees occur, and every count is 1. */
    Sum(Grading grading, boolean exact, long memory, BudgetCheck budgetCheck) {
      this.grading = grading;
      this.exact = exact;
      this.budgetCheck = budgetCheck;
      scratch = new long[grading.zero.length];
      maxTerms = memory / (200 + 8L * scratch.length);
    }

    /** Whether no further product can change it. */
    boolean isSettled() {
      return !exact && scratch.length == 0 && !terms.isEmpty();
    }

    Sum add(Coefficient left, Coefficient right) {
      for (int i = 0; i < left.terms(); i++) {
        long steps = 0;
        for (int j = 0; j < right.terms(); j++) {
          if (grading.add(left.degrees[i], right.degrees[j], scratch)) {
            add(exact ? left.counts[i].multiply(right.counts[j]) : BigInteger.ONE);
            steps += words(left.counts[i]) * words(right.counts[j]);
          }
          steps += 50;
        }
        work += (double) steps;
        budgetCheck.after(steps / 50);
      }
      return this;
    }

    private static long words(BigInteger number) {
      return 1L + number.bitLength() / 64;
    }

    private void add(BigInteger count) {
      BigInteger[] before = terms.get(scratch);
      if (before == null) {
        if (terms.size() >= maxTerms) {
          throw new OutOfSpaceException("the counts do not fit in memory: " + Text.moreMemory());
        }
        terms.put(scratch.clone(), new BigInteger[] {count});
      } else if (exact) {
        before[0] = before[0].add(count);
      }
    }

    void twice() {
      if (exact) {
        terms.values().forEach(count -> count[0] = count[0].shiftLeft(1));
      }
    }

    Coefficient build() {
      long[][] degrees = terms.keySet().toArray(long[][]::new);
      Arrays.sort(degrees, Arrays::compare);
      BigInteger[] counts = new BigInteger[degrees.length];
      Arrays.setAll(counts, i -> requireNonNull(terms.get(degrees[i]))[0]);
      return degrees.length == 0 ? ZERO : new Coefficient(degrees, counts);
    }
  }
}
