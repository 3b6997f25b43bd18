package io.github.fpaths.checker.grammars;

import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.internal.BudgetCheck;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A context-free grammar whose derivations from symbol 0 are known to correspond one to one to the
 * members of a class, with the same size and statistics. It is well founded, so its equations have
 * one solution in power series that counts derivations. Every symbol has a derivation, but for
 * symbol 0 of an empty class.
 *
 * @param symbols for each, the terms whose sum it is
 * @param origins for each, what it counts
 */
public record CheckedGrammar(List<List<Term>> symbols, List<SymbolOrigin> origins) {
  /** The symbols that have a derivation of size 0. */
  public BitSet nullable(BudgetCheck budgetCheck) {
    return GrammarBuilder.derivable(symbols, term -> term.weight() == 0, budgetCheck);
  }

  /**
   * The product colours·x^weight·marks·factors. The actions of a derivation's terms, in preorder,
   * build its member.
   *
   * @param factors numbers of symbols, in order
   */
  public record Term(
      BigInteger colours, int weight, Marks marks, List<Integer> factors, @Nullable Action action) {
    static Term of(int weight, @Nullable Action action, Integer... factors) {
      return new Term(BigInteger.ONE, weight, Marks.NONE, List.of(factors), action);
    }

    /** The same, times further marks. */
    Term marked(Marks more) {
      return new Term(colours, weight, marks.plus(more), factors, action);
    }
  }

  /** What a term does to the object that is being built. */
  public sealed interface Action {}

  /** A path takes the step with this letter. */
  public record Letter(char letter) implements Action {}

  /** A rule takes its root's edge, a move, a stop, or a return from a call. */
  public record Edge(Move move) implements Action {}

  /** A rule enters a frame. The stop that ends it is followed by the edge of the return. */
  public record Call(Move frame) implements Action {}

  /**
   * The number of a period of the latest edge is one more. Periods that go to no label start from
   * 0, and one that goes to a label gets what they leave.
   */
  public record Slot(int period) implements Action {}

  /**
   * Where symbols are nodes, a rule makes the move of a shape that has this place among its moves.
   * The period before the letter has the number {@code before}. The root's edge, the returns and
   * the last stop then have no action.
   */
  public record Child(int shape, int move, int before) implements Action {}

  /** Where symbols are nodes, a rule leaves a frame. */
  public record Exit() implements Action {}
}
