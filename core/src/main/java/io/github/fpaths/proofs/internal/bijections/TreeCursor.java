package io.github.fpaths.proofs.internal.bijections;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.checker.trees.Tree;
import io.github.fpaths.engine.tables.ObjectBuilder;
import io.github.fpaths.rules.internal.actions.Descent;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of a generating tree, with the object that the moves to it have built. */
final class TreeCursor {
  /** One edge: its moves, each with its choice, as in {@link Tree.Edges}. */
  record Edge(List<Move> moves, IntArrayList choices) {}

  private final Tree tree;
  private final ObjectBuilder builder;
  int shape;
  int[] labels;

  TreeCursor(Tree tree, ObjectBuilder builder) {
    this.tree = tree;
    this.builder = builder;
    shape = tree.rootShape;
    labels = tree.rootLabels.stream().mapToInt(Integer::intValue).toArray();
  }

  int[] entries() {
    return builder.entries();
  }

  int[] order() {
    return builder.order();
  }

  /**
   * Follows the next edge on the way to an object of size 1 or more, whose moves are given. Null
   * says that it is no member.
   */
  @Nullable Edge read(Iterator<int[]> toObject) {
    Edge edge = new Edge(new ArrayList<>(), new IntArrayList());
    Move move;
    boolean wasLoop = false;
    do {
      int before = 0;
      if (shape == tree.rule.shapes().size()) {
        move = tree.rule.root();
      } else if (!toObject.hasNext()) {
        move = tree.rule.shapes().get(shape).stops().stream().findAny().orElse(null);
      } else {
        Descent next = Descent.of(tree.rule.shapes().get(shape), labels, builder, toObject.next());
        move = next == null ? null : next.move();
        before = next == null ? 0 : next.before();
      }
      if (move == null) {
        return null;
      }
      boolean loops = tree.joined && move.weight() == 0 && move.to() == shape;
      int last = edge.moves.size() - 1;
      if (loops && wasLoop) {
        edge.choices.set(last, edge.choices.getInt(last) + 1);
      } else {
        edge.moves.add(move);
        edge.choices.add(loops ? 0 : before);
      }
      wasLoop = loops;
      make(move, before);
    } while (tree.joined && move.weight() == 0 && move.to() != Move.WHOLE);
    return edge;
  }

  /** Follows an edge, whose choices begin at some entry of a vector. */
  void follow(Tree.Edges edges, int[] vector, int choices) {
    for (int i = 0; i < edges.moves().size(); i++) {
      Move move = edges.moves().get(i);
      if (!edges.loops().get(i)) {
        make(move, vector[choices + i]);
        continue;
      }
      for (int times = 0; times <= vector[choices + i]; times++) {
        // In a loop, a label has just one period.
        make(
            move,
            move.periods().stream()
                .filter(Move.Period::before)
                .mapToInt(period -> labels[period.from()] - move.from().get(period.from()))
                .sum());
      }
    }
  }

  private void make(Move move, int before) {
    Descent edge = new Descent(move, before);
    if (move.to() != Move.WHOLE && shape < tree.rule.shapes().size()) {
      edge.build(builder);
    }
    labels = requireNonNull(edge.child(labels));
    shape = move.to();
  }
}
