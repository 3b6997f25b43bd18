package io.github.fpaths.proofs.internal.prose;

import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.proofs.internal.series.EquationSearch.Solved;
import io.github.fpaths.proofs.internal.specifications.SpecificationSearch;
import java.util.List;
import java.util.Optional;

/** The proof that a class has a specification, in words. */
public final class SpecificationProse {
  private SpecificationProse() {}

  public static void write(
      CombinatorialClass<?> set, SpecificationSearch.Proved proved, Document document) {
    Optional<Basis<?>> basis = PatternFamily.basisOf(set);
    if (proved.translation() != null) {
      new TranslationProse(
              proved.translation(), List.of(basis, Optional.empty()), "spec --certificate")
          .write(document);
    } else if (proved.solutions().isEmpty()) {
      document.section("Proof", "That is the definition of the class.");
    } else {
      Solved own = proved.solutions().get(0);
      document.section(
          "Proof", "We show the following claim for the class, and then for the specification.");
      document.section("Claim", List.of(Clause.of(SolvedProse.claim(own))));
      document.heading("The class `" + own.part().name() + "`");
      new SolvedProse(own, basis.orElse(null)).write("spec --certificate", document);
      document.heading("The specification");
      new SolvedProse(proved.solutions().get(1), null).write("spec --certificate", document);
    }
  }
}
