package io.github.fpaths.verify;

import java.util.function.IntUnaryOperator;

/** Builds a word from a rule on positions, which the paper counts from 1. */
final class Entries {
  private Entries() {}

  static int[] entries(int length, IntUnaryOperator rule) {
    int[] entries = new int[length];
    for (int i = 1; i <= length; i++) {
      entries[i - 1] = rule.applyAsInt(i);
    }
    return entries;
  }
}
