package io.github.fpaths.specifications.internal.text;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a specification into formulas, and keeps its order and its brackets. */
public final class EquationReader {
  private static final int MAX_LENGTH = 100_000;
  private static final int MAX_SYMBOLS = 1_000;
  private static final int MAX_MARKS = 100;
  private static final int MAX_NESTING = 50;
  private static final int MAX_EXPONENT = 1_000;
  private static final long MAX_COLOURS = 1_000_000_000_000_000_000L;

  /** These are in the syntax of statistics and conditions, or head the columns beside theirs. */
  private static final Set<String> KEPT = Set.of("n", "occ", "where", "size", "count", "object");

  private final Tokens tokens;
  private final Map<String, Node> sums = new LinkedHashMap<>();
  private final Set<String> marks = new LinkedHashSet<>();

  /** The column at which each symbol is first used. */
  private final Map<String, Integer> uses = new LinkedHashMap<>();

  private EquationReader(String text) {
    tokens = new Tokens(text);
  }

  /** Whether a class's name begins as that of a specification. */
  public static boolean isNamedBy(String name) {
    return name.matches("(?is)\\s*+spec\\s*+\\(.*");
  }

  public static Equations read(String text) {
    limit(text.length(), MAX_LENGTH, "a specification has more characters");
    return new EquationReader(text).specification();
  }

  private Equations specification() {
    boolean wrapped = tokens.peek().equalsIgnoreCase("spec") && tokens.peek(1).equals("(");
    if (wrapped) {
      tokens.next();
      tokens.next();
    }
    @Nullable Node start = atEquation() ? null : sum(0);
    for (boolean more = true; more; ) {
      boolean parted = tokens.take(";") || tokens.take(",");
      more = atEquation();
      if (more) {
        equation();
      } else if (!tokens.peek().equals(wrapped ? ")" : "")) {
        throw tokens.expected(
            parted ? "an equation such as B = x*A" : wrapped ? "+, *, ; or ')'" : "+, * or ;");
      }
    }
    if (wrapped && tokens.take(")") && !tokens.peek().isEmpty()) {
      throw tokens.expected("the end of the specification");
    }
    uses.forEach(
        (symbol, column) -> {
          if (!sums.containsKey(symbol)) {
            throw new InvalidInputException(Hints.undefined(symbol, sums.keySet()), column);
          }
        });
    return new Equations(start, Collections.unmodifiableMap(sums), List.copyOf(marks));
  }

  /** So a new line parts two equations, and can also stand within one. */
  private boolean atEquation() {
    return tokens.atName() && tokens.peek(1).equals("=");
  }

  private void equation() {
    String symbol = tokens.peek();
    if (!isSymbol(symbol) || symbol.equals("SEQ")) {
      throw tokens.error(
          Text.quote(symbol)
              + " cannot be defined: a symbol begins with a capital, and is not SEQ");
    }
    if (sums.containsKey(symbol)) {
      throw tokens.error(
          "the symbol " + Text.echo(symbol) + " is defined twice; join its right sides with +");
    }
    tokens.next();
    tokens.next();
    sums.put(symbol, sum(0));
    limit(sums.size(), MAX_SYMBOLS, "a specification has more symbols");
  }

  private Node sum(int depth) {
    limit(depth, MAX_NESTING, "a specification has more brackets within each other");
    List<Node> terms = new ArrayList<>();
    do {
      terms.add(product(depth));
    } while (tokens.take("+"));
    return terms.size() == 1 ? terms.get(0) : Nodes.chain("+", List.copyOf(terms));
  }

  private Node product(int depth) {
    List<Node> factors = new ArrayList<>();
    do {
      factors.add(power(depth));
    } while (tokens.take("*") || tokens.peek().equals("(") || (tokens.atName() && !atEquation()));
    return factors.size() == 1 ? factors.get(0) : new Node.Product(List.copyOf(factors), List.of());
  }

  private Node power(int depth) {
    Node base = factor(depth);
    if (!tokens.take("^")) {
      return base;
    }
    String close = tokens.take("{") ? "}" : tokens.take("(") ? ")" : "";
    Node exponent = number("an exponent", MAX_EXPONENT);
    if (!close.isEmpty()) {
      tokens.expect(close);
    }
    return new Node.Power(base, exponent);
  }

  private Node factor(int depth) {
    if (tokens.atNumber()) {
      return number("a number of colours", MAX_COLOURS);
    }
    boolean sequence =
        tokens.peek().equals("SEQ")
            || (tokens.peek().equalsIgnoreCase("SEQ") && tokens.peek(1).equals("("));
    if (sequence) {
      tokens.next();
    } else if (tokens.atName()) {
      return name();
    } else if (!tokens.peek().equals("(")) {
      throw tokens.expected("x, a symbol, a mark, a number or '('");
    }
    tokens.expect("(");
    Node inner = sum(depth + 1);
    tokens.expect(")");
    return sequence ? Nodes.call("SEQ", inner) : Nodes.group(inner);
  }

  private Node name() {
    String name = tokens.peek();
    if (tokens.peek(1).equals("(") && (isSymbol(name) || name.length() > 1)) {
      throw tokens.error(Hints.function(name));
    }
    if (isSymbol(name)) {
      uses.putIfAbsent(name, tokens.column());
    } else if (!name.matches("[a-z\\d]+")) {
      throw tokens.error(Hints.mixedCase(name));
    } else if (KEPT.contains(name)) {
      throw tokens.error(
          "a mark cannot be called "
              + name
              + ", which has another meaning among statistics; rename it");
    } else if (!name.equals("x")) {
      marks.add(name);
      limit(marks.size(), MAX_MARKS, "a specification has more marks");
    }
    return Nodes.name(tokens.next());
  }

  private Node number(String what, long most) {
    if (!tokens.atNumber()) {
      throw tokens.expected(what);
    }
    String digits = tokens.peek().replaceFirst("^0+", "");
    if (digits.isEmpty()) {
      throw tokens.error(what + " must be 1 or more; leave out what does not occur");
    }
    if (digits.length() > 19 || Long.compareUnsigned(Long.parseUnsignedLong(digits), most) > 0) {
      throw new LimitExceededException(
          "column " + tokens.column() + ": " + what + " is past the limit, " + Text.grouped(most));
    }
    tokens.next();
    return Nodes.number(digits);
  }

  private static boolean isSymbol(String name) {
    return Character.isUpperCase(name.charAt(0));
  }

  private static void limit(int number, int most, String fault) {
    if (number > most) {
      throw new LimitExceededException(fault + " than the limit, " + Text.grouped(most));
    }
  }
}
