package io.github.fpaths.proofs.internal.series;

import static io.github.fpaths.internal.algebra.PrimeField.LARGE;
import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.checker.equations.FunctionalEquations;
import io.github.fpaths.checker.equations.FunctionalEquations.Unknown;
import io.github.fpaths.checker.equations.Lumps;
import io.github.fpaths.checker.equations.RightSide;
import io.github.fpaths.checker.equations.RightSide.Step;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.engine.tables.RuleCount;
import io.github.fpaths.engine.tables.SeriesPrefixes;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Guesses a basis for each exit that hands labels back. It widens the bases until all that can
 * follow an exit is a combination, by the engine's counts. In a frame, what follows depends on the
 * basis of the frame's own exit, so one widening may lead to another, and there may be no end.
 */
final class BasisGuess {
  /** The most series for one label, and for one exit. */
  private static final int MAX_SIZE = 10;

  private static final int MAX_PRODUCT = 64;

  /**
   * The futures after an exit, up to an exit of the caller.
   *
   * @param frozen those of the caller's labels, of which it has {@code own}
   */
  private record After(Map<Step<Unknown>, Integer> steps, int own, List<Integer> frozen) {}

  private record Return(After after, int inner, int outer) {}

  private final Transcript transcript;
  private final CheckedRule rule;
  private final Field field;
  private final ShapeGuess shapes;
  private final int terms;
  private final int longest;
  private final Set<Return> returns = new LinkedHashSet<>();
  private final SeriesPrefixes counts;
  private final Map<LabelBasis, BasisTerms> basisTerms = new HashMap<>();
  private final Map<List<Object>, ModularSeries> weighted = new HashMap<>();

  /** The rule is the transcript's, with its gains as a label. Labels go up to {@code longest}. */
  BasisGuess(
      Transcript transcript, CheckedRule rule, Field field, int terms, int longest, Budget budget) {
    this.transcript = transcript;
    this.rule = rule;
    this.field = field;
    this.terms = terms;
    this.longest = longest;
    shapes = new ShapeGuess(field, terms);
    Lumps lumps = new Lumps(rule, exit -> 0, field.budgetCheck);
    for (Unknown unknown : FunctionalEquations.unknowns(rule)) {
      CheckedRule.Call call = rule.shapes().get(unknown.shape()).call();
      if (call == null) {
        continue;
      }
      Move frame = call.frame();
      for (int inner : rule.shapes().get(frame.to()).exits()) {
        var steps =
            RightSide.steps(
                rule, requireNonNull(call.returns().get(inner)), unknown.exit(), lumps::first);
        if (rule.labelsOfExit(inner) > 0 && !steps.isEmpty()) {
          After after = new After(steps, frame.from().size(), frame.sources(-1));
          returns.add(new Return(after, inner, unknown.exit()));
        }
      }
    }
    Map<List<Integer>, int[]> states = new LinkedHashMap<>();
    for (After after : returns.stream().map(Return::after).distinct().toList()) {
      for (int label = 0; label < exitLabels(after); label++) {
        along(
            after,
            label,
            (unknown, labels) -> {
              int[] state = state(unknown.shape(), labels);
              states.put(IntList.of(state), state);
              return ModularSeries.zero(LARGE, terms);
            });
      }
    }
    counts = new SeriesPrefixes(transcript.grammar, List.copyOf(states.values()), terms, budget);
  }

  RuleCount.Effort effort() {
    return counts.effort();
  }

  private static int exitLabels(After after) {
    return after.steps.keySet().iterator().next().move().from().size() - after.own;
  }

  /** Null if the terms suggest none. */
  @Nullable Bases guess() {
    List<List<LabelBasis>> byExit = new ArrayList<>();
    rule.exitLabels()
        .forEach(labels -> byExit.add(Collections.nCopies(labels, new LabelBasis(List.of(), 1))));
    Map<List<Object>, List<LabelBasis>> known = new HashMap<>();
    for (boolean grown = true; grown; ) {
      grown = false;
      for (Return one : returns) {
        field.budgetCheck.run();
        List<LabelBasis> inner = byExit.get(one.inner);
        List<LabelBasis> outer = one.outer == Move.WHOLE ? List.of() : byExit.get(one.outer);
        List<LabelBasis> wider =
            known.computeIfAbsent(
                List.of(one.after, inner, outer), key -> widened(one.after, inner, outer));
        if (wider == null) {
          return null;
        }
        grown |= !wider.equals(byExit.set(one.inner, wider));
      }
    }
    return Bases.of(rule, field, byExit);
  }

  private @Nullable List<LabelBasis> widened(
      After after, List<LabelBasis> inner, List<LabelBasis> outer) {
    List<LabelBasis> wider = new ArrayList<>();
    for (LabelBasis basis : inner) {
      ModularSeries[] along =
          along(
              after,
              wider.size(),
              (unknown, labels) ->
                  weighted.computeIfAbsent(
                      List.of(unknown, labels, outer), key -> weighted(unknown, labels, outer)));
      LabelBasis found = shapes.widened(basis, along);
      if (found == null) {
        return null;
      }
      wider.add(found);
      if (found.size() > MAX_SIZE || Bases.size(wider) > MAX_PRODUCT) {
        throw new LimitExceededException("the basis of an exit grows too large");
      }
    }
    return wider;
  }

  /** The futures after an exit for each value of one of its labels, given those of any node. */
  private ModularSeries[] along(
      After after, int label, BiFunction<Unknown, List<Integer>, ModularSeries> futures) {
    int count = exitLabels(after);
    return shapes.along(
        label,
        count + after.frozen.size(),
        longest,
        point -> {
          int[] labels = new int[after.own + count];
          System.arraycopy(point, 0, labels, after.own, count);
          for (int i = 0; i < after.frozen.size(); i++) {
            labels[after.frozen.get(i)] = point[count + i];
          }
          ModularSeries sum = ModularSeries.zero(LARGE, terms);
          for (var entry : after.steps.entrySet()) {
            Step<Unknown> step = entry.getKey();
            for (List<Integer> child :
                step.move().children(IntList.of(labels), field.budgetCheck)) {
              sum =
                  sum.plus(
                      entry.getValue(),
                      futures.apply(step.child(), child).shifted(step.move().weight()));
            }
          }
          return sum;
        });
  }

  /** The engine's, which has no label for the gain. */
  private int[] state(int shape, List<Integer> labels) {
    int count = transcript.rule.shapes().get(shape).labels();
    return transcript.state(
        shape, labels.stream().limit(count).mapToInt(Integer::intValue).toArray());
  }

  /** The futures of a node, by one arbitrary combination of a basis for its exit. */
  private ModularSeries weighted(Unknown unknown, List<Integer> labels, List<LabelBasis> basis) {
    int plain = transcript.rule.labelsOfExit(unknown.exit());
    ModularSeries sum = ModularSeries.zero(LARGE, terms);
    var all = counts.byLabels(state(unknown.shape(), labels), transcript.exit(unknown.exit()));
    for (var entry : all.entrySet()) {
      field.budgetCheck.run();
      ModularSeries product = ModularSeries.of(LARGE, entry.getValue());
      SplittableRandom random = new SplittableRandom(2);
      for (int i = 0; i < basis.size(); i++) {
        int value =
            entry.getKey().get(i) + (i < plain ? -transcript.least : labels.get(labels.size() - 1));
        BasisTerms own =
            basisTerms.computeIfAbsent(basis.get(i), key -> new BasisTerms(key, field, terms));
        ModularSeries factor = ModularSeries.zero(LARGE, terms);
        for (int j = 0; j < basis.get(i).size(); j++) {
          factor = factor.plus(random.nextLong(LARGE.prime), own.inverse(value - j));
        }
        product = product.times(factor);
      }
      sum = sum.plus(product);
    }
    return sum;
  }
}
