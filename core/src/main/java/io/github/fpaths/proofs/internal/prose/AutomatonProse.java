package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.ONE;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.grammars.SymbolOrigin;
import io.github.fpaths.checker.grammars.SymbolOrigin.InFPath;
import io.github.fpaths.checker.grammars.SymbolOrigin.InPath;
import io.github.fpaths.checker.grammars.SymbolOrigin.InRule;
import io.github.fpaths.checker.grammars.SymbolOrigin.Position;
import io.github.fpaths.checker.grammars.SymbolOrigin.Runs;
import io.github.fpaths.checker.grammars.SymbolOrigin.State;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Table;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.output.typeset.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The automaton behind a grammar of first passages, in words. A state is written as what is yet to
 * be done to the counter, followed by the state of rest that this leads to.
 */
final class AutomatonProse {
  private static final Words P = Words.of(name("p"));
  private static final Words Q = Words.of(name("q"));
  private static final Words R = Words.of(name("r"));

  private final CheckedGrammar grammar;
  private final String letter;

  /** The numbers of the states that have each position. */
  private final Map<Position, List<Integer>> states = new LinkedHashMap<>();

  /** The states of rest on a path, by their number. */
  private final Map<Position, Integer> rests = new LinkedHashMap<>();

  AutomatonProse(CheckedGrammar grammar, String letter) {
    this.grammar = grammar;
    this.letter = letter;
    for (SymbolOrigin origin : grammar.origins()) {
      if (origin instanceof Runs runs) {
        Stream.concat(Stream.of(runs.from()), Stream.ofNullable(runs.into())).forEach(this::add);
      }
    }
  }

  private void add(State state) {
    List<Integer> alike = states.computeIfAbsent(state.position(), key -> new ArrayList<>());
    if (!alike.contains(state.number())) {
      alike.add(state.number());
    }
    if (state.position() instanceof InPath || state.position() instanceof InFPath) {
      rests.putIfAbsent(rest(state.position()), rests.size());
    }
  }

  boolean isUsed() {
    return !states.isEmpty();
  }

  private static Position rest(Position position) {
    if (position instanceof InPath at) {
      return new InPath(
          at.begun(), at.atStart(), at.level(), at.bound(), at.parity(), at.descending(), 0);
    }
    return position instanceof InFPath at ? new InFPath("", at.longA(), at.lowB()) : position;
  }

  private static String pending(Position position) {
    if (position instanceof InRule at) {
      return "-".repeat(at.pops())
          + at.dropped().stream().map(RuleProse::unknown).collect(joining())
          + (at.zero() ? "0" : "")
          + "+".repeat(at.pushes());
    } else if (position instanceof InPath at) {
      return (at.rise() < 0 ? "-" : "+").repeat(Math.abs(at.rise()));
    }
    return position instanceof InFPath at ? at.choosing().replace("a", "ij").replace("b", "j") : "";
  }

  static boolean isAtRest(State state) {
    return pending(state.position()).isEmpty() && !isEnd(state.position());
  }

  private static boolean isEnd(Position position) {
    return position instanceof SymbolOrigin.End
        || (position instanceof InRule at && at.shape() == Move.WHOLE);
  }

  private Words word(State state) {
    Position position = state.position();
    Object end =
        isEnd(position)
            ? "end"
            : position instanceof InRule at
                ? name(letter + at.shape())
                : position instanceof SymbolOrigin.Start
                    ? "start"
                    : name("q" + rests.get(rest(position)));
    return Words.of(
        before(pending(position), Words.of(end)),
        "'".repeat(requireNonNull(states.get(position)).indexOf(state.number())));
  }

  private static Words before(String operations, Words state) {
    return operations.isEmpty() ? state : Words.of("`" + operations + "`", state);
  }

  Words series(Runs runs) {
    State into = runs.into();
    return into != null
        ? down(word(runs.from()), word(into))
        : bracket(runs.fromZero() ? "Z" : "N", word(runs.from()));
  }

  private static Words down(Words from, Words into) {
    return bracket("D", Words.of(from, ", ", into));
  }

  private static Words bracket(String series, Words inner) {
    return Words.of(name(series), "[", inner, "]");
  }

  /** {@code advance} is what must be said of the marks of a rule's label, or nothing. */
  void write(String alias, String marking, String advance, Document document) {
    Position some =
        states.keySet().stream().filter(InPath.class::isInstance).findAny().orElse(null);
    boolean ofRule = rests.isEmpty();
    String all =
        states.keySet().stream().map(AutomatonProse::pending).collect(joining())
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
            + (ofRule || some != null
                ? ""
                : " The step $(0,1)$ is `+`. Any other step $(a,b)$ is `ij`, with $i = a - 1$ and"
                      + " $j = 1 - b$. Each has the factor $x$.")
            + (ofRule
                ? advance
                : hasMarkedUnits()
                    ? " Each unit carries the marks of what it adds to the statistics."
                    : "")
            + (states.values().stream().anyMatch(alike -> alike.size() > 1)
                ? " Primes tell apart words that differ in their marks."
                : ""));
    if (ofRule || some != null || rests.size() > 1) {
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
    return states.containsKey(new SymbolOrigin.End())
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
                      word(first.from()))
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
    rests.forEach(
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
              table.add(word(state), "", Words.joined("; ", List.copyOf(own.values()))));
    }
    return table;
  }

  private static String describe(Position position) {
    List<String> facts = new ArrayList<>();
    if (position instanceof InFPath at) {
      facts.addAll(at.longA() ? List.of("the step has $a > 1$") : List.of());
      facts.addAll(at.lowB() ? List.of("the step has $b < 1$") : List.of());
      return facts.isEmpty() ? "no step is known to be other than $(1,1)$" : Text.listed(facts);
    }
    InPath at = (InPath) position;
    facts.add(
        at.atStart()
            ? "no step is taken"
            : at.begun().isEmpty()
                ? "no pattern is begun"
                : "patterns are matched as far as "
                    + Text.listed(at.begun().stream().map(word -> "`" + word + "`").toList()));
    if (at.bound() > 0) {
      facts.add(
          "the height is $"
              + at.level()
              + "$"
              + (Math.abs(at.level()) < at.bound() ? "" : " or beyond"));
    }
    facts.addAll(
        at.parity() < 0
            ? List.of()
            : List.of("the height is " + (at.parity() == 0 ? "even" : "odd")));
    facts.addAll(at.descending() ? List.of("no step will rise again") : List.of());
    return String.join("; ", facts);
  }
}
