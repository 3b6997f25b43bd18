package io.github.fpaths.proofs.internal.specifications;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Few symbols with their equations, in which all the symbols of some grammars can be written. The
 * equations are <b>guarded</b>: each term has x, or else no symbol. No substitution can change
 * that, so the system is always well founded.
 */
final class SmallSystem {
  private static final int MAX_ROUNDS = 6;

  /** No symbol is removed if that makes a longer equation. */
  private static final int MAX_TERMS = 60;

  final NavigableMap<Integer, Sum> equations;

  private final Symbols symbols;
  private final Set<Integer> kept;

  /** Those with an equation, and those that are about to get one. */
  private final Set<Integer> basis = new TreeSet<>();

  /** By the number of each series that was met, its sum in the basis. */
  private final Map<Integer, Sum> images = new HashMap<>();

  /** Begins with these equations, which stay as they are. */
  SmallSystem(Symbols symbols, Map<Integer, Sum> first) {
    this.symbols = symbols;
    equations = new TreeMap<>(first);
    kept = Set.copyOf(first.keySet());
    kept.forEach(this::add);
  }

  /** Extends the system to a grammar, and gives the numbers of its symbols' series. */
  List<Integer> include(NormalizedGrammar grammar) {
    List<Integer> numbers =
        grammar.series(symbols.period, symbols.precision).stream().map(symbols::number).toList();
    for (List<Integer> component : grammar.components()) {
      List<Integer> fresh = new ArrayList<>(component);
      fresh.sort(Comparator.comparingDouble(s -> symbols.series(numbers.get(s)).magnitude()));
      for (int s : fresh) {
        if (!images.containsKey(numbers.get(s))) {
          place(numbers.get(s), grammar.equations.get(s), numbers);
        }
      }
      if (basis.size() > equations.size()) {
        Map<Integer, Sum> guarded = new HashMap<>();
        for (int s : fresh) {
          int symbol = numbers.get(s);
          if (basis.contains(symbol) && !equations.containsKey(symbol)) {
            Sum guessed = equation(symbols, symbol, basis, null);
            equations.put(symbol, guessed != null ? guessed : guard(s, grammar, numbers, guarded));
          }
        }
        simplify();
      }
    }
    return numbers;
  }

  /** The sum for the series with this number, which a grammar has. */
  Sum image(int number) {
    return requireNonNull(images.get(number));
  }

  private void add(int symbol) {
    basis.add(symbol);
    images.put(symbol, Sum.symbol(symbol));
  }

  private void place(int symbol, Sum equation, List<Integer> numbers) {
    boolean follows = equation.symbols().stream().map(numbers::get).allMatch(images::containsKey);
    Sum known = follows ? equation.at(s -> image(numbers.get(s))) : null;
    Sum image = Decomposition.of(symbols, symbols.series(symbol), basis, known);
    if (image != null && image.size() <= MAX_TERMS) {
      images.put(symbol, image);
      return;
    }
    add(symbol);
    for (int other : List.copyOf(basis)) {
      Sum value = other == symbol || equations.containsKey(other) ? null : inOthers(other, null);
      if (value != null) {
        remove(other, value);
      }
    }
  }

  private @Nullable Sum inOthers(int symbol, @Nullable Sum known) {
    List<Integer> others = basis.stream().filter(other -> other != symbol).toList();
    return Decomposition.of(symbols, symbols.series(symbol), others, known);
  }

  /** The grammar's equation of a symbol, with its terms unfolded until they are guarded. */
  private Sum guard(
      int s, NormalizedGrammar grammar, List<Integer> numbers, Map<Integer, Sum> done) {
    Sum sum = done.get(s);
    if (sum == null) {
      Sum own = grammar.equations.get(s);
      sum = own.filter(term -> term.weight > 0).at(each -> image(numbers.get(each)));
      for (var term : own.filter(term -> term.weight == 0).terms().entrySet()) {
        Sum product = Sum.ONE;
        for (int i = 0; i < term.getKey().degree(); i++) {
          // (c + p)·F = c·F + p·F, where p has x, and so only the first F needs unfolding.
          int factor = term.getKey().factor(i);
          Sum constant = product.filter(Monomial::isConstant);
          product =
              constant
                  .times(guard(factor, grammar, numbers, done))
                  .plus(product.minus(constant).times(image(numbers.get(factor))));
        }
        sum = sum.plus(term.getValue(), Monomial.of(0, term.getKey().marks), product);
      }
      done.put(s, sum);
    }
    return sum;
  }

  /** A short guarded equation of a symbol in a basis, or null; {@code known} is one, or null. */
  static @Nullable Sum equation(
      Symbols symbols, int symbol, Set<Integer> basis, @Nullable Sum known) {
    FirstTerms series = symbols.series(symbol);
    Sum constant = series.constant();
    Sum tail =
        Decomposition.of(
            symbols, series.withoutConstant(), basis, known == null ? null : known.minus(constant));
    return tail == null ? null : tail.plus(constant);
  }

  private void simplify() {
    boolean changed = true;
    for (int round = 0; changed && round < MAX_ROUNDS; round++) {
      changed = false;
      List<Integer> largestFirst = new ArrayList<>(basis);
      largestFirst.removeAll(kept);
      largestFirst.sort(Comparator.comparingDouble(s -> -symbols.series(s).magnitude()));
      for (int symbol : largestFirst) {
        changed |= simplify(symbol);
      }
    }
  }

  /** Removes a symbol; or if it is A = P + Q·A, makes it P·SEQ(Q). Says whether it did. */
  private boolean simplify(int symbol) {
    Sum equation = requireNonNull(equation(symbols, symbol, basis, equations.get(symbol)));
    equations.put(symbol, equation);
    Sum value = inOthers(symbol, equation.degree(symbol) == 0 ? equation : null);
    if (value != null) {
      return staysShort(symbol, value) && remove(symbol, value);
    }
    Sum rest = equation.filter(term -> term.degree(symbol) == 0);
    if (equation.degree(symbol) > 1 || rest.equals(Sum.ONE)) {
      return false;
    }
    Sum part = equation.over(Monomial.symbol(symbol));
    int sequence = symbols.sequence(part);
    value = rest.times(Sum.symbol(sequence));
    if (sequence == symbol || !staysShort(symbol, value)) {
      return false;
    }
    if (!basis.contains(sequence)) {
      add(sequence);
      equations.put(sequence, Sum.ONE.plus(1, Monomial.symbol(sequence), part));
    }
    return remove(symbol, value);
  }

  private boolean staysShort(int symbol, Sum value) {
    return equations.entrySet().stream()
        .filter(other -> other.getKey() != symbol && other.getValue().degree(symbol) > 0)
        .map(Map.Entry::getValue)
        .allMatch(
            sum ->
                Math.pow(value.size(), sum.degree(symbol)) < 10 * MAX_TERMS
                    && sum.with(symbol, value).size() <= Math.max(MAX_TERMS, sum.size()));
  }

  private boolean remove(int symbol, Sum value) {
    symbols.effort.spend(1000L * images.size());
    basis.remove(symbol);
    equations.remove(symbol);
    equations.replaceAll((other, sum) -> sum.with(symbol, value));
    images.replaceAll(
        (other, sum) ->
            sum.degree(symbol) == 0 || other == symbol
                ? sum.with(symbol, value)
                : requireNonNull(
                    Decomposition.of(
                        symbols, symbols.series(other), basis, sum.with(symbol, value))));
    return true;
  }
}
