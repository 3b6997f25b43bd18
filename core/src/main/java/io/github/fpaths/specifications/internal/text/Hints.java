package io.github.fpaths.specifications.internal.text;

import io.github.fpaths.internal.Text;
import java.util.List;
import java.util.Set;

/** What to say of a name that may have been meant as something else. */
public final class Hints {
  private Hints() {}

  static String undefined(String symbol, Set<String> defined) {
    String fault = "the symbol " + Text.echo(symbol) + " is not defined; ";
    if (symbol.equals("X") || symbol.equals("Z")) {
      return fault + "the atom is x";
    }
    String stem = symbol.replaceFirst("(?<!\\d)\\d++$", "");
    if (defined.contains(stem)) {
      return fault + "for a power write " + Text.echo(stem + "^" + symbol.substring(stem.length()));
    }
    if (symbol.length() > 1 && defined.contains(symbol.substring(0, 1))) {
      return fault + "for a product write " + product(symbol);
    }
    return fault + "add an equation " + Text.echo(symbol) + " = ...";
  }

  static String function(String name) {
    String shown = Text.echo(name);
    return shown
        + "(...) could be a function, and the only one is SEQ; write "
        + shown
        + " alone for its series, or "
        + shown
        + "*(...) for a product";
  }

  static String mixedCase(String name) {
    return Text.quote(name)
        + " is neither a symbol, which begins with a capital, nor a mark, which has none; for a"
        + " product write "
        + product(name);
  }

  /** A note on each mark that looks like x beside one more letter or a number. */
  public static List<String> notes(List<String> marks) {
    return marks.stream()
        .filter(mark -> mark.matches("x[a-z]|[a-z]x|x\\d+"))
        .map(
            mark ->
                Text.echo(mark)
                    + " is read as one mark, which adds nothing to the size; it is not "
                    + (mark.matches("x\\d+") ? Text.echo("x^" + mark.substring(1)) : product(mark)))
        .toList();
  }

  private static String product(String name) {
    return Text.echo(name.replaceAll("(?<=.)(?=[A-Za-z])", "*"));
  }
}
