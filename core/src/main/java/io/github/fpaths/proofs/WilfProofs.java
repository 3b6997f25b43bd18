package io.github.fpaths.proofs;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.proofs.internal.Comparison;
import io.github.fpaths.proofs.internal.Comparison.Proved;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.series.EquationSearch.Solved;
import io.github.fpaths.rules.internal.transcripts.Work;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which of some classes are proved equinumerous, or to have statistics distributed alike, and by
 * which proofs. Immutable.
 */
public final class WilfProofs {
  /** A proof about the classes with two names. */
  public record Link(String first, String second, EquivalenceProof proof) {}

  private final List<String> names;

  /** The classes by their numbers, joined as they are proved equal. */
  private final Parts equal;

  private final List<Link> links = new ArrayList<>();
  private final Map<String, EquationProof> equations = new LinkedHashMap<>();
  private final Map<String, DistributionProof> distributions = new LinkedHashMap<>();
  private boolean outOfTime;
  private boolean splits;

  private final List<String> attempts = new ArrayList<>();

  private final List<String> unfollowed = new ArrayList<>();

  private WilfProofs(List<String> names) {
    this.names = names;
    equal = new Parts(names.size());
  }

  /**
   * Tries each two that are not yet linked, the easy proofs first. It counts nothing, so give it
   * classes whose counts agree, such as a {@link io.github.fpaths.avoidance.WilfGroup}. One that is
   * not fpaths's own stays alone. If the budget's time runs out, the result has the proofs so far.
   */
  public static WilfProofs of(List<? extends CombinatorialClass<?>> classes, Budget budget) {
    return of(classes, List.of(), budget);
  }

  /**
   * The same for the joint distribution of some statistics, at every size from 1. A class on which
   * no proof can follow them stays alone.
   *
   * @throws io.github.fpaths.InvalidInputException if a class does not have one of them
   */
  public static WilfProofs of(
      List<? extends CombinatorialClass<?>> classes, List<String> statistics, Budget budget) {
    return of(classes, statistics, false, budget);
  }

  /** The same, and with {@code equations} also a generating function for each part. */
  static WilfProofs of(
      List<? extends CombinatorialClass<?>> classes,
      List<String> by,
      boolean equations,
      Budget budget) {
    WilfProofs proofs = new WilfProofs(classes.stream().map(CombinatorialClass::name).toList());
    Map<Integer, Study> studies = new TreeMap<>();
    BudgetCheck budgetCheck = BudgetCheck.of(budget);
    try {
      for (int i = 0; (equations || classes.size() > 1) && i < classes.size(); i++) {

        budgetCheck.run();
        if (Study.covers(classes.get(i))) {
          studies.put(i, new Study(classes.get(i), by, budget));
        }
      }
      proofs.linkMirrorImages(studies, budget);
      proofs.dropUnfollowed(studies, budget);
      proofs.linkByRules(studies, budget);
      if (equations && by.size() <= DistributionProof.MAX_STATISTICS) {
        proofs.solve(studies);
      }
    } catch (OutOfTimeException e) {
      proofs.outOfTime = true;
    }
    if (proofs.parts().size() > 1 || (equations && proofs.solvedParts() == 0)) {
      proofs.attempts.addAll(proofs.unfollowed);
      studies.forEach(
          (number, study) -> {
            if (proofs.equal.leader(number) == number) {
              study
                  .attempts(proofs.outOfTime)
                  .forEach(line -> proofs.attempts.add(study.name() + ", " + line));
            }
          });
    }
    return proofs;
  }

  /**
   * Leaves one study for each class up to the symmetries that are proved to keep its statistics.
   */
  private void linkMirrorImages(Map<Integer, Study> studies, Budget budget) {
    Map<String, List<Integer>> firsts = new HashMap<>();
    BudgetCheck budgetCheck = BudgetCheck.of(budget);
    for (int number : List.copyOf(studies.keySet())) {
      budgetCheck.run();
      Study study = requireNonNull(studies.get(number));
      List<Integer> earlier =
          firsts.computeIfAbsent(study.symmetryClass(), key -> new ArrayList<>());
      for (int first : earlier) {
        Comparison comparison = new Comparison(requireNonNull(studies.get(first)), study, budget);
        if (link(first, number, studies, comparison.bySymmetry())) {
          studies.remove(number);
          break;
        }
      }
      if (studies.containsKey(number)) {
        earlier.add(number);
      }
    }
  }

  private void dropUnfollowed(Map<Integer, Study> studies, Budget budget) {
    BudgetCheck budgetCheck = BudgetCheck.of(budget);
    for (int number : List.copyOf(studies.keySet())) {
      budgetCheck.run();
      String why = requireNonNull(studies.get(number)).unfollowed(budget);
      if (why != null) {
        unfollowed.add(why);
        studies.remove(number);
      }
    }
  }

  private void linkByRules(Map<Integer, Study> studies, Budget budget) {
    Map<List<Integer>, Comparison> comparisons = new HashMap<>();
    BudgetCheck budgetCheck = BudgetCheck.of(budget);
    List<Function<Comparison, @Nullable Proved>> tries = new ArrayList<>();
    Work.ROUNDS.forEach(allowance -> tries.add(comparison -> comparison.within(allowance)));
    tries.add(Comparison::byRelation);
    for (Function<Comparison, @Nullable Proved> attempt : tries) {
      studies.forEach(
          (second, other) ->
              studies.forEach(
                  (first, one) -> {
                    if (first < second && equal.leader(first) != equal.leader(second)) {
                      budgetCheck.run();
                      Comparison comparison =
                          comparisons.computeIfAbsent(
                              List.of(first, second), key -> new Comparison(one, other, budget));
                      link(first, second, studies, attempt.apply(comparison));
                      splits |= comparison.differs();
                    }
                  }));
    }
  }

  /** One class's equation is that of its whole part, so each part stops at the first. */
  private void solve(Map<Integer, Study> studies) {
    Set<Integer> solvedParts = new HashSet<>();
    for (double allowance : Work.ROUNDS) {
      studies.forEach(
          (number, study) -> {
            Solved solved =
                solvedParts.contains(equal.leader(number))
                    ? null
                    : study.equation.within(allowance);
            if (solved != null) {
              solvedParts.add(equal.leader(number));
              if (study.by.isEmpty()) {
                equations.put(names.get(number), EquationProof.of(study, solved));
              } else {
                distributions.put(names.get(number), DistributionProof.of(study, solved));
              }
            }
          });
    }
  }

  private boolean link(
      int first, int second, Map<Integer, Study> studies, @Nullable Proved proved) {
    if (proved == null) {
      return false;
    }
    EquivalenceProof proof =
        EquivalenceProof.of(
            requireNonNull(studies.get(first)), requireNonNull(studies.get(second)), proved);
    links.add(new Link(names.get(first), names.get(second), proof));
    equal.join(first, second);
    return true;
  }

  /** The names of the classes, in parts within which all are proved alike. */
  public List<List<String>> parts() {
    return equal.all().stream().map(part -> part.stream().map(names::get).toList()).toList();
  }

  /** Just enough proofs to link each part. */
  public List<Link> links() {
    return List.copyOf(links);
  }

  /**
   * The proved generating functions, by the name of a class, and at most one for each part. Only a
   * {@link WilfClassification} seeks them.
   */
  public Map<String, EquationProof> equations() {
    return Collections.unmodifiableMap(equations);
  }

  /** The same where statistics are compared. Then there are no {@link #equations}. */
  public Map<String, DistributionProof> distributionEquations() {
    return Collections.unmodifiableMap(distributions);
  }

  /** How many parts have a generating function. */
  int solvedParts() {
    return equations.size() + distributions.size();
  }

  /** Whether some of the classes are proved to have different generating functions. */
  boolean splits() {
    return splits
        || equations.values().stream().map(EquationProof::equation).distinct().count() > 1;
  }

  /** An equation for counts that a link proves is not proved again. */
  Stream<ProofCertificate> certificates() {
    Set<String> inLinks = new HashSet<>();
    links.stream()
        .filter(link -> link.proof.equation().isPresent())
        .forEach(link -> inLinks.addAll(link.proof.classNames()));
    return Stream.of(
            links.stream().map(link -> link.proof.certificate()),
            equations.values().stream()
                .filter(proof -> !inLinks.contains(proof.className()))
                .map(EquationProof::certificate),
            distributions.values().stream().map(DistributionProof::certificate))
        .flatMap(Function.identity())
        .map(Optional::orElseThrow);
  }

  /**
   * If there are several parts, or an equation was sought and none found, what was tried for the
   * first class of each part, a line each.
   */
  public List<String> attempts() {
    return List.copyOf(attempts);
  }

  /** Whether the budget's time ended the attempt. */
  public boolean ranOutOfTime() {
    return outOfTime;
  }
}
