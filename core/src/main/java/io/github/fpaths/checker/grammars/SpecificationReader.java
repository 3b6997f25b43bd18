package io.github.fpaths.checker.grammars;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads {@code spec(…)} and multiplies it out. SEQ(B) is a further symbol S = 1 + B·S, the same for
 * equal sums B. A mark is a factor 1. The factors of a term are sorted, and equal terms are
 * collected as colours.
 */
final class SpecificationReader {
  private static final int MAX_NESTING = 100;
  private static final int MAX_DEGREE = 100_000;
  private static final Pattern TOKEN =
      Pattern.compile(" *+([A-Za-z]\\w*+|\\d{1,30}+|[-+*^();=]|$)");

  /** A product of x^weight and symbols, which are numbered as they are first read. */
  private record Product(int weight, List<Integer> factors) {}

  /** By name, or for a sequence by its sum. */
  private final Map<Object, Integer> numbers = new HashMap<>();

  private final Map<Integer, Map<Product, BigInteger>> equations = new HashMap<>();
  private final List<String> tokens = new ArrayList<>();
  private final BudgetCheck budgetCheck;
  private int at;

  private SpecificationReader(String text, BudgetCheck budgetCheck) {
    this.budgetCheck = budgetCheck;
    Matcher token = TOKEN.matcher(text);
    for (int from = 0; tokens.isEmpty() || !token.group(1).isEmpty(); from = token.end()) {
      Refusal.unless(token.region(from, text.length()).lookingAt(), "it cannot be read");
      tokens.add(token.group(1));
    }
  }

  static CheckedGrammar read(String name, BudgetCheck budgetCheck) {
    SpecificationReader reader = new SpecificationReader(name, budgetCheck);
    reader.specification();
    GrammarBuilder<Integer> builder = new GrammarBuilder<>(budgetCheck);
    return builder.build(
        0,
        symbol ->
            Refusal.present(reader.equations.get(symbol), "the equation of a symbol")
                .entrySet()
                .stream()
                .map(
                    term ->
                        new Term(
                            term.getValue(),
                            term.getKey().weight,
                            term.getKey().factors.stream().map(builder::symbol).toList(),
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
      at += named ? 2 : 0;
      Refusal.unless(equations.put(symbol, sum(0)) == null, "a symbol is defined twice");
    } while (accept(";"));
    expect(")");
    Refusal.unless(tokens.get(at).isEmpty(), "more follows its end");
  }

  private Map<Product, BigInteger> sum(int depth) {
    Refusal.unless(depth <= MAX_NESTING, "it is nested too deeply");
    Map<Product, BigInteger> sum = new LinkedHashMap<>();
    do {
      Map<Product, BigInteger> product = power(depth);
      while (accept("*")) {
        product = times(product, power(depth));
      }
      product.forEach((term, colours) -> sum.merge(term, colours, BigInteger::add));
    } while (accept("+"));
    return sum;
  }

  private Map<Product, BigInteger> power(int depth) {
    Map<Product, BigInteger> base = factor(depth);
    if (!accept("^")) {
      return base;
    }
    Refusal.unless(tokens.get(at).matches("\\d{1,4}"), "an exponent cannot be read");
    Map<Product, BigInteger> power = single(0);
    for (int i = Integer.parseInt(tokens.get(at++)); i > 0; i--) {
      power = times(power, base);
    }
    return power;
  }

  private Map<Product, BigInteger> factor(int depth) {
    boolean sequence = accept("SEQ");
    if (sequence || tokens.get(at).equals("(")) {
      expect("(");
      Map<Product, BigInteger> inner = sum(depth + 1);
      expect(")");
      return sequence ? sequence(inner) : inner;
    }
    String token = tokens.get(at);
    Refusal.unless(token.matches("[1-9]\\d*|[A-Za-z]\\w*"), "a factor cannot be read");
    at++;
    return Character.isDigit(token.charAt(0))
        ? Map.of(new Product(0, List.of()), new BigInteger(token))
        : isSymbol(token) ? single(0, number(token)) : single(token.equals("x") ? 1 : 0);
  }

  private Map<Product, BigInteger> sequence(Map<Product, BigInteger> part) {
    int symbol = number(part);
    Map<Product, BigInteger> equation = new LinkedHashMap<>(single(0));
    equation.putAll(times(part, single(0, symbol)));
    equations.putIfAbsent(symbol, equation);
    return single(0, symbol);
  }

  private Map<Product, BigInteger> times(
      Map<Product, BigInteger> left, Map<Product, BigInteger> right) {
    GrammarBuilder.requireFew((long) left.size() * right.size());
    Map<Product, BigInteger> all = new LinkedHashMap<>();
    left.forEach(
        (one, colours) ->
            right.forEach(
                (other, more) -> {
                  Product product =
                      new Product(
                          one.weight + other.weight,
                          Stream.concat(one.factors.stream(), other.factors.stream())
                              .sorted()
                              .toList());
                  budgetCheck.after(1 + product.factors.size());
                  if (product.weight + product.factors.size() + colours.bitLength() > MAX_DEGREE) {
                    throw new LimitExceededException(
                        "a product has more than " + Text.grouped(MAX_DEGREE) + " factors");
                  }
                  all.merge(product, colours.multiply(more), BigInteger::add);
                }));
    return all;
  }

  private static Map<Product, BigInteger> single(int weight, Integer... factors) {
    return Map.of(new Product(weight, List.of(factors)), BigInteger.ONE);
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
