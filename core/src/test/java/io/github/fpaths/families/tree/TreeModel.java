package io.github.fpaths.families.tree;

import io.github.fpaths.families.Candidate;
import io.github.fpaths.families.PaperModel;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Step;
import io.github.fpaths.values.WeightedTree;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Section 5, on linked vertices. */
final class TreeModel implements PaperModel<WeightedTree> {
  /** Children run from left to right, which is the reverse of the paper's lists. */
  private record Node(int weight, List<Node> children) {
    List<Node> preorder() {
      List<Node> vertices = new ArrayList<>(List.of(this));
      children.forEach(child -> vertices.addAll(child.preorder()));
      return vertices;
    }

    /** Of a vertex other than the root. */
    boolean isWellWeighted() {
      return children.isEmpty() || (1 <= weight && weight <= children.size());
    }

    String text() {
      return children.isEmpty() ? "*" : weight + list(children);
    }
  }

  private static String list(List<Node> forest) {
    return forest.stream().map(Node::text).collect(Collectors.joining(",", "(", ")"));
  }

  /** Every forest of n vertices, with weights from 1 − slack to the outdegree + slack. */
  private static List<List<Node>> forests(int n, int slack) {
    if (n == 0) {
      return List.of(List.of());
    }
    List<List<Node>> forests = new ArrayList<>();
    for (int below = 0; below < n; below++) {
      List<List<Node>> rests = forests(n - 1 - below, slack);
      for (List<Node> children : forests(below, slack)) {
        int least = below == 0 ? 0 : 1 - slack;
        int most = below == 0 ? 0 : children.size() + slack;
        for (int weight = least; weight <= most; weight++) {
          for (List<Node> rest : rests) {
            forests.add(concat(List.of(new Node(weight, children)), rest));
          }
        }
      }
    }
    return forests;
  }

  private static List<Node> concat(List<Node> left, List<Node> right) {
    return Stream.concat(left.stream(), right.stream()).toList();
  }

  private static WeightedTree tree(List<Node> subtrees) {
    List<Node> vertices = new Node(0, subtrees).preorder();
    return WeightedTree.of(
        vertices.stream().mapToInt(v -> v.children().size()).toArray(),
        vertices.stream().mapToInt(Node::weight).toArray());
  }

  private static Node root(WeightedTree tree) {
    return read(tree, tree::weight, IntStream.rangeClosed(0, tree.size()).iterator());
  }

  private static Node read(WeightedTree tree, IntUnaryOperator weight, Iterator<Integer> unread) {
    int v = unread.next();
    List<Node> children = new ArrayList<>();
    while (children.size() < tree.outdegree(v)) {
      children.add(read(tree, weight, unread));
    }
    return new Node(weight.applyAsInt(v), children);
  }

  @Override
  public List<WeightedTree> members(int n) {
    return forests(n + 1, 0).stream().map(TreeModel::tree).toList();
  }

  /** A vertex is a leftmost child just when the one before it in preorder has children. */
  @Override
  public FPath phi(WeightedTree member) {
    List<Node> vertices = root(member).preorder();
    int n = vertices.size() - 2;
    List<Step> steps = new ArrayList<>();
    for (int i = 1; i <= n; i++) {
      Node v = vertices.get(n - i + 1);
      int degree = v.children().size();
      steps.add(degree > 0 ? new Step(v.weight(), v.weight() - degree + 1) : new Step(0, 1));
    }
    return FPath.of(steps);
  }

  /** Grows the tree from the root, taking the steps from last to first, as the paper draws it. */
  @Override
  public WeightedTree psi(FPath path) {
    int height = path.steps().stream().mapToInt(s -> s.b() - s.a()).sum();
    return tree(grow(height + 1, new ArrayList<>(path.steps())));
  }

  private static List<Node> grow(int count, List<Step> unread) {
    List<Node> forest = new ArrayList<>();
    while (forest.size() < count) {
      // The last vertex is a leaf, and has no step.
      Step step = unread.isEmpty() ? new Step(0, 1) : unread.remove(unread.size() - 1);
      forest.add(new Node(step.a(), grow(step.a() - step.b() + 1, unread)));
    }
    return forest;
  }

  @Override
  public WeightedTree sum(WeightedTree t, WeightedTree s) {
    return tree(concat(root(s).children(), root(t).children()));
  }

  @Override
  public Optional<Split<WeightedTree>> splitLast(WeightedTree member) {
    List<Node> subtrees = root(member).children();
    return subtrees.size() == 1
        ? Optional.empty()
        : Optional.of(
            new Split<>(tree(subtrees.subList(1, subtrees.size())), tree(subtrees.subList(0, 1))));
  }

  @Override
  public Map<String, Long> statistics(WeightedTree member) {
    Node root = root(member);
    return Map.of(
        "rootdeg", (long) root.children().size(),
        "leaf", root.preorder().stream().filter(v -> v.children().isEmpty()).count(),
        "wone", root.preorder().stream().filter(v -> v.weight() == 1).count());
  }

  @Override
  public List<Long> triple(Map<String, Long> s) {
    return List.of(s.get("rootdeg") - 1, s.get("leaf") - 1, s.get("wone"));
  }

  @Override
  public Stream<Candidate> candidates() {
    return IntStream.rangeClosed(1, 6)
        .boxed()
        .flatMap(n -> forests(n, 1).stream())
        .map(subtrees -> candidate(new Node(0, subtrees)));
  }

  @Override
  public Candidate mutate(WeightedTree member, Random random) {
    int[] interior =
        IntStream.rangeClosed(1, member.size()).filter(v -> member.outdegree(v) > 0).toArray();
    int changed = interior.length == 0 ? -1 : interior[random.nextInt(interior.length)];
    int change = random.nextInt(5) - 2;
    IntUnaryOperator weight = v -> member.weight(v) + (v == changed ? change : 0);
    return candidate(read(member, weight, IntStream.rangeClosed(0, member.size()).iterator()));
  }

  @Override
  public Candidate spoil(WeightedTree member) {
    String text = member.toString();
    return new Candidate(
        text.substring(0, text.length() - 1) + ",2(*))",
        () -> false,
        w -> Candidate.blamesOne(w, v -> v == member.size() + 1));
  }

  private static Candidate candidate(Node root) {
    List<Node> vertices = root.preorder();
    return new Candidate(
        list(root.children()),
        () -> vertices.stream().skip(1).allMatch(Node::isWellWeighted),
        w -> Candidate.blamesOne(w, v -> v > 0 && !vertices.get(v).isWellWeighted()));
  }
}
