package io.github.fpaths.proofs;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.checker.certificate.Certificate.Sizes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Query;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.proofs.internal.prose.Statements;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares the counts of two classes, or the distributions of statistics, a few sizes at a time.
 */
final class Counts {
  /** A shift is suggested if it makes the counts agree this far. */
  private static final int SHIFTED_SIZES = 7;

  private static final List<Integer> SHIFTS = List.of(1, -1, 2, -2);

  private final CombinatorialClass<?> first;
  private final List<String> firstBy;
  private final CombinatorialClass<?> second;
  private final List<String> secondBy;
  private final Sizes sizes;

  /** The first size to compare, and the last up to which they agree. All are the first class's. */
  private final int least;

  private int agreed;

  EquivalenceProof.@Nullable Difference difference;

  /** The values of the statistics to which the difference belongs. */
  List<Long> values = List.of();

  /** The statistics of the two classes correspond in order, and are spelled as they name them. */
  Counts(
      CombinatorialClass<?> first,
      List<String> firstBy,
      CombinatorialClass<?> second,
      List<String> secondBy,
      Sizes sizes) {
    this.first = first;
    this.firstBy = firstBy;
    this.second = second;
    this.secondBy = secondBy;
    this.sizes = sizes;
    least = sizes.from() + sizes.raise(1);
    agreed = least - 1;
  }

  /**
   * The sizes that a claim with a shift is about. Statistics are compared from size 1.
   *
   * @throws InvalidInputException if the shift is too large
   */
  static Sizes sizes(int shift, boolean withStatistics) {
    if (shift < -Sizes.MAX || shift > Sizes.MAX) {
      throw new InvalidInputException(
          "a shift must be in -" + Sizes.MAX + ".." + Sizes.MAX + ", but is " + shift);
    }
    return new Sizes(shift, withStatistics ? 1 : 0);
  }

  /** Goes on until the larger of the two sizes is the last, or to the first difference. */
  boolean agreeTo(int last, Budget budget) {
    int end = last - sizes.raise(0);
    while (difference == null && agreed < end) {
      int from = agreed + 1;
      int to = Math.min(end, Math.max(from + from / 12, 6 - sizes.raise(0)));
      var own = counts(first, firstBy, from, to, budget);
      var its = counts(second, secondBy, from + sizes.shift(), to + sizes.shift(), budget);
      for (int i = 0; difference == null && i < own.size(); i++) {
        compare(from + i, own.get(i), its.get(i));
      }
    }
    return difference == null;
  }

  private void compare(int size, Map<List<Long>, BigInteger> own, Map<List<Long>, BigInteger> its) {
    Optional<List<Long>> differing =
        Stream.concat(own.keySet().stream(), its.keySet().stream())
            .filter(key -> !count(own, key).equals(count(its, key)))
            .findFirst();
    if (differing.isPresent()) {
      values = differing.get();
      difference = new EquivalenceProof.Difference(size, count(own, values), count(its, values));
    } else {
      agreed = size;
    }
  }

  private static BigInteger count(Map<List<Long>, BigInteger> counts, List<Long> values) {
    return counts.getOrDefault(values, BigInteger.ZERO);
  }

  /** By size. A statistic may stand in several pairs, but a query names it once. */
  private static List<Map<List<Long>, BigInteger>> counts(
      CombinatorialClass<?> set, List<String> by, int from, int to, Budget budget) {
    List<String> distinct = by.stream().distinct().toList();
    List<Map<List<Long>, BigInteger>> all = new ArrayList<>();
    set.count(
        from,
        to,
        Query.all().by(distinct.toArray(String[]::new)),
        budget,
        distribution -> {
          Map<List<Long>, BigInteger> counts = new LinkedHashMap<>();
          distribution
              .counts()
              .forEach(
                  (values, count) ->
                      counts.put(
                          by.stream().map(name -> values.get(distinct.indexOf(name))).toList(),
                          count));
          all.add(counts);
        });
    return all;
  }

  /** If they differ without a shift, a small one with which their first sizes agree. */
  OptionalInt suggestedShift(Budget budget) {
    if (difference == null || sizes.shift() != 0) {
      return OptionalInt.empty();
    }
    try {
      return SHIFTS.stream()
          .filter(
              shift ->
                  new Counts(first, firstBy, second, secondBy, new Sizes(shift, sizes.from()))
                      .agreeTo(SHIFTED_SIZES, budget))
          .mapToInt(Integer::intValue)
          .findFirst();
    } catch (LimitExceededException e) {
      // The difference stands without a hint.
      return OptionalInt.empty();
    }
  }

  /** The same, but it ends quietly after some time, or at any limit but the budget's own time. */
  void compareFor(Duration time, int last, Budget budget) {
    try {
      agreeTo(last, budget.withProgress(budget::report).withDeadlineIn(time));
    } catch (LimitExceededException e) {
      BudgetCheck.of(budget).run();
    }
  }

  String outcome() {
    String subject = firstBy.isEmpty() ? "the counts" : "the distributions";
    return difference == null
        ? agreed < least ? subject + " were not compared" : subject + " agree up to size " + agreed
        : subject
            + " differ at size "
            + difference.size()
            + ": "
            + difference.first()
            + " and "
            + difference.second()
            + (firstBy.isEmpty()
                ? ""
                : (values.size() == 1 ? " members have the value " : " members have the values ")
                    + Statements.tuple(values.stream().map(String::valueOf).toList()));
  }
}
