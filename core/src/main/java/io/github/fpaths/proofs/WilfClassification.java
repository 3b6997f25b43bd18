package io.github.fpaths.proofs;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.avoidance.Wilf;
import io.github.fpaths.avoidance.WilfGroup;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.Workers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Classes in groups with the same counts, and what is proved of each group. Immutable.
 *
 * <pre>{@code
 * String table = WilfClassification.of(PatternSets.ofPermutations(3, 2), 12).toLatex();
 * }</pre>
 */
public final class WilfClassification {
  private final List<WilfGroup> groups;
  private final List<List<CombinatorialClass<?>>> members;
  private final List<WilfProofs> proofs;

  private WilfClassification(
      List<WilfGroup> groups, List<List<CombinatorialClass<?>>> members, List<WilfProofs> proofs) {
    this.groups = groups;
    this.members = members;
    this.proofs = proofs;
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
    Map<String, CombinatorialClass<?>> byName = new HashMap<>();
    classes.forEach(set -> byName.put(set.name(), set));
    List<List<CombinatorialClass<?>>> members = new ArrayList<>();
    requireDistinct(groups);
    for (WilfGroup group : groups) {
      for (String name : group.classes()) {
        if (!byName.containsKey(name)) {
          throw new InvalidInputException(Text.quote(name) + " is not among the classes");
        }
      }
      members.add(
          group.classes().stream()
              .<CombinatorialClass<?>>map(name -> requireNonNull(byName.get(name)))
              .toList());
    }
    WilfProofs[] proofs = new WilfProofs[groups.size()];
    Budget each = budget.withThreads(groups.size() > 1 ? 1 : budget.threads());
    Workers.run(
        budget.threads(),
        proofs.length,
        (worker, i) -> proofs[i] = WilfProofs.of(members.get(i), equations, each));
    return new WilfClassification(List.copyOf(groups), members, List.of(proofs));
  }

  private static void requireDistinct(List<WilfGroup> groups) {
    Map<List<BigInteger>, WilfGroup> byCounts = new HashMap<>();
    groups.forEach(group -> byCounts.put(group.counts(), group));
    for (WilfGroup group : groups) {
      for (int length = 0; length <= group.counts().size(); length++) {
        if (!byCounts.getOrDefault(group.counts().subList(0, length), group).equals(group)) {
          throw new InvalidInputException("no count tells two of the groups apart");
        }
      }
    }
  }

  /** Classes in different groups differ in a count. */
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
      rows.add(
          new ClassificationTable.Group(
              groups.get(i), Wilf.bySymmetry(members.get(i)), proofs.get(i)));
    }
    return ClassificationTable.latex(rows);
  }
}
