package io.github.fpaths.checker.rules;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.rules.CheckedRule.Call;
import io.github.fpaths.checker.rules.CheckedRule.Shape;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.checker.statistics.Statistics;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The product of a checked rule with what some statistics remember. It has the same tree, with
 * marks on the edges. A shape or an exit is one of the rule's with a {@link Memory} for each atom,
 * and they are numbered as they are met from the root. No move leads back to the root's shape.
 *
 * <p>For example, av:123 has one slot and a run above it. With des, the last entry lies below that
 * run or above it, and a letter in the run gains 1 just in the second case.
 */
public final class Product {
  private static final int MAX_SHAPES = 20_000;

  /** The empty object has no value of these. */
  private static final Set<String> UNDEFINED = Set.of("max", "prmx", "last");

  /** A shape or an exit of the rule, whether any move has been made, and the memories. */
  private record Node(int number, boolean begun, List<Memory> memories) {}

  private final CheckedRule plain;
  private final List<State> states;
  private final IdentityHashMap<Move, Memory.Merge> merges;
  private final Statistics statistics;
  private final List<String> atoms;
  private final List<Tally> tallies;
  private final BudgetCheck budgetCheck;
  private final List<Node> shapeNodes = new ArrayList<>();
  private final List<Node> exitNodes = new ArrayList<>();
  private final Map<Node, Integer> shapeNumbers = new HashMap<>();
  private final Map<Node, Integer> exitNumbers = new HashMap<>();
  private final List<Shape> shapes = new ArrayList<>();

  /** Without statistics, it is the rule itself. */
  public final CheckedRule rule;

  /** {@code states} has the rule's shapes, and {@code tallies} one for each atom, in order. */
  Product(
      CheckedRule plain,
      List<State> states,
      IdentityHashMap<Move, Memory.Merge> merges,
      Statistics statistics,
      List<Tally> tallies,
      BudgetCheck budgetCheck) {
    this.plain = plain;
    this.states = states;
    this.merges = merges;
    this.statistics = statistics;
    this.tallies = tallies;
    this.budgetCheck = budgetCheck;
    atoms = List.copyOf(statistics.atoms());
    rule = statistics.names().isEmpty() ? plain : build();
  }

  /** The certificate's number for a shape. */
  public int shape(int shape) {
    return rule.hasStatistics() ? shapeNodes.get(shape).number : shape;
  }

  /** The same for an exit other than the whole object. */
  public int exit(int exit) {
    return rule.hasStatistics() ? exitNodes.get(exit).number : exit;
  }

  /** What the statistics remember at a shape, or at an exit, in clauses. */
  public List<String> memory(int number, boolean ofExit) {
    if (!rule.hasStatistics()) {
      return List.of();
    }
    Node node = (ofExit ? exitNodes : shapeNodes).get(number);
    List<String> clauses = new ArrayList<>(node.begun ? List.of() : List.of("no move is made yet"));
    for (int i = 0; i < tallies.size(); i++) {
      clauses.addAll(node.memories.get(i).describe(tallies.get(i)));
    }
    return clauses.stream().distinct().toList();
  }

  /** By atom, what adds 1 to it in the object that the rule builds, as in "each entry 0". */
  public Map<String, String> reasons() {
    Map<String, String> reasons = new TreeMap<>();
    atoms.forEach(atom -> reasons.put(atom, tallies.get(reasons.size()).counts));
    return reasons;
  }

  private CheckedRule build() {
    // The root's edge has a weight, but places no letter.
    Memory.Merge merge = merge(plain.root());
    State first = merge.state();
    merges.put(
        plain.root(),
        new Memory.Merge(null, first, merge.cases(), merge.image(), merge.targetRuns()));
    Node start =
        new Node(-1, false, tallies.stream().map(tally -> Memory.atRoot(tally, first)).toList());
    Move root = edge(first, start, plain.root(), false);
    expand();
    Exits.find(shapes, this::returns, budgetCheck);
    return new CheckedRule(
        root.marked(root.marks().plus(statistics.constant()), List.of()),
        shapes,
        exitNodes.stream().map(exit -> plain.labelsOfExit(exit.number)).toList(),
        plain.lacksEmpty(),
        false,
        statistics.names(),
        plain.lacksEmpty() && countsEmpty(statistics) ? statistics.constant() : null);
  }

  /** Whether the empty member of a pattern class has a value of each of some statistics. */
  public static boolean countsEmpty(Statistics statistics) {
    return Collections.disjoint(statistics.atoms(), UNDEFINED);
  }

  /** Makes the shapes that have been met, and those to which their moves and calls lead. */
  private void expand() {
    while (shapes.size() < shapeNodes.size()) {
      Node node = shapeNodes.get(shapes.size());
      Shape shape = plain.shapes().get(node.number);
      State state = states.get(node.number);
      List<Move> moves = edges(state, node, shape.moves(), false);
      List<Move> stops = new ArrayList<>(edges(state, node, shape.stops(), true));
      stops.removeIf(stop -> stop.to() == Move.WHOLE && !node.begun && !countsEmpty(statistics));
      Call call = shape.call();
      shapes.add(
          new Shape(
              shape.labels(),
              moves,
              stops,
              call == null
                  ? null
                  : new Call(edge(state, node, call.frame(), false), new TreeMap<>()),
              new TreeSet<>()));
    }
  }

  /**
   * The frozen slots have the tags that the exit has for them, so the caller's own are not needed.
   */
  private List<Move> returns(int caller, int exit) {
    Map<Integer, List<Move>> known = requireNonNull(shapes.get(caller).call()).returns();
    List<Move> moves = known.get(exit);
    if (moves == null) {
      int number = shapeNodes.get(caller).number;
      Node node = exitNodes.get(exit);
      Call call = requireNonNull(plain.shapes().get(number).call());
      moves =
          edges(states.get(number), node, requireNonNull(call.returns().get(node.number)), false);
      known.put(exit, moves);
      expand();
    }
    return moves;
  }

  private List<Move> edges(State parent, Node from, List<Move> moves, boolean areStops) {
    return moves.stream().map(move -> edge(parent, from, move, areStops)).toList();
  }

  private Move edge(State parent, Node from, Move move, boolean isStop) {
    budgetCheck.after(1 + tallies.size());
    Memory.Merge merge = merge(move);
    boolean ends = move.to() == Move.WHOLE;
    Marks constant = statistics.ofSize().times(move.weight());
    List<Marks> perPeriod = new ArrayList<>(Collections.nCopies(move.periods().size(), Marks.NONE));
    List<Memory> memories = new ArrayList<>();
    for (int i = 0; i < tallies.size(); i++) {
      Memory memory = from.memories.get(i);
      Tally tally = tallies.get(i);
      Memory.Change change =
          Refusal.in(atoms.get(i), () -> memory.across(tally, parent, merge, !from.begun, ends));
      Marks unit = statistics.ofAtom(atoms.get(i));
      memories.add(change.memory());
      constant = constant.plus(unit.times(change.constant()));
      for (int p = 0; p < perPeriod.size(); p++) {
        perPeriod.set(p, perPeriod.get(p).plus(unit.times(change.perPeriod().get(p))));
      }
    }
    Node child = new Node(move.to(), from.begun || merge.step() != null, memories);
    int to =
        ends
            ? Move.WHOLE
            : isStop
                ? number(child, exitNodes, exitNumbers)
                : number(child, shapeNodes, shapeNumbers);
    return move.leadingTo(to).marked(constant, perPeriod);
  }

  private Memory.Merge merge(Move move) {
    return requireNonNull(merges.get(move));
  }

  private static int number(Node node, List<Node> nodes, Map<Node, Integer> numbers) {
    if (numbers.putIfAbsent(node, nodes.size()) == null) {
      nodes.add(node);
    }
    if (nodes.size() > MAX_SHAPES) {
      throw new LimitExceededException("with its statistics, a rule has too many shapes");
    }
    return requireNonNull(numbers.get(node));
  }
}
