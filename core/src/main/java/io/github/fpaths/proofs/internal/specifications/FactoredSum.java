package io.github.fpaths.proofs.internal.specifications;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** A sum with common factors taken out where that is shorter, as in 1 + x·A·(2 + A·B). */
record FactoredSum(List<Term> terms) {
  /** It has a sum in brackets as a last factor, unless {@code bracket} has no term. */
  record Term(long colours, Monomial monomial, FactoredSum bracket) {}

  private static final FactoredSum NONE = new FactoredSum(List.of());

  // What each part of the text adds to its length.
  static final int LETTER = 2;
  private static final int EXPONENT = 1;
  private static final int BRACKETS = 2;
  private static final int PLUS = 1;

  /** Its terms are sorted by the least size that each has. */
  static FactoredSum of(Sum sum, ToIntFunction<Monomial> order) {
    List<Term> terms = new ArrayList<>();
    for (Sum rest = sum; rest.size() > 0; ) {
      Sum group = bestGroup(rest);
      Monomial common = group.gcd();
      terms.add(
          group.size() == 1
              ? new Term(group.coefficient(common), common, NONE)
              : new Term(1, common, of(group.over(common), order)));
      rest = rest.minus(group);
    }
    terms.sort(
        Comparator.comparing(
            FactoredSum::first, Comparator.comparingInt(order).thenComparingInt(Monomial::degree)));
    return new FactoredSum(terms);
  }

  private static Monomial first(Term term) {
    return term.bracket.terms.isEmpty()
        ? term.monomial
        : term.monomial.times(first(term.bracket.terms.get(0)));
  }

  /** The terms whose common factor saves most, or else the first term. */
  private static Sum bestGroup(Sum sum) {
    List<Predicate<Monomial>> factors = new ArrayList<>(List.of(term -> term.weight > 0));
    sum.symbols().forEach(symbol -> factors.add(term -> term.degree(symbol) > 0));
    int marks = sum.terms().keySet().stream().mapToInt(term -> term.marks.length()).max().orElse(0);
    IntStream.range(0, marks).forEach(mark -> factors.add(term -> term.marks.get(mark) > 0));
    Sum best = sum.filter(sum.terms().firstKey()::equals);
    int most = 0;
    for (Predicate<Monomial> hasFactor : factors) {
      Sum group = sum.filter(hasFactor);
      Monomial common = group.gcd();
      int saved = -length(1, common, s -> LETTER) - BRACKETS;
      for (var term : group.terms().entrySet()) {
        saved +=
            length(term.getValue(), term.getKey(), s -> LETTER)
                - length(term.getValue(), term.getKey().without(common), s -> LETTER);
      }
      if (group.size() > 1 && saved > most) {
        best = group;
        most = saved;
      }
    }
    return best;
  }

  private static int length(long colours, Monomial monomial, IntUnaryOperator symbols) {
    int length = colours > 1 || monomial.equals(Monomial.ONE) ? LETTER : 0;
    length += monomial.weight == 0 ? 0 : monomial.weight == 1 ? LETTER : LETTER + EXPONENT;
    for (int mark = 0; mark < monomial.marks.length(); mark++) {
      int exponent = monomial.marks.get(mark);
      length += exponent == 0 ? 0 : exponent == 1 ? LETTER : LETTER + EXPONENT;
    }
    for (int symbol : monomial.symbols()) {
      length += symbols.applyAsInt(symbol) + (monomial.degree(symbol) > 1 ? EXPONENT : 0);
    }
    return length;
  }

  /** Given that of each symbol. */
  int length(IntUnaryOperator symbols) {
    int length = PLUS * (terms.size() - 1);
    for (Term term : terms) {
      length += length(term.colours, term.monomial, symbols);
      length += term.bracket.terms.isEmpty() ? 0 : BRACKETS + term.bracket.length(symbols);
    }
    return length;
  }

  /** As {@code spec(…)} reads it, given each mark and symbol as a factor. */
  String text(IntFunction<String> marks, IntFunction<String> symbols) {
    return terms.stream().map(term -> text(term, marks, symbols)).collect(joining(" + "));
  }

  private static String text(Term term, IntFunction<String> marks, IntFunction<String> symbols) {
    String product = text(term.colours, term.monomial, marks, symbols);
    return term.bracket.terms.isEmpty()
        ? product
        : product + "*(" + term.bracket.text(marks, symbols) + ")";
  }

  static String text(
      long colours, Monomial monomial, IntFunction<String> marks, IntFunction<String> symbols) {
    List<String> factors = new ArrayList<>();
    for (int symbol : monomial.symbols()) {
      factors.add(power(symbols.apply(symbol), monomial.degree(symbol)));
    }
    factors.sort(
        Comparator.comparingInt((String factor) -> factor.contains("(") ? factor.length() : 0)
            .thenComparing(Comparator.naturalOrder()));
    for (int mark = monomial.marks.length() - 1; mark >= 0; mark--) {
      if (monomial.marks.get(mark) != 0) {
        factors.add(0, power(marks.apply(mark), monomial.marks.get(mark)));
      }
    }
    if (monomial.weight > 0) {
      factors.add(0, power("x", monomial.weight));
    }
    if (colours > 1 || factors.isEmpty()) {
      factors.add(0, Long.toString(colours));
    }
    return String.join("*", factors);
  }

  private static String power(String base, int exponent) {
    return exponent == 1 ? base : base + "^" + exponent;
  }
}
