package io.github.fpaths.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.checker.grammars.NaiveDerivations;
import io.github.fpaths.classes.CombinatorialClass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Puts the distributions that listing gives into an equation. A series is a map from the exponents
 * of x and of the marks, and its coefficients are taken modulo 2⁶⁴.
 */
final class NaiveRoots {
  private NaiveRoots() {}

  /** That the members up to a size give a root, which begins with the equation's terms. */
  static void assertRoot(DistributionEquation equation, CombinatorialClass<?> set, int last) {
    Map<List<Long>, Long> listed = NaiveDerivations.listed(set, equation.statistics(), last);
    String title = set.name() + " by " + equation.statistics();
    for (int size = 0; size <= last && size < equation.firstTerms().size(); size++) {
      long own = size;
      Map<List<Long>, Long> stated = new HashMap<>();
      equation.firstTerms().get(size).forEach((k, c) -> stated.put(longs(k), c.longValueExact()));
      Map<List<Long>, Long> counted = new HashMap<>();
      listed.entrySet().stream()
          .filter(one -> one.getKey().get(0) == own)
          .forEach(one -> counted.put(rest(one.getKey()), one.getValue()));
      assertThat(stated).as(title + " at size " + size).isEqualTo(counted);
    }
    Map<List<Long>, Long> value = new HashMap<>();
    for (int power = equation.degree(); power >= 0; power--) {
      value = times(value, listed, last);
      for (var term : equation.coefficients().entrySet()) {
        if (term.getKey().get(0) == power && term.getKey().get(1) <= last) {
          value.merge(rest(longs(term.getKey())), term.getValue().longValue(), Long::sum);
        }
      }
    }
    value.values().removeIf(coefficient -> coefficient == 0);
    assertThat(value).as(title).isEmpty();
  }

  private static List<Long> longs(List<Integer> list) {
    return list.stream().map(Integer::longValue).toList();
  }

  private static List<Long> rest(List<Long> list) {
    return list.subList(1, list.size());
  }

  private static Map<List<Long>, Long> times(
      Map<List<Long>, Long> one, Map<List<Long>, Long> other, int last) {
    Map<List<Long>, Long> product = new HashMap<>();
    for (var left : one.entrySet()) {
      for (var right : other.entrySet()) {
        List<Long> a = left.getKey();
        List<Long> b = right.getKey();
        if (a.get(0) + b.get(0) <= last) {
          product.merge(
              IntStream.range(0, a.size()).mapToObj(i -> a.get(i) + b.get(i)).toList(),
              left.getValue() * right.getValue(),
              Long::sum);
        }
      }
    }
    return product;
  }
}
