package io.github.fpaths.verify;

import static io.github.fpaths.statistics.PermutationStatistics.asc;
import static io.github.fpaths.statistics.PermutationStatistics.block;
import static io.github.fpaths.statistics.PermutationStatistics.crit;
import static io.github.fpaths.verify.Entries.entries;
import static io.github.fpaths.verify.Refutation.expect;
import static io.github.fpaths.verify.Refutation.expectEqual;

import io.github.fpaths.families.PermutationShape;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** Section 3: (2341,2431,3241)-avoiding permutations. */
final class PermutationChecks {
  private PermutationChecks() {}

  static List<Check> of(Corpus corpus) {
    Model<Permutation> perm = corpus.perm;
    return List.of(
        Check.of(
            "Section 3.1",
            "a direct sum is in perm if and only if both its terms are",
            perm.forAllAndPairs(
                pi -> termsAreMembers(corpus, pi),
                (pi, sigma) -> DirectSumChecks.sum(corpus, perm, pi, sigma))),
        Check.of(
            "Lemma 3.1",
            "every member has one of the four shapes",
            perm.forAll(0, pi -> shape(PermutationCase.of(pi)))),
        Check.of(
            "Section 3.1",
            "pi-hat is sigma + omega + tau in perm, with equations (3.4) to (3.7)",
            perm.forAll(1, pi -> blocks(corpus, PermutationCase.of(pi)))),
        Check.of(
            "Example 3.2",
            "x, y, z, w and pi-hat for four permutations of length 9",
            PermutationChecks::example),
        Check.of(
            "Section 3.2",
            "phi_S follows the four cases of its definition",
            Claims.recursion(perm, pi -> PermutationCase.of(pi).reduction())),
        Claims.lastStepTheorem(
            "Theorem 3.3",
            "each shape is as common as its last steps",
            corpus,
            perm,
            pi -> "(" + PermutationCase.of(pi).number() + ")",
            step -> "(" + caseOf(step) + ")"),
        Check.of(
            "Theorem 3.3",
            "psi_S follows the four cases of the proof",
            Claims.inverse(corpus, perm, PermutationCase::extend)),
        Check.of(
                "Example 3.4",
                "the six permutations of length 3",
                Claims.lengthTwo(corpus, perm, "312 231 321 132 213 123"))
            .printedAs(
                "231 has the label Q(1), and 312 has Q(2)",
                Claims.lengthTwo(corpus, perm, "231 312 321 132 213 123")),
        Check.of(
            "Remark 3.5",
            "the critical entries of 2413 are at positions 1, 3 and 4",
            trial ->
                trial.test(
                    Permutation.of(2, 4, 1, 3),
                    pi -> expectEqual("the critical positions", critical(pi), List.of(1, 3, 4)))),
        Check.of(
            "Remark 3.5",
            "asc grows in case 1 alone, and crit in cases 1 and 2",
            perm.forAll(1, pi -> growth(PermutationCase.of(pi)))),
        Check.of(
            "Remark 3.5",
            "(block - 1, asc, crit - asc - 1) = (height, north, aone)",
            Claims.statistics(perm)),
        Check.of(
            "Remark 3.5",
            "crit - 1 = bone of phi_F of phi_S",
            perm.forAll(
                0,
                pi ->
                    expectEqual(
                        "crit - 1", critical(pi).size() - 1, perm.phi(pi).involution().bone()))));
  }

  /** Every way to write π as a sum of two, or for a long π the first and the last. */
  private static void termsAreMembers(Corpus corpus, Permutation pi) {
    List<Integer> cuts = new ArrayList<>();
    for (int i = 1, max = 0; i < pi.size(); i++) {
      max = Math.max(max, pi.get(i));
      if (max == i) {
        cuts.add(i);
      }
    }
    if (cuts.size() > 2 && pi.size() > Verifier.MAX_SIZE + 1) {
      cuts.subList(1, cuts.size() - 1).clear();
    }
    for (int cut : cuts) {
      Permutation left = Permutation.of(entries(cut, pi::get));
      Permutation right = Permutation.of(entries(pi.size() - cut, i -> pi.get(cut + i) - cut));
      expect(
          corpus.contains(corpus.perm, left) && corpus.contains(corpus.perm, right),
          "both terms are members");
    }
  }

  private static void shape(PermutationCase c) {
    int n = c.n();
    int x = c.x();
    int z = c.z();
    int w = c.w();
    expect(
        x - 1 <= z && z <= n && x - 1 <= w && w <= x && z != w,
        "x-1 <= z <= n, x-1 <= w <= x and z != w");
    expectValues(c, 1, x - 1, 1, x - 2);
    switch (c.number()) {
      case 1 -> expect(x == n + 1 && w == n + 1, "x = w = n+1 in case 1");
      case 2 -> {
        expect(1 <= x && x <= n && z == x - 1 && w == x, "x <= n, z = x-1 and w = x in case 2");
        expectValues(c, x + 1, n + 1, x, n);
      }
      case 3 -> {
        expect(2 <= x && x <= n && w == x - 1, "2 <= x <= n and w = x-1 in case 3");
        expectValues(c, x + 1, n + 1, x - 1, n - 1);
      }
      default -> {
        expect(
            2 <= x && x <= n - 1 && x - 1 < z && w == x - 1,
            "2 <= x < n, x-1 < z and w = x-1 in case 4");
        expectValues(c, x + 1, z + 1, x - 1, z - 1);
        expectValues(c, z + 2, n + 1, z + 1, n);
      }
    }
    expectEqual(
        "the library's shape",
        PermutationShape.of(c.pi()),
        new PermutationShape(c.number(), x, c.y(), z, w));
  }

  /** The positions from..to, without y, hold just the values least..most. */
  private static void expectValues(PermutationCase c, int from, int to, int least, int most) {
    BitSet values = new BitSet();
    for (int i = from; i <= to; i++) {
      values.set(c.pi().get(i), i != c.y());
    }
    BitSet interval = new BitSet();
    interval.set(least, Math.max(least, most + 1));
    expectEqual("a set of values in the lemma", values, interval);
  }

  private static void blocks(Corpus corpus, PermutationCase c) {
    Permutation hat = c.hat();
    expect(corpus.contains(corpus.perm, hat), "pi-hat is a member");
    expectEqual("the library's pi-hat", PermutationShape.hat(c.pi()), hat);
    expectEqual(
        "sigma + omega + tau", corpus.perm.sum(List.of(c.sigma(), c.omega(), c.tau())), hat);
    int change =
        switch (c.number()) {
          case 1 -> 1;
          case 2 -> 1 - block(c.tau());
          case 3 -> -block(c.omega());
          default -> -block(c.omega()) - block(c.tau());
        };
    expectEqual("block", block(c.pi()), block(hat) + change);
  }

  private static void example(Trial trial) {
    example(trial, "321547689", List.of(9, 8, 8, 9), "32154768", "empty", "empty");
    example(trial, "321549768", List.of(6, 4, 5, 6), "32154", "empty", "213");
    example(trial, "321849657", List.of(6, 4, 8, 5), "32154", "213", "empty");
    example(trial, "321749658", List.of(6, 4, 7, 5), "32154", "21", "1");
  }

  private static void example(Trial trial, String text, List<Integer> numbers, String... summands) {
    trial.test(
        Permutation.parse(text),
        pi -> {
          PermutationCase c = PermutationCase.of(pi);
          expect(Corpus.PERM.avoidedBy(pi.toArray()), "it is a member");
          expectEqual("(x, y, z, w)", List.of(c.x(), c.y(), c.z(), c.w()), numbers);
          expectEqual("pi-hat", c.hat(), Permutation.parse("32154768"));
          expectEqual(
              "(sigma, omega, tau)",
              List.of(c.sigma(), c.omega(), c.tau()),
              Stream.of(summands).map(Permutation::parse).toList());
        });
  }

  private static int caseOf(Step step) {
    return switch (step.kind()) {
      case NORTH -> 1;
      case ONE_ONE, ONE_B -> 2;
      case A_ONE -> 3;
      case A_B -> 4;
    };
  }

  private static void growth(PermutationCase c) {
    Permutation hat = c.hat();
    expectEqual("the growth of asc", asc(c.pi()) - asc(hat), c.number() == 1 ? 1 : 0);
    expectEqual("the growth of crit", crit(c.pi()) - crit(hat), c.number() <= 2 ? 1 : 0);
  }

  /** The positions of the critical entries, from the definition. O(n²). */
  private static List<Integer> critical(Permutation pi) {
    int[] values = pi.toArray();
    List<Integer> positions = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      int left = 0;
      for (int j = 0; j < i; j++) {
        left = values[j] < values[i] ? Math.max(left, values[j]) : left;
      }
      int k = i + 1;
      while (k < values.length && values[k] > left) {
        k++;
      }
      if (k == values.length) {
        positions.add(i + 1);
      }
    }
    return positions;
  }
}
