package io.github.fpaths.verify;

import static io.github.fpaths.verify.PrintedFormulas.ANY;
import static io.github.fpaths.verify.Refutation.expect;
import static io.github.fpaths.verify.Refutation.expectEqual;

import io.github.fpaths.enumeration.Formulas;
import io.github.fpaths.enumeration.GeneratingFunction;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Step;
import io.github.fpaths.values.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Section 6: the formulas, each against a count of the objects and against the library's value. */
final class EnumerationChecks {
  private static final String CORNER = "no value for C(-1,-1), so 0";

  private EnumerationChecks() {}

  static List<Check> of(Corpus corpus) {
    Model<FPath> paths = corpus.fpath;
    List<Check> checks = new ArrayList<>();
    checks.add(
        Check.of("Lemma 6.1", "f_n(i,j,k,l,m) counts F-paths, with C(-1,-1) = 1", lemma(paths, 1))
            .printedAs(CORNER, lemma(paths, 0)));
    checks.add(
        Check.of(
            "Lemma 6.1",
            "the powers of the solution of (6.3) have the coefficients f_n",
            trial -> trial.lengths(0, n -> series(trial, n))));
    checks.add(formula("Theorem 6.2", paths, "h,l,m"));
    for (Model<?> model : corpus.images()) {
      checks.add(
          Check.of(
              "Theorem 6.2",
              "a_n(h,l,m) counts " + model.family.name() + " by its own three statistics",
              counts(model, "h,l,m", 1)));
    }
    for (String arguments :
        List.of("h,l,*", "h,*,m", "*,l,m", "h,*,*", "*,l,*", "*,*,m", "*,*,*")) {
      checks.add(formula("Corollary 6.3", paths, arguments));
    }
    checks.addAll(SequenceChecks.of(corpus));
    checks.add(
        Check.of(
            "Remark 6.4",
            "all seven sets have a_n(*,*,*) members",
            trial -> trial.lengths(0, n -> totals(trial, corpus, n))));
    checks.add(RunningExample.images(corpus));
    return checks;
  }

  /** Just the formulas that fix the height need C(−1,−1) = 1. The others must hold without it. */
  private static Check formula(String statement, Model<FPath> paths, String arguments) {
    String claim = "a_n(" + arguments + ") counts F-paths";
    if (arguments.endsWith("*")) {
      return Check.of(statement, claim, counts(paths, arguments, 0));
    }
    return Check.of(statement, claim + ", with C(-1,-1) = 1", counts(paths, arguments, 1))
        .printedAs(CORNER, counts(paths, arguments, 0));
  }

  /** Tries each argument up to n + 1, so that the formula must also be 0 where nothing is. */
  private static <T extends Value> Consumer<Trial> counts(
      Model<T> model, String arguments, int corner) {
    boolean[] given = {arguments.contains("h"), arguments.contains("l"), arguments.contains("m")};
    Function<T, List<Integer>> key =
        member -> {
          List<Integer> mlh = model.statistics(member);
          return List.of(
              given[0] ? mlh.get(2) : ANY,
              given[1] ? mlh.get(1) : ANY,
              given[2] ? mlh.get(0) : ANY);
        };
    return trial ->
        trial.lengths(
            0,
            n -> {
              Map<List<Integer>, Long> counts = trial.tally(model.all(n), key);
              for (int h : values(given[0], n)) {
                for (int l : values(given[1], n)) {
                  for (int m : values(given[2], n)) {
                    String name = PrintedFormulas.name("n", h, l, m);
                    Long count = counts.remove(List.of(h, l, m));
                    expectCount(
                        name,
                        new PrintedFormulas(n, corner).a(h, l, m),
                        library(n, h, l, m),
                        count);
                  }
                }
              }
              expect(counts.isEmpty(), "every statistic is in 0..n+1");
            });
  }

  private static int[] values(boolean given, int n) {
    return given ? IntStream.rangeClosed(0, n + 1).toArray() : new int[] {ANY};
  }

  static BigInteger library(int n, int h, int l, int m) {
    if (h == ANY && l == ANY) {
      return m == ANY ? Formulas.total(n) : Formulas.byHeight(n, m);
    }
    if (h == ANY) {
      return m == ANY ? Formulas.byNorth(n, l) : Formulas.byNorthHeight(n, l, m);
    }
    if (l == ANY) {
      return m == ANY ? Formulas.byAone(n, h) : Formulas.byAoneHeight(n, h, m);
    }
    return m == ANY ? Formulas.byAoneNorth(n, h, l) : Formulas.byAoneNorthHeight(n, h, l, m);
  }

  private static void expectCount(
      String name, long printed, BigInteger library, @Nullable Long found) {
    long count = found == null ? 0 : found;
    expectEqual(name, printed, count);
    expectEqual("the library's " + name, library, BigInteger.valueOf(count));
  }

  private static Consumer<Trial> lemma(Model<FPath> paths, int corner) {
    Function<FPath, List<Integer>> key =
        q ->
            List.of(
                q.count(Step.Kind.ONE_ONE),
                q.count(Step.Kind.ONE_B),
                q.count(Step.Kind.A_ONE),
                q.north(),
                q.height());
    return trial ->
        trial.lengths(
            0,
            n -> {
              Map<List<Integer>, Long> counts = trial.tally(paths.all(n), key);
              for (List<Integer> v : lemmaArguments(n)) {
                expectCount(
                    "f_n at " + v,
                    f(n, corner, v),
                    Formulas.bySteps(n, v.get(0), v.get(1), v.get(2), v.get(3), v.get(4)),
                    counts.get(v));
              }
            });
  }

  private static void series(Trial trial, int n) {
    Map<List<Integer>, BigInteger> coefficients = new HashMap<>(GeneratingFunction.coefficients(n));
    for (List<Integer> arguments : lemmaArguments(n)) {
      BigInteger found =
          Objects.requireNonNullElse(coefficients.remove(arguments), BigInteger.ZERO);
      trial.test(
          "n = " + n + " and " + arguments,
          name -> expectEqual("the coefficient", found, BigInteger.valueOf(f(n, 1, arguments))));
    }
    expect(coefficients.isEmpty(), "the series has no other term");
  }

  private static long f(int n, int corner, List<Integer> v) {
    return new PrintedFormulas(n, corner).f(v.get(0), v.get(1), v.get(2), v.get(3), v.get(4));
  }

  /** Every (i, j, k, ℓ, m) with i + j + k + ℓ and m at most n + 1. */
  private static List<List<Integer>> lemmaArguments(int n) {
    List<List<Integer>> all = new ArrayList<>();
    for (int i = 0; i <= n + 1; i++) {
      for (int j = 0; i + j <= n + 1; j++) {
        for (int k = 0; i + j + k <= n + 1; k++) {
          for (int l = 0; i + j + k + l <= n + 1; l++) {
            for (int m = 0; m <= n + 1; m++) {
              all.add(List.of(i, j, k, l, m));
            }
          }
        }
      }
    }
    return all;
  }

  private static void totals(Trial trial, Corpus corpus, int n) {
    long total = new PrintedFormulas(n, 0).a(ANY, ANY, ANY);
    Stream.concat(Stream.of(corpus.fpath), corpus.images().stream())
        .forEach(
            model ->
                trial.test(
                    model.family.name() + " at n = " + n,
                    name ->
                        expectEqual("the number of members", (long) model.all(n).size(), total)));
  }
}
