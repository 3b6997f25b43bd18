package io.github.fpaths.checker.rules;

import io.github.fpaths.checker.rules.Tally.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The occurrences of a consecutive pattern, in an object that grows from the left. A tag has the
 * bit (j, m) if the last j entries are in the order of the pattern's first j letters, and an entry
 * in the slot would compare with them as its letter m does. Letters count from 0.
 *
 * <p>For example, after the entries 2,5 and with the pattern 132, the slots between them have the
 * bit (2, 2). An entry there completes an occurrence.
 */
final class Windows {
  private static final int LONGEST = 5;

  private final List<Integer> pattern;

  /** For a run after a move, the sign of how it compares with the letter. */
  private final ToIntBiFunction<Turn, Integer> side;

  private Windows(List<Integer> pattern, ToIntBiFunction<Turn, Integer> side) {
    this.pattern = pattern;
    this.side = side;
  }

  /** Null for a pattern that is too long, or not consecutive. */
  static @Nullable Tally of(Mesh pattern, ToIntBiFunction<Turn, Integer> side) {
    if (pattern.length() > LONGEST || !pattern.isConsecutive()) {
      return null;
    }
    Windows windows = new Windows(pattern.values(), side);
    return new Tally("each entry that ends an occurrence", windows::gain)
        .withTags(windows::meaning);
  }

  /** No entries are in any order. */
  private static boolean has(int tag, int matched, int letter) {
    return matched == 0 || (tag & bit(matched, letter)) != 0;
  }

  private static int bit(int matched, int letter) {
    return 1 << (LONGEST * matched + letter);
  }

  private int gain(Turn turn) {
    for (int run = 0; run < turn.tags.length; run++) {
      int tag = 0;
      for (int j = 0; j < pattern.size(); j++) {
        for (int m = j + 1; has(turn.own, j, j) && m < pattern.size(); m++) {
          int wanted = Integer.compare(pattern.get(m), pattern.get(j));
          if (has(turn.tags[run], j, m) && side.applyAsInt(turn, run) == wanted) {
            tag |= bit(j + 1, m);
          }
        }
      }
      turn.tags[run] = tag;
    }
    return Tally.one(has(turn.own, pattern.size() - 1, pattern.size() - 1));
  }

  private String meaning(int tag) {
    List<String> parts = new ArrayList<>();
    for (int j = 1; j < pattern.size(); j++) {
      for (int m = j; m < pattern.size(); m++) {
        if (has(tag, j, m)) {
          parts.add("letter " + (m + 1) + " after the last " + (j == 1 ? "entry" : j + " entries"));
        }
      }
    }
    return "fit for the pattern's " + String.join(" and ", parts);
  }
}
