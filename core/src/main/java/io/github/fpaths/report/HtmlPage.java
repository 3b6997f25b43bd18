package io.github.fpaths.report;

import static io.github.fpaths.formulas.internal.prose.Markup.HTML;

import io.github.fpaths.figures.Figure;
import io.github.fpaths.formulas.Passage;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a report for a browser. */
final class HtmlPage implements Page {
  private final StringBuilder text = new StringBuilder();

  private HtmlPage() {}

  static Report.Section section(Part part) {
    HtmlPage page = new HtmlPage();
    part.body().accept(page);
    return new Report.Section(part.topic().id(), part.topic().title, page.text.toString());
  }

  static String document(
      String title, String summary, Optional<String> gaps, List<Report.Section> sections) {
    StringBuilder page =
        new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
            .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
            .append(
                "<title>"
                    + HTML.escaped(title)
                    + "</title>\n<style>\n"
                    + styleSheet()
                    + "</style>\n")
            .append("</head>\n<body class=\"report\">\n<h1>" + HTML.escaped(title) + "</h1>\n")
            .append("<p class=\"summary\">" + HTML.words(summary) + "</p>\n");
    gaps.ifPresent(words -> page.append("<p class=\"gaps\">" + HTML.words(words) + "</p>\n"));
    sections.forEach(
        one ->
            page.append(
                "<section id=\""
                    + one.id()
                    + "\">\n<h2>"
                    + one.title()
                    + "</h2>\n"
                    + one.html()
                    + "</section>\n"));
    return page.append("</body>\n</html>\n").toString();
  }

  static String styleSheet() {
    try (InputStream in =
        Objects.requireNonNull(HtmlPage.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void paragraph(Object... pieces) {
    text.append("<p>" + HTML.words(Words.of(pieces)) + "</p>\n");
  }

  @Override
  public void definition(List<Clause> clauses) {
    text.append(new Document(HTML).section("", clauses));
  }

  @Override
  public void statement(Status status, String grounds, List<Clause> clauses) {
    enclose(status, grounds, new Document(HTML).section("", clauses).toString());
  }

  @Override
  public void statement(Status status, String grounds, Passage passage) {
    enclose(status, grounds, passage.toHtml());
  }

  private void enclose(Status status, String grounds, String body) {
    text.append(
            "<div class=\"statement "
                + status.word()
                + "\">\n<p class=\"mark\"><b>"
                + status.heading
                + "</b> (")
        .append(HTML.words(status.mark(grounds)) + ")</p>\n" + body + "</div>\n");
  }

  @Override
  public void items(List<String> items) {
    text.append("<ul>\n");
    items.forEach(item -> text.append("<li>" + HTML.words(item) + "</li>\n"));
    text.append("</ul>\n");
  }

  /** A list, unlike a table, wraps at any width. */
  @Override
  public void terms(List<BigInteger> terms) {
    text.append("<ol class=\"sequence\" start=\"0\">\n");
    terms.forEach(term -> text.append("<li>" + term + "</li>\n"));
    text.append("</ol>\n");
  }

  @Override
  public void triangle(
      String corner, long firstRow, long firstColumn, List<List<BigInteger>> counts) {
    text.append(
        "<div class=\"scroll\"><table class=\"triangle\">\n<tr><th>"
            + HTML.escaped(corner)
            + "</th>");
    int columns = counts.stream().mapToInt(List::size).max().orElse(0);
    IntStream.range(0, columns).forEach(i -> text.append("<th>" + (firstColumn + i) + "</th>"));
    for (int row = 0; row < counts.size(); row++) {
      text.append("</tr>\n<tr><th>" + (firstRow + row) + "</th>");
      counts.get(row).forEach(count -> text.append("<td>" + count + "</td>"));
    }
    text.append("</tr>\n</table></div>\n");
  }

  @Override
  public void figure(List<Figure> pictures, String caption) {
    text.append("<figure>\n<div class=\"pictures\">\n");
    for (Figure picture : pictures) {
      String svg = picture.toSvg();
      text.append(svg, svg.indexOf("<svg"), svg.length());
    }
    text.append("</div>\n<figcaption>" + HTML.words(caption) + "</figcaption>\n</figure>\n");
  }

  @Override
  public void numbers(String title, Stream<String> lines) {
    fold(title, "<pre>" + HTML.escaped(lines.collect(Collectors.joining("\n"))) + "</pre>\n");
  }

  @Override
  public void supplement(String title, Passage passage) {
    fold(title, passage.toHtml());
  }

  private void fold(String title, String body) {
    text.append(
        "<details><summary>"
            + HTML.words(Text.capitalized(title))
            + "</summary>\n"
            + body
            + "</details>\n");
  }

  @Override
  public void searchLink(String words, String address) {
    text.append(
        "<p>"
            + HTML.words(words)
            + " <a href=\""
            + HTML.escaped(address)
            + "\" rel=\"noreferrer\">this search</a>.</p>\n");
  }
}
