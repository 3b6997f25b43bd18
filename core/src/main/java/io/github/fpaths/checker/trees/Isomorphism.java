package io.github.fpaths.checker.trees;

import static io.github.fpaths.checker.trees.LinearSet.entries;
import static io.github.fpaths.checker.trees.LinearSet.entry;
import static io.github.fpaths.checker.trees.LinearSet.moved;
import static io.github.fpaths.checker.trees.LinearSet.plus;

import io.github.fpaths.checker.certificate.Certificate.Typing;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.trees.Tree.Edges;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A checked isomorphism of two trees. Each node has a type, which is itself a node of either tree.
 * A node and its type have equally many children of each colour and type. So any two nodes of one
 * type do, and by induction their subtrees are isomorphic. The roots have one type.
 *
 * <p>Here the shapes of the second tree are numbered on from those of the first.
 *
 * <p>For example, let the first tree be (k) → (1), …, (k + 1) from the root (0), and the second (k)
 * → (2), …, (k + 1) from (1). It is enough that each node of the first is its own type, and that
 * (k) of the second has the type (k − 1) of the first if k ≥ 1.
 */
public final class Isomorphism {
  private static final int MAX_FACTOR = 100;

  /** The nodes of a shape at which no test is negative have the type {@code shape(labels)}. */
  public record Cell(List<int[]> tests, int shape, List<int[]> labels) {}

  private final Tree first;
  private final Tree second;
  private final BudgetCheck budgetCheck;
  private final List<List<Cell>> cells = new ArrayList<>();

  /** By shape, its edges with the child's type in place of the child. */
  private final List<List<Edges>> typed = new ArrayList<>();

  public Isomorphism(Tree first, Tree second, List<Typing> types, BudgetCheck budgetCheck) {
    this.first = first;
    this.second = second;
    this.budgetCheck = budgetCheck;
    Refusal.unless(
        types.size() == first.edges.size() + second.edges.size(), "a shape has no types");
    for (Typing typing : types) {
      int shape = cells.size();
      cells.add(Refusal.in("the types of shape " + shape, () -> cells(typing, shape, List.of())));
    }
    for (int shape = 0; shape < cells.size(); shape++) {
      typed.add(typed(shape));
    }
    for (int shape = 0; shape < cells.size(); shape++) {
      for (Cell cell : cells.get(shape)) {
        Refusal.unless(
            hasChildrenOfItsType(shape, cell),
            "a node of shape " + shape + " has other children than its type");
      }
    }
    Refusal.unless(
        typeOf(first.rootShape, first.rootLabels)
            .equals(typeOf(first.edges.size() + second.rootShape, second.rootLabels)),
        "the roots have different types");
  }

  /** The edges from a shape of one tree. Each has the child's type, and {@code to} is its shape. */
  public List<Edges> typedEdges(boolean ofFirst, int shape) {
    return typed.get(ofFirst ? shape : first.edges.size() + shape);
  }

  /** The cases in which the nodes of a shape get their types. The check's budget may be spent. */
  public List<Cell> cells(int shape, BudgetCheck later) {
    return cells.get(shape).stream()
        .filter(cell -> !within(LinearSet.all(labels(shape)), cell, 0, later).isEmpty())
        .toList();
  }

  /** The typed edges of a shape of which some start in a cell. */
  public List<Edges> typedEdges(int shape, Cell cell, BudgetCheck later) {
    return typed.get(shape).stream()
        .filter(edges -> !within(edges.set(), cell, 0, later).isEmpty())
        .toList();
  }

  public int labels(int shape) {
    return shape < first.edges.size()
        ? first.labels(shape)
        : second.labels(shape - first.edges.size());
  }

  private List<Cell> cells(Typing typing, int shape, List<int[]> tests) {
    List<Integer> test = typing.test();
    if (test == null) {
      int type = Refusal.present(typing.shape(), "a type's shape");
      List<List<Integer>> labels = Refusal.present(typing.labels(), "a type's labels");
      Refusal.unless(
          type >= 0
              && type < first.edges.size() + second.edges.size()
              && labels.size() == labels(type),
          "a type is no node");
      return List.of(
          new Cell(tests, type, labels.stream().map(form -> form(form, shape)).toList()));
    }
    List<Cell> all = new ArrayList<>();
    int[] form = form(test, shape);
    for (int[] side : List.of(plus(new int[] {-1}, -1, form), form)) {
      List<int[]> more = new ArrayList<>(tests);
      more.add(side);
      List<Typing> cases = Refusal.present(typing.cases(), "the list of cases");
      all.addAll(cells(Refusal.item(cases, all.isEmpty() ? 0 : 1, "case"), shape, more));
    }
    return all;
  }

  private int[] form(List<Integer> form, int shape) {
    Refusal.unless(
        form.size() == 1 + labels(shape)
            && form.stream().allMatch(factor -> factor >= -MAX_FACTOR && factor <= MAX_FACTOR),
        "a form does not fit the labels");
    return form.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Those vectors of a set in which the labels from some entry on lie in a cell. */
  private List<LinearSet> within(LinearSet set, Cell cell, int at, BudgetCheck check) {
    List<LinearSet> sets = List.of(set);
    for (int[] test : cell.tests) {
      sets = sets.stream().flatMap(some -> some.where(moved(test, at), check).stream()).toList();
    }
    return sets;
  }

  private List<Edges> typed(int shape) {
    int offset = shape < first.edges.size() ? 0 : first.edges.size();
    int child = labels(shape) + first.colours;
    List<Edges> all = new ArrayList<>();
    for (Edges edges : (offset == 0 ? first : second).edges.get(shape - offset)) {
      if (edges.to() == Tree.LEAF) {
        all.add(edges);
        continue;
      }
      for (Cell cell : cells.get(offset + edges.to())) {
        List<int[]> kept = new ArrayList<>(entries(0, child));
        cell.labels.forEach(form -> kept.add(moved(form, child)));
        kept.addAll(entries(child + labels(offset + edges.to()), edges.set().base.length));
        for (LinearSet set : within(edges.set(), cell, child, budgetCheck)) {
          all.add(new Edges(cell.shape, edges.moves(), edges.loops(), set.map(kept)));
        }
      }
    }
    return all;
  }

  private boolean hasChildrenOfItsType(int shape, Cell cell) {
    int own = labels(shape);
    List<int[]> isType = new ArrayList<>();
    for (int i = 0; i < cell.labels.size(); i++) {
      isType.add(plus(cell.labels.get(i), -1, entry(own + i)));
    }
    Map<Integer, Multisets> byShape = new TreeMap<>();
    for (Edges edges : typed.get(shape)) {
      List<int[]> kept = entries(0, own + first.colours + labels(edges.to()));
      for (LinearSet set : within(edges.set(), cell, 0, budgetCheck)) {
        byShape.computeIfAbsent(edges.to(), key -> new Multisets()).add(set.map(kept), 1);
      }
    }
    for (LinearSet nodes : within(LinearSet.all(own), cell, 0, budgetCheck)) {
      for (Edges edges : typed.get(cell.shape)) {
        List<int[]> kept = new ArrayList<>(entries(0, own));
        kept.addAll(
            entries(own + isType.size(), own + isType.size() + first.colours + labels(edges.to())));
        for (LinearSet set : nodes.times(edges.set()).whereZero(isType, budgetCheck)) {
          byShape.computeIfAbsent(edges.to(), key -> new Multisets()).add(set.map(kept), -1);
        }
      }
    }
    return byShape.values().stream().allMatch(difference -> difference.isZero(budgetCheck));
  }

  private List<Integer> typeOf(int shape, List<Integer> labels) {
    LinearSet node =
        new LinearSet(labels.stream().mapToInt(Integer::intValue).toArray(), List.of());
    Cell cell =
        cells.get(shape).stream()
            .filter(one -> !within(node, one, 0, budgetCheck).isEmpty())
            .findAny()
            .orElseThrow();
    return IntStream.concat(IntStream.of(cell.shape), Arrays.stream(node.map(cell.labels).base))
        .boxed()
        .toList();
  }
}
