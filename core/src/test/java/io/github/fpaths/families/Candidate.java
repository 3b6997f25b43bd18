package io.github.fpaths.families;

import io.github.fpaths.Witness;
import io.github.fpaths.testing.NaivePatterns;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Readable text that may or may not be a member.
 *
 * @param isMember the naive verdict, which is too slow to ask of a large object
 * @param isFault whether a witness points at a real fault
 */
public record Candidate(String text, BooleanSupplier isMember, Predicate<Witness> isFault) {
  /** A valid permutation or inversion sequence, for a family that avoids these patterns. */
  public static Candidate avoiding(List<String> patterns, int[] word) {
    StringBuilder text = new StringBuilder("[");
    for (int i = 0; i < word.length; i++) {
      text.append(i == 0 ? "" : ",").append(word[i]);
    }
    return new Candidate(
        text.append(']').toString(),
        () -> NaivePatterns.avoids(word, patterns),
        witness ->
            witness.pattern().filter(patterns::contains).isPresent()
                && NaivePatterns.occursAt(
                    word, witness.pattern().orElseThrow(), witness.positions())
                && witness
                    .values()
                    .equals(witness.positions().stream().map(p -> word[p - 1]).toList()));
  }

  /** Whether the witness is a broken rule at a single place, and that place is at fault. */
  public static boolean blamesOne(Witness witness, IntPredicate atFault) {
    return witness.pattern().isEmpty()
        && witness.positions().size() == 1
        && atFault.test(witness.positions().get(0));
  }
}
