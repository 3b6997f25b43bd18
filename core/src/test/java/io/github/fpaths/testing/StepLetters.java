package io.github.fpaths.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Paths as plain strings: u rises, h is level, and any other letter falls. */
public final class StepLetters {
  private StepLetters() {}

  static int rise(char step) {
    return step == 'u' ? 1 : step == 'h' ? 0 : -1;
  }

  /** The height after each number of steps, from none to all. */
  public static int[] heights(String word) {
    int[] heights = new int[word.length() + 1];
    for (int i = 0; i < word.length(); i++) {
      heights[i + 1] = heights[i] + rise(word.charAt(i));
    }
    return heights;
  }

  /** Whether the path ends on the axis and never goes below it. */
  public static boolean isExcursion(String word) {
    int[] heights = heights(word);
    return heights[word.length()] == 0 && Arrays.stream(heights).allMatch(y -> y >= 0);
  }

  /** Whether the step, counted from 1, drops through the axis or ends the path off it. */
  public static boolean leavesAxis(String word, int position) {
    int[] heights = heights(word);
    return (heights[position - 1] == 0 && heights[position] < 0)
        || (position == word.length() && heights[position] != 0);
  }

  /** The number of places at which the factor starts. */
  public static long factors(String word, String factor) {
    return IntStream.range(0, word.length()).filter(i -> word.startsWith(factor, i)).count();
  }

  /** The word with one letter redrawn, or two letters swapped. */
  public static String mutate(String word, String alphabet, Random random) {
    char[] letters = word.toCharArray();
    int i = random.nextInt(letters.length);
    if (random.nextInt(3) == 0) {
      letters[i] = alphabet.charAt(random.nextInt(alphabet.length()));
    } else {
      int j = random.nextInt(letters.length);
      letters[i] = word.charAt(j);
      letters[j] = word.charAt(i);
    }
    return new String(letters);
  }
}
