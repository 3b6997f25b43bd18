package io.github.fpaths.discovery;

import java.util.Comparator;

/** A sequence that agrees with the terms that were looked up. Immutable. */
public final class Hit {
  /** Fewest differing terms first, then most that agree, then least shift. */
  static final Comparator<Hit> BEST_FIRST =
      Comparator.comparingInt(Hit::differing)
          .thenComparingInt(hit -> -hit.agreeing)
          .thenComparingInt(hit -> Math.abs(hit.shift));

  private final String id;
  private final String name;
  private final int shift;
  private final int agreeing;
  private final int differing;

  Hit(String id, String name, int shift, int agreeing, int differing) {
    this.id = id;
    this.name = name;
    this.shift = shift;
    this.agreeing = agreeing;
    this.differing = differing;
  }

  Hit named(String text) {
    return new Hit(id, text, shift, agreeing, differing);
  }

  /** An A-number, or the name of a class. */
  public String id() {
    return id;
  }

  /** The entry's name, or the class's definition; empty if it is not known. */
  public String name() {
    return name;
  }

  /**
   * The s for which a(n) is the entry's term n + s, its first being term 0; or the count at size n
   * + s.
   */
  public int shift() {
    return shift;
  }

  /** How many terms agree, in one run to the end of the shorter sequence. */
  public int agreeing() {
    return agreeing;
  }

  /**
   * How many of the first terms before that run both sequences have, and do not share as part of
   * it.
   */
  public int differing() {
    return differing;
  }

  @Override
  public String toString() {
    return id + " (shift " + shift + ")";
  }
}
