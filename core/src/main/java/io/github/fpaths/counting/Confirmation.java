package io.github.fpaths.counting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Which sizes of a count were found again in a second way. Size 0 has only the empty object, and is
 * left out.
 *
 * @param from the first size that was counted, or 1 in place of 0
 * @param to the last; less than {@code from} if there was none
 * @param parts the sizes that are confirmed, in ascending order
 * @param smaller if no size has an independent confirmation, a smaller one at which two ways agree
 */
public record Confirmation(int from, int to, List<Part> parts, Optional<Part> smaller) {
  /**
   * Sizes at which two ways of counting gave the same numbers.
   *
   * @param first the way of the first count, in words; or the ways, if it changed on the way
   * @param second that of the second count
   * @param independent false if the second count only made the mirror images of the first's states,
   *     or went by the rule from which the first's recurrence was proved. That finds a fault of the
   *     machine, but may repeat one of the program
   */
  public record Part(int from, int to, String first, String second, boolean independent) {}

  /** Copies the parts. */
  public Confirmation {
    parts = List.copyOf(parts);
  }

  /** The size up to which all are confirmed in any way; {@code from − 1} if the first is not. */
  public int confirmedTo() {
    return reach(parts);
  }

  /** The same, without the mirror images. */
  public int independentlyTo() {
    return reach(parts.stream().filter(Part::independent).toList());
  }

  private int reach(List<Part> some) {
    int last = from - 1;
    for (Part part : some) {
      last = part.from == last + 1 ? part.to : last;
    }
    return last;
  }

  /** Whether every size is confirmed, if only by mirror images. */
  public boolean isComplete() {
    return confirmedTo() >= to;
  }

  /** A sentence for each part, and for the sizes that are in none. */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    int next = from;
    for (Part part : parts) {
      addMissing(next, part.from - 1, sentences);
      sentences.add(
          (part.independent ? "confirmed: " : "confirmed, but not independently: ")
              + sizes(part.from, part.to)
              + ", counted by "
              + part.first
              + ", and again by "
              + part.second);
      next = part.to + 1;
    }
    addMissing(next, to, sentences);
    smaller.ifPresent(
        part ->
            sentences.add(
                "at the smaller size "
                    + part.to
                    + ", a count by "
                    + part.second
                    + " agrees with one by "
                    + part.first));
    return to < from ? List.of("there is no size above 0 to confirm") : sentences;
  }

  private static void addMissing(int low, int high, List<String> sentences) {
    if (low <= high) {
      sentences.add(
          "not confirmed: " + sizes(low, high) + ", which no second way reached in the time");
    }
  }

  private static String sizes(int low, int high) {
    return low == high ? "size " + low : "sizes " + low + ".." + high;
  }
}
