package io.github.fpaths.patterns;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.patterns.internal.FirstOccurrence;
import io.github.fpaths.patterns.internal.Search;
import io.github.fpaths.values.Sequence;
import io.github.fpaths.values.Word;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A word of up to nine letters, some of which may have to be adjacent. It stands for its reduction,
 * and may repeat letters. One without repeats may be a mesh pattern, after Brändén and Claesson:
 * some cells between its letters are shaded, and in an occurrence they hold no entry. Patterns
 * compare by length, then by letters, then by adjacency and shading.
 */
public final class Pattern implements Comparable<Pattern> {
  private static final int MAX_LENGTH = 9;
  private static final Budget UNLIMITED = Budget.unlimited();

  private final int[] letters;

  /** Bit i is set if letter i, counted from 0, must directly follow letter i − 1. */
  private final int adjacent;

  /** The shaded rows of each column, as bits; null if adjacency says it all. */
  private final int @Nullable [] mesh;

  private Pattern(int[] letters, int adjacent) {
    this(letters, adjacent, new int[letters.length + 1]);
  }

  /** A shaded column between two letters is the same as their adjacency. */
  private Pattern(int[] letters, int adjacent, int[] shading) {
    if (letters.length == 0) {
      throw new InvalidInputException("a pattern is empty");
    }
    checkLength(letters.length);
    int[] distinct = Arrays.stream(letters).sorted().distinct().toArray();
    this.letters =
        Arrays.stream(letters).map(letter -> Arrays.binarySearch(distinct, letter)).toArray();
    int all = (2 << letters.length) - 1;
    int tied = adjacent;
    boolean vincular = true;
    for (int column = 0; column <= letters.length; column++) {
      shading[column] |= (adjacent >> column & 1) * all;
      boolean ties = shading[column] == all && column > 0 && column < letters.length;
      tied |= ties ? 1 << column : 0;
      vincular &= ties || shading[column] == 0;
    }
    this.adjacent = tied;
    this.mesh = vincular ? null : shading;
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
   * Reads {@code 1324}, {@code 010}, {@code 2-41-3}, {@code 2[41]3} or {@code 231{10,11}}. Where
   * there are dashes, letters without one between them are adjacent; where there are brackets,
   * letters in one pair. Braces hold the shaded cells, each as its column and row, from 0.
   */
  public static Pattern parse(String text) {
    int brace = text.indexOf('{');
    if (brace < 0) {
      return vincular(text);
    }
    Pattern plain = vincular(text.substring(0, brace));
    if (!plain.isPermutation()) {
      throw new InvalidInputException(
          "the pattern " + Text.quote(text) + " repeats a letter, so it can have no mesh");
    }
    return new Pattern(plain.letters, plain.adjacent, MeshCells.read(text.strip(), plain.length()));
  }

  private static Pattern vincular(String text) {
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

  /** Whether no letters must be adjacent, and no cell is shaded. */
  public boolean isClassical() {
    return adjacent == 0 && mesh == null;
  }

  /** Whether it has shaded cells beyond the columns between adjacent letters. */
  public boolean isMesh() {
    return mesh != null;
  }

  /** Whether a cell is shaded. Column 0 lies before the first letter, and row 0 below the least. */
  public boolean isShaded(int column, int row) {
    Objects.checkIndex(column, length() + 1);
    Objects.checkIndex(row, length() + 1);
    return (mesh == null ? adjacent >> column & 1 : mesh[column] >> row & 1) != 0;
  }

  /** Whether no letter is repeated. */
  public boolean isPermutation() {
    return largest() == length() - 1;
  }

  private int largest() {
    return Arrays.stream(letters).max().orElseThrow();
  }

  /** The pattern with these letters, shaded where a test of column and row says. */
  private Pattern shaded(int[] others, BiPredicate<Integer, Integer> test) {
    int[] shading = new int[length() + 1];
    for (int column = 0; column <= length(); column++) {
      for (int row = 0; !isClassical() && row <= length(); row++) {
        shading[column] |= test.test(column, row) ? 1 << row : 0;
      }
    }
    return new Pattern(others, 0, shading);
  }

  /** The pattern read backwards. */
  public Pattern reverse() {
    int[] reversed = IntStream.range(0, length()).map(i -> letters[length() - 1 - i]).toArray();
    return shaded(reversed, (column, row) -> isShaded(length() - column, row));
  }

  /** The pattern upside down. */
  public Pattern complement() {
    return shaded(
        Arrays.stream(letters).map(letter -> -letter).toArray(),
        (column, row) -> isShaded(column, length() - row));
  }

  /** The inverse of a pattern without repeats. That of a vincular one is a mesh pattern. */
  public Pattern inverse() {
    if (!isPermutation()) {
      throw new InvalidInputException("only a pattern without repeats has an inverse");
    }
    int[] inverse = new int[length()];
    for (int i = 0; i < inverse.length; i++) {
      inverse[letters[i]] = i;
    }
    return shaded(inverse, (column, row) -> isShaded(row, column));
  }

  /**
   * Whether every occurrence of this pattern holds one of the other. If that is a mesh pattern, it
   * is found only where the letters are the same, and this has all its shading.
   */
  public boolean contains(Pattern other) {
    int[] theirs = other.mesh;
    if (theirs == null) {
      return other.length() < length()
          ? new Search(other.letters, other.adjacent, budgetCheck(0, UNLIMITED))
                  .find(letters, adjacent)
              != null
          : Arrays.equals(letters, other.letters) && (other.adjacent & ~adjacent) == 0;
    }
    int[] ours = mesh;
    return ours != null
        && Arrays.equals(letters, other.letters)
        && IntStream.rangeClosed(0, length()).allMatch(i -> (theirs[i] & ~ours[i]) == 0);
  }

  /** The same as {@link #occurrenceIn(Sequence)}. */
  public Optional<List<Integer>> occurrenceIn(Word word) {
    return occurrenceIn((Sequence) word);
  }

  /**
   * The lexicographically first positions, from 1, at which this occurs. O(n log n) for a classical
   * pattern of up to four different letters, and for any of up to three without a mesh. Otherwise
   * O(n^length) at worst, and n times that with a mesh.
   */
  public Optional<List<Integer>> occurrenceIn(Sequence word) {
    return occurrenceIn(word, UNLIMITED);
  }

  /** The same within a budget. */
  public Optional<List<Integer>> occurrenceIn(Sequence word, Budget budget) {
    BudgetCheck budgetCheck = budgetCheck(word.size(), budget);
    int[] found =
        mesh == null
            ? FirstOccurrence.of(letters, adjacent, word.toArray(), budgetCheck)
            : new AllOccurrences(letters, adjacent, mesh, word, budgetCheck).first();
    return Optional.ofNullable(found)
        .map(indices -> Arrays.stream(indices).mapToObj(i -> i + 1).toList());
  }

  /** The number of occurrences, found one by one: O(n^length), and n times that with a mesh. */
  public long countIn(Sequence word) {
    return countIn(word, UNLIMITED);
  }

  /** The same within a budget. */
  public long countIn(Sequence word, Budget budget) {
    return new AllOccurrences(letters, adjacent, mesh, word, budgetCheck(word.size(), budget))
        .count();
  }

  private static BudgetCheck budgetCheck(int size, Budget budget) {
    return BudgetCheck.of(budget, size, "entries");
  }

  /**
   * The pattern with its letters counted from {@code least}, and adjacent ones in brackets; or a
   * mesh pattern with all its shaded cells.
   */
  public String toString(int least) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length(); i++) {
      int links = mesh == null ? adjacent >> i & 3 : 0;
      text.append(links == 2 ? "[" : "").append(letters[i] + least).append(links == 1 ? "]" : "");
    }
    return mesh == null ? text.toString() : text + MeshCells.write(mesh);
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
    order = order != 0 ? order : adjacent - other.adjacent;
    return order != 0 ? order : Arrays.compare(mesh, other.mesh);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pattern that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(letters) + adjacent + Arrays.hashCode(mesh);
  }
}
