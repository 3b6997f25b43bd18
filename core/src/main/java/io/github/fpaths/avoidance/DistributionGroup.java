package io.github.fpaths.avoidance;

import io.github.fpaths.classes.Distribution;
import java.math.BigInteger;
import java.util.List;

/**
 * Classes on which some statistics have the same joint distribution up to some size. That is
 * evidence of st-Wilf equivalence and not a proof. That different groups differ is proved.
 *
 * @param classes the names, in the order in which the classes were given
 * @param counts the counts that they share, from size 0
 * @param distributions those that they share, from size 1: the empty object may have no statistics
 * @param separatingSizes the sizes at which this group first differs from some other, ascending
 */
public record DistributionGroup(
    List<String> classes,
    List<BigInteger> counts,
    List<Distribution> distributions,
    List<Integer> separatingSizes) {
  /** Copies the lists. */
  public DistributionGroup {
    classes = List.copyOf(classes);
    counts = List.copyOf(counts);
    distributions = List.copyOf(distributions);
    separatingSizes = List.copyOf(separatingSizes);
  }

  /** The names of the statistics. */
  public List<String> statistics() {
    return distributions.isEmpty() ? List.of() : distributions.get(0).statistics();
  }

  /** The distributions that tell it from every other group; or the last, if there is no other. */
  public List<Distribution> separating() {
    List<Integer> sizes = separatingSizes.isEmpty() ? List.of(lastSize()) : separatingSizes;
    return sizes.stream().map(size -> distributions.get(size - 1)).toList();
  }

  /** The last size at which they were counted. */
  public int lastSize() {
    return distributions.size();
  }
}
