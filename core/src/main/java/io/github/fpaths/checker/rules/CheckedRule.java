package io.github.fpaths.checker.rules;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.internal.BudgetCheck;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule that is known to describe its class at every size.
 *
 * @param root the edge from no parent to the first node
 * @param exitLabels by exit, the number of labels that it hands back
 * @param lacksEmpty whether the empty object is not in the tree
 * @param isReversed whether it is the {@link #reversed} form of such a rule
 * @param statistics those whose values are the sums of the marks on the way to an object
 * @param empty those values on an empty object that is not in the tree; null if it is there, or if
 *     a statistic is undefined on it
 */
public record CheckedRule(
    Move root,
    List<Shape> shapes,
    List<Integer> exitLabels,
    boolean lacksEmpty,
    boolean isReversed,
    List<String> statistics,
    @Nullable Marks empty) {
  /** One without statistics. */
  public CheckedRule(
      Move root,
      List<Shape> shapes,
      List<Integer> exitLabels,
      boolean lacksEmpty,
      boolean isReversed) {
    this(
        root,
        shapes,
        exitLabels,
        lacksEmpty,
        isReversed,
        List.of(),
        lacksEmpty ? Marks.NONE : null);
  }

  /**
   * The futures of a shape.
   *
   * @param stops the ways to stop at once, each as a move to an exit
   * @param call if there is one, it is all that the shape does
   * @param exits those that its futures can end in
   */
  public record Shape(
      int labels, List<Move> moves, List<Move> stops, @Nullable Call call, Set<Integer> exits) {}

  /**
   * A future of the frame, and then one from the return for its exit. The frame's move has a period
   * to no label for each label that is frozen.
   *
   * <p>The parent's labels in a return are the caller's, of which just the frozen ones have
   * periods; then the exit's; and last, if the caller has a supply, the gain g. That is the sum of
   * {@link Move#opens} over the frame's future, with the calls within it.
   */
  public record Call(Move frame, Map<Integer, List<Move>> returns) {
    /** The parent's labels in a return, from the caller's and the exit's. */
    public List<Integer> ofReturn(List<Integer> caller, List<Integer> exit) {
      List<Integer> frozen = frame.sources(-1);
      return Stream.concat(
              IntStream.range(0, caller.size())
                  .mapToObj(i -> frozen.contains(i) ? caller.get(i) : 0),
              exit.stream())
          .toList();
    }
  }

  /**
   * With every edge turned round, for a rule that {@link #isReversible}. The futures of a node are
   * then the ways to it from the root, or from the first node of a frame, which is an exit. One
   * more shape stands for all the objects, and is the new root. Any others are for the calls.
   */
  public CheckedRule reversed(BudgetCheck budgetCheck) {
    if (hasCalls()) {
      requireNoStatistics();
    }
    Refusal.unless(isReversible(), "its calls cannot be read forward");
    return Reversal.of(this, budgetCheck);
  }

  /**
   * Whether it has no calls; or its slots must be filled, and each call enters its frame at one
   * node, whatever its own labels.
   */
  public boolean isReversible() {
    return !hasCalls()
        || (lacksEmpty
            && !Gains.areRead(this)
            && shapes.stream()
                .flatMap(shape -> Stream.ofNullable(shape.call))
                .allMatch(call -> call.frame.periods().stream().allMatch(p -> p.into() < 0)));
  }

  /** The shape of the {@link #reversed} rule that stands for an exit, or for all the objects. */
  public int reversedShape(int exit) {
    return shapes.size() + exit - Move.WHOLE;
  }

  /** A whole object has none. */
  public int labelsOfExit(int exit) {
    return exit == Move.WHOLE ? 0 : exitLabels.get(exit);
  }

  /** Whether any shape makes a call, or belongs to a frame that can exit. */
  public boolean hasCalls() {
    return shapes.stream()
        .anyMatch(
            shape ->
                shape.call != null
                    || shape.stops.stream().anyMatch(stop -> stop.to() != Move.WHOLE));
  }

  /** Whether what follows some call depends on more than its exit: on its labels, or on g. */
  public boolean handsLabelsBack() {
    return exitLabels.stream().anyMatch(labels -> labels > 0)
        || shapes.stream().anyMatch(CheckedRule::readsMoreThanItsLabels);
  }

  private static boolean readsMoreThanItsLabels(Shape shape) {
    return shape.call != null
        && shape.call.returns.values().stream()
            .flatMap(List::stream)
            .anyMatch(move -> move.from().size() > shape.labels);
  }

  /** Whether it can have moves that keep the size, as any rule whose slots must be filled can. */
  public boolean hasMovesOfNoWeight() {
    return lacksEmpty
        || shapes.stream()
            .flatMap(shape -> shape.moves.stream())
            .anyMatch(move -> move.weight() == 0);
  }

  public boolean hasStatistics() {
    return !statistics.isEmpty();
  }

  /** For whatever does not read the marks. */
  public void requireNoStatistics() {
    Refusal.unless(!hasStatistics(), "this form of proof has no statistics");
  }

  /** The most labels of any shape. */
  public int labels() {
    return shapes.stream().mapToInt(Shape::labels).max().orElse(0);
  }
}
