package io.github.fpaths.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * How far an OEIS entry counts a class.
 *
 * @param last the last size in the entry
 * @param terms its first terms, from the size {@code first} on
 */
record PublishedRecord(String oeis, String name, int last, int first, List<String> terms) {
  static final Path FILE = Path.of("..", "shared", "data", "records.tsv");

  static List<PublishedRecord> all() throws IOException {
    return Files.readAllLines(FILE).stream().skip(1).map(PublishedRecord::parse).toList();
  }

  /** From the five columns of a row of the file. */
  static PublishedRecord parse(String row) {
    String[] cells = row.split("\t", -1);
    return new PublishedRecord(
        cells[0],
        cells[1],
        Integer.parseInt(cells[2]),
        Integer.parseInt(cells[3]),
        List.of(cells[4].split(",", -1)));
  }

  /** Whether the counts of sizes 1, 2, … reach the terms, and agree with all that they reach. */
  boolean agreesWith(List<String> counts) {
    int from = Math.max(1, first);
    int to = Math.min(counts.size(), first + terms.size() - 1);
    return from <= to
        && counts.subList(from - 1, to).equals(terms.subList(from - first, to - first + 1));
  }
}
