package io.github.fpaths.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What {@code count CLASS 1.. --confirm} printed, on both its streams.
 *
 * @param counts those of sizes 1, 2, …
 * @param confirmedTo the size up to which all were confirmed independently
 */
record ConfirmedCounts(List<String> counts, int confirmedTo) {
  private static final Pattern CONFIRMED =
      Pattern.compile("note: confirmed: sizes? (\\d+)(?:\\.\\.(\\d+))?,");

  static ConfirmedCounts parse(String output) {
    List<String> counts = new ArrayList<>();
    int confirmedTo = 0;
    for (String line : output.lines().toList()) {
      String size = (counts.size() + 1) + " ";
      Matcher note = CONFIRMED.matcher(line);
      if (line.startsWith(size)) {
        counts.add(line.substring(size.length()));
      } else if (note.lookingAt() && Integer.parseInt(note.group(1)) == confirmedTo + 1) {
        confirmedTo = Integer.parseInt(note.group(note.group(2) == null ? 1 : 2));
      }
    }
    return new ConfirmedCounts(counts, confirmedTo);
  }
}
