package io.github.fpaths.verify;

import io.github.fpaths.internal.Text;

/** Ends a check at its first counterexample. */
final class Refutation extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Whether the message already names the counterexample. */
  private final boolean located;

  Refutation(String message) {
    this(message, false);
  }

  private Refutation(String message, boolean located) {
    super(message, null, false, false);
    this.located = located;
  }

  /** A failure as a counterexample. The innermost subject stands. */
  static Refutation at(Object subject, Throwable failure) {
    if (failure instanceof Refutation known) {
      return known.located ? known : new Refutation(subject + ": " + known.getMessage(), true);
    }
    String message = failure.getMessage() == null ? "" : ": " + failure.getMessage();
    return new Refutation(
        subject + ": threw " + failure.getClass().getSimpleName() + message, true);
  }

  static void expect(boolean condition, String claim) {
    if (!condition) {
      throw new Refutation("it is false that " + claim);
    }
  }

  static void expectEqual(String what, Object actual, Object expected) {
    if (!expected.equals(actual)) {
      throw new Refutation(
          what
              + " is "
              + Text.echo(String.valueOf(actual))
              + ", not "
              + Text.echo(expected.toString()));
    }
  }
}
