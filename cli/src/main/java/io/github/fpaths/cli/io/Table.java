package io.github.fpaths.cli.io;

import org.jspecify.annotations.Nullable;

/** Rows of results, written as they come. */
public interface Table extends AutoCloseable {
  /** Writes a cell for each column: text, a value, a number, a truth value, a list, or null. */
  void row(@Nullable Object... cells);

  @Override
  default void close() {}
}
