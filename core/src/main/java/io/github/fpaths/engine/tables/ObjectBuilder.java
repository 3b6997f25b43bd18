package io.github.fpaths.engine.tables;

import io.github.fpaths.engine.rules.AffineForm;
import io.github.fpaths.engine.rules.Grammar;
import io.github.fpaths.engine.rules.RunKind;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Builds one object by a rule, from moves that name a run and a slot within it. */
public final class ObjectBuilder {
  private final CompiledGrammar grammar;
  private final GrammarWalk walk;

  private ObjectBuilder(CompiledGrammar grammar, int size) {
    this.grammar = grammar;
    walk = new GrammarWalk(grammar, size);
  }

  /** Gives a new builder for a size. */
  public static IntFunction<ObjectBuilder> of(Grammar rule) {
    CompiledGrammar grammar = new CompiledGrammar(rule);
    return size -> new ObjectBuilder(grammar, size);
  }

  /** The first slot of each run. */
  private int[] starts() {
    List<RunKind> runs = grammar.grammar.rules().get(walk.shape).shape().runs();
    int[] starts = new int[runs.size()];
    for (int run = 1, label = AffineForm.LABELS; run < starts.length; run++) {
      RunKind before = runs.get(run - 1);
      starts[run] =
          starts[run - 1]
              + (before == RunKind.LABELLED
                  ? walk.unknowns[label++]
                  : before == RunKind.SINGLE ? 1 : 0);
    }
    return starts;
  }

  /**
   * The run of the slot to which the object gives this number, and its place in that run; or null
   * if it is not in use.
   */
  public int @Nullable [] locate(int number) {
    int slot = walk.slots.indexOf(number);
    if (slot < 0) {
      return null;
    }
    int[] starts = starts();
    int run = starts.length - 1;
    while (starts[run] > slot) {
      run--;
    }
    return new int[] {run, slot - starts[run]};
  }

  /** Makes a move that the rule has. The run is −1 if it places no letter. */
  public void move(int run, int offset, int variant) {
    int slot = run < 0 ? 0 : starts()[run] + offset;
    for (CompiledProduction move : grammar.moves[walk.shape]) {
      walk.unknowns[AffineForm.INDEX] = offset;
      if (move.production().isAt(slot, variant, walk.unknowns)) {
        walk.move(move, offset);
        return;
      }
    }
    throw new IllegalStateException("a rule lacks a move that its certificate has");
  }

  /** Makes the call that the rule has here. */
  public void call() {
    if (!walk.call()) {
      throw new IllegalStateException("a rule lacks a call that its certificate has");
    }
  }

  /** Returns from the latest call. */
  public void exit() {
    if (!walk.exit()) {
      throw new IllegalStateException("a rule lacks a return that its certificate has");
    }
  }

  /** As in {@link io.github.fpaths.engine.machines.PartialObject#order}. */
  public int[] order() {
    return walk.object.order();
  }

  /** The entries so far, from 0. */
  public int[] entries() {
    return walk.object.entries();
  }
}
