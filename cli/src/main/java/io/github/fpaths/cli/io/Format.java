package io.github.fpaths.cli.io;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.internal.Text;
import java.util.List;
import java.util.Locale;

/** The values of {@code --format}. */
public enum Format {
  TEXT,
  JSON,
  CSV,
  LATEX;

  /** The format of this name, among those that a command has. */
  public static Format named(String name, List<Format> choices) {
    for (Format format : choices) {
      if (format.name().equalsIgnoreCase(name)) {
        return format;
      }
    }
    List<String> names =
        choices.stream().map(format -> format.name().toLowerCase(Locale.ROOT)).toList();
    throw new InvalidInputException(Text.unknown("format", name, names));
  }

  /** A table with a line for each row. As text it has no header. */
  public Table rows(Output out, List<String> columns) {
    return switch (this) {
      case JSON -> new JsonTable(out, columns);
      case CSV -> new CsvTable(out, columns);
      case LATEX ->
          columns.size() == 1
              ? cells -> out.line(Cells.latex(cells[0]))
              : new LatexTable(out, columns);
      default -> cells -> out.line(Cells.joined(cells));
    };
  }

  /** A table whose rows are too wide for a page: in text and LaTeX, each cell has a line. */
  public Table cards(Output out, List<String> columns) {
    return this == TEXT || this == LATEX
        ? new CardTable(out, columns, this == LATEX)
        : rows(out, columns);
  }
}
