package io.github.fpaths.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Seeded patterns and classes of every kind. */
public final class RandomPatterns {
  private static final List<String> RELATIONS = List.of("<", ">", "<=", ">=", "=", "!=", "-");

  private RandomPatterns() {}

  /** One to four patterns with lengths in a range. Half of the classes are classical. */
  public static NaiveClass someClass(Random random, int shortest, int longest) {
    boolean permutations = random.nextBoolean();
    boolean classical = random.nextBoolean();
    List<String> patterns = new ArrayList<>();
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      int length = shortest + random.nextInt(longest - shortest + 1);
      boolean triple = !permutations && length == 3 && random.nextInt(3) == 0;
      String pattern = triple ? triple(random) : pattern(random, length, permutations, classical);
      if (length == 1) {
        return new NaiveClass(permutations ? "av" : "inv", List.of(pattern));
      }
      patterns.add(pattern);
    }
    return new NaiveClass(permutations ? "av" : "inv", patterns);
  }

  /** Up to three patterns of any sort that the kind allows, or none. */
  public static NaiveClass someClass(Random random, String kind, int longest) {
    List<String> patterns = new ArrayList<>();
    for (int left = (random.nextInt(9) + 2) / 3; left > 0; left--) {
      patterns.add(anySort(random, kind, 3 + random.nextInt(longest - 2) - random.nextInt(8) / 7));
    }
    return new NaiveClass(kind, patterns);
  }

  /** Classical, vincular, and for permutations mesh, or for sequences made of relations. */
  public static String anySort(Random random, String kind, int length) {
    boolean permutations = NaiveKinds.PERMUTATIONS.contains(kind);
    int sort = random.nextInt(5);
    if (permutations && sort < 2) {
      return mesh(random, length);
    }
    if (!permutations && sort == 0 && length > 1) {
      return random.nextBoolean()
          ? triple(random)
          : random
              .ints(length - 1, 0, RELATIONS.size() - 1)
              .mapToObj(RELATIONS::get)
              .collect(Collectors.joining(",", "[", "]"));
    }
    return pattern(random, length, permutations, sort > 2);
  }

  /** With few cells or many, and now and then a whole row or column. */
  public static String mesh(Random random, int length) {
    int inEight = 1 + random.nextInt(6);
    int wholeColumn = random.nextInt(3 * length + 3);
    int wholeRow = random.nextInt(3 * length + 3);
    int sure = random.nextInt((length + 1) * (length + 1));
    List<String> cells = new ArrayList<>();
    for (int column = 0; column <= length; column++) {
      for (int row = 0; row <= length; row++) {
        if (random.nextInt(8) < inEight
            || column == wholeColumn
            || row == wholeRow
            || column * (length + 1) + row == sure) {
          cells.add(column + "" + row);
        }
      }
    }
    return pattern(random, length, true, true) + "{" + String.join(",", cells) + "}";
  }

  /** With one to three whole rows and columns shaded, the outer ones too. */
  public static String bivincular(Random random, int length) {
    Set<String> cells = new TreeSet<>();
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int line = random.nextInt(length + 1);
      boolean row = random.nextBoolean();
      for (int other = 0; other <= length; other++) {
        cells.add(row ? other + "" + line : line + "" + other);
      }
    }
    return pattern(random, length, true, true) + "{" + String.join(",", cells) + "}";
  }

  /** One or two bivincular patterns, and up to two classical or vincular ones. */
  public static NaiveClass bivincularClass(Random random, String kind) {
    List<String> patterns = new ArrayList<>();
    for (int left = 1 + random.nextInt(4) / 3; left > 0; left--) {
      patterns.add(bivincular(random, List.of(1, 2, 2, 3, 3, 3, 3, 4).get(random.nextInt(8))));
    }
    for (int left = random.nextInt(3); left > 0; left--) {
      patterns.add(pattern(random, 3 + random.nextInt(2), true, random.nextInt(4) > 0));
    }
    return new NaiveClass(kind, patterns);
  }

  private static String triple(Random random) {
    return random
        .ints(3, 0, RELATIONS.size())
        .mapToObj(RELATIONS::get)
        .collect(Collectors.joining(",", "(", ")"));
  }

  /** Unless it must be classical, any of its letters may be adjacent, or all. */
  public static String pattern(Random random, int length, boolean distinct, boolean classical) {
    List<Integer> letters = new ArrayList<>();
    int values = distinct ? length : 2 + random.nextInt(length);
    for (int i = 0; i < length; i++) {
      letters.add(distinct ? i + 1 : random.nextInt(values));
    }
    Collections.shuffle(letters, random);
    int tiesInFour = classical ? 0 : random.nextInt(5);
    StringBuilder text = new StringBuilder();
    boolean open = false;
    for (int i = 0; i < length; i++) {
      boolean tied = i + 1 < length && random.nextInt(4) < tiesInFour;
      text.append(tied && !open ? "[" : "").append(letters.get(i)).append(open && !tied ? "]" : "");
      open = tied;
    }
    return text.toString();
  }
}
