package io.github.fpaths.proofs.internal.bijections;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.checker.trees.Tree;
import io.github.fpaths.engine.machines.Direction;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.rules.Grammar;
import io.github.fpaths.engine.tables.ObjectBuilder;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Maps objects along an isomorphism of trees. The k-th child of some colours and type goes to the
 * k-th such child in the other tree, so the map the other way is its inverse.
 */
public final class TreeBijection {
  /**
   * A node of one tree. Its entries count from 0 and stand as in a member, not in its mirror image.
   *
   * @param label as the proof names it; empty for a leaf
   * @param entries −1 for a position that is still empty
   * @param order as in {@link io.github.fpaths.engine.machines.PartialObject#order}
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Place(String label, int[] entries, int[] order) {}

  /** Two nodes that correspond. Each has so many siblings of its sort before it. */
  public record Pair(Place source, Place image, String type, long rank) {}

  /** Hears of the two cursors at the roots, where the sort is null, and after each edge. */
  private interface Watcher {
    void see(TreeCursor source, TreeCursor image, int @Nullable [] sort, long rank);
  }

  /** One of the trees, with the children of each shape. */
  private record End(
      boolean first,
      boolean isSource,
      Tree tree,
      Steps steps,
      IntFunction<ObjectBuilder> builders,
      List<Siblings> siblings) {
    static End of(IsomorphismSearch.Found found, boolean first, boolean isSource) {
      Side side = first ? found.first() : found.second();
      Grammar grammar = side.transcript().grammar;
      return new End(
          first,
          isSource,
          side.tree(),
          grammar.steps(),
          ObjectBuilder.of(grammar),
          IntStream.range(0, side.tree().edges.size())
              .mapToObj(
                  shape ->
                      new Siblings(side.tree(), shape, found.checked().typedEdges(first, shape)))
              .toList());
    }

    /** The name of a node, as in the proof. */
    String label(int shape, int[] labels) {
      if (shape == Tree.LEAF) {
        return "";
      }
      return (isSource ? "S" : "T")
          + (shape == tree.rule.shapes().size() ? "" : shape)
          + (labels.length == 0
              ? ""
              : Arrays.stream(labels).mapToObj(Integer::toString).collect(joining(",", "(", ")")));
    }

    Place place(TreeCursor cursor) {
      // Above a root of size 1, the builder is already at that root.
      int[] built = cursor.shape == tree.rule.shapes().size() ? new int[0] : cursor.entries();
      int[] builtOrder = cursor.order();
      Direction direction = steps.plan.direction;
      int[] entries = direction.original(built.clone());
      int[] order = new int[built.length];
      for (int i = 0; i < built.length; i++) {
        int position = direction.originalPosition(built, i);
        order[position] = builtOrder[i];
        if (built[i] < 0) {
          entries[position] = -1;
        }
      }
      return new Place(label(cursor.shape, cursor.labels), entries, order);
    }
  }

  private final End from;
  private final End to;

  public TreeBijection(IsomorphismSearch.Found found, boolean fromFirst) {
    from = End.of(found, fromFirst, true);
    to = End.of(found, !fromFirst, false);
  }

  /**
   * The image of an object of the kind, or null if it is no member. Entries count from 0. Each
   * costs a pass over the slots.
   */
  public int @Nullable [] apply(int[] entries, BudgetCheck budgetCheck) {
    return walk(entries, (source, image, sort, rank) -> budgetCheck.run());
  }

  /** The nodes on the way to a member and to its image, from the roots to the leaves. */
  public List<Pair> path(int[] member) {
    List<Pair> pairs = new ArrayList<>();
    walk(
        member,
        (source, image, sort, rank) ->
            pairs.add(
                new Pair(
                    from.place(source), to.place(image), sort == null ? "" : type(sort), rank)));
    return pairs;
  }

  /** The shapes of types are those of the first tree, and then those of the second. */
  private String type(int[] sort) {
    End first = from.first ? from : to;
    End second = from.first ? to : from;
    int[] labels = Arrays.copyOfRange(sort, 1 + first.tree.colours, sort.length);
    int offset = first.tree.edges.size();
    return sort[0] < offset ? first.label(sort[0], labels) : second.label(sort[0] - offset, labels);
  }

  private int @Nullable [] walk(int[] entries, Watcher watcher) {
    TreeCursor source = new TreeCursor(from.tree, from.builders.apply(entries.length));
    TreeCursor image = new TreeCursor(to.tree, to.builders.apply(entries.length));
    watcher.see(source, image, null, 0);
    if (entries.length == 0) {
      return entries;
    }
    Iterator<int[]> moves =
        from.steps.movesTo(from.steps.plan.direction.original(entries)).iterator();
    while (source.shape != Tree.LEAF) {
      Siblings own = from.siblings.get(source.shape);
      int[] labels = source.labels;
      TreeCursor.Edge edge = source.read(moves);
      if (edge == null) {
        return null;
      }
      Siblings.Stretch child = own.child(labels, edge);
      int[] sort = Siblings.sort(child, labels.length);
      long rank = own.rank(labels, sort, child);
      to.siblings.get(image.shape).select(image.labels, sort, rank).lead(image);
      watcher.see(source, image, sort, rank);
    }
    return to.steps.plan.direction.original(image.entries());
  }
}
