package io.github.fpaths.scenes;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * An ordered tree, given by the parent of each vertex in preorder. Each parent stands midway above
 * its first and last child. No two subtrees overlap, and equal ones look the same.
 */
public final class TidyTree {
  /** Those of {@link #points}. */
  public static final List<String> AXES = List.of("vertex in preorder", "depth");

  private final int[] parents;
  private final double[] xs;

  private TidyTree(int[] parents, double[] xs) {
    this.parents = parents;
    this.xs = xs;
  }

  /** The leaves stand one unit apart in their order, so that a tree can grow and leave them be. */
  public static TidyTree byLeaves(int[] parents) {
    return new TidyTree(parents, places(parents));
  }

  /** A subtree may reach below its neighbours, which suits trees with leaves at every vertex. */
  public static TidyTree narrow(int[] parents) {
    return new TidyTree(parents, Contours.places(parents));
  }

  /**
   * Draws it.
   *
   * @param labels for each vertex a character or two, or the empty string for a plain dot
   * @param steps for each vertex, the step of the F-path that made it
   */
  public Scene scene(IntFunction<String> labels, IntUnaryOperator steps, Set<Integer> marked) {
    int[] depths = depths(parents);

    Scene scene = new Scene(Scene.Form.TREE);
    for (int v = 0; v < xs.length; v++) {
      int step = steps.applyAsInt(v);
      if (v > 0) {
        scene.line(Ink.EDGE, step, xs[parents[v]], 1 - depths[v], xs[v], -depths[v]);
      }
      if (marked.contains(v)) {
        scene.dot(Ink.MARK, Element.NO_STEP, xs[v], -depths[v]);
      }
      scene.dot(Ink.VERTEX, step, xs[v], -depths[v]);
      String label = labels.apply(v);
      if (!label.isEmpty()) {
        scene.label(Ink.WEIGHT, step, xs[v], -depths[v], Element.Side.CENTRE, label);
      }
    }
    return scene;
  }

  /** Gives the depth of each vertex, for a heat map. */
  public static void points(int[] parents, Layout.Points sink) {
    int[] depths = depths(parents);
    for (int v = 0; v < depths.length; v++) {
      sink.add(v, depths[v]);
    }
  }

  private static int[] depths(int[] parents) {
    int[] depths = new int[parents.length];
    for (int v = 1; v < parents.length; v++) {
      depths[v] = depths[parents[v]] + 1;
    }
    return depths;
  }

  private static double[] places(int[] parents) {
    double[] xs = new double[parents.length];
    int[] lastChild = new int[parents.length];
    for (int v = 1; v < xs.length; v++) {
      lastChild[parents[v]] = v;
    }
    for (int v = 1, leaves = 0; v < xs.length; v++) {
      xs[v] = lastChild[v] == 0 ? leaves++ : 0;
    }
    for (int v = xs.length - 1; v >= 0; v--) {
      if (lastChild[v] > 0) {
        xs[v] = (xs[v + 1] + xs[lastChild[v]]) / 2;
      }
    }
    return xs;
  }
}
