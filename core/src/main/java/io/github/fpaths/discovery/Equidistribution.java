package io.github.fpaths.discovery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Quantities that have the same joint distribution on two classes, at every size tried. Immutable.
 */
public final class Equidistribution {
  private final List<String> left = new ArrayList<>();
  private final List<String> right = new ArrayList<>();
  private final int distinctValues;

  Equidistribution(Correspondence correspondence) {
    for (Correspondence.Link link : correspondence.links()) {
      // The constant goes to the side that is a formula already.
      boolean onTheLeft = link.left().complexity() > link.right().complexity();
      left.add(link.left().spelt(onTheLeft ? -link.constant() : 0));
      right.add(link.right().spelt(onTheLeft ? 0 : link.constant()));
    }
    distinctValues = correspondence.distinctValues();
  }

  /** One to three formulas in the statistics of the first class, and its size n. */
  public List<String> left() {
    return Collections.unmodifiableList(left);
  }

  /** Their counterparts on the second class, in which n is still the size in the first. */
  public List<String> right() {
    return Collections.unmodifiableList(right);
  }

  /** How many different values they take together at the last size. */
  public int distinctValues() {
    return distinctValues;
  }

  @Override
  public String toString() {
    return tuple(left) + " ~ " + tuple(right);
  }

  private static String tuple(List<String> formulas) {
    return formulas.size() == 1 ? formulas.get(0) : "(" + String.join(", ", formulas) + ")";
  }
}
