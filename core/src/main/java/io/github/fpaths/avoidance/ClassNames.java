package io.github.fpaths.avoidance;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.internal.Text;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.patterns.Relation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;

/** Reads the names of pattern classes. */
final class ClassNames {
  private static final java.util.regex.Pattern NAME =
      java.util.regex.Pattern.compile("(?is)(av|inv|i)\\s*(?::(.*)|(\\(.*))");

  private ClassNames() {}

  /** The class, or nothing if the text does not begin like the name of a pattern class. */
  static Optional<CombinatorialClass<?>> read(String text) {
    Matcher name = NAME.matcher(text.strip());
    if (!name.matches()) {
      return Optional.empty();
    }
    boolean permutations = name.group(1).equalsIgnoreCase("av");
    String body = (name.group(2) != null ? name.group(2) : name.group(3)).strip();
    if (body.startsWith("(") && closing(body, 0) == body.length() - 1) {
      body = body.substring(1, body.length() - 1).strip();
    }
    if (isTriple(body) && !permutations) {
      List<Relation> triple = relations(body);
      return Optional.of(InversionSequences.avoiding(triple.get(0), triple.get(1), triple.get(2)));
    }
    List<Pattern> patterns = patterns(body, permutations);
    if (permutations) {
      return Optional.of(Permutations.avoiding(patterns));
    }
    // Triples that nothing can meet leave no pattern, and every sequence.
    return Optional.of(
        patterns.isEmpty()
            ? InversionSequences.avoiding(Relation.LESS, Relation.LESS, Relation.GREATER)
            : InversionSequences.avoiding(patterns));
  }

  private static boolean isTriple(String body) {
    return !body.isEmpty()
        && body.chars().noneMatch(c -> c == '(' || Character.isDigit(c))
        && !body.matches("[\\p{Alpha},_\\s\\[\\]]*");
  }

  private static int closing(String body, int open) {
    int depth = 0;
    for (int i = open; i < body.length(); i++) {
      depth += body.charAt(i) == '(' ? 1 : body.charAt(i) == ')' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    throw new InvalidInputException("a bracket in " + Text.quote(body) + " is not closed");
  }

  private static List<Relation> relations(String body) {
    String[] symbols = body.split(",", -1);
    if (symbols.length != 3) {
      throw new InvalidInputException(
          "a triple has three relations, but (" + Text.echo(body) + ") has " + symbols.length);
    }
    return Arrays.stream(symbols).map(Relation::parse).toList();
  }

  private static List<Pattern> patterns(String body, boolean permutations) {
    if (body.matches("\\[?\\s*[0-9]([,_\\s]++[0-9])++\\s*]?")) {
      String meant = (permutations ? "av:" : "inv:") + body.replaceAll("[^0-9]", "");
      throw new InvalidInputException(
          "a pattern is written without commas or spaces, which would separate patterns; write "
              + Text.echo(meant));
    }
    if (body.matches("\\[[0-9]+(\\s*,\\s*[0-9]+)++]")) {
      throw new InvalidInputException(
          "brackets mark adjacent letters; write a list of patterns without them, as in"
              + " av:1324,2143");
    }
    List<String> items = items(body);
    List<Pattern> patterns = new ArrayList<>();
    for (String item : items) {
      String inside =
          item.startsWith("(") && item.endsWith(")") ? item.substring(1, item.length() - 1) : item;
      if (!isTriple(inside)) {
        patterns.add(pattern(item, permutations, items.size() == 1));
      } else if (permutations) {
        throw new InvalidInputException(
            "av: takes patterns such as 1324, not "
                + Text.quote(item)
                + "; relations are for inv: classes");
      } else {
        List<Relation> triple = relations(inside);
        patterns.addAll(Relation.patterns(triple.get(0), triple.get(1), triple.get(2)));
      }
    }
    return patterns;
  }

  private static Pattern pattern(String item, boolean permutations, boolean alone) {
    Pattern pattern = Pattern.parse(item);
    if (permutations && !pattern.isPermutation()) {
      throw new InvalidInputException(
          "the pattern " + Text.quote(item) + " repeats a letter, which no permutation does");
    }
    if (pattern.length() == 1 && !alone) {
      throw new InvalidInputException(
          "commas separate patterns, and the one-letter pattern "
              + Text.quote(item)
              + " may only stand alone; write a pattern as in 1324");
    }
    return pattern;
  }

  /** Splits at commas and underscores, but not inside a triple's brackets. */
  private static List<String> items(String body) {
    List<String> items = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= body.length(); i++) {
      if (i == body.length() || body.charAt(i) == ',' || body.charAt(i) == '_') {
        items.add(body.substring(start, i).strip());
        start = i + 1;
      } else if (body.charAt(i) == '(') {
        i = closing(body, i);
      }
    }
    return items;
  }
}
