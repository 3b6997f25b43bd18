package io.github.fpaths.cli;

import io.github.fpaths.cli.session.Session;
import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** The child process of the Python package. It is no command, and its protocol may change. */
public final class SessionMain {
  private SessionMain() {}

  /** Answers the requests on standard input. Once that closes, all work ends at once. */
  public static void main(String[] args) {
    System.setOut(System.err);
    new Session(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            Cli::run,
            () -> Runtime.getRuntime().halt(0))
        .start();
  }
}
