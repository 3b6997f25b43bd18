package io.github.fpaths.proofs.internal.specifications;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Certificate.Sizes;
import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.classes.internal.DistributionPolynomial;
import io.github.fpaths.internal.BudgetCheck;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Guesses short specifications from the first terms of series. */
final class Shrinker {
  /** A text of this length leaves little to gain. */
  private static final int SHORT = 60;

  private static final int MAX_SYMBOLS = 3000;
  private static final int MAX_WORDED = 150;
  private static final int MAX_STARTS = 3;

  // The operations that each search may take.
  private static final double FOR_SYSTEM = 3e8;
  private static final double FOR_SHORTENING = 2e8;
  private static final double FOR_RESTARTS = 3e8;
  private static final double FOR_BIJECTION = 3e8;

  /** A specification that is yet to be proved, as its class's name, with the marks t, u, v, …. */
  record Guess(String name, int length, GuardedSpecification draft, Symbols symbols) {
    boolean isShort() {
      return length <= SHORT;
    }

    /** It is not, if a statistic can be negative. */
    boolean isReadable() {
      return !name.contains("^-");
    }
  }

  private final int marks;
  private final Effort effort;
  private final BudgetCheck budgetCheck;
  private boolean restarted;

  Shrinker(int marks, BudgetCheck budgetCheck) {
    this.marks = marks;
    this.budgetCheck = budgetCheck;
    effort = new Effort(budgetCheck);
  }

  /** The shortest first. The last is closest to the grammar, and so the easiest to prove. */
  List<Guess> of(CheckedGrammar given) {
    List<Guess> guesses = new ArrayList<>();
    try {
      NormalizedGrammar grammar =
          !isFit(given) || marks > MarkPolynomial.MAX_MARKS
              ? null
              : NormalizedGrammar.of(given, budgetCheck);
      for (int i = 0; grammar != null && guesses.isEmpty() && i < Precision.PLAIN.size(); i++) {
        Symbols symbols =
            new Symbols(
                grammar.period(),
                marks == 0 ? Precision.PLAIN.get(i) : Precision.withMarks(i, grammar),
                effort);
        FirstTerms longer = grammar.series(symbols.period, symbols.precision.confirming()).get(0);
        effort.allow(FOR_SYSTEM);
        SmallSystem system = new SmallSystem(symbols, Map.of());
        int root = system.include(grammar).get(0);
        GuardedSpecification first =
            requireNonNull(
                GuardedSpecification.of(
                    grammar.orders[0], system.image(root), system.equations::get));
        if (confirm(first, symbols, longer, guesses)) {
          shorten(first, symbols, longer, guesses);
          if (!guesses.get(0).isShort()) {
            restart(first.order(), symbols, longer, guesses);
          }
        }
      }
    } catch (ArithmeticException e) {
      // The numbers or the sums outgrew the search, which keeps what it has.
    }
    return guesses;
  }

  private static boolean isFit(CheckedGrammar grammar) {
    return grammar.symbols().size() <= MAX_SYMBOLS && !grammar.symbols().get(0).isEmpty();
  }

  /**
   * The same for a class without marks and with one object of size 0, given so many of its first
   * counts.
   */
  List<Guess> of(IntFunction<List<BigInteger>> counts) {
    Symbols symbols = new Symbols(1, Precision.PLAIN.get(0), effort);
    List<Guess> guesses = new ArrayList<>();
    try {
      restart(
          Monomial.ONE,
          symbols,
          FirstTerms.of(counts.apply(symbols.precision.confirming().length())),
          guesses);
    } catch (ArithmeticException e) {
      // As above.
    }
    return guesses;
  }

  private void restart(Monomial order, Symbols symbols, FirstTerms longer, List<Guess> guesses) {
    if (!restarted) {
      restarted = true;
      effort.allow(FOR_RESTARTS);
      Restarts.of(symbols, order, symbols.number(longer.cut(symbols.precision))).stream()
          .map(draft -> Map.entry(Wording.of(draft, effort).length, draft))
          .sorted(Map.Entry.comparingByKey())
          .limit(MAX_STARTS)
          .toList()
          .forEach(start -> shorten(start.getValue(), symbols, longer, guesses));
    }
  }

  private void shorten(
      GuardedSpecification draft, Symbols symbols, FirstTerms longer, List<Guess> guesses) {
    effort.allow(FOR_SHORTENING);
    int root = symbols.number(longer.cut(symbols.precision));
    confirm(LocalSearch.shorten(symbols, root, draft), symbols, longer, guesses);
  }

  /** Adds a draft to the guesses if further terms confirm it, and says so. */
  private boolean confirm(
      GuardedSpecification draft, Symbols symbols, FirstTerms longer, List<Guess> guesses) {
    if (draft.equations().size() > MAX_WORDED
        || !draft.series(symbols.period, longer.precision, budgetCheck).equals(longer)) {
      return false;
    }
    Wording wording = Wording.of(draft, effort);
    String name = wording.text(DistributionPolynomial.variables(marks)::get);
    if (guesses.stream().noneMatch(guess -> guess.name.equals(name))) {
      guesses.add(new Guess(name, wording.length, draft, symbols));
      guesses.sort(Comparator.comparingInt(Guess::length));
    }
    return true;
  }

  /** A bijection between two grammars through a guess, or null if none is found. */
  static Certificate.@Nullable Translation translate(
      List<CheckedGrammar> grammars, Guess guess, Sizes sizes) {
    Effort effort = guess.symbols.effort;
    if (grammars.stream().anyMatch(one -> !isFit(one))) {
      return null;
    }
    try {
      List<NormalizedGrammar> both =
          grammars.stream().map(one -> NormalizedGrammar.of(one, effort.budgetCheck)).toList();
      if (both.stream().anyMatch(one -> !one.isIn(guess.symbols.period))) {
        return null;
      }
      effort.allow(FOR_BIJECTION);
      return Translation.find(
          new SmallSystem(guess.symbols, guess.draft.equations()), both, sizes, effort);
    } catch (ArithmeticException e) {
      return null;
    }
  }
}
