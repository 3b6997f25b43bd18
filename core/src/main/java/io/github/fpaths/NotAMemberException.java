package io.github.fpaths;

/** Input that can be read, but breaks a rule of the value or the class that was asked for. */
public final class NotAMemberException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final Witness witness;

  /** A broken rule that the witness describes in full. */
  public NotAMemberException(Witness witness) {
    this(witness.description(), 0, witness);
  }

  /** A broken rule, at a column counted from 1; 0 stands for no column. */
  public NotAMemberException(String reason, int column, Witness witness) {
    super(reason, column);
    this.witness = witness;
  }

  /** The rule that is broken, and where. */
  public Witness witness() {
    return witness;
  }
}
