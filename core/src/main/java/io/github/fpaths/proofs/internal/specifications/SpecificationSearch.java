package io.github.fpaths.proofs.internal.specifications;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.checker.Checker;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Certificate.Claim;
import io.github.fpaths.checker.certificate.Certificate.Part;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.equations.Equation;
import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.algebra.AlgebraicSeries;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.proofs.internal.series.EquationSearch;
import io.github.fpaths.proofs.internal.series.EquationSearch.Solved;
import io.github.fpaths.proofs.internal.specifications.Shrinker.Guess;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import io.github.fpaths.rules.internal.transcripts.Transcripts;
import io.github.fpaths.rules.internal.transcripts.Work;
import io.github.fpaths.specifications.Specification;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the shortest specification of a class that the checker passes. It guesses from each of
 * the class's grammars, or for want of one from its proved equation.
 */
public final class SpecificationSearch {
  /** After the first guess, rules are sought for so many more rounds. */
  private static final int FURTHER_ROUNDS = 3;

  private static final int MAX_GRAMMARS = 4;

  /** A guess is tried against so many, the smallest first. */
  private static final int MAX_TRIED = 2;

  /** A specification with the certificate that the checker has accepted. */
  public record Proved(Specification specification, Certificate certificate) {
    public boolean isBijective() {
      return certificate.claim() == Claim.TRANSLATION;
    }
  }

  private record Source(Part part, CheckedGrammar grammar) {}

  private final String name;
  private final @Nullable Transcripts rules;
  private final EquationSearch equation;
  private final Budget budget;
  private final BudgetCheck budgetCheck;
  private final Shrinker shrinker;
  private final List<Source> sources = new ArrayList<>();
  private final List<Guess> guesses = new ArrayList<>();

  /** By part, what came of its grammar, as a clause. */
  private final Map<Part, String> outcomes = new HashMap<>();

  /** The pairs of a guess and a source for which a bijection was sought. */
  private final Set<List<Object>> tried = new HashSet<>();

  private boolean guessedFromEquation;
  private @Nullable Proved proved;

  /** For the class with this name; {@code rules} is null if the checker needs none for it. */
  public SpecificationSearch(
      String name, @Nullable Transcripts rules, EquationSearch equation, Budget budget) {
    this.name = name;
    this.rules = rules;
    this.equation = equation;
    this.budget = budget;
    budgetCheck = BudgetCheck.of(budget);
    shrinker = new Shrinker(budgetCheck);
  }

  /** The best so far, also if the time has ended the search. */
  public @Nullable Proved proved() {
    return proved;
  }

  /** Does all the work that a search may. */
  public void run() {
    if (rules == null) {
      add(plain(name), () -> Grammars.of(name, budgetCheck));
      if (name.startsWith("spec(")) {
        accept(name, Certificate.of(Claim.TRANSLATION, List.of(plain(name), plain(name)), null));
      }
    } else {
      searchRules(rules);
    }
    for (Guess guess : guesses) {
      if (!isShorter(guess.name()) || byBijection(guess) || bySeries(guess)) {
        return;
      }
    }
  }

  private void searchRules(Transcripts found) {
    int further = FURTHER_ROUNDS;
    for (double allowance : Work.ROUNDS) {
      for (Transcript rule : found.within(allowance)) {
        if (!outcomes.containsKey(rule.part) && sources.size() < MAX_GRAMMARS) {
          add(rule.part, () -> Grammars.of(rule.rule, budgetCheck));
          if (!guesses.isEmpty() && guesses.get(0).isShort() && byBijection(guesses.get(0))) {
            return;
          }
        }
      }
      if (guesses.isEmpty() && !guessedFromEquation) {
        guessFrom(equation.within(allowance));
      }
      if (!guesses.isEmpty() && further-- == 0) {
        return;
      }
    }
  }

  private void add(Part part, Supplier<CheckedGrammar> derivation) {
    outcomes.put(part, "the work on its grammar was interrupted");
    try {
      CheckedGrammar grammar = derivation.get();
      sources.add(new Source(part, grammar));
      sources.sort(Comparator.comparingInt(source -> source.grammar.symbols().size()));
      List<Guess> own = shrinker.of(grammar);
      outcomes.put(
          part,
          "its grammar has "
              + Text.count(grammar.symbols().size(), "symbol")
              + (own.isEmpty() ? ", and could not be made short enough" : ""));
      keep(own);
    } catch (OutOfTimeException e) {
      throw e;
    } catch (Refusal | LimitExceededException e) {
      outcomes.put(part, "it gives no grammar, as " + e.getMessage());
    }
  }

  private void guessFrom(@Nullable Solved solved) {
    if (solved != null) {
      guessedFromEquation = true;
      Equation known = solved.equation();
      keep(
          shrinker.of(
              length ->
                  AlgebraicSeries.extend(
                      MultiPolynomial.ofRows(known.coefficients()),
                      known.terms(),
                      length,
                      budgetCheck)));
    }
  }

  private void keep(List<Guess> more) {
    more.stream()
        .filter(guess -> guesses.stream().noneMatch(old -> old.name().equals(guess.name())))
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
    for (Source source : sources.subList(0, Math.min(MAX_TRIED, sources.size()))) {
      Certificate.Translation translation =
          tried.add(List.of(guess.name(), source.part))
              ? shrinker.translate(source.grammar, guess)
              : null;
      if (translation != null
          && accept(
              guess.name(),
              Certificate.of(List.of(source.part, plain(guess.name())), translation))) {
        return true;
      }
    }
    return false;
  }

  private boolean bySeries(Guess guess) {

    Solved own = equation.solve();
    Solved other =
        own == null ? null : EquationSearch.byDefinition(guess.name(), List.of(), budget).solve();
    return own != null
        && other != null
        && accept(
            guess.name(),
            Certificate.of(Claim.SAME_EQUATION, List.of(own.part(), other.part()), null));
  }

  private boolean accept(String specification, Certificate certificate) {
    try {
      var unused = Checker.check(certificate, budgetCheck);
      proved = new Proved(Specification.parse(specification), certificate);
      return true;
    } catch (OutOfTimeException e) {
      throw e;
    } catch (Refusal | LimitExceededException e) {
      return false;
    }
  }

  private static Part plain(String name) {
    return Part.of(name, List.of());
  }

  /** Whether the class has a grammar, and so a specification, if perhaps a long one. */
  public boolean hasGrammar() {
    return !sources.isEmpty();
  }

  /** What came of each way, in a line. */
  public List<String> attempts() {
    List<String> all =
        new ArrayList<>(
            rules == null
                ? List.of("by its definition: " + outcomes.get(plain(name)))
                : rules.attempts(
                    rule -> "; " + outcomes.getOrDefault(rule.part, "it was not tried")));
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
