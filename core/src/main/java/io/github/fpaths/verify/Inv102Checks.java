package io.github.fpaths.verify;

import static io.github.fpaths.statistics.InversionSequenceStatistics.max;
import static io.github.fpaths.statistics.InversionSequenceStatistics.prmx;
import static io.github.fpaths.verify.Entries.entries;
import static io.github.fpaths.verify.Refutation.expect;
import static io.github.fpaths.verify.Refutation.expectEqual;

import io.github.fpaths.values.FPath;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Step;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Section 4.1: (101,102)-avoiding inversion sequences. */
final class Inv102Checks {
  private Inv102Checks() {}

  static List<Check> of(Corpus corpus) {
    Model<InversionSequence> inv = corpus.inv102;
    return List.of(
        Check.of(
            "Section 4.1",
            "e-hat is in inv102, and max(e-hat) <= max(e) <= prmx(e) - 1",
            inv.forAll(
                1,
                e -> {
                  expect(corpus.contains(inv, hat(e)), "e-hat is a member");
                  expect(max(hat(e)) <= max(e) && max(e) <= prmx(e) - 1, "both inequalities hold");
                })),
        Check.of(
            "Section 4.1",
            "phi_I appends the changes in max and prmx, as in (4.1)",
            Claims.recursion(inv, e -> new Claims.Reduction<>(hat(e), changes(e)))),
        Check.of(
            "Section 4.1",
            "phi_I ends at the point (max, prmx - 1)",
            inv.forAll(
                0,
                e ->
                    expectEqual(
                        "the last point", lastPoint(inv.phi(e)), List.of(max(e), prmx(e) - 1)))),
        Check.of(
            "Example 4.1",
            "the six (101,102)-avoiders of length 3",
            Claims.lengthTwo(corpus, inv, "010 002 012 001 011 000")),
        Claims.lastStepTheorem(
            "Theorem 4.2",
            "the changes (a,b) are as common as the last step (a,b)",
            corpus,
            inv,
            e -> changes(e).toString(),
            Step::toString),
        statistics("Remark 4.3", "(prmx - max - 1, omit, cons) = (height, north, aone)", inv));
  }

  /**
   * A claim about omit, which must count the values in 1..n−1 that a sequence of length n lacks.
   */
  static Check statistics(String statement, String claim, Model<InversionSequence> inv) {
    Consumer<InversionSequence> printed =
        e -> {
          long present = IntStream.of(e.toArray()).filter(value -> value > 0).distinct().count();
          expectEqual("omit", e.size() - (int) present, inv.phi(e).north());
        };
    return Check.of(statement, claim, Claims.statistics(inv))
        .printedAs("omit counts in 1..length, not 1..length-1", inv.forAll(0, printed));
  }

  /** The sequence without its rightmost largest entry. */
  static InversionSequence hat(InversionSequence e) {
    int k = prmx(e);
    return InversionSequence.of(entries(e.size() - 1, i -> e.get(i < k ? i : i + 1)));
  }

  /** How max and prmx change from ê to e. */
  static Step changes(InversionSequence e) {
    InversionSequence hat = hat(e);
    expect(hat.size() > 0, "e-hat has a largest entry");
    return new Step(max(e) - max(hat), prmx(e) - prmx(hat));
  }

  private static List<Integer> lastPoint(FPath path) {
    int x = 0;
    int y = 0;
    for (int i = 1; i <= path.size(); i++) {
      x += path.a(i);
      y += path.b(i);
    }
    return List.of(x, y);
  }
}
