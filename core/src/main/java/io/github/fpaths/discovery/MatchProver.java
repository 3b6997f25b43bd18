package io.github.fpaths.discovery;

import io.github.fpaths.Budget;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.proofs.EquivalenceProof;
import io.github.fpaths.proofs.EquivalenceProof.Method;
import io.github.fpaths.proofs.EquivalenceProof.Verdict;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.Symmetry;
import io.github.fpaths.statistics.internal.Expression;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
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
 * Proves as large a part of each match as it can. A <b>part</b> is some of its pairs. A search that
 * succeeds ends early, and one that fails takes seconds, so a part is tried only once its single
 * pairs and its beginnings are proved, and never if it contains one that failed.
 */
final class MatchProver {
  /** After so many searches in vain, no more are made. */
  private static final int MAX_FAILURES = 6;

  /** The parts of so many pairs are all considered. */
  private static final int MAX_PAIRS = 10;

  // The objects of larger sizes that are listed before any search, and after all of them.
  private static final int FEW_OBJECTS = 10_000;
  private static final int MANY_OBJECTS = 200_000;

  /** For counts that are not proved equal. */
  private static final Duration COUNTING = Duration.ofSeconds(2);

  private final CombinatorialClass<?> first;
  private final CombinatorialClass<?> second;
  private final boolean oneClass;
  private final int offset;
  private final List<Equidistribution> matches;
  private final Budget budget;
  private final BudgetCheck budgetCheck;
  private final Map<List<Entry<String, String>>, EquivalenceProof> proved = new LinkedHashMap<>();

  /** The parts that are false, with a size that shows it. */
  private final Map<List<Entry<String, String>>, Integer> refuted = new HashMap<>();

  /** The parts for which a search found nothing. */
  private final List<List<Entry<String, String>>> failed = new ArrayList<>();

  /** By a class's name and some statistics, whether a proof can follow them. */
  private final Map<List<Object>, Boolean> followed = new HashMap<>();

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
    this.oneClass = oneClass;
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
      boolean provable = countsAreProved(larger, size);
      for (Equidistribution match : matches) {
        if (provable && proveLargestPart(match.pairs(), larger)) {
          interim.accept(results(false));
        }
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

  /** Says whether it has learnt anything. */
  private boolean proveLargestPart(List<Entry<String, String>> pairs, LargerSizes larger) {
    int known = proved.size() + refuted.size();
    List<Entry<String, String>> mirrored = mirrorImages ? bySymmetry(pairs) : List.of();
    int least = !mirrored.isEmpty() && proves(mirrored) ? mirrored.size() + 1 : 1;
    for (List<Entry<String, String>> part : parts(pairs)) {
      budgetCheck.run();
      if (part.size() < least || proofOf(part) != null || failed.size() >= MAX_FAILURES) {
        break;
      } else if (!saysNothing(part)
          && !isBarred(part)
          && isFollowed(part)
          && !refutes(larger, part)
          && part.stream().allMatch(pair -> saysNothing(List.of(pair)) || proves(List.of(pair)))
          && IntStream.rangeClosed(1, part.size())
              .mapToObj(length -> part.subList(0, length))
              .allMatch(beginning -> saysNothing(beginning) || proves(beginning))) {
        break;
      }
    }
    return proved.size() + refuted.size() > known;
  }

  /** The most pairs that one symmetry explains. Such a proof needs no rule, and no search. */
  private List<Entry<String, String>> bySymmetry(List<Entry<String, String>> pairs) {
    String one = new Study(first, budget).name();
    String other = new Study(second, budget).name();
    List<Entry<String, String>> best = List.of();
    for (Symmetry candidate : Symmetry.candidates(one)) {
      Symmetry symmetry = new Symmetry(one, other, candidate.maps());
      List<Entry<String, String>> part =
          pairs.stream()
              .filter(
                  pair ->
                      symmetry.takes(
                          List.of(Expression.normal(pair.getKey())),
                          List.of(Expression.normal(pair.getValue())),
                          budgetCheck))
              .toList();
      best = part.size() > best.size() && !saysNothing(part) ? part : best;
    }
    return best;
  }

  /** Those whose pairs can each be followed, the largest first. */
  private List<List<Entry<String, String>>> parts(List<Entry<String, String>> pairs) {
    List<Entry<String, String>> usable =
        pairs.stream()
            .filter(pair -> !isBarred(List.of(pair)) && isFollowed(List.of(pair)))
            .limit(MAX_PAIRS)
            .toList();
    return IntStream.range(1, 1 << usable.size())
        .mapToObj(
            bits ->
                IntStream.range(0, usable.size())
                    .filter(i -> (bits >> i & 1) == 1)
                    .mapToObj(usable::get)
                    .toList())
        .sorted(Comparator.comparingInt(part -> -part.size()))
        .toList();
  }

  private boolean saysNothing(List<Entry<String, String>> part) {
    return oneClass && part.stream().allMatch(pair -> pair.getKey().equals(pair.getValue()));
  }

  private boolean isBarred(List<Entry<String, String>> part) {
    return failed.stream().anyMatch(part::containsAll) || differingSize(part).isPresent();
  }

  private boolean isFollowed(List<Entry<String, String>> part) {
    return follows(first, part.stream().map(Entry::getKey).toList())
        && follows(second, part.stream().map(Entry::getValue).toList());
  }

  private boolean follows(CombinatorialClass<?> set, List<String> formulas) {
    return followed.computeIfAbsent(
        List.of(set.name(), formulas),
        key -> new Study(set, formulas, budget).unfollowed(budget) == null);
  }

  private boolean proves(List<Entry<String, String>> part) {
    if (proofOf(part) != null) {
      return true;
    }
    EquivalenceProof proof = search(part, Duration.ZERO);
    switch (proof.verdict()) {
      case EQUAL -> proved.put(part, proof);
      case DIFFERENT -> refuted.put(part, proof.difference().orElseThrow().size());
      case UNKNOWN -> failed.add(part);
    }
    return proof.verdict() == Verdict.EQUAL;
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
  private List<MatchProof> results(boolean outOfTime) {
    List<MatchProof> results = new ArrayList<>();
    for (Equidistribution match : matches) {
      List<Entry<String, String>> best = List.of();
      for (List<Entry<String, String>> theorem : proved.keySet()) {
        List<Entry<String, String>> part =
            match.pairs().stream().filter(theorem::contains).toList();
        best = part.size() > best.size() && !saysNothing(part) ? part : best;
      }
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
