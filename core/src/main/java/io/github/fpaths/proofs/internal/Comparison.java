package io.github.fpaths.proofs.internal;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.Checker;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.equations.Lumps;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.proofs.internal.bijections.IsomorphismSearch;
import io.github.fpaths.proofs.internal.relations.RelationSearch;
import io.github.fpaths.proofs.internal.series.EquationSearch;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import io.github.fpaths.rules.internal.transcripts.Work;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks for a proof that two classes are equinumerous. */
public final class Comparison {
  /** A proof that the checker has accepted. One of the five reasons is given. */
  public record Proved(
      Certificate certificate,
      @Nullable Symmetry symmetry,
      IsomorphismSearch.@Nullable Found isomorphism,
      List<EquationSearch.Solved> solutions,
      RelationSearch.@Nullable Found relation,
      List<Transcript> grammars) {}

  private final Study first;
  private final Study second;

  /** Only classes with patterns have generating trees. */
  private final @Nullable IsomorphismSearch isomorphisms;

  private final Budget budget;
  private final BudgetCheck budgetCheck;
  private boolean differs;

  public Comparison(Study first, Study second, Budget budget) {
    this.first = first;
    this.second = second;
    this.budget = budget;
    budgetCheck = BudgetCheck.of(budget);
    isomorphisms =
        first.rules == null || second.rules == null
            ? null
            : new IsomorphismSearch(first.rules, second.rules, budgetCheck);
  }

  public @Nullable Proved bySymmetry() {
    Symmetry symmetry = Symmetry.between(first.name(), second.name(), budgetCheck);
    return symmetry == null
        ? null
        : new Proved(symmetry.certificate(), symmetry, null, List.of(), null, List.of());
  }

  /** Gives a proof by the rules or the equations, if about so much work finds one. */
  public @Nullable Proved within(double allowance) {
    IsomorphismSearch.Found found =
        differs || isomorphisms == null ? null : isomorphisms.within(allowance);
    if (found != null) {
      return new Proved(found.certificate(), null, found, List.of(), null, List.of());
    }
    EquationSearch.Solved one = first.equation.within(allowance);
    // Neither equation is of use without the other.
    EquationSearch.Solved other = one == null ? null : second.equation.within(allowance);
    if (one == null || other == null) {
      return allowance >= Collections.max(Work.ROUNDS) ? byGrammars() : null;
    }
    differs = !one.equation().hasRootOf(other.equation());
    return differs
        ? null
        : new Proved(
            Certificate.of(
                Certificate.Claim.SAME_EQUATION, List.of(one.part(), other.part()), null),
            null,
            null,
            List.of(one, other),
            null,
            List.of());
  }

  /**
   * The last resort, since it gives neither a bijection nor an equation. It finds no more rules.
   */
  public @Nullable Proved byRelation() {
    RelationSearch.Found found =
        differs || first.rules == null || second.rules == null
            ? null
            : RelationSearch.between(first.rules, second.rules, budget);
    return found == null
        ? null
        : new Proved(found.certificate(), null, null, List.of(), found, List.of());
  }

  /** For the last round, as it gives neither a map nor an equation. */
  private @Nullable Proved byGrammars() {
    for (Transcript one : withCalls(first)) {
      for (Transcript other : withCalls(second)) {
        if (Lumps.agree(one.rule, other.rule, budgetCheck)) {
          Certificate certificate =
              Certificate.of(Certificate.Claim.SAME_GRAMMAR, List.of(one.part, other.part), null);
          var unused = Checker.check(certificate, budgetCheck);
          return new Proved(certificate, null, null, List.of(), null, List.of(one, other));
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
    return all;
  }
}
