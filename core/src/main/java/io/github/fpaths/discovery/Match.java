package io.github.fpaths.discovery;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.Progress;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Query;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Sizes;
import io.github.fpaths.internal.Text;
import io.github.fpaths.kinds.avoidance.PatternClass;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Two classes compared at the sizes up to some n: by their counts and, where those agree, by their
 * statistics. Agreement is evidence, not proof.
 */
public final class Match {
  private static final int MAX_OBJECTS = 3_000_000;

  /** Keeps every statistic within the 21 bits that a fingerprint allows. */
  private static final int MAX_SIZE = 500;

  private static final int[] OFFSETS = {0, 1, -1, 2, -2};

  private final CombinatorialClass<?> first;
  private final CombinatorialClass<?> second;
  private final int size;
  private final Budget budget;
  private final List<BigInteger> firstCounts = new ArrayList<>();
  private final List<BigInteger> secondCounts = new ArrayList<>();

  private Match(
      CombinatorialClass<?> first, CombinatorialClass<?> second, int size, Budget budget) {
    this.first = first;
    this.second = second;
    this.size = size;
    this.budget = budget;
    first.count(
        0,
        size,
        Query.all(),
        budget,
        distribution -> {
          firstCounts.add(distribution.total());
          if (objects(1, distribution.size()).compareTo(BigInteger.valueOf(MAX_OBJECTS)) > 0) {
            throw new LimitExceededException(
                first.title()
                    + " has more objects than the limit, "
                    + Text.grouped(MAX_OBJECTS)
                    + ", from size "
                    + distribution.size()
                    + " on");
          }
        });
    second.count(
        0, size + 2, Query.all(), budget, distribution -> secondCounts.add(distribution.total()));
  }

  /**
   * Compares the counts at sizes 1 to {@code size} of the first class. The budget also covers later
   * calls.
   */
  public static Match of(
      CombinatorialClass<?> first, CombinatorialClass<?> second, int size, Budget budget) {
    if (size < 1) {
      throw new InvalidInputException("the size of a match must be 1 or more, but is " + size);
    }
    Sizes.check(size, MAX_SIZE, "a match");
    return new Match(first, second, size, budget);
  }

  private BigInteger objects(int from, int to) {
    return firstCounts.subList(from, to + 1).stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static int firstSize(int offset) {
    return Math.max(1, 1 - offset);
  }

  private OptionalInt firstDifference(int offset) {
    return IntStream.rangeClosed(firstSize(offset), size)
        .filter(n -> !firstCounts.get(n).equals(secondCounts.get(n + offset)))
        .findFirst();
  }

  /** The least size at which the two classes have different counts, if there is one. */
  public OptionalInt firstDifference() {
    return firstDifference(0);
  }

  /**
   * The least d, from −2 to 2, such that size n of the first class has the count of size n + d of
   * the second.
   */
  public OptionalInt offset() {
    return Arrays.stream(OFFSETS)
        .filter(
            offset ->
                (offset == 0 || size >= firstSize(offset) + 2) && firstDifference(offset).isEmpty())
        .findFirst();
  }

  /** Whether the two classes are one, however they are spelt. */
  public boolean isOfOneClass() {
    return identity(first).equals(identity(second));
  }

  /**
   * Up to so many matches of native statistics, each with as many formulas as hold together. Those
   * with the most values come first, but mirror images of earlier ones last. None follows from
   * another. For one class twice, they are its symmetries.
   */
  public List<Equidistribution> ofNativeStatistics(int limit) {
    return find(limit, false, true, new KnownMatches()).found();
  }

  /** The same, with the statistics that are carried over from F-paths too. */
  public List<Equidistribution> ofAllStatistics(int limit) {
    return find(limit, true, true, new KnownMatches()).found();
  }

  /**
   * Tries to prove each of some matches of these two classes, or else its largest part, and to
   * refute it at a larger size. If the budget's time runs out, the result has the proofs so far.
   */
  public List<MatchProof> prove(List<Equidistribution> matches) {
    return prove(matches, soFar -> {});
  }

  /** The same, and {@code interim} gets what is known of them all whenever that grows. */
  public List<MatchProof> prove(
      List<Equidistribution> matches, Consumer<List<MatchProof>> interim) {
    if (matches.isEmpty()) {
      return List.of();
    }
    int offset =
        offset()
            .orElseThrow(
                () ->
                    new InvalidInputException("the counts differ, so these are not their matches"));
    return new MatchProver(first, second, isOfOneClass(), offset, List.copyOf(matches), budget)
        .run(size, interim);
  }

  MatchSearch.Result find(int limit, boolean carried, boolean symmetric, KnownMatches known) {
    if (offset().isEmpty()) {
      return new MatchSearch.Result(List.of(), false, false);
    }
    int offset = offset().getAsInt();
    int from = firstSize(offset);
    int objects = objects(from, size).intValueExact();
    StatisticTable left =
        new StatisticTable(first, from, size, 0, objects, carried, !symmetric, budget);
    StatisticTable right =
        isOfOneClass()
            ? left
            : new StatisticTable(second, from, size, offset, objects, carried, !symmetric, budget);
    Progress progress = new Progress(size, objects, 0, "objects");
    return new MatchSearch(left, right, symmetric, BudgetCheck.of(budget, steps -> progress))
        .strongest(limit, known);
  }

  /** The same for every spelling of a class. */
  private static String identity(CombinatorialClass<?> set) {
    if (set instanceof PatternClass<?> patterns) {
      return patterns.basis().name();
    }
    return set instanceof PatternFamily<?> family ? family.basis().name() : set.name();
  }
}
