package io.github.fpaths.internal.algebra;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.internal.BudgetCheck;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recovers coprime polynomials in several variables from their ratios modulo primes. What comes out
 * is a guess.
 *
 * <p>At the points r·gᵏ a polynomial is a {@link GeometricSum}, with a ratio for each of its terms,
 * so one with T terms takes 2T + 1 points (Ben-Or and Tiwari). The common denominator comes first.
 * Its value at a point, over that at r, shows in Thiele's continued fraction along the line between
 * them. The points depend on the prime alone, so several calls can share the work at each.
 */
public final class SparseInterpolation {
  /** The values of the polynomials over that of a fixed one; or null, if there are none. */
  public interface Ratios {
    long @Nullable [] at(PrimeField field, List<Long> point);
  }

  private static final int MAX_TERMS = 1000;
  private static final int MAX_IN_ALL = 6000;
  private static final int MAX_POINTS_ON_LINE = 2000;
  private static final int MAX_MONOMIALS = 300_000;

  /** Residues that all lie this close to 0 are taken to be the integers. */
  private static final long SURELY_SMALL = 1 << 18;

  /** Its value at g, and the last variable that it has. */
  private record Monomial(List<Integer> exponents, long ratio, int last) {}

  private final PrimeField field;
  private final Ratios ratios;
  private final BudgetCheck budgetCheck;
  private final List<Long> origin;
  private final long[] steps;
  private final long seed;

  /** By total degree, as far as they were needed. The first so many have all their multiples. */
  private final List<Monomial> monomials = new ArrayList<>();

  private int extended;

  private final Map<List<Long>, long[]> known = new HashMap<>();

  /** At r, or null. */
  private final long @Nullable [] first;

  private SparseInterpolation(
      PrimeField field, int variables, Ratios ratios, BudgetCheck budgetCheck) {
    this.field = field;
    this.ratios = ratios;
    this.budgetCheck = budgetCheck;
    origin = origin(field, variables);
    SplittableRandom random = new SplittableRandom(-field.prime);
    steps = random.longs(variables, 2, field.prime).toArray();
    seed = random.nextLong(2, field.prime);
    monomials.add(new Monomial(Arrays.stream(new int[variables]).boxed().toList(), 1, 0));
    first = ratios.at(field, origin);
  }

  /** The point r, which is the first that is asked for modulo a prime. */
  public static List<Long> origin(PrimeField field, int variables) {
    return new SplittableRandom(field.prime).longs(variables, 2, field.prime).boxed().toList();
  }

  /**
   * The polynomials, in which the fixed one has a positive coefficient of the least degree; or
   * null.
   *
   * @param start {@link PrimeField#FIRST}, or for the large prime alone {@link PrimeField#LARGE}
   * @throws LimitExceededException if they have too many terms, or too high a degree
   */
  public static @Nullable List<MultiPolynomial> polynomials(
      PrimeField start, int variables, Ratios ratios, BudgetCheck budgetCheck) {
    var first = new SparseInterpolation(start, variables, ratios, budgetCheck).image();
    if (first == null) {
      return null;
    }
    long[] lifted = Arrays.stream(flat(first)).map(start::lift).toArray();
    // Without variables a further prime costs little.
    BigInteger[] integers =
        variables > 0 && Arrays.stream(lifted).allMatch(c -> Math.abs(c) < SURELY_SMALL)
            ? Arrays.stream(lifted).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new)
            : start.equals(PrimeField.LARGE)
                ? RationalReconstruction.fromLargePrime(flat(first))
                : RationalReconstruction.fromPrimes(
                    field -> {
                      var image =
                          field.prime == PrimeField.FIRST_PRIME
                              ? first
                              : new SparseInterpolation(field, variables, ratios, budgetCheck)
                                  .image();
                      return image == null ? null : flat(image);
                    },
                    budgetCheck);
    if (integers == null) {
      return null;
    }
    Iterator<BigInteger> each = Arrays.asList(integers).iterator();
    List<MultiPolynomial> all = new ArrayList<>();
    for (Map<List<Integer>, Long> residues : first) {
      Map<List<Integer>, BigInteger> terms = new HashMap<>();
      residues.keySet().forEach(exponents -> terms.put(exponents, each.next()));
      all.add(MultiPolynomial.of(variables, terms));
    }
    return all;
  }

  private static long[] flat(List<Map<List<Integer>, Long>> image) {
    return image.stream().flatMap(terms -> terms.values().stream()).mapToLong(c -> c).toArray();
  }

  /** The polynomials modulo the prime, or null. The denominator's first coefficient is 1. */
  private @Nullable List<Map<List<Integer>, Long>> image() {
    if (first == null || steps.length == 0) {
      return first == null
          ? null
          : Arrays.stream(first).mapToObj(ratio -> Map.of(List.<Integer>of(), ratio)).toList();
    }
    var found = recover(1, k -> k == 0 ? new long[] {1} : denominator(point(k)));
    if (found == null) {
      return null;
    }
    Map<List<Integer>, Long> denominator = found.get(0);
    long scale = field.reciprocal(denominator.values().iterator().next());
    return recover(
        first.length,
        k -> {
          List<Long> point = point(k);
          long[] values = k == 0 ? first : at(point);
          long factor =
              denominator.entrySet().stream()
                  .mapToLong(term -> field.multiply(term.getValue(), value(term.getKey(), point)))
                  .reduce(0, field::add);
          long scaled = field.multiply(factor, scale);
          return values == null
              ? null
              : Arrays.stream(values).map(value -> field.multiply(value, scaled)).toArray();
        });
  }

  private long @Nullable [] at(List<Long> point) {
    long[] values = known.computeIfAbsent(point, fresh -> ratios.at(field, fresh));
    return values != null && first != null && values.length == first.length ? values : null;
  }

  private List<Long> point(int k) {
    return IntStream.range(0, steps.length)
        .mapToObj(i -> field.multiply(origin.get(i), field.power(steps[i], k)))
        .toList();
  }

  private long value(List<Integer> exponents, List<Long> point) {
    long value = 1;
    for (int i = 0; i < steps.length; i++) {
      value = field.multiply(value, field.power(point.get(i), exponents.get(i)));
    }
    return value;
  }

  /** So many polynomials, from their values at each point r·gᵏ; or null. */
  private @Nullable List<Map<List<Integer>, Long>> recover(
      int count, IntFunction<long @Nullable []> valuesAt) {
    List<GeometricSum> sums = Stream.generate(() -> new GeometricSum(field)).limit(count).toList();
    for (int k = 0; !sums.stream().allMatch(GeometricSum::isKnown); k++) {
      require(k <= 2 * MAX_TERMS && sums.stream().mapToInt(GeometricSum::size).sum() <= MAX_IN_ALL);
      long[] values = valuesAt.apply(k);
      if (values == null) {
        return null;
      }
      for (int i = 0; i < count; i++) {
        if (!sums.get(i).isKnown()) {
          budgetCheck.after(1 + k / 256);
          sums.get(i).add(values[i]);
        }
      }
    }
    return sums.stream().map(this::terms).toList();
  }

  private Map<List<Integer>, Long> terms(GeometricSum sum) {
    Map<List<Integer>, Long> terms = new LinkedHashMap<>();
    for (int i = 0; terms.size() < sum.size(); i++) {
      budgetCheck.after(1 + sum.size() / 256);
      Monomial monomial = monomial(i);
      if (sum.hasRatio(monomial.ratio)) {
        terms.put(
            monomial.exponents,
            field.divide(sum.start(monomial.ratio), value(monomial.exponents, origin)));
      }
    }
    return terms;
  }

  private Monomial monomial(int index) {
    require(index < MAX_MONOMIALS);
    if (index == monomials.size()) {
      Monomial lower = monomials.get(extended++);
      for (int i = lower.last; i < steps.length; i++) {
        List<Integer> exponents = new ArrayList<>(lower.exponents);
        exponents.set(i, exponents.get(i) + 1);
        monomials.add(new Monomial(exponents, field.multiply(lower.ratio, steps[i]), i));
      }
    }
    return monomials.get(index);
  }

  /**
   * Its value at a point over that at r, alone in an array; or null. A random combination of the
   * ratios is a₀ + (s − s₀)/(a₁ + (s − s₁)/(a₂ + …)) at r + s·(point − r).
   */
  private long @Nullable [] denominator(List<Long> point) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Long> nodes = new ArrayList<>();
    List<Long> parts = new ArrayList<>();
    while (true) {
      require(nodes.size() < MAX_POINTS_ON_LINE);
      budgetCheck.after(nodes.size());
      // With one variable all lines are the same, and have the points r·gᵏ.
      long s =
          steps.length > 1
              ? random.nextLong(2, field.prime)
              : field.divide(
                  field.subtract(point(nodes.size()).get(0), origin.get(0)),
                  field.subtract(point.get(0), origin.get(0)));
      long[] values = at(between(point, s));
      if (values == null) {
        return null;
      }
      long rest = Arrays.stream(values).reduce(0, (a, b) -> field.add(field.multiply(a, seed), b));
      for (int i = 0; i < nodes.size(); i++) {
        if (rest == parts.get(i)) {
          long atOrigin = convergent(nodes, parts, 0);
          return atOrigin == 0
              ? null
              : new long[] {field.divide(convergent(nodes, parts, 1), atOrigin)};
        }
        rest = field.divide(field.subtract(s, nodes.get(i)), field.subtract(rest, parts.get(i)));
      }
      nodes.add(s);
      parts.add(rest);
    }
  }

  private List<Long> between(List<Long> point, long s) {
    return IntStream.range(0, steps.length)
        .mapToObj(
            i ->
                field.add(
                    origin.get(i), field.multiply(s, field.subtract(point.get(i), origin.get(i)))))
        .toList();
  }

  /** The denominator of the continued fraction at s. */
  private long convergent(List<Long> nodes, List<Long> parts, long s) {
    long before = 0;
    long last = 1;
    for (int i = 1; i < parts.size(); i++) {
      long next =
          field.add(
              field.multiply(parts.get(i), last),
              field.multiply(field.subtract(s, nodes.get(i - 1)), before));
      before = last;
      last = next;
    }
    return last;
  }

  private static void require(boolean small) {
    if (!small) {
      throw new LimitExceededException(
          "the polynomials in the statistics' variables are too large");
    }
  }
}
