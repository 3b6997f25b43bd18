package io.github.fpaths.proofs.internal.mappings;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.grammars.NaturalPolynomial;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.proofs.internal.members.Members;
import io.github.fpaths.proofs.internal.translations.Element;
import io.github.fpaths.proofs.internal.translations.Identities;
import io.github.fpaths.proofs.internal.translations.Images;
import io.github.fpaths.proofs.internal.translations.Interpreter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The maps that build the members of one class from the common trees. There is one for each symbol
 * of its grammar that cannot be substituted into the others without making them longer.
 */
final class Recursion {
  /** A grammar with more symbols is too long to read, whatever is substituted. */
  static final int MAX_SYMBOLS = 200;

  /** Nothing is substituted into a longer term. */
  private static final int MAX_FACTORS = 20;

  /** In place of a symbol: the whole common tree. */
  private static final int WHOLE = -1;

  private final Interpreter interpreter;
  private final int side;
  private final Images images;
  private final Members members;
  private final BudgetCheck budgetCheck = BudgetCheck.of(Budget.unlimited());

  /** By symbol, the name of its map. The first is the map of the whole class. */
  private final Map<Integer, String> names = new LinkedHashMap<>();

  Recursion(BySpecification map, int side, String letter) {
    this.side = side;
    interpreter = map.interpreter;
    images = interpreter.images(side);
    members = map.members.get(side);
    Set<Integer> kept = kept(images.grammar);
    names.put(kept.contains(0) && interpreter.isDirect(side) ? 0 : WHOLE, letter);
    kept.forEach(symbol -> names.putIfAbsent(symbol, letter + names.size()));
  }

  /** Substitutes, for as long as that adds no term, the symbol that takes most away. */
  private static Set<Integer> kept(CheckedGrammar grammar) {
    Map<Integer, List<List<Integer>>> equations = new TreeMap<>();
    equations.put(WHOLE, List.of(List.of(0)));
    for (List<Term> terms : grammar.symbols()) {
      equations.put(equations.size() - 1, terms.stream().map(Term::factors).toList());
    }
    for (int best = cheapest(equations); best != WHOLE; best = cheapest(equations)) {
      int symbol = best;
      List<List<Integer>> own = requireNonNull(equations.remove(symbol));
      equations.replaceAll(
          (other, terms) ->
              terms.stream().flatMap(term -> put(term, symbol, own).stream()).toList());
    }
    equations.remove(WHOLE);
    return equations.keySet();
  }

  private static int cheapest(Map<Integer, List<List<Integer>>> equations) {
    Map<Integer, Double> growth = new TreeMap<>();
    equations.forEach(
        (owner, terms) -> {
          for (List<Integer> term : terms) {
            for (int symbol : new HashSet<>(term)) {
              int count = requireNonNull(equations.get(symbol)).size();
              double more = Math.pow(count, Collections.frequency(term, symbol)) - 1;
              growth.putIfAbsent(symbol, (double) -count);
              boolean stays = symbol == owner || term.size() > MAX_FACTORS;
              growth.merge(symbol, stays ? Double.POSITIVE_INFINITY : more, Double::sum);
            }
          }
        });
    return growth.entrySet().stream()
        .filter(entry -> entry.getValue() <= 0)
        .min(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(WHOLE);
  }

  /** The terms that come of one, if each of some is put for a symbol. */
  private static List<List<Integer>> put(List<Integer> term, int symbol, List<List<Integer>> sum) {
    List<List<Integer>> all = List.of(List.of());
    for (int factor : term) {
      List<List<Integer>> options = factor == symbol ? sum : List.of(List.of(factor));
      all =
          all.stream()
              .flatMap(
                  start ->
                      options.stream()
                          .map(end -> Stream.concat(start.stream(), end.stream()).toList()))
              .toList();
    }
    return all;
  }

  /** Those that have a map, in order. Of those that share one, it has the first. */
  List<Integer> symbols() {
    Set<String> seen = new HashSet<>();
    return names.keySet().stream().filter(symbol -> seen.add(names.get(symbol))).toList();
  }

  /**
   * Lets symbols share a map wherever their cases then read alike. It begins with one map for all,
   * and splits those that differ.
   *
   * @param cases gives the text of a symbol's cases, with the names that the maps have just then
   */
  void merge(Function<Integer, Object> cases) {
    String letter = names.values().iterator().next();
    names.replaceAll((symbol, name) -> letter);
    for (int before = 0; before < symbols().size(); ) {
      before = symbols().size();
      Map<Object, String> parts = new HashMap<>();
      Map<Integer, String> finer = new HashMap<>();
      for (int symbol : names.keySet()) {
        Object key = List.of(names.get(symbol), domain(symbol), cases.apply(symbol));
        finer.put(
            symbol,
            parts.computeIfAbsent(key, fresh -> letter + (parts.isEmpty() ? "" : parts.size())));
      }
      names.putAll(finer);
    }
  }

  /** The sum on whose elements a map is defined. */
  NaturalPolynomial domain(int symbol) {
    return symbol == WHOLE ? interpreter.common() : images.of(symbol);
  }

  /** A map at an element, whose text is given. */
  String call(int symbol, String argument) {
    return names.get(symbol) + "(" + argument + ")";
  }

  /**
   * One case of a map. Its text can be written only once all its unknowns have been looked into.
   *
   * @param calls gives the text that stands for a map at an element
   * @return null for a common tree that is too small to have a member
   */
  @Nullable Supplier<String> value(
      int symbol,
      Element element,
      Identities.Cases cases,
      BiFunction<Integer, Element, String> calls) {
    if (symbol == WHOLE) {
      Element start = interpreter.start(side, element, cases, budgetCheck);
      return start == null ? null : factor(0, start, cases, calls);
    }
    Element node = images.first(symbol, element, cases, budgetCheck);
    Term term = images.grammar.symbols().get(symbol).get(node.term);
    List<Supplier<String>> factors = new ArrayList<>();
    for (int factor : term.factors()) {
      factors.add(factor(factor, node.factors[term.weight() + factors.size()], cases, calls));
    }
    return () -> members.written(symbol, node, factors.stream().map(Supplier::get).toList());
  }

  private Supplier<String> factor(
      int symbol,
      Element element,
      Identities.Cases cases,
      BiFunction<Integer, Element, String> calls) {
    return names.containsKey(symbol)
        ? () -> calls.apply(symbol, element)
        : requireNonNull(value(symbol, element, cases, calls));
  }
}
