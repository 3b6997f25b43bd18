package io.github.fpaths.rules.internal.actions;

import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.engine.tables.ObjectBuilder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One edge down a checked rule.
 *
 * @param before the number of the period that lies before the letter, or 0 if there is none
 */
public record Descent(Move move, int before) {
  /**
   * The edge from a node that makes one of {@link io.github.fpaths.engine.machines.Steps#movesTo};
   * or null, if the node has none.
   */
  public static @Nullable Descent of(
      CheckedRule.Shape shape, int[] labels, ObjectBuilder builder, int[] next) {
    int[] place = next[1] < 0 ? new int[] {-1, 0} : builder.locate(next[0]);
    for (int i = 0; place != null && i < shape.moves().size(); i++) {
      Move move = shape.moves().get(i);
      Descent edge = new Descent(move, place[1] - move.slot().offset());
      if (move.slot().run() == place[0]
          && move.slot().variant() == next[1]
          && edge.child(labels) != null) {
        return edge;
      }
    }
    return null;
  }

  /** Does to an object what the move does. */
  public void build(ObjectBuilder builder) {
    builder.move(move.slot().run(), move.slot().offset() + before, move.slot().variant());
  }

  /** That of each period, from a node with these labels; or null, if it has no such edge. */
  int @Nullable [] numbers(int[] labels) {
    int[] rest = new int[labels.length];
    Arrays.setAll(rest, label -> labels[label] - move.from().get(label));
    int[] numbers = new int[move.periods().size()];
    int unused = before;
    // The period before the letter precedes any other of its label.
    for (int i = 0; i < numbers.length; i++) {
      Move.Period period = move.periods().get(i);
      numbers[i] = period.before() ? before : rest[period.from()];
      if (numbers[i] < 0) {
        return null;
      }
      unused -= period.before() ? before : 0;
      rest[period.from()] -= numbers[i];
    }
    return unused == 0 && Arrays.stream(rest).allMatch(left -> left == 0) ? numbers : null;
  }

  /** The labels of the child of such a node, or null. */
  public int @Nullable [] child(int[] labels) {
    int[] numbers = numbers(labels);
    if (numbers == null) {
      return null;
    }
    int[] child = new int[move.into().size()];
    Arrays.setAll(child, move.into()::get);
    for (int i = 0; i < numbers.length; i++) {
      int label = move.periods().get(i).into();
      if (label >= 0) {
        child[label] += numbers[i];
      }
    }
    return child;
  }
}
