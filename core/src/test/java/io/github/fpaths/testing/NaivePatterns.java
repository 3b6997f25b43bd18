package io.github.fpaths.testing;

import java.util.List;

/** Classical pattern matching by trying subsequences. A pattern is a string of digits. */
public final class NaivePatterns {
  private NaivePatterns() {}

  /** Whether the word contains none of the patterns. O(n^k) for patterns of length k. */
  public static boolean avoids(int[] word, List<String> patterns) {
    return patterns.stream().noneMatch(pattern -> contains(word, pattern));
  }

  /** Whether some subsequence of the word is ordered as the pattern is. */
  public static boolean contains(int[] word, String pattern) {
    return search(word, pattern, new int[pattern.length()], 0, 0);
  }

  /** Invariant: the first k chosen entries are ordered as the first k letters are. */
  private static boolean search(int[] word, String pattern, int[] chosen, int k, int from) {
    if (k == chosen.length) {
      return true;
    }
    for (int i = from; i < word.length; i++) {
      chosen[k] = word[i];
      if (fits(pattern, chosen, k) && search(word, pattern, chosen, k + 1, i + 1)) {
        return true;
      }
    }
    return false;
  }

  private static boolean fits(String pattern, int[] chosen, int k) {
    for (int j = 0; j < k; j++) {
      if (Integer.signum(chosen[j] - chosen[k])
          != Integer.signum(pattern.charAt(j) - pattern.charAt(k))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the pattern occurs at these positions, counted from 1. */
  public static boolean occursAt(int[] word, String pattern, List<Integer> positions) {
    int previous = 0;
    for (int position : positions) {
      if (position <= previous || position > word.length) {
        return false;
      }
      previous = position;
    }
    return positions.size() == pattern.length()
        && contains(positions.stream().mapToInt(p -> word[p - 1]).toArray(), pattern);
  }
}
