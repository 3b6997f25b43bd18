package io.github.fpaths.discovery;

import io.github.fpaths.internal.BudgetCheck;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Ranks the maximal matches of two classes, and leaves out what a symmetry explains. */
final class MatchSearch {
  /** As in {@link Matches.Pair}. */
  record Result(List<Equidistribution> found, boolean more, boolean explained) {}

  private final boolean sameClass;
  private final boolean symmetric;
  private final BudgetCheck budgetCheck;
  private final List<Correspondence> candidates = new ArrayList<>();
  private boolean explained;

  /** With {@code symmetric}, it keeps the matches that a symmetry explains. */
  MatchSearch(
      StatisticTable first, StatisticTable second, boolean symmetric, BudgetCheck budgetCheck) {
    this.sameClass = first == second;
    this.symmetric = symmetric;
    this.budgetCheck = budgetCheck;
    // The images of the first class that are the second, and whose matches say nothing.
    int[] trivial =
        IntStream.range(0, first.prints.images())
            .filter(
                image ->
                    symmetric
                        ? sameClass && image == 0
                        : Arrays.equals(first.prints.ofOne(image), second.prints.ofOne(0)))
            .toArray();
    for (Correspondence match : MaximalMatches.between(first, second, budgetCheck)) {
      if (Arrays.stream(trivial).noneMatch(match::isCarriedBy)) {
        candidates.add(match);
      } else {
        explained |= !symmetric;
      }
    }
  }

  /** Those with the most values first, and among them those that name the fewest statistics. */
  private List<Correspondence> ranked() {
    record Ranked(Correspondence match, IntArrayList order) {}
    List<Ranked> ranked = new ArrayList<>();
    for (Correspondence c : candidates) {
      budgetCheck.run();
      ranked.add(
          new Ranked(
              c,
              IntArrayList.of(-c.distinctValues(), -c.links().size(), c.names(), c.complexity())));
    }
    return ranked.stream().sorted(Comparator.comparing(Ranked::order)).map(Ranked::match).toList();
  }

  /**
   * Up to so many, the strongest first, each checked exactly. The mirror images of known ones come
   * last, if they are kept at all. The others join the known ones.
   */
  Result strongest(int limit, KnownMatches known) {
    List<Correspondence> ranked = ranked();
    List<Equidistribution> found = new ArrayList<>();
    List<Correspondence> mirrored = new ArrayList<>();
    // A match of a class with itself says the same when it is read from right to left.
    KnownMatches reversed = new KnownMatches();
    for (int i = 0; i < ranked.size(); i++) {
      budgetCheck.run();
      Correspondence c = ranked.get(i);
      if (known.covers(c)) {
        explained |= !symmetric;
        if (symmetric && !reversed.covers(c)) {
          mirrored.add(c);
        }
      } else if (c.holds()) {
        if (found.size() >= limit) {
          if (!symmetric) {
            // Or their mirror images would fill the list of a later pair of classes.
            ranked.subList(i, ranked.size()).forEach(known::addLeftOut);
          }
          return new Result(List.copyOf(found), true, false);
        }
        found.add(new Equidistribution(c));
        known.addGiven(c.images(), sameClass || !symmetric);
      }
      if (sameClass && symmetric) {
        reversed.addGiven(List.of(c.span()), true);
      }
    }
    for (Correspondence c : mirrored) {
      budgetCheck.run();
      if (c.holds()) {
        if (found.size() >= limit) {
          return new Result(List.copyOf(found), true, false);
        }
        found.add(new Equidistribution(c));
      }
    }
    return new Result(List.copyOf(found), false, explained && found.isEmpty());
  }
}
