package io.github.fpaths.proofs.internal.series;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.equations.FunctionalEquations.Unknown;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The slots of the nodes of a reversed rule in which slots must be filled. Each that is made counts
 * towards the size, so they bound the order of a forward series from below.
 */
final class SlotCounts {
  /** With all labels 0, for the rule's own shapes and those of its exits. */
  private final Map<Integer, Integer> byShape = new HashMap<>();

  /** By exit of the reversed rule, which is the first node of a frame or the root. */
  private final Map<Integer, Integer> byExit = new HashMap<>();

  SlotCounts(Transcript transcript, CheckedRule reversed) {
    Certificate.Rule rule = requireNonNull(transcript.part.rule());
    int shapes = rule.shapes().size();
    for (int shape = 0; shape < shapes; shape++) {
      int slots = slots(rule.shapes().get(shape).state());
      byShape.put(shape, slots);
      for (Move stop : reversed.shapes().get(shape).stops()) {
        byExit.put(stop.to(), slots + stop.from().stream().mapToInt(Integer::intValue).sum());
      }
    }
    for (int exit = 0; exit < rule.exits().size(); exit++) {
      byShape.put(transcript.rule.reversedShape(exit), slots(rule.exits().get(exit)));
    }
  }

  private static int slots(Certificate.Description state) {
    return state.runs().replaceAll("[^olOL]", "").length();
  }

  /** Of a way from the first node to this one. A move that adds a slot has the weight 2. */
  int leastWeight(Unknown unknown, List<Integer> labels) {
    Integer own = byShape.get(unknown.shape());
    return own == null
        ? 0
        : 2
            * Math.max(
                0,
                own
                    + labels.stream().mapToInt(Integer::intValue).sum()
                    - requireNonNull(byExit.get(unknown.exit())));
  }
}
