package io.github.fpaths.discovery;

import io.github.fpaths.Budget;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.Symmetry;
import io.github.fpaths.statistics.internal.Expression;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.stream.IntStream;

/**
 * The <b>parts</b> of a match, which are some of its pairs, and which of them a proof may reach.
 */
final class MatchParts {
  /** The parts of so many pairs are all considered. */
  private static final int MAX_PAIRS = 10;

  private final CombinatorialClass<?> first;
  private final CombinatorialClass<?> second;
  private final boolean oneClass;
  private final Budget budget;
  private final BudgetCheck budgetCheck;

  /** By a class's name and some statistics, whether a proof can follow them. */
  private final Map<List<Object>, Boolean> followed = new HashMap<>();

  MatchParts(
      CombinatorialClass<?> first, CombinatorialClass<?> second, boolean oneClass, Budget budget) {
    this.first = first;
    this.second = second;
    this.oneClass = oneClass;
    this.budget = budget;
    budgetCheck = BudgetCheck.of(budget);
  }

  /** The most pairs that one symmetry explains. Such a proof needs no rule, and no search. */
  List<Entry<String, String>> bySymmetry(List<Entry<String, String>> pairs) {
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

  /** Those with more than so many pairs, each of which can be followed; the largest first. */
  List<List<Entry<String, String>>> largerThan(int known, List<Entry<String, String>> pairs) {
    List<Entry<String, String>> usable =
        pairs.stream().filter(pair -> isFollowed(List.of(pair))).limit(MAX_PAIRS).toList();
    return IntStream.range(1, 1 << usable.size())
        .filter(bits -> Integer.bitCount(bits) > known)
        .mapToObj(
            bits ->
                IntStream.range(0, usable.size())
                    .filter(i -> (bits >> i & 1) == 1)
                    .mapToObj(usable::get)
                    .toList())
        .sorted(Comparator.comparingInt(part -> -part.size()))
        .toList();
  }

  /** Whether it only sets statistics against themselves. */
  boolean saysNothing(List<Entry<String, String>> part) {
    return oneClass && part.stream().allMatch(pair -> pair.getKey().equals(pair.getValue()));
  }

  boolean isFollowed(List<Entry<String, String>> part) {
    return follows(first, part.stream().map(Entry::getKey).toList())
        && follows(second, part.stream().map(Entry::getValue).toList());
  }

  private boolean follows(CombinatorialClass<?> set, List<String> formulas) {
    return followed.computeIfAbsent(
        List.of(set.name(), formulas),
        key -> new Study(set, formulas, budget).unfollowed(budget) == null);
  }
}
