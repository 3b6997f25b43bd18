package io.github.fpaths.proofs.internal.prose;

import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import java.util.List;

/** The proof that the grammars of two classes give the same equations, in words. */
public final class SameGrammarProse {
  private final RuleProse one;
  private final RuleProse other;

  public SameGrammarProse(List<Transcript> grammars, Basis<?> first, Basis<?> second) {
    one = new RuleProse(grammars.get(0), first, "S");
    other = new RuleProse(grammars.get(1), second, "T");
  }

  /** In a sentence. */
  public String summary() {
    return "The proof shows that "
        + one.summary()
        + " and "
        + other.summary()
        + " give the same functional equations.";
  }

  public void write(Document document) {
    one.write(document);
    other.write(document);
    document.section(
        "Comparison",
        "Take the pairs of a shape and an exit that it can reach, in both rules. Put two in one"
            + " part if their shapes have equally many labels, and their exits too. Split the parts"
            + " until any two pairs of one part have the same lines, with the same weights and"
            + " labels, once each pair in them is replaced by its part. By induction on the depth"
            + " of a derivation, the pairs of one part then have equally many futures, for all"
            + " labels and weights. The two roots end in one part, and have the same labels.");
  }
}
