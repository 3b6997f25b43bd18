package io.github.fpaths.cli.io;

import io.github.fpaths.Progress;
import io.github.fpaths.formulas.Solution;

/** A program that runs a command within its own process. Any thread may call it. */
public interface Caller {
  /** That of a command line. */
  Caller NONE = new Caller() {};

  /** Throws {@link Interruption.Stop} if the work is no longer wanted. */
  default void check() {}

  /** Hears how far the work has come, many times a second. */
  default void hear(Progress progress) {}

  /** Takes the proof, rule, bijection, figure or report that the command prints. */
  default void found(Object result, Solution solution) {}
}
