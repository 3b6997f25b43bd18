package io.github.fpaths.verify;

import static io.github.fpaths.verify.Refutation.expect;
import static io.github.fpaths.verify.Refutation.expectEqual;

import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Unique decomposition into connected members: those whose first statistic is that of height 0. */
final class Decompositions {
  private Decompositions() {}

  /**
   * Each member is the sum of its summands, so a decomposition exists. The summands of a sum are
   * those of its two terms, and a connected member is its own, so there is no second one.
   */
  static <T extends Value> Consumer<Trial> unique(Corpus corpus, Model<T> model) {
    return model.forAllAndPairs(
        member -> exists(corpus, model, member), (left, right) -> concatenates(model, left, right));
  }

  private static <T extends Value> void exists(Corpus corpus, Model<T> model, T member) {
    List<T> summands = model.family.decompose(member);
    expectEqual("the number of summands", summands.size(), model.statistics(member).get(0) + 1);
    for (T summand : summands) {
      expect(
          corpus.contains(model, summand) && model.statistics(summand).get(0) == 0,
          "each summand is a connected member");
    }
    expectEqual("the sum of the summands", model.sum(summands), member);
  }

  private static <T extends Value> void concatenates(Model<T> model, T left, T right) {
    List<T> both = new ArrayList<>(model.family.decompose(left));
    both.addAll(model.family.decompose(right));
    expectEqual(
        "the decomposition of the sum", model.family.decompose(model.sum(left, right)), both);
  }
}
