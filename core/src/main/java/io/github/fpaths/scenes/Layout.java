package io.github.fpaths.scenes;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.Witness;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.input.notation.Parts;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** How the objects of a class are drawn. */
public interface Layout<T> {
  /** The scene of an object, with its parts at these positions marked. */
  Scene of(T object, Set<Integer> marked);

  /** The scene of text that can be read but is no valid object. */
  Scene ofInvalid(String text, Set<Integer> marked);

  /** The scene of a sequence that is still being built, and has some positions empty. */
  default Scene ofPartial(List<OptionalInt> entries, Set<Integer> marked) {
    throw new IllegalArgumentException("no position of such an object is ever empty");
  }

  /** Adds to an object's scene the cells that a witness leaves empty, if it has such cells. */
  default void shade(Scene scene, Witness witness) {}

  /** Gives the points at which an object warms a heat map. No x is negative. */
  void points(T object, Points sink);

  /** The names of a heat map's two axes. */
  List<String> axes();

  /** The largest size that is drawn. */
  static int maxSize() {
    return 20_000;
  }

  /** Refuses text with more parts than any object of that size has. */
  static Parts bounded(Parts parts) {
    if (parts.count() > 2 * maxSize()) {
      throw new LimitExceededException(
          "the object is past the limit for a picture, size " + Text.grouped(maxSize()));
    }
    return parts;
  }

  /** Takes lattice points. */
  interface Points {
    /** Takes one. */
    void add(int x, int y);
  }

  /** A class whose objects can be drawn. */
  interface Owner<T> {
    /** How. */
    Layout<T> layout();

    /** What the literature calls the class or one of its objects. Formulas are between dollars. */
    String caption();
  }
}
