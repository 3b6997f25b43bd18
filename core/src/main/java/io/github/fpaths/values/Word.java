package io.github.fpaths.values;

/** A value that is a sequence of integers, in which patterns can occur. */
public sealed interface Word extends Value permits Permutation, InversionSequence {
  /** The entry at a position in 1..size. */
  int get(int position);

  /** A copy of the entries. */
  int[] toArray();
}
