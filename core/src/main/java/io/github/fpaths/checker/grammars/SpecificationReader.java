package io.github.fpaths.checker.grammars;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.statistics.Statistics;
import io.github.fpaths.internal.BudgetCheck;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads {@code spec(…)} and multiplies it out. SEQ(B) is a further symbol S = 1 + B·S, the same for
 * equal sums B. A mark is what it adds to the statistics, and so is occ(a) as a factor of every
 * term of A. The factors of a term are sorted, and equal terms are collected as colours.
 */
final class SpecificationReader {
  private static final int MAX_NESTING = 100;

  private static final Pattern TOKEN =
      Pattern.compile(" *+([A-Za-z][A-Za-z\\d]*+|\\d{1,30}+|[-+*^();=]|$)");

  /** Of the symbols as they are first read: by name, or for a sequence by its sum. */
  private final Map<Object, Integer> numbers = new HashMap<>();

  private final Map<Integer, NaturalPolynomial> equations = new HashMap<>();
  private final List<String> tokens = new ArrayList<>();
  private final BudgetCheck budgetCheck;
  private final Statistics statistics;

  /** The statistics that the text defines. */
  private final Set<String> atoms = new HashSet<>();

  private int at;

  private SpecificationReader(String text, Statistics statistics, BudgetCheck budgetCheck) {
    this.statistics = statistics;
    this.budgetCheck = budgetCheck;
    Matcher token = TOKEN.matcher(text);
    for (int from = 0; tokens.isEmpty() || !token.group(1).isEmpty(); from = token.end()) {
      Refusal.unless(token.region(from, text.length()).lookingAt(), "it cannot be read");
      tokens.add(token.group(1));
    }
  }

  static CheckedGrammar read(String name, Statistics statistics, BudgetCheck budgetCheck) {
    SpecificationReader reader = new SpecificationReader(name, statistics, budgetCheck);
    reader.specification();
    statistics.requireAmong(reader.atoms);
    GrammarBuilder<Integer> builder = new GrammarBuilder<>(budgetCheck);
    SymbolOrigin[] origins = new SymbolOrigin[reader.numbers.size()];
    reader.numbers.forEach(
        (key, number) ->
            origins[number] =
                key instanceof String own
                    ? new SymbolOrigin.Named(own)
                    : new SymbolOrigin.Sequences());
    return builder.build(
        0,
        symbol -> origins[symbol],
        symbol ->
            Refusal.present(reader.equations.get(symbol), "the equation of a symbol")
                .terms()
                .entrySet()
                .stream()
                .map(
                    term ->
                        new Term(
                            term.getValue(),
                            term.getKey().weight(),
                            term.getKey().marks(),
                            term.getKey().factors().stream().map(builder::symbol).toList(),
                            null))
                .toList());
  }

  /** The first item may be a sum alone, which is then the class. */
  private void specification() {
    expect("spec");
    expect("(");
    do {
      boolean named = tokens.get(Math.min(at + 1, tokens.size() - 1)).equals("=");
      Refusal.unless(named ? isSymbol(tokens.get(at)) : at == 2, "an equation has no symbol");
      int symbol = number(named ? tokens.get(at) : "");
      NaturalPolynomial vertex = named ? vertex(tokens.get(at)) : NaturalPolynomial.ONE;
      at += named ? 2 : 0;
      Refusal.unless(
          equations.put(symbol, sum(0).times(vertex, budgetCheck)) == null,
          "a symbol is defined twice");
    } while (accept(";"));
    expect(")");
    Refusal.unless(tokens.get(at).isEmpty(), "more follows its end");
  }

  /** Symbols that differ only in case have no statistic. */
  private NaturalPolynomial vertex(String symbol) {
    budgetCheck.after(tokens.size());
    return tokens.stream()
            .anyMatch(
                other -> isSymbol(other) && other.equalsIgnoreCase(symbol) && !other.equals(symbol))
        ? NaturalPolynomial.ONE
        : atom("occ(" + symbol.toLowerCase(Locale.ROOT) + ")");
  }

  private NaturalPolynomial atom(String name) {
    atoms.add(name);
    return NaturalPolynomial.of(statistics.ofAtom(name));
  }

  private NaturalPolynomial sum(int depth) {
    Refusal.unless(depth <= MAX_NESTING, "it is nested too deeply");
    NaturalPolynomial sum = NaturalPolynomial.ZERO;
    do {
      NaturalPolynomial product = power(depth);
      while (accept("*")) {
        product = product.times(power(depth), budgetCheck);
      }
      sum = sum.plus(product, budgetCheck);
    } while (accept("+"));
    return sum;
  }

  private NaturalPolynomial power(int depth) {
    NaturalPolynomial base = factor(depth);
    if (!accept("^")) {
      return base;
    }
    Refusal.unless(tokens.get(at).matches("\\d{1,4}"), "an exponent cannot be read");
    return base.power(Integer.parseInt(tokens.get(at++)), budgetCheck);
  }

  private NaturalPolynomial factor(int depth) {
    boolean sequence = accept("SEQ");
    if (sequence || tokens.get(at).equals("(")) {
      expect("(");
      NaturalPolynomial inner = sum(depth + 1);
      expect(")");
      return sequence ? sequence(inner) : inner;
    }
    String token = tokens.get(at);
    // A reader would take xA for a product, and n for the size.
    Refusal.unless(
        isSymbol(token) || token.matches("[1-9]\\d*|(?!n$)[a-z][a-z\\d]*"),
        "a factor cannot be read");
    at++;
    return Character.isDigit(token.charAt(0))
        ? NaturalPolynomial.of(new BigInteger(token), 0)
        : isSymbol(token)
            ? NaturalPolynomial.symbol(number(token))
            : token.equals("x") ? NaturalPolynomial.of(BigInteger.ONE, 1) : atom(token);
  }

  private NaturalPolynomial sequence(NaturalPolynomial part) {
    NaturalPolynomial symbol = NaturalPolynomial.symbol(number(part));
    equations.putIfAbsent(
        number(part), NaturalPolynomial.ONE.plus(part.times(symbol, budgetCheck), budgetCheck));
    return symbol;
  }

  private static boolean isSymbol(String token) {
    return token.matches("[A-Z]\\w*") && !token.equals("SEQ");
  }

  private int number(Object name) {
    return numbers.computeIfAbsent(name, fresh -> numbers.size());
  }

  private boolean accept(String token) {
    boolean found = tokens.get(at).equals(token);
    at += found ? 1 : 0;
    return found;
  }

  private void expect(String token) {
    Refusal.unless(accept(token), "'" + token + "' is missing");
  }
}
