package io.github.fpaths.verify;

import static io.github.fpaths.verify.Refutation.expect;
import static io.github.fpaths.verify.Refutation.expectEqual;

import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Section 7: direct sums. */
final class DirectSumChecks {
  private DirectSumChecks() {}

  static List<Check> of(Corpus corpus) {
    List<Check> checks = new ArrayList<>();
    checks.add(decomposition(corpus, corpus.perm));
    checks.add(RunningExample.summands(corpus));
    for (Model<?> model : List.of(corpus.schroder, corpus.fpath, corpus.bicolored, corpus.tree)) {
      checks.add(definition("Definition 7.2", corpus, model));
    }
    checks.add(decomposition(corpus, corpus.bicolored));
    checks.add(decomposition(corpus, corpus.tree));
    checks.addAll(InversionSumChecks.inv102(corpus));
    checks.addAll(InversionSumChecks.inv021(corpus));
    for (Model<?> model : corpus.images()) {
      Check check =
          Check.of(
              "Proposition 7.9",
              "psi_" + model.letter + " of a sum of paths of height 0 is the sum of their images",
              corpus.fpath.forAll(
                  0, q -> expectAdditive(model, q, corpus.fpath.family.decompose(q))));
      checks.add(
          model.equals(corpus.tree)
              ? check.printedAs(
                  "T + S lists the subtrees of T first, if read from left to right",
                  leftToRight(corpus))
              : check);
    }
    return checks;
  }

  static Check decomposition(Corpus corpus, Model<?> model) {
    return Check.of(
        "Section 7",
        "a member of " + model.family.name() + " is a sum of connected ones, in one way",
        Decompositions.unique(corpus, model));
  }

  static <T extends Value> Check definition(String statement, Corpus corpus, Model<T> model) {
    return Check.of(
        statement,
        "the direct sum in " + model.family.name() + " is a member of the right size",
        model.forPairs((left, right) -> sum(corpus, model, left, right)));
  }

  /** The paper's sum is a member, and the library computes it. */
  static <T extends Value> void sum(Corpus corpus, Model<T> model, T left, T right) {
    T sum = model.sum(left, right);
    expect(corpus.contains(model, sum), "the sum is a member");
    expectEqual(
        "the size of the sum",
        sum.size(),
        left.size() + right.size() + 1 - model.family.sizeOffset());
    expectEqual("the library's sum", model.family.sum(left, right), sum);
  }

  static <T extends Value> void expectAdditive(Model<T> model, FPath path, List<FPath> summands) {
    List<T> images = summands.stream().map(model::psi).toList();
    T sum = model.sum(images);
    expectEqual("the sum of the images", sum, model.psi(path));
    expectEqual("the library's sum of the images", model.family.sum(images), sum);
  }

  /** Proposition 7.9 for trees, if the list (T₁, …, S₁, …) is read from left to right. */
  private static Consumer<Trial> leftToRight(Corpus corpus) {
    return corpus.fpath.forAll(
        0,
        q -> {
          List<FPath> summands = new ArrayList<>(corpus.fpath.family.decompose(q));
          Collections.reverse(summands);
          expectAdditive(corpus.tree, q, summands);
        });
  }
}
