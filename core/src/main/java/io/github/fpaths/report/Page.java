package io.github.fpaths.report;

import io.github.fpaths.figures.Figure;
import io.github.fpaths.formulas.Passage;
import io.github.fpaths.formulas.internal.prose.Clause;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** What a section is written to. Words are given as {@link Markup} takes them. */
interface Page {
  /** It has the pieces of {@link io.github.fpaths.formulas.internal.prose.Words#of}. */
  void paragraph(Object... pieces);

  /** Words with displayed formulas, which claim nothing. */
  void definition(List<Clause> clauses);

  /** The grounds follow the mark, as "from 26 terms" follows "estimated". */
  void statement(Status status, String grounds, List<Clause> clauses);

  void statement(Status status, String grounds, Passage passage);

  default void statement(Status status, String grounds, String words) {
    statement(status, grounds, List.of(Clause.of(words)));
  }

  void items(List<String> items);

  /** The terms a(0), a(1), …, as a table that ends the last statement. */
  void terms(List<BigInteger> terms);

  /**
   * The same for counts under headings that count up from {@code firstRow} and {@code firstColumn}.
   */
  void triangle(String corner, long firstRow, long firstColumn, List<List<BigInteger>> counts);

  /** Pictures side by side. */
  void figure(List<Figure> pictures, String caption);

  /** What a chart shows, as lines of CSV. Only a page on a screen has room for them. */
  void numbers(String title, Stream<String> lines);

  /** A proof or the like, which stands aside: in an appendix, or folded. */
  void supplement(String title, Passage passage);

  void searchLink(String words, String address);
}
