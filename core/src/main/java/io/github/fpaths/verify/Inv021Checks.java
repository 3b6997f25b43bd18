package io.github.fpaths.verify;

import static io.github.fpaths.verify.Refutation.expect;
import static io.github.fpaths.verify.Refutation.expectEqual;

import io.github.fpaths.values.FPath;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Section 4.2: (101,021)-avoiding inversion sequences, and colored Dyck paths. */
final class Inv021Checks {
  private Inv021Checks() {}

  static List<Check> of(Corpus corpus) {
    Model<InversionSequence> inv = corpus.inv021;
    return List.of(
        Check.of(
            "Section 4.2",
            "a sequence avoids 021 if and only if its positive entries never fall",
            characterises(inv, new Patterns("021"), Inv021Checks::positivesRise)),
        Check.of(
            "Section 4.2",
            "a sequence avoids 101 and 021 if and only if it has the form (4.2)",
            characterises(inv, Corpus.INV021, e -> runs(e).isPresent())),
        Check.of(
            "Section 4.2",
            "phi_J sends the runs k^a 0^(1-b), from the last, to (a,b)",
            inv.forAll(
                0,
                e -> {
                  List<Step> steps = runs(e).orElseThrow();
                  Collections.reverse(steps);
                  expectEqual("phi", inv.phi(e), FPath.of(steps));
                })),
        Check.of(
            "Example 4.4",
            "the six (101,021)-avoiders of length 3",
            Claims.lengthTwo(corpus, inv, "010 011 012 001 002 000")),
        ColoredPaths.rotation(corpus.bicolored),
        Claims.lastStepTheorem(
            "Theorem 4.5",
            "the run 1^a 0^(1-b) is as common as the last step (a,b)",
            corpus,
            inv,
            e -> runOfOnes(e).toString(),
            Step::toString),
        Inv102Checks.statistics(
            "Proposition 4.6", "(first - 1, omit, single) = (height, north, aone)", inv));
  }

  /**
   * The avoiders are the sequences with a property. Both sets are closed under prefixes, so a
   * shortest sequence in just one of them is an avoider and one more entry.
   */
  private static Consumer<Trial> characterises(
      Model<InversionSequence> inv, Patterns patterns, Predicate<InversionSequence> property) {
    return trial -> {
      trial.lengths(
          0,
          n ->
              BruteForce.inversionSequences(
                  n,
                  patterns,
                  avoider -> {
                    int[] longer = Arrays.copyOf(avoider.toArray(), n + 1);
                    for (; longer[n] <= n; longer[n]++) {
                      trial.test(
                          InversionSequence.of(longer),
                          e ->
                              expectEqual(
                                  "the condition", property.test(e), !patterns.endAt(longer, n)));
                    }
                  }));
      trial.random(
          path -> trial.test(inv.psi(path), e -> expect(property.test(e), "the condition holds")));
    };
  }

  private static boolean positivesRise(InversionSequence e) {
    int largest = 0;
    for (int value : e.toArray()) {
      if (0 < value && value < largest) {
        return false;
      }
      largest = Math.max(largest, value);
    }
    return true;
  }

  /** The runs k^a 0^(1−b) for k = 1..n, each as (a,b), if they and the first zeros are all of e. */
  private static Optional<List<Step>> runs(InversionSequence e) {
    List<Step> runs = new ArrayList<>();
    int at = 1 + runLength(e, 1, 0);
    for (int k = 1; k < e.size(); k++) {
      int a = runLength(e, at, k);
      int zeros = runLength(e, at + a, 0);
      runs.add(new Step(a, 1 - zeros));
      at += a + zeros;
    }
    return at > e.size() ? Optional.of(runs) : Optional.empty();
  }

  private static int runLength(InversionSequence e, int from, int value) {
    int end = from;
    while (end <= e.size() && e.get(end) == value) {
      end++;
    }
    return end - from;
  }

  /** (j₁, 1 − i₁), where an exponent that the form lacks is 0. */
  static Step runOfOnes(InversionSequence e) {
    return e.size() == 1 ? Step.NORTH : runs(e).orElseThrow().get(0);
  }
}
