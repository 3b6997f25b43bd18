package io.github.fpaths.rules.internal.actions;

import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.CheckedGrammar.Action;
import io.github.fpaths.checker.grammars.CheckedGrammar.Slot;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.internal.BudgetCheck;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the derivation that has some actions, by Earley's method. A last factor takes the place of
 * its term, so that nothing waits for it. The time is then linear for the grammar of an automaton
 * or a rule, whose guesses are about states and never about where a factor begins. No item is met
 * twice, as a member has one derivation.
 */
public final class ActionParser {
  /** The choices so far, the latest first: a term, or all those of a finished factor. */
  private record Trail(int term, @Nullable Trail factor, @Nullable Trail before) {}

  /** Within a term, before one of its factors. The trail began with the goal. */
  private record Item(Term term, int next, Goal goal, Trail trail) {}

  /** A symbol that is to be derived from a position on, with the items that wait for it. */
  private static final class Goal {
    final int start;
    final List<Item> waiting = new ArrayList<>(2);

    /** Its derivation without actions, once that is found. */
    @Nullable Trail empty;

    Goal(int start) {
      this.start = start;
    }
  }

  private final CheckedGrammar grammar;
  private final List<Action> actions;

  /** By symbol, the latest. */
  private final @Nullable Goal[] goals;

  private final Goal whole = new Goal(0);
  private List<Item> now = new ArrayList<>();
  private List<Item> later = new ArrayList<>();
  private int position;
  private @Nullable Trail found;

  private ActionParser(CheckedGrammar grammar, List<Action> actions) {
    this.grammar = grammar;
    this.actions = actions;
    goals = new Goal[grammar.symbols().size()];
  }

  /**
   * Its {@linkplain Actions choices}, or null if there is none. The slots of the last stop follow
   * from the label, and are not given.
   */
  public static @Nullable LongList parse(
      CheckedGrammar grammar, List<Action> actions, BudgetCheck budgetCheck) {
    ActionParser parser = new ActionParser(grammar, actions);
    parser.run(budgetCheck);
    return parser.found == null ? null : choices(parser.found);
  }

  private void run(BudgetCheck budgetCheck) {
    predict(0, whole, null);
    for (; !now.isEmpty() || !later.isEmpty(); position++) {
      while (!now.isEmpty()) {
        budgetCheck.after(1);
        advance(now.remove(now.size() - 1));
      }
      List<Item> empty = now;
      now = later;
      later = empty;
    }
  }

  private void predict(int symbol, Goal goal, @Nullable Trail before) {
    List<Term> terms = grammar.symbols().get(symbol);
    Action next = position < actions.size() ? actions.get(position) : null;
    for (int i = 0; i < terms.size(); i++) {
      Action action = terms.get(i).action();
      boolean silent = action == null || (next == null && action instanceof Slot);
      if (silent || Objects.equals(action, next)) {
        (silent ? now : later).add(new Item(terms.get(i), 0, goal, new Trail(i, null, before)));
      }
    }
  }

  private void advance(Item item) {
    List<Integer> factors = item.term.factors();
    if (factors.isEmpty()) {
      finish(item.goal, item.trail);
      return;
    }
    int symbol = factors.get(item.next);
    if (item.next == factors.size() - 1) {
      predict(symbol, item.goal, item.trail);
      return;
    }
    Goal goal = goals[symbol];
    if (goal == null || goal.start != position) {
      goal = new Goal(position);
      goals[symbol] = goal;
      predict(symbol, goal, null);
    }
    goal.waiting.add(item);
    if (goal.empty != null) {
      resume(item, goal.empty);
    }
  }

  private void finish(Goal goal, Trail trail) {
    if (goal.equals(whole) && position == actions.size()) {
      found = trail;
    }
    if (goal.start == position) {
      goal.empty = trail;
    }
    goal.waiting.forEach(item -> resume(item, trail));
  }

  private void resume(Item item, Trail factor) {
    now.add(new Item(item.term, item.next + 1, item.goal, new Trail(-1, factor, item.trail)));
  }

  private static LongList choices(Trail last) {
    LongArrayList choices = new LongArrayList();
    Deque<Trail> pending = new ArrayDeque<>(List.of(last));
    while (!pending.isEmpty()) {
      Trail trail = pending.pop();
      if (trail.before != null) {
        pending.push(trail.before);
      }
      if (trail.factor != null) {
        pending.push(trail.factor);
      } else {
        choices.add(trail.term);
      }
    }
    LongArrays.reverse(choices.elements(), 0, choices.size());
    return choices;
  }
}
