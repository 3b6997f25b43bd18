package io.github.fpaths.scenes;

import java.util.Arrays;

/**
 * Pushes subtrees together until they are one unit apart at some depth, as Reingold and Tilford do.
 * It takes linear time, as joining two subtrees walks only the depths that both reach.
 */
final class Contours {
  /**
   * One side of every subtree: the outermost vertex a level further down, or 0, and the way to it.
   */
  private static final class Side {
    final int[] next;
    final double[] run;

    Side(int vertices) {
      next = new int[vertices];
      run = new double[vertices];
    }
  }

  /** A place on a contour. */
  private static final class Walk {
    final Side side;
    int vertex;
    double x;

    Walk(Side side, int vertex, double x) {
      this.side = side;
      this.vertex = vertex;
      this.x = x;
    }

    boolean goesOn() {
      return side.next[vertex] > 0;
    }

    void down() {
      x += side.run[vertex];
      vertex = side.next[vertex];
    }

    /** Lets a contour that ends here go on as a deeper one, which is moved by so much. */
    void thread(Walk deeper, double shift) {
      deeper.down();
      side.next[vertex] = deeper.vertex;
      side.run[vertex] = deeper.x + shift - x;
    }
  }

  private final Side left;
  private final Side right;

  /** From the first sibling; then from the parent; and at last from the root. */
  private final double[] xs;

  private Contours(int vertices) {
    left = new Side(vertices);
    right = new Side(vertices);
    xs = new double[vertices];
  }

  /** The x of each vertex, from 0. */
  static double[] places(int[] parents) {
    int[] nextSibling = new int[parents.length];
    int[] firstChild = new int[parents.length];
    Contours contours = new Contours(parents.length);
    for (int v = parents.length - 1; v >= 0; v--) {
      if (firstChild[v] > 0) {
        contours.centre(v, nextSibling);
      }
      if (v > 0) {
        nextSibling[v] = firstChild[parents[v]];
        firstChild[parents[v]] = v;
      }
    }
    double[] xs = contours.xs;
    for (int v = 1; v < xs.length; v++) {
      xs[v] += xs[parents[v]];
    }
    double least = Arrays.stream(xs).min().orElseThrow();
    return Arrays.stream(xs).map(x -> x - least).toArray();
  }

  private void centre(int parent, int[] nextSibling) {
    int first = parent + 1;
    int last = first;
    for (; nextSibling[last] > 0; last = nextSibling[last]) {
      join(first, last, nextSibling[last]);
    }
    double middle = xs[last] / 2;
    for (int child = first; child > 0; child = nextSibling[child]) {
      xs[child] -= middle;
    }
    left.next[parent] = first;
    left.run[parent] = -middle;
    right.next[parent] = last;
    right.run[parent] = middle;
  }

  /** Puts a subtree beside its siblings from the first to the last so far. */
  private void join(int first, int last, int added) {
    Walk oldLeft = new Walk(left, first, 0);
    Walk oldRight = new Walk(right, last, xs[last]);
    Walk newLeft = new Walk(left, added, 0);
    Walk newRight = new Walk(right, added, 0);
    double shift = oldRight.x + 1;
    while (oldRight.goesOn() && newLeft.goesOn()) {
      oldLeft.down();
      oldRight.down();
      newLeft.down();
      newRight.down();
      shift = Math.max(shift, oldRight.x + 1 - newLeft.x);
    }
    xs[added] = shift;
    if (newLeft.goesOn()) {
      oldLeft.thread(newLeft, shift);
    } else if (oldRight.goesOn()) {
      newRight.thread(oldRight, -shift);
    }
  }
}
