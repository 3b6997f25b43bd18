package io.github.fpaths.families;

import io.github.fpaths.testing.BruteForce;
import io.github.fpaths.testing.NaivePatterns;
import io.github.fpaths.testing.NaiveStatistics;
import io.github.fpaths.values.InversionSequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the two families of inversion sequences share: all but their maps and sums. */
public abstract class InversionModel implements PaperModel<InversionSequence> {
  private final List<String> patterns;

  protected InversionModel(String... patterns) {
    this.patterns = List.of(patterns);
  }

  @Override
  public List<InversionSequence> members(int n) {
    return BruteForce.inversionSequences(n + 1).stream()
        .filter(e -> NaivePatterns.avoids(e, patterns))
        .map(InversionSequence::of)
        .toList();
  }

  @Override
  public Map<String, Long> statistics(InversionSequence e) {
    return NaiveStatistics.of(e);
  }

  @Override
  public Stream<Candidate> candidates() {
    return IntStream.rangeClosed(0, 8)
        .boxed()
        .flatMap(n -> BruteForce.inversionSequences(n).stream())
        .map(e -> Candidate.avoiding(patterns, e));
  }

  /** A copy of a nearby entry, or a value next to it, makes few occurrences or none. */
  @Override
  public Candidate mutate(InversionSequence member, Random random) {
    int[] e = member.toArray();
    int i = random.nextInt(e.length);
    int near = e[Math.floorMod(i + random.nextInt(7) - 3, e.length)] + random.nextInt(3) - 1;
    e[i] = random.nextInt(4) == 0 ? random.nextInt(i + 1) : Math.max(0, Math.min(i, near));
    return Candidate.avoiding(patterns, e);
  }

  @Override
  public Candidate spoil(InversionSequence member) {
    int n = member.size();
    int[] e = Arrays.copyOf(member.toArray(), n + 3);
    e[n] = n;
    e[n + 1] = n - 1;
    e[n + 2] = n;
    return Candidate.avoiding(patterns, e);
  }

  protected static List<Integer> entries(InversionSequence e) {
    return new ArrayList<>(Arrays.stream(e.toArray()).boxed().toList());
  }

  protected static InversionSequence sequence(List<Integer> entries) {
    return InversionSequence.of(entries.stream().mapToInt(Integer::intValue).toArray());
  }
}
