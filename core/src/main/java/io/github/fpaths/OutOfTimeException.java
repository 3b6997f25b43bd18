package io.github.fpaths;

/** The time of a {@link Budget} ran out. */
public final class OutOfTimeException extends LimitExceededException {
  private static final long serialVersionUID = 1L;

  OutOfTimeException(String message) {
    super(message);
  }
}
