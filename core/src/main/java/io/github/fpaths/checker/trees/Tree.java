package io.github.fpaths.checker.trees;

import static io.github.fpaths.checker.trees.LinearSet.entries;
import static io.github.fpaths.checker.trees.LinearSet.entry;
import static io.github.fpaths.checker.trees.LinearSet.plus;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.checker.rules.Potential;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The generating tree of a rule without calls. Each object is a leaf, and its size and statistics
 * are the sums of the colours on the way to it: first the weight, and then the gain of each
 * statistic. With statistics, the empty object is left out, and every other member has its own
 * values as soon as it is reached; so it does not matter whether a rule adds them early or late.
 */
public final class Tree {
  /** The shape of a leaf. */
  public static final int LEAF = -1;

  /**
   * Edges from one shape to another. Each is a vector: the parent's labels, the colours, the
   * child's labels, and a choice for each move. That is the number of the period before its letter;
   * or for a loop, the number of times that it is made, less one.
   */
  public record Edges(int to, List<Move> moves, List<Boolean> loops, LinearSet set) {}

  public final CheckedRule rule;
  public final int colours;
  public final boolean joined;

  /** Its shapes are the rule's, and last one for an empty object that the rule does not have. */
  public final List<List<Edges>> edges = new ArrayList<>();

  public final int rootShape;
  public final List<Integer> rootLabels;

  private final BudgetCheck budgetCheck;
  private final Map<Integer, List<Edges>> done = new HashMap<>();
  private final Set<Integer> begun = new HashSet<>();

  /**
   * If {@code joined}, an edge is any number of moves of weight 0, and then a stop or one of
   * greater weight.
   */
  public Tree(CheckedRule rule, boolean joined, BudgetCheck budgetCheck) {
    Refusal.unless(!rule.hasCalls(), "a rule with calls has no tree");
    this.rule = rule;
    this.joined = joined;
    this.budgetCheck = budgetCheck;
    colours = 1 + rule.statistics().size();
    for (int shape = 0; shape < rule.shapes().size(); shape++) {
      edges.add(from(shape));
    }
    Move root = rule.root();
    rootShape = root.weight() == 0 ? root.to() : edges.size();
    rootLabels = root.weight() == 0 ? root.into() : List.of();
    Move stop = new Move(0, Move.WHOLE, List.of(), List.of(), List.of(), root.slot(), 0);
    List<Move> first = rule.hasStatistics() ? List.of(root) : List.of(stop, root);
    edges.add(
        root.weight() == 0 ? List.of() : first.stream().map(move -> of(-1, move, false)).toList());
  }

  /** With statistics, no move leads back to the root's shape. */
  private boolean isLeftOut(int shape) {
    return rule.hasStatistics() && rule.root().weight() == 0 && shape == rule.root().to();
  }

  /** That of an empty root makes up for the marks of the root's edge, which the tree lacks. */
  private Potential potential(int shape) {
    if (isLeftOut(shape)) {
      return new Potential(rule.root().marks().times(-1), List.of());
    }
    List<Move> stops = shape < 0 ? List.of() : rule.shapes().get(shape).stops();
    return stops.isEmpty() || !rule.hasStatistics() ? Potential.NONE : Potential.of(stops.get(0));
  }

  public int labels(int shape) {
    return shape == LEAF || shape == rule.shapes().size() ? 0 : rule.shapes().get(shape).labels();
  }

  private List<Edges> from(int number) {
    List<Edges> known = done.get(number);
    if (known != null) {
      return known;
    }
    Refusal.unless(begun.add(number) && begun.size() < 100, "the moves cannot be joined");
    CheckedRule.Shape shape = rule.shapes().get(number);
    List<Edges> all = new ArrayList<>();
    List<Move> loops = new ArrayList<>();
    if (!isLeftOut(number)) {
      shape.stops().forEach(stop -> all.add(of(number, stop, false)));
    }
    for (Move move : shape.moves()) {
      if (!joined || move.weight() > 0) {
        all.add(of(number, move, false));
      } else if (move.to() == number) {
        loops.add(move);
      } else {
        all.addAll(then(of(number, move, false), from(move.to())));
      }
    }
    Refusal.unless(loops.size() <= 1 && all.size() < 1000, "the moves cannot be joined");
    for (Move loop : loops) {
      all.addAll(then(of(number, loop, true), all));
    }
    begun.remove(number);
    done.put(number, all);
    return all;
  }

  /** One move; or as a loop that only adds constants to the labels, one or more times that. */
  private Edges of(int shape, Move move, boolean loop) {
    Move marked = potential(shape).across(move, potential(move.to()));
    int parent = move.from().size();
    int child = parent + colours;
    int[] base = new int[child + move.into().size() + 1];
    Arrays.setAll(base, i -> i < parent ? move.from().get(i) : 0);
    base[parent] = move.weight();
    colour(base, parent, marked.marks());
    for (int i = 0; i < move.into().size(); i++) {
      base[child + i] = move.into().get(i);
    }
    List<int[]> periods = new ArrayList<>();
    for (Move.Period period : marked.periods()) {
      Refusal.unless(!loop || period.marks().equals(Marks.NONE), "the moves cannot be joined");
      int[] vector = new int[base.length];
      colour(vector, parent, period.marks());
      vector[period.from()] = 1;
      if (period.into() >= 0) {
        vector[child + period.into()] = 1;
      }
      vector[base.length - 1] = period.before() && !loop ? 1 : 0;
      periods.add(vector);
    }
    if (loop) {
      int[] again = base.clone();
      for (int i = 0; i < parent; i++) {
        Refusal.unless(
            move.sources(i).equals(List.of(i)) && move.sources(-1).isEmpty(),
            "the moves cannot be joined");
        again[i] = Math.max(0, base[i] - base[child + i]);
        again[child + i] = Math.max(0, base[child + i] - base[i]);
      }
      again[base.length - 1] = 1;
      periods.add(again);
    }
    return new Edges(move.to(), List.of(move), List.of(loop), new LinearSet(base, periods));
  }

  private void colour(int[] vector, int weightAt, Marks marks) {
    for (int i = 1; i < colours; i++) {
      vector[weightAt + i] = marks.get(i - 1);
    }
  }

  /** One move, followed by any of some edges from its child. */
  private List<Edges> then(Edges first, List<Edges> seconds) {
    int parent = first.moves.get(0).from().size();
    int middle = labels(first.to);
    int second = first.set.base.length;
    List<int[]> meet = new ArrayList<>();
    for (int i = 0; i < middle; i++) {
      meet.add(plus(entry(parent + colours + i), -1, entry(second + i)));
    }
    List<Edges> all = new ArrayList<>();
    for (Edges next : seconds) {
      List<int[]> kept = new ArrayList<>(entries(0, parent));
      for (int i = 0; i < colours; i++) {
        kept.add(plus(entry(parent + i), 1, entry(second + middle + i)));
      }
      int choices = second + middle + colours + labels(next.to);
      kept.addAll(entries(second + middle + colours, choices));
      kept.add(entry(second - 1));
      kept.addAll(entries(choices, second + next.set.base.length));
      for (LinearSet set : first.set.times(next.set).whereZero(meet, budgetCheck)) {
        all.add(
            new Edges(
                next.to,
                Stream.concat(first.moves.stream(), next.moves.stream()).toList(),
                Stream.concat(first.loops.stream(), next.loops.stream()).toList(),
                set.map(kept)));
      }
    }
    return all;
  }
}
