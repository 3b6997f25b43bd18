package io.github.fpaths.internal.algebra;

import java.util.Arrays;

/**
 * A sum of geometric sequences over a prime field, which is recovered from its first values.
 * Massey's algorithm gives its shortest recurrence, whose roots are the ratios. So 2, 5, 13, 35, 97
 * has z² − 5z + 6, and is 2ᵏ + 3ᵏ. With T ratios it takes 2T + 1 values, and O(T²) steps.
 */
final class GeometricSum {
  private final PrimeField field;
  private long[] values = new long[4];
  private int count;

  /** The factors of the values k, k − 1, …, with which they add up to 0. */
  private long[] recurrence = {1};

  /** The recurrence before it last grew, the sum at which that failed, and how long ago. */
  private long[] before = {1};

  private long failure = 1;
  private int age;

  GeometricSum(PrimeField field) {
    this.field = field;
  }

  /** The number of its ratios, as far as the values show. */
  int size() {
    return recurrence.length - 1;
  }

  /** Whether the recurrence has predicted a value. */
  boolean isKnown() {
    return count > 2 * size();
  }

  void add(long value) {
    values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
    values[count] = value;
    age++;
    long sum = 0;
    for (int i = 0; i <= size(); i++) {
      sum = field.add(sum, field.multiply(recurrence[i], values[count - i]));
    }
    if (sum != 0) {
      boolean grows = 2 * size() <= count;
      long[] next = Arrays.copyOf(recurrence, 1 + (grows ? count + 1 - size() : size()));
      field.addMultiple(next, age, field.negate(field.divide(sum, failure)), before, 0);
      if (grows) {
        before = recurrence;
        failure = sum;
        age = 0;
      }
      recurrence = next;
    }
    count++;
  }

  boolean hasRatio(long ratio) {
    long value = 0;
    for (long factor : recurrence) {
      value = field.add(field.multiply(value, ratio), factor);
    }
    return value == 0;
  }

  /** The first value of the sequence with a ratio that it has. */
  long start(long ratio) {
    // The recurrence without this root takes all the other sequences to 0.
    long factor = 0;
    long sum = 0;
    long own = 0;
    for (int i = 0; i < size(); i++) {
      factor = field.add(field.multiply(factor, ratio), recurrence[i]);
      sum = field.add(sum, field.multiply(factor, values[size() - 1 - i]));
      own = field.add(field.multiply(own, ratio), factor);
    }
    return own == 0 ? 0 : field.divide(sum, own);
  }
}
