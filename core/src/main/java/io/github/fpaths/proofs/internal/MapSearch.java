package io.github.fpaths.proofs.internal;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.certificate.Certificate.Sizes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.kinds.avoidance.PatternClass;
import io.github.fpaths.proofs.internal.bijections.IsomorphismSearch;
import io.github.fpaths.proofs.internal.bijections.IsomorphismSearch.Found;
import io.github.fpaths.proofs.internal.specifications.TranslationSearch;
import io.github.fpaths.rules.internal.transcripts.Transcripts;
import io.github.fpaths.rules.internal.transcripts.Work;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.values.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a bijection between two classes that keeps some statistics. The caller puts the classes
 * in a fixed order, so that the same one is found from both ends.
 */
public final class MapSearch {
  /**
   * The work after which a symmetry will do; and the most for one more statistic, beyond that so
   * far.
   */
  private static final double LITTLE = 1e6;

  /** Statistics are compared on about so many objects before a proof is sought. */
  private static final int SAMPLE = 300;

  /** They follow the statistics that are demanded. */
  public final Study first;

  public final Study second;

  private final int shift;
  private final Budget budget;

  // What was found, if anything: one of these three.
  public @Nullable Found isomorphism;
  public @Nullable Symmetry symmetry;
  public TranslationSearch.@Nullable Found translation;

  /** The statistics of the first class and of the second that correspond. */
  public List<Map.Entry<String, String>> kept;

  private final TranslationSearch translations;
  private boolean translated;

  /** What came of the last comparison of trees, if there was one. */
  private @Nullable String ofTrees;

  private double needed;

  /** Size n of the first class is set against size n + shift of the second. */
  public MapSearch(
      CombinatorialClass<?> first,
      CombinatorialClass<?> second,
      List<Map.Entry<String, String>> demanded,
      int shift,
      Budget budget) {
    this.first = new Study(first, keys(demanded), budget);
    this.second = new Study(second, values(demanded), budget);
    this.shift = shift;
    this.budget = budget;
    kept = demanded;
    translations =
        new TranslationSearch(
            this.first.grammars,
            this.second.grammars,
            new Sizes(shift, demanded.isEmpty() ? 0 : 1),
            budget);
  }

  /** Tries the identity, trees, a symmetry and a common specification, in that order. */
  public void run() {
    boolean alike = kept.stream().allMatch(pair -> pair.getKey().equals(pair.getValue()));
    if (shift == 0 && first.basis != null && second.basis != null) {
      betweenPatterns(first.basis, second.basis, alike);
    } else if (shift == 0 && alike && first.name().equals(second.name())) {
      identity(first.set().statistics());
    }
    if (isomorphism == null && symmetry == null) {
      translated = true;
      translation = translations.run();
    }
  }

  private void identity(List<? extends Statistic<?>> statistics) {
    symmetry = new Symmetry(first.name(), second.name(), List.of());
    if (kept.isEmpty()) {
      kept = statistics.stream().map(one -> Map.entry(one.name(), one.name())).toList();
    }
  }

  /** With no demands, it keeps as many statistics as it can, taking them in their usual order. */
  private void betweenPatterns(Basis<?> one, Basis<?> other, boolean alike) {
    BudgetCheck budgetCheck = BudgetCheck.of(budget);
    Symmetry mirror = Symmetry.between(first.name(), second.name(), budgetCheck);
    if (mirror != null && mirror.maps().isEmpty() && alike) {
      identity(one.kind().statistics());
      return;
    }
    boolean free = kept.isEmpty();
    isomorphism =
        find(
            requireNonNull(first.rules),
            requireNonNull(second.rules),
            mirror != null && free ? LITTLE : Double.POSITIVE_INFINITY);
    if (isomorphism == null && mirror != null) {
      symmetry = Symmetry.between(first.name(), first.by, second.name(), second.by, budgetCheck);
    } else if (isomorphism != null && free) {
      keepMore(new Sample<>(one, budget), new Sample<>(other, budget));
    }
  }

  private void keepMore(Sample<?> one, Sample<?> other) {
    double most = 2 * needed + LITTLE / 4;
    for (String own : one.values.keySet()) {
      for (String its : other.values.keySet()) {
        List<Map.Entry<String, String>> more =
            Stream.concat(kept.stream(), Stream.of(Map.entry(own, its))).toList();
        Found found =
            one.distribution(keys(more)).equals(other.distribution(values(more)))
                ? find(
                    Transcripts.of(one.basis, keys(more), budget),
                    Transcripts.of(other.basis, values(more), budget),
                    most)
                : null;
        if (found != null) {
          isomorphism = found;
          kept = more;
        }
      }
    }
  }

  private static List<String> keys(List<Map.Entry<String, String>> pairs) {
    return pairs.stream().map(Map.Entry::getKey).toList();
  }

  private static List<String> values(List<Map.Entry<String, String>> pairs) {
    return pairs.stream().map(Map.Entry::getValue).toList();
  }

  /** The same pairs, each the other way round. */
  public static List<Map.Entry<String, String>> exchanged(List<Map.Entry<String, String>> pairs) {
    return pairs.stream().map(pair -> Map.entry(pair.getValue(), pair.getKey())).toList();
  }

  private @Nullable Found find(Transcripts one, Transcripts other, double most) {
    IsomorphismSearch search = new IsomorphismSearch(one, other, BudgetCheck.of(budget));
    for (double allowance : Work.ROUNDS) {
      Found found = allowance > most ? null : search.within(allowance);
      if (found != null) {
        needed = allowance;
        return found;
      }
    }
    ofTrees = search.outcome();
    return null;
  }

  /** After a search that found nothing, whether each class has a checked rule or needs none. */
  public boolean hadRules() {
    return Stream.of(first, second)
        .allMatch(study -> study.rules == null || !study.rules.known().isEmpty());
  }

  /** After such a search, why it failed, as a clause. */
  public String obstacle() {
    List<String> lacking = translations.lacking().stream().sorted().toList();
    return (ofTrees == null ? "" : "no generating trees were matched, and ")
        + (lacking.isEmpty()
            ? "no common specification was found"
            : "no grammar"
                + (kept.isEmpty() ? "" : " with these statistics")
                + " was found for "
                + String.join(" or ", lacking));
  }

  /** What such a search tried; or nothing, if there was none. */
  public List<String> attempts() {
    return translated
        ? Stream.concat(translations.attempts().stream(), Stream.ofNullable(ofTrees)).toList()
        : List.of();
  }

  /**
   * The members of one small size, by their values of each statistic that varies and has a rule.
   */
  private static final class Sample<T extends Sequence> {
    final Map<String, long[]> values = new LinkedHashMap<>();
    final Basis<T> basis;
    private final int count;

    Sample(Basis<T> basis, Budget budget) {
      this.basis = basis;
      PatternClass<T> set = new PatternClass<>(basis.className(), basis, null);
      List<T> members = new ArrayList<>();
      for (int size = 1; size <= 8 && members.size() < SAMPLE; size++) {
        set.list(size, Map.of(), budget).forEach(members::add);
      }
      count = members.size();
      for (Statistic<T> statistic : set.statistics()) {
        // The size is part of each value, so that sizes are not mixed.
        long[] all =
            members.stream()
                .mapToLong(member -> statistic.valueOn(member).orElseThrow() << 4 | member.size())
                .toArray();
        if (Arrays.stream(all).map(value -> value >> 4).distinct().count() > 1
            && Transcripts.canFollow(basis, List.of(statistic.name()), budget)) {
          values.put(statistic.name(), all);
        }
      }
    }

    Map<List<Long>, Long> distribution(List<String> names) {
      return IntStream.range(0, count)
          .mapToObj(i -> names.stream().map(name -> requireNonNull(values.get(name))[i]).toList())
          .collect(Collectors.groupingBy(row -> row, Collectors.counting()));
    }
  }
}
