package io.github.fpaths.formulas.internal.moments;

import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.algebra.MultiPolynomial;
import io.github.fpaths.internal.algebra.numbers.Undecided;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An algebraic series whose coefficients count by some statistics.
 *
 * @param polynomial in A, x and the marks, with no square factor
 * @param terms the first coefficients, with which just one root begins. Their keys are the
 *     exponents of the marks, which may be negative
 */
public record MarkedSeries(MultiPolynomial polynomial, List<Map<List<Integer>, BigInteger>> terms) {
  private static final long MAX_PRODUCTS = 4_000_000;

  /** The terms with 1 for every mark. */
  List<BigInteger> totals() {
    return terms.stream()
        .map(term -> term.values().stream().reduce(BigInteger.ZERO, BigInteger::add))
        .toList();
  }

  /** Whether the terms fit a polynomial in A, x and these marks, with 1 for the others. */
  boolean maySolve(MultiPolynomial other, int[] marks, BudgetCheck budgetCheck) {
    return value(other, marks, terms.size(), budgetCheck).isEmpty();
  }

  /**
   * With one more term. If the derivative in A begins with x^v, then that term first shows at x^(v
   * + its size), times the derivative's first coefficient.
   */
  MarkedSeries longer(BudgetCheck budgetCheck) {
    int[] marks = IntStream.range(0, polynomial.variables() - 2).toArray();
    int size = terms.size();
    var slope = value(polynomial.derivative(0), marks, size, budgetCheck);
    int v =
        slope.keySet().stream()
            .mapToInt(key -> key.get(0))
            .min()
            .orElseThrow(() -> new Undecided("the next term of a series"));
    slope.keySet().removeIf(key -> key.get(0) > v);
    var rest = value(polynomial, marks, size + v + 1, budgetCheck);
    Map<List<Integer>, BigInteger> next = new HashMap<>();
    if (!rest.isEmpty()) {
      int[] top = least(rest);
      int[] bottom = least(slope);
      MultiPolynomial quotient = over(rest, top).divideOrNull(over(slope, bottom));
      if (quotient == null || top[0] != size + v) {
        throw new Undecided("the next term of a series");
      }
      quotient.forEach(
          (exponents, count) ->
              next.put(
                  key(marks.length, i -> exponents[i + 1] + top[i + 1] - bottom[i + 1]),
                  count.negate()));
    }
    return new MarkedSeries(polynomial, Stream.concat(terms.stream(), Stream.of(next)).toList());
  }

  /** A polynomial at the known terms, below x^end. Keys are exponents of x and these marks. */
  private Map<List<Integer>, BigInteger> value(
      MultiPolynomial outer, int[] marks, int end, BudgetCheck budgetCheck) {
    int width = 1 + marks.length;
    Map<List<Integer>, BigInteger> series = new HashMap<>();
    for (int n = 0; n < terms.size(); n++) {
      int size = n;
      terms
          .get(n)
          .forEach(
              (key, count) ->
                  add(series, key(width, i -> i == 0 ? size : key.get(marks[i - 1])), count, end));
    }
    Map<List<Integer>, BigInteger> value = new HashMap<>();
    for (int power = outer.degree(0); power >= 0; power--) {
      if ((long) value.size() * series.size() > MAX_PRODUCTS) {
        throw new Undecided("the value of a polynomial at a long series");
      }
      Map<List<Integer>, BigInteger> next = new HashMap<>();
      value.forEach(
          (left, a) -> {
            budgetCheck.after(series.size());
            series.forEach(
                (right, b) ->
                    add(next, key(width, i -> left.get(i) + right.get(i)), a.multiply(b), end));
          });
      outer
          .coefficient(0, power)
          .forEach((exponents, c) -> add(next, key(width, i -> exponents[i + 1]), c, end));
      next.values().removeIf(c -> c.signum() == 0);
      value = next;
    }
    return value;
  }

  private static void add(
      Map<List<Integer>, BigInteger> sum, List<Integer> key, BigInteger coefficient, int end) {
    if (key.get(0) < end) {
      sum.merge(key, coefficient, BigInteger::add);
    }
  }

  private static List<Integer> key(int width, IntUnaryOperator exponent) {
    return IntStream.range(0, width).map(exponent).boxed().toList();
  }

  /** The least exponent of each variable. */
  private static int[] least(Map<List<Integer>, BigInteger> sum) {
    return IntStream.range(0, sum.keySet().iterator().next().size())
        .map(i -> sum.keySet().stream().mapToInt(key -> key.get(i)).min().orElseThrow())
        .toArray();
  }

  private static MultiPolynomial over(Map<List<Integer>, BigInteger> sum, int[] monomial) {
    Map<List<Integer>, BigInteger> quotient = new HashMap<>();
    sum.forEach((key, c) -> quotient.put(key(monomial.length, i -> key.get(i) - monomial[i]), c));
    return MultiPolynomial.of(monomial.length, quotient);
  }
}
