package io.github.fpaths.formulas.internal.prose;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Parser;
import io.github.fpaths.internal.output.typeset.Typesetter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The languages in which sentences are written. In a string, a fixed formula stands between dollar
 * signs, in ASCII, and the name of a class between backticks. Computed formulas go in {@link
 * Words}.
 */
public enum Markup {
  TEXT,
  LATEX,
  HTML;

  private static final Pattern PIECE = Pattern.compile("\\$([^$]*)\\$|`([^`]*)`|[^$`]+");

  /** Running text. */
  public String words(String words) {
    StringBuilder all = new StringBuilder();
    for (Matcher piece = PIECE.matcher(words); piece.find(); ) {
      all.append(
          piece.group(1) != null
              ? literal(piece.group(1))
              : piece.group(2) != null ? name(piece.group(2)) : escaped(piece.group()));
    }
    return all.toString();
  }

  public String words(Words words) {
    return words.parts().stream()
        .map(part -> part instanceof Node node ? formula(node) : words(part.toString()))
        .collect(Collectors.joining());
  }

  /** Any characters, so that they print as they are. */
  public String escaped(String text) {
    return switch (this) {
      case TEXT -> text;
      case LATEX -> Text.latex(text);
      case HTML ->
          text.replace("&", "&amp;")
              .replace("<", "&lt;")
              .replace(">", "&gt;")
              .replace("\"", "&quot;");
    };
  }

  private String name(String name) {
    return switch (this) {
      case TEXT -> name;
      // The usual braces and dollar have no typewriter form.
      case LATEX ->
          "\\texttt{"
              + escaped(name)
                  .replace("\\{", "\\symbol{123}")
                  .replace("\\}", "\\symbol{125}")
                  .replace("\\$", "\\symbol{36}")
                  .replaceAll("[,;]|\\):", "$0\\\\allowbreak ")
              + "}";
      case HTML -> "<code>" + escaped(name) + "</code>";
    };
  }

  /** A user's description of a class or a statistic may have any TeX between dollar signs. */
  private String literal(String ascii) {
    try {
      return this == TEXT ? ascii : formula(Parser.parseProse(ascii));
    } catch (InvalidInputException e) {
      return this == LATEX ? "$" + ascii + "$" : escaped(ascii);
    }
  }

  /** A formula in running text. */
  public String formula(Node node) {
    return switch (this) {
      case TEXT -> node.toString();
      case LATEX -> "$" + Typesetter.sentenceLatex(node) + "$";
      case HTML -> Typesetter.sentenceHtml(node);
    };
  }

  /** The formula of a clause on lines of its own. Text leaves the punctuation out, for pasting. */
  public String display(Clause clause) {
    Node formula = clause.formula();
    Node range = clause.range();
    if (formula == null) {
      return "";
    }
    return switch (this) {
      case TEXT -> "  " + formula + (range == null ? "" : " for " + range) + "\n";
      case LATEX -> Typesetter.display(formula, range, clause.end());
      case HTML ->
          "<div class=\"display\">" + Typesetter.mathMl(formula, range, clause.end()) + "</div>\n";
    };
  }
}
