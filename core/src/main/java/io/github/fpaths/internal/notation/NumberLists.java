package io.github.fpaths.internal.notation;

import io.github.fpaths.InvalidInputException;

/** Reads the notations of permutations and inversion sequences. */
public final class NumberLists {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";

  private NumberLists() {}

  /** The entries, one number a part. Without separators, each digit is one entry. O(n). */
  public static Parts read(String text) {
    Cursor cursor = new Cursor(text);
    if (!cursor.unwrap("Perm(", ")")) {
      cursor.unwrap("Permutation(", ")");
    }
    Parts entries = new Parts(1);
    if (cursor.spellsEmpty()) {
      return entries;
    }
    int bracket = OPENERS.indexOf(cursor.peek());
    int closer = Cursor.END;
    if (bracket >= 0) {
      closer = CLOSERS.charAt(bracket);
      cursor.advance();
      cursor.skipSpace();
    }
    int start = cursor.column();
    boolean separated = cursor.atMinus();
    int padded = 0;
    int stop;
    do {
      int column = cursor.column();
      boolean zeroFirst = cursor.digit() == 0;
      entries.add(column, cursor.integer());
      if (padded == 0 && zeroFirst && cursor.column() > column + 1) {
        padded = column;
      }
      Cursor.checkSize(entries.count(), 1);
      stop = cursor.column();
      boolean space = cursor.skipSpace();
      if (cursor.take(',')) {
        separated = true;
        cursor.skipSpace();
      } else if (cursor.atEnd() && bracket >= 0) {
        throw cursor.expected("'" + (char) closer + "'");
      } else if (!space && cursor.peek() != closer) {
        throw cursor.expected("a digit, a comma or a space");
      }
    } while (cursor.peek() != closer);
    if (bracket >= 0) {
      cursor.advance();
      cursor.skipSpace();
      if (cursor.peek() == '(') {
        throw cursor.error(
            "cycle notation is not read; write the entries in one line, as in 3,1,2");
      }
      cursor.expectEnd();
    }
    if (!separated && entries.count() == 1) {
      return digits(text, start, stop);
    }
    if (padded > 0) {
      throw new InvalidInputException(
          "an entry has a leading zero; if these are several objects, give one a line", padded);
    }
    return entries;
  }

  private static Parts digits(String text, int start, int stop) {
    Cursor.checkSize(stop - start, 1);
    Parts entries = new Parts(1);
    for (int column = start; column < stop; column++) {
      entries.add(column, Character.digit(text.charAt(column - 1), 10));
    }
    return entries;
  }
}
