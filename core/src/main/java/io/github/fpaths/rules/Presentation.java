package io.github.fpaths.rules;

import static io.github.fpaths.internal.output.typeset.Nodes.affine;
import static io.github.fpaths.internal.output.typeset.Nodes.call;

import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.rules.AffineForm;
import io.github.fpaths.engine.rules.Call;
import io.github.fpaths.engine.rules.Grammar;
import io.github.fpaths.engine.rules.Production;
import io.github.fpaths.engine.rules.Rule;
import io.github.fpaths.engine.rules.RunKind;
import io.github.fpaths.engine.rules.ShapeText;
import io.github.fpaths.engine.rules.Target;
import io.github.fpaths.engine.tables.Examples;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the engine's grammar into one to read: without dead shapes, and with those that behave
 * alike merged.
 */
final class Presentation {
  final Grammar grammar;
  private final Steps steps;
  private final int least;

  /** By shape, whether it can get to an exit. */
  private final boolean[] alive;

  /** By shape, the first of those that behave as it does. */
  private int[] leaders;

  /** The leaders in the order in which the root leads to them, and likewise the exits. */
  private final List<Integer> shown = new ArrayList<>();

  private final List<Integer> exits = new ArrayList<>();

  /** If given, the rule as the checker has it, whose names and labels are taken. */
  private final @Nullable Transcript checked;

  /** What a label is less than the length of its run. */
  private final int shift;

  Presentation(Grammar grammar) {
    this(grammar, null);
  }

  /** With the shapes of a written proof, of which none are merged. */
  Presentation(Transcript checked) {
    this(checked.grammar, checked);
  }

  private Presentation(Grammar grammar, @Nullable Transcript checked) {
    this.grammar = grammar;
    this.checked = checked;
    shift = checked == null ? 0 : checked.least;
    steps = grammar.steps();
    least = steps.leastRun();
    alive = new boolean[grammar.rules().size()];
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int shape = alive.length - 1; shape >= 0; shape--) {
        boolean lives = rule(shape).exit() != null || !successors(shape).isEmpty();
        changed |= lives != alive[shape];
        alive[shape] = lives;
      }
    }
    leaders = checked == null ? new int[alive.length] : IntStream.range(0, alive.length).toArray();
    for (int[] before = null; !Arrays.equals(before, leaders); ) {
      before = leaders;
      Map<Object, Integer> first = new HashMap<>();
      leaders =
          IntStream.range(0, alive.length)
              .map(shape -> first.computeIfAbsent(behaviour(shape), key -> shape))
              .toArray();
    }
    shown.add(leaders[grammar.root().shape()]);
    for (int i = 0; i < shown.size(); i++) {
      successors(shown.get(i)).stream()
          .map(next -> leaders[next.shape()])
          .distinct()
          .filter(next -> !shown.contains(next))
          .forEach(shown::add);
      Target exit = rule(shown.get(i)).exit();
      if (exit != null && exit.shape() != Rule.WHOLE && !exits.contains(exit.shape())) {
        exits.add(exit.shape());
      }
    }
  }

  private Rule rule(int shape) {
    return grammar.rules().get(shape);
  }

  /** By exit, the returns that lead to a live shape. */
  private Map<Integer, Target> returns(Call call) {
    Map<Integer, Target> returns = new TreeMap<>();
    call.returns().forEach((exit, way) -> returns.put(exit, way.target()));
    returns.values().removeIf(target -> !alive[target.shape()]);
    return returns;
  }

  private List<Target> successors(int shape) {
    Call call = rule(shape).call();
    if (call == null) {
      return rule(shape).productions().stream()
          .map(Production::child)
          .filter(child -> alive[child.shape()])
          .toList();
    }
    Collection<Target> returns = returns(call).values();
    return returns.isEmpty()
        ? List.of()
        : Stream.concat(Stream.of(call.frame()), returns.stream()).toList();
  }

  private List<ChildRange> children(int shape) {
    boolean inFrame = rule(shape).shape().runs().contains(RunKind.FROZEN);
    return ChildRange.joined(
        rule(shape).productions().stream()
            .filter(production -> alive[production.child().shape()])
            .map(
                production ->
                    ChildRange.of(
                        production,
                        leaders[production.child().shape()],
                        production.weight() > 0
                            || (steps.has(Steps.Trait.MUST_FILL) && !steps.startsInAStage()),
                        inFrame && production.opens(),
                        least))
            .toList(),
        least);
  }

  /** Equal for two shapes if they agree so far, and what they lead to does too. */
  private Object behaviour(int shape) {
    Rule rule = rule(shape);
    Target exit = rule.exit();
    Call call = rule.call();
    return List.of(
        leaders[shape],
        rule.shape().labels(),
        exit == null ? List.of() : List.of(exit.shape(), exit.labels(), exit.guards()),
        call == null
            ? children(shape).stream()
                .collect(Collectors.groupingBy(child -> child, Collectors.counting()))
            : List.of(
                returns(call).keySet(),
                successors(shape).stream()
                    .map(next -> List.of(leaders[next.shape()], next.labels(), next.guards()))
                    .toList()));
  }

  /** A measure of how much there is to read. */
  int length() {
    int lines =
        shown.stream()
            .mapToInt(
                shape ->
                    1
                        + (rule(shape).call() == null
                            ? children(shape).size()
                            : 3 * successors(shape).size()))
            .sum();
    return lines * (1 + grammar.labels());
  }

  /** The rule as it stands until the checker has given its verdict. */
  SuccessionRule rule(String className, Basis<?> basis, BudgetCheck budgetCheck) {
    int leastEntry = basis.kind().least();
    Map<Integer, Examples.Example> examples = Examples.of(grammar, leastEntry, budgetCheck);
    List<RuleShape> shapes = new ArrayList<>();
    for (int leader : shown) {
      List<RuleShape.Meaning> meanings =
          IntStream.range(0, leaders.length)
              .filter(
                  shape ->
                      leaders[shape] == leader && (shape == leader || examples.containsKey(shape)))
              .mapToObj(
                  shape ->
                      Meanings.of(
                          steps, rule(shape).shape(), examples.get(shape), leastEntry, shift))
              .toList();
      shapes.add(shape(leader, meanings));
      budgetCheck.run();
    }
    return new SuccessionRule(
        className,
        ShapeText.growth(steps, basis.kind().least()),
        target(grammar.root(), List.of()),
        steps.startsInAStage() ? 1 : 0,
        least - shift,
        shapes,
        "the time ran out before the checker had finished");
  }

  private RuleShape shape(int shape, List<RuleShape.Meaning> meanings) {
    Rule rule = rule(shape);
    List<String> names = Names.labels(rule.shape().labels());
    Target exit = rule.exit();
    return new RuleShape(
        name(shape),
        names,
        exit != null && exit.shape() == Rule.WHOLE,
        children(shape).stream().map(child -> children(child, names)).toList(),
        Optional.ofNullable(rule.call())
            .filter(call -> alive[shape])
            .map(call -> call(call, names)),
        Optional.ofNullable(exit)
            .filter(one -> one.shape() != Rule.WHOLE)
            .map(one -> target(exit(one.shape()), one.labels(), one.guards(), names)),
        meanings);
  }

  private RuleShape.Children children(ChildRange child, List<String> names) {
    AffineForm from = child.from();
    AffineForm to = child.to();
    return new RuleShape.Children(
        target(name(child.shape()), child.labels(), child.conditions(), names),
        from == null || to == null
            ? Optional.empty()
            : Optional.of(new RuleShape.Range(affine(from, names, 0), affine(to, names, 0))),
        child.grows(),
        child.opens());
  }

  private RuleShape.Call call(Call call, List<String> names) {
    List<RuleShape.Return> ways = new ArrayList<>();
    returns(call)
        .forEach(
            (exit, then) -> {
              List<String> more = Names.exitLabels(rule(exit).shape().labels());
              ways.add(
                  new RuleShape.Return(
                      exit(exit),
                      more,
                      target(then, Stream.concat(names.stream(), more.stream()).toList())));
            });
    return new RuleShape.Call(target(call.frame(), names), List.copyOf(ways));
  }

  private String name(int shape) {
    return checked == null
        ? Names.shape(shown.indexOf(leaders[shape]), shown.size())
        : "S" + number(shape, checked.rule.shapes().size(), checked::shape, shown);
  }

  private String exit(int shape) {
    return checked == null
        ? Names.exit(exits.indexOf(shape))
        : "X" + number(shape, checked.exits(), checked::exit, exits);
  }

  /** One that the checker found to lead nowhere comes after all of its own. */
  private static int number(int shape, int count, IntUnaryOperator shapes, List<Integer> all) {
    return IntStream.range(0, count)
        .filter(number -> shapes.applyAsInt(number) == shape)
        .findFirst()
        .orElse(count + all.indexOf(shape));
  }

  private RuleShape.Target target(Target target, List<String> names) {
    return target(name(target.shape()), target.labels(), target.guards(), names);
  }

  private RuleShape.Target target(
      String shape, List<AffineForm> labels, List<AffineForm> guards, List<String> names) {
    return new RuleShape.Target(
        shape,
        labels.stream().map(sum -> affine(sum, names, -shift)).toList(),
        guards.stream().map(sum -> affine(sum, names, 0)).toList());
  }

  /** A sum of lengths and a constant, in the labels. */
  private Affine affine(AffineForm sum, List<String> names, int constant) {
    Map<String, Integer> factors = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      factors.put(names.get(i), sum.factor(AffineForm.LABELS + i));
    }
    int ofShift = shift * factors.values().stream().mapToInt(Integer::intValue).sum();
    factors.put(Names.OPENED, sum.factor(AffineForm.OPENED));
    factors.put(Names.INDEX, sum.factor(AffineForm.INDEX));
    factors.values().removeIf(factor -> factor == 0);
    return new Affine(factors, sum.factor(AffineForm.CONSTANT) + ofShift + constant);
  }
}
