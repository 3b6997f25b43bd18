package io.github.fpaths.rules.internal.transcripts;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Definition;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.checker.rules.RuleChecker;
import io.github.fpaths.checker.rules.Way;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.rules.Grammar;
import io.github.fpaths.engine.tables.RuleCount;
import io.github.fpaths.internal.BudgetCheck;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** A grammar of the engine's, as a certificate has it and as the checker has accepted it. */
public final class Transcript {
  public final Grammar grammar;
  public final Certificate.Part part;
  public final CheckedRule rule;

  /** The length of a run whose label is 0. */
  public final int least;

  private final List<Integer> shapes;
  private final List<Integer> exits;
  private final IdentityHashMap<Move, List<Integer>> gains = new IdentityHashMap<>();

  /**
   * For a grammar of the class with this name.
   *
   * @throws Refusal if the checker does not accept it
   */
  public Transcript(String name, Grammar grammar, BudgetCheck budgetCheck) {
    this.grammar = grammar;
    List<String> symmetries =
        switch (grammar.steps().plan.direction.mirror()) {
          case "" -> List.of();
          case "reverse complement" -> List.of("rotation");
          case "reverse complement of the inverse" -> List.of("inverse", "rotation");
          default -> List.of(grammar.steps().plan.direction.mirror());
        };
    Way way = Definition.of(name, symmetries).way(grammar.steps().name(), budgetCheck);
    Transcriber transcriber = new Transcriber(grammar, way, budgetCheck);
    part = new Certificate.Part(name, null, symmetries, transcriber.rule(), null);
    rule = RuleChecker.check(part, budgetCheck);
    least = way.least;
    shapes = transcriber.shapes;
    exits = transcriber.exits;
    Iterator<List<Integer>> each = transcriber.gains.iterator();
    rule.shapes().forEach(shape -> shape.moves().forEach(move -> gains.put(move, each.next())));
  }

  /** The grammar's state, as its shape and labels, for a node of the checked rule. */
  public int[] state(int shape, int[] labels) {
    return IntStream.concat(
            IntStream.of(shapes.get(shape)), Arrays.stream(labels).map(label -> label + least))
        .toArray();
  }

  /** The counts of the sizes from 0 to one of at least 1. */
  public List<BigInteger> counts(int last, Budget budget) {
    List<BigInteger> counts = new ArrayList<>(List.of(BigInteger.ONE));
    new RuleCount(grammar)
        .count(
            1,
            last,
            budget,
            (size, count) -> counts.add(count.getOrDefault(List.of(), BigInteger.ZERO)));
    return counts;
  }

  /** The grammar's number for a shape. */
  public int shape(int shape) {
    return shapes.get(shape);
  }

  public int exits() {
    return exits.size();
  }

  /** The grammar's shape of an exit. */
  public int exit(int exit) {
    return exit == Move.WHOLE ? exit : exits.get(exit);
  }

  /** The statistics that the grammar follows. */
  public List<String> statistics() {
    return grammar.steps().plan.recipe.by();
  }

  /** What a move adds to each. A stop adds any constant terms. */
  public List<Integer> gains(Move move) {
    Plan plan = grammar.steps().plan;
    long[] none = new long[grammar.steps().gains.length];
    List<Long> constants = requireNonNull(plan.valuesAt(0, none));
    List<Integer> ofAtoms = gains.get(move);
    long[] totals =
        ofAtoms == null ? none : ofAtoms.stream().mapToLong(Integer::longValue).toArray();
    List<Long> values = requireNonNull(plan.valuesAt(move.weight(), totals));
    return IntStream.range(0, values.size())
        .mapToObj(
            i -> Math.toIntExact(values.get(i) - (move.to() == Move.WHOLE ? 0 : constants.get(i))))
        .toList();
  }
}
