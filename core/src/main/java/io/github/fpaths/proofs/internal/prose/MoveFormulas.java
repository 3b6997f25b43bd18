package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.ONE;
import static io.github.fpaths.internal.output.typeset.Nodes.X;
import static io.github.fpaths.internal.output.typeset.Nodes.affine;
import static io.github.fpaths.internal.output.typeset.Nodes.equation;
import static io.github.fpaths.internal.output.typeset.Nodes.labelled;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static io.github.fpaths.internal.output.typeset.Nodes.power;
import static io.github.fpaths.internal.output.typeset.Nodes.times;
import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.rules.RunKind;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parts of a line of a checked rule. Its periods are the letters i, j, …. */
final class MoveFormulas {
  private final Transcript transcript;
  private final CheckedRule rule;
  private final Steps steps;
  private final String letter;

  MoveFormulas(Transcript transcript, String letter) {
    this.transcript = transcript;
    this.letter = letter;
    rule = transcript.rule;
    steps = transcript.grammar.steps();
  }

  private Node shape(int number) {
    return name(letter + number);
  }

  /** The exit at which a frame stops, with the factor of that. */
  Node exit(Move stop) {
    return times(
        factor(stop),
        labelled(RuleProse.exit(stop.to()), labels(stop, stop.into(), Move.Period::into)));
  }

  Words place(int shape, Move move) {
    Move.Slot slot = move.slot();
    if (slot.run() < 0 || !steps.placesLetter(slot.variant())) {
      return Words.of("the next value");
    }
    boolean single =
        transcript.grammar.rules().get(transcript.shape(shape)).shape().runs().get(slot.run())
            == RunKind.SINGLE;
    return Words.of(
        single
            ? ""
            : Words.of(
                "slot ", form(move, period -> period.before() ? 1 : 0, slot.offset() + 1), " of "),
        "run " + (slot.run() + 1));
  }

  /** The product of x and the marks, each to what a move adds. */
  Node factor(Move move) {
    List<Node> factors = new ArrayList<>(List.of(power(X, move.weight())));
    for (int i = 0; i < rule.statistics().size(); i++) {
      int mark = i;
      factors.add(
          power(
              SymbolSum.mark(i),
              form(move, period -> period.marks().get(mark), move.marks().get(i))));
    }
    return times(factors);
  }

  Node parent(int shape, Move move) {
    return labelled(shape(shape), labels(move, move.from(), Move.Period::from));
  }

  /** The labels that went to the frame play no part. */
  Words returning(int shape, int exit, Move move) {
    List<Node> labels = new ArrayList<>(labels(move, move.from(), Move.Period::from));
    int own = rule.shapes().get(shape).labels();
    int gain = own + rule.exitLabels().get(exit);
    List<Integer> frozen = requireNonNull(rule.shapes().get(shape).call()).frame().sources(-1);
    IntStream.range(0, own)
        .filter(label -> !frozen.contains(label))
        .forEach(label -> labels.set(label, new Node.Symbol("-")));
    return Words.of(
        child(move, true),
        " after ",
        labelled(RuleProse.exit(exit), labels.subList(own, gain)),
        gain < labels.size() ? Words.of(" with ", equation(name("g"), labels.get(gain))) : "",
        frozen.isEmpty() ? "" : Words.of(", for ", labelled(shape(shape), labels.subList(0, own))));
  }

  Node child(Move move, boolean withFactor) {
    return times(
        withFactor ? factor(move) : ONE,
        labelled(shape(move.to()), labels(move, move.into(), Move.Period::into)));
  }

  private static List<Node> labels(
      Move move, List<Integer> constants, ToIntFunction<Move.Period> end) {
    return IntStream.range(0, constants.size())
        .mapToObj(i -> form(move, period -> end.applyAsInt(period) == i ? 1 : 0, constants.get(i)))
        .toList();
  }

  /** A constant plus a multiple of each period. */
  private static Node form(Move move, ToIntFunction<Move.Period> multiple, int constant) {
    Map<String, Integer> factors = new LinkedHashMap<>();
    move.periods()
        .forEach(
            period -> factors.put(RuleProse.unknown(factors.size()), multiple.applyAsInt(period)));
    return affine(factors, constant);
  }

  /** With their shapes, the stops at a member, or else those at an exit. */
  Stream<Map.Entry<Integer, Move>> stops(boolean whole) {
    return IntStream.range(0, rule.shapes().size())
        .boxed()
        .flatMap(
            shape ->
                rule.shapes().get(shape).stops().stream()
                    .filter(stop -> (stop.to() == Move.WHOLE) == whole)
                    .map(stop -> Map.entry(shape, stop)));
  }
}
