package io.github.fpaths.checker.rules;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.internal.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one {@link Tally} remembers at a shape: its phase, and the tag of each run's slots. */
record Memory(int phase, List<Integer> tags) {
  /**
   * How an edge came about, as the checker has verified it.
   *
   * @param step the move, if it is one
   * @param state what the edge leaves. Each run has its origin in the parent, or in an exit
   * @param cases its runs after any splits, each with its origin in that state
   * @param image the target's run for each of those, or −1
   * @param targetRuns their number
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Merge(@Nullable Step step, State state, List<Run> cases, int[] image, int targetRuns) {}

  /** The target's memory, and the gain: a constant, and a multiple of each period's number. */
  record Change(Memory memory, int constant, List<Integer> perPeriod) {}

  static Memory atRoot(Tally tally, State root) {
    return new Memory(
        0, IntStream.range(0, root.size()).mapToObj(run -> run == 0 ? tally.firstTag : 0).toList());
  }

  /**
   * Follows an edge from the state to which this belongs. A run that gets no slot has the tag 0.
   *
   * @throws Refusal if the merge loses something that the statistic needs
   */
  Change across(Tally tally, State parent, Merge merge, boolean isFirst, boolean ends) {
    int[] moved = merge.state.runs.stream().mapToInt(run -> tags.get(run.origin())).toArray();
    int[] perSlot = new int[moved.length];
    int constant = ends ? tally.atEnd.applyAsInt(phase) : 0;
    int next = phase;
    Step step = merge.step;
    if (step != null) {
      int own = step.run() < 0 ? 0 : tags.get(step.run());
      Tally.Turn turn = new Tally.Turn(step, parent, isFirst, own, moved, phase);
      constant += tally.update.gain(turn);
      perSlot = turn.perSlot;
      next = turn.phase;
    }
    int[] image = merge.image;
    int[] joined = new int[merge.targetRuns];
    Arrays.fill(joined, -1);
    List<Integer> perPeriod = new ArrayList<>();
    for (int i = 0; i < image.length; i++) {
      Run run = merge.cases.get(i);
      int tag = moved[run.origin()];
      int each = perSlot[run.origin()];
      if (image[i] >= 0) {
        Refusal.unless(
            joined[image[i]] < 0 || joined[image[i]] == tag,
            "it tells apart slots that the rule joins");
        joined[image[i]] = tag;
      } else {
        Refusal.unless(
            ends
                || tally.dropping.allows(
                    tag, keepsNone(image, 0, i), keepsNone(image, i, image.length)),
            "it needs slots that the rule drops");
        each += Tally.one(tally.countsSlots && tag == 1);
      }
      Refusal.unless(each == 0 || run.isInUse(), "it counts slots that have no number");
      constant += each * merge.state.least(run);
      if (run.kind() == Run.Kind.LABELLED) {
        perPeriod.add(each);
      }
    }
    List<Integer> kept = Arrays.stream(joined).mapToObj(tag -> Math.max(0, tag)).toList();
    return new Change(new Memory(next, kept), constant, perPeriod);
  }

  private static boolean keepsNone(int[] image, int from, int to) {
    return Arrays.stream(image, from, to).allMatch(target -> target < 0);
  }

  /** What it says, in clauses. Runs count from 1. */
  List<String> describe(Tally tally) {
    List<String> clauses = new ArrayList<>();
    if (phase > 0) {
      clauses.add(tally.phases.get(phase - 1));
    }
    Map<Integer, List<String>> runs = new TreeMap<>();
    for (int run = 0; run < tags.size(); run++) {
      runs.computeIfAbsent(tags.get(run), tag -> new ArrayList<>()).add(Integer.toString(run + 1));
    }
    runs.remove(0);
    runs.forEach(
        (tag, own) ->
            clauses.add(
                (own.size() == 1
                        ? "run " + own.get(0) + " is "
                        : "runs " + Text.listed(own) + " are ")
                    + tally.tags.apply(tag)));
    return clauses;
  }
}
