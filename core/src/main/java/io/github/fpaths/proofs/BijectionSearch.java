package io.github.fpaths.proofs;

import io.github.fpaths.Budget;
import io.github.fpaths.Explanation;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.checker.certificate.Certificate.Sizes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.proofs.internal.MapSearch;
import io.github.fpaths.proofs.internal.PaperMap;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.mappings.BySpecification;
import io.github.fpaths.proofs.internal.mappings.BySymmetry;
import io.github.fpaths.proofs.internal.mappings.ByTrees;
import io.github.fpaths.proofs.internal.mappings.Mapping;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A search for a bijection between two classes, from their definitions alone. For pattern classes
 * it first tries to match their generating trees, in every way of growing them, and then a
 * symmetry. Otherwise it looks for a specification into which both decompose. The result does not
 * depend on the machine, and with the classes exchanged it is the inverse. Immutable.
 *
 * <pre>{@code
 * Bijection<Permutation, InversionSequence> map =
 *     BijectionSearch.of(Permutations.avoiding("1234", "1243"), InversionSequences.avoiding("021"))
 *         .bijection()
 *         .orElseThrow();
 * }</pre>
 */
public final class BijectionSearch<S extends Value, T extends Value> {
  /** Counts are compared this far before a search. */
  private static final int FIRST_SIZES = 6;

  /** And this far after one that fails. */
  private static final int MORE_SIZES = 8;

  private final @Nullable Bijection<S, T> bijection;
  private final List<String> attempts;
  private final @Nullable Explanation explanation;
  private final OptionalInt suggestedShift;

  private BijectionSearch(Bijection<S, T> bijection) {
    this.bijection = bijection;
    attempts = List.of();
    explanation = null;
    suggestedShift = OptionalInt.empty();
  }

  private BijectionSearch(List<String> attempts, Explanation explanation, OptionalInt shift) {
    bijection = null;
    this.attempts = List.copyOf(attempts);
    this.explanation = explanation;
    suggestedShift = shift;
  }

  /**
   * Searches for a fixed amount of work. Where it matches trees, it keeps as many statistics as it
   * can. The bijection keeps the size; but between two of the seven families it has their own
   * shift.
   */
  public static <S extends Value, T extends Value> BijectionSearch<S, T> of(
      CombinatorialClass<S> source, CombinatorialClass<T> target) {
    return of(source, target, List.of(), Budget.unlimited());
  }

  /**
   * The same within a budget. If {@code keep} has pairs, the bijection must take each key, a
   * statistic of the source, to its value, one of the target; and no others are tried.
   *
   * @throws io.github.fpaths.InvalidInputException if a class does not have a statistic
   * @throws io.github.fpaths.OutOfTimeException if the time runs out
   */
  public static <S extends Value, T extends Value> BijectionSearch<S, T> of(
      CombinatorialClass<S> source,
      CombinatorialClass<T> target,
      List<Map.Entry<String, String>> keep,
      Budget budget) {
    int shift = PaperMap.between(source, target).map(PaperMap::shift).orElse(0);
    return of(source, target, keep, shift, budget);
  }

  /**
   * The same, where an image is larger than its member by a shift, which may be negative.
   *
   * @throws io.github.fpaths.InvalidInputException also if the shift is not within 100 of 0
   */
  public static <S extends Value, T extends Value> BijectionSearch<S, T> of(
      CombinatorialClass<S> source,
      CombinatorialClass<T> target,
      List<Map.Entry<String, String>> keep,
      int shift,
      Budget budget) {
    Sizes sizes = Counts.sizes(shift, !keep.isEmpty());
    List<Map.Entry<String, String>> pairs = named(source, target, keep);
    List<Map.Entry<String, String>> back = MapSearch.exchanged(pairs);
    // The search sees the same classes and statistics, in the same order, from both ends.
    boolean forward = key(source, pairs, shift).compareTo(key(target, back, -shift)) <= 0;
    MapSearch search =
        forward
            ? new MapSearch(source, target, sorted(pairs), shift, budget)
            : new MapSearch(target, source, sorted(back), -shift, budget);
    Counts counts =
        new Counts(
            (forward ? search.first : search.second).set(),
            pairs.stream().map(Map.Entry::getKey).toList(),
            (forward ? search.second : search.first).set(),
            back.stream().map(Map.Entry::getKey).toList(),
            sizes);
    NoBijection failure = new NoBijection(source, target, pairs, shift);
    if (mayAgreeTo(FIRST_SIZES + Math.abs(shift), counts, budget)) {
      search.run();
      Mapping found =
          mapping(search, forward ? List.of(source, target) : List.of(target, source), budget);
      if (found != null) {
        return new BijectionSearch<>(
            new Bijection<>(
                source,
                target,
                found,
                forward ? 0 : 1,
                shift,
                forward ? search.kept : MapSearch.exchanged(search.kept)));
      } else if (mayAgreeTo(MORE_SIZES + Math.abs(shift), counts, budget)) {
        return new BijectionSearch<>(
            search.attempts(), failure.ofSearch(search, budget), OptionalInt.empty());
      }
    }
    List<String> attempts = new ArrayList<>(search.attempts());
    attempts.add(counts.outcome());
    return new BijectionSearch<>(attempts, failure.ofCounts(counts), counts.suggestedShift(budget));
  }

  /** Sizes that are out of reach show no difference. */
  private static boolean mayAgreeTo(int last, Counts counts, Budget budget) {
    try {
      return counts.agreeTo(last, budget);
    } catch (OutOfTimeException e) {
      throw e;
    } catch (LimitExceededException e) {
      return true;
    }
  }

  private static @Nullable Mapping mapping(
      MapSearch search, List<CombinatorialClass<?>> sets, Budget budget) {
    if (search.isomorphism != null) {
      return new ByTrees(
          Study.basisOf(sets.get(0)), Study.basisOf(sets.get(1)), search.isomorphism);
    } else if (search.symmetry != null) {
      return new BySymmetry(sets, search.symmetry, search.kept);
    }
    return search.translation == null
        ? null
        : new BySpecification(sets, search.translation, BudgetCheck.of(budget));
  }

  /** As the classes spell them, and each pair once. */
  static List<Map.Entry<String, String>> named(
      CombinatorialClass<?> source,
      CombinatorialClass<?> target,
      List<Map.Entry<String, String>> keep) {
    return keep.stream()
        .map(
            pair ->
                Map.entry(
                    source.statistic(pair.getKey()).name(),
                    target.statistic(pair.getValue()).name()))
        .distinct()
        .toList();
  }

  private static String key(
      CombinatorialClass<?> set, List<Map.Entry<String, String>> pairs, int shift) {
    // The order of the pairs decides only for one class with pairs such as asc=des,des=asc.
    return Study.nameOf(set) + " " + sorted(pairs) + " " + shift + " " + pairs;
  }

  private static List<Map.Entry<String, String>> sorted(List<Map.Entry<String, String>> pairs) {
    return pairs.stream().sorted(Comparator.comparing(Object::toString)).toList();
  }

  /** The bijection. That none was found does not show that there is none. */
  public Optional<Bijection<S, T>> bijection() {
    return Optional.ofNullable(bijection);
  }

  /** If none was found, what that means and what to try. */
  public Optional<Explanation> explanation() {
    return Optional.ofNullable(explanation);
  }

  /** If none was found, what was tried, a line each. */
  public List<String> attempts() {
    return attempts;
  }

  /** If the classes differ without a shift, a small one with which their first sizes agree. */
  public OptionalInt suggestedShift() {
    return suggestedShift;
  }
}
