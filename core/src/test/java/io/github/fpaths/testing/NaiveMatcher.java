package io.github.fpaths.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A pattern such as {@code 2[41]3}, or a triple such as {@code (>,-,<=)}, matched by trying
 * positions.
 */
public final class NaiveMatcher {
  private final int length;
  private final boolean[] tied;

  /** For i < j, the relations among {@code <=>} that entry i may bear to entry j. */
  private final String[][] allowed;

  /** Adjacency is read from brackets only. */
  public NaiveMatcher(String text) {
    boolean triple = text.startsWith("(");
    String letters = text.replaceAll("[^0-9]", "");
    length = triple ? 3 : letters.length();
    tied = new boolean[length];
    allowed = new String[length][length];
    if (triple) {
      String[] relations = text.replace("!=", "<>").replace("-", "<=>").split(",", -1);
      allowed[0][1] = relations[0];
      allowed[1][2] = relations[1];
      allowed[0][2] = relations[2];
      return;
    }
    for (int at = 0, j = 0; at < text.length(); at++) {
      if (Character.isDigit(text.charAt(at))) {
        tied[j] =
            text.lastIndexOf('[', at - 2) > text.lastIndexOf(']', at) && text.charAt(at - 1) != '[';
        for (int i = 0; i < j; i++) {
          allowed[i][j] = String.valueOf(relation(letters.charAt(i), letters.charAt(j)));
        }
        j++;
      }
    }
  }

  private static char relation(int x, int y) {
    return x < y ? '<' : x == y ? '=' : '>';
  }

  /** The lexicographically first positions, from 1, of an occurrence. */
  public Optional<List<Integer>> first(int[] word) {
    int[] chosen = new int[length];
    return search(word, chosen, 0)
        ? Optional.of(Arrays.stream(chosen).mapToObj(i -> i + 1).toList())
        : Optional.empty();
  }

  /** Whether there is an occurrence. */
  public boolean occursIn(int[] word) {
    return search(word, new int[length], 0);
  }

  private boolean search(int[] word, int[] chosen, int j) {
    if (j == length) {
      return true;
    }
    for (int at = j == 0 ? 0 : chosen[j - 1] + 1; at + length - j <= word.length; at++) {
      chosen[j] = at;
      boolean fits = !tied[j] || at == chosen[j - 1] + 1;
      for (int i = 0; fits && i < j; i++) {
        fits = allowed[i][j].indexOf(relation(word[chosen[i]], word[at])) >= 0;
      }
      if (fits && search(word, chosen, j + 1)) {
        return true;
      }
    }
    return false;
  }
}
