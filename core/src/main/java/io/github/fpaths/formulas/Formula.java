package io.github.fpaths.formulas;

import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Parser;
import io.github.fpaths.internal.output.typeset.Typesetter;
import org.jspecify.annotations.Nullable;

/**
 * An expression or an equation, which can be written in ASCII, LaTeX and MathML. It is notation
 * alone, and computes nothing. Immutable.
 *
 * <pre>{@code
 * Formula.parse("A = (1 - sqrt(1 - 4*x))/(2*x)").toLatex()
 * }</pre>
 */
public final class Formula {
  /** Other packages reach this, and the constructor from it, by name: see internal.Trees. */
  final Node node;

  /** With the user's own spaces, if it was read. */
  private final @Nullable String text;

  Formula(Node node) {
    this(node, null);
  }

  private Formula(Node node, @Nullable String text) {
    this.node = node;
    this.text = text;
  }

  /**
   * Reads numbers, names, {@code + - * / ^ !}, parentheses, the relations {@code = ~ <= >=}, and
   * functions. Of those, {@code sqrt}, {@code binomial}, {@code factorial}, {@code gamma}, {@code
   * floor}, {@code sum(r, term)} and {@code sum(i=0, n, term)} have their usual signs. A name may
   * end in an index and in primes, as {@code t1} and {@code E''} do.
   *
   * @throws io.github.fpaths.InvalidInputException if the text is no formula
   */
  public static Formula parse(String text) {
    return new Formula(Parser.parse(text), text);
  }

  /** On one line, for TeX's math mode in a document that loads {@code amsmath}. */
  public String toLatex() {
    return Typesetter.inline(node);
  }

  /**
   * As a displayed formula, for a document that loads {@code amsmath}. It has as many lines as a
   * page of 345 pt needs at 10 pt, and breaks between whole terms where it can.
   */
  public String toDisplayLatex() {
    return Typesetter.display(node, null, "");
  }

  /** The same, followed by "for" and the range in which it holds, such as {@code n >= 2}. */
  public String toDisplayLatex(Formula range) {
    return Typesetter.display(node, range.node, "");
  }

  /** As a fragment of HTML: a span with MathML in it, which wraps where it is too long. */
  public String toMathMl() {
    return Typesetter.mathMl(node, null, "");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula that && node.equals(that.node);
  }

  @Override
  public int hashCode() {
    return node.hashCode();
  }

  /** In ASCII, as it was read. */
  @Override
  public String toString() {
    return text == null ? node.toString() : text;
  }
}
