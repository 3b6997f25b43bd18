package io.github.fpaths.verify;

import static io.github.fpaths.verify.Refutation.expectEqual;

import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Step;
import io.github.fpaths.values.WeightedTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;

/** Section 5: weighted ordered trees. */
final class TreeChecks {
  private TreeChecks() {}

  static List<Check> of(Corpus corpus) {
    Model<WeightedTree> trees = corpus.tree;
    return List.of(
        Check.of(
                "Section 5",
                "weights up to the number of children give as many trees as F-paths",
                weightings(corpus, WeightedTree::outdegree))
            .printedAs(
                "the outdegree counts descendants", weightings(corpus, TreeChecks::descendants)),
        Check.of(
            "Section 5",
            "phi_T reads the leftmost children in reverse preorder",
            trees.forAll(0, t -> expectEqual("phi", trees.phi(t), phi(t)))),
        Check.of(
            "Example 5.1",
            "the six weighted ordered trees with 3 edges",
            Claims.lengthTwo(
                corpus, trees, "(1(*,*)) (2(*,*)) (1(1(*))) (1(*),*) (*,1(*)) (*,*,*)")),
        Claims.lastStepTheorem(
            "Theorem 5.2",
            "wt(v_1) = a, deg(v_1) = a-b+1 is as common as (a,b)",
            corpus,
            trees,
            t -> stepOf(t, 1).toString(),
            Step::toString),
        Check.of(
            "Proposition 5.3",
            "(rootdeg - 1, leaf - 1, wone) = (height, north, aone)",
            Claims.statistics(trees)));
  }

  /** Counts the weightings of each shape, for which the tree with no weight above 1 stands. */
  private static Consumer<Trial> weightings(
      Corpus corpus, ToIntBiFunction<WeightedTree, Integer> heaviest) {
    return trial ->
        trial.lengths(
            0,
            n -> {
              List<WeightedTree> shapes =
                  corpus.tree.all(n).stream().filter(t -> t.wone() + t.leaf() == t.size()).toList();
              Function<WeightedTree, Long> ways =
                  t ->
                      IntStream.rangeClosed(1, t.size())
                          .mapToLong(v -> Math.max(1, heaviest.applyAsInt(t, v)))
                          .reduce(1, Math::multiplyExact);
              long total =
                  trial.tally(shapes, ways).entrySet().stream()
                      .mapToLong(entry -> entry.getKey() * entry.getValue())
                      .sum();
              expectEqual("the number of trees", total, (long) corpus.fpath.all(n).size());
            });
  }

  private static int descendants(WeightedTree tree, int vertex) {
    int count = 0;
    for (int awaited = tree.outdegree(vertex); awaited > 0; ) {
      awaited += tree.outdegree(vertex + ++count) - 1;
    }
    return count;
  }

  /** In preorder, a leftmost child comes just after its parent. */
  private static FPath phi(WeightedTree tree) {
    int n = tree.size() - 1;
    List<Step> steps = new ArrayList<>();
    for (int i = 1; i <= n; i++) {
      int before = n - i + 1;
      steps.add(tree.outdegree(before) > 0 ? stepOf(tree, before) : Step.NORTH);
    }
    return FPath.of(steps);
  }

  static Step stepOf(WeightedTree tree, int v) {
    return new Step(tree.weight(v), tree.weight(v) - tree.outdegree(v) + 1);
  }
}
