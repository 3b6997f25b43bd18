package io.github.fpaths.families.tree;

import io.github.fpaths.internal.input.notation.Parts;
import io.github.fpaths.internal.input.notation.Trees;
import io.github.fpaths.scenes.Element;
import io.github.fpaths.scenes.Layout;
import io.github.fpaths.scenes.Scene;
import io.github.fpaths.scenes.TidyTree;
import io.github.fpaths.values.WeightedTree;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A tidy tree, with each weight in a disc. */
final class TreeLayout implements Layout<WeightedTree> {
  @Override
  public Scene of(WeightedTree tree, Set<Integer> marked) {
    return scene(
        outdegrees(tree),
        IntStream.rangeClosed(0, tree.size())
            .map(v -> tree.weight(v) == 0 ? Trees.NO_WEIGHT : tree.weight(v))
            .toArray(),
        marked);
  }

  @Override
  public Scene ofInvalid(String text, Set<Integer> marked) {
    Parts vertices = Layout.bounded(Trees.read(text));
    return scene(vertices.field(0), vertices.field(1), marked);
  }

  private static int[] outdegrees(WeightedTree tree) {
    return IntStream.rangeClosed(0, tree.size()).map(tree::outdegree).toArray();
  }

  private static Scene scene(int[] outdegrees, int[] weights, Set<Integer> marked) {
    return TidyTree.byLeaves(parents(outdegrees))
        .scene(
            v -> weights[v] == Trees.NO_WEIGHT ? "" : Integer.toString(weights[v]),
            v -> v == 0 ? Element.NO_STEP : outdegrees.length - 1 - v,
            marked);
  }

  private static int[] parents(int[] outdegrees) {
    int[] parents = new int[outdegrees.length];
    int[] awaited = outdegrees.clone();
    for (int v = 1; v < parents.length; v++) {
      int parent = v - 1;
      while (awaited[parent] == 0) {
        parent = parents[parent];
      }
      awaited[parent]--;
      parents[v] = parent;
    }
    return parents;
  }

  @Override
  public void points(WeightedTree tree, Points sink) {
    TidyTree.points(parents(outdegrees(tree)), sink);
  }

  @Override
  public List<String> axes() {
    return TidyTree.AXES;
  }
}
