package io.github.fpaths.internal.input.notation;

import java.util.StringJoiner;
import java.util.function.IntFunction;

/** Reads and writes paths as words in their steps. */
public final class StepWords {
  private StepWords() {}

  /** The steps, each a part that holds one of the lower-case {@code letters}. O(n). */
  public static Parts read(String text, String letters) {
    Cursor cursor = new Cursor(text);
    Parts steps = new Parts(1);
    if (cursor.spellsEmpty()) {
      return steps;
    }
    if (letters.startsWith("ud") && isDyckWord(cursor)) {
      return dyckWord(cursor, steps);
    }
    long rises = 0;
    while (!cursor.atEnd()) {
      int column = cursor.column();
      boolean braced = cursor.take('{');
      int letter = letter(cursor, letters);
      if (braced) {
        cursor.expect('}');
      }
      int times = cursor.exponent();
      rises += "uhn".indexOf(letter) >= 0 ? times : 0;
      Cursor.checkSize(Math.max(rises, (long) steps.count() + times - rises), 1);
      for (int i = 0; i < times; i++) {
        steps.add(column, letter);
      }
      cursor.skipSpace();
    }
    return steps;
  }

  /** Sage prints one as (()) or as [1, 1, 0, 0]. */
  private static boolean isDyckWord(Cursor cursor) {
    return cursor.peek() == '['
        ? cursor.hasOnly("[],01") && cursor.rest().matches("\\[\\s*+1(\\s*+,\\s*+[01])*+\\s*+]")
        : cursor.hasOnly("()");
  }

  private static Parts dyckWord(Cursor cursor, Parts steps) {
    for (; !cursor.atEnd(); cursor.advance()) {
      int symbol = "(1)0".indexOf(cursor.peek());
      if (symbol >= 0) {
        steps.add(cursor.column(), symbol < 2 ? 'u' : 'd');
        Cursor.checkSize(steps.count(), 2);
      }
    }
    return steps;
  }

  private static int letter(Cursor cursor, String letters) {
    int letter = lowerCase(cursor.peek());
    if (letters.indexOf(letter) >= 0) {
      cursor.advance();
      return letter;
    }
    if (letters.equals("urb")) {
      if (cursor.take("\\d")) {
        return letter(cursor, "rb");
      }
      if (cursor.take("d_")) {
        return subscript(cursor);
      }
    }
    StringJoiner names = new StringJoiner(", ", "a step (", ")");
    letters.chars().forEach(c -> names.add(Character.toString(c)));
    throw cursor.expected(names.toString());
  }

  /** The colour in {@code d_r}, {@code d_{r}} or {@code d_{\rm r}}. */
  private static int subscript(Cursor cursor) {
    boolean braced = cursor.take('{');
    cursor.take("\\rm");
    cursor.skipSpace();
    int letter = letter(cursor, "rb");
    if (braced) {
      cursor.expect('}');
    }
    return letter;
  }

  private static int lowerCase(int c) {
    return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
  }

  /** The letters that {@link #read} found, as a word. */
  public static String word(Parts steps) {
    int[] letters = steps.field(0);
    return new String(letters, 0, letters.length);
  }

  /** A word for TeX's math mode, with runs as powers. */
  public static String latex(String word, IntFunction<String> symbol) {
    StringBuilder latex = new StringBuilder();
    for (int start = 0, stop = 0; start < word.length(); start = stop) {
      while (stop < word.length() && word.charAt(stop) == word.charAt(start)) {
        stop++;
      }
      latex.append(symbol.apply(word.charAt(start)));
      if (stop - start > 1) {
        latex.append("^{").append(stop - start).append('}');
      }
    }
    return word.isEmpty() ? "\\emptyset" : latex.toString();
  }
}
