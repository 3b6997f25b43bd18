package io.github.fpaths.cli.io;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each row as a list of names and values, with a blank line between rows. */
final class CardTable implements Table {
  private final Output out;
  private final List<String> columns;
  private final boolean latex;
  private final int width;
  private boolean started;

  CardTable(Output out, List<String> columns, boolean latex) {
    this.out = out;
    this.columns = columns;
    this.latex = latex;
    this.width = columns.stream().mapToInt(String::length).max().orElse(0) + 2;
  }

  @Override
  public void row(@Nullable Object... cells) {
    if (started) {
      out.line("");
    }
    started = true;
    if (latex) {
      out.line("\\begin{tabular}{lp{0.7\\linewidth}}");
    }
    for (int i = 0; i < cells.length; i++) {
      String name = columns.get(i);
      if (latex) {
        out.line(Cells.latex(name) + " & " + Cells.latex(cells[i]) + " \\\\");
      } else {
        out.line(cells[i] == null ? name : Cells.pad(name, width) + Cells.text(cells[i]));
      }
    }
    if (latex) {
      out.line("\\end{tabular}");
    }
  }
}
