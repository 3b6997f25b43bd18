package io.github.fpaths.engine.tables;

import io.github.fpaths.Budget;
import io.github.fpaths.engine.levels.MemoryQuota;
import io.github.fpaths.engine.rules.Grammar;
import io.github.fpaths.engine.rules.Rule;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The first terms of the series of some states, whether or not an object passes through them. */
public final class SeriesPrefixes {
  private final int terms;
  private final CompiledGrammar grammar;
  private final Unfolding unfolding;
  private final Equations equations;
  private final KeptSeries kept;

  /**
   * For a grammar without statistics. Each state is a shape and its labels.
   *
   * @throws StatesDoNotFit if the memory is too small
   */
  public SeriesPrefixes(Grammar rules, List<int[]> states, int terms, Budget budget) {
    this.terms = terms;
    grammar = new CompiledGrammar(rules);
    MemoryQuota quota = MemoryQuota.inHeap(budget.memory());
    unfolding = Unfolding.of(grammar, terms - 1 + grammar.rootWeight(0), states, quota, budget);
    equations = new Equations(unfolding);
    BitSet shallow = new BitSet();
    for (int place = 0; place < equations.count; place++) {
      shallow.set(place, equations.depths[place] == equations.rootDepth);
    }
    Solver solver =
        new Solver(equations, new int[grammar.gains.size() + 1], shallow, quota, budget);
    solver.run((n, limbs) -> {});
    kept = solver.kept;
  }

  /** The ways from one of the states to an exit without labels, by their weight. */
  public List<BigInteger> of(int[] state, int exitShape) {
    int exit =
        unfolding instanceof CallUnfolding calls
            ? calls.exits.find(new int[] {exitShape, 0}, 2)
            : 0;
    return terms(
        exit < 0 ? -1 : unfolding.find(unfolding.states.tuples.find(state, state.length), exit));
  }

  /**
   * The same in a grammar with calls, for an exit that may have labels. A key has those, and then
   * the slots that opened.
   */
  public Map<List<Integer>, List<BigInteger>> byLabels(int[] state, int exitShape) {
    CallUnfolding calls = (CallUnfolding) unfolding;
    Map<List<Integer>, List<BigInteger>> all = new LinkedHashMap<>();
    int first = calls.firstSeries(unfolding.states.tuples.find(state, state.length));
    for (int series = first; series >= 0; series = calls.nextSeries(series)) {
      int exit = calls.exit(series);
      if (calls.exits.get(exit, 0) != exitShape) {
        continue;
      }
      int labels = exitShape == Rule.WHOLE ? 0 : grammar.labels[exitShape];
      int[] key = new int[labels + 1];
      calls.exits.copy(exit, 2, labels, key, 0);
      key[labels] = calls.exits.get(exit, 1);
      List<BigInteger> ways = terms(series);
      if (exitShape == Rule.WHOLE || grammar.opening != CompiledGrammar.Opening.EVERY_MOVE) {
        all.put(Arrays.stream(key).boxed().toList(), ways);
        continue;
      }
      for (; key[labels] < terms; key[labels]++) {
        List<BigInteger> one = new ArrayList<>(Collections.nCopies(terms, BigInteger.ZERO));
        one.set(key[labels], ways.get(key[labels]));
        all.put(Arrays.stream(key).boxed().toList(), one);
      }
    }
    return all;
  }

  private List<BigInteger> terms(int series) {
    return IntStream.range(0, terms)
        .mapToObj(n -> series < 0 ? BigInteger.ZERO : kept.coefficient(equations.place(series), n))
        .toList();
  }

  public RuleCount.Effort effort() {
    return RuleCount.effort(equations);
  }
}
