package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.internal.algebra.PrimeField.LARGE;

import io.github.fpaths.checker.equations.FunctionalEquations.Unknown;
import io.github.fpaths.checker.equations.RightSide;
import io.github.fpaths.checker.equations.RightSide.Step;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.rules.internal.transcripts.Labels;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;

/**
 * The first terms of a rule's series with some {@link Bases}, at any labels, modulo a prime. The
 * engine has a series for each value of an exit's labels, and this has only those of the basis.
 */
final class Futures {
  /** What a series is of, which series of a basis it is for, and at which labels. */
  private record Key(Object of, int part, List<Integer> labels) {}

  /** The futures after an exit, with one instance for all that are equal. */
  private static final class After {
    final Map<Step<Unknown>, Integer> steps;

    After(Map<Step<Unknown>, Integer> steps) {
      this.steps = steps;
    }
  }

  private final CheckedRule rule;
  private final Bases bases;
  private final Field field;
  private final int terms;
  private final ToIntBiFunction<Unknown, List<Integer>> zeros;
  final LazySeries.Pool pool;
  private final Map<Key, LazySeries> known = new HashMap<>();
  private final Map<Unknown, RightSide<Unknown>> sides = new HashMap<>();
  private final Map<Map<Step<Unknown>, Integer>, After> afters = new HashMap<>();
  private final Map<LabelBasis, BasisTerms> shared = new HashMap<>();
  private final Map<Integer, List<BasisTerms>> byExit = new HashMap<>();
  private final Map<Integer, List<int[]>> powers = new HashMap<>();

  /** {@code zeros} says how many of the first terms of a node are known to be 0. */
  Futures(
      CheckedRule rule,
      Bases bases,
      Field field,
      int terms,
      ToIntBiFunction<Unknown, List<Integer>> zeros) {
    this.zeros = zeros;
    this.rule = rule;
    this.bases = bases;
    this.field = field;
    this.terms = terms;
    pool = new LazySeries.Pool(field.first, field.budgetCheck);
  }

  /** So far, in operations on counts. */
  double work() {
    return pool.work();
  }

  ModularSeries of(Unknown unknown, int part, int[] labels) {
    return pool.terms(node(unknown, part, Arrays.stream(labels).boxed().toList()), terms);
  }

  private LazySeries series(
      Object of, int part, List<Integer> labels, Consumer<LazySeries> definition) {
    return known.computeIfAbsent(new Key(of, part, labels), key -> new LazySeries(0, definition));
  }

  private LazySeries node(Unknown unknown, int part, List<Integer> labels) {
    return known.computeIfAbsent(
        new Key(unknown, part, labels),
        key ->
            new LazySeries(
                zeros.applyAsInt(unknown, labels), sum -> define(sum, unknown, part, labels)));
  }

  private void define(LazySeries sum, Unknown unknown, int part, List<Integer> labels) {
    RightSide<Unknown> side =
        sides.computeIfAbsent(unknown, key -> RightSide.of(rule, key, bases.lumps()::first));
    side.stops()
        .forEach(
            (stop, times) -> {
              for (Move.Child handed : stop.edges(labels, field.budgetCheck)) {
                LazySeries end = basis(unknown.exit(), part, handed.labels());
                sum.add(times, stop.weight(), handed.marks(), end, null);
              }
            });
    addSteps(sum, side.steps(), part, labels);
    side.calls().forEach((call, times) -> addCall(sum, call, times, part, labels));
  }

  private void addSteps(
      LazySeries sum, Map<Step<Unknown>, Integer> steps, int part, List<Integer> labels) {
    steps.forEach(
        (step, times) -> {
          for (Move.Child edge : step.move().edges(labels, field.budgetCheck)) {
            LazySeries child = node(step.child(), part, edge.labels());
            sum.add(times, step.move().weight(), edge.marks(), child, null);
          }
        });
  }

  private void addCall(
      LazySeries sum, RightSide.Call<Unknown> call, int times, int part, List<Integer> labels) {
    Step<Unknown> frame = call.frame();
    int[] frozen = new int[labels.size()];
    frame.move().sources(-1).forEach(label -> frozen[label] = labels.get(label));
    After after = afters.computeIfAbsent(call.returns(), After::new);
    int inner = frame.child().exit();
    for (Move.Child child : frame.move().edges(labels, field.budgetCheck)) {
      for (int j = 0; j < powers(inner).size(); j++) {
        LazySeries within = node(frame.child(), j, child.labels());
        LazySeries rest = coefficient(after, part, frozen, inner, powers(inner).get(j));
        // The part that the rule builds first bounds how much of the other is needed.
        boolean turned = rule.isReversed();
        sum.add(
            times,
            frame.move().weight(),
            child.marks(),
            turned ? rest : within,
            turned ? within : rest);
      }
    }
  }

  private LazySeries after(After after, int part, int[] frozen, int[] handed) {
    List<Integer> labels = joined(frozen, handed);
    return series(after, part, labels, sum -> addSteps(sum, after.steps, part, labels));
  }

  /** The factor of one series of an exit's basis in the futures after that exit. */
  private LazySeries coefficient(After after, int part, int[] frozen, int exit, int[] power) {
    if (power.length == 0) {
      return after(after, part, frozen, power);
    }
    return series(
        List.of(after, terms(exit)),
        part,
        joined(frozen, power),
        sum -> {
          for (int[] handed : Labels.within(power, Integer.MAX_VALUE)) {
            ModularSeries factor = ModularSeries.one(LARGE, terms);
            for (int i = 0; i < power.length; i++) {
              factor = factor.times(terms(exit).get(i).denominator(power[i] - handed[i]));
            }
            if (!factor.isZero()) {
              sum.add(
                  1,
                  0,
                  Marks.NONE,
                  new LazySeries(factor, terms),
                  after(after, part, frozen, handed));
            }
          }
        });
  }

  /** The coefficient of one series of an exit's basis at some labels. */
  private LazySeries basis(int exit, int part, List<Integer> handed) {
    int[] power = powers(exit).get(part);
    List<Integer> lower =
        IntStream.range(0, power.length).mapToObj(i -> handed.get(i) - power[i]).toList();
    return known.computeIfAbsent(
        new Key(terms(exit), 0, lower),
        key -> {
          ModularSeries product = ModularSeries.one(LARGE, terms);
          for (int i = 0; i < lower.size(); i++) {
            product = product.times(terms(exit).get(i).inverse(lower.get(i)));
          }
          return new LazySeries(product, terms);
        });
  }

  private List<BasisTerms> terms(int exit) {
    return byExit.computeIfAbsent(
        exit,
        key ->
            bases.ofExit(exit).stream()
                .map(one -> shared.computeIfAbsent(one, b -> new BasisTerms(b, field, terms)))
                .toList());
  }

  /** For each series of an exit's basis, the power of each variable in its numerator. */
  private List<int[]> powers(int exit) {
    return powers.computeIfAbsent(
        exit,
        key ->
            Labels.within(
                bases.ofExit(exit).stream().mapToInt(one -> one.size() - 1).toArray(),
                Integer.MAX_VALUE));
  }

  private static List<Integer> joined(int[] first, int[] second) {
    return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).boxed().toList();
  }
}
