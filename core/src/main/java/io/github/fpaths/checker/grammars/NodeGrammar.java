package io.github.fpaths.checker.grammars;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.CheckedGrammar.Call;
import io.github.fpaths.checker.grammars.CheckedGrammar.Child;
import io.github.fpaths.checker.grammars.CheckedGrammar.Exit;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Gains;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A rule whose root leads to finitely many labels as a grammar, with a symbol for the futures from
 * each node to each exit with its labels. Nodes are found from the root down, and their exits from
 * the leaves up.
 */
final class NodeGrammar {
  private static final int MAX_LABEL = 32;

  /** With the number of a shape, or of an exit. */
  private record Node(int number, List<Integer> labels) {}

  /** A node, with the marks of the edge to it. */
  private record Reached(Node node, Marks marks) {}

  private record Futures(Node node, Node exit) {
    SymbolOrigin origin() {
      return node.equals(START)
          ? new SymbolOrigin.Members()
          : new SymbolOrigin.Futures(node.number, node.labels, exit.number, exit.labels);
    }
  }

  /** The terms of a node by exit, and what each new exit is told to. */
  private record Found(Map<Node, List<Term>> terms, List<Consumer<Node>> watchers) {
    Found() {
      this(new LinkedHashMap<>(), new ArrayList<>());
    }
  }

  /** The parent of the root. */
  private static final Node START = new Node(-1, List.of());

  private static final Node WHOLE = new Node(Move.WHOLE, List.of());

  private final CheckedRule rule;
  private final BudgetCheck budgetCheck;
  private final GrammarBuilder<Futures> builder;
  private final Map<Node, Found> nodes = new HashMap<>();
  private final Deque<Runnable> work = new ArrayDeque<>();
  private long size;

  private NodeGrammar(CheckedRule rule, BudgetCheck budgetCheck) {
    this.rule = rule;
    this.budgetCheck = budgetCheck;
    builder = new GrammarBuilder<>(budgetCheck);
  }

  static CheckedGrammar of(CheckedRule rule, BudgetCheck budgetCheck) {
    return new NodeGrammar(Gains.asLabel(rule), budgetCheck).build();
  }

  private CheckedGrammar build() {
    Futures first = new Futures(START, WHOLE);
    builder.symbol(first);
    nodes.put(START, new Found());
    Marks empty = rule.empty();
    if (empty != null) {
      add(START, WHOLE, Term.of(0, null).marked(empty));
    }
    follow(START, List.of(rule.root()));
    while (!work.isEmpty()) {
      budgetCheck.after(1);
      work.remove().run();
    }
    return builder.build(
        first, Futures::origin, own -> found(own.node).terms.getOrDefault(own.exit, List.of()));
  }

  private Found found(Node node) {
    return requireNonNull(nodes.get(node));
  }

  private void expand(Node node) {
    CheckedRule.Shape shape = rule.shapes().get(node.number);
    if (shape.exits().isEmpty()) {
      return;
    }
    for (Move stop : shape.stops()) {
      for (Reached exit : children(stop, node.labels)) {
        add(
            node,
            exit.node,
            Term.of(stop.weight(), stop.to() == Move.WHOLE ? null : new Exit()).marked(exit.marks));
      }
    }
    follow(node, shape.moves());
    CheckedRule.Call call = shape.call();
    if (call != null) {
      for (Reached frame : children(call.frame(), node.labels)) {
        watch(frame.node, exit -> resume(node, call, new Futures(frame.node, exit), frame.marks));
      }
    }
  }

  private void follow(Node node, List<Move> moves) {
    for (int place = 0; place < moves.size(); place++) {
      Move move = moves.get(place);
      List<Reached> children = children(move, node.labels);
      for (int i = 0; i < children.size(); i++) {
        Reached child = children.get(i);
        Child action =
            node.equals(START) ? null : new Child(node.number, place, move.before(node.labels, i));
        watch(
            child.node,
            exit ->
                add(
                    node,
                    exit,
                    Term.of(move.weight(), action, symbol(child.node, exit)).marked(child.marks)));
      }
    }
  }

  private void resume(Node caller, CheckedRule.Call call, Futures frame, Marks entering) {
    int within = builder.symbol(frame);
    for (Move move : requireNonNull(call.returns().get(frame.exit.number))) {
      int weight = call.frame().weight() + move.weight();
      for (Reached next : children(move, call.ofReturn(caller.labels, frame.exit.labels))) {
        Marks marks = entering.plus(next.marks);
        watch(
            next.node,
            exit ->
                add(
                    caller,
                    exit,
                    Term.of(weight, new Call(call.frame()), within, symbol(next.node, exit))
                        .marked(marks)));
      }
    }
  }

  private int symbol(Node node, Node exit) {
    return builder.symbol(new Futures(node, exit));
  }

  private List<Reached> children(Move move, List<Integer> labels) {
    List<Reached> children = new ArrayList<>();
    for (Move.Child own : move.edges(labels, budgetCheck)) {
      Refusal.unless(
          own.labels().stream().allMatch(label -> label <= MAX_LABEL),
          "it reaches a label above " + MAX_LABEL);
      children.add(new Reached(new Node(move.to(), own.labels()), own.marks()));
    }
    return children;
  }

  /** The watcher is told of each exit of the node once. */
  private void watch(Node node, Consumer<Node> watcher) {
    GrammarBuilder.requireFew(++size);
    if (nodes.putIfAbsent(node, new Found()) == null) {
      work.add(() -> expand(node));
    }
    found(node).watchers.add(watcher);
    found(node).terms.keySet().forEach(exit -> tell(watcher, exit));
  }

  private void add(Node node, Node exit, Term term) {
    Found own = found(node);
    if (!own.terms.containsKey(exit)) {
      own.watchers.forEach(watcher -> tell(watcher, exit));
    }
    own.terms.computeIfAbsent(exit, fresh -> new ArrayList<>()).add(term);
  }

  private void tell(Consumer<Node> watcher, Node exit) {
    GrammarBuilder.requireFew(++size);
    work.add(() -> watcher.accept(exit));
  }
}
