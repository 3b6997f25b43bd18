package io.github.fpaths.internal.engine;

import io.github.fpaths.OutOfSpaceException;
import io.github.fpaths.internal.Text;

/** The states of one run do not fit in memory. */
final class NoRoom extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * The error for the caller, who asked for this size and has the answers up to {@code reached}.
   */
  static OutOfSpaceException explain(int size, int reached) {
    String done = reached < 0 ? "" : ", after reaching size " + reached;
    return new OutOfSpaceException(
        "the states for size " + size + " do not fit in memory" + done + "; " + Text.moreMemory());
  }
}
