package io.github.fpaths.proofs.internal;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.Checker;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Certificate.Sizes;
import io.github.fpaths.checker.equations.Lumps;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.proofs.internal.bijections.IsomorphismSearch;
import io.github.fpaths.proofs.internal.relations.RelationSearch;
import io.github.fpaths.proofs.internal.series.EquationSearch;
import io.github.fpaths.proofs.internal.specifications.TranslationSearch;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import io.github.fpaths.rules.internal.transcripts.Work;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks for a proof that two classes are equinumerous, or that their statistics are alike. */
public final class Comparison {
  /** A proof that the checker has accepted. */
  public sealed interface Proved {
    Certificate certificate();
  }

  public record BySymmetry(Symmetry symmetry, Certificate certificate) implements Proved {}

  public record ByIsomorphism(IsomorphismSearch.Found found, Certificate certificate)
      implements Proved {}

  public record ByTranslation(TranslationSearch.Found found, Certificate certificate)
      implements Proved {}

  public record ByEquations(List<EquationSearch.Solved> solutions, Certificate certificate)
      implements Proved {}

  public record ByRelation(RelationSearch.Found found, Certificate certificate) implements Proved {}

  public record BySameGrammar(List<Transcript> grammars, Certificate certificate)
      implements Proved {}

  private final Study first;
  private final Study second;
  private final Sizes sizes;

  /** Whether it is about the counts alone, at all sizes. */
  private final boolean plain;

  /** Only classes with patterns have generating trees. */
  private final @Nullable IsomorphismSearch isomorphisms;

  /** Plain counts need none: where it succeeds the equations are solved too, and say more. */
  private final @Nullable TranslationSearch translations;

  private final Budget budget;
  private final BudgetCheck budgetCheck;
  private boolean differs;

  /** At all sizes, or with statistics at all from 1. */
  public Comparison(Study first, Study second, Budget budget) {
    this(first, second, new Sizes(0, first.by.isEmpty() ? 0 : 1), budget);
  }

  public Comparison(Study first, Study second, Sizes sizes, Budget budget) {
    this.first = first;
    this.second = second;
    this.sizes = sizes;
    this.budget = budget;
    budgetCheck = BudgetCheck.of(budget);
    plain = first.by.isEmpty() && sizes.equals(Sizes.ALL);
    isomorphisms =
        first.rules == null || second.rules == null || sizes.shift() != 0
            ? null
            : new IsomorphismSearch(first.rules, second.rules, budgetCheck);
    translations =
        plain ? null : new TranslationSearch(first.grammars, second.grammars, sizes, budget);
  }

  public @Nullable Proved bySymmetry() {
    Symmetry symmetry =
        sizes.shift() == 0
            ? Symmetry.between(first.name(), first.by, second.name(), second.by, budgetCheck)
            : null;
    return symmetry == null
        ? null
        : new BySymmetry(symmetry, symmetry.certificate(first.by, second.by).at(sizes));
  }

  /** Gives a proof by the rules or the equations, if about so much work finds one. */
  public @Nullable Proved within(double allowance) {
    Proved bijection = differs ? null : byBijection(allowance);
    if (bijection != null) {
      return bijection;
    }
    EquationSearch.Solved one = first.equation.within(allowance);
    // Neither equation is of use without the other.
    EquationSearch.Solved other = one == null ? null : second.equation.within(allowance);
    if (one == null || other == null) {
      return plain && allowance >= Collections.max(Work.ROUNDS) ? byGrammars() : null;
    }
    differs = !one.equation().agreesWith(other.equation(), sizes, budgetCheck);
    return differs
        ? null
        : new ByEquations(
            List.of(one, other),
            Certificate.of(Certificate.Claim.SAME_EQUATION, List.of(one.part(), other.part()), null)
                .at(sizes));
  }

  private @Nullable Proved byBijection(double allowance) {
    IsomorphismSearch.Found trees = isomorphisms == null ? null : isomorphisms.within(allowance);
    if (trees != null) {
      return new ByIsomorphism(trees, trees.certificate());
    }
    TranslationSearch.Found grammars = translations == null ? null : translations.within(allowance);
    return grammars == null ? null : new ByTranslation(grammars, grammars.certificate());
  }

  /**
   * The last resort, since it gives neither a bijection nor an equation. It finds no more rules.
   */
  public @Nullable Proved byRelation() {
    RelationSearch.Found found =
        differs || !plain || first.rules == null || second.rules == null
            ? null
            : RelationSearch.between(first.rules, second.rules, budget);
    return found == null ? null : new ByRelation(found, found.certificate());
  }

  /** For the last round, as it gives neither a map nor an equation. */
  private @Nullable Proved byGrammars() {
    for (Transcript one : withCalls(first)) {
      for (Transcript other : withCalls(second)) {
        if (Lumps.agree(one.rule, other.rule, budgetCheck)) {
          Certificate certificate =
              Certificate.of(Certificate.Claim.SAME_GRAMMAR, List.of(one.part, other.part), null);
          var unused = Checker.check(certificate, budgetCheck);
          return new BySameGrammar(List.of(one, other), certificate);
        }
      }
    }
    return null;
  }

  private static List<Transcript> withCalls(Study study) {
    return study.rules == null
        ? List.of()
        : study.rules.within(Collections.max(Work.ROUNDS)).stream()
            .filter(transcript -> transcript.rule.hasCalls())
            .toList();
  }

  /** Whether the classes have different generating functions, and so differ at some size. */
  public boolean differs() {
    return differs;
  }

  public List<String> attempts(boolean interrupted) {
    List<String> all = new ArrayList<>();
    for (Study study : List.of(first, second)) {
      study.attempts(interrupted).forEach(attempt -> all.add(study.name() + ", " + attempt));
    }
    if (isomorphisms != null) {
      all.add(
          interrupted
              ? "the comparison of generating trees was interrupted"
              : isomorphisms.outcome());
    }
    if (translations != null && !interrupted) {
      all.add(translations.outcome());
    }
    return all;
  }
}
