package io.github.fpaths.report;

import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.formulas.BinomialSum;
import io.github.fpaths.formulas.Passage;
import io.github.fpaths.proofs.SpecificationProof;
import java.util.Optional;

/** The shortest specification that is found. */
final class SpecificationPart {
  /** A longer one is for a machine to read. */
  private static final int MAX_LENGTH = 400;

  private static final String SEARCHING = "the search for a specification";

  static final String INVERTED = "from a specification, by Lagrange inversion";

  private SpecificationPart() {}

  /** Nothing, if the search ends without one, or with no more than the class's own definition. */
  static Optional<Part> of(CombinatorialClass<?> set, Schedule time) {
    SpecificationProof proof = SpecificationProof.of(set, time.budget());
    if (proof.ranOutOfTime()) {
      time.ranOut(SEARCHING);
    }
    if (proof.specification().isEmpty()) {
      return time.interruption(SEARCHING)
          .map(why -> new Part(Part.Topic.SPECIFICATION, page -> page.paragraph(why)));
    }
    String name = proof.specification().orElseThrow().name();
    Passage statement = proof.statement().orElseThrow();
    boolean own = name.equals(set.name());
    if (own && proof.binomialSum().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Part(
            Part.Topic.SPECIFICATION,
            page -> {
              if (!own) {
                write(name, statement, page);
              }
              proof.binomialSum().ifPresent(sum -> write(sum, page));
            }));
  }

  private static void write(BinomialSum sum, Page page) {
    page.statement(Status.DERIVED, INVERTED, sum.statement());
    page.supplement("the proof of the formula for the counts", sum.derivation());
  }

  private static void write(String name, Passage statement, Page page) {
    page.paragraph(
        "A specification says how an object is made of smaller ones: a sum is a choice, and a"
            + " product has one part for each factor. Read as equations, it gives the generating"
            + " function.");
    if (name.length() <= MAX_LENGTH) {
      page.statement(Status.PROVED, Status.CHECKED, statement);
    } else {
      page.statement(
          Status.PROVED, Status.CHECKED, "The class has a long one, which `fpaths spec` prints.");
    }
  }
}
