package io.github.fpaths.specifications.internal.sampling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Searches in a graph that is given by the successors of each vertex. */
final class Graphs {
  private Graphs() {}

  /** The vertices as searches in depth, from 0 upwards, leave them. */
  static int[] postorder(int[][] successors) {
    IntArrayList order = new IntArrayList();
    int[] next = new int[successors.length];
    boolean[] seen = new boolean[successors.length];
    IntArrayList path = new IntArrayList();
    for (int start = 0; start < seen.length; start++) {
      if (!seen[start]) {
        seen[start] = true;
        path.push(start);
      }
      while (!path.isEmpty()) {
        int vertex = path.topInt();
        if (next[vertex] == successors[vertex].length) {
          order.add(path.popInt());
        } else {
          int successor = successors[vertex][next[vertex]++];
          if (!seen[successor]) {
            seen[successor] = true;
            path.push(successor);
          }
        }
      }
    }
    return order.toIntArray();
  }

  /** The strong components, each after all that it leads to, by Kosaraju's algorithm. */
  static int[][] components(int[][] successors) {
    IntArrayList[] predecessors = new IntArrayList[successors.length];
    Arrays.setAll(predecessors, vertex -> new IntArrayList());
    for (int vertex = 0; vertex < successors.length; vertex++) {
      for (int successor : successors[vertex]) {
        predecessors[successor].add(vertex);
      }
    }
    int[] order =
        postorder(Arrays.stream(predecessors).map(IntArrayList::toIntArray).toArray(int[][]::new));
    boolean[] seen = new boolean[order.length];
    int[][] components = new int[order.length][];
    int count = 0;
    for (int i = order.length - 1; i >= 0; i--) {
      if (!seen[order[i]]) {
        components[count++] = reach(successors, order[i], seen);
      }
    }
    return Arrays.copyOf(components, count);
  }

  /** Each vertex but the first comes after one of its predecessors. */
  private static int[] reach(int[][] successors, int start, boolean[] seen) {
    IntArrayList found = IntArrayList.of(start);
    seen[start] = true;
    for (int i = 0; i < found.size(); i++) {
      for (int successor : successors[found.getInt(i)]) {
        if (!seen[successor]) {
          seen[successor] = true;
          found.add(successor);
        }
      }
    }
    return found.toIntArray();
  }
}
