package io.github.fpaths.proofs.internal.specifications;

import io.github.fpaths.checker.statistics.Marks;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A product of x^weight, marks and symbols, which are numbers. Marks have inverses, so they never
 * hinder a division. Ordered by weight, then by degree.
 */
final class Monomial implements Comparable<Monomial> {
  static final Monomial ONE = x(0);

  final int weight;
  final Marks marks;

  /** Sorted. */
  private final int[] factors;

  private Monomial(int weight, Marks marks, int[] factors) {
    this.marks = marks;
    this.weight = weight;
    this.factors = factors;
  }

  static Monomial x(int weight) {
    return of(weight, Marks.NONE);
  }

  static Monomial of(int weight, Marks marks) {
    return new Monomial(weight, marks, new int[0]);
  }

  static Monomial symbol(int symbol) {
    return new Monomial(0, Marks.NONE, new int[] {symbol});
  }

  static Monomial of(int weight, Marks marks, List<Integer> factors) {
    return new Monomial(
        weight, marks, factors.stream().mapToInt(Integer::intValue).sorted().toArray());
  }

  /** The number of factors other than x. */
  int degree() {
    return factors.length;
  }

  int degree(int symbol) {
    int degree = 0;
    for (int factor : factors) {
      degree += factor == symbol ? 1 : 0;
    }
    return degree;
  }

  int factor(int index) {
    return factors[index];
  }

  /** Each once, in order. */
  int[] symbols() {
    int[] symbols = new int[factors.length];
    int count = 0;
    for (int factor : factors) {
      if (count == 0 || symbols[count - 1] != factor) {
        symbols[count++] = factor;
      }
    }
    return Arrays.copyOf(symbols, count);
  }

  Monomial shifted(int by) {
    return new Monomial(Math.addExact(weight, by), marks, factors);
  }

  Monomial marked(Marks more) {
    return new Monomial(weight, marks.plus(more), factors);
  }

  /** Without x and marks. */
  Monomial bare() {
    return new Monomial(0, Marks.NONE, factors);
  }

  /** Whether it has no x and no symbol. */
  boolean isConstant() {
    return weight == 0 && factors.length == 0;
  }

  Monomial times(Monomial other) {
    int[] all = Arrays.copyOf(factors, factors.length + other.factors.length);
    System.arraycopy(other.factors, 0, all, factors.length, other.factors.length);
    Arrays.sort(all);
    return new Monomial(Math.addExact(weight, other.weight), marks.plus(other.marks), all);
  }

  /** Without the factors that another has too, x among them, and over its marks. */
  Monomial without(Monomial other) {
    int[] rest = new int[factors.length];
    int length = 0;
    int at = 0;
    for (int factor : factors) {
      while (at < other.factors.length && other.factors[at] < factor) {
        at++;
      }
      if (at < other.factors.length && other.factors[at] == factor) {
        at++;
      } else {
        rest[length++] = factor;
      }
    }
    return new Monomial(
        Math.max(0, weight - other.weight), marks.minus(other.marks), Arrays.copyOf(rest, length));
  }

  /** The quotient, or null if there is none. */
  @Nullable Monomial over(Monomial other) {
    if (other.weight > weight || other.degree() > degree()) {
      return null;
    }
    Monomial rest = without(other);
    return rest.degree() + other.degree() == degree() ? rest : null;
  }

  Monomial gcd(Monomial other) {
    return without(without(other)).marked(marks.min(other.marks).minus(other.marks));
  }

  @Override
  public int compareTo(Monomial other) {
    return weight != other.weight
        ? Integer.compare(weight, other.weight)
        : degree() != other.degree()
            ? Integer.compare(degree(), other.degree())
            : Arrays.equals(factors, other.factors)
                ? marks.compareTo(other.marks)
                : Arrays.compare(factors, other.factors);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return 1009 * Arrays.hashCode(factors) + 61 * marks.hashCode() + weight;
  }
}
