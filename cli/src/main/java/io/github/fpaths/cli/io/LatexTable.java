package io.github.fpaths.cli.io;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A tabular that needs no package. It begins with its first row, so it is never empty. */
final class LatexTable implements Table {
  private final Output out;
  private final List<String> columns;
  private boolean started;

  LatexTable(Output out, List<String> columns) {
    this.out = out;
    this.columns = columns;
  }

  @Override
  public void row(@Nullable Object... cells) {
    if (!started) {
      started = true;
      String alignment =
          Arrays.stream(cells)
              .map(cell -> cell instanceof Number ? "r" : "l")
              .collect(Collectors.joining());
      out.line("\\begin{tabular}{" + alignment + "}");
      line(columns.toArray());
      out.line("\\hline");
    }
    line(cells);
  }

  private void line(@Nullable Object[] cells) {
    out.line(Arrays.stream(cells).map(Cells::latex).collect(Collectors.joining(" & ")) + " \\\\");
  }

  @Override
  public void close() {
    if (started) {
      out.line("\\end{tabular}");
    }
  }
}
