package io.github.fpaths.checker;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Certificate.Claim;
import io.github.fpaths.checker.certificate.Certificate.Part;
import io.github.fpaths.checker.certificate.Certificate.Sizes;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.equations.Equation;
import io.github.fpaths.checker.equations.GrammarSolutionChecker;
import io.github.fpaths.checker.equations.Lumps;
import io.github.fpaths.checker.equations.RelationChecker;
import io.github.fpaths.checker.equations.SolutionChecker;
import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.checker.grammars.TranslationChecker;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Definition;
import io.github.fpaths.checker.rules.RuleChecker;
import io.github.fpaths.checker.statistics.Statistics;
import io.github.fpaths.checker.trees.Isomorphism;
import io.github.fpaths.checker.trees.Tree;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Checks that a certificate proves what it claims. docs/certificates.md says why that is a proof.
 */
public final class Checker {
  private static final Set<Claim> WITH_STATISTICS =
      EnumSet.of(
          Claim.EQUATION,
          Claim.SAME_EQUATION,
          Claim.SYMMETRY,
          Claim.ISOMORPHISM,
          Claim.TRANSLATION);
  private static final Set<Claim> WITH_SIZES =
      EnumSet.of(Claim.SAME_EQUATION, Claim.SYMMETRY, Claim.ISOMORPHISM, Claim.TRANSLATION);

  private Checker() {}

  /**
   * Gives the equation that is proved for the first class, if the claim has one.
   *
   * @throws Refusal at the first step that fails
   */
  public static Optional<Equation> check(Certificate certificate, BudgetCheck budgetCheck) {
    Refusal.unless(
        certificate.version() >= certificate.leastVersion(),
        "it has parts that version " + certificate.version() + " lacks");
    List<Part> parts = certificate.classes();
    Refusal.unless(
        parts.size() == (certificate.claim() == Certificate.Claim.EQUATION ? 1 : 2),
        "the claim is about another number of classes");
    Part first = parts.get(0);
    Part last = parts.get(parts.size() - 1);
    Sizes sizes = certificate.compared();
    Refusal.unless(first.by().size() == last.by().size(), "its statistics do not come in pairs");
    Refusal.unless(
        Math.abs((long) sizes.shift()) <= Sizes.MAX
            && 0 <= sizes.from()
            && sizes.from() <= Sizes.MAX,
        "its shift or its first size is out of range");
    Refusal.unless(
        first.by().isEmpty() || WITH_STATISTICS.contains(certificate.claim()),
        "such a claim has no statistics");
    Refusal.unless(
        sizes.equals(Sizes.ALL) || WITH_SIZES.contains(certificate.claim()),
        "such a claim is about all sizes");
    return switch (certificate.claim()) {
      case EQUATION -> Optional.of(equation(first, budgetCheck));
      case SAME_EQUATION -> {
        Equation equation = equation(first, budgetCheck);
        Refusal.unless(
            equation.agreesWith(equation(last, budgetCheck), sizes, budgetCheck),
            "the equations differ");
        yield Optional.of(equation);
      }
      case SYMMETRY -> {
        Definition one = Definition.of(first.name(), first.symmetries());
        Definition other = Definition.of(last.name(), last.symmetries());
        Refusal.unless(
            one.isSameAs(other)
                || (certificate.version() > 1 && one.isEquivalentTo(other, budgetCheck)),
            "the symmetries do not give the same patterns");
        requireOneSize(certificate);
        Refusal.unless(
            one.statistics(Statistics.of(first.by()))
                .areSameAs(other.statistics(Statistics.of(last.by()))),
            "the symmetries do not give the same statistics");
        yield Optional.empty();
      }
      case ISOMORPHISM -> {
        requireOneSize(certificate);
        Certificate.Matching matching = Refusal.present(certificate.matching(), "the matching");
        try {
          var unused =
              new Isomorphism(
                  tree(first, matching, budgetCheck),
                  tree(last, matching, budgetCheck),
                  matching.types(),
                  budgetCheck);
        } catch (ArithmeticException e) {
          throw new LimitExceededException("the numbers in the isomorphism grow too large");
        }
        yield Optional.empty();
      }
      case RELATION -> {
        RelationChecker.check(
            parts.stream().map(part -> rule(part, budgetCheck)).toList(),
            Refusal.present(certificate.relation(), "the relation"),
            budgetCheck);
        yield Optional.empty();
      }
      case SAME_GRAMMAR -> {
        Refusal.unless(
            Lumps.agree(rule(first, budgetCheck), rule(last, budgetCheck), budgetCheck),
            "the grammars give different equations");
        yield Optional.empty();
      }
      case TRANSLATION -> {
        List<CheckedGrammar> grammars =
            parts.stream()
                .map(part -> Refusal.in(Text.quote(part.name()), () -> grammar(part, budgetCheck)))
                .toList();
        if (!first.equals(last) || sizes.shift() != 0) {
          TranslationChecker.check(
              grammars,
              Refusal.present(certificate.translation(), "the translation"),
              sizes,
              budgetCheck);
        }
        yield Optional.empty();
      }
    };
  }

  private static void requireOneSize(Certificate certificate) {
    Sizes sizes = certificate.compared();
    Refusal.unless(
        sizes.shift() == 0 && (sizes.from() > 0 || certificate.classes().get(0).by().isEmpty()),
        "such a map keeps the size, and statistics only from size 1");
  }

  private static CheckedRule rule(Part part, BudgetCheck budgetCheck) {
    return Refusal.in(Text.quote(part.name()), () -> RuleChecker.check(part, budgetCheck));
  }

  private static Equation equation(Part part, BudgetCheck budgetCheck) {
    return Refusal.in(
        Text.quote(part.name()),
        () -> {
          Certificate.Solution solution = Refusal.present(part.solution(), "the solution");
          if ((solution.symbols() != null && solution.bases() == null)
              || Grammars.needsNoRule(part.name())) {
            return GrammarSolutionChecker.check(
                grammar(part, budgetCheck), part.by().size(), solution, budgetCheck);
          }
          return SolutionChecker.check(RuleChecker.check(part, budgetCheck), solution, budgetCheck);
        });
  }

  /** That of the class's definition, or else of its rule. */
  private static CheckedGrammar grammar(Part part, BudgetCheck budgetCheck) {
    if (!Grammars.needsNoRule(part.name())) {
      return Grammars.ofAny(RuleChecker.check(part, budgetCheck), budgetCheck);
    }
    Refusal.unless(
        part.rule() == null && part.symmetries().isEmpty(), "it can have no rule and no symmetry");
    return Grammars.of(part.name(), part.by(), budgetCheck);
  }

  private static Tree tree(Part part, Certificate.Matching matching, BudgetCheck budgetCheck) {
    return Refusal.in(
        Text.quote(part.name()),
        () -> new Tree(RuleChecker.check(part, budgetCheck), matching.joined(), budgetCheck));
  }
}
