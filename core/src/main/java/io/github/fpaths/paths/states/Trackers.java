package io.github.fpaths.paths.states;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.paths.definition.PathPattern;
import io.github.fpaths.paths.definition.PathStatistics;
import io.github.fpaths.paths.definition.StepSet;
import io.github.fpaths.paths.definition.StepSet.Step;
import io.github.fpaths.statistics.internal.Expression;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Updates the statistics of a query as steps are taken. The memory of a prefix has the state of the
 * automaton, the direction of the last step, the greatest height, and one partial sum for each
 * expression. What no expression needs stays 0, so that more prefixes merge.
 */
final class Trackers {
  static final int AUTOMATON = 0;
  private static final int DIRECTION = 1;
  private static final int HIGHEST = 2;
  private static final int SUMS = 3;

  /** No one step can take a sum from here past the range of a long. */
  private static final long MAX_SUM = 1L << 62;

  /** The patterns whose occurrences are counted. */
  final List<PathPattern> counted = new ArrayList<>();

  private final List<Sum> sums = new ArrayList<>();
  private final int shown;

  /** One expression, with the factor of each atom. */
  private final class Sum {
    /** At the size where its trend takes longest to decide a condition. */
    final Expression expression;

    /** The constant at size 0, and what each unit of size adds to it. */
    final long constant;

    final long ofSize;
    final @Nullable Long wanted;
    final long peaks;
    final long valleys;
    final long returns;
    final long area;
    final long highest;
    final long last;
    final int firstPattern = counted.size();
    final LongArrayList occurrences = new LongArrayList();

    /** 1 if no step lowers the sum, −1 if none raises it, and otherwise 0. */
    final int trend;

    Sum(String name, @Nullable Long wanted, StepSet steps, int from, int to) {
      this.wanted = wanted;
      Expression whole = Expression.parse(Expression.normal(name));
      constant = whole.constant();
      ofSize = whole.ofSize();
      Map<String, Long> factors = whole.atSize(0).factors();
      peaks = factors.getOrDefault("peaks", 0L);
      valleys = factors.getOrDefault("valleys", 0L);
      returns = factors.getOrDefault("returns", 0L);
      area = factors.getOrDefault("area", 0L);
      highest = factors.getOrDefault("maxheight", 0L);
      last = steps.endsAtZero() ? 0 : factors.getOrDefault("final", 0L);
      factors.forEach(
          (atom, factor) -> {
            PathPattern pattern = PathStatistics.counted(atom, steps);
            if (pattern != null) {
              counted.add(pattern);
              occurrences.add(factor.longValue());
            }
          });
      boolean rises = factors.values().stream().anyMatch(factor -> factor > 0);
      boolean falls = factors.values().stream().anyMatch(factor -> factor < 0);
      boolean signed = last != 0 || (area != 0 && !steps.hasFloor());
      trend = signed || rises == falls ? 0 : rises ? 1 : -1;
      expression = whole.atLowest(trend, from, to);
    }

    /** What the patterns add in a state: those that are tied to the end, or the others. */
    long matched(PatternAutomaton automaton, int state, boolean atEnd) {
      long sum = 0;
      for (int i = 0; i < occurrences.size(); i++) {
        int pattern = firstPattern + i;
        if (counted.get(pattern).atEnd() == atEnd && automaton.matches(state, pattern)) {
          sum += occurrences.getLong(i);
        }
      }
      return sum;
    }
  }

  /** For statistics that the class has accepted, on paths of the sizes {@code from..to}. */
  Trackers(StepSet steps, List<String> by, Map<String, Long> where, int from, int to) {
    by.forEach(name -> sums.add(new Sum(name, null, steps, from, to)));
    where.forEach((name, value) -> sums.add(new Sum(name, value, steps, from, to)));
    shown = by.size();
  }

  boolean isEmpty() {
    return sums.isEmpty();
  }

  /** The memory of the empty prefix. */
  long[] start() {
    return new long[SUMS + sums.size()];
  }

  /**
   * Fills in the memory after a step to a height, which has its automaton's state already.
   *
   * @return false if a condition can no longer be met
   */
  boolean advance(long[] before, Step step, int height, long[] after, PatternAutomaton automaton) {
    int direction = Integer.signum(step.rise());
    long turn = before[DIRECTION] - direction;
    long highest = Math.max(before[HIGHEST], height);
    after[DIRECTION] = 0;
    after[HIGHEST] = 0;
    for (int i = 0; i < sums.size(); i++) {
      Sum sum = sums.get(i);
      after[SUMS + i] =
          before[SUMS + i]
              + (turn == 2 ? sum.peaks : turn == -2 ? sum.valleys : 0)
              + (height == 0 && direction != 0 ? sum.returns : 0)
              + sum.area * step.width() * height
              + sum.matched(automaton, (int) after[AUTOMATON], false);
      if (Math.abs(after[SUMS + i]) > MAX_SUM) {
        throw new LimitExceededException("the value of a statistic is past the limit, 2^62");
      }
      long soFar = sum.expression.constant() + after[SUMS + i] + sum.highest * highest;
      if (sum.expression.relation() == null) {
        if (sum.wanted != null && sum.trend * Long.compare(soFar, sum.wanted) > 0) {
          return false;
        }
      } else if (sum.trend * Long.signum(soFar) > 0) {
        // The comparison is decided, so the least sum that decides it stands for all.
        after[SUMS + i] = sum.trend - sum.expression.constant();
        if (sum.wanted != null && sum.wanted != sum.expression.valueAt(soFar)) {
          return false;
        }
        continue;
      }
      if ((direction > 0 ? sum.peaks : sum.valleys) != 0) {
        after[DIRECTION] = direction;
      }
      if (sum.highest != 0) {
        after[HIGHEST] = highest;
      }
    }
    return true;
  }

  /** The statistics to count by, for a path that ends here; or null if it fails a condition. */
  @Nullable List<Long> values(long[] memory, int size, int height, PatternAutomaton automaton) {
    List<Long> values = new ArrayList<>(shown);
    for (int i = 0; i < sums.size(); i++) {
      Sum sum = sums.get(i);
      long value =
          sum.expression.valueAt(
              sum.constant
                  + sum.ofSize * size
                  + memory[SUMS + i]
                  + sum.highest * memory[HIGHEST]
                  + sum.last * height
                  + sum.matched(automaton, (int) memory[AUTOMATON], true));
      if (sum.wanted == null) {
        values.add(value);
      } else if (sum.wanted != value) {
        return null;
      }
    }
    return values;
  }
}
