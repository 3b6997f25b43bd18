package io.github.fpaths.verify;

import static io.github.fpaths.verify.Refutation.expect;
import static io.github.fpaths.verify.Refutation.expectEqual;

import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Step;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/** The tests of those claims that the paper makes of each family in turn. */
final class Claims {
  /** Q⁽¹⁾ to Q⁽⁶⁾ of Figure 1. */
  static final String LENGTH_TWO =
      "(0,1)(1,0) (0,1)(2,1) (1,1)(1,1) (0,1)(1,1) (1,1)(0,1) (0,1)(0,1)";

  /** The class of the empty F-path, in a theorem on last steps. */
  static final String NO_STEP = "without a last step";

  /** Each step of a recursion costs O(n), so only so many are followed. */
  private static final int MAX_DEPTH = 50;

  /** One step of a recursive φ: the smaller object, and the step that its F-path lacks. */
  record Reduction<T>(T hat, Step step) {}

  private Claims() {}

  /** φ(x) is φ(x̂) and one more step. By induction, φ is then the paper's map. */
  static <T extends Value> Consumer<Trial> recursion(
      Model<T> model, Function<T, Reduction<T>> reduce) {
    return model.forAll(
        1,
        member -> {
          FPath path = model.phi(member);
          List<Step> steps = new ArrayList<>();
          T rest = member;
          while (rest.size() > model.family.sizeOffset() && steps.size() < MAX_DEPTH) {
            Reduction<T> reduction = reduce.apply(rest);
            steps.add(reduction.step());
            rest = reduction.hat();
          }
          Collections.reverse(steps);
          steps.addAll(0, model.phi(rest).steps());
          expectEqual("phi", path, FPath.of(steps));
        });
  }

  /** ψ(Q) comes from ψ(Q̂) and the last step by the paper's rule. */
  static <T extends Value> Consumer<Trial> inverse(
      Corpus corpus, Model<T> model, BiFunction<T, Step, T> extend) {
    return corpus.fpath.forAll(
        1,
        q ->
            expectEqual(
                "psi",
                model.psi(q),
                extend.apply(model.psi(q.prefix(q.size() - 1)), q.step(q.size()))));
  }

  /** The three statistics of a member are the height, north and aone of its F-path. */
  static <T extends Value> Consumer<Trial> statistics(Model<T> model) {
    return model.forAll(0, member -> expectStatistics(model.statistics(member), model.phi(member)));
  }

  static void expectStatistics(List<Integer> actual, FPath path) {
    expectEqual(
        "the triple of statistics", actual, List.of(path.height(), path.north(), path.aone()));
  }

  /**
   * From a length on, each class of members is as large as the class of F-paths with the same name.
   * No map takes part.
   */
  static <T extends Value> Consumer<Trial> classSizes(
      Corpus corpus,
      Model<T> model,
      int from,
      Function<T, String> byMember,
      Function<Step, String> byLastStep) {
    return trial ->
        trial.lengths(
            from,
            n -> {
              Map<String, Long> members = trial.tally(model.all(n), byMember);
              Map<String, Long> paths = new HashMap<>();
              corpus
                  .fpath
                  .all(n)
                  .forEach(
                      q ->
                          paths.merge(
                              n == 0 ? NO_STEP : byLastStep.apply(q.step(n)), 1L, Long::sum));
              for (Map<String, Long> side : List.of(members, paths)) {
                for (String name : new TreeSet<>(side.keySet())) {
                  expectEqual(
                      "the size of the class " + name,
                      members.getOrDefault(name, 0L),
                      paths.getOrDefault(name, 0L));
                }
              }
            });
  }

  /** A theorem on last steps that holds only from n = 1, though the paper states it from n = 0. */
  static <T extends Value> Check lastStepTheorem(
      String statement,
      String claim,
      Corpus corpus,
      Model<T> model,
      Function<T, String> byMember,
      Function<Step, String> byLastStep) {
    return Check.of(
            statement, claim + ", for n >= 1", classSizes(corpus, model, 1, byMember, byLastStep))
        .printedAs("n >= 0", classSizes(corpus, model, 0, byMember, byLastStep));
  }

  /** These are all the members for n = 2, and correspond to Q⁽¹⁾ to Q⁽⁶⁾ in order. */
  static <T extends Value> Consumer<Trial> lengthTwo(
      Corpus corpus, Model<T> model, String objects) {
    return trial -> {
      List<T> members = model.parse(objects);
      List<FPath> paths = corpus.fpath.parse(LENGTH_TWO);
      for (T member : members) {
        FPath path = paths.get(members.indexOf(member));
        trial.test(
            member,
            x -> {
              expectEqual("phi", model.phi(x), path);
              expectStatistics(model.statistics(x), path);
            });
      }
      expect(Set.copyOf(members).equals(Set.copyOf(model.all(2))), "there are just these six");
    };
  }
}
