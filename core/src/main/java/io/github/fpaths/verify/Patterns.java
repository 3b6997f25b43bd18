package io.github.fpaths.verify;

import java.util.List;

/** Avoidance of some patterns of one length k, by trying the positions: O(n^k). */
final class Patterns {
  /** The longest word that a check may search. */
  static final int MAX_LENGTH = 64;

  private final List<String> patterns;

  Patterns(String... patterns) {
    this.patterns = List.of(patterns);
  }

  boolean avoidedBy(int[] word) {
    for (int last = 0; last < word.length; last++) {
      if (endAt(word, last)) {
        return false;
      }
    }
    return true;
  }

  /** Whether an occurrence ends at this index. */
  boolean endAt(int[] word, int last) {
    int[] values = new int[patterns.get(0).length()];
    values[values.length - 1] = word[last];
    for (String pattern : patterns) {
      if (completes(word, last, pattern, values, values.length - 2)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Invariant: the values after {@code letter} match the pattern, and stand from {@code end} on.
   */
  private static boolean completes(int[] word, int end, String pattern, int[] values, int letter) {
    if (letter < 0) {
      return true;
    }
    for (int i = end - 1; i >= letter; i--) {
      values[letter] = word[i];
      boolean fits = true;
      for (int j = letter + 1; fits && j < values.length; j++) {
        fits =
            Integer.signum(word[i] - values[j])
                == Integer.signum(pattern.charAt(letter) - pattern.charAt(j));
      }
      if (fits && completes(word, i, pattern, values, letter - 1)) {
        return true;
      }
    }
    return false;
  }
}
