package io.github.fpaths.testing;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.Query;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts that are run to their end, or stopped on the way. */
public final class Counting {
  private Counting() {}

  /** Stands for the end of the process. */
  public static final class Killed extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** Each size with its counts, as the class gives them. */
  public static List<String> count(String name, int from, int to, Query query, Budget budget) {
    List<String> found = new ArrayList<>();
    Classes.parse(name)
        .count(from, to, query, budget, answer -> found.add(answer.size() + " " + answer.counts()));
    return found;
  }

  public static List<String> count(String name, int from, int to, Budget budget) {
    return count(name, from, to, Query.all(), budget);
  }

  /** A budget that stops the work once the progress in its folder has a line with this start. */
  public static Budget killedAt(Path folder, String start) {
    Path progress = folder.resolve("progress.fpaths");
    return Budget.unlimited()
        .withCheckpoint(folder)
        .withProgress(
            ignored -> {
              if (Files.exists(progress) && read(progress).contains("\n" + start)) {
                throw new Killed();
              }
            });
  }

  /** Every file of a folder by name, with a character for each byte. */
  public static Map<String, String> contents(Path folder) {
    Map<String, String> contents = new TreeMap<>();
    for (File file : folder.toFile().listFiles()) {
      contents.put(file.getName(), read(file.toPath()));
    }
    return contents;
  }

  private static String read(Path file) {
    try {
      return Files.readString(file, java.nio.charset.StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
