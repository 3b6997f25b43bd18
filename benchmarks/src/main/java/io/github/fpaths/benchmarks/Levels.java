package io.github.fpaths.benchmarks;

import io.github.fpaths.benchmarks.harness.Table;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The levels of one run on Spark, from the file that {@code spark.fpaths.trace} names. */
record Levels(List<Levels.Level> all) {
  private static final double MEGABYTE = 1e6;

  record Level(int index, long states, long bytes, long shuffled, int parts, long millis) {
    double bytesPerState() {
      return (double) bytes / states;
    }
  }

  /** Those of the run for a size. Where it was repeated, the last time counts. */
  static Levels parse(String trace, int size) {
    Map<Integer, Level> levels = new TreeMap<>();
    for (String row : trace.lines().filter(line -> line.startsWith(size + ",")).toList()) {
      long[] cells = Stream.of(row.split(",", -1)).mapToLong(Long::parseLong).toArray();
      levels.put(
          (int) cells[1],
          new Level((int) cells[1], cells[2], cells[3], cells[4], (int) cells[5], cells[6]));
    }
    return new Levels(List.copyOf(levels.values()));
  }

  static List<String> summaryHeadings() {
    return List.of(
        "states in the largest level",
        "bytes per state",
        "largest shuffle",
        "all shuffles",
        "time on Spark");
  }

  List<String> summary() {
    if (all.isEmpty()) {
      return List.of("no level went to Spark", "", "", "", "");
    }
    Level largest = Collections.max(all, Comparator.comparingLong(Level::bytes));
    LongSummaryStatistics shuffles = all.stream().mapToLong(Level::shuffled).summaryStatistics();
    return List.of(
        String.format(Locale.ROOT, "%,d", largest.states),
        String.format(Locale.ROOT, "%.1f", largest.bytesPerState()),
        megabytes(shuffles.getMax()),
        megabytes(shuffles.getSum()),
        seconds(all.stream().mapToLong(Level::millis).sum()));
  }

  /** A row for each level. */
  Table table(String name) {
    Table table =
        new Table("level of " + name, "states", "bytes per state", "shuffle", "parts", "time");
    for (Level level : all) {
      table.row(
          level.index,
          String.format(Locale.ROOT, "%,d", level.states),
          String.format(Locale.ROOT, "%.1f", level.bytesPerState()),
          megabytes(level.shuffled),
          level.parts,
          seconds(level.millis));
    }
    return table;
  }

  private static String megabytes(long bytes) {
    return String.format(Locale.ROOT, "%,.1f MB", bytes / MEGABYTE);
  }

  private static String seconds(long millis) {
    return String.format(Locale.ROOT, "%.1f s", millis / 1000.0);
  }
}
