package io.github.fpaths.discovery;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A statistic s or a difference s − t, or n less one of those.
 *
 * @param minus the statistic t, or −1
 */
record Quantity(Census census, int plus, int minus, boolean reflected) {
  /**
   * Those that vary within some size, the simplest first, less any that equals an earlier one plus
   * a constant.
   */
  static List<Quantity> all(Census census, boolean withReflections) {
    List<Quantity> all = new ArrayList<>();
    for (int plus = 0; plus < census.names.size(); plus++) {
      for (int minus = -1; minus < census.names.size(); minus++) {
        all.add(new Quantity(census, plus, minus, false));
        if (withReflections) {
          all.add(new Quantity(census, plus, minus, true));
        }
      }
    }
    all.sort(Comparator.comparingInt(Quantity::complexity));
    Set<LongArrayList> seen = new HashSet<>();
    List<Quantity> distinct = new ArrayList<>();
    for (Quantity quantity : all) {
      if (quantity.varies() && seen.add(quantity.identity())) {
        distinct.add(quantity);
        if (!withReflections) {
          // The other side's reflections will cover this one's.
          seen.add(new Quantity(census, quantity.plus, quantity.minus, true).identity());
        }
      }
    }
    return distinct;
  }

  int complexity() {
    return (minus < 0 ? 0 : 2) + (reflected ? 1 : 0);
  }

  int at(int object) {
    int[][] values = census.values;
    int value = values[plus][object] - (minus < 0 ? 0 : values[minus][object]);
    return reflected ? values[values.length - 1][object] - value : value;
  }

  /** The least value at the first size. */
  int least() {
    return IntStream.range(0, census.starts[1]).map(this::at).min().orElse(0);
  }

  private boolean varies() {
    return IntStream.range(0, census.sizes())
        .anyMatch(
            k ->
                IntStream.range(census.starts[k], census.starts[k + 1])
                    .anyMatch(object -> at(object) != at(census.starts[k])));
  }

  /** The fingerprint of this plus a constant. It is linear in the values. */
  long[] print(int constant) {
    long[][] prints = census.prints;
    long prime = Ansatz.FIRST_PRIME;
    long[] print = new long[Census.PROBES];
    for (int probe = 0; probe < print.length; probe++) {
      long value = prints[plus][probe] - (minus < 0 ? 0 : prints[minus][probe]);
      print[probe] =
          Math.floorMod(
              (reflected ? prints[prints.length - 2][probe] - value : value)
                  + constant * prints[prints.length - 1][probe],
              prime);
    }
    return print;
  }

  private LongArrayList identity() {
    return LongArrayList.wrap(print(-at(0)));
  }

  /** As a formula, with a constant added. */
  String spelt(int constant) {
    String other = minus < 0 ? "" : (reflected ? " + " : " - ") + census.names.get(minus);
    return (reflected ? "n - " : "")
        + census.names.get(plus)
        + other
        + (constant == 0 ? "" : (constant < 0 ? " - " : " + ") + Math.abs(constant));
  }
}
