package io.github.fpaths.discovery;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.Progress;
import io.github.fpaths.avoidance.PatternSets;
import io.github.fpaths.avoidance.Permutations;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Query;
import io.github.fpaths.families.Families;
import io.github.fpaths.internal.Workers;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.kinds.avoidance.PatternClass;
import io.github.fpaths.paths.PathClass;
import io.github.fpaths.paths.ShortPatterns;
import io.github.fpaths.patterns.Pattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The seven families, the small pattern classes and the paths with short patterns, searched by
 * their counts.
 */
public final class Catalogue {
  /** The sizes to which classes are counted, for as long as they fit. */
  private static final int[] ROUNDS = {6, 8, 10, 14};

  private static final int MAX_START = 3;

  private Catalogue() {}

  /** The classes that are searched, in a phrase. */
  public static String scope() {
    return "the seven families; permutations that avoid up to three patterns of length 3 or 4, or"
        + " one of length 5; inversion sequences that avoid up to two of length 3, one"
        + " of length 4, or a triple of relations; "
        + ShortPatterns.RANGE;
  }

  /** Those of the {@link #scope}. Equal classes and mirror images stand once. */
  private static final class Classes {
    static final List<CombinatorialClass<?>> ALL = all();

    private Classes() {}

    private static List<CombinatorialClass<?>> all() {
      List<Pattern> shortOnes = new ArrayList<>();
      for (int length = 3; length <= 4; length++) {
        PatternSets.ofPermutations(length, 1)
            .forEach(set -> shortOnes.add(basis(set).patterns().get(0)));
      }
      Map<String, CombinatorialClass<?>> distinct = new LinkedHashMap<>();
      Consumer<CombinatorialClass<?>> add =
          set -> distinct.putIfAbsent(basis(set).symmetryClass(), set);
      for (int i = 0; i < shortOnes.size(); i++) {
        for (int j = i; j < shortOnes.size(); j++) {
          for (int k = j; k < shortOnes.size(); k++) {
            add.accept(
                Permutations.avoiding(
                    List.of(shortOnes.get(i), shortOnes.get(j), shortOnes.get(k))));
          }
        }
      }
      Stream.of(
              PatternSets.ofPermutations(5, 1),
              PatternSets.ofInversionSequences(3, 1),
              PatternSets.ofInversionSequences(3, 2),
              PatternSets.ofInversionSequences(4, 1),
              PatternSets.ofRelations())
          .forEach(sets -> sets.forEach(add));
      List<CombinatorialClass<?>> all = new ArrayList<>(Families.all());
      all.addAll(distinct.values());
      all.addAll(ShortPatterns.all());
      return List.copyOf(all);
    }

    private static Basis<?> basis(CombinatorialClass<?> set) {
      return ((PatternClass<?>) set).basis();
    }
  }

  /** The classes whose counts, up to size 14, agree with the terms; the best first. */
  public static List<Hit> search(Terms terms, Budget budget) {
    Alignment alignment = new Alignment(terms);
    List<CombinatorialClass<?>> all = Classes.ALL;
    @Nullable Hit[] hits = new Hit[all.size()];
    Workers.run(
        budget.threads(),
        all.size(),
        (worker, i) -> {
          Budget each =
              Budget.unlimited()
                  .withThreads(1)
                  .withProgress(
                      progress ->
                          budget.report(new Progress(progress.size(), i, all.size(), "classes")));
          hits[i] = compare(all.get(i), alignment, terms.values().size() + MAX_START, each);
        });
    Predicate<PathClass> unseen = ShortPatterns.unseen(budget);
    return IntStream.range(0, hits.length)
        .filter(
            i ->
                hits[i] != null && (!(all.get(i) instanceof PathClass paths) || unseen.test(paths)))
        .mapToObj(i -> requireNonNull(hits[i]))
        .sorted(Hit.BEST_FIRST)
        .toList();
  }

  private static @Nullable Hit compare(
      CombinatorialClass<?> set, Alignment alignment, int enough, Budget budget) {
    List<String> counts = new ArrayList<>();
    int[] starts = IntStream.rangeClosed(-alignment.loose, MAX_START).toArray();
    for (int size : ROUNDS) {
      counts.clear();
      set.count(
          0,
          Math.min(size, enough),
          Query.all(),
          budget,
          distribution -> counts.add(distribution.total().toString()));
      starts = Arrays.stream(starts).filter(start -> alignment.fits(counts, start)).toArray();
      if (starts.length == 0) {
        return null;
      }
    }
    return alignment
        .best(set.name(), counts, MAX_START)
        .map(hit -> hit.named(set.definition()))
        .orElse(null);
  }
}
