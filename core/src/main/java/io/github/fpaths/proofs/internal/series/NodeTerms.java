package io.github.fpaths.proofs.internal.series;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.equations.FunctionalEquations.Unknown;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.engine.tables.Arrivals;
import io.github.fpaths.engine.tables.RuleCount;
import io.github.fpaths.engine.tables.SeriesPrefixes;
import io.github.fpaths.internal.algebra.ModularSeries;
import io.github.fpaths.internal.algebra.PrimeField;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/**
 * The first terms of the series of some nodes of a rule that needs no bases.
 *
 * @param work so far, in operations on counts
 */
record NodeTerms(Series series, DoubleSupplier work) {
  interface Series {
    ModularSeries of(Unknown unknown, int[] labels, Point point);
  }

  static double work(RuleCount.Effort effort) {
    return effort.operations() + 30.0 * effort.terms();
  }

  /** By the engine, where there are no marks. It takes the labels of the nodes of each unknown. */
  static NodeTerms counted(
      Transcript transcript,
      boolean forward,
      Map<Unknown, List<int[]>> nodes,
      int terms,
      Budget budget) {
    Map<Integer, List<int[]>> byShape = new LinkedHashMap<>();
    nodes.forEach((unknown, labels) -> byShape.put(unknown.shape(), labels));
    List<int[]> states = new ArrayList<>();
    byShape.forEach((shape, all) -> all.forEach(one -> states.add(transcript.state(shape, one))));
    if (forward) {
      Arrivals arrivals =
          new Arrivals(transcript.grammar, states, terms, PrimeField.LARGE.prime, budget);
      return new NodeTerms(
          (unknown, labels, only) ->
              ModularSeries.of(
                  only.field(), arrivals.of(transcript.state(unknown.shape(), labels))),
          () -> work(arrivals.effort()));
    }
    SeriesPrefixes futures = new SeriesPrefixes(transcript.grammar, states, terms, budget);
    return new NodeTerms(
        (unknown, labels, only) ->
            ModularSeries.of(
                only.field(),
                futures.of(
                    transcript.state(unknown.shape(), labels), transcript.exit(unknown.exit()))),
        () -> work(futures.effort()));
  }

  /** By the checked rule or its reversed form, for all the nodes at once at each point. */
  static NodeTerms withMarks(
      Transcript transcript, CheckedRule rule, Map<Unknown, List<int[]>> nodes, Field field) {
    int terms = field.first.terms();
    LazySeries.Pool pool;
    BiFunction<Unknown, int[], ModularSeries> series;
    if (rule.isReversed()) {
      WaysFromRoot ways = new WaysFromRoot(transcript.rule, terms, field.budgetCheck);
      pool = new LazySeries.Pool(field.first, field.budgetCheck);
      series = (unknown, labels) -> pool.terms(ways.of(unknown.shape(), labels), terms);
    } else {
      Bases none = Bases.of(rule, field, Collections.nCopies(rule.exitLabels().size(), List.of()));
      Futures futures = new Futures(rule, none, field, terms, (unknown, labels) -> 0);
      pool = futures.pool;
      series = (unknown, labels) -> futures.of(unknown, 0, labels);
    }
    Function<Point, Map<List<Object>, ModularSeries>> all =
        Point.remembered(
            point -> {
              pool.moveTo(point);
              Map<List<Object>, ModularSeries> values = new HashMap<>();
              nodes.forEach(
                  (unknown, labels) ->
                      labels.forEach(
                          one -> values.put(key(unknown, one), series.apply(unknown, one))));
              return values;
            });
    return new NodeTerms(
        (unknown, labels, point) -> requireNonNull(all.apply(point).get(key(unknown, labels))),
        pool::work);
  }

  private static List<Object> key(Unknown unknown, int[] labels) {
    return List.of(unknown, Arrays.stream(labels).boxed().toList());
  }
}
