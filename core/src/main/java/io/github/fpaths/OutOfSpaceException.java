package io.github.fpaths;

/** The work would not fit in the heap, and stopped before filling it. */
public final class OutOfSpaceException extends LimitExceededException {
  private static final long serialVersionUID = 1L;

  /** The message says how far the work came, and how to allow more memory. */
  public OutOfSpaceException(String message) {
    super(message);
  }
}
