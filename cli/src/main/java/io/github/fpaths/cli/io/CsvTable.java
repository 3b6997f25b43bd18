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
        CSVFormat.RFC4180.print(cells[i] == null ? null : Cells.text(cells[i]), line, i == 0);
      }
    } catch (IOException e) {
      throw new OutputException(e);
    }
    out.line(line.toString());
  }
}
