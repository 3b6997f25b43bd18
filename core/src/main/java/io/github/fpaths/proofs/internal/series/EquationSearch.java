package io.github.fpaths.proofs.internal.series;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.checker.Checker;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.equations.Equation;
import io.github.fpaths.checker.equations.SolutionChecker;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.engine.levels.StatesDoNotFit;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import io.github.fpaths.rules.internal.transcripts.Transcripts;
import io.github.fpaths.rules.internal.transcripts.Work;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the equation of a class, always where that should be cheapest: by each of its rules in
 * both directions, or by the grammar of its definition.
 */
public final class EquationSearch {
  /**
   * A solution, and the certificate of it that the checker has accepted.
   *
   * @param transcript the rule, if the class needs one
   * @param grammar what was solved, unless that is the rule's functional equations
   */
  public record Solved(
      @Nullable Transcript transcript,
      @Nullable ReducedGrammar grammar,
      Certificate.Solution solution,
      Certificate certificate,
      Equation equation) {
    public Certificate.Part part() {
      return certificate.classes().get(0);
    }
  }

  private record Way(Solver solver, @Nullable Transcript transcript) {}

  /** So many operations on counts take as long as a unit of the search for rules. */
  private static final double OPERATIONS_PER_UNIT = 4;

  private final String name;
  private final List<String> by;
  private final @Nullable Transcripts rules;
  private final Budget budget;
  private final BudgetCheck budgetCheck;
  private final List<Way> ways = new ArrayList<>();

  /**
   * The grammars of rules, and solutions with bases. Their proofs are longer, but reach further.
   * With statistics the grammars come first, as they are much cheaper at each value of the marks.
   */
  private final List<Way> lastResorts = new ArrayList<>();

  private double spent;
  private @Nullable Solved solved;

  /** What ended the last way that met a limit. */
  private @Nullable String limit;

  public EquationSearch(Transcripts rules, Budget budget) {
    this(rules.name, rules.statistics, rules, budget);
  }

  private EquationSearch(String name, List<String> by, @Nullable Transcripts rules, Budget budget) {
    this.name = name;
    this.by = by;
    this.rules = rules;
    this.budget = budget;
    budgetCheck = BudgetCheck.of(budget);
  }

  /** For the class with a name that {@link Grammars#needsNoRule}. */
  public static EquationSearch byDefinition(String name, List<String> by, Budget budget) {
    EquationSearch search = new EquationSearch(name, by, null, budget);
    BudgetCheck budgetCheck = search.budgetCheck;
    search.ways.add(
        new Way(
            new GrammarSearch(() -> Grammars.of(name, by, budgetCheck), by.size(), budgetCheck),
            null));
    return search;
  }

  /** Does all the work that a search may, and gives the solution if there is one. */
  public @Nullable Solved solve() {
    return upTo(Double.POSITIVE_INFINITY);
  }

  /** The same, with only the rounds that allow at most so much work. */
  public @Nullable Solved upTo(double allowance) {
    for (double round : Work.ROUNDS) {
      if (round <= allowance && within(round) != null) {
        break;
      }
    }
    return solved;
  }

  /**
   * Goes on until about so much work is done in all, and gives the solution if there is one yet.
   */
  public @Nullable Solved within(double allowance) {
    if (solved == null && rules != null) {
      rules.within(allowance).forEach(this::add);
    }
    spend(ways, allowance);
    if (allowance >= Collections.max(Work.ROUNDS)) {
      spend(lastResorts, 2 * allowance);
    }
    return solved;
  }

  private void spend(List<Way> open, double allowance) {
    while (solved == null && !open.isEmpty()) {
      Way cheapest = Collections.min(open, Comparator.comparingDouble(way -> way.solver.cost()));
      if (spent + cheapest.solver.cost() > OPERATIONS_PER_UNIT * allowance) {
        break;
      }
      double expected = cheapest.solver.cost();
      solved = attempt(cheapest);
      // Nothing foretells how many values of the marks a try takes.
      spent += by.isEmpty() ? expected : Math.max(expected, cheapest.solver.work());
    }
  }

  private Stream<Way> all() {
    return Stream.concat(ways.stream(), lastResorts.stream());
  }

  private void add(Transcript transcript) {
    if (all().anyMatch(way -> transcript.equals(way.transcript))) {
      return;
    }
    CheckedRule rule = transcript.rule;
    Solver grammar =
        new GrammarSearch(() -> Grammars.ofAny(rule, budgetCheck), by.size(), budgetCheck);
    (by.isEmpty() ? lastResorts : ways).add(new Way(grammar, transcript));
    for (boolean forward : rule.isReversible() ? List.of(false, true) : List.of(false)) {
      boolean bases = SolutionChecker.needsBases(rule, forward);
      if (by.isEmpty() || (!bases && Grammars.isReadByNodes(rule))) {
        (bases || !by.isEmpty() ? lastResorts : ways)
            .add(new Way(new SolutionSearch(transcript, forward, budget, budgetCheck), transcript));
      }
    }
    // Only a product of two series with labels makes an equation quadratic in them.
    if (by.isEmpty() && rule.hasCalls() && rule.labels() > 1 && !rule.handsLabelsBack()) {
      lastResorts.add(
          new Way(SolutionSearch.changingVariables(transcript, budget, budgetCheck), transcript));
    }
  }

  private @Nullable Solved attempt(Way way) {
    int before = way.solver.terms();
    try {
      Certificate.Solution solution = way.solver.next();
      if (solution == null) {
        return null;
      }
      Certificate.Part part =
          way.transcript == null
              ? Certificate.Part.of(name, by).with(solution)
              : way.transcript.part.with(solution);
      Certificate certificate = Certificate.of(Certificate.Claim.EQUATION, List.of(part), null);
      return new Solved(
          way.transcript,
          way.solver instanceof GrammarSearch search ? search.grammar() : null,
          solution,
          certificate,
          Checker.check(certificate, budgetCheck).orElseThrow());
    } catch (Refusal e) {
      // A guess from too few terms need not even be well formed. Without one, there is no grammar.
      return way.solver.terms() > before ? null : end(way, e);
    } catch (OutOfTimeException e) {
      throw e;
    } catch (StatesDoNotFit | LimitExceededException e) {
      return end(way, e);
    }
  }

  private @Nullable Solved end(Way way, RuntimeException cause) {
    way.solver.end();
    limit = cause.getMessage();
    return null;
  }

  /** What came of each way of growing, or of the grammar. */
  public List<String> attempts() {
    if (rules == null) {
      return List.of("by its grammar: " + outcomeOfGrammar());
    }
    return rules.attempts(
        transcript -> {
          List<Solver> solvers =
              all()
                  .filter(way -> transcript.equals(way.transcript))
                  .map(Way::solver)
                  .filter(solver -> !by.isEmpty() || solver instanceof SolutionSearch)
                  .toList();
          int terms = solvers.stream().mapToInt(Solver::terms).max().orElse(0);
          if (solved != null && transcript.equals(solved.transcript)) {
            return ", which was solved";
          } else if (terms > 0) {
            return ", for which " + terms + " terms suggest no solution";
          }
          return !by.isEmpty() && solvers.stream().allMatch(one -> Double.isInfinite(one.cost()))
              ? ", which the search cannot solve with statistics"
              : ", which was not tried";
        });
  }

  /** What came of a search {@link #byDefinition}, as a clause. */
  public String outcomeOfGrammar() {
    int terms = ways.get(0).solver.terms();
    return solved != null
        ? "its equations were solved"
        : limit != null
            ? limit
            : terms == 0 ? "it was not tried" : terms + " terms of each series suggest no solution";
  }
}
