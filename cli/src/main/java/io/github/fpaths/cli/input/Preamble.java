package io.github.fpaths.cli.input;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.internal.input.terms.TermText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The titles and the header above the data. */
final class Preamble {
  private static final int MAX_LINES = 5;
  private static final int MAX_LENGTH = 10_000;

  private final Expected expected;
  private final @Nullable String column;
  private final List<Item> lines = new ArrayList<>();

  Preamble(Expected expected, @Nullable String column) {
    this.expected = expected;
    this.column = column;
  }

  List<Item> lines() {
    return lines;
  }

  /** The last of the lines, or empty. */
  String header() {
    return lines.isEmpty() ? "" : lines.get(lines.size() - 1).text();
  }

  /** The headings or keys to read, in order of preference. */
  List<List<String>> choices() {
    return column == null || column.equals(Columns.WHOLE_ROW)
        ? expected.columns()
        : List.of(List.of(column));
  }

  /** Keeps the line if it is a title or a header. */
  boolean takes(Item line) {
    return lines.size() < MAX_LINES && isTitle(line.text()) && lines.add(line);
  }

  private boolean isTitle(String line) {
    if (line.length() > MAX_LENGTH || Lists.opens(line)) {
      return false;
    }
    List<String> cells;
    try {
      cells = Rows.cells(line, Rows.delimiter(line));
    } catch (InvalidInputException e) {
      return isProse(line);
    }
    if (column != null
        && column.matches("[0-9]{1,9}")
        && Integer.parseInt(column) <= cells.size()) {
      return isProse(cells.get(Integer.parseInt(column) - 1)) || Titles.isSeries(cells);
    }
    return !isHeader(header())
        && (isHeader(line)
            || Titles.isSeries(cells)
            || (isProse(line) && cells.stream().noneMatch(this::isObjectInLetters))
            || (expected.hasTerms() && headsTerms(line)));
  }

  /** Whether the line heads a column of indices, or gives a name to a formula. */
  private boolean headsTerms(String line) {
    return line.matches("[\"$]?n[\"$]?[,;\\s].*|[,;]0")
        || (!TermText.label(line).isEmpty() && !expected.isOne(line));
  }

  /** What has words may still be an object. Named terms are looked for before this is asked. */
  private boolean isProse(String text) {
    return Titles.isProse(text) && (expected.hasTerms() || !expected.isOne(text));
  }

  /** A tree or a path looks like prose, and is data even in quotes or beside other cells. */
  private boolean isObjectInLetters(String cell) {
    return Titles.isProse(cell) && !isProse(cell.replaceAll("^'|'$", ""));
  }

  /** Whether the line has the heading of a column to read, beside others. */
  boolean isHeader(String line) {
    try {
      List<String> cells = line.isEmpty() ? List.of() : Rows.cells(line, Rows.delimiter(line));
      return (cells.size() > 1 || column != null) && !Columns.find(cells, choices()).isEmpty();
    } catch (InvalidInputException e) {
      return false;
    }
  }

  /** Whether the rows below are those of a table, of which certain cells are read. */
  boolean announcesTable() {
    return (column != null && column.matches("[0-9]{1,9}")) || isHeader(header());
  }

  /** Whether a file that has only these lines is an empty table, and not some bad items. */
  boolean suffices() {
    return isHeader(header()) || choices().contains(List.of(header()));
  }
}
