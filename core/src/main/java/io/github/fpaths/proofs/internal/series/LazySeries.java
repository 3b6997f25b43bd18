package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.internal.algebra.PrimeField.LARGE;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.ModularSeries;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A power series modulo a prime that is a sum of others, and of products of two. Its summands and
 * coefficients are worked out when they are first needed, so there may be endlessly many series. No
 * coefficient may need itself. The first factor of a product is worked out first, and each only as
 * far as the known zeros of the other leave it to matter.
 */
final class LazySeries {
  /** With their series and terms, these take some hundred megabytes. */
  private static final int MAX_SUMMANDS = 2_000_000;

  private record Factor(int times, Marks marks) {
    long at(Point point) {
      return LARGE.multiply(times, point.of(marks));
    }
  }

  private record Summand(
      int times, int weight, Marks marks, LazySeries first, @Nullable LazySeries second) {}

  private @Nullable Consumer<LazySeries> definition;
  private final List<Summand> summands = new ArrayList<>(0);

  /** For each summand, the place of its number and marks in the pool's table. */
  private int[] factors = {};

  private final int zeros;
  private long[] terms;
  private int known;

  /** So many of the known terms are 0, from the first on. */
  private int order;

  /** It begins with so many zeros. The definition is called once, and adds the summands. */
  LazySeries(int zeros, Consumer<LazySeries> definition) {
    this.definition = definition;
    this.zeros = zeros;
    terms = new long[zeros];
    known = zeros;
    order = zeros;
  }

  /** One of which no more than so many terms will be needed. */
  LazySeries(ModularSeries series, int count) {
    terms = series.coefficients(0, count);
    zeros = 0;
    known = count;
    order = Math.min(count, series.order());
  }

  /** Adds times·x^weight·marks·first·second. */
  void add(int times, int weight, Marks marks, LazySeries first, @Nullable LazySeries second) {
    summands.add(new Summand(times, weight, marks, first, second));
  }

  static void requireFew(long summands) {
    if (summands > MAX_SUMMANDS) {
      throw new LimitExceededException("the series of the rule are too large to guess");
    }
  }

  /** Works out the coefficients of some series, without recursion. */
  static final class Pool {
    /** At all points together, which is some seconds. */
    private static final double MAX_WORK = 3e8;

    private static final double WORK_PER_SUMMAND = 30;

    /** So many multiplications modulo a prime take as long as an operation on counts. */
    private static final double PRODUCTS_PER_OPERATION = 8;

    private final BudgetCheck budgetCheck;

    /** A stack of series, and how many terms of each are wanted. */
    private final List<LazySeries> waiting = new ArrayList<>();

    private final IntArrayList wanted = new IntArrayList();
    private final List<LazySeries> defined = new ArrayList<>();

    /** With marks, the series of each coefficient that was worked out, in order. */
    private final List<LazySeries> trace = new ArrayList<>();

    private final Map<Factor, Integer> places = new HashMap<>();
    private final LongArrayList table = new LongArrayList();
    private Point point;
    private long summands;
    private long additions;
    private long products;

    Pool(Point point, BudgetCheck budgetCheck) {
      this.point = point;
      this.budgetCheck = budgetCheck;
    }

    /** So far, in operations on counts. */
    double work() {
      return WORK_PER_SUMMAND * summands + additions + products / PRODUCTS_PER_OPERATION;
    }

    /** Works out the same coefficients again. They need the same ones at almost every point. */
    void moveTo(Point other) {
      if (work() > MAX_WORK) {
        throw new LimitExceededException("the series of the rule are too large to guess");
      }
      point = other;
      places.forEach((factor, place) -> table.set((int) place, factor.at(point)));
      for (LazySeries series : defined) {
        series.known = series.zeros;
        series.order = series.zeros;
      }
      for (LazySeries series : trace) {
        budgetCheck.after(1 + series.factors.length / 64);
        extend(series);
      }
    }

    private int place(Summand summand) {
      return places.computeIfAbsent(
          new Factor(summand.times, summand.marks),
          factor -> {
            table.add(factor.at(point));
            return table.size() - 1;
          });
    }

    ModularSeries terms(LazySeries series, int count) {
      want(series, count);
      while (!waiting.isEmpty()) {
        LazySeries top = waiting.get(waiting.size() - 1);
        if (top.known >= wanted.topInt()) {
          waiting.remove(waiting.size() - 1);
          wanted.popInt();
        } else if (isReady(top)) {
          extend(top);
          if (!point.marks().isEmpty()) {
            trace.add(top);
          }
        }
      }
      return ModularSeries.of(LARGE, Arrays.copyOf(series.terms, count));
    }

    private void want(LazySeries series, int count) {
      if (series.known < count) {
        waiting.add(series);
        wanted.add(count);
      }
    }

    /** Whether all is known that the next coefficient needs. It asks for what is not. */
    private boolean isReady(LazySeries series) {
      Consumer<LazySeries> definition = series.definition;
      if (definition != null) {
        series.definition = null;
        definition.accept(series);
        summands += 1 + series.summands.size();
        requireFew(summands);
        defined.add(series);
        series.factors = series.summands.stream().mapToInt(this::place).toArray();
      }
      budgetCheck.after(1 + series.summands.size());
      int before = waiting.size();
      for (Summand summand : series.summands) {
        int count = series.known + 1 - summand.weight;
        int ofFirst = count - (summand.second == null ? 0 : summand.second.order);
        if (summand.first.known < ofFirst) {
          want(summand.first, ofFirst);
        } else if (summand.second != null && summand.first.order < ofFirst) {
          want(summand.second, count - summand.first.order);
        }
      }
      return waiting.size() == before;
    }

    private void extend(LazySeries series) {
      long sum = 0;
      for (int at = 0; at < series.factors.length; at++) {
        Summand summand = series.summands.get(at);
        int power = series.known - summand.weight;
        LazySeries first = summand.first;
        LazySeries second = summand.second;
        if (power < first.order) {
          continue;
        }
        long term = second == null ? first.terms[power] : 0;
        for (int i = first.order; second != null && i <= power - second.order; i++, products++) {
          term = LARGE.add(term, LARGE.multiply(first.terms[i], second.terms[power - i]));
        }
        sum = LARGE.add(sum, LARGE.multiply(table.getLong(series.factors[at]), term));
      }
      additions += series.summands.size();
      if (series.known == series.terms.length) {
        series.terms = Arrays.copyOf(series.terms, 4 + series.known + series.known / 2);
      }
      series.order += sum == 0 && series.order == series.known ? 1 : 0;
      series.terms[series.known++] = sum;
    }
  }
}
