package io.github.fpaths.checker.rules;

/**
 * Slots in a row.
 *
 * @param marked a bit that the way of growing keeps for each slot
 * @param owner for a labelled run, the label of the parent that its slots came from; else −1
 * @param origin the run of the shape or the exit that its slots came from
 */
public record Run(Kind kind, boolean marked, int owner, int origin) {
  /** One whose origin is yet to be set. */
  Run(Kind kind, boolean marked, int owner) {
    this(kind, marked, owner, -1);
  }

  /** In a certificate each is its first letter, which is a capital if the run is marked. */
  public enum Kind {
    ONE,
    /** The least number of slots that the way of growing allows, and its label more. */
    LABELLED,
    /** Endlessly many slots that are not open yet. */
    SUPPLY,
    /** One or more slots that a caller has set aside. */
    FROZEN
  }

  static Run single(boolean marked) {
    return new Run(Kind.ONE, marked, -1);
  }

  static Run supply(boolean marked) {
    return new Run(Kind.SUPPLY, marked, -1);
  }

  Run from(int newOrigin) {
    return new Run(kind, marked, owner, newOrigin);
  }

  /** One of its slots. */
  Run slot() {
    return single(marked);
  }

  public boolean isInUse() {
    return kind == Kind.ONE || kind == Kind.LABELLED;
  }
}
