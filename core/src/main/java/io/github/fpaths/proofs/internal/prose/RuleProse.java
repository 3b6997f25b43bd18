package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.affine;
import static io.github.fpaths.internal.output.typeset.Nodes.equation;
import static io.github.fpaths.internal.output.typeset.Nodes.labelled;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static io.github.fpaths.internal.output.typeset.Nodes.number;
import static io.github.fpaths.internal.output.typeset.Nodes.relation;
import static io.github.fpaths.internal.output.typeset.Nodes.tuple;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.rules.RunKind;
import io.github.fpaths.engine.rules.Shape;
import io.github.fpaths.engine.rules.ShapeText;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A checked rule in words. Its shapes have one letter, and their numbers in the certificate. */
public final class RuleProse {
  private final Transcript transcript;
  private final CheckedRule rule;
  private final Basis<?> basis;
  private final String letter;

  /** Whether any move in a frame does. */
  private final boolean opensSlots;

  public RuleProse(Transcript transcript, Basis<?> basis, String letter) {
    this.transcript = transcript;
    this.basis = basis;
    this.letter = letter;
    rule = transcript.rule;
    opensSlots =
        rule.shapes().stream()
            .flatMap(shape -> shape.moves().stream())
            .anyMatch(move -> move.opens() > 0);
  }

  /** The name of a label, or of a period. */
  public static String unknown(int number) {
    return number < 6 ? "ijklmp".substring(number, number + 1) : "q" + (number - 5);
  }

  /** A node with any labels. */
  static Node node(Node shape, int labels) {
    return labelled(
        shape, IntStream.range(0, labels).<Node>mapToObj(i -> name(unknown(i))).toList());
  }

  private Node shape(int number) {
    return name(letter + number);
  }

  static Node exit(int number) {
    return name("X" + number);
  }

  /** How the rule grows objects, and how large it is, in a phrase. */
  public String summary() {
    return "a rule with "
        + Text.count(rule.shapes().size(), "shape")
        + " ("
        + transcript.grammar.calls().way(transcript.grammar.steps())
        + ")";
  }

  public void write(Document document) {
    Steps steps = transcript.grammar.steps();
    document.section(
        "Growth",
        "Consider `"
            + basis.className()
            + "`. "
            + ShapeText.growth(steps, basis.kind().least())
            + " Each member is built by exactly one sequence of moves, so the prefixes form a"
            + " tree.");
    document.section(
        "Shapes",
        "The slots of a node lie in runs, which are numbered from 1. Its shape says what the later"
            + " entries must avoid beside the class's patterns, with the run of each letter. Its"
            + " labels are natural numbers that give the lengths of the runs. Together they"
            + " determine its subtree."
            + (transcript.statistics().isEmpty()
                ? ""
                : " Shapes that read alike differ in what the statistics remember, such as the"
                    + " place of the last entry."));
    for (int shape = 0; shape < rule.shapes().size(); shape++) {
      document.line(
          node(shape(shape), rule.shapes().get(shape).labels()),
          ": ",
          meaning(transcript.shape(shape)));
    }
    for (int exit = 0; exit < transcript.exits(); exit++) {
      document.line(
          node(exit(exit), rule.exitLabels().get(exit)), ": ", meaning(transcript.exit(exit)));
    }
    document.section(
        "Rule",
        List.of(
            Clause.of(
                "Make each move in each shape. An entry shortens every forbidden word that it can"
                    + " begin, and starts the patterns. Then drop the words that contain others and"
                    + " the slots that cannot be used, and join the runs that nothing tells apart."
                    + " None of this depends on the lengths of the runs. So each line below gives"
                    + " one child for every choice of natural numbers for its letters, and there is"
                    + " no other child"
                    + (rule.lacksEmpty()
                        ? " of which a member can come. A slot that must be filled counts towards"
                            + " the size when it is made, so a move adds its weight to the size."
                            + " That is 1 unless it is given. The root, of size 1, is "
                        : ". Each move adds 1 to the size"
                            + (rule.hasMovesOfNoWeight() ? ", unless it has the weight 0" : "")
                            + ". The root, of size 0, is "),
                child(rule.root()),
                "."
                    + (rule.hasCalls()
                        ? " A node that calls a frame sets some runs aside. Its future splits at"
                            + " the first entry in those: before it lies a future of the frame up"
                            + " to an exit $X$, and after it a future of the node that is given"
                            + " for that exit."
                            + (rule.lacksEmpty() ? "" : " The second part may be empty.")
                        : "")
                    + (opensSlots
                        ? " There $g$ is the number of moves in the first part that open a slot."
                        : "")
                    + (transcript.statistics().isEmpty()
                        ? ""
                        : transcript.statistics().stream()
                            .collect(
                                joining(
                                    "`, `",
                                    " The gains are what a line adds to `",
                                    "`; they are 0 unless given."))))));
    for (int shape = 0; shape < rule.shapes().size(); shape++) {
      lines(shape, document);
    }
  }

  private void lines(int number, Document document) {
    CheckedRule.Shape shape = rule.shapes().get(number);
    for (Move stop : shape.stops()) {
      document.line(
          parent(number, stop),
          stop.to() == Move.WHOLE
              ? Words.of(" is a member", gains(stop))
              : Words.of(
                  " may exit as ",
                  labelled(exit(stop.to()), labels(stop, stop.into(), Move.Period::into))));
    }
    for (Move move : shape.moves()) {
      document.line(
          move(number, move),
          move.weight() == 1 ? "" : ", of weight " + move.weight(),
          move.opens() > 0 ? ", which opens a slot" : "",
          gains(move));
    }
    CheckedRule.Call call = shape.call();
    if (call != null) {
      document.line(parent(number, call.frame()), " calls ", child(call.frame()));
      call.returns()
          .forEach(
              (exit, moves) -> moves.forEach(move -> document.line(returning(number, exit, move))));
    }
  }

  /** A move of a shape: its parent, its child, and where the letter goes. */
  public Words move(int shape, Move move) {
    return Words.of(relation("->", parent(shape, move), child(move)), entry(shape, move));
  }

  private Words entry(int shape, Move move) {
    Move.Slot slot = move.slot();
    if (slot.run() < 0 || !transcript.grammar.steps().placesLetter(slot.variant())) {
      return Words.of(" by the next value");
    }
    Node place = label(move, Move.Period::before, slot.offset() + 1);
    boolean single =
        transcript.grammar.rules().get(transcript.shape(shape)).shape().runs().get(slot.run())
            == RunKind.SINGLE;
    return Words.of(
        " by ",
        single ? "" : Words.of("slot ", place, " of "),
        "run " + (slot.run() + 1),
        transcript.grammar.steps().variant(slot.variant()));
  }

  private Words gains(Move move) {
    List<Node> gains = new ArrayList<>();
    for (int i = 0; i < rule.statistics().size(); i++) {
      Map<String, Integer> factors = new LinkedHashMap<>();
      for (Move.Period period : move.periods()) {
        factors.put(unknown(factors.size()), period.marks().get(i));
      }
      gains.add(affine(factors, move.marks().get(i)));
    }
    return gains.stream().allMatch(number(0)::equals)
        ? Words.of()
        : Words.of(", with the gains ", tuple(gains));
  }

  private Node parent(int shape, Move move) {
    return labelled(shape(shape), labels(move, move.from(), Move.Period::from));
  }

  /** The labels that went to the frame play no part. */
  private Words returning(int shape, int exit, Move move) {
    List<Node> labels = new ArrayList<>(labels(move, move.from(), Move.Period::from));
    int own = rule.shapes().get(shape).labels();
    int gain = own + rule.exitLabels().get(exit);
    List<Integer> frozen = requireNonNull(rule.shapes().get(shape).call()).frame().sources(-1);
    IntStream.range(0, own)
        .filter(label -> !frozen.contains(label))
        .forEach(label -> labels.set(label, new Node.Symbol("-")));
    return Words.of(
        "after ",
        labelled(exit(exit), labels.subList(own, gain)),
        gain < labels.size() ? Words.of(" with ", equation(name("g"), labels.get(gain))) : "",
        ", ",
        relation("->", labelled(shape(shape), labels.subList(0, own)), child(move)));
  }

  private Node child(Move move) {
    return labelled(shape(move.to()), labels(move, move.into(), Move.Period::into));
  }

  private static List<Node> labels(
      Move move, List<Integer> constants, ToIntFunction<Move.Period> end) {
    return IntStream.range(0, constants.size())
        .mapToObj(i -> label(move, period -> end.applyAsInt(period) == i, constants.get(i)))
        .toList();
  }

  /** The sum of some periods and a constant. */
  private static Node label(Move move, Predicate<Move.Period> counted, int constant) {
    Map<String, Integer> factors = new LinkedHashMap<>();
    for (int i = 0; i < move.periods().size(); i++) {
      factors.put(unknown(i), counted.test(move.periods().get(i)) ? 1 : 0);
    }
    return affine(factors, constant);
  }

  private Words meaning(int number) {
    Shape shape = transcript.grammar.rules().get(number).shape();
    ShapeText text = new ShapeText(transcript.grammar.steps(), shape, basis.kind().least());
    List<Words> runs = new ArrayList<>();
    int label = 0;
    for (RunKind run : shape.runs()) {
      Object length =
          run == RunKind.LABELLED
              ? Words.of(
                  affine(Map.of(unknown(label++), 1), transcript.least == 0 ? 0 : 1), " slots")
              : run == RunKind.SINGLE ? "1 slot" : "slots";
      runs.add(Words.of(length, (" " + text.remarks().get(runs.size())).stripTrailing()));
    }
    Object slots = runs.isEmpty() ? "no slot" : Words.joined(", then ", runs);
    return Words.joined("; ", Stream.concat(Stream.of(slots), text.facts().stream()).toList());
  }
}
