package io.github.fpaths.checker.rules;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Certificate.Outcome;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.statistics.Statistics;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Makes every move from every shape of a rule, and checks what the rule says comes of it.
 *
 * <p>For example, the certificate of av:123 has one shape, and says of each of its two moves what
 * the runs become. Out come the edges (i) → (i + 1) and (i + j + 1) → (i + 1), which the
 * certificate never stated, and a stop at every node.
 */
public final class RuleChecker {
  private static final int MAX_LABELS = 16;

  private final Way way;
  private final BudgetCheck budgetCheck;
  private final List<State> shapes = new ArrayList<>();
  private final List<State> exits = new ArrayList<>();

  /** How each edge came about. Only statistics need that. */
  private final IdentityHashMap<Move, Memory.Merge> merges = new IdentityHashMap<>();

  private final boolean keepsMerges;

  private RuleChecker(Way way, boolean keepsMerges, BudgetCheck budgetCheck) {
    this.keepsMerges = keepsMerges;
    this.way = way;
    this.budgetCheck = budgetCheck;
  }

  /** Checks the rule of one class in a certificate. */
  public static CheckedRule check(Certificate.Part part, BudgetCheck budgetCheck) {
    return product(part, budgetCheck).rule;
  }

  /** The same, with what its shapes stand for. */
  public static Product product(Certificate.Part part, BudgetCheck budgetCheck) {
    Certificate.Rule rule = Refusal.present(part.rule(), "the rule");
    Definition definition = Definition.of(part.name(), part.symmetries());
    Way way = definition.way(rule.growth(), budgetCheck);
    Statistics statistics = Statistics.of(part.by());
    List<Tally> tallies = definition.statistics(statistics).tallies(way);
    RuleChecker checker = new RuleChecker(way, !part.by().isEmpty(), budgetCheck);
    CheckedRule plain = checker.check(rule);
    return new Product(plain, checker.shapes, checker.merges, statistics, tallies, budgetCheck);
  }

  private CheckedRule check(Certificate.Rule rule) {
    for (Certificate.Shape shape : rule.shapes()) {
      shapes.add(Refusal.in("shape " + shapes.size(), () -> read(shape.state())));
    }
    for (Certificate.Description exit : rule.exits()) {
      exits.add(Refusal.in("exit " + exits.size(), () -> read(exit)));
    }
    State root = way.root().numbered();
    Step first = new Step(-1, -1, way.mustFill ? 1 : 0, root);
    List<Move> roots = Refusal.in("the root", () -> edges(first, root, root, rule.root(), shapes));
    Refusal.unless(roots.size() == 1, "the root has no shape");
    List<CheckedRule.Shape> checked = new ArrayList<>();
    for (Certificate.Shape shape : rule.shapes()) {
      State state = shapes.get(checked.size());
      Certificate.Call call = shape.call();
      checked.add(
          Refusal.in(
              "shape " + checked.size(),
              () -> call == null ? moving(state, shape) : calling(state, call, rule)));
    }
    if (!way.mustFill) {
      refuseEndlessCalls(checked);
    }
    Exits.find(
        checked,
        (shape, exit) ->
            Refusal.present(
                requireNonNull(checked.get(shape).call()).returns().get(exit),
                "shape " + shape + ": the return from exit " + exit),
        budgetCheck);
    List<Integer> exitLabels = exits.stream().map(exit -> exit.count(Run.Kind.LABELLED)).toList();
    return new CheckedRule(roots.get(0), checked, exitLabels, way.mustFill, false);
  }

  private State read(Certificate.Description description) {
    State state = State.of(way, description);
    Refusal.unless(state.count(Run.Kind.LABELLED) <= MAX_LABELS, "it has too many labels");
    Refusal.unless(description.runs().matches(way.layout()), "no state has runs of these kinds");
    return state;
  }

  private CheckedRule.Shape moving(State state, Certificate.Shape shape) {
    List<Step> steps = Step.from(state);
    Refusal.unless(
        steps.size() == shape.moves().size(),
        "it has " + steps.size() + " moves, and not " + shape.moves().size());
    List<Move> moves = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      Outcome outcome = shape.moves().get(i);
      moves.addAll(
          Refusal.in("move " + i, () -> edges(step, state, step.state(), outcome, shapes)));
    }
    List<Move> stops = List.of();
    if (state.count(Run.Kind.FROZEN) > 0) {
      Outcome exit = Refusal.present(shape.exit(), "its exit");
      stops = Refusal.in("its exit", () -> edges(null, state, Frames.exit(state), exit, exits));
    } else if (way.isWhole(state) && !(way.mustFill && hasSlots(state))) {
      int[] none = new int[state.size()];
      Arrays.fill(none, -1);
      stops = List.of(edge(null, state, state, state, Move.WHOLE, way.start(), none));
    }
    return new CheckedRule.Shape(
        state.count(Run.Kind.LABELLED), moves, stops, null, new TreeSet<>());
  }

  private CheckedRule.Shape calling(State state, Certificate.Call call, Certificate.Rule rule) {
    int to = Refusal.present(call.frame().to(), "its frame");
    List<Integer> runs = Refusal.present(call.frame().runs(), "what its runs become");
    State frame = Refusal.item(shapes, to, "shape");
    Frames frames = new Frames(state, frame, runs);
    int[] image = runs.stream().mapToInt(Integer::intValue).toArray();
    Merges.check(state, frame, image, true, frames.aside);
    Map<Integer, List<Move>> returns = new TreeMap<>();
    call.returns()
        .forEach(
            (exit, outcome) -> {
              State resumed = frames.resume(Refusal.item(exits, exit, "exit"));
              List<Move> moves =
                  Refusal.in(
                      "after exit " + exit, () -> edges(null, state, resumed, outcome, shapes));
              // The series are unique only if no chain of calls comes back without a move.
              Refusal.unless(
                  (way.mustFill && hasSlots(frame) && !hasSlots(exits.get(exit)))
                      || moves.stream()
                          .allMatch(move -> rule.shapes().get(move.to()).call() == null),
                  "it calls again before it moves");
              returns.put(exit, moves);
            });
    return new CheckedRule.Shape(
        state.count(Run.Kind.LABELLED),
        List.of(),
        List.of(),
        new CheckedRule.Call(edge(null, state, state, state, to, frame, image), returns),
        new TreeSet<>());
  }

  /** Where a run may be empty, a frame need not have fewer slots than its caller. */
  private void refuseEndlessCalls(List<CheckedRule.Shape> all) {
    for (CheckedRule.Shape shape : all) {
      budgetCheck.run();
      int depth = 0;
      for (CheckedRule.Call call = shape.call();
          call != null;
          call = all.get(call.frame().to()).call()) {
        Refusal.unless(depth++ < all.size(), "a frame calls itself before it moves");
      }
    }
  }

  private static boolean hasSlots(State state) {
    return state.runs.stream().anyMatch(Run::isInUse);
  }

  private List<Move> edges(
      @Nullable Step step, State parent, State state, Outcome outcome, List<State> targets) {
    return edges(step, parent, state, keepsMerges ? state.numbered() : state, outcome, targets);
  }

  /** {@code state} is a case of {@code whole}, in which its runs have their origins. */
  private List<Move> edges(
      @Nullable Step step,
      State parent,
      State whole,
      State state,
      Outcome outcome,
      List<State> targets) {
    budgetCheck.run();
    Integer to = outcome.to();
    Integer split = outcome.split();
    if (to != null) {
      State target = Refusal.item(targets, to, "shape");
      int[] image =
          Refusal.present(outcome.runs(), "what its runs become").stream()
              .mapToInt(Integer::intValue)
              .toArray();
      Merges.check(state, target, image, false, Set.of());
      return List.of(edge(step, parent, whole, state, to, target, image));
    }
    if (split == null) {
      Refusal.unless(Merges.isDead(state), "an object may come of it");
      return List.of();
    }
    List<Outcome> cases = Refusal.present(outcome.cases(), "the list of cases");
    List<State> states = state.split(split);
    List<Move> moves = new ArrayList<>();
    for (int i = 0; i < states.size(); i++) {
      moves.addAll(
          edges(step, parent, whole, states.get(i), Refusal.item(cases, i, "case"), targets));
    }
    return moves;
  }

  private Move edge(
      @Nullable Step step,
      State parent,
      State whole,
      State state,
      int to,
      State target,
      int[] image) {
    Move move = Move.of(step, parent, state, to, target, image);
    if (keepsMerges) {
      merges.put(move, new Memory.Merge(step, whole, state.runs, image, target.size()));
    }
    return move;
  }
}
