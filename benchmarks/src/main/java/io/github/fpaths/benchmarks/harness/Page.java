package io.github.fpaths.benchmarks.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A page of prose, with a region for each suite between two comments. */
public record Page(Path file) {
  /** Refuses a suite that has no region, so that this is known before anything is measured. */
  public void requireRegion(String suite) throws IOException {
    around(suite);
  }

  /** Replaces what is in the suite's region, and nothing else. */
  public void fill(String suite, String content) throws IOException {
    String[] sides = around(suite);
    Files.writeString(file, sides[0] + "\n\n" + content + "\n" + sides[1]);
  }

  private String[] around(String suite) throws IOException {
    String text = Files.readString(file);
    String begin = "<!-- begin " + suite + " -->";
    String end = "<!-- end " + suite + " -->";
    int from = text.indexOf(begin);
    int to = text.indexOf(end, from);
    if (from < 0 || to < 0) {
      throw new IOException(file + " needs the lines " + begin + " and " + end);
    }
    return new String[] {text.substring(0, from + begin.length()), text.substring(to)};
  }
}
