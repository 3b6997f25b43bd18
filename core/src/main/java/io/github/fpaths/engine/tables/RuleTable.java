package io.github.fpaths.engine.tables;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.engine.levels.MemoryQuota;
import io.github.fpaths.engine.levels.Ranking;
import io.github.fpaths.engine.rules.AffineForm;
import io.github.fpaths.engine.rules.Grammar;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;

/** Every state's number of completions of every length, which puts the objects in order. */
public final class RuleTable implements Ranking {
  /** Which of the ways from a state, with so much more weight, to an exit. */
  private record Goal(int state, int exit, int power, BigInteger rank) {}

  private final CompiledGrammar grammar;
  private final int size;
  private final Unfolding unfolding;
  private final Equations equations;
  private final KeptSeries kept;

  /**
   * The table for a size of at least 1, by a grammar without statistics.
   *
   * @throws StatesDoNotFit if the memory is too small
   */
  public RuleTable(Grammar rules, int size, Budget budget) {
    this.size = size;
    grammar = new CompiledGrammar(rules);
    MemoryQuota quota = MemoryQuota.inHeap(budget.memory());
    unfolding = Unfolding.of(grammar, size, quota, budget);
    equations = new Equations(unfolding);
    Solver solver =
        new Solver(equations, new int[grammar.gains.size() + 1], equations.states, quota, budget);
    solver.run((n, limbs) -> {});
    kept = solver.kept;
  }

  @Override
  public BigInteger count() {
    return ways(unfolding.states.root, CallUnfolding.WHOLE, size - equations.rootDepth);
  }

  private BigInteger ways(int state, int exit, int power) {
    int number = state < 0 || exit < 0 || power < 0 ? -1 : unfolding.find(state, exit);
    return number < 0 ? BigInteger.ZERO : kept.coefficient(equations.place(number), power);
  }

  /** The state to which an arrow leads, or −1 if no object of this size has it. */
  private int state(Arrow arrow, int[] unknowns) {
    int[] tuple = new int[grammar.width];
    tuple[0] = arrow.shape;
    return unfolding.states.tuples.find(tuple, arrow.write(unknowns, tuple, 1));
  }

  @Override
  public int[] unrank(BigInteger rank) {
    GrammarWalk walk = new GrammarWalk(grammar, size);
    Deque<Goal> goals = new ArrayDeque<>();
    goals.push(
        new Goal(unfolding.states.root, CallUnfolding.WHOLE, size - equations.rootDepth, rank));
    while (!goals.isEmpty()) {
      Goal goal = goals.pop();
      if (grammar.frames[walk.shape] != null) {
        call(walk, goal, goals);
      } else if (!canExit(walk, goal)) {
        goals.push(move(walk, goal, goal.rank));
      } else if (goal.rank.signum() > 0) {
        goals.push(move(walk, goal, goal.rank.subtract(BigInteger.ONE)));
      } else {
        walk.exit();
      }
    }
    return grammar.grammar.steps().plan.direction.original(walk.object.entries());
  }

  private boolean canExit(GrammarWalk walk, Goal goal) {
    Arrow exit = grammar.exits[walk.shape];
    if (goal.power > 0 || exit == null || exit.range(walk.unknowns) == 0) {
      return false;
    }
    return !(unfolding instanceof CallUnfolding calls)
        || calls.findExit(exit, walk.unknowns) == goal.exit;
  }

  private Goal move(GrammarWalk walk, Goal goal, BigInteger rank) {
    BigInteger rest = rank;
    for (CompiledProduction move : grammar.moves[walk.shape]) {
      int exit =
          unfolding instanceof CallUnfolding calls
              ? calls.findExit(goal.exit, -calls.opened(walk.shape, move))
              : goal.exit;
      int power = goal.power - move.production().weight();
      for (int left = move.child().range(walk.unknowns); left > 0; left--) {
        int child = state(move.child(), walk.unknowns);
        BigInteger ways = ways(child, exit, power);
        if (rest.compareTo(ways) < 0) {
          walk.move(move, walk.unknowns[AffineForm.INDEX]);
          return new Goal(child, exit, power, rest);
        }
        rest = rest.subtract(ways);
        walk.unknowns[AffineForm.INDEX]++;
      }
    }
    throw new IllegalStateException("a state has fewer completions than its count");
  }

  /**
   * Chooses the frame's exit and length, and with them a goal for the frame and one for the rest.
   */
  private void call(GrammarWalk walk, Goal goal, Deque<Goal> goals) {
    CallUnfolding calls = (CallUnfolding) unfolding;
    int frame = state(requireNonNull(grammar.frames[walk.shape]), walk.unknowns);
    BigInteger rest = goal.rank;
    for (int series = calls.firstSeries(frame); series >= 0; series = calls.nextSeries(series)) {
      int exit = calls.exit(series);
      Arrow then = grammar.returns.get(walk.shape).get(calls.exits.get(exit, 0));
      int last = calls.findExit(goal.exit, -calls.passedOn(walk.shape, exit));
      for (int length = calls.order(series); then != null && length <= goal.power; length++) {
        calls.loadExit(walk.shape, exit, length, walk.unknowns);
        int next = then.range(walk.unknowns) == 0 ? -1 : state(then, walk.unknowns);
        BigInteger after = ways(next, last, goal.power - length);
        BigInteger ways = after.signum() == 0 ? after : after.multiply(ways(frame, exit, length));
        if (rest.compareTo(ways) < 0) {
          BigInteger[] parts = rest.divideAndRemainder(after);
          goals.push(new Goal(next, last, goal.power - length, parts[1]));
          goals.push(new Goal(frame, exit, length, parts[0]));
          walk.call();
          return;
        }
        rest = rest.subtract(ways);
      }
    }
    throw new IllegalStateException("a call has fewer completions than its count");
  }

  /**
   * In a lexicographic plan there are no calls, a slot is its value, and moves go by their slots.
   */
  @Override
  public BigInteger rank(int[] entries) {
    GrammarWalk walk = new GrammarWalk(grammar, size);
    BigInteger rank = BigInteger.ZERO;
    int power = size - equations.rootDepth;
    for (int entry : entries) {
      int slot = walk.slots.indexOf(entry);
      CompiledProduction chosen = null;
      int index = 0;
      for (CompiledProduction move : grammar.moves[walk.shape]) {
        for (int left = move.child().range(walk.unknowns); left > 0; left--) {
          int used = move.production().slot().at(walk.unknowns);
          if (used >= slot) {
            chosen = used == slot ? move : chosen;
            index = used == slot ? walk.unknowns[AffineForm.INDEX] : index;
            break;
          }
          rank =
              rank.add(
                  ways(
                      state(move.child(), walk.unknowns),
                      CallUnfolding.WHOLE,
                      power - move.production().weight()));
          walk.unknowns[AffineForm.INDEX]++;
        }
      }
      walk.move(requireNonNull(chosen), index);
      power -= chosen.production().weight();
    }
    return rank;
  }
}
