package io.github.fpaths.cli.io;

import org.jspecify.annotations.Nullable;

/** One cell a row, each a paragraph of its own. */
final class LatexLines implements Table {
  private final Output out;
  private boolean started;

  LatexLines(Output out) {
    this.out = out;
  }

  @Override
  public void row(@Nullable Object... cells) {
    out.line((started ? "\n" : "") + Cells.latex(cells[0]));
    started = true;
  }
}
