package io.github.fpaths.cli.io;

/** How a run ends, in order: where several apply, the last stands. */
public enum Exit {
  DONE(0),

  /** Nothing was found, so there is no result to put in a file's place. */
  NO(1),

  /** The result is a no: an object is no member, two classes differ, or a check fails. */
  REFUTED(1),

  BAD_INPUT(2),
  LIMIT(3);

  public final int code;

  Exit(int code) {
    this.code = code;
  }
}
