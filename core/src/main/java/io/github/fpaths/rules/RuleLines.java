package io.github.fpaths.rules;

import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sentences and lines of a rule, which {@link RuleText} and {@link RuleTypesetter} set in their
 * own ways.
 */
final class RuleLines {
  /** One line of a rule. The left side is null where it continues the line before. */
  record Line(@Nullable Node left, String verb, @Nullable Node right, Words remark) {}

  static final String ARROW = "->";

  private final SuccessionRule rule;

  RuleLines(SuccessionRule rule) {
    this.rule = rule;
  }

  String heading() {
    boolean fromEmpty = rule.root().size() == 0 && rule.root().isObject();
    return rule.className()
        + " has this "
        + (rule.isGrammar() ? "grammar" : "succession rule")
        + rule.whyUnchecked()
            .map(
                reason ->
                    ", as the engine derives it for the sizes from "
                        + (fromEmpty ? 0 : 1)
                        + " on. It is not checked, and rests on the engine alone: "
                        + reason
                        + ".")
            .orElse(
                ", which the checker has passed, so it holds at every size"
                    + (fromEmpty ? "." : " from 1."));
  }

  /** How objects grow, and how to read the lines. */
  String introduction() {
    List<RuleShape> shapes = rule.shapes();
    StringBuilder text = new StringBuilder(rule.growth());
    if (rule.isGrammar()) {
      text.append(
          " A node that calls a frame sets some slots aside. The frame grows until it exits, and"
              + " the caller then goes on as the line for that exit says.");
    }
    if (shapes.stream()
        .flatMap(shape -> shape.children().stream())
        .anyMatch(RuleShape.Children::opens)) {
      text.append(
          everyMoveOpens()
              ? " There, g is the number of entries that the call added."
              : " There, g is the number of moves in the call that opened a slot.");
    }
    List<String> objects =
        shapes.stream().filter(RuleShape::isObject).map(RuleShape::name).toList();
    if (objects.size() == shapes.size()) {
      text.append(" Every node is an object.");
    } else {
      text.append(
          objects.isEmpty()
              ? " No node is an object."
              : " The objects are the nodes of shape " + String.join(", ", objects) + ".");
    }
    if (rule.leastLabel() > 0 && shapes.stream().anyMatch(shape -> !shape.labels().isEmpty())) {
      text.append(" Labels are at least 1.");
    }
    return text.toString();
  }

  private boolean everyMoveOpens() {
    Set<String> inFrames = new HashSet<>();
    rule.shapes().forEach(shape -> shape.exit().ifPresent(exit -> inFrames.add(shape.name())));
    return rule.shapes().stream()
        .filter(shape -> inFrames.contains(shape.name()))
        .flatMap(shape -> shape.children().stream())
        .allMatch(RuleShape.Children::opens);
  }

  String key() {
    return "The slots of a node lie in runs, numbered from 1, and a label gives the length of a"
        + " run. Each example is a shortest with no empty run, if there is one, and has its"
        + " slots in braces. A pattern that later entries must avoid is given with the runs"
        + " of its letters.";
  }

  /** A side of a line in ASCII. */
  static String text(@Nullable Node side) {
    return side == null ? "" : side.toString();
  }

  Node head(RuleShape shape) {
    return Names.node(rule, shape.name(), shape.labels().stream().map(Nodes::name));
  }

  List<Line> lines(RuleShape shape) {
    List<Line> lines = new ArrayList<>();
    for (RuleShape.Children children : shape.children()) {
      lines.add(
          new Line(null, lines.isEmpty() ? ARROW : "", node(children.target()), remark(children)));
    }
    shape
        .call()
        .ifPresent(
            call -> {
              lines.add(
                  new Line(
                      null, "calls", node(call.frame()), conditions(call.frame(), Words.of())));
              for (RuleShape.Return way : call.returns()) {
                Words remark =
                    Words.of(
                        "after ",
                        Names.node(rule, way.exit(), way.labels().stream().map(Nodes::name)));
                lines.add(new Line(null, "then", node(way.then()), conditions(way.then(), remark)));
              }
            });
    shape
        .exit()
        .ifPresent(
            exit -> lines.add(new Line(null, "exits", node(exit), conditions(exit, Words.of()))));
    if (lines.isEmpty()) {
      lines.add(new Line(null, ARROW, null, Words.of("no children")));
    }
    Line first = lines.get(0);
    lines.set(0, new Line(head(shape), first.verb, first.right, first.remark));
    return lines;
  }

  private Node node(RuleShape.Target target) {
    return Names.node(rule, target.shape(), target.labels().stream().map(Affine::tree));
  }

  private Words remark(RuleShape.Children children) {
    RuleShape.Target target = children.target();
    boolean indexed =
        Stream.concat(target.labels().stream(), target.conditions().stream())
            .anyMatch(one -> one.factors().containsKey(Names.INDEX));
    Words remark =
        children
            .range()
            .map(
                range -> {
                  Node to = range.to().tree();
                  Node values = Nodes.tight(Nodes.relation("..", range.from().tree(), to));
                  // A range whose index plays no part counts from 1.
                  return indexed
                      ? Words.of("for ", Nodes.equation(Nodes.name(Names.INDEX), values))
                      : Words.of(to, " times");
                })
            .orElse(Words.of());
    remark = conditions(target, remark);
    remark = children.grows() ? remark : with(remark, "same size");
    return children.opens() && !everyMoveOpens() ? with(remark, "opens a slot") : remark;
  }

  private static Words with(Words remark, String more) {
    return Words.of(remark, remark.isEmpty() ? "" : ", ", more);
  }

  private Words conditions(RuleShape.Target target, Words remark) {
    List<Node> all =
        target.conditions().stream()
            .map(one -> comparison(one, target.conditions()))
            .distinct()
            .toList();
    return all.isEmpty() ? remark : Words.of(with(remark, "if "), Words.joined(" and ", all));
  }

  /** That something is not negative, with the unknowns on the left. */
  private Node comparison(Affine condition, List<Affine> all) {
    Map<String, Integer> negated = new LinkedHashMap<>(condition.factors());
    negated.replaceAll((name, factor) -> -factor);
    boolean below = condition.factors().values().stream().findFirst().orElse(0) < 0;
    Affine left = new Affine(below ? negated : condition.factors(), 0);
    int bound = below ? condition.constant() : -condition.constant();
    boolean equal =
        all.contains(new Affine(negated, -condition.constant()))
            || (below
                && bound == rule.leastLabel()
                && List.of(1).equals(List.copyOf(negated.values()))
                && !negated.containsKey(Names.INDEX));
    return Nodes.relation(equal ? "=" : below ? "<=" : ">=", left.tree(), Nodes.number(bound));
  }
}
