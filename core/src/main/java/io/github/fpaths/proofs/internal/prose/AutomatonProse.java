package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.ONE;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static io.github.fpaths.proofs.internal.prose.StateNames.before;
import static io.github.fpaths.proofs.internal.prose.StateNames.bracket;
import static io.github.fpaths.proofs.internal.prose.StateNames.describe;
import static io.github.fpaths.proofs.internal.prose.StateNames.down;
import static io.github.fpaths.proofs.internal.prose.StateNames.isAtRest;
import static io.github.fpaths.proofs.internal.prose.StateNames.isEnd;
import static java.util.stream.Collectors.joining;

import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.grammars.SymbolOrigin;
import io.github.fpaths.checker.grammars.SymbolOrigin.InPath;
import io.github.fpaths.checker.grammars.SymbolOrigin.Position;
import io.github.fpaths.checker.grammars.SymbolOrigin.Runs;
import io.github.fpaths.checker.grammars.SymbolOrigin.State;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Table;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.output.typeset.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The automaton behind a grammar of first passages, and how its equations come about. */
final class AutomatonProse {
  private static final Words P = Words.of(name("p"));
  private static final Words Q = Words.of(name("q"));
  private static final Words R = Words.of(name("r"));

  private final CheckedGrammar grammar;
  private final StateNames names;

  AutomatonProse(CheckedGrammar grammar, StateNames names) {
    this.grammar = grammar;
    this.names = names;
  }

  /** {@code advance} is what must be said of the marks of a rule's label, or nothing. */
  void write(String alias, String marking, String advance, Document document) {
    Position some =
        names.states.keySet().stream().filter(InPath.class::isInstance).findAny().orElse(null);
    boolean ofRule = names.rests.isEmpty();
    String all =
        names.states.keySet().stream().map(StateNames::pending).collect(joining())
            + (endsAtZero() ? "0" : "");
    boolean ranges = all.matches(".*[a-z].*");
    document.section(
        "Counter",
        alias
            + (ofRule
                ? "Keep the label in a counter, which is never negative and is 0 at a shape without"
                    + " a label."
                : some instanceof InPath at
                    ? "Read a path step by step, and keep the height in a counter, which is never"
                        + " negative."
                        + bounded(at.bound())
                        + (at.parity() < 0
                            ? ""
                            : " Each sign below also changes the parity in the state.")
                    : "Read a path step by step, and keep the height $y - x$ in a counter, which is"
                        + " never negative.")
            + " Write each "
            + (ofRule ? "line of the rule" : "step")
            + " as a word of operations on it, followed by the "
            + (ofRule ? "child's shape" : "next state")
            + ". The sign `+` raises it by 1"
            + (all.contains("-") ? "; `-` lowers it by 1" : "")
            + (ranges ? "; a letter lowers it by any number from 0 up, one unit at a time" : "")
            + (all.contains("0") ? "; and `0` demands that it be 0" : "")
            + "."
            + (ofRule
                ? " So a line first takes away the parent's constant and each letter that the child"
                    + " lacks, and then adds the child's constant. "
                    + (ranges ? "Thus `-i+` subtracts 1, subtracts any $i$, and adds 1. " : "")
                    + "A way begins at start, and may"
                    + " go to end at a member."
                : some != null
                    ? " A path may stop where end can follow."
                    : " The step $(0,1)$ is `+`. Any other step $(a,b)$ is `ij`, with $i = a - 1$"
                        + " and $j = 1 - b$. Each has the factor $x$, and leads to the state"
                        + " $q0$, at which a path may end.")
            + (ofRule
                ? advance
                : hasMarkedUnits()
                    ? " Each unit carries the marks of what it adds to the statistics."
                    : "")
            + (some == null && names.rests.size() > 1
                ? " A letter's first unit also leads to the state that records it, and a step gets"
                    + " its other marks on the return to $q0$; the equations below are to be read"
                    + " so."
                : "")
            + (names.states.values().stream().anyMatch(alike -> alike.size() > 1)
                ? " Primes tell apart words that differ in their marks."
                : ""));
    if (ofRule || some != null || names.rests.size() > 1) {
      document.table(moves(ofRule));
    }
    String key =
        document.once(
            " From a state $p$ and a positive counter, $D[p, q]$ counts the ways up to the first"
                + " time that the counter gets lower, if the state is then $q$; and $N[p]$ counts"
                + " the ways to an end on which it never does. These do not depend on the counter's"
                + " value. Last, $Z[p]$ counts all ways to an end from the counter 0. Where no"
                + " operation is pending, each series is the sum of that series for the words that"
                + " can follow, times their factors; and at an end, $N$ and $Z$ count the way that"
                + " stops there. After `+`, a way either stays above the earlier value for good, or"
                + " splits at its first return to it. So, with sums over all states $q$:");
    document.section(
        "Grammar",
        "Call any tail of such a word a state. Take three sorts of series, "
            + marking
            + "."
            + (key.isEmpty() ? " They are defined as above, so that:" : key));
    writeEquations(all, ranges, hasMarkedUnits(), document);
  }

  private static String bounded(int bound) {
    return bound == 0
        ? ""
        : " But the state holds the height up to "
            + bound
            + " from the axis, and the counter only the distance beyond that. A word's state has"
            + " the height before its signs act. A sign changes that height where it can, and"
            + " otherwise acts on the counter, the other way round if below the axis.";
  }

  /** Whether paths end, but none with a positive counter. */
  private boolean endsAtZero() {
    return names.states.containsKey(new SymbolOrigin.End())
        && grammar.origins().stream()
            .noneMatch(
                origin ->
                    origin instanceof Runs runs
                        && isEnd(runs.from().position())
                        && !runs.fromZero());
  }

  private boolean hasMarkedUnits() {
    return IntStream.range(0, grammar.symbols().size())
        .filter(
            symbol -> grammar.origins().get(symbol) instanceof Runs runs && !isAtRest(runs.from()))
        .anyMatch(
            symbol ->
                grammar.symbols().get(symbol).stream()
                    .anyMatch(term -> !term.marks().equals(Marks.NONE)));
  }

  private static void writeEquations(
      String operations, boolean ranges, boolean marked, Document document) {
    Words raised = before("+", P);
    Words passage = Words.of(new Node.Summation(name("q"), null, name("D")), "[", P, ", ", Q, "] ");
    for (String series : List.of("N", "Z")) {
      document.line(
          bracket(series, raised), " = ", bracket("N", P), " + ", passage, bracket(series, Q));
    }
    document.line(down(raised, R), " = ", passage, down(Q, R));
    if (operations.contains("-")) {
      document.line(
          down(before("-", P), P), " = 1, and every other series of ", before("-", P), " is 0");
    }
    if (ranges) {
      Words range = before("i", P);
      document.line(
          down(range, range),
          " = 1 + ",
          down(P, range),
          marked ? ", with the factor of a unit in place of 1" : "",
          ", and every other series of ",
          range,
          " is that of ",
          P);
    }
    if (operations.contains("0")) {
      Words test = before("0", P);
      document.line(
          bracket("Z", test),
          " = ",
          bracket("Z", P),
          ", and every other series of ",
          test,
          " is 0");
    }
  }

  /**
   * They are read off the first factors of the terms, so those that lead to no member are missing.
   */
  private Table moves(boolean ofRule) {
    Map<State, Map<List<Object>, Words>> moves = new LinkedHashMap<>();
    for (int symbol = 0; symbol < grammar.symbols().size(); symbol++) {
      if (grammar.origins().get(symbol) instanceof Runs runs && isAtRest(runs.from())) {
        Map<List<Object>, Words> own =
            moves.computeIfAbsent(runs.from(), key -> new LinkedHashMap<>());
        for (Term term : grammar.symbols().get(symbol)) {
          Words next =
              !term.factors().isEmpty()
                      && grammar.origins().get(term.factors().get(0)) instanceof Runs first
                  ? before(
                      first.from().position() instanceof SymbolOrigin.End && endsAtZero()
                          ? "0"
                          : "",
                      names.word(first.from()))
                  : Words.of("end");
          Node factor = SymbolSum.factor(term.weight(), term.marks());
          own.put(
              Arrays.asList(term.action(), next),
              Words.of(
                  factor.equals(ONE) ? "" : Words.of(factor, " "),
                  next,
                  term.action() instanceof CheckedGrammar.Letter step
                      ? " by `" + step.letter() + "`"
                      : ""));
        }
      }
    }
    Table table =
        new Table(
            ofRule ? "from" : "state",
            "what it says",
            "the words that can follow, with their factors");
    names.rests.forEach(
        (position, number) -> {
          List<Words> words = new ArrayList<>();
          moves.forEach(
              (state, own) ->
                  words.addAll(state.position().equals(position) ? own.values() : List.of()));
          table.add(
              name("q" + number),
              describe(position),
              position instanceof InPath ? Words.joined("; ", words) : "");
        });
    for (int symbol = 0; ofRule && symbol < grammar.symbols().size(); symbol++) {
      for (Term term : grammar.symbols().get(symbol)) {
        if (term.action() instanceof CheckedGrammar.Slot slot
            && !term.marks().equals(Marks.NONE)
            && grammar.origins().get(symbol) instanceof Runs runs) {
          moves.put(
              runs.from(),
              Map.of(
                  List.of(),
                  Words.of(
                      "each unit of `" + RuleProse.unknown(slot.period()) + "` has ",
                      SymbolSum.factor(0, term.marks()))));
        }
      }
    }
    if (ofRule) {
      moves.forEach(
          (state, own) ->
              table.add(names.word(state), "", Words.joined("; ", List.copyOf(own.values()))));
    }
    return table;
  }
}
