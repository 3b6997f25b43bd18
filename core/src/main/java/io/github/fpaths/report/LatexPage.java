package io.github.fpaths.report;

import static io.github.fpaths.formulas.internal.prose.Markup.LATEX;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.classes.internal.latex.DistributionTables;
import io.github.fpaths.figures.Figure;
import io.github.fpaths.formulas.Passage;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.output.latex.TermTable;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a report as an article. */
final class LatexPage implements Page {
  /** In points, of the 360 that amsart has. */
  private static final double WIDTH = 345;

  private static final double GAP = 6;

  /** A taller picture is shrunk, so that a page has room for it and its caption. */
  private static final double HEIGHT = 430;

  private final StringBuilder text = new StringBuilder();
  private final StringBuilder appendices = new StringBuilder();
  private int supplements;

  private LatexPage() {}

  static String document(String title, String summary, Optional<String> gaps, List<Part> parts) {
    LatexPage page = new LatexPage();
    gaps.ifPresent(words -> page.text.append("\n\\noindent\\emph{" + LATEX.words(words) + "}\n"));
    for (Part part : parts) {
      page.text.append("\n\\section{").append(part.topic().title).append("}\n");
      part.body().accept(page);
    }
    StringBuilder statements = new StringBuilder("\\theoremstyle{definition}\n");
    for (Status status : Status.values()) {
      String name = environment(status);
      statements.append(
          status == Status.PROVED
              ? "\\newtheorem{" + name + "}{" + status.heading + "}[section]\n"
              : "\\newtheorem{"
                  + name
                  + "}["
                  + environment(Status.PROVED)
                  + "]{"
                  + status.heading
                  + "}\n");
    }
    return "% Run pdflatex twice, for the references.\n"
        + "\\documentclass{amsart}\n"
        + "\\usepackage{tikz}\n"
        + "\\usepackage[hidelinks]{hyperref}\n"
        + statements
        // A page with a figure keeps room for a statement and its table, which cannot be broken.
        + "\\renewcommand{\\topfraction}{0.62}\\renewcommand{\\textfraction}{0.36}\n"
        + "\\renewcommand{\\floatpagefraction}{0.6}\n"
        + "\\setlength{\\emergencystretch}{6em}\n\\raggedbottom\n\n"
        + ("\\title{" + LATEX.escaped(title) + "}\n\n\\begin{document}\n")
        + ("\\begin{abstract}\n" + LATEX.words(summary) + "\n\\end{abstract}\n\\maketitle\n")
        + page.text
        + (page.supplements == 0 ? "" : "\n\\appendix\n" + page.appendices)
        + "\n\\end{document}\n";
  }

  private static String environment(Status status) {
    return status.heading.toLowerCase(Locale.ROOT);
  }

  @Override
  public void paragraph(Object... pieces) {
    text.append('\n').append(LATEX.words(Words.of(pieces))).append('\n');
  }

  @Override
  public void definition(List<Clause> clauses) {
    text.append('\n').append(body(clauses));
  }

  @Override
  public void statement(Status status, String grounds, List<Clause> clauses) {
    enclose(status, grounds, body(clauses));
  }

  private static String body(List<Clause> clauses) {
    StringBuilder body = new StringBuilder();
    clauses.forEach(
        clause ->
            body.append(LATEX.words(clause.words())).append('\n').append(LATEX.display(clause)));
    return body.toString();
  }

  @Override
  public void statement(Status status, String grounds, Passage passage) {
    enclose(status, grounds, passage.toLatex());
  }

  private void enclose(Status status, String grounds, String body) {
    String name = environment(status);
    text.append(
        "\n\\begin{"
            + name
            + "}["
            + LATEX.words(status.mark(grounds))
            + "]\n"
            + body
            + "\\end{"
            + name
            + "}\n");
  }

  @Override
  public void items(List<String> items) {
    text.append("\\begin{itemize}\\raggedright\n");
    items.forEach(item -> text.append("\\item ").append(LATEX.words(item)).append('\n'));
    text.append("\\end{itemize}\n");
  }

  @Override
  public void terms(List<BigInteger> terms) {
    table(TermTable.toLatex(0, terms));
  }

  @Override
  public void triangle(
      String corner, long firstRow, long firstColumn, List<List<BigInteger>> counts) {
    table(DistributionTables.counts(corner, firstRow, firstColumn, counts));
  }

  /** It goes inside the statement, with no page break before it. amsart leaves no space for it. */
  private void table(String table) {
    text.insert(
        text.lastIndexOf("\\end{"),
        "{\\samepage\\setlength{\\topsep}{4pt}\\renewcommand{\\arraystretch}{1.15}\n"
            + table
            + "}\n");
  }

  @Override
  public void figure(List<Figure> pictures, String caption) {
    double width = (WIDTH - GAP * (pictures.size() - 1)) / pictures.size();
    text.append("\n\\begin{figure}[htbp]\n\\centering\n")
        .append(
            pictures.stream()
                .map(picture -> fitted(picture, width))
                .collect(Collectors.joining("\\hfil\n")))
        .append("\n\\caption{" + LATEX.words(caption) + "}\n\\end{figure}\n");
  }

  /** Laid out again if its labels allow that, and else scaled. */
  private static String fitted(Figure picture, double width) {
    Figure narrow = picture;
    try {
      narrow = picture.width() > width ? picture.withWidth(width) : picture;
    } catch (InvalidInputException tooNarrow) {
      // The scale below makes it fit.
    }
    double scale = Math.min(width / narrow.width(), HEIGHT / narrow.height());
    String tikz = narrow.toTikz().strip();
    return scale > 0.999
        ? tikz
        : String.format(Locale.ROOT, "\\scalebox{%.3f}{%%\n%s}", scale, tikz);
  }

  @Override
  public void numbers(String title, Stream<String> lines) {}

  @Override
  public void supplement(String title, Passage passage) {
    String label = "appendix:" + ++supplements;
    text.append("\nAppendix~\\ref{" + label + "} has " + LATEX.words(title) + ".\n");
    appendices.append(
        "\n\\section{"
            + LATEX.words(Text.capitalized(title))
            + "}\\label{"
            + label
            + "}\n"
            + passage.toLatex());
  }

  @Override
  public void searchLink(String words, String address) {
    text.append(
        "\n"
            + LATEX.words(words)
            + "\n\\begin{flushleft}\\small\\url{"
            + address
            + "}\\end{flushleft}\n");
  }
}
