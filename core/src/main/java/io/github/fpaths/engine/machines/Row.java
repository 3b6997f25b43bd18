package io.github.fpaths.engine.machines;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.stream.IntStream;

/** Points in a row, numbered from 1 as they come. A gap has the number of the point before it. */
public final class Row {
  private final IntArrayList next = IntArrayList.of(0);

  /**
   * Puts a point into a slot. Bit 0 of {@code parts} keeps the gap before it, and bit 1 that after.
   */
  public void insert(IntList slots, int slot, int parts) {
    int before = slots.removeInt(slot);
    int point = next.size();
    next.add(next.set(before, point));
    if ((parts & 2) != 0) {
      slots.add(slot, point);
    }
    if ((parts & 1) != 0) {
      slots.add(slot, before);
    }
  }

  /**
   * For points that come with these places, from 0: the gap that each goes into, and the parts of
   * it that later points use, as in {@link #insert}. O(n), by taking the points out again.
   */
  public static List<int[]> insertions(int[] places) {
    int n = places.length;
    int[] point = new int[n + 2];
    int[] before = IntStream.range(-1, n + 1).toArray();
    int[] after = IntStream.range(1, n + 3).toArray();
    for (int i = 0; i < n; i++) {
      point[places[i] + 1] = i + 1;
    }
    int[][] all = new int[n][];
    for (int i = n - 1; i >= 0; i--) {
      int at = places[i] + 1;
      all[i] =
          new int[] {
            point[before[at]], (before[at] < at - 1 ? 1 : 0) | (after[at] > at + 1 ? 2 : 0)
          };
      after[before[at]] = after[at];
      before[after[at]] = before[at];
    }
    return List.of(all);
  }

  /** A gap as the number halfway between the places beside it, which count from 1. */
  public String name(int gap) {
    return (gap == 0 ? 0 : places()[gap - 1] + 1) + ".5";
  }

  /** The point at each place, both from 0. */
  public int[] points() {
    int[] points = new int[next.size() - 1];
    for (int place = 0, point = next.getInt(0); point != 0; point = next.getInt(point)) {
      points[place++] = point - 1;
    }
    return points;
  }

  /** The place of each point, both from 0. */
  public int[] places() {
    int[] places = new int[next.size() - 1];
    for (int place = 0, point = next.getInt(0); point != 0; point = next.getInt(point)) {
      places[point - 1] = place++;
    }
    return places;
  }
}
