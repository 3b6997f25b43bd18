package io.github.fpaths.verify;

import static io.github.fpaths.statistics.InversionSequenceStatistics.first;
import static io.github.fpaths.statistics.InversionSequenceStatistics.max;
import static io.github.fpaths.statistics.InversionSequenceStatistics.prmx;
import static io.github.fpaths.verify.Entries.entries;
import static io.github.fpaths.verify.Refutation.expect;
import static io.github.fpaths.verify.Refutation.expectEqual;

import io.github.fpaths.values.InversionSequence;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Section 7 from Lemma 7.3 to Example 7.8: the direct sums of inversion sequences. */
final class InversionSumChecks {
  private InversionSumChecks() {}

  static List<Check> inv102(Corpus corpus) {
    Model<InversionSequence> inv = corpus.inv102;
    return List.of(
        Check.of(
            "Lemma 7.3",
            "g is in inv102, and i - g_i > k - g_k for i > k",
            inv.forPairs((e, f) -> lemma102(corpus, e, f))),
        Check.of(
                "Lemma 7.3",
                "prmx(g) - max(g) = k - e_k + l - f_l",
                inv.forPairs((e, f) -> excess(e, f, f)))
            .printedAs(
                "e_l for f_l in the proof",
                inv.forPairs((e, f) -> excess(e, f, prmx(f) <= e.size() ? e : f))),
        DirectSumChecks.definition("Definition 7.4", corpus, inv),
        Check.of(
            "Section 7",
            "max and prmx add up under sums in inv102",
            inv.forPairs(
                (e, f) -> {
                  InversionSequence g = inv.sum(e, f);
                  expectEqual("max of the sum", max(g), max(e) + max(f));
                  expectEqual("prmx of the sum", prmx(g), prmx(e) + prmx(f));
                })),
        Check.of(
            "Section 7",
            "the indices k and m split the last connected summand off in inv102",
            inv.forAll(0, g -> split102(corpus, g))),
        DirectSumChecks.decomposition(corpus, inv),
        RunningExample.inv102(corpus));
  }

  static List<Check> inv021(Corpus corpus) {
    Model<InversionSequence> inv = corpus.inv021;
    return List.of(
        Check.of(
            "Lemma 7.6",
            "eta is in inv021, and first(eta) = k + l",
            inv.forPairs((epsilon, zeta) -> lemma021(corpus, epsilon, zeta))),
        DirectSumChecks.definition("Definition 7.7", corpus, inv),
        Check.of(
            "Section 7",
            "first adds up under sums in inv021",
            inv.forPairs(
                (epsilon, zeta) ->
                    expectEqual(
                        "first of the sum",
                        first(inv.sum(epsilon, zeta)),
                        first(epsilon) + first(zeta)))),
        Check.of(
                "Section 7",
                "the last summand in inv021 has length m, or all the rest if no m fits",
                inv.forAll(0, eta -> split021(corpus, eta, true)))
            .printedAs("some m always fits", inv.forAll(0, eta -> split021(corpus, eta, false))),
        DirectSumChecks.decomposition(corpus, inv),
        RunningExample.inv021(corpus));
  }

  private static void lemma102(Corpus corpus, InversionSequence e, InversionSequence f) {
    InversionSequence g = DirectSums.inv102(e, f);
    expect(corpus.contains(corpus.inv102, g), "g is a member");
    int k = prmx(e);
    for (int i = k + 1; i <= g.size(); i++) {
      expect(i - g.get(i) > k - g.get(k), "i - g_i > k - g_k for i > k");
    }
  }

  /** The lemma's equation, with the entry at ℓ taken from {@code source}. */
  private static void excess(InversionSequence e, InversionSequence f, InversionSequence source) {
    int k = prmx(e);
    int l = prmx(f);
    expectEqual(
        "prmx(g) - max(g)", excess(DirectSums.inv102(e, f)), k - e.get(k) + l - source.get(l));
  }

  private static int excess(InversionSequence e) {
    return prmx(e) - max(e);
  }

  private static void split102(Corpus corpus, InversionSequence g) {
    int r = excess(g);
    if (r == 1) {
      return;
    }
    int k = largest(g.size(), i -> i - g.get(i) == r - 1);
    int m = largest(g.size() - k, i -> g.get(k + i) >= g.get(k + 1));
    InversionSequence f = InversionSequence.of(entries(m, i -> g.get(k + i) - g.get(k + 1)));
    InversionSequence e =
        InversionSequence.of(entries(g.size() - m, i -> g.get(i <= k ? i : i + m)));
    expectSplit(corpus, corpus.inv102, g, e, f);
  }

  private static int largest(int most, IntPredicate condition) {
    int i = most;
    while (i > 0 && !condition.test(i)) {
      i--;
    }
    expect(i > 0, "the indices k and m exist");
    return i;
  }

  /** Builds η as the lemma does, which is not how Definition 7.7 words it. */
  private static void lemma021(Corpus corpus, InversionSequence epsilon, InversionSequence zeta) {
    int k = first(epsilon);
    int m = zeta.size();
    IntUnaryOperator tilde = i -> epsilon.get(i) == 0 ? 0 : epsilon.get(i) + m;
    InversionSequence eta =
        InversionSequence.of(
            entries(
                epsilon.size() + m,
                i ->
                    i <= k
                        ? epsilon.get(i)
                        : i <= k + m ? zeta.get(i - k) : tilde.applyAsInt(i - m)));
    expect(corpus.contains(corpus.inv021, eta), "eta is a member");
    expectEqual("first(eta)", first(eta), k + first(zeta));
    expectEqual("eta", eta, DirectSums.inv021(epsilon, zeta));
  }

  private static void split021(Corpus corpus, InversionSequence eta, boolean mayTakeRest) {
    int r = first(eta);
    if (r == 1) {
      return;
    }
    OptionalInt least =
        IntStream.rangeClosed(1, eta.size() - r).filter(i -> eta.get(r + i) >= i + 1).findFirst();
    expect(least.isPresent() || mayTakeRest, "some m has eta_(r+m) >= m+1");
    int m = least.orElse(eta.size() - r + 1);
    IntUnaryOperator lowered = i -> eta.get(i) == 0 ? 0 : eta.get(i) - m;
    InversionSequence zeta = InversionSequence.of(entries(m, i -> eta.get(r + i - 1)));
    InversionSequence epsilon =
        InversionSequence.of(
            entries(eta.size() - m, i -> i < r ? eta.get(i) : lowered.applyAsInt(i + m)));
    expectSplit(corpus, corpus.inv021, eta, epsilon, zeta);
  }

  private static void expectSplit(
      Corpus corpus,
      Model<InversionSequence> inv,
      InversionSequence whole,
      InversionSequence rest,
      InversionSequence last) {
    expect(corpus.contains(inv, rest) && corpus.contains(inv, last), "both parts are members");
    expect(inv.statistics(last).get(0) == 0, "the last part is connected");
    expectEqual(
        "the first statistic of the rest",
        inv.statistics(rest).get(0),
        inv.statistics(whole).get(0) - 1);
    expectEqual("the sum of the parts", inv.sum(rest, last), whole);
  }
}
