package io.github.fpaths.cli.input;

/**
 * Some text and its place.
 *
 * @param number its line or argument, from 1
 * @param indent how many characters stand before it there
 */
record Item(String text, long number, int indent) {
  /** The part between two indices. A newline in the text stands for the end of a line. */
  Item part(int from, int to) {
    int lineStart = text.lastIndexOf('\n', from - 1) + 1;
    long lines =
        lineStart == 0 ? 0 : text.substring(0, lineStart).chars().filter(c -> c == '\n').count();
    return new Item(
        text.substring(from, to),
        number + lines,
        lineStart == 0 ? indent + from : from - lineStart);
  }

  Item withText(String other) {
    return new Item(other, number, indent);
  }
}
