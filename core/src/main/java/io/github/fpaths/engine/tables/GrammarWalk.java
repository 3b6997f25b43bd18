package io.github.fpaths.engine.tables;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.engine.machines.PartialObject;
import io.github.fpaths.engine.rules.AffineForm;
import io.github.fpaths.engine.rules.Call;
import io.github.fpaths.engine.rules.Production;
import io.github.fpaths.engine.rules.RunKind;
import io.github.fpaths.engine.rules.Span;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** One path through a grammar from its root, with the object that it builds on the way. */
final class GrammarWalk {
  /** A state that waits for its frame. */
  record Caller(int shape, List<Integer> labels, IntList slots, int opened) {}

  private final CompiledGrammar grammar;
  final PartialObject object;

  int shape;

  /** With the state's labels. Others may set the rest. */
  final int[] unknowns;

  /** The slots in use. */
  IntList slots;

  final Deque<Caller> callers = new ArrayDeque<>();

  /** The slots that have opened since the latest call. */
  int opened;

  private final int[] labels;

  GrammarWalk(CompiledGrammar grammar, int size) {
    this.grammar = grammar;
    object = grammar.grammar.steps().newObject(size);
    slots = new SlotList(object.start());
    unknowns = grammar.newUnknowns();
    labels = new int[grammar.width];
    unknowns[AffineForm.LABELS] = size;
    follow(grammar.root);
  }

  List<Integer> labels() {
    return List.copyOf(new IntArrayList(unknowns, AffineForm.LABELS, grammar.labels[shape]));
  }

  /** Makes a move with an index that its guards admit. */
  void move(CompiledProduction move, int index) {
    unknowns[AffineForm.INDEX] = index;
    Production production = move.production();
    if (production.variant() != Production.NEXT_STAGE) {
      object.place(slots, production.slot().at(unknowns), production.variant());
    }
    if (production.opens()) {
      open(1);
    }
    follow(move.child());
  }

  private void open(int count) {
    if (grammar.inFrame[shape]) {
      opened += count;
    }
    boolean hasSupply = grammar.grammar.rules().get(shape).shape().runs().contains(RunKind.SUPPLY);
    for (int i = 0; hasSupply && i < count; i++) {
      object.open(slots);
    }
  }

  /** Goes into the state's frame, and says whether its guards allow that. */
  boolean call() {
    Arrow frame = grammar.frames[shape];
    if (frame == null || frame.range(unknowns) == 0) {
      return false;
    }
    callers.push(new Caller(shape, labels(), new IntArrayList(slots), opened));
    opened = 0;
    follow(frame);
    return true;
  }

  /** Goes back to the latest caller, and says whether an object can come of that. */
  boolean exit() {
    Arrow exit = grammar.exits[shape];
    if (exit == null || callers.isEmpty() || exit.range(unknowns) == 0) {
      return false;
    }
    follow(exit);
    Caller caller = callers.pop();
    System.arraycopy(
        unknowns,
        AffineForm.LABELS,
        unknowns,
        AffineForm.LABELS + caller.labels.size(),
        grammar.labels[shape]);
    for (int i = 0; i < caller.labels.size(); i++) {
      unknowns[AffineForm.LABELS + i] = caller.labels.get(i);
    }
    unknowns[AffineForm.OPENED] = opened;
    Arrow then = grammar.returns.get(caller.shape).get(shape);
    if (then == null || then.range(unknowns) == 0) {
      return false;
    }
    Call call = requireNonNull(grammar.grammar.rules().get(caller.shape).call());
    caller.slots.addAll(slots);
    slots.clear();
    for (Span span : requireNonNull(call.returns().get(shape)).slots()) {
      int start = span.start().at(unknowns);
      slots.addAll(caller.slots.subList(start, start + span.length().at(unknowns)));
    }
    shape = caller.shape;
    opened = caller.opened;
    open(unknowns[AffineForm.OPENED]);
    follow(then);
    return true;
  }

  private void follow(Arrow arrow) {
    for (Span drop : arrow.target.drops()) {
      int start = drop.start().at(unknowns);
      slots.removeElements(start, start + drop.length().at(unknowns));
    }
    System.arraycopy(labels, 0, unknowns, AffineForm.LABELS, arrow.write(unknowns, labels, 0));
    shape = arrow.shape;
  }
}
