package io.github.fpaths.report;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Kind;
import io.github.fpaths.avoidance.PatternSets;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.paths.PathClass;
import io.github.fpaths.paths.ShortPatterns;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.values.Sequence;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The classes with short bases that have as many members of one small size as a given class. Each
 * pattern's occurrences among all the objects of that size are found once, so a basis costs only a
 * union of bit sets.
 */
final class Candidates {
  static final int SIZE = 6;

  /** What is searched, as it is told to the reader. */
  static final String RANGE =
      "one or two classical patterns of length 3 or 4, in each kind of object; one of length 5 in"
          + " permutations; up to three of length 3 or 4 in permutations; and a triple of relations"
          + " in inversion sequences";

  private final BigInteger count;
  private final Budget budget;
  private final BudgetCheck budgetCheck;
  private final List<CombinatorialClass<?>> found = new ArrayList<>();

  /** The members of the classes so far, and their symmetry classes. A repeat is passed over. */
  private final Set<Object> seen = new HashSet<>();

  private Candidates(BigInteger count, Budget budget) {
    this.count = count;
    this.budget = budget;
    budgetCheck = BudgetCheck.of(budget);
  }

  /**
   * The simplest come first. None has the class's own members at that size, or is a mirror image of
   * it or of another.
   */
  static List<CombinatorialClass<?>> of(
      CombinatorialClass<?> set, BigInteger count, Budget budget) {
    Candidates candidates = new Candidates(count, budget);
    List<Universe<?>> kinds = new ArrayList<>();
    for (String name : Kind.names()) {
      kinds.add(candidates.new Universe<>(Kind.named(name).orElseThrow()));
    }
    if (kinds.stream()
        .anyMatch(kind -> count.compareTo(BigInteger.valueOf(kind.all.size())) <= 0)) {
      candidates.isNew(set);
      kinds.forEach(Universe::search);
    }
    candidates.found.sort(Comparator.comparingInt(Candidates::letters));
    return candidates.found;
  }

  /** The classes of paths with short patterns and that count, under the same terms. */
  static Stream<PathClass> paths(CombinatorialClass<?> set, BigInteger count, Budget budget) {
    Predicate<PathClass> unseen = ShortPatterns.unseen(budget);
    BudgetCheck budgetCheck = BudgetCheck.of(budget);
    List<PathClass> found =
        ShortPatterns.all().stream()
            .filter(
                other -> {
                  budgetCheck.run();
                  return other.count(SIZE).equals(count);
                })
            .toList();
    return !found.isEmpty() && set instanceof PathClass own
        ? Stream.concat(Stream.of(own), found.stream()).filter(unseen).skip(1)
        : found.stream().filter(unseen);
  }

  private static int letters(CombinatorialClass<?> set) {
    return PatternFamily.basisOf(set).orElseThrow().patterns().stream()
        .mapToInt(Pattern::length)
        .sum();
  }

  private boolean isNew(CombinatorialClass<?> set) {
    boolean members =
        seen.add(
            set.list(SIZE, Map.of(), budget).map(Object::toString).collect(Collectors.toSet()));
    return PatternFamily.basisOf(set).map(basis -> seen.add(basis.symmetryClass())).orElse(true)
        && members;
  }

  /** All the objects of one kind and of that size. */
  private final class Universe<T extends Sequence> {
    private final Kind<T> kind;
    private final List<T> all;
    private final Map<Pattern, BitSet> containing = new HashMap<>();
    private final Set<BitSet> tried = new HashSet<>();

    Universe(Kind<T> kind) {
      this.kind = kind;
      all = kind.all().list(SIZE, Map.of(), budget).toList();
    }

    void search() {
      if (count.compareTo(BigInteger.valueOf(all.size())) > 0) {
        return;
      }
      boolean permutations = kind.equals(Kind.PERMUTATIONS);
      List<Pattern> patterns = new ArrayList<>(patterns(3));
      patterns.addAll(patterns(4));
      for (int size = 0; size <= (permutations ? 3 : 2); size++) {
        subsets(patterns, size, List.of());
      }
      if (permutations) {
        subsets(patterns(5), 1, List.of());
      }
      if (kind.equals(Kind.INVERSION_SEQUENCES)) {
        PatternSets.ofRelations(kind, budget)
            .forEach(set -> consider(PatternFamily.basisOf(set).orElseThrow().patterns()));
      }
    }

    private List<Pattern> patterns(int length) {
      return PatternSets.of(kind, length, 1, budget).stream()
          .flatMap(set -> PatternFamily.basisOf(set).orElseThrow().patterns().stream())
          .filter(Pattern::isClassical)
          .toList();
    }

    private void subsets(List<Pattern> patterns, int size, List<Pattern> chosen) {
      if (chosen.size() == size) {
        consider(chosen);
        return;
      }
      for (int i = 0; i < patterns.size(); i++) {
        subsets(
            patterns.subList(i + 1, patterns.size()),
            size,
            Stream.concat(chosen.stream(), Stream.of(patterns.get(i))).toList());
      }
    }

    private void consider(List<Pattern> basis) {
      BitSet excluded = new BitSet();
      basis.forEach(pattern -> excluded.or(containing.computeIfAbsent(pattern, this::occurrences)));
      if (all.size() - excluded.cardinality() == count.intValue() && tried.add(excluded)) {
        budgetCheck.run();
        CombinatorialClass<T> set = kind.avoiding(basis);
        if (isNew(set)) {
          found.add(set);
        }
      }
    }

    private BitSet occurrences(Pattern pattern) {
      budgetCheck.run();
      BitSet set = new BitSet();
      for (int i = 0; i < all.size(); i++) {
        set.set(i, pattern.occurrenceIn(all.get(i)).isPresent());
      }
      return set;
    }
  }
}
