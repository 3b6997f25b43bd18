package io.github.fpaths.formulas.internal.prose;

import io.github.fpaths.Explanation;
import io.github.fpaths.formulas.Passage;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.text.WordUtils;

/** Paragraphs and lines in a {@link Markup}. Its LaTeX needs amsmath at most. */
public final class Document {
  private static final int WIDTH = 100;

  private final Markup markup;
  private final StringBuilder text = new StringBuilder();
  private final Set<String> said = new HashSet<>();

  public Document(Markup markup) {
    this.markup = markup;
  }

  /** Some general sentences the first time that they are asked for, and after that nothing. */
  public String once(String sentences) {
    return said.add(sentences) ? sentences : "";
  }

  public Document paragraph(String words) {
    return section("", words);
  }

  /** A paragraph that begins with a heading. */
  public Document section(String heading, String words) {
    return section(heading, List.of(Clause.of(words)));
  }

  /** The same with displayed formulas in it. */
  public Document section(String heading, List<Clause> clauses) {
    String title = heading.isEmpty() ? "" : heading + ".";
    String lead =
        switch (markup) {
          case TEXT -> heading.isEmpty() ? "" : title + " ";
          case LATEX ->
              "\\par\\medskip\\noindent " + (heading.isEmpty() ? "" : "\\textbf{" + title + "} ");
          case HTML -> heading.isEmpty() ? "" : "<b>" + title + "</b> ";
        };
    text.append(markup == Markup.TEXT && !text.isEmpty() ? "\n" : "");
    for (Clause clause : clauses) {
      String words = lead + markup.words(clause.words());
      text.append(words.isEmpty() ? "" : filled(words)).append(markup.display(clause));
      lead = "";
    }
    text.append(markup == Markup.LATEX ? "\\par\n" : "");
    return this;
  }

  /** One that stands above several sections. */
  public Document heading(String words) {
    text.append(
        switch (markup) {
          case TEXT -> "\n" + markup.words(words) + "\n";
          case LATEX ->
              "\\par\\bigskip\\noindent{\\large\\bfseries "
                  + markup.words(words)
                  + "\\par}\\nobreak\n";
          case HTML -> "<h4>" + markup.words(words) + "</h4>\n";
        });
    return this;
  }

  private String filled(String words) {
    return switch (markup) {
      case TEXT -> WordUtils.wrap(words, WIDTH, "\n", false) + "\n";
      case LATEX -> words + "\n";
      case HTML -> "<p>" + words + "</p>\n";
    };
  }

  /** Some paragraphs that were written elsewhere. */
  public Document passage(Passage passage) {
    text.append(
        switch (markup) {
          case TEXT -> (text.isEmpty() ? "" : "\n") + passage;
          case LATEX -> passage.toLatex();
          case HTML -> passage.toHtml();
        });
    return this;
  }

  /** Goes on with a paragraph after a line. */
  public Document sentence(String words) {
    text.append(
        filled(
            markup == Markup.LATEX
                ? "\\noindent " + markup.words(words) + "\\par"
                : markup.words(words)));
    return this;
  }

  /** A verdict, such as "unknown", with its explanation. Text keeps the backticks of commands. */
  public Document verdict(String verdict, Explanation why) {
    String meaning =
        verdict
            + ": "
            + Character.toLowerCase(why.meaning().charAt(0))
            + why.meaning().substring(1);
    if (markup != Markup.TEXT) {
      return paragraph(meaning + " " + why.advice());
    }
    text.append(meaning).append('\n').append(why.advice()).append('\n');
    return this;
  }

  /** An indented line, which breaks wherever it must. It has the pieces of {@link Words#of}. */
  public Document line(Object... pieces) {
    Words words = Words.of(pieces);
    text.append(
        switch (markup) {
          case TEXT -> "  " + markup.words(words) + "\n";
          case LATEX -> "\\noindent\\hangindent4em\\hspace*{2em}" + markup.words(words) + "\\par\n";
          case HTML -> "<div class=\"line\">" + markup.words(words) + "</div>\n";
        });
    return this;
  }

  public Document table(Table table) {
    text.append(table.in(markup));
    return this;
  }

  @Override
  public String toString() {
    return markup == Markup.LATEX
        ? "\\begingroup\\raggedright\n" + text + "\\endgroup\n"
        : text.toString();
  }
}
