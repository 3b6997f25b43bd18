package io.github.fpaths.rules;

import io.github.fpaths.Budget;
import io.github.fpaths.Explanation;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.Progress;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.planning.RuleCheck;
import io.github.fpaths.engine.planning.RuleFinder;
import io.github.fpaths.engine.rules.Grammar;
import io.github.fpaths.engine.rules.SpecialCases;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.kinds.avoidance.SearchedClass;
import io.github.fpaths.rules.internal.Explanations;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import io.github.fpaths.rules.internal.transcripts.Transcripts;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A search for the succession rule or grammar of a pattern class, in every way in which its objects
 * can be grown. The result does not depend on the machine. Immutable.
 *
 * <pre>{@code
 * SuccessionRule rule = RuleSearch.of(Classes.parse("av:123")).rule().orElseThrow();
 * }</pre>
 */
public final class RuleSearch {
  /** Once there is a rule, the search for a shorter one goes on for about a second. */
  private static final double WORK_FOR_A_SHORTER_ONE = 2e7;

  /** So many of the smallest grammars have their shapes merged, to find the shortest to read. */
  private static final int CANDIDATES = 4;

  /**
   * One way that was tried.
   *
   * @param way how objects were grown
   * @param outcome what came of it, in a few words
   */
  public record Attempt(String way, String outcome) {}

  private final @Nullable SuccessionRule rule;
  private final List<Attempt> attempts;

  private final @Nullable Explanation explanation;
  private final boolean outOfTime;
  private final @Nullable Supplier<SuccessionRule> numbered;

  private RuleSearch(
      @Nullable SuccessionRule rule,
      RuleFinder finder,
      @Nullable Explanation explanation,
      boolean outOfTime) {
    this(rule, null, finder, explanation, outOfTime);
  }

  private RuleSearch(
      @Nullable SuccessionRule rule,
      @Nullable Supplier<SuccessionRule> numbered,
      RuleFinder finder,
      @Nullable Explanation explanation,
      boolean outOfTime) {
    this.rule = rule;
    this.numbered = numbered;
    this.explanation = explanation;
    this.outOfTime = outOfTime;
    attempts =
        finder.searches().stream()
            .map(search -> new Attempt(search.way(), search.outcome()))
            .toList();
  }

  /**
   * Searches until each way has succeeded or reached its limits, and gives the rule to the checker.
   *
   * @throws InvalidInputException if the class is not defined by patterns
   */
  public static RuleSearch of(CombinatorialClass<?> set) {
    return of(set, Budget.unlimited());
  }

  /**
   * The same within a budget.
   *
   * @throws OutOfTimeException if the time runs out before there is a rule
   */
  public static RuleSearch of(CombinatorialClass<?> set, Budget budget) {
    Basis<?> basis = PatternFamily.basisFor("a rule", set);
    RuleFinder finder =
        set instanceof SearchedClass<?> searched ? searched.finder : search(basis, budget);
    BudgetCheck budgetCheck = BudgetCheck.of(budget, steps -> new Progress(0, 0, 0, "shapes"));
    Map.Entry<Grammar, Presentation> shortest = choose(finder.found(), budget, budgetCheck);
    if (shortest == null) {
      Explanation none =
          new Explanation(
              Explanations.noRule(basis, set.title()) + ".", Explanations.COUNT_AND_GUESS);
      return new RuleSearch(null, finder, none, false);
    }
    SuccessionRule rule = shortest.getValue().rule(set.title(), basis, budgetCheck);
    try {
      Transcript checked =
          Transcripts.check(
              basis.className(),
              List.of(),
              shortest.getValue().grammar,
              shortest.getKey(),
              budgetCheck);
      // The search for examples is short of itself.
      Supplier<SuccessionRule> numbered =
          () ->
              new Presentation(checked)
                  .rule(set.title(), basis, BudgetCheck.of(Budget.unlimited()))
                  .withVerdict(null);
      return new RuleSearch(rule.withVerdict(null), numbered, finder, null, false);
    } catch (Refusal e) {
      return new RuleSearch(rule.withVerdict(String.valueOf(e.getMessage())), finder, null, false);
    } catch (OutOfTimeException e) {
      return new RuleSearch(rule, finder, null, true);
    }
  }

  /** A rule by the largest entry has nodes that are no members, so it must save a label. */
  private static Map.@Nullable Entry<Grammar, Presentation> choose(
      List<Grammar> found, Budget budget, BudgetCheck budgetCheck) {
    Predicate<Grammar> byLargest = grammar -> grammar.steps().has(Steps.Trait.RISES);
    Map.Entry<Grammar, Presentation> other =
        shortest(found.stream().filter(byLargest.negate()), budget, budgetCheck);
    int labels = other == null ? Integer.MAX_VALUE : other.getKey().labels();
    Map.Entry<Grammar, Presentation> better =
        shortest(
            found.stream().filter(byLargest).filter(grammar -> grammar.labels() < labels),
            budget,
            budgetCheck);
    return better == null ? other : better;
  }

  private static Map.@Nullable Entry<Grammar, Presentation> shortest(
      Stream<Grammar> found, Budget budget, BudgetCheck budgetCheck) {
    return found
        .sorted(Comparator.comparingInt(grammar -> grammar.rules().size() * (1 + grammar.labels())))
        .limit(CANDIDATES)
        .map(grammar -> Map.entry(grammar, present(grammar, budget, budgetCheck)))
        .min(Comparator.comparingInt(candidate -> candidate.getValue().length()))
        .orElse(null);
  }

  private static Presentation present(Grammar found, Budget budget, BudgetCheck budgetCheck) {
    Grammar merged = SpecialCases.merge(found, budgetCheck);
    RuleCheck.run(merged, budget);
    return new Presentation(merged);
  }

  private static RuleFinder search(Basis<?> basis, Budget budget) {
    RuleFinder finder = new RuleFinder(basis.plans(List.of(), Map.of()), budget);
    double allowance = RuleFinder.MAX_WORK;
    while (finder.next(allowance) != null) {
      allowance = Math.min(allowance, 2.0 * finder.work() + WORK_FOR_A_SHORTER_ONE);
    }
    return finder;
  }

  /** The rule that is shortest to read among those found. That none was found proves nothing. */
  public Optional<SuccessionRule> rule() {
    return Optional.ofNullable(rule);
  }

  /**
   * The same rule as a written proof has it, if it is checked: its shapes are S0, S1, … and are not
   * merged, and its labels count from 0.
   */
  public Optional<SuccessionRule> numberedRule() {
    return Optional.ofNullable(numbered).map(Supplier::get);
  }

  /** If no rule was found, what that means and what to try. */
  public Optional<Explanation> explanation() {
    return Optional.ofNullable(explanation);
  }

  /** Whether the budget's time ended the check of the rule, which is then not checked. */
  public boolean ranOutOfTime() {
    return outOfTime;
  }

  /**
   * Every way that was tried. There is none for a mesh that is not bivincular, for a pattern with
   * more than 8 different letters, or in involutions for any but classical patterns of up to 4.
   */
  public List<Attempt> attempts() {
    return attempts;
  }
}
