package io.github.fpaths.cli.conjectures;

import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.cli.io.Table;
import io.github.fpaths.discovery.Equidistribution;
import io.github.fpaths.discovery.Matches;
import io.github.fpaths.internal.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The statistics that match on each pair of classes. */
public final class MatchPrinter implements AutoCloseable {
  private final Streams streams;
  private final Format format;
  private final int size;

  /** With more than two classes, the results must say which pair they are of. */
  private final boolean several;

  /** In JSON and CSV, one table holds all the pairs. */
  private final boolean oneTable;

  private @Nullable Table table;
  private boolean started;
  private boolean found;

  public MatchPrinter(Streams streams, Format format, int size, boolean several) {
    this.streams = streams;
    this.format = format;
    this.size = size;
    this.several = several;
    this.oneTable = several && (format == Format.JSON || format == Format.CSV);
  }

  /** Whether any match was printed. */
  public boolean hasFound() {
    return found;
  }

  public void print(Matches.Pair pair) {
    if (started && !oneTable) {
      close();
      streams.out().line("");
    }
    started = true;
    if (pair.match().offset().isEmpty()) {
      remark(difference(pair));
    } else {
      printMatches(pair, pair.match().offset().getAsInt());
    }
    streams.out().flush();
  }

  private static String difference(Matches.Pair pair) {
    int n = pair.match().firstDifference().orElseThrow();
    return ("the counts first differ at size " + n + ": ")
        + (pair.first().title() + " has " + pair.first().count(n) + ", and ")
        + (pair.second().title() + " has " + pair.second().count(n));
  }

  private void printMatches(Matches.Pair pair, int offset) {
    if (format == Format.TEXT || (several && format == Format.LATEX)) {
      remark(
          (pair.first().title() + " at size n" + (format == Format.TEXT ? " ~ " : " and "))
              + (pair.second().title() + " at size n")
              + (offset == 0 ? "" : (offset > 0 ? " + " : " - ") + Math.abs(offset))
              + (", up to n = " + size + " (evidence, not proof)"));
    }
    if (table == null) {
      List<String> columns = new ArrayList<>(List.of("left", "right", "values", "offset"));
      columns.addAll(oneTable ? List.of("first", "second") : List.of());
      table = format.rows(streams.out(), columns);
    }
    for (Equidistribution one : pair.found()) {
      table.row(cells(pair, one, offset).toArray());
      found = true;
    }
    String names = pair.first().title() + " and " + pair.second().title();
    if (pair.more()) {
      streams.note(
          "note: there are more"
              + (several ? " for " + names : "")
              + "; a larger --limit prints them");
    } else if (pair.found().isEmpty()) {
      remark(
          (oneTable ? names + ": " : "")
              + (pair.explained()
                  ? "a symmetry explains every match; --symmetric prints them"
                  : pair.first().name().equals(pair.second().name())
                      ? "each statistic matches itself, but nothing more was found"
                      : "the counts agree, but no statistics match"));
    }
  }

  private List<Object> cells(Matches.Pair pair, Equidistribution one, int offset) {
    if (format == Format.TEXT) {
      return List.of(one);
    }
    List<Object> cells = new ArrayList<>();
    for (List<String> side : List.of(one.left(), one.right())) {
      cells.add(format == Format.JSON ? side : String.join(", ", side));
    }
    cells.addAll(List.of(one.distinctValues(), offset));
    cells.addAll(oneTable ? List.of(pair.first().name(), pair.second().name()) : List.of());
    return cells;
  }

  private void remark(String sentence) {
    if (format == Format.TEXT) {
      streams.out().line(sentence);
    } else if (several && format == Format.LATEX) {
      streams.out().line("\\begin{flushleft}" + Text.latex(sentence) + "\\end{flushleft}");
    } else {
      streams.note(sentence);
    }
  }

  @Override
  public void close() {
    if (table != null) {
      table.close();
      table = null;
    }
  }
}
