package io.github.fpaths.families.perm;

import io.github.fpaths.families.Candidate;
import io.github.fpaths.families.PaperModel;
import io.github.fpaths.families.PermutationShape;
import io.github.fpaths.testing.BruteForce;
import io.github.fpaths.testing.NaivePatterns;
import io.github.fpaths.testing.NaiveStatistics;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Permutation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Section 3. As in the paper, an array holds π(0) = 0 and then the entries. */
final class PermModel implements PaperModel<Permutation> {
  private static final List<String> PATTERNS = List.of("2341", "2431", "3241");

  @Override
  public List<Permutation> members(int n) {
    return BruteForce.permutations(n + 1).stream()
        .filter(pi -> NaivePatterns.avoids(pi, PATTERNS))
        .map(Permutation::of)
        .toList();
  }

  /** The shape, from the definitions in Lemma 3.1. */
  static PermutationShape shape(int[] pi) {
    int n = pi.length - 2;
    int x = position(pi, n + 1);
    int z = Arrays.stream(pi, 0, x).max().orElseThrow();
    int w = Arrays.stream(pi, x, n + 2).min().orElseThrow();
    int number = z < w ? (z == n ? 1 : 2) : (z == n ? 3 : 4);
    return new PermutationShape(number, x, position(pi, z), z, w);
  }

  static int[] hat(int[] pi) {
    int n = pi.length - 2;
    PermutationShape shape = shape(pi);
    int x = shape.x();
    int y = shape.y();
    int z = shape.z();
    return switch (shape.number()) {
      case 1 -> table(n, i -> pi[i]);
      case 2 -> table(n, i -> i <= x - 1 ? pi[i] : pi[i + 1]);
      case 3 -> table(n, i -> i == y ? x - 1 : i <= x - 1 ? pi[i] : pi[i + 1] + 1);
      default ->
          table(n, i -> i == y ? x - 1 : i <= x - 1 ? pi[i] : i <= z ? pi[i + 1] + 1 : pi[i + 1]);
    };
  }

  @Override
  public FPath phi(Permutation member) {
    return phi(array(member));
  }

  private static FPath phi(int[] pi) {
    int n = pi.length - 2;
    if (n == 0) {
      return FPath.EMPTY;
    }
    PermutationShape shape = shape(pi);
    int x = shape.x();
    int z = shape.z();
    int[] hat = hat(pi);
    FPath q = phi(hat);
    return switch (shape.number()) {
      case 1 -> PaperModel.append(q, 0, 1);
      case 2 -> PaperModel.append(q, 1, 2 - block(hat, x, n));
      case 3 -> PaperModel.append(q, 1 + block(hat, x, n), 1);
      default -> PaperModel.append(q, 1 + block(hat, x, z), 1 - block(hat, z + 1, n));
    };
  }

  @Override
  public Permutation psi(FPath path) {
    return value(psi(path, path.size()));
  }

  private static int[] psi(FPath q, int n) {
    if (n == 0) {
      return new int[] {0, 1};
    }
    int[] hat = psi(q, n - 1);
    int a = q.a(n);
    int b = q.b(n);
    if (a == 0) {
      return table(n + 1, i -> i <= n ? hat[i] : n + 1);
    }
    if (a == 1) {
      int x = startOfLast(hat, 2 - b);
      return table(n + 1, i -> i <= x - 1 ? hat[i] : i == x ? n + 1 : hat[i - 1]);
    }
    if (b == 1) {
      int x = startOfLast(hat, a - 1);
      int y = position(hat, x - 1);
      return table(n + 1, i -> i == y ? n : i <= x - 1 ? hat[i] : i == x ? n + 1 : hat[i - 1] - 1);
    }
    int z = startOfLast(hat, 1 - b) - 1;
    int x = startOfLast(hat, (a - 1) + (1 - b));
    int y = position(hat, x - 1);
    return table(
        n + 1,
        i ->
            i == y
                ? z
                : i <= x - 1 ? hat[i] : i == x ? n + 1 : i <= z + 1 ? hat[i - 1] - 1 : hat[i - 1]);
  }

  /** Every j ≥ 0 such that the first j entries are 1..j, which holds when their sum is least. */
  private static List<Integer> cuts(int[] pi) {
    List<Integer> cuts = new ArrayList<>();
    int sum = 0;
    for (int j = 0; j < pi.length; j++) {
      sum += pi[j];
      if (2 * sum == j * (j + 1)) {
        cuts.add(j);
      }
    }
    return cuts;
  }

  /** The number of blocks of the summand at positions from..to. */
  private static int block(int[] pi, int from, int to) {
    return cuts(summand(pi, from, to)).size() - 1;
  }

  private static int[] summand(int[] pi, int from, int to) {
    return table(to - from + 1, i -> pi[from + i - 1] - (from - 1));
  }

  /** The position at which the last few blocks start. */
  private static int startOfLast(int[] pi, int blocks) {
    List<Integer> cuts = cuts(pi);
    return cuts.get(cuts.size() - 1 - blocks) + 1;
  }

  private static int position(int[] pi, int value) {
    return IntStream.range(0, pi.length).filter(i -> pi[i] == value).findFirst().orElseThrow();
  }

  private static int[] table(int n, IntUnaryOperator entry) {
    int[] pi = new int[n + 1];
    Arrays.setAll(pi, i -> i == 0 ? 0 : entry.applyAsInt(i));
    return pi;
  }

  static int[] array(Permutation pi) {
    return table(pi.size(), pi::get);
  }

  static Permutation value(int[] pi) {
    return Permutation.of(Arrays.copyOfRange(pi, 1, pi.length));
  }

  @Override
  public Permutation sum(Permutation pi, Permutation sigma) {
    int n = pi.size();
    return value(table(n + sigma.size(), i -> i <= n ? pi.get(i) : sigma.get(i - n) + n));
  }

  @Override
  public Optional<Split<Permutation>> splitLast(Permutation member) {
    int[] pi = array(member);
    int x = startOfLast(pi, 1);
    return x == 1
        ? Optional.empty()
        : Optional.of(
            new Split<>(value(summand(pi, 1, x - 1)), value(summand(pi, x, member.size()))));
  }

  @Override
  public Map<String, Long> statistics(Permutation member) {
    return NaiveStatistics.of(member);
  }

  @Override
  public List<Long> triple(Map<String, Long> s) {
    return List.of(s.get("block") - 1, s.get("asc"), s.get("crit") - s.get("asc") - 1);
  }

  @Override
  public Stream<Candidate> candidates() {
    return IntStream.rangeClosed(0, 8)
        .boxed()
        .flatMap(n -> BruteForce.permutations(n).stream())
        .map(pi -> Candidate.avoiding(PATTERNS, pi));
  }

  /** Swaps two entries, mostly near ones, which makes few occurrences or none. */
  @Override
  public Candidate mutate(Permutation member, Random random) {
    int[] pi = member.toArray();
    int i = random.nextInt(pi.length);
    int j = (i + 1 + random.nextInt(random.nextInt(4) == 0 ? pi.length - 1 : 3)) % pi.length;
    pi[i] = member.get(j + 1);
    pi[j] = member.get(i + 1);
    return Candidate.avoiding(PATTERNS, pi);
  }

  @Override
  public Candidate spoil(Permutation member) {
    return Candidate.avoiding(PATTERNS, sum(member, Permutation.of(3, 2, 4, 1)).toArray());
  }

  @Override
  public List<String> statisticsWithoutFormula() {
    return List.of(
        "inv", "maj", "exc", "fix", "peaks", "valleys", "lrmax", "lrmin", "rlmax", "rlmin", "lis",
        "cycles", "depth", "ides");
  }
}
