package io.github.fpaths.discovery;

import io.github.fpaths.proofs.EquivalenceProof;
import io.github.fpaths.proofs.EquivalenceProof.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What is known of a match beyond the sizes at which it was found. Immutable. */
public final class MatchProof {
  private final Equidistribution match;
  private final List<Map.Entry<String, String>> proved;
  private final @Nullable EquivalenceProof proof;
  private final OptionalInt differingSize;
  private final boolean outOfTime;

  MatchProof(
      Equidistribution match,
      List<Map.Entry<String, String>> proved,
      @Nullable EquivalenceProof proof,
      OptionalInt differingSize,
      boolean outOfTime) {
    this.match = match;
    this.proved = proved;
    this.proof = proof;
    this.differingSize = differingSize;
    this.outOfTime = outOfTime;
  }

  /** The match that it is about. */
  public Equidistribution match() {
    return match;
  }

  /** Equal if the whole match is a theorem, and different if it fails at a larger size. */
  public Verdict verdict() {
    return proved.size() == match.pairs().size()
        ? Verdict.EQUAL
        : differingSize.isPresent() ? Verdict.DIFFERENT : Verdict.UNKNOWN;
  }

  /** The most of the match's pairs that are proved together: all, some or none. */
  public List<Map.Entry<String, String>> provedPairs() {
    return proved;
  }

  /** The proof of those, if there are any. It may be about further pairs too. */
  public Optional<EquivalenceProof> proof() {
    return Optional.ofNullable(proof);
  }

  /** A size of the first class at which the match fails, if one was found. */
  public OptionalInt differingSize() {
    return differingSize;
  }

  /** Whether the budget's time ended the work while this match was not proved. */
  public boolean ranOutOfTime() {
    return outOfTime;
  }

  /** The verdict, and the part that is proved, in a line. */
  @Override
  public String toString() {
    if (verdict() == Verdict.EQUAL) {
      return "proved at every size from " + Math.max(1, 1 - proof().orElseThrow().shift());
    }
    return (differingSize.isPresent()
            ? "false at n = " + differingSize.getAsInt()
            : "evidence, not proof")
        + (outOfTime ? "; interrupted" : "")
        + (proved.isEmpty() ? "" : "; this part is proved: " + Equidistribution.written(proved));
  }
}
