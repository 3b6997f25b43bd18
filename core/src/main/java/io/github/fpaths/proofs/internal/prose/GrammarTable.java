package io.github.fpaths.proofs.internal.prose;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.grammars.SymbolOrigin;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Table;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.proofs.internal.series.ReducedGrammar;
import io.github.fpaths.proofs.internal.specifications.GrammarSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The equations of a checked grammar as a table, with the rule and the notation that they need. A
 * symbol that is a single product is substituted, and those with the same equation share a row. So
 * each row is still just what the rule gives for each of its symbols.
 */
final class GrammarTable {
  private static final int MAX_SYMBOLS = 1500;
  private static final int MAX_ROWS = 40;

  /** A product with more factors keeps its row. */
  private static final int MAX_FACTORS = 8;

  private final GrammarSource source;
  private final @Nullable RuleProse rule;
  private final SymbolProse symbols;

  /** The limits above bound the work. */
  private final BudgetCheck budgetCheck = BudgetCheck.of(Budget.unlimited());

  /** Each row comes after those on which it depends at one size. Null if there are too many. */
  private final @Nullable ReducedGrammar rows;

  /** The symbols that were not substituted. */
  private final List<Integer> kept = new ArrayList<>();

  /**
   * For a class that has a basis if its grammar comes from a rule.
   *
   * @param letter that of the rule's shapes
   * @param values if given, for each symbol a sum that the table must respect to the letter
   */
  GrammarTable(
      GrammarSource source,
      @Nullable Basis<?> basis,
      String letter,
      @Nullable List<SymbolSum> values) {
    this.source = source;
    rule =
        source.transcript() == null
            ? null
            : new RuleProse(source.transcript(), requireNonNull(basis), letter);
    symbols = new SymbolProse(source, letter);
    ReducedGrammar merged =
        source.grammar().symbols().size() > MAX_SYMBOLS ? null : reduced(values);
    rows = merged == null || merged.symbols().size() > MAX_ROWS ? null : ordered(merged);
  }

  private ReducedGrammar reduced(@Nullable List<SymbolSum> values) {
    List<List<Term>> given = source.grammar().symbols();
    Term[] products = new Term[given.size()];
    // Single products form no cycle, as each has a derivation.
    while (Arrays.asList(products).contains(null)) {
      budgetCheck.run();
      for (int symbol = products.length - 1; symbol >= 0; symbol--) {
        List<Term> sum = given.get(symbol);
        if (products[symbol] == null
            && (sum.size() != 1
                || sum.get(0).factors().stream().allMatch(factor -> products[factor] != null))) {
          products[symbol] =
              sum.size() != 1
                  ? null
                  : ReducedGrammar.substituted(sum.get(0), factor -> products[factor]);
          if (products[symbol] == null
              || products[symbol].factors().size() > MAX_FACTORS
              || (values != null
                  && !values.get(symbol).equals(new SymbolSum(sum).at(values::get)))) {
            products[symbol] = ReducedGrammar.symbol(symbol);
            kept.add(symbol);
          }
        }
      }
    }
    kept.sort(null);
    Map<SymbolSum, Integer> parts = new HashMap<>();
    return new ReducedGrammar(
            given, IntStream.range(0, given.size()).mapToObj(ReducedGrammar::symbol).toList())
        .keeping(
            kept,
            symbol ->
                ReducedGrammar.substituted(
                    products[symbol],
                    own -> ReducedGrammar.symbol(Collections.binarySearch(kept, own))),
            budgetCheck)
        .merged(
            kept.stream()
                .mapToInt(
                    symbol ->
                        values == null
                            ? 0
                            : parts.computeIfAbsent(values.get(symbol), key -> parts.size()))
                .toArray(),
            budgetCheck);
  }

  private ReducedGrammar ordered(ReducedGrammar merged) {
    BitSet nullable = nullable(merged);
    List<Integer> order = new ArrayList<>();
    // The grammar is well founded, so some row is always ready.
    while (order.size() < merged.symbols().size()) {
      order.add(
          IntStream.range(0, merged.symbols().size())
              .filter(
                  row ->
                      !order.contains(row)
                          && merged.symbols().get(row).stream()
                              .allMatch(term -> order.containsAll(atOneSize(term, nullable))))
              .findFirst()
              .orElseThrow());
    }
    return merged.keeping(order, row -> ReducedGrammar.symbol(order.indexOf(row)), budgetCheck);
  }

  private BitSet nullable(ReducedGrammar grammar) {
    return new CheckedGrammar(grammar.symbols(), List.of()).nullable(budgetCheck);
  }

  /** The factors that can have the whole size of a term. */
  private static List<Integer> atOneSize(Term term, BitSet nullable) {
    List<Integer> nonempty =
        term.factors().stream().filter(factor -> !nullable.get(factor)).toList();
    return term.weight() > 0 || nonempty.size() > 1
        ? List.of()
        : nonempty.isEmpty() ? term.factors() : nonempty;
  }

  /** Whether the rule and the table are short enough to print. If not, it has no rows. */
  boolean isReadable() {
    return rows != null && (rule == null || rule.isReadable()) && Lengths.fit(this::writeGrammar);
  }

  int size() {
    return requireNonNull(rows).symbols().size();
  }

  Node name(int row) {
    return Nodes.name("F" + (row + 1));
  }

  /** The right side of a row. */
  SymbolSum right(int row) {
    return SymbolSum.of(requireNonNull(rows).symbols().get(row));
  }

  /** One of the grammar's symbols that a row stands for. */
  int symbol(int row) {
    return symbolsOf(row).get(0);
  }

  private List<Integer> symbolsOf(int row) {
    return kept.stream()
        .filter(
            symbol -> requireNonNull(rows).given().get(symbol).equals(ReducedGrammar.symbol(row)))
        .toList();
  }

  /** The generating function, in the rows' symbols. */
  Node members() {
    return product(0);
  }

  private Node product(int symbol) {
    return SymbolSum.of(List.of(requireNonNull(rows).given().get(symbol))).node(this::name);
  }

  /** Where the grammar is from, and how large it is, in a phrase. */
  String summary() {
    return (rule == null ? "" : rule.summary() + ", which gives ")
        + "a grammar with "
        + Text.count(source.grammar().symbols().size(), "symbol");
  }

  /** The rule, the equations, and why they have only one solution. It must be readable. */
  void write(Document document) {
    if (rule != null) {
      rule.write(document);
    }
    writeGrammar(document);
  }

  private void writeGrammar(Document document) {
    symbols.writeKey(document);
    Table table = new Table("name", "stands for", "equals");
    for (int row = 0; row < size(); row++) {
      table.add(name(row), meanings(symbolsOf(row)), right(row).node(this::name));
    }
    Map<Node, List<Integer>> products = new LinkedHashMap<>();
    IntStream.range(1, source.grammar().symbols().size())
        .filter(symbol -> !kept.contains(symbol) && symbols.isNotable(symbol))
        .forEach(
            symbol ->
                products.computeIfAbsent(product(symbol), key -> new ArrayList<>()).add(symbol));
    products.forEach((product, all) -> table.add("", meanings(all), product));
    document.section(
        "Equations",
        List.of(
            Clause.of(
                table.size() == 0
                    ? ""
                    : "The table has the series that the members lead to, but for those that are 0,"
                        + " or that just pass on to another. ",
                size() == 0
                    ? ""
                    : "Series share a name if their equations agree once all the names are put in."
                        + " They are then equal, since a solution of the table solves all their"
                        + " own equations, which have only one. ",
                products.isEmpty() ? "" : "One that is a single product needs none. ",
                "The series of all members is ",
                source.grammar().origins().get(0) instanceof SymbolOrigin.Runs
                    ? Words.of(symbols.meaning(0), " = ")
                    : "",
                members(),
                ".")));
    document.table(table);
    if (size() > 0) {
      document.section("Uniqueness", List.of(Clause.of(uniqueness())));
    }
  }

  private Words meanings(List<Integer> all) {
    return Words.joined(", ", all.stream().map(symbols::meaning).distinct().toList());
  }

  private Words uniqueness() {
    ReducedGrammar grammar = requireNonNull(rows);
    String conclusion =
        " So the equations give each coefficient from earlier ones, and have just one ";
    if (IntStream.range(0, size())
        .allMatch(
            row ->
                grammar.symbols().get(row).stream()
                    .allMatch(
                        term ->
                            term.weight() > 0
                                || term.factors().stream().allMatch(factor -> factor < row)))) {
      return Words.of(
          "In the equation of each $F_i$, every term has a factor $x$, or has only series of a"
              + " smaller index."
              + conclusion
              + "solution in power series.");
    }
    BitSet nullable = nullable(grammar);
    return Words.of(
        "These count nothing of size 0, and so have no constant term: ",
        Words.joined(
            ", ",
            IntStream.range(0, size())
                .filter(row -> !nullable.get(row))
                .mapToObj(this::name)
                .toList()),
        ". Given that, the coefficient of $x^n$ in the equation of $F_i$ involves only lower powers"
            + " of $x$, and series of a smaller index."
            + conclusion
            + "such solution in power series.");
  }
}
