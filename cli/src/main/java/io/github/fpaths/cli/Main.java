package io.github.fpaths.cli;

import io.github.fpaths.cli.io.Streams;

/** The entry point. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] args) {
    System.exit(Cli.run(Streams.standard(), args));
  }
}
