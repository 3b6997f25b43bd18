package io.github.fpaths.engine.tables;

import it.unimi.dsi.fastutil.ints.AbstractIntList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Objects;

/**
 * A list in a ring, where a change costs its distance from the nearer end. A rule that has a
 * specification changes its slots only there, so it builds an object in linear time.
 */
final class SlotList extends AbstractIntList {
  /** Its length is a power of 2. */
  private int[] ring = new int[8];

  private int first;
  private int size;

  SlotList(IntList slots) {
    for (int i = 0; i < slots.size(); i++) {
      add(i, slots.getInt(i));
    }
  }

  private int place(int index) {
    return (first + index) & (ring.length - 1);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int getInt(int index) {
    return ring[place(Objects.checkIndex(index, size))];
  }

  /** No slot is there twice, so it may look from both ends. */
  @Override
  public int indexOf(int slot) {
    for (int low = 0, high = size - 1; low <= high; low++, high--) {
      if (ring[place(low)] == slot || ring[place(high)] == slot) {
        return ring[place(low)] == slot ? low : high;
      }
    }
    return -1;
  }

  @Override
  public void add(int index, int slot) {
    Objects.checkIndex(index, size + 1);
    if (size == ring.length) {
      ring = Arrays.copyOf(ring, 2 * size);
      System.arraycopy(ring, 0, ring, size, size);
    }
    if (index < size - index) {
      shift(0, index, -1);
      first = place(-1);
    } else {
      shift(index, size, 1);
    }
    ring[place(index)] = slot;
    size++;
  }

  @Override
  public int removeInt(int index) {
    int slot = getInt(index);
    removeElements(index, index + 1);
    return slot;
  }

  @Override
  public void removeElements(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    if (from < size - to) {
      shift(0, from, to - from);
      first = place(to - from);
    } else {
      shift(to, size, from - to);
    }
    size -= to - from;
  }

  private void shift(int from, int to, int by) {
    for (int i = 0; by != 0 && i < to - from; i++) {
      int index = by < 0 ? from + i : to - 1 - i;
      ring[place(index + by)] = ring[place(index)];
    }
  }
}
