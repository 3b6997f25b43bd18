package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.SymbolOrigin;
import io.github.fpaths.checker.grammars.SymbolOrigin.InFPath;
import io.github.fpaths.checker.grammars.SymbolOrigin.InPath;
import io.github.fpaths.checker.grammars.SymbolOrigin.InRule;
import io.github.fpaths.checker.grammars.SymbolOrigin.Position;
import io.github.fpaths.checker.grammars.SymbolOrigin.Runs;
import io.github.fpaths.checker.grammars.SymbolOrigin.State;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Names the states of the automaton behind a grammar of first passages, and their series. A state
 * is what is yet to be done to the counter, followed by the state of rest that this leads to.
 */
final class StateNames {
  private final String letter;

  /** The numbers of the states that have each position. */
  final Map<Position, List<Integer>> states = new LinkedHashMap<>();

  /** The states of rest on a path, by their number. */
  final Map<Position, Integer> rests = new LinkedHashMap<>();

  StateNames(CheckedGrammar grammar, String letter) {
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

  static String pending(Position position) {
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

  static boolean isEnd(Position position) {
    return position instanceof SymbolOrigin.End
        || (position instanceof InRule at && at.shape() == Move.WHOLE);
  }

  Words word(State state) {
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

  static Words before(String operations, Words state) {
    return operations.isEmpty() ? state : Words.of("`" + operations + "`", state);
  }

  Words series(Runs runs) {
    State into = runs.into();
    return into != null
        ? down(word(runs.from()), word(into))
        : bracket(runs.fromZero() ? "Z" : "N", word(runs.from()));
  }

  static Words down(Words from, Words into) {
    return bracket("D", Words.of(from, ", ", into));
  }

  static Words bracket(String series, Words inner) {
    return Words.of(name(series), "[", inner, "]");
  }

  /** What a state of rest says of a path. */
  static String describe(Position position) {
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
