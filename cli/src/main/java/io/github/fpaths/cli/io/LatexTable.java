package io.github.fpaths.cli.io;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tabulars that need no package, each short enough for a page. None is empty. */
final class LatexTable implements Table {
  private static final int ROWS_PER_PAGE = 40;

  /** The columns that hold sentences, and so must wrap. */
  private static final Set<String> PROSE = Set.of("witness", "case", "claim");

  private final Output out;
  private final List<String> columns;
  private int rows;

  LatexTable(Output out, List<String> columns) {
    this.out = out;
    this.columns = columns;
  }

  @Override
  public void row(@Nullable Object... cells) {
    if (rows++ % ROWS_PER_PAGE == 0) {
      if (rows > 1) {
        out.line("\\end{tabular}\n");
      }
      StringBuilder alignment = new StringBuilder();
      for (int i = 0; i < cells.length; i++) {
        alignment.append(
            PROSE.contains(columns.get(i))
                ? "p{0.5\\linewidth}"
                : cells[i] instanceof Number ? "r" : "l");
      }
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
    if (rows > 0) {
      out.line("\\end{tabular}");
    }
  }
}
