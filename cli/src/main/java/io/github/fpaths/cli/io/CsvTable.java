package io.github.fpaths.cli.io;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** A header and then the rows, quoted as in RFC 4180. */
final class CsvTable implements Table {
  private final Output out;
  private final StringBuilder line = new StringBuilder();

  CsvTable(Output out, List<String> columns) {
    this.out = out;
    row(columns.toArray());
  }

  @Override
  public void row(@Nullable Object... cells) {
    line.setLength(0);
    try {
      for (int i = 0; i < cells.length; i++) {
        CSVFormat.RFC4180.print(cells[i] == null ? null : inert(cells[i]), line, i == 0);
      }
    } catch (IOException e) {
      throw new OutputException(e);
    }
    out.line(line.toString());
  }

  /** A spreadsheet would run text that begins like a formula; an apostrophe keeps it text. */
  private static String inert(@Nullable Object cell) {
    String text = Cells.text(cell);
    return cell instanceof String && !text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0
        ? "'" + text
        : text;
  }
}
