package io.github.fpaths.checker.rules;

import static java.util.stream.Collectors.toSet;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.rules.Word.Letter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A pattern as a name defines it. An occurrence is some entries in the order of its values, with no
 * other entry in a shaded cell. Letters that must be adjacent have a shaded column between them.
 *
 * @param values ranks from 0, from the left
 */
record Mesh(List<Integer> values, Set<Cell> shaded) {
  /** So many of the letters lie to its left, and so many below it. */
  record Cell(int column, int row) {}

  /** Reads {@code 132} or {@code 2[41]3}; and for permutations, {@code 231{10,03}}. */
  static Mesh parse(String text, boolean ofPermutations) {
    String word = text.contains("{") ? text.substring(0, text.indexOf('{')) : text;
    String cells = text.substring(word.length());
    Refusal.unless(
        word.length() < 20
            && cells.length() < 400
            && word.matches("(\\d|\\[\\d\\d+])+")
            && (cells.isEmpty() || (ofPermutations && text.matches("\\d+\\{\\d\\d(?:,\\d\\d)*+}"))),
        "the checker cannot read a pattern");
    String digits = word.replaceAll("\\D", "");
    int length = digits.length();
    List<Integer> distinct = digits.chars().distinct().sorted().boxed().toList();
    Refusal.unless(length <= 9, "a pattern has more than 9 letters");
    Refusal.unless(
        !ofPermutations || distinct.size() == length,
        "a pattern for permutations repeats a letter");
    Set<Cell> shaded = new HashSet<>();
    for (int at = 0, column = 0, bracket = -1; at < word.length(); at++) {
      char next = word.charAt(at);
      if (next == '[' || next == ']') {
        bracket = next == '[' ? at : -1;
        continue;
      }
      for (int row = 0; bracket >= 0 && at > bracket + 1 && row <= length; row++) {
        shaded.add(new Cell(column, row));
      }
      column++;
    }
    for (int at = 1; at < cells.length(); at += 3) {
      Cell cell = new Cell(cells.charAt(at) - '0', cells.charAt(at + 1) - '0');
      Refusal.unless(cell.column <= length && cell.row <= length, "a cell lies outside its mesh");
      shaded.add(cell);
    }
    return new Mesh(digits.chars().mapToObj(distinct::indexOf).toList(), shaded);
  }

  int length() {
    return values.size();
  }

  /** Whether just the columns between its letters are shaded. */
  boolean isConsecutive() {
    return shaded.size() == (length() - 1) * (length() + 1)
        && shaded.stream().allMatch(cell -> 0 < cell.column && cell.column < length());
  }

  /** For the name of a symmetry that applies. */
  Mesh under(String symmetry) {
    return switch (symmetry) {
      case "reverse" -> reverse();
      case "complement" -> complement();
      case "rotation" -> complement().reverse();
      default -> inverse();
    };
  }

  Mesh reverse() {
    return image(
        IntStream.range(0, length()).map(i -> values.get(length() - 1 - i)),
        cell -> new Cell(length() - cell.column, cell.row));
  }

  Mesh complement() {
    int largest = values.stream().reduce(0, Math::max);
    return image(
        values.stream().mapToInt(value -> largest - value),
        cell -> new Cell(cell.column, length() - cell.row));
  }

  /** For a pattern without repeats. */
  Mesh inverse() {
    return image(
        IntStream.range(0, length()).map(values::indexOf), cell -> new Cell(cell.row, cell.column));
  }

  private Mesh image(IntStream others, UnaryOperator<Cell> map) {
    return new Mesh(others.boxed().toList(), shaded.stream().map(map).collect(toSet()));
  }

  /** For a pattern without repeats: whether each of its occurrences holds one of some others. */
  boolean impliesOneOf(Set<Mesh> others) {
    return others.contains(this)
        || IntStream.range(1, 1 << length())
            .mapToObj(this::part)
            .anyMatch(
                part ->
                    others.stream()
                        .anyMatch(
                            other ->
                                part.values.equals(other.values)
                                    && part.shaded.containsAll(other.shaded)));
  }

  /** The letters at a set of positions. A cell is shaded unless a blank or a letter lies in it. */
  private Mesh part(int positions) {
    List<Integer> kept =
        IntStream.range(0, length())
            .filter(i -> (positions >> i & 1) != 0)
            .mapToObj(values::get)
            .toList();
    int keptValues = kept.stream().mapToInt(value -> 1 << value).sum();
    Set<Cell> cells = new HashSet<>();
    Set<Cell> open = new HashSet<>();
    for (int column = 0; column <= length(); column++) {
      for (int row = 0; row <= length(); row++) {
        Cell coarse = new Cell(rank(column, positions), rank(row, keptValues));
        boolean leftOut = column < length() && values.get(column) == row && !kept.contains(row);
        (leftOut || !shaded.contains(new Cell(column, row)) ? open : cells).add(coarse);
      }
    }
    cells.removeAll(open);
    return new Mesh(kept.stream().map(value -> rank(value, keptValues)).toList(), cells);
  }

  /** How many members of a set are less than a number. */
  private static int rank(int number, int set) {
    return Integer.bitCount(set & ((1 << number) - 1));
  }

  private boolean hasColumn(int column) {
    return IntStream.rangeClosed(0, length())
        .allMatch(row -> shaded.contains(new Cell(column, row)));
  }

  private boolean hasRow(int row) {
    return IntStream.rangeClosed(0, length())
        .allMatch(column -> shaded.contains(new Cell(column, row)));
  }

  /**
   * A bivincular pattern from the left, for an object that has no letter yet. A letter's place is
   * its value. Those that are joined have one slot.
   */
  Word word() {
    Refusal.unless(
        shaded.stream().allMatch(cell -> hasColumn(cell.column) || hasRow(cell.row)),
        "a rule can follow only whole rows and columns of a mesh");
    List<Letter> letters = new ArrayList<>();
    for (int value : values) {
      int column = letters.size();
      int ties =
          (!hasRow(value) ? 0 : value == 0 ? Tie.BOTTOM.bit() : Tie.JOINED.bit())
              | (value == length() - 1 && hasRow(length()) ? Tie.TOP.bit() : 0)
              | (column == length() - 1 && hasColumn(length()) ? Tie.LAST.bit() : 0);
      int slot = (int) IntStream.rangeClosed(1, value).filter(row -> !hasRow(row)).count();
      letters.add(new Letter(hasColumn(column) ? Link.NEXT : Link.ANY, 0, slot, value, ties));
    }
    return new Word(letters);
  }
}
