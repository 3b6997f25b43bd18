package io.github.fpaths.proofs.internal;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.Budget;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.kinds.avoidance.PatternClass;
import io.github.fpaths.proofs.internal.bijections.IsomorphismSearch;
import io.github.fpaths.proofs.internal.bijections.IsomorphismSearch.Found;
import io.github.fpaths.rules.internal.transcripts.Transcripts;
import io.github.fpaths.rules.internal.transcripts.Work;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.values.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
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

  private final Basis<?> first;
  private final Basis<?> second;
  private final Budget budget;

  // What was found, if anything: one of these two.
  public @Nullable Found isomorphism;
  public @Nullable Symmetry symmetry;

  /** The statistics of the first class and of the second that correspond. */
  public List<Map.Entry<String, String>> kept;

  private Supplier<List<String>> attempts = List::of;
  private double needed;

  /**
   * The classes for which the last search had no tree, as they have no checked rule without calls.
   */
  public List<Basis<?>> treeless = List.of();

  /** Whether it had a checked rule for each class, with calls or without. */
  public boolean hadRules;

  public MapSearch(
      Basis<?> first, Basis<?> second, List<Map.Entry<String, String>> demanded, Budget budget) {
    this.first = first;
    this.second = second;
    this.budget = budget;
    kept = demanded;
  }

  /** With no demands, it keeps as many statistics as it can, taking them in their usual order. */
  public void run() {
    Symmetry mirror =
        Symmetry.between(first.className(), second.className(), BudgetCheck.of(budget));
    boolean free = kept.isEmpty();
    if (mirror != null
        && mirror.maps().isEmpty()
        && kept.stream().allMatch(pair -> pair.getKey().equals(pair.getValue()))) {
      symmetry = mirror;
      kept =
          free
              ? first.kind().statistics().stream()
                  .map(one -> Map.entry(one.name(), one.name()))
                  .toList()
              : kept;
      return;
    }
    isomorphism = find(kept, mirror != null && free ? LITTLE : Double.POSITIVE_INFINITY);
    if (isomorphism == null) {
      symmetry = free ? mirror : null;
    } else if (free) {
      keepMore(new Sample<>(first, budget), new Sample<>(second, budget));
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
                ? find(more, most)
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

  private @Nullable Found find(List<Map.Entry<String, String>> pairs, double most) {
    BudgetCheck budgetCheck = BudgetCheck.of(budget);
    Transcripts one = Transcripts.of(first, keys(pairs), budget);
    Transcripts other = Transcripts.of(second, values(pairs), budget);
    IsomorphismSearch search = new IsomorphismSearch(one, other, budgetCheck);
    attempts =
        () ->
            Stream.concat(
                    Stream.of(one, other)
                        .flatMap(
                            rules ->
                                rules.attempts(rule -> "").stream()
                                    .map(line -> rules.name + ", " + line)),
                    Stream.of(search.outcome()))
                .toList();
    for (double allowance : Work.ROUNDS) {
      Found found = allowance > most ? null : search.within(allowance);
      if (found != null) {
        needed = allowance;
        return found;
      }
    }
    hadRules = !one.known().isEmpty() && !other.known().isEmpty();
    treeless =
        Stream.<Basis<?>>concat(
                hasTree(one) ? Stream.empty() : Stream.of(first),
                hasTree(other) ? Stream.empty() : Stream.of(second))
            .toList();
    return null;
  }

  private static boolean hasTree(Transcripts rules) {
    return rules.known().stream().anyMatch(transcript -> !transcript.rule.hasCalls());
  }

  /** What the last search tried. */
  public List<String> attempts() {
    return attempts.get();
  }

  /**
   * The members of one small size, by their values of each statistic that varies and has a rule.
   */
  private static final class Sample<T extends Sequence> {
    final Map<String, long[]> values = new LinkedHashMap<>();
    private final int count;

    Sample(Basis<T> basis, Budget budget) {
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
