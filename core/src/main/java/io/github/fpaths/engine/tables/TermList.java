package io.github.fpaths.engine.tables;

import io.github.fpaths.engine.levels.MemoryQuota;
import org.jspecify.annotations.Nullable;

/**
 * Equations between power series while they are collected. Each series is a sum of terms, and a
 * term is three ints: a series, a second number, and a code that has its kind and one more number.
 */
final class TermList {
  /** The series 1. */
  static final int ONE = 0;

  /** The series times the second number, times x to a weight, with a list of gains. */
  static final int MULTIPLE = 1;

  /** The product of two series. */
  static final int PRODUCT = 2;

  /** The series times one term of the second, whose power is in the code. */
  static final int SCALED = 3;

  /**
   * In {@link Equations}, scaled terms of one second series are joined: a list of {@link Returns},
   * that series, and in the code how many of the list are meant.
   */
  static final int RETURNS = SCALED;

  /** The largest weight of a move. */
  static final int MAX_WEIGHT = 2;

  /** Stands for this lag and any larger one. */
  static final int FAR = 7;

  /** For each term, the series that has it and then its three ints. */
  final Ints all;

  TermList(MemoryQuota quota) {
    all = new Ints(quota);
  }

  static int code(int kind, int number) {
    return number << 2 | kind;
  }

  /** The code of a move's term; a null move has no weight and no gains. */
  static int code(@Nullable CompiledProduction move) {
    return code(MULTIPLE, move == null ? 0 : (move.gain() + 1) << 5 | move.production().weight());
  }

  static int kind(int code) {
    return code & 3;
  }

  /** The power of x by which a term's first series is multiplied. */
  static int power(int code) {
    return kind(code) == MULTIPLE ? code >> 2 & 3 : code >> 2;
  }

  static int count(int code) {
    return code >> 2;
  }

  /** One more than the number of a multiple's list of gains, or 0. */
  static int gain(int code) {
    return code >> 7;
  }

  /** A multiple's code with its lag, as in {@link Lags}. */
  static int withLag(int code, int lag) {
    return code | Math.min(lag, FAR) << 4;
  }

  static int lag(int code) {
    return code >> 4 & FAR;
  }

  void add(int owner, int series, int second, int code) {
    all.add(owner);
    all.add(series);
    all.add(second);
    all.add(code);
  }
}
