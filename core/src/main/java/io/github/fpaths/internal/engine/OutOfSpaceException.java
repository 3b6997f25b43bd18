package io.github.fpaths.internal.engine;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.internal.Text;

/** The states do not fit in memory. */
final class OutOfSpaceException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * The error for the caller, who asked for this size and has the answers up to {@code reached}.
   */
  static LimitExceededException explain(int size, int reached) {
    String done = reached < 0 ? "" : ", after reaching size " + reached;
    return new LimitExceededException(
        "the states for size " + size + " do not fit in memory" + done + "; " + Text.moreMemory());
  }
}
