package io.github.fpaths.avoidance;

import java.math.BigInteger;
import java.util.List;

/**
 * Classes with the same counts up to some size. Unless they are all one symmetry class, that is
 * evidence of Wilf equivalence and not a proof. That different groups differ is proved.
 *
 * @param classes the names, in the order in which the classes were given
 * @param symmetryClasses how many are left when equal classes and mirror images count once
 * @param counts the counts that they share, from size 0
 */
public record WilfGroup(List<String> classes, int symmetryClasses, List<BigInteger> counts) {
  /** Copies the lists. */
  public WilfGroup {
    classes = List.copyOf(classes);
    counts = List.copyOf(counts);
  }

  /** The last size at which they were counted. */
  public int lastSize() {
    return counts.size() - 1;
  }
}
