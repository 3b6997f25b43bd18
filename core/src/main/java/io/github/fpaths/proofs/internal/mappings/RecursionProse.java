package io.github.fpaths.proofs.internal.mappings;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.grammars.NaturalPolynomial;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.proofs.internal.translations.Element;
import io.github.fpaths.proofs.internal.translations.Identities;
import io.github.fpaths.values.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A bijection through a specification, for a reader to apply by hand: the common trees, the cases
 * of the maps from them to each class, and an example.
 */
final class RecursionProse {
  // With more, a part is too long to read.
  private static final int MAX_CASES = 60;
  private static final int MAX_LENGTH = 5000;
  private static final int MAX_SYSTEM = 1200;

  /** A map is given up after so many cases, with those that are trivial. */
  private static final int MAX_RUNS = 300;

  /** The example has the first size with so many members, or else the last that is tried. */
  private static final int MEMBERS = 12;

  private static final int SIZES = 8;

  private static final String CERTIFICATE =
      " The certificate, which `biject --certificate` writes, holds the whole recursion.";

  private final BySpecification map;
  private final int source;
  private final Identities identities;
  private final Forms forms;

  /** Identities that use themselves, and so have a map of their own. */
  private final Set<Integer> recursive = new HashSet<>();

  /** Those that the cases so far have used. */
  private final List<Integer> used = new ArrayList<>();

  private final BudgetCheck budgetCheck = BudgetCheck.of(Budget.unlimited());

  RecursionProse(BySpecification map, int source) {
    this.map = map;
    this.source = source;
    identities = map.interpreter.identities;
    forms = map.forms();
    for (int identity = identities.count() - 1; identity >= identities.symbols; identity--) {
      if (usesItself(identity)) {
        recursive.add(identity);
      }
    }
  }

  /** Whether it does so by way of no identity that is known to be recursive. */
  private boolean usesItself(int identity) {
    Set<Integer> seen = new HashSet<>(recursive);
    Deque<Integer> open = new ArrayDeque<>(List.of(identity));
    while (!open.isEmpty()) {
      identities.uses(open.pop()).stream().filter(seen::add).forEach(open::push);
    }
    return seen.contains(identity);
  }

  void write(Document document) {
    List<Node> equations =
        IntStream.range(0, identities.symbols)
            .mapToObj(
                symbol ->
                    Nodes.equation(
                        Nodes.name(Forms.symbol(symbol)),
                        forms.formula(identities.side(symbol, true))))
            .toList();
    if (equations.toString().length() > MAX_SYSTEM) {
      document.section(
          "Bijection",
          "Both classes are in bijection with the trees of one specification. That has "
              + Text.count(equations.size(), "symbol")
              + ", and is too long to read."
              + CERTIFICATE);
      example(List.of(), document);
      return;
    }
    common(equations, document);
    List<@Nullable Recursion> recursions = new ArrayList<>();
    recursions.add(cases(source, "f", "S", document));
    recursions.add(cases(1 - source, "g", "T", document));
    if (!auxiliary(document)) {
      recursions.clear();
    }
    example(recursions, document);
  }

  private void common(List<Node> equations, Document document) {
    List<Clause> clauses = new ArrayList<>();
    for (Node equation : equations) {
      Words lead =
          clauses.isEmpty()
              ? Words.of(
                  "Both classes are built from the trees of ",
                  forms.formula(map.interpreter.common()),
                  ", where")
              : Words.of();
      clauses.add(
          new Clause(lead, equation, null, clauses.size() + 1 < equations.size() ? "," : "."));
    }
    if (equations.isEmpty()) {
      clauses.add(
          Clause.of(
              "Both classes are built from the trees of ",
              forms.formula(map.interpreter.common()),
              "."));
    }
    List<String> marks = forms.marks().stream().map(mark -> "$" + mark + "$").toList();
    clauses.add(
        Clause.of(
            "A tree of a sum is one of its terms, written as the list of its factors, with a tree"
                + " for each symbol. A tree of a symbol is its name before such a list. If a term"
                + " stands several times, the list begins with the number of one of them. Each $x$"
                + " adds 1 to the size"
                + (marks.isEmpty()
                    ? "."
                    : ", and the exponents of "
                        + Text.listed(marks)
                        + " add to the "
                        + (marks.size() == 1 ? "statistic." : "statistics, in order."))));
    document.section("Common trees", clauses);
    document.section(
        "Bijection",
        "The map `f` builds each member of "
            + title(source)
            + " from one tree, and `g` each member of "
            + title(1 - source)
            + ". Each is given by cases, of which just one fits, read in either direction. There"
            + " `a1`, `a2` and so on are any trees of $A$, and likewise for other symbols. A map on"
            + " the trees of one product is written without its atoms and marks. To map a member,"
            + " read the cases of `f` from right to left to find its tree, and apply `g`."
            + (map.least(0) + map.least(1) == 0
                ? ""
                : " Trees that are too small for the theorem may have no case."));
  }

  private String title(int side) {
    return "`" + map.sets.get(side).title() + "`";
  }

  /** Null if they are too long. */
  private @Nullable Recursion cases(int side, String letter, String shapes, Document document) {
    int symbols = map.interpreter.images(side).grammar.symbols().size();
    Recursion recursion = symbols > Recursion.MAX_SYMBOLS ? null : new Recursion(map, side, letter);
    int known = used.size();
    List<String> lines = recursion == null ? null : lines(recursion);
    if (lines == null || !map.members.get(side).explain(shapes, document)) {
      used.subList(known, used.size()).clear();
      document.section(
          "The map " + letter,
          "The grammar of "
              + title(side)
              + " has "
              + Text.count(symbols, "symbol")
              + ", and its cases are too long to read."
              + CERTIFICATE);
      return null;
    }
    document.section("The map " + letter, "It builds the members of " + title(side) + ":");
    lines.forEach(document::line);
    return recursion;
  }

  private @Nullable List<String> lines(Recursion recursion) {
    if (recursion.symbols().size() > MAX_CASES) {
      return null;
    }
    recursion.merge(
        symbol ->
            Optional.ofNullable(
                SymbolicRun.cases(
                    identities, forms, recursive, MAX_RUNS, run -> line(recursion, symbol, run))));
    List<String> all = new ArrayList<>();
    for (int symbol : recursion.symbols()) {
      if (!add(all, run -> line(recursion, symbol, run))) {
        return null;
      }
    }
    return all;
  }

  /** Adds the cases of one map to some lines, and says whether these can still be read. */
  private boolean add(List<String> all, Function<SymbolicRun, String> line) {
    List<String> own = SymbolicRun.cases(identities, forms, recursive, MAX_RUNS, line);
    if (own != null) {
      all.addAll(own);
    }
    return own != null && all.size() <= MAX_CASES && all.toString().length() <= MAX_LENGTH;
  }

  private String line(Recursion recursion, int symbol, SymbolicRun run) {
    if (recursion.domain(symbol).terms().isEmpty()) {
      return "";
    }
    BiFunction<Integer, Element, String> calls =
        (called, element) -> recursion.call(called, run.text(element, recursion.domain(called)));
    Element argument = run.any(recursion.domain(symbol));
    Supplier<String> value = recursion.value(symbol, argument, run, calls);
    return value == null
        ? ""
        : equation(calls.apply(symbol, argument), value.get()) + conditions(run);
  }

  private static String equation(String left, String right) {
    return "`" + left + " = " + (right.isEmpty() ? "empty" : right) + "`";
  }

  private String conditions(SymbolicRun run) {
    return run.conditions.isEmpty()
        ? ""
        : run.conditions.stream()
            .map(one -> identity(one.identity(), one.left(), one.right(), run))
            .collect(joining(" and ", " if ", ""));
  }

  private String identity(int identity, Element left, Element right, SymbolicRun run) {
    if (!used.contains(identity)) {
      used.add(identity);
    }
    return equation(
        "h"
            + (used.indexOf(identity) + 1)
            + "("
            + run.text(left, identities.side(identity, false))
            + ")",
        "(" + run.text(right, identities.side(identity, true)) + ")");
  }

  /** Writes the maps of the identities that were used, and says whether they can be read. */
  private boolean auxiliary(Document document) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < used.size(); i++) {
      int identity = used.get(i);
      if (!add(lines, run -> line(identity, run))) {
        document.section(
            "The maps h", "These rearrange trees, in too many cases to read." + CERTIFICATE);
        return false;
      }
    }
    if (!used.isEmpty()) {
      document.section(
          "The maps h",
          "These are bijections between the trees of two sums, by recursion. Each leaves a tree as"
              + " it is, unless a case fits.");
    }
    for (int i = 0; i < used.size(); i++) {
      document.line(
          "`h" + (i + 1) + "` maps ",
          forms.formula(identities.side(used.get(i), false)),
          " to ",
          forms.formula(identities.side(used.get(i), true)));
    }
    lines.forEach(document::line);
    return true;
  }

  private String line(int identity, SymbolicRun run) {
    NaturalPolynomial left = identities.side(identity, false);
    Element argument = run.any(left);
    Element result = identities.run(identity, false, argument, run, budgetCheck);
    return run.conditions.isEmpty()
            && run.text(argument, left).equals(run.text(result, identities.side(identity, true)))
        ? ""
        : identity(identity, argument, result, run) + conditions(run);
  }

  /** With the maps of the source and of the target, as far as they were written. */
  private void example(List<@Nullable Recursion> recursions, Document document) {
    Value member = member();
    if (member == null) {
      return;
    }
    Value image = requireNonNull(map.apply(source, member, Budget.unlimited()));
    if (recursions.isEmpty()) {
      document.section("Example", "The image of `" + member + "` is `" + image + "`.");
      return;
    }
    Element tree = requireNonNull(map.tree(source, member, position -> Element.X, budgetCheck));
    document.section(
        "Example",
        "The member `"
            + member
            + "` has the tree `"
            + Forms.alone(tree, text(tree, map.interpreter.common()))
            + (recursions.get(0) == null ? "`." : "`, as the last of these lines says:"));
    steps(recursions.get(0), tree, document);
    if (recursions.get(1) != null) {
      document.sentence("For the other class:");
      steps(recursions.get(1), tree, document);
    }
    document.sentence("So its image is `" + image + "`.");
  }

  private String text(Element element, NaturalPolynomial sum) {
    return forms.list(element, sum, (symbol, unknown) -> "");
  }

  private void steps(@Nullable Recursion recursion, Element tree, Document document) {
    if (recursion != null) {
      Set<String> lines = new LinkedHashSet<>();
      evaluate(recursion, recursion.symbols().get(0), tree, lines);
      lines.forEach(document::line);
    }
  }

  /** Adds a line for each call, the innermost first. An example is small enough to recurse on. */
  private String evaluate(Recursion recursion, int symbol, Element element, Set<String> lines) {
    String value =
        requireNonNull(
                recursion.value(
                    symbol,
                    element,
                    Identities.Cases.NONE,
                    (called, part) -> evaluate(recursion, called, part, lines)))
            .get();
    lines.add(equation(recursion.call(symbol, text(element, recursion.domain(symbol))), value));
    return value;
  }

  private @Nullable Value member() {
    List<? extends Value> best = List.of();
    for (int more = 0; more <= SIZES && best.size() < MEMBERS; more++) {
      List<? extends Value> some =
          map.sets.get(source).list(map.least(source) + more).limit(4L * MEMBERS).toList();
      best = some.size() >= best.size() ? some : best;
    }
    return best.isEmpty() ? null : best.get(2 * best.size() / 3);
  }
}
