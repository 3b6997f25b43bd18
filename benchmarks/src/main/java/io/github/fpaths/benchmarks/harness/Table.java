package io.github.fpaths.benchmarks.harness;

import java.util.List;
import java.util.stream.Stream;

/** A table in Markdown. A list among the cells stands for its elements. */
public final class Table {
  private final StringBuilder text = new StringBuilder();

  /** A table with these headings. */
  public Table(Object... headings) {
    row(headings);
    text.append("|---".repeat((int) flat(headings).count())).append("|\n");
  }

  /** Adds a row. */
  public void row(Object... cells) {
    flat(cells)
        .forEach(cell -> text.append("| ").append(cell.toString().replace("|", "\\|")).append(' '));
    text.append("|\n");
  }

  private static Stream<Object> flat(Object[] cells) {
    return Stream.of(cells)
        .<Object>flatMap(cell -> cell instanceof List<?> list ? list.stream() : Stream.of(cell));
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
