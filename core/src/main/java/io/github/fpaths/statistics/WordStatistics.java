package io.github.fpaths.statistics;

import io.github.fpaths.values.Word;

/** The statistics that permutations and inversion sequences define alike. */
final class WordStatistics {
  private WordStatistics() {}

  /** The number of i at which entry i compares with entry i + 1 as {@code sign} does with 0. */
  static int neighbours(Word word, int sign) {
    int count = 0;
    for (int i = 1; i < word.size(); i++) {
      count += Integer.signum(word.get(i) - word.get(i + 1)) == sign ? 1 : 0;
    }
    return count;
  }
}
