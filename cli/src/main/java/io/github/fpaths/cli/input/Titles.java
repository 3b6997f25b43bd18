package io.github.fpaths.cli.input;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a title or a header from a damaged object. */
final class Titles {
  private static final int MAX_LENGTH = 10_000;
  private static final Pattern WORD = Pattern.compile("\\p{L}{2}");
  private static final Pattern NOTATION =
      Pattern.compile(
          "(?i)^perm\\(|\\(\\[|^\\p{L}+:?\\s+\\d+(,\\s*\\d+){2}|^[empty]{4,6}$|=\\s*[\\[({]|=\\s*\\d{3}|=\\s*\\d+,\\d|d_");

  private Titles() {}

  /** Prose begins with a letter, has a word, and is largely made of letters that are no steps. */
  static boolean isProse(String line) {
    if (line.length() > MAX_LENGTH) {
      return false;
    }
    String text = Rows.trimmed(line).replaceFirst("^[\"',;\\s]+", "");
    long letters = text.chars().filter(Character::isLetter).count();
    long foreign =
        text.chars().filter(c -> Character.isLetter(c) && "udhrbUDHRB".indexOf(c) < 0).count();
    return foreign >= 2
        && 5 * foreign >= 2 * letters
        && Character.isLetter(text.charAt(0))
        && WORD.matcher(text).find()
        && !NOTATION.matcher(text).find();
  }

  /** Whether headings merely number the places of a row, as e1, e2, e3 or a, b, c do. */
  static boolean isSeries(List<String> headings) {
    for (int first = 0; first <= 1 && headings.size() > 1; first++) {
      int start = first;
      String stem = headings.get(0).replace(Integer.toString(first), "\0");
      if (stem.indexOf('\0') > 0
          && Character.isLetter(stem.charAt(0))
          && IntStream.range(0, headings.size())
              .allMatch(
                  i -> stem.replace("\0", Integer.toString(start + i)).equals(headings.get(i)))) {
        return true;
      }
    }
    return headings.size() > 1
        && IntStream.range(0, headings.size())
            .allMatch(i -> headings.get(i).equalsIgnoreCase(Character.toString('a' + i)));
  }
}
