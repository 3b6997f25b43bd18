package io.github.fpaths.discovery;

import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.PrimeField;
import it.unimi.dsi.fastutil.HashCommon;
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
record Quantity(StatisticTable table, int plus, int minus, boolean reflected) {
  private static final int SIGNED_OBJECTS = 1500;

  /**
   * Those that vary within some size, the simplest first, less any that equals an earlier one plus
   * a constant.
   */
  static List<Quantity> all(
      StatisticTable table, boolean withReflections, BudgetCheck budgetCheck) {
    List<Quantity> all = new ArrayList<>();
    for (int plus = 0; plus < table.names.size(); plus++) {
      for (int minus = -1; minus < table.names.size(); minus++) {
        all.add(new Quantity(table, plus, minus, false));
        if (withReflections) {
          all.add(new Quantity(table, plus, minus, true));
        }
      }
    }
    all.sort(Comparator.comparingInt(Quantity::complexity));
    Set<LongArrayList> seen = new HashSet<>();
    List<Quantity> distinct = new ArrayList<>();
    for (Quantity quantity : all) {
      budgetCheck.run();
      if (seen.add(quantity.identity()) && quantity.varies()) {
        distinct.add(quantity);
      }
    }
    return distinct;
  }

  int complexity() {
    return (minus < 0 ? 0 : 2) + (reflected ? 1 : 0);
  }

  /** Those of the table that it reads. */
  IntStream rows() {
    return IntStream.of(plus, minus, reflected ? table.names.size() : -1).filter(row -> row >= 0);
  }

  int at(int object) {
    int[][] values = table.values;
    int value = values[plus][object] - (minus < 0 ? 0 : values[minus][object]);
    return reflected ? values[values.length - 1][object] - value : value;
  }

  /** The least value at the first size. */
  int least() {
    return IntStream.range(0, table.starts[1]).map(this::at).min().orElse(0);
  }

  /** A hash of its distributions at the small sizes, which a constant does not change. */
  long signature() {
    int least = least();
    long hash = 0;
    for (int k = 0; k < table.sizes() && table.starts[k + 1] <= SIGNED_OBJECTS; k++) {
      for (int object = table.starts[k]; object < table.starts[k + 1]; object++) {
        hash += HashCommon.murmurHash3(((long) k << 32) + at(object) - least);
      }
    }
    return hash;
  }

  private boolean varies() {
    return IntStream.range(0, table.sizes())
        .anyMatch(
            k ->
                IntStream.range(table.starts[k], table.starts[k + 1])
                    .anyMatch(object -> at(object) != at(table.starts[k])));
  }

  /**
   * The fingerprint of this plus a constant, on an image of the class. It is linear in the values.
   */
  long[] print(int image, int constant) {
    Fingerprints prints = table.prints;
    long[] print = prints.ofOne(image);
    for (int probe = 0; probe < print.length; probe++) {
      long value = prints.of(image, plus, probe) - (minus < 0 ? 0 : prints.of(image, minus, probe));
      print[probe] =
          Math.floorMod(
              (reflected ? prints.of(image, table.names.size(), probe) - value : value)
                  + constant * print[probe],
              PrimeField.FIRST_PRIME);
    }
    return print;
  }

  private LongArrayList identity() {
    return LongArrayList.wrap(print(0, -at(0)));
  }

  /** As a formula, with a constant added. */
  String spelt(int constant) {
    String other = minus < 0 ? "" : (reflected ? " + " : " - ") + table.names.get(minus);
    return (reflected ? "n - " : "")
        + table.names.get(plus)
        + other
        + (constant == 0 ? "" : (constant < 0 ? " - " : " + ") + Math.abs(constant));
  }
}
