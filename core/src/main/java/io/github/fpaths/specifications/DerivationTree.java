package io.github.fpaths.specifications;

import io.github.fpaths.specifications.internal.trees.LabelledTree;
import io.github.fpaths.specifications.internal.trees.TreeText;
import io.github.fpaths.values.Value;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An object of a {@link Specification}: an ordered tree, in which the children of a symbol are the
 * factors of one of its terms. With {@code A = 1 + x*A^2}, those of size 2 are {@code
 * A(x,A,A(x,A,A))} and {@code A(x,A(x,A,A),A)}. Immutable.
 *
 * <p>A leaf is {@code x}, a mark, or the number of a colour. A sum in brackets has its term in
 * round brackets, and a sequence its items in square ones. Where two terms of a sum would look
 * alike, the term's number comes first, as in {@code A(2:x)}.
 */
public final class DerivationTree implements Value {
  final LabelledTree tree;
  private final int size;

  DerivationTree(LabelledTree tree) {
    this.tree = tree;
    this.size = tree.count("x");
  }

  /**
   * Reads a tree, as text or LaTeX. Whether it is a derivation is for a specification to say.
   *
   * @throws io.github.fpaths.InvalidInputException if the text is no tree
   */
  public static DerivationTree parse(String text) {
    return new DerivationTree(TreeText.read(text));
  }

  /** The number of leaves {@code x}. */
  @Override
  public int size() {
    return size;
  }

  /** The number of vertices. They are numbered in preorder, from the root's 0. */
  public int vertices() {
    return tree.vertices();
  }

  /**
   * The symbol, {@code x}, mark or colour at a vertex; {@code SEQ} for a sequence, and the empty
   * string for a sum in brackets.
   */
  public String label(int vertex) {
    return tree.label(Objects.checkIndex(vertex, vertices())).name();
  }

  /** The parent of a vertex, or −1 for the root. */
  public int parent(int vertex) {
    return tree.parent(Objects.checkIndex(vertex, vertices()));
  }

  @Override
  public String toLatex() {
    return TreeText.latex(tree);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DerivationTree that && tree.equals(that.tree);
  }

  @Override
  public int hashCode() {
    return tree.hashCode();
  }

  @Override
  public String toString() {
    return TreeText.plain(tree);
  }
}
