package io.github.fpaths.verify;

import java.util.Optional;

/** What came of checking one claim of the paper. Immutable. */
public final class Verdict {
  /** Whether the claim stood. */
  public enum Status {
    /** No counterexample was found. */
    HOLDS,
    /** The claim fails as printed, and no counterexample to its corrected form was found. */
    CORRECTED,
    /** There is a counterexample. */
    FAILS
  }

  private final String statement;
  private final String claim;
  private final long exhaustiveCases;
  private final long randomCases;
  private final Optional<String> counterexample;
  private final Optional<String> erratum;

  Verdict(Check check, Trial trial, Optional<String> counterexample, Optional<String> erratum) {
    this.statement = check.statement();
    this.claim = check.claim();
    this.exhaustiveCases = trial.exhaustiveCases();
    this.randomCases = trial.randomCases();
    this.counterexample = counterexample;
    this.erratum = erratum;
  }

  /**
   * Where the paper makes the claim, as in {@code Theorem 2.2} or {@code Section 4.1}; or {@code
   * Supplement} for a consequence that the paper does not state.
   */
  public String statement() {
    return statement;
  }

  /** The claim in a line, corrected where it needs to be. */
  public String claim() {
    return claim;
  }

  /** Whether the claim stood. */
  public Status status() {
    if (counterexample.isPresent()) {
      return Status.FAILS;
    }
    return erratum.isPresent() ? Status.CORRECTED : Status.HOLDS;
  }

  /** How many objects, pairs or numbers were tried in order, up to any counterexample. */
  public long exhaustiveCases() {
    return exhaustiveCases;
  }

  /** How many large random objects or pairs were tried. */
  public long randomCases() {
    return randomCases;
  }

  /** The smallest counterexample found, and what goes wrong on it. */
  public Optional<String> counterexample() {
    return counterexample;
  }

  /** For a corrected claim, what the paper prints and the smallest counterexample to that. */
  public Optional<String> erratum() {
    return erratum;
  }

  @Override
  public String toString() {
    return status()
        + " "
        + statement
        + ": "
        + claim
        + " ("
        + exhaustiveCases
        + " + "
        + randomCases
        + ")"
        + erratum.map(text -> "; as printed, " + text).orElse("")
        + counterexample.map(text -> "; " + text).orElse("");
  }
}
