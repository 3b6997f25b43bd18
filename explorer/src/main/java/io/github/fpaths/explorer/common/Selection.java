package io.github.fpaths.explorer.common;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Query;
import io.github.fpaths.explorer.server.Jobs;
import io.github.fpaths.explorer.server.Parameters;
import io.github.fpaths.sampling.ApproximateSampler;
import io.github.fpaths.sampling.Sample;
import io.github.fpaths.values.Value;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The members of a class that meet some conditions.
 *
 * @param where the conditions as they were typed; empty if there is none
 */
public record Selection<T extends Value>(CombinatorialClass<T> set, String where, Query query) {
  /** A comma in occ(…) belongs to its pattern. */
  private static final Pattern SEPARATOR = Pattern.compile(",(?![^()]*+\\))");

  /** Ends a count that has reached the last size. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  public static Selection<?> of(Parameters given) {
    return of(Classes.parse(given.className("class")), given.optional("where"));
  }

  /** Refuses a condition that cannot be read, or names a statistic that the class lacks. */
  public static <T extends Value> Selection<T> of(CombinatorialClass<T> set, String where) {
    Query query = Query.all();
    for (String condition : items(where)) {
      query = condition.isBlank() ? query : query.where(condition);
    }
    query.allStatistics().forEach(set::statistic);
    return new Selection<>(set, query.conditions().isEmpty() ? "" : where, query);
  }

  /** Conditions or statistics, with commas between them. */
  public static List<String> items(String text) {
    return List.of(SEPARATOR.split(text, -1));
  }

  public String title() {
    return where.isEmpty() ? set.title() : set.title() + " where " + where;
  }

  /** A line for a shell. No valid condition holds an apostrophe. */
  public String command(String name, String rest) {
    return Jobs.command(name, set, where.isEmpty() ? rest : rest + " --where '" + where + "'");
  }

  /**
   * A range with an end does no work beyond it. One whose end is out of reach may be refused as a
   * whole, and an open range then gives the terms that can be had.
   */
  public void countUpTo(int last, Budget budget, Consumer<Distribution> sink) {
    AtomicInteger next = new AtomicInteger();
    Consumer<Distribution> inTurn =
        term -> {
          // Size 0 is skipped where a condition has no value on the empty object.
          if (term.size() >= next.get() && term.size() <= last) {
            next.set(term.size() + 1);
            sink.accept(term);
          }
          if (term.size() >= last) {
            throw new Enough();
          }
        };
    try {
      try {
        set.count(0, last, query, budget, inTurn);
      } catch (OutOfTimeException e) {
        throw e;
      } catch (LimitExceededException outOfReach) {
        set.count(0, Integer.MAX_VALUE, query, budget, inTurn);
      }
    } catch (Enough expected) {
      // Every term has been given.
    }
  }

  /** Exact if that is quick. It is never empty, and a link with a seed shows the same each time. */
  public Sample<T> sample(int size, int count, int seed, Budget budget) {
    Sample<T> sample =
        ApproximateSampler.standard()
            .preferringExact()
            .sample(set, size, query.conditions(), count, new SplittableRandom(seed), budget);
    if (sample.objects().isEmpty()) {
      throw nothingAt(size);
    }
    return sample;
  }

  /** How far a sample can be trusted, in a sentence or two. */
  public static String quality(Sample<?> sample) {
    return sample
            .diagnostic()
            .map(check -> "Approximate: " + check + ".")
            .orElse("Exactly uniform.")
        + (sample.isPoor() ? " That is poor, so this may be far from uniform." : "");
  }

  public InvalidInputException nothingAt(int size) {
    return new InvalidInputException(title() + " has no object of size " + size);
  }
}
