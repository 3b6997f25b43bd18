package io.github.fpaths.checker.grammars;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Numbers the symbols that a first one leads to, and checks that their grammar is well founded. */
final class GrammarBuilder<S> {
  static final int MAX_TERMS = 200_000;

  private final Map<S, Integer> numbers = new HashMap<>();
  private final List<S> names = new ArrayList<>();
  private final BudgetCheck budgetCheck;

  GrammarBuilder(BudgetCheck budgetCheck) {
    this.budgetCheck = budgetCheck;
  }

  /** The number of a symbol, whose terms will be asked for if it is new. */
  int symbol(S name) {
    return numbers.computeIfAbsent(
        name,
        fresh -> {
          names.add(fresh);
          return names.size() - 1;
        });
  }

  /** Leaves out the terms without a derivation, and numbers the symbols as they are then met. */
  CheckedGrammar build(S first, Function<S, SymbolOrigin> origin, Function<S, List<Term>> terms) {
    symbol(first);
    List<List<Term>> all = new ArrayList<>();
    for (int count = 0; all.size() < names.size(); ) {
      budgetCheck.run();
      all.add(terms.apply(names.get(all.size())));
      count += all.get(all.size() - 1).size();
      requireFew(count);
    }
    BitSet productive = derivable(all, term -> true, budgetCheck);
    Map<Integer, Integer> kept = new HashMap<>(Map.of(0, 0));
    List<Integer> order = new ArrayList<>(List.of(0));
    List<List<Term>> symbols = new ArrayList<>();
    while (symbols.size() < order.size()) {
      List<Term> sum = new ArrayList<>();
      for (Term term : all.get(order.get(symbols.size()))) {
        if (term.factors().stream().allMatch(productive::get)) {
          for (int factor : term.factors()) {
            if (kept.putIfAbsent(factor, order.size()) == null) {
              order.add(factor);
            }
          }
          List<Integer> factors = term.factors().stream().map(kept::get).toList();
          sum.add(new Term(term.colours(), term.weight(), term.marks(), factors, term.action()));
        }
      }
      symbols.add(List.copyOf(sum));
    }
    requireWellFounded(symbols);
    return new CheckedGrammar(
        List.copyOf(symbols), order.stream().map(names::get).map(origin).toList());
  }

  static void requireFew(long terms) {
    if (terms > MAX_TERMS) {
      throw new LimitExceededException(
          "its grammar would have more than " + Text.grouped(MAX_TERMS) + " terms");
    }
  }

  /** The symbols that have a derivation by some of the terms. */
  static BitSet derivable(
      List<List<Term>> symbols, Predicate<Term> usable, BudgetCheck budgetCheck) {
    BitSet found = new BitSet();
    for (boolean grown = true; grown; ) {
      grown = false;
      for (int s = symbols.size() - 1; s >= 0; s--) {
        budgetCheck.after(symbols.get(s).size());
        if (!found.get(s)
            && symbols.get(s).stream()
                .anyMatch(t -> usable.test(t) && t.factors().stream().allMatch(found::get))) {
          found.set(s);
          grown = true;
        }
      }
    }
    return found;
  }

  /** No symbol may derive itself beside parts of size 0 alone. */
  private void requireWellFounded(List<List<Term>> symbols) {
    BitSet nullable = derivable(symbols, term -> term.weight() == 0, budgetCheck);
    List<List<Integer>> atOneSize = new ArrayList<>();
    for (List<Term> terms : symbols) {
      List<Integer> own = new ArrayList<>();
      for (Term term : terms) {
        List<Integer> nonempty = term.factors().stream().filter(f -> !nullable.get(f)).toList();
        if (term.weight() == 0 && nonempty.size() < 2) {
          own.addAll(nonempty.isEmpty() ? term.factors() : nonempty);
        }
      }
      atOneSize.add(own);
    }
    Refusal.unless(isAcyclic(atOneSize), "it has endlessly many objects of one size");
  }

  /** Of a graph that is given by the ends of the edges from each vertex. */
  static boolean isAcyclic(List<List<Integer>> edges) {
    int[] entering = new int[edges.size()];
    edges.forEach(ends -> ends.forEach(end -> entering[end]++));
    Deque<Integer> sources = new ArrayDeque<>();
    IntStream.range(0, entering.length).filter(v -> entering[v] == 0).forEach(sources::add);
    int removed = 0;
    for (; !sources.isEmpty(); removed++) {
      for (int end : edges.get(sources.remove())) {
        if (--entering[end] == 0) {
          sources.add(end);
        }
      }
    }
    return removed == entering.length;
  }
}
