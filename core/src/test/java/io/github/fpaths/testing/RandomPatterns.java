package io.github.fpaths.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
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
        return new NaiveClass(permutations, List.of(pattern));
      }
      patterns.add(pattern);
    }
    return new NaiveClass(permutations, patterns);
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
