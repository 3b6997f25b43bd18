package io.github.fpaths.rules.internal.transcripts;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Definition;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.checker.rules.Product;
import io.github.fpaths.checker.rules.RuleChecker;
import io.github.fpaths.checker.rules.Way;
import io.github.fpaths.engine.rules.Grammar;
import io.github.fpaths.engine.tables.RuleCount;
import io.github.fpaths.internal.BudgetCheck;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
  private final Product product;

  /**
   * For a grammar of the class with this name.
   *
   * @throws Refusal if the checker does not accept it
   */
  public Transcript(String name, Grammar grammar, BudgetCheck budgetCheck) {
    this(name, List.of(), grammar, budgetCheck);
  }

  /** The same with statistics, which the grammar itself need not track. */
  public Transcript(String name, List<String> by, Grammar grammar, BudgetCheck budgetCheck) {
    this.grammar = grammar;
    List<String> symmetries = Ways.symmetries(grammar.steps());
    Way way = Definition.of(name, symmetries).way(grammar.steps().name(), budgetCheck);
    Transcriber transcriber = new Transcriber(grammar, way, budgetCheck);
    part =
        new Certificate.Part(name, by.isEmpty() ? null : by, symmetries, transcriber.rule(), null);
    product = RuleChecker.product(part, budgetCheck);
    rule = product.rule;
    least = way.least;
    shapes = transcriber.shapes;
    exits = transcriber.exits;
  }

  /** The grammar's state, as its shape and labels, for a node of the checked rule. */
  public int[] state(int shape, int[] labels) {
    return IntStream.concat(
            IntStream.of(shape(shape)), Arrays.stream(labels).map(label -> label + least))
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
            (size, count) ->
                counts.add(count.values().stream().reduce(BigInteger.ZERO, BigInteger::add)));
    return counts;
  }

  /** The grammar's number for a shape. */
  public int shape(int shape) {
    return shapes.get(product.shape(shape));
  }

  public int exits() {
    return rule.exitLabels().size();
  }

  /** The grammar's shape of an exit. */
  public int exit(int exit) {
    return exit == Move.WHOLE ? exit : exits.get(product.exit(exit));
  }

  /** The statistics that the rule follows. */
  public List<String> statistics() {
    return rule.statistics();
  }

  /** By atom, what adds 1 to it in the object that the rule builds, as in "each entry 0". */
  public Map<String, String> reasons() {
    return product.reasons();
  }

  /** What they remember at a shape, or at an exit, in clauses that count runs from 1. */
  public List<String> memory(int number, boolean ofExit) {
    return product.memory(number, ofExit);
  }
}
