package io.github.fpaths.proofs.internal.relations;

import static io.github.fpaths.proofs.internal.relations.Span.FIELD;
import static java.util.stream.Collectors.joining;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.rules.internal.transcripts.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the combinations of a shape's nodes as one rational function, by Padé's method. A
 * monomial is a list of exponents: one for each label, and last that of t.
 */
final class ImageGuess {
  /** The nodes are known up to this sum of their labels. */
  static final int MAX_LABELS = 10;

  /** Of the denominator, in the labels' variables and in t. The numerator has up to two more. */
  private static final int MAX_DEGREE = 4;

  private final int labels;
  private final Map<List<Integer>, Long> series = new HashMap<>();

  ImageGuess(int labels) {
    this.labels = labels;
  }

  void add(int[] node, Map<Integer, Long> combination) {
    combination.forEach((m, factor) -> series.put(monomial(node, m), FIELD.residue(factor)));
  }

  Certificate.@Nullable Series fit(int shape, BudgetCheck budgetCheck) {
    for (int degree = 0; degree <= MAX_DEGREE; degree++) {
      List<List<Integer>> high = monomials(degree + 3, MAX_LABELS, CommonRule.SERIES + degree);
      Map<List<Integer>, Long> rest =
          new Span<>(monomials(1, degree, degree), high.size(), one -> at(high, one), budgetCheck)
              .factors(at(high, monomial(new int[labels], 0)));
      if (rest == null) {
        continue;
      }
      Map<List<Integer>, Long> bottom = new LinkedHashMap<>();
      bottom.put(monomial(new int[labels], 0), 1L);
      rest.forEach((monomial, factor) -> bottom.put(monomial, -factor));
      Map<List<Integer>, Long> top = new LinkedHashMap<>();
      for (List<Integer> low : monomials(0, degree + 2, CommonRule.SERIES + degree)) {
        long sum = 0;
        for (Map.Entry<List<Integer>, Long> term : bottom.entrySet()) {
          sum =
              FIELD.add(
                  sum,
                  FIELD.multiply(FIELD.residue(term.getValue()), coefficient(low, term.getKey())));
        }
        top.put(low, FIELD.lift(sum));
      }
      return new Certificate.Series(
          shape, Move.WHOLE, text(top), rest.isEmpty() ? List.of() : List.of(text(bottom)));
    }
    return null;
  }

  /** Some coefficients of the series times a monomial. */
  private long[] at(List<List<Integer>> places, List<Integer> times) {
    return places.stream().mapToLong(place -> coefficient(place, times)).toArray();
  }

  private long coefficient(List<Integer> place, List<Integer> times) {
    return series.getOrDefault(
        IntStream.rangeClosed(0, labels).mapToObj(i -> place.get(i) - times.get(i)).toList(), 0L);
  }

  /** Those with a degree in the labels' variables in a range, the lowest first. */
  private List<List<Integer>> monomials(int least, int most, int mostOfT) {
    List<List<Integer>> all = new ArrayList<>();
    Labels.within(labels, most, most).stream()
        .filter(node -> Arrays.stream(node).sum() >= least)
        .sorted(Comparator.comparingInt(node -> Arrays.stream(node).sum()))
        .forEach(
            node -> IntStream.rangeClosed(0, mostOfT).forEach(m -> all.add(monomial(node, m))));
    return all;
  }

  private static List<Integer> monomial(int[] node, int m) {
    return IntStream.concat(Arrays.stream(node), IntStream.of(m)).boxed().toList();
  }

  private String text(Map<List<Integer>, Long> polynomial) {
    String text =
        polynomial.entrySet().stream()
            .filter(term -> term.getValue() != 0)
            .map(term -> text(term.getValue(), term.getKey()))
            .collect(joining(" + "));
    return text.isEmpty() ? "0" : text.replace("+ -", "- ");
  }

  private String text(long factor, List<Integer> exponents) {
    List<String> factors = new ArrayList<>();
    for (int i = 0; i <= labels; i++) {
      int exponent = exponents.get(i);
      if (exponent > 0) {
        factors.add((i < labels ? "u" + (i + 1) : "t1") + (exponent > 1 ? "^" + exponent : ""));
      }
    }
    if (factors.isEmpty() || Math.abs(factor) != 1) {
      factors.add(0, Long.toString(Math.abs(factor)));
    }
    return (factor < 0 ? "-" : "") + String.join("*", factors);
  }
}
