package io.github.fpaths.paths.definition;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A pattern in paths, such as {@code ^uu-dd} or {@code ud@even}.
 *
 * @param blocks runs of steps, with any steps between one and the next
 * @param heights those at which an occurrence may start
 */
public record PathPattern(List<String> blocks, boolean atStart, boolean atEnd, Heights heights) {
  /**
   * The heights from {@code low} to {@code high}.
   *
   * @param parity 0 for the even ones alone, 1 for the odd ones, and −1 for both
   */
  public record Heights(int low, int high, int parity) {
    /** No condition. */
    public static final Heights ALL = new Heights(Integer.MIN_VALUE, Integer.MAX_VALUE, -1);

    /** Whether a height is among them. */
    public boolean contains(int height) {
      return low <= height && height <= high && (parity < 0 || (height & 1) == parity);
    }

    /** Each of them, so much higher. */
    Heights raised(int rise) {
      return new Heights(
          low == ALL.low ? low : low + rise,
          high == ALL.high ? high : high + rise,
          parity < 0 ? parity : (parity + rise) & 1);
    }

    /** Past this distance from 0, only a height's sign and parity matter. */
    public int reach() {
      return Math.max(low == ALL.low ? 0 : Math.abs(low), high == ALL.high ? 0 : Math.abs(high));
    }

    @Override
    public String toString() {
      if (parity >= 0) {
        return parity == 0 ? "@even" : "@odd";
      } else if (low == high) {
        return "@" + low;
      }
      return equals(ALL)
          ? ""
          : "@" + (low == ALL.low ? "" : low) + ".." + (high == ALL.high ? "" : high);
    }
  }

  /** The pattern of these steps in a row, anywhere. */
  static PathPattern factor(String letters) {
    return new PathPattern(List.of(letters), false, false, Heights.ALL);
  }

  /**
   * The steps of the leftmost occurrence in a word, counted from 1; or null. Each block is taken as
   * early as it can be, so the cost is linear.
   *
   * @param before the height before each step
   */
  public int @Nullable [] find(String word, int[] before) {
    IntArrayList positions = new IntArrayList();
    for (int i = 0, from = 0; i < blocks.size(); i++) {
      int start = next(i, word, before, from);
      if (start < 0) {
        return null;
      }
      from = start + blocks.get(i).length();
      IntStream.rangeClosed(start + 1, from).forEach(positions::add);
    }
    return positions.toIntArray();
  }

  /** The number of occurrences, overlapping or not, of a pattern that has one block. */
  public int count(String word, int[] before) {
    int count = 0;
    for (int at = next(0, word, before, 0); at >= 0; at = next(0, word, before, at + 1)) {
      count++;
    }
    return count;
  }

  /** The first index from {@code from} on at which a block may stand; or −1. */
  private int next(int block, String word, int[] before, int from) {
    String letters = blocks.get(block);
    boolean last = atEnd && block == blocks.size() - 1;
    int at = word.indexOf(letters, last ? Math.max(from, word.length() - letters.length()) : from);
    while (block == 0 && at >= 0 && !heights.contains(before[at])) {
      at = word.indexOf(letters, at + 1);
    }
    return block == 0 && atStart && at > 0 ? -1 : at;
  }

  @Override
  public String toString() {
    return (atStart ? "^" : "") + String.join("-", blocks) + (atEnd ? "$" : "") + heights;
  }
}
