package io.github.fpaths.engine.machines;

import io.github.fpaths.patterns.Relation;
import io.github.fpaths.statistics.internal.Expression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** What to count by and what to require, in terms of the totals of some atoms. Immutable. */
final class Question {
  /** In place of a bound on an atom: there is none. */
  static final long FREE = Long.MAX_VALUE;

  /** No total comes near this, so a target may be held to it, and then nothing overflows. */
  private static final long FAR = 1L << 61;

  /** Those of the statistics to count by, in order, and then those of the conditions by name. */
  final List<String> atoms;

  /** By atom, whether it is in no condition. */
  final boolean[] unconditioned;

  private final List<Sum> shown;
  private final List<Sum> conditions = new ArrayList<>();
  private final long[] targets;

  /**
   * What the conditions say of one atom's total.
   *
   * @param most the largest that can meet them
   * @param enough that from which on the answer is the same
   */
  record Bound(long most, long enough) {}

  /** An expression, with its factors by atom. */
  private static final class Sum {
    final Expression expression;
    final long[] factors;
    final long ofSize;

    Sum(String text, List<String> atoms) {
      expression = Expression.parse(text);
      ofSize = expression.ofSize();
      factors =
          atoms.stream().mapToLong(atom -> expression.factors().getOrDefault(atom, 0L)).toArray();
    }

    long value(int size, long[] totals) {
      long sum = expression.constant() + ofSize * size;
      for (int i = 0; i < factors.length; i++) {
        sum += factors[i] * totals[i];
      }
      return expression.valueAt(sum);
    }
  }

  Question(List<String> by, Map<String, Long> where) {
    SortedMap<String, Long> sorted = new TreeMap<>(where);
    atoms = Expression.atoms(Stream.concat(by.stream(), sorted.keySet().stream()).toList());
    shown = by.stream().map(text -> new Sum(text, atoms)).toList();
    sorted.keySet().forEach(text -> conditions.add(new Sum(text, atoms)));
    targets =
        sorted.values().stream()
            .mapToLong(target -> Math.max(-FAR, Math.min(FAR, target)))
            .toArray();
    unconditioned = new boolean[atoms.size()];
    for (int atom = 0; atom < atoms.size(); atom++) {
      int own = atom;
      unconditioned[atom] = conditions.stream().allMatch(sum -> sum.factors[own] == 0);
    }
  }

  /** One that holds at each of the sizes {@code from..to}. */
  Bound bound(int atom, int from, int to) {
    long most = FREE;
    long enough = shows(atom) ? FREE : 0;
    for (int i = 0; i < targets.length; i++) {
      Sum sum = conditions.get(i);
      long factor = sum.factors[atom];
      if (factor == 0) {
        continue;
      }
      Relation relation = sum.expression.relation();
      int sign = Long.signum(factor);
      // Where the condition turns at the latest, were the other atoms 0.
      long constant = sum.expression.atLowest(sign, from, to).constant();
      long turn = sign * ((relation == null ? targets[i] : 0) - constant);
      boolean failsBeyond = relation == null || sum.expression.valueAt(sign) != targets[i];
      if (failsBeyond && Arrays.stream(sum.factors).allMatch(other -> sign * other >= 0)) {
        boolean failsAt = relation != null && sum.expression.valueAt(0) != targets[i];
        most = Math.min(most, Math.floorDiv(turn - (failsAt ? 1 : 0), sign * factor));
      }
      boolean alone = Arrays.stream(sum.factors).filter(other -> other != 0).count() == 1;
      enough = alone ? Math.max(enough, turn / (sign * factor) + 1) : FREE;
    }
    return new Bound(most, most == FREE ? enough : FREE);
  }

  /** Whether all totals and sums stay far from overflow, if each atom is at most so much. */
  boolean fits(IntToDoubleFunction largest) {
    double all = 0;
    for (int atom = 0; atom < atoms.size(); atom++) {
      long factor = 1;
      for (Sum sum : Stream.concat(shown.stream(), conditions.stream()).toList()) {
        factor = Math.max(factor, Math.abs(sum.factors[atom]));
      }
      all += factor * largest.applyAsDouble(atom);
    }
    return all < FAR / 2.0;
  }

  /** Whether an atom is in a statistic to count by. */
  boolean shows(int atom) {
    return shown.stream().anyMatch(sum -> sum.factors[atom] != 0);
  }

  boolean admits(int size, long[] totals) {
    for (int i = 0; i < targets.length; i++) {
      if (conditions.get(i).value(size, totals) != targets[i]) {
        return false;
      }
    }
    return true;
  }

  /** The values of the statistics to count by. */
  List<Long> values(int size, long[] totals) {
    return shown.isEmpty()
        ? List.of()
        : shown.stream().map(sum -> sum.value(size, totals)).toList();
  }
}
