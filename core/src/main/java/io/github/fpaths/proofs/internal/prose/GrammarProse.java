package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.A_OF_X;
import static io.github.fpaths.internal.output.typeset.Nodes.ONE;
import static io.github.fpaths.internal.output.typeset.Nodes.X;
import static io.github.fpaths.internal.output.typeset.Nodes.ZERO;
import static io.github.fpaths.internal.output.typeset.Nodes.affine;
import static io.github.fpaths.internal.output.typeset.Nodes.chain;
import static io.github.fpaths.internal.output.typeset.Nodes.equation;
import static io.github.fpaths.internal.output.typeset.Nodes.labelled;
import static io.github.fpaths.internal.output.typeset.Nodes.name;
import static io.github.fpaths.internal.output.typeset.Nodes.number;
import static io.github.fpaths.internal.output.typeset.Nodes.relation;
import static io.github.fpaths.internal.output.typeset.Nodes.row;
import static io.github.fpaths.internal.output.typeset.Nodes.square;
import static io.github.fpaths.internal.output.typeset.Nodes.sum;
import static io.github.fpaths.internal.output.typeset.Nodes.tight;
import static io.github.fpaths.internal.output.typeset.Nodes.times;

import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.rules.Affine;
import io.github.fpaths.rules.RuleShape;
import io.github.fpaths.rules.SuccessionRule;
import io.github.fpaths.rules.TreeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The equations of a rule whose calls hand labels back, where no basis is known for its exits.
 * There is a series for each node and exit.
 */
public final class GrammarProse {
  private static final Node EXIT = name("e");
  private static final Node END = name("end");
  private static final Node OPENED = name("g");

  private final SuccessionRule rule;

  public GrammarProse(SuccessionRule rule) {
    this.rule = rule;
  }

  /** The last is that for A(x). */
  public List<Node> equations() {
    List<Node> all = new ArrayList<>();
    for (RuleShape shape : rule.shapes()) {
      List<Node> terms = new ArrayList<>();
      terms.add(shape.isObject() ? square(equation(EXIT, END)) : ZERO);
      shape.exit().ifPresent(exit -> terms.add(given(exit, square(equation(EXIT, node(exit))))));
      shape.children().forEach(children -> terms.add(term(children)));
      shape.call().ifPresent(call -> call.returns().forEach(way -> terms.add(term(call, way))));
      all.add(equation(f(labelled(name(shape.name()), names(shape.labels())), EXIT), sum(terms)));
    }
    TreeNode root = rule.root();
    Node whole =
        f(labelled(name(root.shape()), root.labels().stream().map(i -> number(i)).toList()), END);
    Node empty = root.size() == 0 && root.isObject() ? ZERO : ONE;
    all.add(equation(A_OF_X, sum(empty, times(root.size() > 0 ? X : ONE, whole))));
    return all;
  }

  private static Node term(RuleShape.Children children) {
    Node one = series(children.target(), EXIT);
    Node all =
        children
            .range()
            .<Node>map(
                range ->
                    new Node.Summation(
                        tight(equation(name("i"), tree(range.from()))), tree(range.to()), one))
            .orElse(one);
    return times(children.grows() ? X : ONE, children.opens() ? name("y") : ONE, all);
  }

  private static Node term(RuleShape.Call call, RuleShape.Return way) {
    List<Node> labels = names(way.labels());
    Node exit = chain(";", List.of(labelled(name(way.exit()), labels), OPENED));
    return new Node.Summation(
        tight(chain(",", Stream.concat(Stream.of(OPENED), labels.stream()).toList())),
        null,
        times(series(call.frame(), exit), series(way.then(), EXIT)));
  }

  private static List<Node> names(List<String> labels) {
    return labels.stream().<Node>map(Nodes::name).toList();
  }

  private static Node tree(Affine form) {
    return affine(form.factors(), form.constant());
  }

  private static Node node(RuleShape.Target target) {
    return labelled(
        name(target.shape()), target.labels().stream().map(GrammarProse::tree).toList());
  }

  /** A term, times the conditions of a target. */
  private static Node given(RuleShape.Target target, Node term) {
    List<Node> conditions =
        target.conditions().stream().map(one -> square(relation(">=", tree(one), ZERO))).toList();
    return times(times(conditions), term);
  }

  private static Node series(RuleShape.Target target, Node exit) {
    return given(target, f(node(target), exit));
  }

  private static Node f(Node node, Node exit) {
    return row(name("f"), square(chain(",", List.of(node, exit))));
  }

  public void write(Document document) {
    document.section(
        "Equations",
        "For a node $N$ and an exit $e$, let the series $f[N, e]$ count the ways from one to the"
            + " other, with $x$ marking the size that is gained and $y$ the slots that open. Let"
            + " $f[N, e; g]$ be its terms with $y^g$. The exit of a whole member is $end$, and a"
            + " statement in brackets is 1 if it holds and 0 if not. The last equation takes $y ="
            + " 1$.");
    equations().forEach(document::line);
  }
}
