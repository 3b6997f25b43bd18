package io.github.fpaths.proofs.internal.specifications;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.checker.Checker;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Certificate.Claim;
import io.github.fpaths.checker.certificate.Certificate.Part;
import io.github.fpaths.checker.certificate.Certificate.Sizes;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.equations.Equation;
import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.classes.internal.DistributionPolynomial;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.algebra.AlgebraicSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.proofs.internal.series.EquationSearch;
import io.github.fpaths.proofs.internal.series.EquationSearch.Solved;
import io.github.fpaths.proofs.internal.specifications.Shrinker.Guess;
import io.github.fpaths.proofs.internal.specifications.TranslationSearch.Found;
import io.github.fpaths.rules.internal.transcripts.Work;
import io.github.fpaths.specifications.Specification;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the shortest specification of a class that the checker passes. It guesses from each of
 * the class's grammars, or for want of one from its proved equation.
 */
public final class SpecificationSearch {
  /** After the first guess, rules are sought for so many more rounds. */
  private static final int FURTHER_ROUNDS = 3;

  /**
   * A specification with the certificate that the checker has accepted.
   *
   * @param translation the two grammars, if it is a bijection that is not the identity
   * @param solutions those of the class and the specification, if it is no bijection
   */
  public record Proved(
      Specification specification,
      Certificate certificate,
      @Nullable Found translation,
      List<Solved> solutions) {
    public boolean isBijective() {
      return certificate.claim() == Claim.TRANSLATION;
    }
  }

  private final GrammarSources grammars;
  private final EquationSearch equation;
  private final Budget budget;
  private final BudgetCheck budgetCheck;
  private final List<Guess> guesses = new ArrayList<>();

  /** The pairs of a guess and a source for which a bijection was sought. */
  private final Set<List<Object>> tried = new HashSet<>();

  private boolean guessedFromEquation;
  private boolean hasNegativeMarks;
  private @Nullable Proved proved;

  /** Both are of one class, with the same statistics. */
  public SpecificationSearch(GrammarSources grammars, EquationSearch equation, Budget budget) {
    this.grammars = grammars;
    this.equation = equation;
    this.budget = budget;
    budgetCheck = BudgetCheck.of(budget);
  }

  /** The best so far, also if the time has ended the search. */
  public @Nullable Proved proved() {
    return proved;
  }

  /** Does all the work that a search may. */
  public void run() {
    if (grammars.rules == null) {
      grammars.within(0).forEach(source -> keep(grammars.guesses(source)));
      if (grammars.name.startsWith("spec(") && grammars.by.isEmpty()) {
        Part own = part(grammars.name);
        accept(own.name(), Certificate.of(Claim.TRANSLATION, List.of(own, own), null), List.of());
      }
    } else {
      searchRules();
    }
    for (Guess guess : guesses) {
      if (!isShorter(guess.name()) || byBijection(guess) || bySeries(guess)) {
        return;
      }
    }
  }

  private void searchRules() {
    int further = FURTHER_ROUNDS;
    for (double allowance : Work.ROUNDS) {
      for (GrammarSource source : grammars.within(allowance)) {
        keep(grammars.guesses(source));
        if (!guesses.isEmpty() && guesses.get(0).isShort() && byBijection(guesses.get(0))) {
          return;
        }
      }
      if (guesses.isEmpty() && !guessedFromEquation && grammars.by.isEmpty()) {
        guessFrom(equation.within(allowance));
      }
      if (!guesses.isEmpty() && further-- == 0) {
        return;
      }
    }
  }

  private void guessFrom(@Nullable Solved solved) {
    if (solved != null) {
      guessedFromEquation = true;
      Equation known = solved.equation();
      keep(
          grammars.shrinker.of(
              length ->
                  AlgebraicSeries.extend(
                      MultiPolynomial.ofRows(known.coefficients()),
                      known.terms(),
                      length,
                      budgetCheck)));
    }
  }

  private void keep(List<Guess> more) {
    hasNegativeMarks |= !more.stream().allMatch(Guess::isReadable);
    more.stream()
        .filter(
            guess ->
                guess.isReadable()
                    && guesses.stream().noneMatch(old -> old.name().equals(guess.name())))
        .toList()
        .forEach(guesses::add);
    guesses.sort(Comparator.comparingInt(Guess::length));
  }

  /** Only a class that is itself a specification has one before any guess is proved. */
  private boolean isShorter(String guess) {
    return proved == null || length(guess) < length(proved.specification.name());
  }

  private static long length(String specification) {
    return specification.length() + 10 * specification.chars().filter(c -> c == '=').count();
  }

  private boolean byBijection(Guess guess) {
    for (GrammarSource source : TranslationSearch.smallest(grammars.known())) {
      if (tried.add(List.of(guess.name(), source.part())) && translate(source, guess)) {
        return true;
      }
    }
    return false;
  }

  private boolean translate(GrammarSource source, Guess guess) {
    Part part = part(guess.name());
    try {
      CheckedGrammar grammar = Grammars.of(part.name(), part.by(), budgetCheck);
      Specification specification = Specification.parse(guess.name());
      Found found =
          Found.checked(
              List.of(source, new GrammarSource(part, grammar, null)),
              Shrinker.translate(List.of(source.grammar(), grammar), guess, Sizes.ALL),
              Sizes.ALL,
              budgetCheck);
      if (found != null) {
        proved = new Proved(specification, found.certificate(), found, List.of());
      }
      return found != null;
    } catch (OutOfTimeException e) {
      throw e;
    } catch (Refusal | LimitExceededException e) {
      return false;
    }
  }

  private boolean bySeries(Guess guess) {
    Solved own = equation.solve();
    Part part = part(guess.name());
    Solved other =
        own == null ? null : EquationSearch.byDefinition(part.name(), part.by(), budget).solve();
    return own != null
        && other != null
        && accept(
            guess.name(),
            Certificate.of(Claim.SAME_EQUATION, List.of(own.part(), other.part()), null),
            List.of(own, other));
  }

  private boolean accept(String specification, Certificate certificate, List<Solved> solutions) {
    try {
      var unused = Checker.check(certificate, budgetCheck);
      proved = new Proved(Specification.parse(specification), certificate, null, solutions);
      return true;
    } catch (OutOfTimeException e) {
      throw e;
    } catch (Refusal | LimitExceededException e) {
      return false;
    }
  }

  /** A statistic that is always 0 has no mark in the text. */
  private Part part(String specification) {
    List<String> words = List.of(specification.split("\\W+"));
    return Part.of(
        specification,
        DistributionPolynomial.variables(grammars.by.size()).stream()
            .map(mark -> words.contains(mark) ? mark : "0")
            .toList());
  }

  /** Whether the class has a grammar, and so a specification, if perhaps a long one. */
  public boolean hasGrammar() {
    return !grammars.known().isEmpty();
  }

  /** Whether a guess was of no use, as a statistic seems to take negative values. */
  public boolean hasNegativeMarks() {
    return hasNegativeMarks;
  }

  /** What came of each way, in a line. */
  public List<String> attempts() {
    List<String> all = new ArrayList<>(grammars.attempts());
    if (guessedFromEquation) {
      all.add(
          "from its proved equation: "
              + (guesses.isEmpty() ? "its terms suggest no specification" : "one was guessed"));
    }
    if (proved == null && !guesses.isEmpty()) {
      all.add("of " + Text.count(guesses.size(), "guessed specification") + ", none was proved");
    }
    return all;
  }
}
