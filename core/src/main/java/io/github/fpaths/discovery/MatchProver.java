package io.github.fpaths.discovery;

import io.github.fpaths.Budget;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.proofs.EquivalenceProof;
import io.github.fpaths.proofs.EquivalenceProof.Method;
import io.github.fpaths.proofs.EquivalenceProof.Verdict;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.statistics.internal.Expression;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Proves as large a part of each match as it can. First the largest part that proofs can follow is
 * tried at once, since more statistics can make a bijection easier to find. Then the others are
 * built up a pair at a time, as a search that succeeds ends early, and one that fails takes
 * seconds.
 */
final class MatchProver {
  /** Each of those two passes ends after so many searches in vain. */
  private static final int MAX_FAILURES = 3;

  // The objects of larger sizes that are listed before any search, and after all of them.
  private static final int FEW_OBJECTS = 10_000;
  private static final int MANY_OBJECTS = 200_000;

  /** For counts that are not proved equal. */
  private static final Duration COUNTING = Duration.ofSeconds(2);

  private final CombinatorialClass<?> first;
  private final CombinatorialClass<?> second;
  private final MatchParts parts;
  private final int offset;
  private final List<Equidistribution> matches;
  private final Budget budget;
  private final BudgetCheck budgetCheck;
  private final Map<List<Entry<String, String>>, EquivalenceProof> proved = new LinkedHashMap<>();

  /** The parts that are false, with a size that shows it. */
  private final Map<List<Entry<String, String>>, Integer> refuted = new HashMap<>();

  /** The parts for which a search found nothing. */
  private final List<List<Entry<String, String>>> failed = new ArrayList<>();

  /** The number of those at which the present pass ends. */
  private int allowedFailures;

  /** Whether a symmetry maps the one class onto the other. */
  private boolean mirrorImages;

  MatchProver(
      CombinatorialClass<?> first,
      CombinatorialClass<?> second,
      boolean oneClass,
      int offset,
      List<Equidistribution> matches,
      Budget budget) {
    this.first = first;
    this.second = second;
    parts = new MatchParts(first, second, oneClass, budget);
    this.offset = offset;
    this.matches = matches;
    this.budget = budget;
    budgetCheck = BudgetCheck.of(budget);
  }

  /** For matches that hold up to a size. */
  List<MatchProof> run(int size, Consumer<List<MatchProof>> interim) {
    try {
      LargerSizes larger = refute(size, FEW_OBJECTS);
      interim.accept(results(false));
      if (countsAreProved(larger, size)) {
        pass(pairs -> proveAtOnce(pairs, larger), interim);
        pass(pairs -> buildUp(pairs, larger), interim);
      }
      if (results(false).stream().anyMatch(result -> result.verdict() == Verdict.UNKNOWN)) {
        var unused = refute(size, MANY_OBJECTS);
      }
      return results(false);
    } catch (OutOfTimeException e) {
      return results(true);
    }
  }

  /** Tries each match on so many objects past a size, and gives those. */
  private LargerSizes refute(int size, int objects) {
    boolean carried =
        matches.stream()
            .anyMatch(
                match -> hasCarried(first, match.left()) || hasCarried(second, match.right()));
    LargerSizes larger = new LargerSizes(first, second, size + 1, offset, objects, carried, budget);
    matches.forEach(match -> refutes(larger, match.pairs()));
    return larger;
  }

  private static boolean hasCarried(CombinatorialClass<?> set, List<String> formulas) {
    return Expression.atoms(formulas).stream().anyMatch(atom -> set.statistic(atom).isCarried());
  }

  /** Every part implies that. A difference at size 0 is none of a match's, and hides the answer. */
  private boolean countsAreProved(LargerSizes larger, int size) {
    if (refutes(larger, List.of()) || !Study.covers(first) || !Study.covers(second)) {
      return false;
    }
    EquivalenceProof counts = search(List.of(), COUNTING);
    mirrorImages = counts.method().equals(Optional.of(Method.SYMMETRY));
    counts
        .difference()
        .filter(difference -> difference.size() > size)
        .ifPresent(difference -> refuted.put(List.of(), difference.size()));
    return counts.verdict() != Verdict.UNKNOWN
        && !refuted.containsKey(List.<Entry<String, String>>of());
  }

  private boolean refutes(LargerSizes larger, List<Entry<String, String>> part) {
    budgetCheck.run();
    larger.failure(part).ifPresent(size -> refuted.put(part, size));
    return refuted.containsKey(part);
  }

  private void pass(
      Consumer<List<Entry<String, String>>> attempt, Consumer<List<MatchProof>> interim) {
    allowedFailures = failed.size() + MAX_FAILURES;
    for (Equidistribution match : matches) {
      int known = proved.size() + refuted.size();
      attempt.accept(match.pairs());
      if (proved.size() + refuted.size() > known) {
        interim.accept(results(false));
      }
    }
  }

  private void proveAtOnce(List<Entry<String, String>> pairs, LargerSizes larger) {
    List<Entry<String, String>> mirrored = mirrorImages ? parts.bySymmetry(pairs) : List.of();
    if (!mirrored.isEmpty() && proofOf(mirrored) == null) {
      settle(mirrored);
    }
    for (List<Entry<String, String>> part : parts.largerThan(provedPart(pairs).size(), pairs)) {
      if (mayHold(part, larger)) {
        var unused = proves(part);
        return;
      }
    }
  }

  private void buildUp(List<Entry<String, String>> pairs, LargerSizes larger) {
    for (List<Entry<String, String>> part : parts.largerThan(provedPart(pairs).size(), pairs)) {
      if (failed.stream().noneMatch(part::containsAll)
          && mayHold(part, larger)
          && part.stream().allMatch(pair -> proves(List.of(pair)))
          && IntStream.rangeClosed(1, part.size()).allMatch(end -> proves(part.subList(0, end)))) {
        return;
      }
    }
  }

  /** Whether it is worth a search. */
  private boolean mayHold(List<Entry<String, String>> part, LargerSizes larger) {
    budgetCheck.run();
    return failed.size() < allowedFailures
        && !parts.saysNothing(part)
        && differingSize(part).isEmpty()
        && parts.isFollowed(part)
        && !refutes(larger, part);
  }

  private boolean proves(List<Entry<String, String>> part) {
    if (parts.saysNothing(part)) {
      return true;
    } else if (proofOf(part) == null && !failed.contains(part)) {
      settle(part);
    }
    return proofOf(part) != null;
  }

  private void settle(List<Entry<String, String>> part) {
    EquivalenceProof proof = search(part, Duration.ZERO);
    switch (proof.verdict()) {
      case EQUAL -> proved.put(part, proof);
      case DIFFERENT -> refuted.put(part, proof.difference().orElseThrow().size());
      case UNKNOWN -> failed.add(part);
    }
  }

  private EquivalenceProof search(List<Entry<String, String>> part, Duration counting) {
    EquivalenceProof proof = EquivalenceProof.of(first, second, part, offset, budget, counting);
    if (proof.ranOutOfTime()) {
      // It throws, as the time is the budget's.
      budgetCheck.run();
    }
    return proof;
  }

  private @Nullable EquivalenceProof proofOf(List<Entry<String, String>> part) {
    return proved.entrySet().stream()
        .filter(theorem -> theorem.getKey().containsAll(part))
        .map(Entry::getValue)
        .findFirst()
        .orElse(null);
  }

  private OptionalInt differingSize(List<Entry<String, String>> pairs) {
    return refuted.entrySet().stream()
        .filter(part -> pairs.containsAll(part.getKey()))
        .mapToInt(Entry::getValue)
        .min();
  }

  /** A theorem proves each of its parts, so it serves every match that shares pairs with it. */
  private List<Entry<String, String>> provedPart(List<Entry<String, String>> pairs) {
    List<Entry<String, String>> best = List.of();
    for (List<Entry<String, String>> theorem : proved.keySet()) {
      List<Entry<String, String>> part = pairs.stream().filter(theorem::contains).toList();
      best = part.size() > best.size() && !parts.saysNothing(part) ? part : best;
    }
    return best;
  }

  private List<MatchProof> results(boolean outOfTime) {
    List<MatchProof> results = new ArrayList<>();
    for (Equidistribution match : matches) {
      List<Entry<String, String>> best = provedPart(match.pairs());
      results.add(
          new MatchProof(
              match,
              best,
              best.isEmpty() ? null : proofOf(best),
              differingSize(match.pairs()),
              outOfTime && best.size() < match.pairs().size()));
    }
    return List.copyOf(results);
  }
}
