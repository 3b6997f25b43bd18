package io.github.fpaths.paths;

import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.values.LatticePath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A class of paths from its definition: every word is tried, with patterns as regular expressions.
 */
public final class NaivePaths {
  /** The weight is what it adds to the size. */
  record Move(int width, int rise, int weight) {}

  private final Map<Character, Move> moves = new TreeMap<>();
  private final List<String> patterns = new ArrayList<>();
  private final String head;

  /**
   * Each step is its letter, width and rise. With no {@code counted} letters, the size is the
   * width.
   */
  NaivePaths(String counted, String options, String... steps) {
    StringJoiner list = new StringJoiner(",");
    for (String step : steps) {
      String[] parts = step.split(" ", -1);
      int width = Integer.parseInt(parts[1]);
      int weight = counted.isEmpty() ? width : counted.contains(parts[0]) ? 1 : 0;
      moves.put(step.charAt(0), new Move(width, Integer.parseInt(parts[2]), weight));
      list.add(parts[0] + "=(" + width + "," + parts[2] + ")");
    }
    head = "paths(" + list + (counted.isEmpty() ? "" : ";size=" + counted) + options + ")";
  }

  /** Steps of size 0, if there are any, go one way, and the options leave finitely many paths. */
  public static NaivePaths random(Random random) {
    int free = random.nextInt(3) > 0 ? 0 : random.nextBoolean() ? 1 : -1;
    boolean floor = random.nextInt(3) > 0;
    boolean endsAnywhere = random.nextInt(3) == 0 && (free == 0 || (free < 0 && floor));
    int[] rises = {1 + random.nextInt(5) / 4, -1 - random.nextInt(5) / 4, random.nextInt(5) - 2};
    String[] steps = new String[2 + random.nextInt(2)];
    StringBuilder counted = new StringBuilder();
    for (int i = 0; i < steps.length; i++) {
      steps[i] = "udh".charAt(i) + " " + (1 + random.nextInt(6) / 5) + " " + rises[i];
      counted.append(free != 0 && free * rises[i] <= 0 ? "udh".substring(i, i + 1) : "");
    }
    NaivePaths paths =
        new NaivePaths(
            counted.toString(),
            (endsAnywhere ? ";end=any" : "") + (floor ? "" : ";floor=none"),
            steps);
    for (int left = random.nextInt(4); left > 0; left--) {
      paths.avoiding(paths.randomPattern(random, true));
    }
    return paths;
  }

  String randomPattern(Random random, boolean dashes) {
    List<Character> letters = List.copyOf(moves.keySet());
    StringBuilder pattern = new StringBuilder(random.nextInt(6) == 0 ? "^" : "");
    for (int left = (dashes ? 2 : 1) + random.nextInt(3); left > 0; left--) {
      pattern.append(letters.get(random.nextInt(letters.size())));
      pattern.append(dashes && left > 1 && random.nextInt(4) == 0 ? "-" : "");
    }
    int height = random.nextInt(4) - (head.contains("floor") ? 2 : 0);
    List<String> conditions =
        List.of(
            "even", "odd", "" + height, height + "..", ".." + height, height + ".." + (height + 1));
    return pattern
        + (random.nextInt(6) == 0 ? "$" : "")
        + (random.nextBoolean() ? "" : "@" + conditions.get(random.nextInt(conditions.size())));
  }

  NaivePaths avoiding(String... more) {
    patterns.addAll(List.of(more));
    return this;
  }

  public String name() {
    return head + ":" + (patterns.isEmpty() ? "all" : String.join(",", patterns));
  }

  PathClass parsed() {
    return (PathClass) Classes.parse(name());
  }

  /** All the words of a size in which the steps of size 0 could be undone, in order. */
  List<String> words(int size) {
    List<String> words = new ArrayList<>();
    extend("", size, 2 * size, words);
    Collections.sort(words);
    return words;
  }

  private void extend(String word, int left, int free, List<String> words) {
    if (left == 0) {
      words.add(word);
    }
    moves.forEach(
        (letter, move) -> {
          int stillFree = free - (move.weight == 0 ? Math.abs(move.rise) : 0);
          if (move.weight <= left && stillFree >= 0) {
            extend(word + letter, left - move.weight, stillFree, words);
          }
        });
  }

  List<LatticePath> members(int size) {
    return words(size).stream()
        .filter(this::contains)
        .map(word -> LatticePath.of(word, size))
        .toList();
  }

  private int height(String word, int steps) {
    int height = 0;
    for (int i = 0; i < steps; i++) {
      height += moves.get(word.charAt(i)).rise;
    }
    return height;
  }

  boolean contains(String word) {
    return (head.contains("end=any") || height(word, word.length()) == 0)
        && (head.contains("floor=none")
            || IntStream.rangeClosed(0, word.length()).allMatch(i -> height(word, i) >= 0))
        && patterns.stream().allMatch(pattern -> occurrences(pattern, word) == 0);
  }

  /** The number of places at which one starts. */
  long occurrences(String pattern, String word) {
    String[] parts = (pattern + "@..").split("@", -1);
    Matcher matcher = Pattern.compile(parts[0].replace("-", ".*")).matcher(word);
    matcher.useAnchoringBounds(false);
    return IntStream.range(0, word.length())
        .filter(
            i -> matcher.region(i, word.length()).lookingAt() && meets(height(word, i), parts[1]))
        .count();
  }

  private static boolean meets(int height, String condition) {
    if (condition.equals("even") || condition.equals("odd")) {
      return (height % 2 == 0) == condition.equals("even");
    }
    String[] ends = condition.split("\\.\\.", -1);
    String last = ends[ends.length - 1];
    return (ends[0].isEmpty() || Integer.parseInt(ends[0]) <= height)
        && (last.isEmpty() || height <= Integer.parseInt(last));
  }

  Map<String, Long> statistics(String word) {
    StringBuilder shape = new StringBuilder();
    long returns = 0;
    long highest = 0;
    long area = 0;
    for (int i = 1; i <= word.length(); i++) {
      Move move = moves.get(word.charAt(i - 1));
      shape.append(move.rise > 0 ? 'u' : move.rise < 0 ? 'd' : 'h');
      returns += move.rise != 0 && height(word, i) == 0 ? 1 : 0;
      highest = Math.max(highest, height(word, i));
      area += (long) move.width * height(word, i);
    }
    return Map.of(
        "peaks",
        shape.toString().split("ud", -1).length - 1L,
        "valleys",
        shape.toString().split("du", -1).length - 1L,
        "returns",
        returns,
        "maxheight",
        highest,
        "final",
        (long) height(word, word.length()),
        "area",
        area);
  }
}
