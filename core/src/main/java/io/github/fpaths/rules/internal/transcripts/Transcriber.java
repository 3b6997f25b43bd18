package io.github.fpaths.rules.internal.transcripts;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Certificate.Outcome;
import io.github.fpaths.checker.rules.Frames;
import io.github.fpaths.checker.rules.Merges;
import io.github.fpaths.checker.rules.Run;
import io.github.fpaths.checker.rules.State;
import io.github.fpaths.checker.rules.Step;
import io.github.fpaths.checker.rules.Way;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.rules.AffineForm;
import io.github.fpaths.engine.rules.Call;
import io.github.fpaths.engine.rules.Grammar;
import io.github.fpaths.engine.rules.Production;
import io.github.fpaths.engine.rules.Rule;
import io.github.fpaths.engine.rules.Span;
import io.github.fpaths.engine.rules.Target;
import io.github.fpaths.internal.BudgetCheck;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Answers each of the checker's moves from a grammar. It gives every label one value, large enough
 * to be no special case, and sees where the grammar then puts each slot.
 *
 * <p>For example, the checker's move in the labelled run of av:123 leaves five runs. The grammar
 * keeps the first, joins the next two, and drops the rest. So the answer is shape 0, with the runs
 * 0, 1, 1, −1, −1.
 */
final class Transcriber {
  private static final int LABEL = 2;

  /** In place of a run's image: its slots do not stay together. */
  private static final int PARTED = -2;

  private final Grammar grammar;
  private final Way way;
  private final BudgetCheck budgetCheck;

  // Both go by the grammar's number of a shape, or its complement for an exit.
  private final Map<Integer, Certificate.Description> descriptions = new HashMap<>();
  private final Map<Integer, State> states = new HashMap<>();

  /** The grammar's numbers of the certificate's shapes, and of its exits. */
  final List<Integer> shapes = new ArrayList<>();

  final List<Integer> exits = new ArrayList<>();

  Transcriber(Grammar grammar, Way way, BudgetCheck budgetCheck) {
    this.grammar = grammar;
    this.way = way;
    this.budgetCheck = budgetCheck;
  }

  Certificate.Rule rule() {
    Outcome root = outcome(way.root(), way.root(), shapes, unknowns -> grammar.root());
    List<Certificate.Shape> all = new ArrayList<>();
    while (all.size() < shapes.size()) {
      all.add(shape(shapes.get(all.size())));
    }
    return new Certificate.Rule(
        grammar.steps().name(),
        root,
        all,
        exits.stream().map(exit -> describe(exit, true)).toList());
  }

  private Certificate.Description describe(int shape, boolean exit) {
    return descriptions.computeIfAbsent(
        exit ? ~shape : shape,
        key -> Descriptions.of(grammar.steps(), grammar.rules().get(shape).shape(), exit));
  }

  private State state(int shape, boolean exit) {
    return states.computeIfAbsent(
        exit ? ~shape : shape, key -> State.of(way, describe(shape, exit)));
  }

  private static int number(List<Integer> numbered, int shape) {
    if (!numbered.contains(shape)) {
      numbered.add(shape);
    }
    return numbered.indexOf(shape);
  }

  private Certificate.Shape shape(int number) {
    Rule rule = grammar.rules().get(number);
    Certificate.Description description = describe(number, false);
    State state = state(number, false);
    Call call = rule.call();
    if (call != null) {
      return new Certificate.Shape(description, List.of(), null, call(state, call));
    }
    List<Outcome> moves = new ArrayList<>();
    for (Step step : Step.from(state)) {
      moves.add(
          outcome(
              state,
              step.state(),
              step.run(),
              shapes,
              unknowns -> child(rule, state, step, unknowns)));
    }
    Outcome exit =
        state.runs.stream().anyMatch(run -> run.kind() == Run.Kind.FROZEN)
            ? outcome(state, Frames.exit(state), exits, unknowns -> rule.exit())
            : null;
    return new Certificate.Shape(description, moves, exit, null);
  }

  private @Nullable Target child(Rule rule, State state, Step step, int[] unknowns) {
    int slot = unknowns[AffineForm.INDEX];
    for (Run run : state.runs.subList(0, Math.max(0, step.run()))) {
      slot += run.owner() >= 0 ? unknowns[AffineForm.LABELS + run.owner()] : run.isInUse() ? 1 : 0;
    }
    for (Production production : rule.productions()) {
      if (production.isAt(slot, step.variant(), unknowns)) {
        return production.child();
      }
    }
    return null;
  }

  private Certificate.Call call(State state, Call call) {
    State frame = state(call.frame().shape(), false);
    int[] image = image(state, call.frame(), unknowns(state, state, -1));
    List<Integer> ranks =
        IntStream.range(0, frame.runs.size())
            .mapToObj(run -> Frames.frozenRank(frame, run))
            .toList();
    for (int run = 0; run < image.length; run++) {
      image[run] = call.frozen().get(run) < 0 ? image[run] : ranks.indexOf(call.frozen().get(run));
    }
    List<Integer> runs = Arrays.stream(image).boxed().toList();
    Frames frames = new Frames(state, frame, runs);
    Map<Integer, Outcome> returns = new TreeMap<>();
    for (int exit : call.exits()) {
      Call.Return then = call.returns().get(exit);
      State resumed = frames.resume(state(exit, true));
      returns.put(
          number(exits, exit),
          outcome(state, resumed, shapes, unknowns -> then == null ? null : then.target()));
    }
    return new Certificate.Call(
        new Outcome(number(shapes, call.frame().shape()), runs, null, null), returns);
  }

  private Outcome outcome(
      State parent,
      State state,
      List<Integer> numbered,
      Function<int[], @Nullable Target> targets) {
    return outcome(parent, state, -1, numbered, targets);
  }

  /** For a state that a letter in some run of its parent has left. */
  private Outcome outcome(
      State parent,
      State state,
      int run,
      List<Integer> numbered,
      Function<int[], @Nullable Target> targets) {
    budgetCheck.run();
    int[] unknowns = unknowns(parent, state, run);
    Target target = targets.apply(unknowns);
    int split;
    if (target != null && target.appliesAt(unknowns)) {
      int[] image = image(state, target, unknowns);
      split = Arrays.stream(image).boxed().toList().indexOf(PARTED);
      if (split < 0) {
        return new Outcome(
            number(numbered, target.shape()), Arrays.stream(image).boxed().toList(), null, null);
      }
    } else {
      split = Merges.isDead(state) ? -1 : runOfOneSlot(state);
    }
    return split < 0
        ? Outcome.DEAD
        : new Outcome(
            null,
            null,
            split,
            state.split(split).stream()
                .map(each -> outcome(parent, each, run, numbered, targets))
                .toList());
  }

  /** A labelled run with which the state is dead if it has two slots, or −1. */
  private int runOfOneSlot(State state) {
    for (int run = 0; way.mustFill && run < state.runs.size(); run++) {
      if (state.runs.get(run).kind() == Run.Kind.LABELLED
          && Merges.isDead(state.split(run).get(1))) {
        return run;
      }
    }
    return -1;
  }

  /** The grammar's unknowns, where each label of the state is {@link #LABEL}. */
  private int[] unknowns(State parent, State state, int run) {
    int[] owed = state.owed.clone();
    state.runs.stream().filter(own -> own.owner() >= 0).forEach(own -> owed[own.owner()] += LABEL);
    int spare = owed.length - 1;
    if (run >= 0 && parent.runs.get(run).owner() >= 0) {
      owed[parent.runs.get(run).owner()] += owed[spare];
    }
    int[] unknowns = new int[AffineForm.LABELS + spare];
    // After a call by a shape with a supply, the last owner is g. No other unknown has that place.
    unknowns[AffineForm.OPENED] = spare == 0 ? 0 : owed[spare - 1];
    unknowns[AffineForm.CONSTANT] = 1;
    unknowns[AffineForm.INDEX] = owed[spare];
    for (int label = 0; label < spare; label++) {
      unknowns[AffineForm.LABELS + label] = way.least + owed[label];
    }
    return unknowns;
  }

  /** The target's run for each of the state's, or −1. */
  private int[] image(State state, Target target, int[] unknowns) {
    IntArrayList slots = new IntArrayList();
    int[] image = new int[state.runs.size()];
    int[] lengths = new int[image.length];
    for (int run = 0; run < image.length; run++) {
      Run own = state.runs.get(run);
      lengths[run] = !own.isInUse() ? 0 : state.least(own) + (own.owner() < 0 ? 0 : LABEL);
      slots.addAll(Collections.nCopies(lengths[run], run));
    }
    for (Span drop : target.drops()) {
      int start = drop.start().at(unknowns);
      slots.removeElements(start, start + drop.length().at(unknowns));
    }
    Arrays.fill(image, -1);
    List<Run> runs = state(target.shape(), false).runs;
    int slot = 0;
    int other = 0;
    for (int run = 0; run < runs.size(); run++) {
      Run own = runs.get(run);
      if (own.isInUse()) {
        int end = slot + (own.owner() < 0 ? 1 : target.labels().get(own.owner()).at(unknowns));
        for (; slot < end; slot++) {
          int source = slots.getInt(slot);
          image[source] = Collections.frequency(slots, source) == lengths[source] ? run : PARTED;
        }
        continue;
      }
      while (other < image.length && lengths[other] > 0) {
        other++;
      }
      if (other < image.length) {
        // Slots that went out of use just below a supply have joined it.
        for (int below = other - 1;
            grammar.steps().has(Steps.Trait.KEEPS_GAPS)
                && below >= 0
                && image[below] == -1
                && state.runs.get(below).marked();
            below--) {
          image[below] = run;
        }
        image[other++] = run;
      }
    }
    return image;
  }
}
