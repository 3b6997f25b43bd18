package io.github.fpaths.discovery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.internal.Text;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** A local copy of the files {@code stripped} and {@code names} of the OEIS, plain or gzipped. */
public final class Oeis {
  private static final int MAX_LINE = 1 << 20;

  private final Path stripped;
  private final @Nullable Path names;

  private Oeis(Path stripped, @Nullable Path names) {
    this.stripped = stripped;
    this.names = names;
  }

  /**
   * The copy in a folder, or beside its file of terms. The names are optional.
   *
   * @throws InvalidInputException if there is no file of terms
   */
  public static Oeis at(Path path) {
    Path stripped =
        Files.isDirectory(path) ? inFolder(path, "stripped") : Files.exists(path) ? path : null;
    if (stripped == null) {
      throw new InvalidInputException(
          "there is no OEIS file at "
              + Text.quote(path.toString())
              + "; give the folder that holds 'stripped' or 'stripped.gz'");
    }
    return new Oeis(
        stripped, inFolder(requireNonNull(stripped.toAbsolutePath().getParent()), "names"));
  }

  private static @Nullable Path inFolder(Path folder, String name) {
    return Stream.of(name, name + ".gz", name + ".txt")
        .map(folder::resolve)
        .filter(Files::isRegularFile)
        .findFirst()
        .orElse(null);
  }

  /** The address at which oeis.org searches for some of these terms. Nothing here ever opens it. */
  public static String searchLink(Terms terms) {
    int skipped = terms.values().size() > 8 ? 2 : 0;
    return "https://oeis.org/search?q="
        + Terms.of(0, terms.values().stream().skip(skipped).limit(12).toList());
  }

  /** Whether the copy has the names of the entries. */
  public boolean hasNames() {
    return names != null;
  }

  /**
   * The entries that agree with the terms, the best first.
   *
   * @throws InvalidInputException with the line, if a file is damaged or cut short
   */
  public List<Hit> search(Terms terms) {
    Alignment alignment = new Alignment(terms);
    String key = alignment.key();
    List<Hit> hits = new ArrayList<>();
    read(
        stripped,
        line -> {
          int space = line.indexOf(' ');
          if (!line.startsWith(" ,", space) || !line.endsWith(",")) {
            throw new InvalidInputException(
                "expected an entry such as 'A000045 ,0,1,1,2,', which ends in a comma");
          }
          if (line.contains(key)) {
            List<String> entry = Arrays.asList(line.substring(space + 2).split(",", 0));
            alignment.best(line.substring(0, space), entry, entry.size()).ifPresent(hits::add);
          }
        });
    Map<String, String> known = new HashMap<>();
    hits.forEach(hit -> known.put(hit.id(), ""));
    if (names != null) {
      read(
          names,
          line ->
              known.computeIfPresent(
                  line.substring(0, line.indexOf(' ')),
                  (id, none) ->
                      new String(
                              line.substring(id.length()).getBytes(StandardCharsets.ISO_8859_1),
                              UTF_8)
                          .strip()));
    }
    return hits.stream()
        .map(hit -> hit.named(known.getOrDefault(hit.id(), "")))
        .sorted(Hit.BEST_FIRST)
        .toList();
  }

  /** Gives each entry's line, a character for each byte, which is quickest. */
  private static void read(Path file, Consumer<String> action) {
    long number = 1;
    try (InputStream in = open(file)) {
      byte[] buffer = new byte[MAX_LINE];
      int filled = 0;
      for (int count = in.read(buffer);
          count >= 0;
          count = in.read(buffer, filled, buffer.length - filled)) {
        String text = new String(buffer, 0, filled + count, StandardCharsets.ISO_8859_1);
        int start = 0;
        for (int end = text.indexOf('\n');
            end >= 0;
            start = end + 1, end = text.indexOf('\n', start), number++) {
          accept(text.substring(start, end).stripTrailing(), action);
        }
        filled = text.length() - start;
        System.arraycopy(buffer, start, buffer, 0, filled);
        if (filled == buffer.length) {
          throw new InvalidInputException("the line is far too long for an entry");
        }
      }
      if (filled > 0 || number == 1) {
        throw new InvalidInputException("the file is cut short");
      }
    } catch (IOException | InvalidInputException e) {
      String cause = e instanceof EOFException ? "the file is cut short" : e.getMessage();
      throw new InvalidInputException(
          Text.quote(file.toString()) + ", line " + number + ": " + cause);
    }
  }

  private static void accept(String line, Consumer<String> action) {
    if (line.startsWith("A") && line.indexOf(' ') > 1) {
      action.accept(line);
    } else if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("ï»¿#")) {
      throw new InvalidInputException(
          "expected an A-number and its entry, but found " + Text.quote(line));
    }
  }

  private static InputStream open(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    in.mark(2);
    boolean zipped = in.read() == 0x1f && in.read() == 0x8b;
    in.reset();
    return zipped ? new GZIPInputStream(in, 1 << 16) : in;
  }
}
