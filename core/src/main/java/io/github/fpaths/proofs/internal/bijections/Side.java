package io.github.fpaths.proofs.internal.bijections;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.trees.TooManyCases;
import io.github.fpaths.checker.trees.Tree;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import org.jspecify.annotations.Nullable;

/**
 * A checked rule with its generating tree, whose colours are the gains of the rule's statistics.
 */
public record Side(Transcript transcript, Tree tree) {
  /** Null if the rule has no such tree, or one with too many cases. */
  static @Nullable Side of(Transcript transcript, boolean joined, BudgetCheck budgetCheck) {
    try {
      return new Side(transcript, new Tree(transcript.rule, joined, budgetCheck));
    } catch (Refusal | TooManyCases e) {
      return null;
    }
  }
}
