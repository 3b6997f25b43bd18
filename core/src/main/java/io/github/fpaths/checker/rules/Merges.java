package io.github.fpaths.checker.rules;

import io.github.fpaths.checker.certificate.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks that two states have the same futures, or that one has none. */
public final class Merges {
  private Merges() {}

  /**
   * Checks that a state is a case of a shape, given the shape's run for each of its own, or −1. In
   * a call, runs may become frozen, and the shape need not have the obstructions that are set
   * aside.
   *
   * <p>For example, the shape of av:123 has one slot, and a labelled run with no 12. A letter in
   * the one slot splits it, and the new upper slot is like those of the labelled run. So the image
   * 0, 1, 1 is accepted. The image 0, −1, 1 is refused, as a future can use that slot.
   */
  static void check(State state, State shape, int[] image, boolean call, Set<Word> aside) {
    Refusal.unless(state.phase == shape.phase, "the phases differ");
    checkRuns(state, shape, image, call);
    long dropped = 0;
    for (int run = 0; run < image.length; run++) {
      if (image[run] < 0) {
        Refusal.unless(
            state.runs.get(run).kind() != Run.Kind.FROZEN && state.way.mayDrop(state, run, image),
            "run " + run + " cannot be dropped");
        dropped |= 1L << run;
      }
    }
    State claimed = state.with(shape.on(state.runs, image));
    for (Word word : claimed.obstructions) {
      if (!rulesOut(state, word)) {
        throw new Refusal("the shape forbids " + word + ", and the state does not");
      }
    }
    for (Word word : state.obstructions) {
      if ((word.runs & dropped) == 0 && !aside.contains(word) && !claimed.forbids(word)) {
        throw new Refusal("the state forbids " + word + ", and the shape does not");
      }
    }
  }

  private static void checkRuns(State state, State shape, int[] image, boolean call) {
    Refusal.unless(image.length == state.size(), "it does not say what each run becomes");
    int next = 0;
    for (int target = 0; target < shape.size(); target++) {
      Run joined = shape.runs.get(target);
      List<Run> parts = new ArrayList<>();
      for (; next < image.length && (image[next] == target || image[next] == -1); next++) {
        if (image[next] == target) {
          parts.add(state.runs.get(next));
        }
      }
      int last = parts.size() - 1;
      boolean fits =
          switch (joined.kind()) {
            case ONE -> last == 0 && parts.get(0).kind() == Run.Kind.ONE;
            case LABELLED ->
                parts.size() >= state.way.least && parts.stream().allMatch(Run::isInUse);
            case SUPPLY ->
                (last == 0 || (last > 0 && joined.marked() && state.way.refillsSupply()))
                    && parts.get(last).kind() == Run.Kind.SUPPLY;
            case FROZEN -> call ? last >= 0 : last == 0 && parts.get(0).kind() == Run.Kind.FROZEN;
          };
      Refusal.unless(
          fits && parts.stream().allMatch(part -> part.marked() == joined.marked()),
          "the runs that become run " + target + " do not fit it");
    }
    Refusal.unless(
        Arrays.stream(image, next, image.length).allMatch(target -> target == -1),
        "the runs do not keep their order");
  }

  static boolean rulesOut(State state, Word word) {
    return state.forbids(word) || isForbiddenAfterAnyLetter(state, word);
  }

  /** For a word that cannot begin with the next letter: whether any next letter forbids it. */
  private static boolean isForbiddenAfterAnyLetter(State state, Word word) {
    return state.way.allowsCalls()
        && word.first().link() == Link.ANY
        && IntStream.range(0, state.size())
            .allMatch(
                run ->
                    isBarred(state, run)
                        || ((word.runs >> run & 1) == 0 && state.forbids(word.after(run))));
  }

  private static boolean isBarred(State state, int run) {
    return state.forbids(Word.of(Link.NEXT, run));
  }

  /**
   * Whether it is sure that some slot which must be filled never is: it is unusable, some runs all
   * wait for one another, or none can get the next letter. Where no slot must be filled, the way
   * decides.
   */
  public static boolean isDead(State state) {
    if (!state.way.mustFill) {
      return state.way.isStuck(state);
    }
    List<Integer> runs = new ArrayList<>();
    for (int run = 0; run < state.size(); run++) {
      if (state.runs.get(run).kind() != Run.Kind.SUPPLY) {
        runs.add(run);
      }
    }
    if (runs.stream()
        .anyMatch(
            run -> state.way.isUnusable(state, run) || rulesOut(state, Word.of(Link.ANY, run)))) {
      return true;
    }
    if (!runs.isEmpty()
        && state.way.allowsCalls()
        && runs.stream().allMatch(run -> isBarred(state, run) || waits(state, run, runs))) {
      return true;
    }
    for (int before = -1; before != runs.size(); ) {
      before = runs.size();
      List<Integer> others = List.copyOf(runs);
      runs.removeIf(run -> !waits(state, run, others));
    }
    return !runs.isEmpty();
  }

  /** Whether a run's first letter must follow the last one of another run. */
  private static boolean waits(State state, int run, List<Integer> others) {
    return others.stream()
        .anyMatch(other -> other != run && rulesOut(state, Word.of(Link.ANY, run, other)));
  }
}
