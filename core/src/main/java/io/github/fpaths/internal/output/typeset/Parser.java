package io.github.fpaths.internal.output.typeset;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads arithmetic by recursive descent. */
public final class Parser {
  private static final int MAX_DEPTH = 60;
  private static final Pattern NUMERAL = Pattern.compile("\\d++(\\.\\d++)?(\\.\\.\\.)?");
  private static final Pattern NAME = Pattern.compile("([A-Za-z]++)(\\d*+)('*+)");

  private final String text;
  private final boolean prose;
  private int at;
  private int depth;

  private Parser(String text, boolean prose) {
    this.text = text;
    this.prose = prose;
  }

  public static Node parse(String text) {
    Parser parser = new Parser(text, false);
    return parser.whole(parser.relation());
  }

  /** Reads the notation of sentences too: lists, dots, e_i, f[N, e] and sum{n >= 0} a(n). */
  public static Node parseProse(String text) {
    Parser parser = new Parser(text, true);
    return parser.whole(parser.list());
  }

  private Node whole(Node read) {
    if (at < text.length()) {
      throw expected("an operator");
    }
    return read;
  }

  private Node list() {
    return chain("", this::relation, ",", ";");
  }

  private Node relation() {
    return prose
        ? chain("", this::sum, ">=", "<=", "=", "~", "<", ">")
        : chain("", this::sum, ">=", "<=", "=", "~");
  }

  private Node sum() {
    return chain(take("-", "+"), this::product, "+", "-");
  }

  private Node chain(String first, Supplier<Node> operand, String... operators) {
    List<String> signs = new ArrayList<>();
    List<Node> operands = new ArrayList<>();
    boolean tight = false;
    for (String sign = first; signs.isEmpty() || !sign.isEmpty(); sign = take(operators)) {
      tight |= !signs.isEmpty() && !text.startsWith(" ", at);
      signs.add(sign);
      operands.add(operand.get());
    }
    return signs.equals(List.of("")) ? operands.get(0) : new Node.Chain(signs, operands, tight);
  }

  /** Factors that follow a division stand beside the fraction, and not in it. */
  private Node product() {
    List<Node> above = new ArrayList<>();
    List<Node> below = new ArrayList<>();
    int outer = depth;
    for (String sign = "*"; !sign.isEmpty(); sign = take("*", "/")) {
      if (sign.equals("*") && !below.isEmpty()) {
        above = new ArrayList<>(List.of(new Node.Product(above, below)));
        below = new ArrayList<>();
        deepen();
      }
      (sign.equals("*") ? above : below).add(power());
    }
    depth = outer;
    return above.size() + below.size() == 1 ? above.get(0) : new Node.Product(above, below);
  }

  private void deepen() {
    if (++depth > MAX_DEPTH) {
      throw expected("at most " + MAX_DEPTH + " levels of brackets, fractions and powers");
    }
  }

  private Node power() {
    deepen();
    Node base = atom();
    if (!take("!").isEmpty()) {
      base = new Node.Factorial(base);
    }
    if (!take("^").isEmpty()) {
      base = applied(new Node.Power(base, chain(take("-"), this::power)));
    }
    depth--;
    return base;
  }

  /** In a sentence, a name or a power may have any brackets after it. */
  private Node applied(Node head) {
    Node brackets = prose ? brackets() : null;
    return brackets == null ? head : applied(Nodes.row(head, brackets));
  }

  private @Nullable Node brackets() {
    String open = take("(", "[");
    if (open.isEmpty()) {
      return null;
    }
    String close = open.equals("(") ? ")" : "]";
    return closed(Nodes.row(new Node.Symbol(open), list(), new Node.Symbol(close)), close);
  }

  /** What only a sentence has, if it stands here. */
  private @Nullable Node notation() {
    if (!take("...").isEmpty()) {
      return new Node.Dots(text.startsWith(", ...", at - 5));
    }
    if (!take("sum{").isEmpty()) {
      return new Node.Summation(closed(list(), "}"), null, product());
    }
    return brackets();
  }

  private Node atom() {
    Node notation = prose ? notation() : null;
    if (notation != null) {
      return notation;
    }
    if (!take("(").isEmpty()) {
      return closed(new Node.Group(sum()), ")");
    }
    Matcher numeral = NUMERAL.matcher(text).region(at, text.length());
    if (numeral.lookingAt()) {
      at = numeral.end();
      return new Node.Numeral(numeral.group());
    }
    Matcher word = NAME.matcher(text).region(at, text.length());
    if (!word.lookingAt()) {
      throw expected("a number, a name or a bracket");
    }
    at = word.end();
    Node.Name name = new Node.Name(word.group(1), word.group(2), word.group(3).length());
    if (prose) {
      return applied(take("_").isEmpty() ? name : new Node.Name(name.letters(), letter(), 0));
    }
    if (take("(").isEmpty()) {
      return name;
    }
    List<Node> arguments = new ArrayList<>();
    do {
      arguments.add(name.letters().equals("sum") ? relation() : sum());
    } while (!take(",").isEmpty());
    return closed(new Node.Call(name, arguments), ")");
  }

  private String letter() {
    if (at == text.length() || !Character.isLetter(text.charAt(at))) {
      throw expected("a letter");
    }
    return String.valueOf(text.charAt(at++));
  }

  private Node closed(Node node, String bracket) {
    if (take(bracket).isEmpty()) {
      throw expected("'" + bracket + "'");
    }
    return node;
  }

  /** Passes over spaces and one of the symbols, and gives it; or else an empty string. */
  private String take(String... symbols) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    for (String symbol : symbols) {
      if (text.startsWith(symbol, at)) {
        at += symbol.length();
        return symbol;
      }
    }
    return "";
  }

  private InvalidInputException expected(String what) {
    return new InvalidInputException(
        "expected " + what + " at column " + (at + 1) + " of the formula " + Text.quote(text));
  }
}
