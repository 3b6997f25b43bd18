package io.github.fpaths.patterns;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.internal.Search;
import io.github.fpaths.internal.Text;
import io.github.fpaths.values.Word;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A word of up to nine letters, some of which may have to be adjacent. It stands for its reduction,
 * and may repeat letters. Patterns compare by length, then by letters, then by adjacency.
 */
public final class Pattern implements Comparable<Pattern> {
  private static final int MAX_LENGTH = 9;

  private final int[] letters;

  /** Bit i is set if letter i, counted from 0, must directly follow letter i − 1. */
  private final int adjacent;

  private Pattern(int[] letters, int adjacent) {
    if (letters.length == 0) {
      throw new InvalidInputException("a pattern is empty");
    }
    checkLength(letters.length);
    int[] distinct = Arrays.stream(letters).sorted().distinct().toArray();
    this.letters =
        Arrays.stream(letters).map(letter -> Arrays.binarySearch(distinct, letter)).toArray();
    this.adjacent = adjacent;
  }

  private static void checkLength(int length) {
    if (length > MAX_LENGTH) {
      throw new LimitExceededException(
          "a pattern of length " + length + " is past the limit, " + MAX_LENGTH);
    }
  }

  /** The classical pattern with these letters. */
  public static Pattern of(int... letters) {
    return new Pattern(letters, 0);
  }

  /**
   * Reads {@code 1324}, {@code 010}, {@code 2-41-3} or {@code 2[41]3}. Where there are dashes,
   * letters without one between them are adjacent; where there are brackets, letters in one pair.
   */
  public static Pattern parse(String text) {
    String word = text.strip().replace('−', '-').replace('–', '-');
    String name = "the pattern " + Text.quote(word);
    boolean dashed = word.contains("-");
    if (dashed && (word.contains("[") || word.contains("]"))) {
      throw new InvalidInputException(name + " has both dashes and brackets; use one or the other");
    }
    int[] letters = word.chars().filter(c -> c >= '0' && c <= '9').map(c -> c - '0').toArray();
    checkLength(letters.length);
    int adjacent = 0;
    int count = 0;
    boolean open = false;
    boolean afterLetter = false;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      boolean letter = c >= '0' && c <= '9';
      if (letter) {
        adjacent |= afterLetter && (dashed || open) ? 1 << count : 0;
        count++;
      } else if (c != '-' && c != '[' && c != ']') {
        throw new InvalidInputException(
            name
                + " has "
                + Text.quote(Character.toString(word.codePointAt(i)))
                + " at place "
                + (i + 1)
                + ", where a digit should be");
      } else if (c == '-' && (!afterLetter || i == word.length() - 1)) {
        throw new InvalidInputException(name + " has a dash that is not between two letters");
      } else if (c != '-' && (open != (c == ']') || (open && !afterLetter))) {
        throw new InvalidInputException(name + " has a stray or empty bracket at place " + (i + 1));
      }
      open = c == '[' || (open && letter);
      afterLetter = letter;
    }
    if (open) {
      throw new InvalidInputException(name + " has a bracket that is not closed");
    }
    return new Pattern(letters, adjacent);
  }

  /** The number of letters. */
  public int length() {
    return letters.length;
  }

  /** The letter at a position in 1..length. Letters count from 0, in every pattern. */
  public int get(int position) {
    return letters[position - 1];
  }

  /** Whether the letter at a position in 1..length must directly follow the one before it. */
  public boolean isAdjacent(int position) {
    return (adjacent >> Objects.checkIndex(position - 1, length()) & 1) != 0;
  }

  /** Whether no letters must be adjacent. */
  public boolean isClassical() {
    return adjacent == 0;
  }

  /** Whether no letter is repeated. */
  public boolean isPermutation() {
    return largest() == length() - 1;
  }

  private int largest() {
    return Arrays.stream(letters).max().orElseThrow();
  }

  /** The pattern read backwards. */
  public Pattern reverse() {
    int[] reversed = IntStream.range(0, length()).map(i -> letters[length() - 1 - i]).toArray();
    return new Pattern(reversed, Integer.reverse(adjacent) >>> (31 - length()));
  }

  /** The pattern upside down. */
  public Pattern complement() {
    return new Pattern(Arrays.stream(letters).map(letter -> -letter).toArray(), adjacent);
  }

  /** The inverse of a classical pattern without repeats. */
  public Pattern inverse() {
    if (!isClassical() || !isPermutation()) {
      throw new InvalidInputException("only a classical pattern without repeats has an inverse");
    }
    int[] inverse = new int[length()];
    for (int i = 0; i < inverse.length; i++) {
      inverse[letters[i]] = i;
    }
    return of(inverse);
  }

  /** Whether every occurrence of this pattern holds one of the other. */
  public boolean contains(Pattern other) {
    return new Search(other.letters, other.adjacent).find(letters, adjacent) != null;
  }

  /** The lexicographically first positions, from 1, at which this occurs. O(n^length) at worst. */
  public Optional<List<Integer>> occurrenceIn(Word word) {
    int[] found = new Search(letters, adjacent).find(word.toArray(), -1);
    return Optional.ofNullable(found)
        .map(indices -> Arrays.stream(indices).mapToObj(i -> i + 1).toList());
  }

  /** The pattern with its letters counted from {@code least}, and adjacent ones in brackets. */
  public String toString(int least) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length(); i++) {
      int links = adjacent >> i & 3;
      text.append(links == 2 ? "[" : "").append(letters[i] + least).append(links == 1 ? "]" : "");
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return toString(0);
  }

  @Override
  public int compareTo(Pattern other) {
    int order =
        length() != other.length()
            ? length() - other.length()
            : Arrays.compare(letters, other.letters);
    return order != 0 ? order : adjacent - other.adjacent;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pattern that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(letters) + adjacent;
  }
}
