package io.github.fpaths.checker.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Distributions in the plainest way. A key is a size, and then the value of each statistic. */
public final class NaiveDerivations {
  private NaiveDerivations() {}

  /** Applies a grammar's equations to 0 until nothing changes. */
  public static Map<List<Long>, Long> of(CheckedGrammar grammar, int statistics, int last) {
    List<Map<List<Long>, Long>> series =
        new ArrayList<>(Collections.nCopies(grammar.symbols().size(), Map.of()));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int symbol = series.size() - 1; symbol >= 0; symbol--) {
        Map<List<Long>, Long> sum = new HashMap<>();
        for (Term term : grammar.symbols().get(symbol)) {
          List<Long> own =
              IntStream.range(-1, statistics)
                  .mapToObj(i -> (long) (i < 0 ? term.weight() : term.marks().get(i)))
                  .toList();
          Map<List<Long>, Long> product =
              term.weight() > last ? Map.of() : Map.of(own, term.colours().longValueExact());
          for (int factor : term.factors()) {
            product = times(product, series.get(factor), last);
          }
          product.forEach((key, count) -> sum.merge(key, count, Long::sum));
        }
        changed |= !sum.equals(series.set(symbol, sum));
      }
    }
    return series.get(0);
  }

  private static Map<List<Long>, Long> times(
      Map<List<Long>, Long> one, Map<List<Long>, Long> other, int last) {
    Map<List<Long>, Long> product = new HashMap<>();
    one.forEach(
        (left, count) ->
            other.forEach(
                (right, more) -> {
                  if (left.get(0) + right.get(0) <= last) {
                    product.merge(
                        IntStream.range(0, left.size())
                            .mapToObj(i -> left.get(i) + right.get(i))
                            .toList(),
                        count * more,
                        Long::sum);
                  }
                }));
    return product;
  }

  /** Lists the members on which all the statistics are defined, and applies the definitions. */
  public static <T extends Value> Map<List<Long>, Long> listed(
      CombinatorialClass<T> set, List<String> by, int last) {
    Map<List<Long>, Long> counts = new HashMap<>();
    var statistics = by.stream().map(set::statistic).toList();
    for (int size = 0; size <= last; size++) {
      set.list(size)
          .forEach(
              member -> {
                List<OptionalLong> values =
                    statistics.stream().map(one -> one.valueOn(member)).toList();
                if (values.stream().allMatch(OptionalLong::isPresent)) {
                  List<Long> key = new ArrayList<>(List.of((long) member.size()));
                  values.forEach(value -> key.add(value.getAsLong()));
                  counts.merge(key, 1L, Long::sum);
                }
              });
    }
    return counts;
  }

  public static void assertDistribution(
      CheckedGrammar grammar, CombinatorialClass<?> set, List<String> by, int last) {
    assertThat(of(grammar, by.size(), last))
        .as(set.name() + " by " + by)
        .isEqualTo(listed(set, by, last));
  }
}
