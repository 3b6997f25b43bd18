package io.github.fpaths;

/** A stated limit, or a budget of time or memory, stopped the work. Earlier results stand. */
public class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message names the limit. */
  public LimitExceededException(String message) {
    super(message);
  }
}
