package io.github.fpaths.discovery;

import io.github.fpaths.LimitExceededException;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds matches to which no link can be added. Each seed, and each pair and triple of seeds, that
 * holds and follows from none found so far, is extended by whatever else holds with it, the
 * simplest first.
 */
final class MaximalMatches {
  private static final int MAX_MATCHES = 50_000;

  private final List<MatchLink> links;
  private final MatchSpan none;
  private final BudgetCheck budgetCheck;
  private final List<Correspondence> found = new ArrayList<>();

  /** By match, the links that follow from it. */
  private final List<BitSet> members = new ArrayList<>();

  /** By link, the matches from which it follows. */
  private final List<BitSet> owners = new ArrayList<>();

  /** By link, those with which it is known not to hold. */
  private final List<BitSet> clashes = new ArrayList<>();

  private MaximalMatches(StatisticTable first, StatisticTable second, BudgetCheck budgetCheck) {
    this.budgetCheck = budgetCheck;
    links = MatchLink.between(first, second, budgetCheck);
    none = MatchSpan.ofSizes(first, 0, second, 0);
    for (int i = 0; i < links.size(); i++) {
      owners.add(new BitSet());
      clashes.add(new BitSet());
    }
  }

  /** They seem to hold, and none follows from another. */
  static List<Correspondence> between(
      StatisticTable first, StatisticTable second, BudgetCheck budgetCheck) {
    MaximalMatches search = new MaximalMatches(first, second, budgetCheck);
    search.cover(search.seeds());
    return search.found;
  }

  /** All the links but those of differences that a matching pair of plain statistics implies. */
  private BitSet seeds() {
    BitSet seeds = new BitSet();
    seeds.set(0, links.size());
    int[] plain = seeds.stream().filter(i -> !links.get(i).hasDifference()).toArray();
    for (int k = 0; k < plain.length; k++) {
      for (int j = 0; j < k; j++) {
        Correspondence pair = of(plain[j], plain[k]);
        if (pair.seemsToHold()) {
          MatchSpan span = pair.span();
          IntStream.range(0, links.size())
              .filter(i -> seeds.get(i) && links.get(i).hasDifference())
              .filter(i -> span.contains(links.get(i).row))
              .forEach(seeds::clear);
        }
      }
    }
    return seeds;
  }

  private void cover(BitSet seeds) {
    for (int k = seeds.nextSetBit(0); k >= 0; k = seeds.nextSetBit(k + 1)) {
      if (owners.get(k).isEmpty()) {
        extend(of(k));
      }
      for (int j = seeds.nextSetBit(0); j < k; j = seeds.nextSetBit(j + 1)) {
        if (!owners.get(j).intersects(owners.get(k)) && !extendIfItHolds(of(j, k))) {
          clashes.get(j).set(k);
          clashes.get(k).set(j);
          continue;
        }
        BitSet thirds = seeds.get(0, j);
        thirds.andNot(clashes.get(j));
        thirds.andNot(clashes.get(k));
        BitSet shared = (BitSet) owners.get(j).clone();
        shared.and(owners.get(k));
        shared.stream().forEach(match -> thirds.andNot(members.get(match)));
        for (int i = thirds.nextSetBit(0); i >= 0; i = thirds.nextSetBit(i + 1)) {
          if (extendIfItHolds(of(i, j, k))) {
            thirds.andNot(members.get(members.size() - 1));
          }
        }
      }
    }
  }

  private Correspondence of(int... numbers) {
    budgetCheck.run();
    return new Correspondence(IntStream.of(numbers).mapToObj(links::get).toList());
  }

  private boolean extendIfItHolds(Correspondence seed) {
    boolean holds = seed.seemsToHold();
    if (holds) {
      extend(seed);
    }
    return holds;
  }

  /** A link that fails with some fails with more, so one pass leaves none that could be added. */
  private void extend(Correspondence seed) {
    if (found.size() == MAX_MATCHES) {
      throw new LimitExceededException(
          "there are more matches than the limit, "
              + Text.grouped(MAX_MATCHES)
              + "; a larger size leaves fewer coincidences");
    }
    Correspondence match = seed;
    MatchSpan span = seed.span();
    BitSet own = new BitSet();
    BitSet barred = new BitSet();
    seed.links().forEach(link -> barred.or(clashes.get(links.indexOf(link))));
    for (int i = barred.nextClearBit(0); i < links.size(); i = barred.nextClearBit(i + 1)) {
      budgetCheck.run();
      MatchLink link = links.get(i);
      if (!span.contains(link.row)) {
        if (!match.with(link).seemsToHold()) {
          continue;
        }
        match = match.with(link);
        span = span.with(link.row);
      }
      own.set(i);
      barred.or(clashes.get(i));
      owners.get(i).set(found.size());
    }
    members.add(own);
    found.add(simplest(own));
  }

  /** The shortest way to write a match. Taking the links greedily gives it, as for any matroid. */
  private Correspondence simplest(BitSet own) {
    List<MatchLink> basis = new ArrayList<>();
    MatchSpan span = none;
    for (int i = own.nextSetBit(0); i >= 0; i = own.nextSetBit(i + 1)) {
      if (!span.contains(links.get(i).row)) {
        basis.add(links.get(i));
        span = span.with(links.get(i).row);
      }
    }
    basis.sort(Comparator.comparingInt(link -> link.left.plus()));
    return new Correspondence(basis);
  }
}
