package io.github.fpaths.cli.io;

/** The exit codes, in order: where several apply, the highest stands. */
public enum Exit {
  DONE(0),
  NO(1),
  BAD_INPUT(2),
  LIMIT(3);

  final int code;

  Exit(int code) {
    this.code = code;
  }
}
