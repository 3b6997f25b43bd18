package io.github.fpaths.avoidance;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.Progress;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Query;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Workers;
import io.github.fpaths.statistics.internal.StatisticNotes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Groups classes by their distributions. A symmetry need not keep a statistic, so every class is
 * counted, but only while it is tied with another.
 */
final class WilfByStatistics {
  private static final int FIRST_SIZE = 6;

  /** Classes that agree so far, in the order in which they were given. */
  private record Part(
      List<CombinatorialClass<?>> classes, List<Distribution> shared, List<Integer> separating) {
    boolean isTied() {
      return classes.stream().anyMatch(set -> !set.name().equals(classes.get(0).name()));
    }

    DistributionGroup describe() {
      return new DistributionGroup(
          classes.stream().map(CombinatorialClass::name).toList(),
          Stream.concat(
                  Stream.of(empties(classes.get(0))), shared.stream().map(Distribution::total))
              .toList(),
          shared,
          separating);
    }
  }

  private final Query query;
  private final Budget budget;

  WilfByStatistics(Query query, Budget budget) {
    this.query = query;
    this.budget = budget;
  }

  List<DistributionGroup> run(
      List<CombinatorialClass<?>> classes, int last, Consumer<List<DistributionGroup>> interim) {
    StatisticNotes.onStatistics(query.statistics(), budget::note);
    if (classes.isEmpty()) {
      return List.of();
    }

    List<Part> settled = new ArrayList<>();
    // Only a specification can have other than one object of size 0.
    Map<BigInteger, List<CombinatorialClass<?>>> atZero =
        classes.stream()
            .collect(
                Collectors.groupingBy(
                    WilfByStatistics::empties, TreeMap::new, Collectors.toList()));

    List<Part> tied =
        atZero.values().stream().map(some -> new Part(some, List.of(), List.of())).toList();
    for (int size = Math.min(last, FIRST_SIZE); ; size = Wilf.nextSize(size, last)) {
      int from = tied.get(0).shared.size() + 1;
      Map<String, List<Distribution>> found = count(tied, from, size);
      for (int i = 0; i <= size - from; i++) {
        int index = i;
        tied = tied.stream().flatMap(part -> split(part, found, index)).toList();
      }
      List<DistributionGroup> groups =
          Stream.concat(settled.stream(), tied.stream())
              .map(Part::describe)
              .sorted(Comparator.comparing(DistributionGroup::counts, Wilf.ASCENDING))
              .toList();
      interim.accept(groups);
      tied.stream().filter(part -> !part.isTied()).forEach(settled::add);
      tied = tied.stream().filter(Part::isTied).toList();
      if (size == last || tied.isEmpty()) {
        return groups;
      }
    }
  }

  private static BigInteger empties(CombinatorialClass<?> set) {
    return PatternFamily.basisOf(set).isPresent() ? BigInteger.ONE : set.count(0);
  }

  /** The distributions of each class by its name. Equal ones share their memory. */
  private Map<String, List<Distribution>> count(List<Part> parts, int from, int to) {
    List<CombinatorialClass<?>> sets =
        parts.stream().flatMap(part -> part.classes.stream()).toList();
    Map<String, List<Distribution>> found = new ConcurrentHashMap<>();
    Map<Distribution, Distribution> distinct = new ConcurrentHashMap<>();
    AtomicInteger done = new AtomicInteger();
    BudgetCheck budgetCheck =
        BudgetCheck.of(
            budget,
            steps -> new Progress(/* size= */ to, done.get(), /* total= */ sets.size(), "classes"));
    boolean many = Round.areMany(sets.size(), budget);
    Budget each = Round.share(budget, many, budgetCheck);
    Workers.run(
        many ? budget.threads() : 1,
        sets.size(),
        (worker, index) -> {
          budgetCheck.run();
          List<Distribution> own = new ArrayList<>();
          sets.get(index)
              .count(from, to, query, each, one -> own.add(distinct.computeIfAbsent(one, d -> d)));
          found.put(sets.get(index).name(), own);
          done.incrementAndGet();
        });
    return found;
  }

  /** Splits a part by the next size, which has this index among those found. */
  private static Stream<Part> split(Part part, Map<String, List<Distribution>> found, int index) {
    Map<Distribution, List<CombinatorialClass<?>>> pieces = new LinkedHashMap<>();
    for (CombinatorialClass<?> set : part.classes) {
      Distribution next = requireNonNull(found.get(set.name())).get(index);
      pieces.computeIfAbsent(next, key -> new ArrayList<>()).add(set);
    }
    return pieces.entrySet().stream()
        .map(
            piece ->
                new Part(
                    piece.getValue(),
                    with(part.shared, piece.getKey()),
                    pieces.size() == 1
                        ? part.separating
                        : with(part.separating, piece.getKey().size())));
  }

  private static <T> List<T> with(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
