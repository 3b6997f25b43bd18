package io.github.fpaths.report;

import io.github.fpaths.internal.Text;
import io.github.fpaths.proofs.DistributionProof;

/** The proved equation of a class by some statistics, and what follows from it. */
final class DistributionPart {
  /** In characters. A longer equation is for a machine to read. */
  static final int LONGEST_EQUATION = 600;

  private DistributionPart() {}

  /** The proof has an equation. The derivations stand aside, in one supplement. */
  static void write(DistributionProof proof, Page page) {
    String by = Text.listed(proof.statistics().stream().map(name -> "`" + name + "`").toList());
    if (proof.equation().orElseThrow().factored().toString().length() <= LONGEST_EQUATION) {
      page.statement(Status.PROVED, Status.CHECKED, proof.statement().orElseThrow());
    } else {
      page.statement(
          Status.PROVED,
          Status.CHECKED,
          "The generating function by "
              + by
              + " is algebraic, of degree "
              + proof.equation().orElseThrow().degree()
              + ". The command `fpaths prove --by` prints its equation, which is long.");
    }
    proof
        .moments()
        .forEach(one -> page.statement(Status.DERIVED, "from the equation", one.statement()));
    proof
        .binomialSum()
        .ifPresent(
            sum -> page.statement(Status.DERIVED, SpecificationPart.INVERTED, sum.statement()));
    proof.derivation().ifPresent(proofs -> page.supplement("the derivations for " + by, proofs));
  }
}
