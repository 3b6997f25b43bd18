package io.github.fpaths.specifications.internal.text;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.internal.Text;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names, numbers and signs of a specification, each in one spelling. The last is empty. */
final class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)[\\s\\p{Z}\\uFEFF]*+("
              + "[A-Za-z][A-Za-z\\d]*+(?:(?<!\\d)_(?:\\d++|\\{\\d++\\})|(?<!\\d)[₀-₉]++)?"
              + "|\\d++|[⁰¹²³⁴-⁹]++|\\*\\*|.|\\z)");

  private record Token(String text, int column) {}

  private final List<Token> tokens = new ArrayList<>();
  private int at;

  Tokens(String text) {
    Matcher next = TOKEN.matcher(text);
    while (next.find() && !next.group(1).isEmpty()) {
      String token = next.group(1);
      if (token.matches("[⁰¹²³⁴-⁹]+")) {
        tokens.add(new Token("^", next.start(1) + 1));
      }
      tokens.add(new Token(spelt(token), next.start(1) + 1));
    }
    tokens.add(new Token("", text.length() + 1));
  }

  private static String spelt(String token) {
    return switch (token) {
      case "·", "⋅", "×" -> "*";
      case "**" -> "^";
      case "−", "–" -> "-";
      case "ε", "ϵ" -> "1";
      default ->
          token.matches("[A-Za-z⁰¹²³⁴-⁹].*")
              ? Normalizer.normalize(token, Normalizer.Form.NFKC).replaceAll("[_{}]", "")
              : token;
    };
  }

  String peek() {
    return peek(0);
  }

  String peek(int ahead) {
    return tokens.get(Math.min(at + ahead, tokens.size() - 1)).text;
  }

  String next() {
    return tokens.get(at++).text;
  }

  boolean take(String token) {
    boolean found = peek().equals(token);
    at += found ? 1 : 0;
    return found;
  }

  void expect(String token) {
    if (!take(token)) {
      throw expected("'" + token + "'");
    }
  }

  boolean atName() {
    return peek().matches("[A-Za-z].*");
  }

  boolean atNumber() {
    return peek().matches("\\d+");
  }

  int column() {
    return tokens.get(at).column;
  }

  InvalidInputException error(String reason) {
    return new InvalidInputException(reason, column());
  }

  InvalidInputException expected(String what) {
    return error(
        switch (peek()) {
          case "-", "/" ->
              "a specification has sums and products, and no "
                  + Text.quote(peek())
                  + "; write SEQ(B) for 1/(1 - B)";
          case "" -> "expected " + what + ", but the text ends";
          default -> "expected " + what + ", but found " + Text.quote(peek());
        });
  }
}
