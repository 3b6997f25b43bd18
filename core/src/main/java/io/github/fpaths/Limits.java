package io.github.fpaths;

/** The library's stated limits. Later releases may raise them, and never lower them. */
public final class Limits {
  private static final int MAX_SIZE = 10_000_000;

  private Limits() {}

  /** The largest size of an object, measured by the length of its F-path. */
  public static int maxSize() {
    return MAX_SIZE;
  }
}
