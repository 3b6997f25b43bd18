package io.github.fpaths;

import java.util.OptionalInt;

/** Text that cannot be read, or an argument that makes no sense. The message names the cause. */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final int column;

  /** A fault with no place in a text. */
  public InvalidInputException(String reason) {
    this(reason, 0);
  }

  /** A fault at a column, counted from 1; 0 stands for no column. */
  public InvalidInputException(String reason, int column) {
    super(column > 0 ? "column " + column + ": " + reason : reason);
    this.reason = reason;
    this.column = column;
  }

  /** The cause, without the place. */
  public String reason() {
    return reason;
  }

  /** The column of the fault, counted from 1, if it lies at one place in a text. */
  public OptionalInt column() {
    return column > 0 ? OptionalInt.of(column) : OptionalInt.empty();
  }
}
