package io.github.fpaths.internal.engine;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.LimitExceededException;
import java.util.Arrays;

/** Packs a state into a key of a few words, whose first 16 bits hold the number of words. */
final class Codec {
  private static final int LENGTH_BITS = 16;

  private final Kind[] kinds;
  private final int width;
  private final int kindBits;
  private final int size;
  private final boolean withValues;

  /** The key that {@link #pack} wrote last. */
  long[] key = new long[8];

  private long[] words = key;
  private int at;
  private int used;
  private long pending;

  Codec(Kind[] kinds, Lanes lanes, int size, boolean withValues) {
    this.kinds = kinds;
    this.width = lanes.width;
    this.kindBits = Integer.SIZE - Integer.numberOfLeadingZeros(kinds.length + 1);
    this.size = size;
    this.withValues = withValues;
  }

  /** The number of words in the key that starts with this one. */
  static int length(long first) {
    return (int) first & ((1 << LENGTH_BITS) - 1);
  }

  /** Writes {@link #key}, and gives its length. */
  int pack(State state) {
    int most = 4 + 3 * state.count + 3 * state.memories.length + (withValues ? size / 4 : 0);
    if (key.length < most) {
      key = new long[2 * most];
    }
    at = 0;
    used = LENGTH_BITS;
    pending = 0;
    put((long) state.slots << width | state.mark, 2 * width);
    for (State.Memory memory : state.memories) {
      put((long) memory.cut << width | memory.secondCut, 2 * width);
      putSized(memory.bits);
      putSized(memory.total);
    }
    for (int i = 0; withValues && i < state.slots; i++) {
      put(requireNonNull(state.values)[i], width);
    }
    for (int i = 0; i < state.count; i++) {
      int bits = kinds[state.kinds[i]].lanes * width;
      put(state.kinds[i] + 1, kindBits);
      put(state.low[i], bits);
      put(state.high[i], bits);
    }
    put(0, kindBits);
    if (used > 0) {
      key[at++] = pending;
    }
    if (at >> LENGTH_BITS != 0) {
      throw new LimitExceededException("a state of this class is past the limit of 512 kB");
    }
    key[0] |= at;
    return at;
  }

  private void put(long value, int bits) {
    pending |= value << used;
    used += bits;
    if (used >= Long.SIZE) {
      key[at++] = pending;
      used -= Long.SIZE;
      pending = used == 0 ? 0 : value >>> (bits - used);
    }
  }

  private void putSized(long value) {
    int bits = Long.SIZE - Long.numberOfLeadingZeros(value | 1);
    put(bits - 1, 6);
    put(value, bits);
  }

  void unpack(long[] source, int offset, State state) {
    if (words != source) {
      words = source;
    }
    at = offset;
    used = LENGTH_BITS;
    state.mark = (int) take(width);
    state.slots = (int) take(width);
    for (State.Memory memory : state.memories) {
      memory.secondCut = (int) take(width);
      memory.cut = (int) take(width);
      memory.bits = take((int) take(6) + 1);
      memory.total = take((int) take(6) + 1);
    }

    if (withValues) {
      int[] values = new int[state.slots];
      Arrays.setAll(values, i -> (int) take(width));
      state.values = values;
    }
    state.count = 0;
    for (int kind = (int) take(kindBits) - 1; kind >= 0; kind = (int) take(kindBits) - 1) {
      int bits = kinds[kind].lanes * width;
      state.add(kind, take(bits), take(bits));
    }
  }

  private long take(int bits) {
    long value = words[at] >>> used;
    used += bits;
    if (used >= Long.SIZE) {
      at++;
      used -= Long.SIZE;
      if (used > 0) {
        value |= words[at] << (bits - used);
      }
    }
    return value & -1L >>> (Long.SIZE - bits);
  }
}
