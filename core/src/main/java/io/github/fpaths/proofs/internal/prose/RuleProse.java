package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.ONE;
import static io.github.fpaths.internal.output.typeset.Nodes.labelled;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static io.github.fpaths.internal.output.typeset.Nodes.relation;
import static io.github.fpaths.internal.output.typeset.Nodes.times;
import static java.util.stream.Collectors.joining;

import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.rules.ShapeText;
import io.github.fpaths.formulas.internal.prose.Clause;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Table;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.Text;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A checked rule in words. Its shapes have one letter, and their numbers in the checked rule. */
public final class RuleProse {
  /** A rule with more shapes is not even set, to see whether it fits. */
  private static final int MAX_SHAPES = 80;

  private final Transcript transcript;
  private final CheckedRule rule;
  private final Steps steps;
  private final Basis<?> basis;
  private final String letter;
  private final MoveFormulas lines;

  /** Whether some move adds anything but 1 to the size, or anything to a statistic. */
  private final boolean hasFactors;

  // Both are made when first needed.
  private @Nullable ShapeProse shapes;
  private @Nullable Boolean readable;

  public RuleProse(Transcript transcript, Basis<?> basis, String letter) {
    this.transcript = transcript;
    this.basis = basis;
    this.letter = letter;
    lines = new MoveFormulas(transcript, letter);
    rule = transcript.rule;
    steps = transcript.grammar.steps();
    hasFactors = rule.hasStatistics() || rule.hasMovesOfNoWeight();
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

  static Node exit(int number) {
    return name("X" + number);
  }

  /** How the rule grows objects, and how large it is, in a phrase. */
  public String summary() {
    return "a rule with "
        + Text.count(rule.shapes().size(), "shape")
        + " ("
        + transcript.grammar.calls().way(steps)
        + ")";
  }

  /** Whether it is short enough to print. */
  public boolean isReadable() {
    if (readable == null) {
      readable =
          rule.shapes().size() <= MAX_SHAPES
              && Lengths.fit(this::writeShapes)
              && Lengths.fit(this::writeMoves);
    }
    return readable;
  }

  /** One that is not readable is only named. */
  public void write(Document document) {
    document.section(
        "Growth",
        "Build the members of `"
            + basis.className()
            + "` move by move. "
            + ShapeText.growth(steps, basis.kind().least())
            + " Each member is built by exactly one sequence of moves, so the unfinished and"
            + " finished objects are the nodes of a tree.");
    if (isReadable()) {
      writeShapes(document);
      writeMoves(document);
    } else {
      document.section(
          "Rule",
          "That tree has " + summary() + ", which is too long to read. The certificate has it.");
    }
  }

  private void writeShapes(Document document) {
    shapes = shapes == null ? new ShapeProse(transcript, basis, letter) : shapes;
    shapes.write(document);
  }

  private void writeMoves(Document document) {
    String opening =
        document.once(
            "To find the children of a node, place an entry in each slot. If it can begin an"
                + " occurrence of a pattern or of a forbidden word, the rest of that becomes a"
                + " forbidden word.");
    document.section(
        "Rule",
        List.of(
            Clause.of(
                opening.isEmpty()
                    ? "The children are found as above. "
                    : opening
                        + illustration()
                        + " Then drop the words that contain others"
                        + (rule.lacksEmpty()
                            ? ", and any child with a slot that can never be filled. Join"
                            : " and the slots that cannot be used, and join")
                        + " the runs that nothing tells apart. That gives the table below. The"
                        + " program fpaths made these tables, and its checker, which shares no code"
                        + " with its search, has verified every shape, move and call from the"
                        + " patterns. ",
                rule.labels() > 0
                    ? document.once(
                        "None of this depends on the lengths of the runs, so a line stands for"
                            + " every choice of natural numbers from 0 for its letters. ")
                    : "",
                rule.lacksEmpty()
                    ? "No member can come of any other move. "
                    : "There is no other child. ",
                factors(),
                " The root is ",
                lines.child(rule.root(), true),
                rule.lacksEmpty() || rule.empty() != null
                    ? ", and the empty member is not in the tree. "
                    : ". ",
                members())));
    document.table(moves());
    if (rule.hasCalls()) {
      new CallProse(transcript, lines).write(document);
    }
  }

  /** Only where entries come from left to right is the rest of a pattern its tail. */
  private String illustration() {
    if (Stream.of(Steps.Trait.STAGES, Steps.Trait.RISES, Steps.Trait.CYCLES).anyMatch(steps::has)) {
      return "";
    }
    int least = basis.kind().least();
    return steps.plan.images().stream()
        .map(pattern -> pattern.toString(least))
        .filter(word -> word.matches("\\d{3,}"))
        .findFirst()
        .map(
            word ->
                " Thus an entry that plays the first letter of `"
                    + word
                    + "` forbids the pattern `"
                    + Pattern.parse(word.substring(1)).toString(least)
                    + "` in those slots where its letters would compare with the entry as `"
                    + word.substring(1)
                    + "` does with `"
                    + word.charAt(0)
                    + "`.")
        .orElse("");
  }

  private String factors() {
    if (!hasFactors) {
      return "Each move adds 1 to the size.";
    }
    List<String> marks =
        new ArrayList<>(List.of("the exponent of $x$ is what it adds to the size"));
    for (int i = 0; i < rule.statistics().size(); i++) {
      marks.add(
          "that of $" + SymbolSum.mark(i) + "$ what it adds to `" + rule.statistics().get(i) + "`");
    }
    return "A move has a factor, in which "
        + Text.listed(marks)
        + "."
        + (rule.lacksEmpty()
            ? " A slot that must be filled counts towards the size when it is made."
            : "")
        + (transcript.reasons().isEmpty()
            ? ""
            : transcript.reasons().entrySet().stream()
                .map(reason -> "`" + reason.getKey() + "` gains 1 for " + reason.getValue())
                .collect(joining("; ", " In the object that is built, ", ".")));
  }

  private Words members() {
    List<Node> members =
        lines
            .stops(true)
            .map(
                stop ->
                    times(
                        lines.factor(stop.getValue()),
                        lines.parent(stop.getKey(), stop.getValue())))
            .toList();
    return members.isEmpty()
        ? Words.of("No node is a member.")
        : Words.of(
            members.size() == 1 && rule.labels() == 0
                ? "The members are the nodes of the shape "
                : "The members are the nodes ",
            Words.joined(", ", members),
            lines.stops(true).anyMatch(stop -> !lines.factor(stop.getValue()).equals(ONE))
                ? ", where a factor is what is added at the end."
                : ".");
  }

  /** With a column for each variant of a move. Read row by row, the moves keep their order. */
  private Table moves() {
    List<String> variants =
        IntStream.range(0, steps.variants()).mapToObj(steps::variant).distinct().toList();
    Table table =
        new Table(
            Stream.concat(
                    Stream.of("node", "move by"),
                    variants.stream()
                        .map(words -> words.isEmpty() ? "child" : words.substring(", ".length())))
                .toArray());
    for (int shape = 0; shape < rule.shapes().size(); shape++) {
      List<Object[]> rows = new ArrayList<>();
      int last = Integer.MAX_VALUE;
      for (Move move : rule.shapes().get(shape).moves()) {
        int column =
            2
                + (move.slot().variant() < 0
                    ? 0
                    : variants.indexOf(steps.variant(move.slot().variant())));
        List<Object> head = List.of(lines.parent(shape, move), lines.place(shape, move));
        if (column <= last
            || !Arrays.asList(rows.get(rows.size() - 1)).subList(0, 2).equals(head)) {
          rows.add(Stream.concat(head.stream(), variants.stream().map(variant -> "")).toArray());
        }
        rows.get(rows.size() - 1)[column] =
            Words.of(lines.child(move, hasFactors), move.opens() > 0 ? ", opens a slot" : "");
        last = column;
      }
      rows.forEach(table::add);
    }
    return table;
  }

  /** A move of a shape: its parent, its child, and where the entry goes. */
  public Words move(int shape, Move move) {
    return Words.of(
        relation("->", lines.parent(shape, move), lines.child(move, false)),
        " by ",
        lines.place(shape, move),
        move.slot().variant() < 0 ? "" : steps.variant(move.slot().variant()));
  }
}
