package io.github.fpaths.proofs.internal.prose;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.proofs.internal.Comparison;
import io.github.fpaths.proofs.internal.Comparison.ByEquations;
import io.github.fpaths.proofs.internal.Comparison.ByIsomorphism;
import io.github.fpaths.proofs.internal.Comparison.ByRelation;
import io.github.fpaths.proofs.internal.Comparison.BySameGrammar;
import io.github.fpaths.proofs.internal.Comparison.BySymmetry;
import io.github.fpaths.proofs.internal.Comparison.ByTranslation;
import io.github.fpaths.proofs.internal.series.EquationSearch.Solved;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The proof of a claim about two classes, in a sentence or in full. */
public final class ComparisonProse {
  private final Comparison.Proved proved;
  private final List<? extends CombinatorialClass<?>> sets;

  public ComparisonProse(Comparison.Proved proved, List<? extends CombinatorialClass<?>> sets) {
    this.proved = proved;
    this.sets = sets;
  }

  private Optional<Basis<?>> basis(int side) {
    return PatternFamily.basisOf(sets.get(side));
  }

  private Basis<?> patterns(int side) {
    return basis(side).orElseThrow();
  }

  /** What sort of proof it is. */
  public String summary() {
    if (proved instanceof BySymmetry how) {
      return how.symmetry().sentences();
    } else if (proved instanceof ByTranslation) {
      return "The proof is a bijection: both classes decompose by one specification.";
    } else if (proved instanceof ByIsomorphism how) {
      return "The proof is a bijection: "
          + new IsomorphismProse(how.found(), patterns(0), patterns(1), true).summary()
          + ".";
    } else if (proved instanceof ByRelation how) {
      return "The proof is "
          + new RelationProse(how.found(), patterns(0), patterns(1)).summary()
          + ".";
    } else if (proved instanceof BySameGrammar how) {
      return new SameGrammarProse(how.grammars(), patterns(0), patterns(1)).summary();
    }
    List<Solved> solutions = ((ByEquations) proved).solutions();
    return IntStream.range(0, solutions.size())
        .mapToObj(side -> new SolvedProse(solutions.get(side), basis(side).orElse(null)).summary())
        .collect(joining(" and of ", "The proof solves the equations of ", "."));
  }

  /** What follows the summary. A symmetry needs nothing more. */
  public void write(Budget budget, Document document) {
    if (proved instanceof ByTranslation how) {
      new TranslationProse(how.found(), List.of(basis(0), basis(1)), "prove --certificate")
          .write(document);
    } else if (proved instanceof ByIsomorphism how) {
      new IsomorphismProse(how.found(), patterns(0), patterns(1), true).write(document);
    } else if (proved instanceof ByRelation how) {
      new RelationProse(how.found(), patterns(0), patterns(1)).write(document);
    } else if (proved instanceof BySameGrammar how) {
      new SameGrammarProse(how.grammars(), patterns(0), patterns(1)).write(document);
    } else if (proved instanceof ByEquations how) {
      Certificate certificate = proved.certificate();
      List<List<String>> by = certificate.classes().stream().map(Certificate.Part::by).toList();
      EquationProse prose = new EquationProse(sets, by, how.solutions(), budget);
      if (by.get(0).isEmpty() && certificate.compared().shift() == 0) {
        prose.write(document);
        return;
      }
      prose.writeWithEquations(document);
      document
          .heading("Conclusion")
          .paragraph(
              "Remove from each series the terms of the sizes that are not compared, one at a time:"
                  + " if $c$ is the first term, put $c + x*A$ for $A$ in its polynomial. Up to a"
                  + " monomial, both classes then have the same polynomial, and their first terms"
                  + " single out the same root of it. So the remaining terms agree.");
    }
  }
}
