package io.github.fpaths.verify;

import static io.github.fpaths.verify.Refutation.expectEqual;

import io.github.fpaths.values.FPath;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Value;
import java.util.List;
import java.util.function.Function;

/** The F-path of length 15 that Examples 6.5, 7.1, 7.5 and 7.8 follow. */
final class RunningExample {
  private static final FPath Q = FPath.parse("(0,1)^6 (3,-1) (0,1)^3 (1,1) (2,1) (0,1)^2 (1,-1)");
  private static final String PI = "1,2,5,8,3,4,6,7,9,16,12,13,11,10,14,15";
  private static final String E = "0000033334676600";
  private static final String EPSILON = "0000010044599900";

  /** The blocks of π, whose F-paths are R₁ to R₅. */
  private static final String BLOCKS = "1 1 361245 1 7342156";

  private RunningExample() {}

  static Check images(Corpus corpus) {
    return Check.of(
        "Example 6.5",
        "the six images of an F-path of length 15",
        trial -> {
          image(trial, corpus.schroder, "h^2uhuh^2d^2h^2u^2dhduhud^2");
          image(trial, corpus.bicolored, "u^7r^2b^3u^4bub^2u^3r^2bur^5");
          image(trial, corpus.perm, PI);
          image(trial, corpus.inv102, E);
          image(trial, corpus.inv021, EPSILON);
          image(trial, corpus.tree, "(1(*,*,2(1(*),*)),*,3(*,*,*,*,*),*,*)");
        });
  }

  private static <T extends Value> void image(Trial trial, Model<T> model, String text) {
    trial.test(
        model.family.parseValue(text),
        member -> {
          expectEqual("psi of Q", model.psi(Q), member);
          expectEqual("phi", model.phi(member), Q);
        });
  }

  static Check summands(Corpus corpus) {
    return Check.of(
            "Example 7.1",
            "the images of Example 6.5 are the sums of those of R_1 to R_5",
            trial -> {
              trial.test(
                  Permutation.parse(PI),
                  pi ->
                      expectEqual(
                          "the decomposition",
                          corpus.perm.family.decompose(pi),
                          corpus.perm.parse(BLOCKS)));
              for (Model<?> model :
                  List.of(corpus.fpath, corpus.schroder, corpus.perm, corpus.tree)) {
                trial.test(Q, q -> DirectSumChecks.expectAdditive(model, q, parts(corpus)));
              }
              overlines(trial, corpus, r -> corpus.bicolored.psi(r).word());
            })
        .printedAs(
            "psi_P(R_5) for psi_B(R_5)",
            trial -> overlines(trial, corpus, r -> corpus.schroder.psi(r).word()));
  }

  private static List<FPath> parts(Corpus corpus) {
    return corpus.perm.parse(BLOCKS).stream().map(corpus.perm::phi).toList();
  }

  /** The equation for ψ_B(R), with the last factor made by {@code fifth}. */
  private static void overlines(Trial trial, Corpus corpus, Function<FPath, String> fifth) {
    trial.test(
        Q,
        q -> {
          List<FPath> parts = parts(corpus);
          StringBuilder word = new StringBuilder();
          for (FPath part : parts.subList(0, 4)) {
            word.append(DirectSums.withoutLastDescent(corpus.bicolored.psi(part).word()));
          }
          word.append(DirectSums.withoutLastDescent(fifth.apply(parts.get(4)))).append("rrrrr");
          expectEqual("the right side", word.toString(), corpus.bicolored.psi(q).word());
        });
  }

  static Check inv102(Corpus corpus) {
    return peeling(
        "Example 7.5",
        corpus,
        corpus.inv102,
        "0 00 00000300 000003300 " + E,
        "0 0 000300 0 0013433");
  }

  static Check inv021(Corpus corpus) {
    return peeling(
        "Example 7.8",
        corpus,
        corpus.inv021,
        "0 00 00011100 000022200 " + EPSILON,
        "0 0 011100 0 0100445");
  }

  /** The summands are the images of R₁ to R₅, and these are their partial sums. */
  private static Check peeling(
      String statement,
      Corpus corpus,
      Model<InversionSequence> inv,
      String partialSums,
      String summands) {
    return Check.of(
        statement,
        "the running example in " + inv.family.name() + " loses five connected summands in turn",
        trial -> {
          List<InversionSequence> terms = inv.parse(summands);
          List<InversionSequence> sums = inv.parse(partialSums);
          for (int i = 0; i < terms.size(); i++) {
            int last = i;
            trial.test(
                sums.get(i),
                sum -> {
                  List<InversionSequence> first = terms.subList(0, last + 1);
                  expectEqual(
                      "the last summand", inv.psi(parts(corpus).get(last)), terms.get(last));
                  expectEqual("the sum", inv.sum(first), sum);
                  expectEqual("the decomposition", inv.family.decompose(sum), first);
                });
          }
        });
  }
}
