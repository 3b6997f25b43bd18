package io.github.fpaths.cli.input;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.internal.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the lines of a file into items: past comments and titles, and out of tables, JSON and
 * lists.
 */
final class Document {
  private static final int MAX_TITLES = 5;

  private final Batch batch;
  private final Expected expected;
  private final @Nullable String column;
  private final List<Item> titles = new ArrayList<>();

  /** Known once the data have begun. */
  private @Nullable Columns columns;

  /** A list that goes on over several lines. */
  private final StringBuilder open = new StringBuilder();

  private long openedAt;
  private long lastLine;
  private int depth;

  Document(Batch batch, Expected expected, @Nullable String column) {
    this.batch = batch;
    this.expected = expected;
    this.column = column;
  }

  /** Takes a line, and says whether to go on. */
  boolean accept(String raw, long number) {
    String line = withoutComment(raw);
    if (isBlank(line) || line.startsWith("```")) {
      return true;
    }
    Item row = new Item(line, number, 0);
    if (!open.isEmpty() && continueList(row)) {
      return true;
    }
    if (line.startsWith("{")
        && line.substring(1).stripLeading().startsWith("\"")
        && line.contains("\":")) {
      batch.guard(
          row,
          () -> JsonRows.items(raw, choices()).forEach(text -> batch.give(row.withText(text))));
      return true;
    }
    if (columns == null && titles.size() < MAX_TITLES && isTitle(line)) {
      titles.add(row);
      return true;
    }
    if (columns == null) {
      batch.guard(row, () -> begin(row));
    }
    Columns chosen = columns;
    if (chosen != null && !repeatsHeader(line) && !openList(row)) {
      batch.guard(row, () -> batch.giveMembers(chosen.select(row)));
    }
    return chosen != null;
  }

  private List<List<String>> choices() {
    return column == null || column.equals(Columns.WHOLE_ROW)
        ? expected.columns()
        : List.of(List.of(column));
  }

  private static String withoutComment(String line) {
    boolean quoted = false;
    for (int i = 0, last = line.lastIndexOf('#'); i <= last; i++) {
      quoted ^= line.charAt(i) == '"';
      if (!quoted && line.charAt(i) == '#') {
        return line.substring(0, i);
      }
    }
    return line;
  }

  /** An empty row of a table counts, and so does the mark with which DOS ended a file. */
  private static boolean isBlank(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (!Rows.isSpace(line.charAt(i)) && ",;\"\u001a".indexOf(line.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  private boolean isTitle(String line) {
    if (line.length() > 10_000 || Lists.opens(line)) {
      return false;
    }
    List<String> cells;
    try {
      cells = Rows.cells(line, Rows.delimiter(line));
    } catch (InvalidInputException e) {
      return Titles.isProse(line);
    }
    if (column != null
        && column.matches("[0-9]{1,9}")
        && Integer.parseInt(column) <= cells.size()) {
      return Titles.isProse(cells.get(Integer.parseInt(column) - 1)) || Titles.isSeries(cells);
    }
    if (!titles.isEmpty() && isHeader(header())) {
      return false;
    }
    return isHeader(line)
        || Titles.isSeries(cells)
        || Titles.isProse(line)
        || (expected.spreads() && line.matches("\"?n\"?[,;\\s].*"));
  }

  /** Whether the line has the heading of a column to read, beside others. */
  private boolean isHeader(String line) {
    try {
      List<String> cells = Rows.cells(line, Rows.delimiter(line));
      return (cells.size() > 1 || column != null) && !Columns.find(cells, choices()).isEmpty();
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private String header() {
    return titles.isEmpty() ? "" : titles.get(titles.size() - 1).text();
  }

  /** Outputs that were joined end to end each have their header. */
  private boolean repeatsHeader(String line) {
    return !titles.isEmpty() && line.equals(header());
  }

  private void begin(Item row) {
    columns = Columns.of(header(), row.text(), column, expected);
    for (Item title : titles) {
      batch.note(title, "skipped " + Text.quote(title.text()) + " as a title or a header");
    }
  }

  private boolean openList(Item row) {
    String text = row.text().stripTrailing();
    if (!Lists.opens(text)
        || ",[{".indexOf(text.charAt(text.length() - 1)) < 0
        || (depth = Lists.depth(text)) <= 0) {
      return false;
    }
    open.append(text);
    openedAt = row.number();
    lastLine = openedAt;
    return true;
  }

  /** Adds a line to the open list, unless no comma leads to it and it closes nothing. */
  private boolean continueList(Item row) {
    String text = row.text().stripTrailing();
    boolean belongs =
        ",[{(".indexOf(open.charAt(open.length() - 1)) >= 0
            || "]})".indexOf(text.stripLeading().charAt(0)) >= 0;
    if (belongs) {
      Lines.checkLength(open.length() + row.number() - lastLine + text.length());
      open.append("\n".repeat((int) (row.number() - lastLine))).append(text);
      lastLine = row.number();
      depth += Lists.depth(text);
    }
    if (!belongs || depth <= 0) {
      closeList();
    }
    return belongs;
  }

  private void closeList() {
    Item list = new Item(open.toString(), openedAt, 0);
    open.setLength(0);
    batch.guard(list, () -> batch.giveMembers(list));
  }

  /**
   * After the last line. Titles over nothing were no titles, unless they are the header of an empty
   * table.
   */
  void end() {
    if (!open.isEmpty()) {
      closeList();
    }
    if (columns == null && !isHeader(header()) && !choices().contains(List.of(header()))) {
      titles.forEach(batch::give);
    }
  }
}
