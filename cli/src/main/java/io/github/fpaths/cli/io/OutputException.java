package io.github.fpaths.cli.io;

import java.io.IOException;
import java.io.UncheckedIOException;

/** A write failed, so the command must stop. */
public final class OutputException extends UncheckedIOException {
  private static final long serialVersionUID = 1L;

  OutputException(IOException cause) {
    super(cause);
  }
}
