package io.github.fpaths.proofs.internal.prose;

import static io.github.fpaths.internal.output.typeset.Nodes.X;
import static io.github.fpaths.internal.output.typeset.Nodes.labelled;
import static io.github.fpaths.internal.output.typeset.Nodes.power;
import static io.github.fpaths.internal.output.typeset.Nodes.times;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.trees.Isomorphism;
import io.github.fpaths.checker.trees.Tree;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Table;
import io.github.fpaths.formulas.internal.prose.Words;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.output.typeset.Node;
import io.github.fpaths.internal.output.typeset.Nodes;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.proofs.internal.bijections.IsomorphismSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A checked isomorphism of two generating trees, in words. */
public final class IsomorphismProse {
  private final IsomorphismSearch.Found found;
  private final List<String> letters;

  /** The source's comes first. */
  private final List<RuleProse> rules;

  private final int offset;

  /**
   * For the classes in the order of the search. The shapes of the source are called S, and those of
   * the target T.
   *
   * @param forward whether the first class is the source
   */
  public IsomorphismProse(
      IsomorphismSearch.Found found, Basis<?> first, Basis<?> second, boolean forward) {
    this.found = found;
    letters = forward ? List.of("S", "T") : List.of("T", "S");
    RuleProse one = new RuleProse(found.first().transcript(), first, letters.get(0));
    RuleProse other = new RuleProse(found.second().transcript(), second, letters.get(1));
    rules = forward ? List.of(one, other) : List.of(other, one);
    offset = found.first().tree().edges.size();
  }

  public String summary() {
    return "an isomorphism between the generating trees of "
        + rules.get(0).summary()
        + " and "
        + rules.get(1).summary();
  }

  public void write(Document document) {
    rules.forEach(rule -> rule.write(document));
    boolean joined = found.matching().joined();
    boolean coloured = found.first().tree().colours > 1;
    boolean readable =
        rules.stream().allMatch(RuleProse::isReadable)
            && Lengths.fit(some -> some.table(children()));
    document.section(
        "Types",
        "Hang a leaf below each node that is a "
            + (coloured ? "nonempty member." : "member.")
            + (joined
                ? " Join any moves of weight 0 to the move or the leaf that follows them, as one"
                    + " edge."
                : "")
            + (found.first().tree().rule.lacksEmpty() || found.second().tree().rule.lacksEmpty()
                ? " Above a root of size 1 put a node $S$ or $T$, which is the empty member."
                : "")
            + " Each edge has a factor, which is $x$ to what it adds to the size"
            + (coloured
                ? ", times the marks. If a member's statistics gain something at the end, move that"
                    + " from its leaf to the edge into it, and take it off the edges to its"
                    + " children; no product from the root to a leaf changes."
                : ".")
            + " Give every node a type, which is a node of one of the two trees."
            + (readable
                ? " The table has the type of each node, and the types of its children with their"
                    + " factors, as the rules give them. All letters are natural numbers from 0."
                : " The table of types and children is too long to read; the certificate has the"
                    + " types."));
    if (readable) {
      document.table(children());
    }
    document.paragraph(
        (readable ? "Compare each row with those of its type: whatever" : "Whatever")
            + " the labels, a node and its type have equally many children of each type and factor."
            + " So have any two nodes of one type, and the roots have the same type.");
    document.section(
        "Bijection",
        "Follow a member's path from the root. Where it goes to the $m$-th of the children of one"
            + " type and factor, go to the $m$-th such child in the other tree. Children are"
            + " counted in the order in which the table of their rule reads, and within a line from"
            + " the lowest slot up."
            + (joined
                ? " Joined edges are in lexicographic order: first by their lines, with a repeated"
                    + " line taken once, and then by the slot or the number of repetitions in"
                    + " each."
                : "")
            + " By induction on the depth, this matches the nodes of the trees one to one, and so"
            + " the members of each size"
            + (coloured ? ", with their statistics." : "."));
  }

  /** The rows of one shape of type stand together. */
  private Table children() {
    Isomorphism checked = found.checked();
    // This repeats a small part of the check, and may come long after its budget has ended.
    BudgetCheck unlimited = BudgetCheck.of(Budget.unlimited());
    Map<Integer, List<Object[]>> byType = new TreeMap<>();
    for (int shape = 0; shape < found.matching().types().size(); shape++) {
      for (Isomorphism.Cell cell : checked.cells(shape, unlimited)) {

        List<Tree.Edges> edges = checked.typedEdges(shape, cell, unlimited);
        if (edges.isEmpty() && isEmptyMember(shape)) {
          continue;
        }
        LabelRange range = new LabelRange(checked.labels(shape), cell.tests());
        Node node =
            labelled(name(shape), IntStream.range(0, range.labels).mapToObj(range::label).toList());
        Node type =
            labelled(
                name(cell.shape()),
                cell.labels().stream().map(form -> range.node(form, Map.of())).toList());
        List<Node> tests = range.conditions();
        List<Words> children = new ArrayList<>();
        SymbolSum.frequencies(edges.stream().map(some -> child(some, range)).toList())
            .forEach(
                (child, count) ->
                    children.add(Words.of(count > 1 ? count + " times " : "", child)));
        List<Object[]> rows = byType.computeIfAbsent(cell.shape(), key -> new ArrayList<>());
        rows.add(
            node.equals(type) ? 0 : rows.size(),
            new Object[] {
              type,
              Words.of(node, tests.isEmpty() ? "" : " if ", Words.joined(" and ", tests)),
              children.isEmpty() ? "none" : Words.joined("; ", children)
            });
      }
    }
    Table table = new Table("type", "node", "the types of its children");
    byType.values().forEach(rows -> rows.forEach(table::add));
    return table;
  }

  private Words child(Tree.Edges edges, LabelRange range) {
    int labels = range.labels;
    ChildrenProse children = new ChildrenProse(edges.set(), range);
    int colours = found.first().tree().colours;
    List<Node> factors = new ArrayList<>();
    for (int i = 0; i < colours; i++) {
      factors.add(power(i == 0 ? X : SymbolSum.mark(i - 1), children.entry(labels + i)));
    }
    factors.add(
        edges.to() == Tree.LEAF
            ? Nodes.name("leaf")
            : labelled(
                name(edges.to()),
                IntStream.range(0, found.checked().labels(edges.to()))
                    .mapToObj(i -> children.entry(labels + colours + i))
                    .toList()));
    return Words.of(times(factors), children.condition());
  }

  private boolean isEmptyMember(int shape) {
    return shape == offset - 1 || shape == found.matching().types().size() - 1;
  }

  private Node name(int shape) {
    return Nodes.name(
        letters.get(shape < offset ? 0 : 1)
            + (isEmptyMember(shape) ? "" : shape < offset ? shape : shape - offset));
  }
}
