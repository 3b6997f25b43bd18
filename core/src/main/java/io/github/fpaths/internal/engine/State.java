package io.github.fpaths.internal.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A state while it is worked on. Slots count from 0, and a cut c lies between slots c − 1 and c.
 */
final class State {
  int slots;

  /** One more number, whose meaning is the machine's. */
  int mark;

  // The constraints: each lane of one allows the slots from its cut in `low` to its cut in `high`.
  int count;
  int[] kinds = new int[16];
  long[] low = new long[16];
  long[] high = new long[16];

  /** What each statistic remembers. */
  final Memory[] memories;

  /** The value of each slot, where that is followed. */
  int @Nullable [] values;

  /** By how much the last move raised the statistic that is kept as an exponent. */
  int gain;

  /** What a statistic knows of the letters so far. Its cuts move with the slots. */
  static final class Memory {
    int cut;
    int secondCut;
    long bits;
    long total;
  }

  State(int statistics) {
    memories = new Memory[statistics];
    Arrays.setAll(memories, i -> new Memory());
  }

  void add(int kind, long lows, long highs) {
    if (count == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * count);
      low = Arrays.copyOf(low, 2 * count);
      high = Arrays.copyOf(high, 2 * count);
    }
    kinds[count] = kind;
    low[count] = lows;
    high[count++] = highs;
  }

  /**
   * Becomes another state without its constraints, after a slot has turned into 1 + delta slots.
   */
  void follow(State from, int slot, int delta) {
    slots = from.slots + delta;
    mark = from.mark;
    count = 0;
    gain = 0;
    // Storing a reference marks a card table that all threads share.
    if (values != null || from.values != null) {
      values = from.values;
    }
    for (int i = 0; i < memories.length; i++) {
      Memory before = from.memories[i];
      memories[i].cut = before.cut + (before.cut > slot ? delta : 0);
      memories[i].secondCut = before.secondCut + (before.secondCut > slot ? delta : 0);
      memories[i].bits = before.bits;
      memories[i].total = before.total;
    }
  }

  /** Becomes a copy. */
  void copy(State from) {
    follow(from, 0, 0);
    for (int i = 0; i < from.count; i++) {
      add(from.kinds[i], from.low[i], from.high[i]);
    }
  }

  /** Takes out the slots between two cuts, and renumbers the rest. */
  void removeSlots(int from, int to, Lanes lanes) {
    long froms = from * lanes.ones;
    long tos = to * lanes.ones;
    for (int i = 0; i < count; i++) {
      low[i] = lanes.min(low[i], froms) + (lanes.max(low[i], tos) - tos);
      high[i] = lanes.min(high[i], froms) + (lanes.max(high[i], tos) - tos);
    }
    for (Memory memory : memories) {
      memory.cut = cutWithout(memory.cut, from, to);
      memory.secondCut = cutWithout(memory.secondCut, from, to);
    }
    if (values != null) {
      values = without(values, from, to);
    }
    slots -= to - from;
  }

  static int cutWithout(int cut, int from, int to) {
    return Math.min(cut, from) + Math.max(cut, to) - to;
  }

  static int[] without(int[] values, int from, int to) {
    int[] fewer = Arrays.copyOf(values, values.length - (to - from));
    System.arraycopy(values, to, fewer, from, values.length - to);
    return fewer;
  }
}
