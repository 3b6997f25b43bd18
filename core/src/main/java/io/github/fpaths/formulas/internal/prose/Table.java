package io.github.fpaths.formulas.internal.prose;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;

/** A table whose cells break into lines. In LaTeX it needs no package, and may span pages. */
public final class Table {
  /** In characters. Those of LaTeX are an estimate for a line of 345 pt. */
  private static final int TEXT_WIDTH = 98;

  private static final int LATEX_WIDTH = 70;
  private static final int GAP = 2;
  private static final int ROWS_UNDER_A_HEAD = 18;

  /** The first is the head. */
  private final List<List<Words>> rows = new ArrayList<>();

  /** Each cell is a piece as {@link Words#of} takes it. */
  public Table(Object... head) {
    add(head);
  }

  /** Adds a row, with a cell for each column. */
  public void add(Object... cells) {
    rows.add(Arrays.stream(cells).map(Words::of).toList());
  }

  /** The number of rows below the head. */
  public int size() {
    return rows.size() - 1;
  }

  /** The number of characters in the cells, as text. */
  public int length() {
    return rows.stream().flatMap(List::stream).mapToInt(cell -> cell.toString().length()).sum();
  }

  /** A column that has only its head is left out. */
  String in(Markup markup) {
    int[] used =
        IntStream.range(0, rows.get(0).size())
            .filter(i -> rows.stream().skip(1).anyMatch(row -> !row.get(i).isEmpty()))
            .toArray();
    List<List<Words>> cells =
        rows.stream().map(row -> Arrays.stream(used).mapToObj(row::get).toList()).toList();
    return used.length == 0
        ? ""
        : switch (markup) {
          case TEXT -> text(cells);
          case LATEX -> latex(cells);
          case HTML -> html(cells);
        };
  }

  /** Takes from the column that then breaks least, until all fit. */
  private static int[] widths(List<List<String>> cells, int total) {
    int columns = cells.get(0).size();
    int[] widths = new int[columns];
    int[] least = new int[columns];
    long[] lengths = new long[columns];
    for (List<String> row : cells) {
      for (int i = 0; i < columns; i++) {
        widths[i] = Math.min(total, Math.max(widths[i], row.get(i).length()));
        lengths[i] += row.get(i).length();
        for (String word : row.get(i).split(" ", -1)) {
          least[i] = Math.min(total / columns, Math.max(least[i], word.length() + 1));
        }
      }
    }
    for (int over = Arrays.stream(widths).sum() + GAP * (columns - 1) - total; over > 0; over--) {
      int best = -1;
      for (int i = 0; i < columns; i++) {
        if (widths[i] > least[i]
            && (best < 0
                || lengths[i] * widths[best] * widths[best]
                    < lengths[best] * widths[i] * widths[i])) {
          best = i;
        }
      }
      if (best >= 0) {
        widths[best]--;
      }
    }
    return widths;
  }

  private static List<List<String>> plain(List<List<Words>> cells) {
    return cells.stream().map(row -> row.stream().map(Words::toString).toList()).toList();
  }

  private static String text(List<List<Words>> cells) {
    int[] widths = widths(plain(cells), TEXT_WIDTH);
    StringBuilder text = new StringBuilder();
    for (List<String> row : plain(cells)) {
      List<List<String>> lines =
          IntStream.range(0, widths.length)
              .mapToObj(i -> WordUtils.wrap(row.get(i), widths[i], "\n", false).lines().toList())
              .toList();
      for (int k = 0; k < lines.stream().mapToInt(List::size).max().orElse(0); k++) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
          String part = k < lines.get(i).size() ? lines.get(i).get(k) : "";
          line.append(" ".repeat(GAP)).append(part);
          line.append(" ".repeat(Math.max(0, widths[i] - part.length())));
        }
        text.append(line.toString().stripTrailing()).append('\n');
      }
    }
    return text.toString();
  }

  private static String latex(List<List<Words>> cells) {
    // A sign is set with spaces that its text may lack.
    UnaryOperator<String> spaced = cell -> cell.replaceAll("(?<=\\w)[-+](?=\\w)", "$0$0$0");
    int[] widths =
        widths(
            plain(cells).stream().map(row -> row.stream().map(spaced).toList()).toList(),
            LATEX_WIDTH);
    double total = Math.max(LATEX_WIDTH, Arrays.stream(widths).sum() + GAP * (widths.length - 1));
    List<String> rows = new ArrayList<>();
    for (List<Words> row : cells) {
      rows.add(
          IntStream.range(0, widths.length)
              .mapToObj(
                  i ->
                      String.format(
                          Locale.ROOT,
                          "\\parbox[t]{%.3f\\linewidth}{\\raggedright\\strut %s\\strut}",
                          (widths[i] + 1) / (total + 1),
                          Markup.LATEX.words(row.get(i))))
              .collect(joining("\\hspace{0.012\\linewidth}%\n  ", "\\noindent\\hbox{", "}\\par")));
    }
    // Without a package nothing knows where a page ends, so a long table repeats its head.
    int blocks = Math.max(1, Math.round((rows.size() - 1f) / ROWS_UNDER_A_HEAD));
    return IntStream.range(0, blocks)
        .mapToObj(
            block ->
                rows.get(0)
                    + "\\nobreak\\hrule\\nobreak\\vskip2pt\n"
                    + String.join(
                        "\n",
                        rows.subList(
                            1 + block * (rows.size() - 1) / blocks,
                            1 + (block + 1) * (rows.size() - 1) / blocks)))
        .collect(
            joining(
                "\n\\medskip\n",
                "\\par\\smallskip\\begingroup\\small\\lineskip=2pt\\lineskiplimit=2pt\n",
                "\n\\nobreak\\hrule\\endgroup\\smallskip\n"));
  }

  private static String html(List<List<Words>> cells) {
    StringBuilder html = new StringBuilder("<div class=\"scroll\"><table class=\"proof\">\n");
    String tag = "th>";
    for (List<Words> row : cells) {
      html.append(
          row.stream()
              .map(Markup.HTML::words)
              .collect(joining("</" + tag + "<" + tag, "<tr><" + tag, "</" + tag + "</tr>\n")));
      tag = "td>";
    }
    return html.append("</table></div>\n").toString();
  }
}
