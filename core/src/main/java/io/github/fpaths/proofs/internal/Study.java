package io.github.fpaths.proofs.internal;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.families.internal.AbstractFamily;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.kinds.avoidance.PatternClass;
import io.github.fpaths.paths.PathClass;
import io.github.fpaths.proofs.internal.series.EquationSearch;
import io.github.fpaths.proofs.internal.specifications.GrammarSources;
import io.github.fpaths.rules.internal.transcripts.Transcripts;
import io.github.fpaths.statistics.internal.Expression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules and the equation of one class, as far as they are found. A class that patterns do not
 * define has no rules: the checker makes a grammar from its name.
 */
public final class Study {
  /** Both are null, or neither. */
  public final @Nullable Basis<?> basis;

  public final @Nullable Transcripts rules;
  public final EquationSearch equation;
  public final GrammarSources grammars;

  /** The statistics that it follows, as the class and the checker spell them. */
  public final List<String> by;

  private final String name;
  private final CombinatorialClass<?> set;

  /**
   * For a class that it {@link #covers}.
   *
   * @throws InvalidInputException for any other
   */
  public Study(CombinatorialClass<?> given, Budget budget) {
    this(given, List.of(), budget);
  }

  /**
   * The same, where its rules, grammars and equation follow some statistics.
   *
   * @throws InvalidInputException if the class does not have one of them
   */
  public Study(CombinatorialClass<?> given, List<String> statistics, Budget budget) {
    if (!covers(given)) {
      throw new InvalidInputException(
          "a proof starts from patterns, steps or a specification, and "
              + given.title()
              + " is not defined by any");
    }
    Basis<?> basis = PatternFamily.basisOf(given).orElse(null);
    this.basis = basis;
    name = nameOf(given);
    by =
        statistics.stream()
            .map(text -> given.statistic(text).name())
            .map(text -> given instanceof PathClass paths ? paths.spelled(text) : text)
            .toList();
    // Only the family knows the statistics that it carries from F-paths.
    boolean carried =
        Expression.atoms(by).stream().anyMatch(atom -> given.statistic(atom).isCarried());
    set = basis == null || carried ? given : setOf(basis);
    rules = basis == null ? null : Transcripts.of(basis, by, budget);
    equation =
        rules == null
            ? EquationSearch.byDefinition(name, by, budget)
            : new EquationSearch(rules, budget);
    grammars = new GrammarSources(name, by, rules, budget);
  }

  /**
   * Why its statistics cannot be followed, as a clause that names them; or null, if its definition
   * or some way of growing may follow them.
   */
  public @Nullable String unfollowed(Budget budget) {
    if (by.isEmpty() || follows(by, budget)) {
      return null;
    }
    List<String> alone =
        by.stream().distinct().filter(one -> !follows(List.of(one), budget)).toList();
    return "no proof can follow "
        + (alone.isEmpty() ? Text.listed(by) + " together" : Text.listed(alone))
        + " on "
        + name
        + nativeForms();
  }

  /**
   * A statistic that a family carries from F-paths is defined by the paper's map, not the class.
   */
  private String nativeForms() {
    List<String> carried = List.of("height", "north", "aone");
    List<String> forms =
        set instanceof AbstractFamily<?> family
            ? Expression.atoms(by).stream()
                .filter(atom -> carried.contains(atom) && set.statistic(atom).isCarried())
                .map(
                    atom ->
                        atom
                            + " is "
                            + family.nativeForms().get(carried.indexOf(atom)).replace(" ", ""))
                .toList()
            : List.of();
    return forms.isEmpty() ? "" : " (by the paper, " + Text.listed(forms) + " there)";
  }

  /**
   * After a search that failed: a clause that names the statistics that cost it a rule, or null.
   */
  public @Nullable String obstacle() {
    List<String> lost = rules == null ? List.of() : rules.lostAtoms();
    return lost.isEmpty() ? null : "a rule of " + name + " cannot follow " + Text.listed(lost);
  }

  private boolean follows(List<String> statistics, Budget budget) {
    if (basis != null) {
      return Transcripts.canFollow(basis, statistics, budget);
    }
    try {
      var unused = Grammars.of(name, statistics, BudgetCheck.of(budget));
      return true;
    } catch (Refusal e) {
      return false;
    } catch (OutOfTimeException e) {
      throw e;
    } catch (LimitExceededException e) {
      return true;
    }
  }

  /** Whether the checker knows a class's definition, as it does for all of fpaths's own. */
  public static boolean covers(CombinatorialClass<?> set) {
    return PatternFamily.basisOf(set).isPresent() || Grammars.needsNoRule(set.name());
  }

  /**
   * What a class avoids.
   *
   * @throws InvalidInputException if it is not defined by patterns
   */
  public static Basis<?> basisOf(CombinatorialClass<?> set) {
    return PatternFamily.basisFor("the search for a bijection", set);
  }

  /** The {@link #name} that a class would have. */
  public static String nameOf(CombinatorialClass<?> set) {
    return PatternFamily.basisOf(set).map(Basis::className).orElse(set.name());
  }

  /** As the checker reads it. */
  public String name() {
    return name;
  }

  /** A text that it shares with just its mirror images. Only classes with patterns have any. */
  public String symmetryClass() {
    return basis == null ? name : basis.symmetryClass();
  }

  /** What came of each way of growing, or of the grammar. */
  public List<String> attempts(boolean interrupted) {
    return !interrupted
        ? equation.attempts()
        : rules == null
            ? List.of("by its grammar: the work was interrupted")
            : rules.interruptedAttempts();
  }

  /** The class. One with patterns is counted by the engine, and never by a formula. */
  public CombinatorialClass<?> set() {
    return set;
  }

  /** The same for any basis. */
  public static CombinatorialClass<?> setOf(Basis<?> basis) {
    return new PatternClass<>(basis.className(), basis, null);
  }
}
