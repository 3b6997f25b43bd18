package io.github.fpaths.discovery;

import io.github.fpaths.proofs.internal.prose.Statements;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Quantities that have the same joint distribution on two classes, at every size tried. Immutable.
 */
public final class Equidistribution {
  private final List<String> left = new ArrayList<>();
  private final List<String> right = new ArrayList<>();
  private final int distinctValues;

  Equidistribution(Correspondence correspondence) {
    for (MatchLink link : correspondence.links()) {
      // The constant goes to the side that is a formula already.
      boolean onTheLeft = link.left.complexity() > link.right.complexity();
      left.add(link.left.spelt(onTheLeft ? -link.constant : 0));
      right.add(link.right.spelt(onTheLeft ? 0 : link.constant));
    }
    distinctValues = correspondence.distinctValues();
  }

  /** Formulas in the statistics of the first class, and its size n. */
  public List<String> left() {
    return Collections.unmodifiableList(left);
  }

  /** Their counterparts on the second class. They never have n. */
  public List<String> right() {
    return Collections.unmodifiableList(right);
  }

  /**
   * Each formula with its counterpart, as {@link io.github.fpaths.proofs.EquivalenceProof} takes
   * them.
   */
  public List<Map.Entry<String, String>> pairs() {
    return IntStream.range(0, left.size())
        .mapToObj(i -> Map.entry(left.get(i), right.get(i)))
        .toList();
  }

  /** How many different values they take together at the last size. */
  public int distinctValues() {
    return distinctValues;
  }

  @Override
  public String toString() {
    return written(pairs());
  }

  static String written(List<Map.Entry<String, String>> pairs) {
    return Statements.tuple(pairs.stream().map(Map.Entry::getKey).toList())
        + " ~ "
        + Statements.tuple(pairs.stream().map(Map.Entry::getValue).toList());
  }
}
