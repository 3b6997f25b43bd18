package io.github.fpaths.formulas.internal.lagrange;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The terms of a finished {@link Expansion} that have given exponents. Each exponent is a linear
 * equation, which removes one index.
 *
 * <p>Unknown 1 is n, and the numbers of the marks follow. Then comes Lagrange's r, and then the
 * indices of the binomials.
 *
 * @param weight a further factor of each term
 * @param inverted whether there is an r, by which each term is divided
 */
record Extraction(Expansion expansion, Affine weight, boolean inverted) {
  static final int N = 1;

  private static final int MAX_WAYS = 6;

  /** The number of r, among so many variables. */
  static int nodes(int variables) {
    return N + 1 + variables - Inversion.FIRST_MARK;
  }

  int nodes() {
    return nodes(expansion.monomial.size());
  }

  /** The indices before any is removed. */
  List<Integer> indices() {
    return IntStream.rangeClosed(nodes() + (inverted ? 0 : 1), nodes() + expansion.binomials.size())
        .boxed()
        .toList();
  }

  /**
   * One way to solve the equations.
   *
   * @param pivots by index that is removed, an equation that has no index removed before it
   * @param equalities what the equations say of n and the marks alone
   */
  record Solved(Map<Integer, Affine> pivots, List<Affine> equalities) {
    Affine value(Affine form) {
      Affine rest = form;
      for (var pivot : pivots.entrySet()) {
        rest = rest.without(pivot.getKey(), pivot.getValue());
      }
      return rest;
    }
  }

  /** Some ways, which all remove equally many indices. They bring the fewest fractions. */
  List<Solved> solutions() {
    List<Affine> monomial = expansion.monomial;
    List<Affine> equations = new ArrayList<>();
    if (inverted) {
      equations.add(
          monomial
              .get(Inversion.Y)
              .plus(monomial.get(Inversion.OTHER_Y))
              .minus(Affine.unknown(nodes())));
    }
    equations.add(monomial.get(Inversion.X).minus(Affine.unknown(N)));
    for (int v = Inversion.FIRST_MARK; v < monomial.size(); v++) {
      equations.add(monomial.get(v).minus(Affine.unknown(N + 1 + v - Inversion.FIRST_MARK)));
    }
    List<Solved> ways = List.of(new Solved(Map.of(), List.of()));
    for (Affine equation : equations) {
      Map<Set<Integer>, Solved> next = new LinkedHashMap<>();
      for (Solved way : ways) {
        Affine rest = way.value(equation);
        if (rest.last() < nodes()) {
          List<Affine> equalities = new ArrayList<>(way.equalities());
          equalities.add(rest);
          next.putIfAbsent(way.pivots().keySet(), new Solved(way.pivots(), equalities));
        }
        for (int index = nodes(); index <= rest.last(); index++) {
          if (!rest.get(index).isZero()) {
            Map<Integer, Affine> pivots = new LinkedHashMap<>(way.pivots());
            pivots.put(index, rest);
            next.putIfAbsent(pivots.keySet(), new Solved(pivots, way.equalities()));
          }
        }
      }
      ways = List.copyOf(next.values());
    }
    long fewest = ways.stream().mapToLong(this::fractions).min().orElseThrow();
    return ways.stream().filter(way -> fractions(way) == fewest).limit(MAX_WAYS).toList();
  }

  private long fractions(Solved way) {
    return way.pivots().keySet().stream()
        .filter(i -> !way.value(Affine.unknown(i)).isWhole())
        .count();
  }
}
