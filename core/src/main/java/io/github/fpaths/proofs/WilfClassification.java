package io.github.fpaths.proofs;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.avoidance.DistributionGroup;
import io.github.fpaths.avoidance.Wilf;
import io.github.fpaths.avoidance.WilfGroup;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Classes in groups with the same counts or distributions, and what is proved of each group.
 * Immutable.
 *
 * <pre>{@code
 * String table = WilfClassification.of(PatternSets.ofPermutations(3, 2), 12).toLatex();
 * }</pre>
 */
public final class WilfClassification {
  private final List<WilfGroup> groups;

  /** One for each group, or none in a classification by counts. */
  private final List<DistributionGroup> distributions;

  private final List<List<CombinatorialClass<?>>> members;
  private final List<WilfProofs> proofs;

  private WilfClassification(
      List<WilfGroup> groups,
      List<DistributionGroup> distributions,
      List<List<CombinatorialClass<?>>> members,
      boolean equations,
      Budget budget) {
    this.groups = List.copyOf(groups);
    this.distributions = List.copyOf(distributions);
    this.members = members;
    List<String> by = distributions.isEmpty() ? List.of() : distributions.get(0).statistics();
    WilfProofs[] found = new WilfProofs[groups.size()];
    Budget each = budget.withThreads(groups.size() > 1 ? 1 : budget.threads());
    Workers.run(
        budget.threads(),
        found.length,
        (worker, i) -> found[i] = WilfProofs.of(members.get(i), by, equations, each));
    proofs = List.of(found);
  }

  /**
   * Groups the classes by their counts up to a size. Then it tries to prove each group equinumerous
   * at every size, and to prove its generating function.
   */
  public static WilfClassification of(List<? extends CombinatorialClass<?>> classes, int size) {
    return of(classes, Wilf.classify(classes, size), true, Budget.unlimited());
  }

  /**
   * The same for the groups that {@link Wilf#classify} has made of the classes, within a budget. If
   * its time runs out, the result has the proofs so far.
   *
   * @param equations whether to seek the generating functions too
   * @throws InvalidInputException if a group names a class that is not given, or has no count that
   *     tells it from another
   */
  public static WilfClassification of(
      List<? extends CombinatorialClass<?>> classes,
      List<WilfGroup> groups,
      boolean equations,
      Budget budget) {
    requireDistinct(groups.stream().map(WilfGroup::counts).toList(), groups);
    var members = members(classes, groups.stream().map(WilfGroup::classes).toList());
    return new WilfClassification(groups, List.of(), members, equations, budget);
  }

  /**
   * The same for the groups that {@link Wilf#classifyBy} has made. What it tries to prove of a
   * group is that their statistics have the same joint distribution at every size from 1.
   */
  public static WilfClassification ofDistributions(
      List<? extends CombinatorialClass<?>> classes,
      List<DistributionGroup> groups,
      boolean equations,
      Budget budget) {
    if (groups.stream().map(DistributionGroup::statistics).distinct().count() > 1) {
      throw new InvalidInputException("the groups are by different statistics");
    }
    requireDistinct(
        groups.stream()
            .map(
                group ->
                    Stream.<Object>concat(
                            group.counts().stream().limit(1), group.distributions().stream())
                        .toList())
            .toList(),
        groups);
    var members = members(classes, groups.stream().map(DistributionGroup::classes).toList());
    List<WilfGroup> counted = new ArrayList<>();
    for (DistributionGroup group : groups) {
      int symmetryClasses = Wilf.bySymmetry(members.get(counted.size())).size();
      counted.add(new WilfGroup(group.classes(), symmetryClasses, group.counts()));
    }
    return new WilfClassification(counted, groups, members, equations, budget);
  }

  private static List<List<CombinatorialClass<?>>> members(
      List<? extends CombinatorialClass<?>> classes, List<List<String>> groups) {
    Map<String, CombinatorialClass<?>> byName = new HashMap<>();
    classes.forEach(set -> byName.put(set.name(), set));
    List<List<CombinatorialClass<?>>> members = new ArrayList<>();
    for (List<String> group : groups) {
      for (String name : group) {
        if (!byName.containsKey(name)) {
          throw new InvalidInputException(Text.quote(name) + " is not among the classes");
        }
      }
      members.add(
          group.stream()
              .<CombinatorialClass<?>>map(name -> requireNonNull(byName.get(name)))
              .toList());
    }
    return members;
  }

  /** {@code counted} has what was counted of each group, size by size. */
  private static void requireDistinct(List<? extends List<?>> counted, List<?> groups) {
    Map<List<?>, Object> byCounts = new HashMap<>();
    IntStream.range(0, groups.size()).forEach(i -> byCounts.put(counted.get(i), groups.get(i)));
    for (int i = 0; i < groups.size(); i++) {
      Object group = groups.get(i);
      for (int length = 0; length <= counted.get(i).size(); length++) {
        if (!byCounts.getOrDefault(counted.get(i).subList(0, length), group).equals(group)) {
          throw new InvalidInputException("no count tells two of the groups apart");
        }
      }
    }
  }

  /** Classes in different groups differ in a count, or in the distribution of the statistics. */
  public List<WilfGroup> groups() {
    return groups;
  }

  /** What is proved of each of the {@link #groups}, in their order. */
  public List<WilfProofs> proofs() {
    return proofs;
  }

  /** All the proofs together, if there is any. */
  public Optional<ProofCertificate> certificate() {
    List<ProofCertificate> all = proofs.stream().flatMap(WilfProofs::certificates).toList();
    return all.isEmpty() ? Optional.empty() : Optional.of(ProofCertificate.collection(all));
  }

  /**
   * A table of the groups, and the open cases as conjectures. It needs no package, and can be
   * compiled by itself or included in a document.
   */
  public String toLatex() {
    List<ClassificationTable.Group> rows = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      // A symmetry need not keep a statistic, so then each class stands for itself.
      rows.add(
          new ClassificationTable.Group(
              groups.get(i),
              distributions.isEmpty() ? null : distributions.get(i),
              distributions.isEmpty()
                  ? Wilf.bySymmetry(members.get(i))
                  : groups.get(i).classes().stream().distinct().map(List::of).toList(),
              proofs.get(i)));
    }
    return ClassificationTable.latex(rows);
  }
}
