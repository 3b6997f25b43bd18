package io.github.fpaths.specifications.internal.trees;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.internal.Text;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An ordered tree, as its vertices in preorder. It changes only while it is being built. */
public final class LabelledTree {
  private static final int MAX_VERTICES = 100_000_000;

  /** The label of a sequence. A sum in brackets has the empty one. */
  public static final String SEQUENCE = "SEQ";

  /**
   * What a vertex shows.
   *
   * @param term the number of the term that it takes, from 1; or 0 if its children tell
   */
  public record Label(String name, int term) {
    /** Whether it is x, a mark or a colour, and so can have no child. */
    public boolean isLeaf() {
      return !name.isEmpty() && !Character.isUpperCase(name.charAt(0));
    }

    public boolean isSymbol() {
      return !name.isEmpty() && !isLeaf() && !isSequence();
    }

    public boolean isSequence() {
      return name.equals(SEQUENCE);
    }

    public boolean isColour() {
      return !name.isEmpty() && Character.isDigit(name.charAt(0));
    }
  }

  private final List<Label> labels = new ArrayList<>();
  private final IntArrayList parents = new IntArrayList();

  LabelledTree() {}

  /** Adds the next vertex, and gives its number. The root's parent is −1. */
  int add(Label label, int parent) {
    if (labels.size() == MAX_VERTICES) {
      throw new LimitExceededException(
          "the tree has more vertices than the limit, " + Text.grouped(MAX_VERTICES));
    }
    labels.add(label);
    parents.add(parent);
    return labels.size() - 1;
  }

  public int vertices() {
    return labels.size();
  }

  public Label label(int vertex) {
    return labels.get(vertex);
  }

  public int parent(int vertex) {
    return parents.getInt(vertex);
  }

  /** The number of vertices with this name. */
  public int count(String name) {
    int count = 0;
    for (Label label : labels) {
      count += label.name.equals(name) ? 1 : 0;
    }
    return count;
  }

  /** For each vertex, the first that follows all its descendants. */
  int[] ends() {
    int[] ends = new int[vertices()];
    for (int v = ends.length - 1; v >= 0; v--) {
      ends[v] = Math.max(ends[v], v + 1);
      if (v > 0) {
        ends[parent(v)] = Math.max(ends[parent(v)], ends[v]);
      }
    }
    return ends;
  }

  /** The most symbols that stand above one symbol. */
  public int height() {
    int[] symbols = new int[vertices()];
    int most = 1;
    for (int v = 0; v < symbols.length; v++) {
      symbols[v] = (v == 0 ? 0 : symbols[parent(v)]) + (label(v).isSymbol() ? 1 : 0);
      most = Math.max(most, symbols[v]);
    }
    return most - 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LabelledTree that
        && parents.equals(that.parents)
        && labels.equals(that.labels);
  }

  @Override
  public int hashCode() {
    return Objects.hash(labels, parents);
  }
}
