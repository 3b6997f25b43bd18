package io.github.fpaths.engine.machines;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.stream.IntStream;

/**
 * An object while {@link Steps} build it. The caller keeps the slots that are in use, as a list of
 * numbers whose meaning is the object's.
 */
public interface PartialObject {
  /** The slots at the start. */
  IntList start();

  /** Makes a move, and puts what is left of the slot in its place. */
  void place(IntList slots, int slot, int variant);

  /** Adds the next slot of the supply. */
  default void open(IntList slots) {
    throw new IllegalStateException("there is no supply of slots");
  }

  /** The entries so far, from 0, with −1 for a position that is still empty. */
  int[] entries();

  /** For each position, a number that is larger if it was filled later; or −1 if it is empty. */
  default int[] order() {
    return IntStream.range(0, entries().length).toArray();
  }

  /** A slot's value or position, where entries count from {@code least}; a half for a gap. */
  String name(int slot, int least);
}
