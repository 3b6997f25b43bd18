package io.github.fpaths.rules.internal.transcripts;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.planning.RuleFinder;
import io.github.fpaths.engine.rules.Derivation;
import io.github.fpaths.engine.rules.Grammar;
import io.github.fpaths.engine.rules.SpecialCases;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.statistics.internal.Expression;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The checked rules of a class, found as far as work is allowed. */
public final class Transcripts {
  /** A grammar with more shapes is too long a proof. */
  private static final int MAX_SHAPES = 1500;

  /** The work of merging and checking a shape, for each of its moves. */
  private static final double WORK_PER_MOVE = 2000;

  private static final String REFUSED = "the checker does not accept it: ";

  public final String name;
  public final List<String> statistics;

  /** It also has the rules that no proof can use. */
  public final RuleFinder finder;

  private final Function<List<String>, List<Plan>> plans;
  private final BudgetCheck budgetCheck;
  private final List<Grammar> waiting = new ArrayList<>();
  private final List<Transcript> checked = new ArrayList<>();

  /** By the steps and calls of a grammar that was found, why no proof can use it. */
  private final Map<List<Object>, String> unused = new HashMap<>();

  /** Those that can follow some statistics. {@code plans} gives the class's for any statistics. */
  public Transcripts(
      String name,
      Function<List<String>, List<Plan>> plans,
      List<String> statistics,
      Budget budget) {
    this.name = name;
    this.plans = plans;
    budgetCheck = BudgetCheck.of(budget);
    this.statistics = statistics;
    finder = new RuleFinder(budget, new Ways(name, plans, budgetCheck).following(statistics));
  }

  /** Whether the checker can follow some statistics in any way of growing a class. */
  public static boolean canFollow(Basis<?> basis, List<String> by, Budget budget) {
    return !new Ways(basis.className(), some -> basis.plans(some, Map.of()), BudgetCheck.of(budget))
        .following(by)
        .isEmpty();
  }

  /** The checked rules of a class that follow some statistics. */
  public static Transcripts of(Basis<?> basis, List<String> by, Budget budget) {
    return new Transcripts(
        basis.className(), statistics -> basis.plans(statistics, Map.of()), by, budget);
  }

  /** All that so much work in all finds. Later calls only add to the end. */
  public List<Transcript> within(double allowance) {
    for (Grammar found = finder.next(allowance); found != null; found = finder.next(allowance)) {
      if (found.rules().size() <= MAX_SHAPES) {
        waiting.add(found);
      } else {
        unused.put(key(found), "it has too many shapes for a certificate");
      }
    }
    waiting.sort(Comparator.comparingDouble(Transcripts::cost));
    while (!waiting.isEmpty() && cost(waiting.get(0)) <= allowance) {
      add(waiting.remove(0));
    }
    return known();
  }

  /**
   * Has the checker pass a grammar with its special cases merged, or else as it was found: merged
   * shapes can break the condition on calls.
   *
   * @throws Refusal with the reason, as a clause about the grammar, if neither passes
   */
  public static Transcript check(
      String name, List<String> by, Grammar merged, Grammar found, BudgetCheck budgetCheck) {
    String reason = "";
    for (Grammar each : List.of(merged, found)) {
      try {
        return new Transcript(name, by, each, budgetCheck);
      } catch (OutOfTimeException e) {
        throw e;
      } catch (Refusal | LimitExceededException e) {
        reason = REFUSED + e.getMessage();
      }
    }
    throw new Refusal(reason);
  }

  private static List<Object> key(Grammar grammar) {
    return List.of(grammar.steps(), grammar.calls());
  }

  private static double cost(Grammar grammar) {
    return WORK_PER_MOVE
        * grammar.rules().stream().mapToInt(rule -> rule.productions().size()).sum();
  }

  private void add(Grammar grammar) {
    try {
      checked.add(
          check(name, statistics, SpecialCases.merge(grammar, budgetCheck), grammar, budgetCheck));
    } catch (Refusal e) {
      unused.put(key(grammar), String.valueOf(e.getMessage()));
    }
  }

  /**
   * The atoms for whose sake a rule was refused so far, as it joins or drops slots that they need.
   */
  public List<String> lostAtoms() {
    return Expression.atoms(statistics).stream()
        .filter(
            atom -> unused.values().stream().anyMatch(why -> why.startsWith(REFUSED + atom + ": ")))
        .toList();
  }

  /** Those that are checked so far. */
  public List<Transcript> known() {
    return List.copyOf(checked);
  }

  /** What came of each way of growing. {@code use} says it for one that gave a checked rule. */
  public List<String> attempts(Function<Transcript, String> use) {
    return attempts(use, Derivation::outcome);
  }

  /** The same once the time has run out: a way that had not ended says so, and nothing else. */
  public List<String> interruptedAttempts() {
    return attempts(
        transcript -> ", on which the work was interrupted",
        search ->
            search.status() == Derivation.Status.OPEN
                ? "interrupted after " + Text.count(search.shapes(), "shape")
                : search.outcome());
  }

  private List<String> attempts(
      Function<Transcript, String> use, Function<Derivation, String> outcome) {
    List<String> all = new ArrayList<>();
    for (Derivation search : finder.searches()) {
      List<Object> key = List.of(search.steps(), search.calls());
      all.add(
          search.way()
              + ": "
              + checked.stream()
                  .filter(transcript -> key(transcript.grammar).equals(key))
                  .map(
                      one ->
                          "a rule with "
                              + Text.count(one.rule.shapes().size(), "shape")
                              + use.apply(one))
                  .findAny()
                  .orElse(
                      outcome.apply(search)
                          + (unused.containsKey(key) ? "; " + unused.get(key) : "")));
    }
    if (all.isEmpty()) {
      all.add(
          plans.apply(List.of()).stream().allMatch(plan -> plan.steps().isEmpty())
              ? RuleFinder.NOT_COVERED
              : "no rule can follow " + String.join(" with ", statistics));
    }
    return all;
  }
}
