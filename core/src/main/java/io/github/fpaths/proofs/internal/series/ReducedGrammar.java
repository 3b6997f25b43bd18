package io.github.fpaths.proofs.internal.series;

import io.github.fpaths.checker.equations.Polynomials;
import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.internal.BudgetCheck;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A grammar with the same series as another and fewer symbols. One that is a multiple of another
 * symbol, or of 1, is substituted, and those whose equations agree once they are merged are merged.
 * So A = 1 + xBC, B = A, C = 1 + xCA becomes A = 1 + xA².
 *
 * @param symbols for each, the terms whose sum it is. They have sorted factors, and no actions
 * @param given for each symbol of the other grammar, the term of at most one factor that it equals
 */
public record ReducedGrammar(List<List<Term>> symbols, List<Term> given) {
  public static ReducedGrammar of(CheckedGrammar grammar, BudgetCheck budgetCheck) {
    ReducedGrammar reduced =
        new ReducedGrammar(
            grammar.symbols(),
            IntStream.range(0, grammar.symbols().size()).mapToObj(ReducedGrammar::symbol).toList());
    for (int before = -1; before != reduced.symbols.size(); ) {
      before = reduced.symbols.size();
      reduced = reduced.withoutMultiples(budgetCheck);
      reduced = reduced.merged(new int[reduced.symbols.size()], budgetCheck);
    }
    return reduced;
  }

  /** The term that is just a symbol. */
  public static Term symbol(int number) {
    return new Term(BigInteger.ONE, 0, Marks.NONE, List.of(number), null);
  }

  private boolean isMultiple(int symbol) {
    return symbols.get(symbol).size() == 1 && symbols.get(symbol).get(0).factors().size() <= 1;
  }

  private ReducedGrammar withoutMultiples(BudgetCheck budgetCheck) {
    Term[] values = new Term[symbols.size()];
    List<Integer> kept = new ArrayList<>();
    for (int symbol = 0; symbol < values.length; symbol++) {
      if (!isMultiple(symbol)) {
        values[symbol] = symbol(kept.size());
        kept.add(symbol);
      }
    }
    // Multiples form no cycle, as each has a derivation.
    for (int symbol = 0; symbol < values.length; symbol++) {
      List<Integer> chain = new ArrayList<>();
      for (int next = symbol; next >= 0 && values[next] == null; ) {
        chain.add(next);
        List<Integer> factors = symbols.get(next).get(0).factors();
        next = factors.isEmpty() ? -1 : factors.get(0);
      }
      for (int link = chain.size() - 1; link >= 0; link--) {
        budgetCheck.after(1);
        values[chain.get(link)] = substituted(symbols.get(chain.get(link)).get(0), s -> values[s]);
      }
    }
    return keeping(kept, symbol -> values[symbol], budgetCheck);
  }

  /** Starts with a numbered part for each symbol, and parts those whose equations then differ. */
  public ReducedGrammar merged(int[] start, BudgetCheck budgetCheck) {
    int[] parts = start.clone();
    List<Integer> firsts = List.of();
    for (int before = -1; before != firsts.size(); ) {
      before = firsts.size();
      firsts = new ArrayList<>();
      int[] old = parts.clone();
      Map<List<Object>, Integer> numbers = new HashMap<>();
      for (int symbol = 0; symbol < parts.length; symbol++) {
        List<Term> sum = substituted(symbols.get(symbol), s -> symbol(old[s]), budgetCheck);
        parts[symbol] = numbers.computeIfAbsent(List.of(old[symbol], sum), key -> numbers.size());
        if (parts[symbol] == firsts.size()) {
          firsts.add(symbol);
        }
      }
    }
    return keeping(firsts, symbol -> symbol(parts[symbol]), budgetCheck);
  }

  /** With only these symbols, where every symbol has a value in their new numbers. */
  public ReducedGrammar keeping(
      List<Integer> kept, IntFunction<Term> values, BudgetCheck budgetCheck) {
    return new ReducedGrammar(
        kept.stream().map(symbol -> substituted(symbols.get(symbol), values, budgetCheck)).toList(),
        given.stream().map(term -> substituted(term, values)).toList());
  }

  private static List<Term> substituted(
      List<Term> sum, IntFunction<Term> values, BudgetCheck budgetCheck) {
    budgetCheck.after(sum.size());
    return collected(sum.stream().map(term -> substituted(term, values)).toList());
  }

  /** With like terms added up, in an order that depends on the sum alone. */
  public static List<Term> collected(List<Term> sum) {
    Map<Term, BigInteger> colours = new LinkedHashMap<>();
    for (Term term : sum) {
      colours.merge(
          new Term(BigInteger.ONE, term.weight(), term.marks(), term.factors(), null),
          term.colours(),
          BigInteger::add);
    }
    return colours.entrySet().stream()
        .map(
            one ->
                new Term(
                    one.getValue(),
                    one.getKey().weight(),
                    one.getKey().marks(),
                    one.getKey().factors(),
                    null))
        .sorted(
            Comparator.<Term>comparingInt(term -> term.factors().size())
                .thenComparing(Term::factors, ReducedGrammar::compare)
                .thenComparingInt(Term::weight)
                .thenComparing(Term::marks))
        .toList();
  }

  private static int compare(List<Integer> one, List<Integer> other) {
    int order = 0;
    for (int i = 0; order == 0 && i < one.size(); i++) {
      order = Integer.compare(one.get(i), other.get(i));
    }
    return order;
  }

  /** With a term in place of each factor. */
  public static Term substituted(Term term, IntFunction<Term> values) {
    BigInteger colours = term.colours();
    long weight = term.weight();
    Marks marks = term.marks();
    List<Integer> factors = new ArrayList<>();
    for (int factor : term.factors()) {
      Term value = values.apply(factor);
      colours = colours.multiply(value.colours());
      weight += value.weight();
      marks = marks.plus(value.marks());
      factors.addAll(value.factors());
      Polynomials.requireWritable(weight, colours);
    }
    factors.sort(null);
    return new Term(colours, (int) weight, marks, factors, null);
  }
}
