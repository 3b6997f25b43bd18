package io.github.fpaths.internal.input.notation;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.Limits;
import io.github.fpaths.internal.Text;
import java.util.List;

/** A position in one object's text, with the lexical rules that all notations share. */
public final class Cursor {
  /** What {@link #peek} gives at the end. */
  public static final int END = -1;

  /** Numbers too large for an {@code int} read as this, which no valid object holds. */
  public static final int HUGE = Integer.MAX_VALUE;

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final List<String> EMPTY_NAMES =
      List.of("empty", "\\emptyset", "\\varnothing", "∅", "ε", "ϵ", "\\epsilon", "\\varepsilon");

  private final String text;
  private int at;
  private int end;

  /** Leaves out what surrounds a formula: math delimiters, its name, and closing punctuation. */
  public Cursor(String text) {
    this.text = text;
    this.end = text.length();
    trim();
    if (end - at > 2 && text.startsWith("\\\\", end - 2)) {
      end -= 2;
      trim();
    }
    dropFullStop();
    if (unwrap("$$", "$$") || unwrap("$", "$") || unwrap("\\(", "\\)") || unwrap("\\[", "\\]")) {
      dropFullStop();
    }
    dropName();
    if (atEnd()) {
      throw error("there is no object here; write 'empty' for the empty one");
    }
  }

  /** A number for a message, honest about one that was too large to keep. */
  public static String show(int number) {
    if (number == HUGE || number == -HUGE) {
      return number > 0 ? "2147483647 or more" : "-2147483647 or less";
    }
    return Integer.toString(number);
  }

  /** Refuses an object of more than {@code perStep} parts for each step of the longest F-path. */
  public static void checkSize(long parts, int perStep) {
    if (parts > perStep * (Limits.maxSize() + 1L)) {
      throw new LimitExceededException(
          "the object is larger than the limit, size " + Text.grouped(Limits.maxSize()));
    }
  }

  private static boolean isSpace(char c) {
    if (c > ' ' && c < 0x7f) {
      return c == '~';
    }
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF';
  }

  private void dropFullStop() {
    if (end > at + 1
        && (text.charAt(end - 1) == '.'
            || (text.charAt(end - 1) == ','
                && text.charAt(end - 2) != '\\'
                && text.charAt(end - 2) != ','))) {
      end--;
      trim();
    }
  }

  /** Passes the left side of a formula in LaTeX, such as {@code \\pi =}. */
  private void dropName() {
    boolean named = peek() == '\\' || peek() == '&' || (peek() >= 'α' && peek() <= 'ω');
    int equals = named ? text.indexOf('=', at) : -1;
    if (equals >= 0 && equals < end && equals - at < 40) {
      at = equals + 1;
      trim();
    }
  }

  private void trim() {
    skipSpace();
    while (end > at && isSpace(text.charAt(end - 1))) {
      end--;
    }
  }

  /** Drops a pair of delimiters around all that is left, if they are there. */
  public boolean unwrap(String open, String close) {
    if (end - at < open.length() + close.length()
        || !text.regionMatches(true, at, open, 0, open.length())
        || !text.startsWith(close, end - close.length())) {
      return false;
    }
    at += open.length();
    end -= close.length();
    trim();
    return true;
  }

  /** Whether all the text is one of the spellings of an empty object. */
  public boolean spellsEmpty() {
    int start = at;
    boolean found = (take('(') && takeAfterSpace(')')) && atEnd();
    at = start;
    found |= take('[') && takeAfterSpace(']') && atEnd();
    for (String name : EMPTY_NAMES) {
      at = start;
      found |= take(name) && atEnd();
    }
    at = start;
    return found;
  }

  /** Whether all that is left consists of these characters and spaces. */
  public boolean hasOnly(String characters) {
    for (int i = at; i < end; i++) {
      if (characters.indexOf(text.charAt(i)) < 0 && !isSpace(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** All that is left. */
  public String rest() {
    return text.substring(at, end);
  }

  /** Passes white space, ties and TeX's spaces, and says whether there were any. */
  public boolean skipSpace() {
    int start = at;
    while (at < end) {
      char c = text.charAt(at);
      if (isSpace(c)) {
        at++;
      } else if (c == '\\' && at + 1 < end && ",;: ".indexOf(text.charAt(at + 1)) >= 0) {
        at += 2;
      } else {
        break;
      }
    }
    return at > start;
  }

  /** Whether nothing is left. */
  public boolean atEnd() {
    return at >= end;
  }

  /** The next character, or {@link #END}. */
  public int peek() {
    return at < end ? text.charAt(at) : END;
  }

  /** Passes one character. */
  public void advance() {
    at++;
  }

  /** The column of the next character, from 1. */
  public int column() {
    return at + 1;
  }

  /** Goes back to a column that it has passed. */
  public void returnTo(int column) {
    at = column - 1;
  }

  /** Passes the character if it comes next. */
  public boolean take(char c) {
    if (peek() != c) {
      return false;
    }
    at++;
    return true;
  }

  /** Passes the word, in any letter case, if it comes next. */
  public boolean take(String word) {
    if (end - at < word.length() || !text.regionMatches(true, at, word, 0, word.length())) {
      return false;
    }
    at += word.length();
    return true;
  }

  /** Passes any spaces, and then the character if it comes next. */
  public boolean takeAfterSpace(char c) {
    skipSpace();
    return take(c);
  }

  /** Passes any spaces and then the character, which must come next. */
  public void expect(char c) {
    if (!takeAfterSpace(c)) {
      throw expected("'" + c + "'");
    }
  }

  /** Fails unless only spaces are left. */
  public void expectEnd() {
    skipSpace();
    if (!atEnd()) {
      throw expected("the end of the object");
    }
  }

  /** The value of the next character as a digit, or −1. */
  public int digit() {
    int c = peek();
    if (c >= '0' && c <= '9') {
      return c - '0';
    }
    return c >= '０' && c <= '９' ? c - '０' : -1;
  }

  /** Whether a minus sign comes next. */
  public boolean atMinus() {
    int c = peek();
    return c == '-' || c == '−' || c == '–';
  }

  /** Reads an integer, held to ±{@link #HUGE}. */
  public int integer() {
    skipSpace();
    boolean negative = atMinus();
    if (negative) {
      at++;
    }
    if (digit() < 0) {
      throw expected("a number");
    }
    long value = 0;
    for (int digit = digit(); digit >= 0; at++, digit = digit()) {
      value = Math.min(HUGE, 10 * value + digit);
    }
    return (int) (negative ? -value : value);
  }

  /** Reads an exponent such as {@code ^6}, {@code ^{12}} or ², and gives 1 where there is none. */
  public int exponent() {
    if (takeAfterSpace('^')) {
      boolean braced = takeAfterSpace('{');
      skipSpace();
      if (digit() < 0) {
        throw expected("an exponent of 0 or more");
      }
      int value = integer();
      if (braced) {
        expect('}');
      }
      return value;
    }
    if (peek() < 0x80 || SUPERSCRIPTS.indexOf(peek()) < 0) {
      return 1;
    }
    long value = 0;
    for (; SUPERSCRIPTS.indexOf(peek()) >= 0; at++) {
      value = Math.min(HUGE, 10 * value + SUPERSCRIPTS.indexOf(peek()));
    }
    return (int) value;
  }

  /** A fault at this place. */
  public InvalidInputException error(String reason) {
    return new InvalidInputException(reason, column());
  }

  /** The fault that something else should stand at this place. */
  public InvalidInputException expected(String what) {
    String found =
        atEnd() ? "the text ends" : "found " + Text.quote(Character.toString(text.codePointAt(at)));
    return error("expected " + what + ", but " + found);
  }
}
