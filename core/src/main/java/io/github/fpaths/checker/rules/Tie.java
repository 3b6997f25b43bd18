package io.github.fpaths.checker.rules;

/**
 * What a word may ask of a letter in a permutation, beside its link. In a certificate each is its
 * first letter, in lower case.
 */
enum Tie {
  /** It is the least of all the letters that its slot gets from now on. */
  BOTTOM,
  /** Its value is one more than that of the word's letter at the place before. */
  JOINED,
  /** It is the greatest of all the letters that its slot gets from now on. */
  TOP,
  /** No letter comes after it. */
  LAST;

  /** A set of ties is a sum of these. */
  int bit() {
    return 1 << ordinal();
  }

  char symbol() {
    return Character.toLowerCase(name().charAt(0));
  }
}
