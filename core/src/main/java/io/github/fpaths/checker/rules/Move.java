package io.github.fpaths.checker.rules;

import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Edges of a generating tree: one for each choice of a natural number for each period. A label of
 * the parent is its entry in {@code from} plus the numbers of the periods that name it, and one of
 * the child is the same with {@code into}.
 *
 * <p>For example, (i + j + 1) → (i + 1) for all i and j has {@code from} 1 and {@code into} 1. The
 * period i goes from label 0 to label 0, and the period j from label 0 to none.
 *
 * @param to the child's shape; or for an exit, its number
 * @param opens in a frame, the slots that it opens in the supply of a caller
 * @param marks what it adds to the statistics, beside the marks of its periods
 */
public record Move(
    int weight,
    int to,
    List<Integer> from,
    List<Integer> into,
    List<Period> periods,
    Slot slot,
    int opens,
    Marks marks) {
  /** One that adds nothing to any statistic. */
  public Move(
      int weight,
      int to,
      List<Integer> from,
      List<Integer> into,
      List<Period> periods,
      Slot slot,
      int opens) {
    this(weight, to, from, into, periods, slot, opens, Marks.NONE);
  }

  /** The number of the exit that is a whole object. */
  public static final int WHOLE = -1;

  /**
   * Slots that a label of the parent hands to one of the child, or with −1 to none.
   *
   * @param before whether they lie before the letter in its own run
   * @param marks what each of them adds to the statistics
   */
  public record Period(int from, int into, boolean before, Marks marks) {
    public Period(int from, int into, boolean before) {
      this(from, into, before, Marks.NONE);
    }
  }

  /** The labels of a child, and what the edge to it adds to the statistics. */
  public record Child(List<Integer> labels, Marks marks) {}

  /**
   * Where the letter goes, as in {@link Step}. Before it in its run lie {@code offset} slots, and
   * those of the periods that say so.
   */
  public record Slot(int run, int offset, int variant) {}

  /** The parent's label of each period that goes to a label of the child, or with −1 to none. */
  public List<Integer> sources(int label) {
    return periods.stream().filter(period -> period.into == label).map(Period::from).toList();
  }

  /**
   * The labels of each child of a node with these, as often as an edge leads there. Every period
   * must come from a label.
   */
  public List<List<Integer>> children(List<Integer> labels, BudgetCheck budgetCheck) {
    return edges(labels, budgetCheck).stream().map(Child::labels).toList();
  }

  /** The same with the marks of each edge. */
  public List<Child> edges(List<Integer> labels, BudgetCheck budgetCheck) {
    List<Child> children = List.of(new Child(into, marks));
    for (int label = 0; label < labels.size(); label++) {
      int own = label;
      List<Period> targets = periods.stream().filter(period -> period.from == own).toList();
      List<Child> longer = new ArrayList<>();
      for (Child child : children) {
        share(labels.get(label) - from.get(label), targets, 0, child, longer, budgetCheck);
      }
      children = longer;
    }
    return children;
  }

  /** The number of the period before the letter, in one of those {@link #children}; or 0. */
  public int before(List<Integer> labels, int child) {
    for (Period period : periods) {
      if (period.before && periods.stream().filter(p -> p.from == period.from).count() == 1) {
        return labels.get(period.from) - from.get(period.from);
      }
    }
    return child;
  }

  /** Adds a child for each way to share a number among the targets from one on. */
  private static void share(
      int number,
      List<Period> targets,
      int next,
      Child child,
      List<Child> all,
      BudgetCheck budgetCheck) {
    if (next == targets.size()) {
      if (number == 0) {
        budgetCheck.after(1);
        all.add(child);
      }
      return;
    }
    Period target = targets.get(next);
    for (int part = next == targets.size() - 1 ? Math.max(0, number) : 0; part <= number; part++) {
      List<Integer> more = new ArrayList<>(child.labels);
      if (target.into >= 0) {
        more.set(target.into, more.get(target.into) + part);
      }
      Child longer = new Child(more, child.marks.plus(target.marks.times(part)));
      share(number - part, targets, next + 1, longer, all, budgetCheck);
    }
  }

  /** The same, but for what it does to the labels. */
  Move with(List<Integer> newFrom, List<Integer> newInto, List<Period> newPeriods) {
    return new Move(weight, to, newFrom, newInto, newPeriods, slot, opens, marks);
  }

  /** The same with other marks, for itself and for each period. */
  Move marked(Marks constant, List<Marks> perPeriod) {
    List<Period> marked = new ArrayList<>();
    for (Period period : periods) {
      marked.add(new Period(period.from, period.into, period.before, perPeriod.get(marked.size())));
    }
    return new Move(weight, to, from, into, List.copyOf(marked), slot, opens, constant);
  }

  Move leadingTo(int other) {
    return new Move(weight, other, from, into, periods, slot, opens, marks);
  }

  /** From the child to a parent of this shape. A period may then come from no label. */
  Move reversed(int parent) {
    return new Move(
        weight,
        parent,
        into,
        from,
        periods.stream()
            .map(period -> new Period(period.into, period.from, period.before, period.marks))
            .toList(),
        slot,
        opens,
        marks);
  }

  /** The edges to the shape that a state is a case of. The step, if any, has left that state. */
  static Move of(@Nullable Step step, State parent, State state, int to, State shape, int[] image) {
    int spare = state.owed.length - 1;
    int run = step == null ? -1 : step.run();
    int split = run < 0 ? -1 : parent.runs.get(run).owner();
    int[] from = Arrays.copyOf(state.owed, spare);
    if (split >= 0) {
      from[split] += state.owed[spare];
    }
    int[] into = new int[shape.owed.length - 1];
    Arrays.fill(into, -state.way.least);
    List<Period> periods = new ArrayList<>();
    for (int i = 0; i < image.length; i++) {
      Run own = state.runs.get(i);
      int label = image[i] < 0 ? -1 : shape.runs.get(image[i]).owner();
      if (label >= 0) {
        into[label] += state.least(own);
      }
      if (own.kind() == Run.Kind.LABELLED) {
        periods.add(
            new Period(own.owner() == spare ? split : own.owner(), label, own.owner() == spare));
      }
    }
    return new Move(
        step == null ? 0 : step.weight(),
        to,
        Arrays.stream(from).boxed().toList(),
        Arrays.stream(into).boxed().toList(),
        List.copyOf(periods),
        new Slot(run, state.owed[spare], step == null ? -1 : step.variant()),
        run < 0 ? 0 : state.way.opensFrozen(parent, run));
  }
}
