package io.github.fpaths.paths.definition;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.internal.Text;

/** A position in a name, which is held in lower case. Spaces are passed before each part. */
abstract class NameCursor {
  final String text;
  int at;

  NameCursor(String text) {
    // One character for each, so that columns stay as they were typed.
    char[] plain = text.replace('−', '-').replace('–', '-').toCharArray();
    for (int i = 0; i < plain.length; i++) {
      plain[i] = plain[i] >= 'A' && plain[i] <= 'Z' ? Character.toLowerCase(plain[i]) : plain[i];
    }
    this.text = new String(plain);
  }

  boolean atNumber() {
    return "+-0123456789".indexOf(peek()) >= 0;
  }

  int number(String what, int least, int most) {
    int start = skipSpace();
    int sign = !take("+") && take("-") ? -1 : 1;
    if (peek() < '0' || peek() > '9') {
      throw expected(what);
    }
    int value = 0;
    for (; at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9'; at++) {
      value = Math.min(most + 1, 10 * value + text.charAt(at) - '0');
    }
    if (sign * value < least && least >= 0) {
      throw fault(what + " must be " + least + " or more", start);
    } else if (value > most) {
      throw pastLimit(what + " of " + Text.echo(text.substring(start, at)) + " is larger", most);
    }
    return sign * value;
  }

  String word() {
    int start = skipSpace();
    while (at < text.length() && Character.isLetter(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  int skipSpace() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  boolean atEnd() {
    return skipSpace() == text.length();
  }

  char peek() {
    return atEnd() ? ' ' : text.charAt(at);
  }

  boolean take(String sign) {
    boolean found = text.startsWith(sign, skipSpace());
    at += found ? sign.length() : 0;
    return found;
  }

  void expect(String sign) {
    if (!take(sign)) {
      throw expected("'" + sign + "'");
    }
  }

  void expectEnd(String otherwise) {
    if (!atEnd()) {
      throw expected(otherwise);
    }
  }

  InvalidInputException expected(String what) {
    String found =
        atEnd() ? "the text ends" : "found " + Text.quote(Character.toString(text.codePointAt(at)));
    return fault("expected " + what + ", but " + found, at);
  }

  static InvalidInputException fault(String reason, int index) {
    return new InvalidInputException(reason, index + 1);
  }

  static LimitExceededException pastLimit(String what, int limit) {
    return new LimitExceededException(what + " than the limit, " + Text.grouped(limit));
  }
}
