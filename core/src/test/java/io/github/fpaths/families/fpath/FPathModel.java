package io.github.fpaths.families.fpath;

import io.github.fpaths.families.Candidate;
import io.github.fpaths.families.PaperModel;
import io.github.fpaths.testing.BruteForce;
import io.github.fpaths.testing.NaiveStatistics;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** F-paths themselves, on which both maps are the identity. */
final class FPathModel implements PaperModel<FPath> {
  @Override
  public List<FPath> members(int n) {
    return BruteForce.fpaths(n);
  }

  @Override
  public FPath phi(FPath member) {
    return member;
  }

  @Override
  public FPath psi(FPath path) {
    return path;
  }

  @Override
  public FPath sum(FPath left, FPath right) {
    List<Step> steps = new ArrayList<>(PaperModel.append(left, 0, 1).steps());
    steps.addAll(right.steps());
    return FPath.of(steps);
  }

  /** The last (0,1) that is followed by a path of height 0. */
  @Override
  public Optional<Split<FPath>> splitLast(FPath member) {
    List<Step> steps = member.steps();
    int rise = 0;
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (rise == 0 && steps.get(i).a() == 0) {
        return Optional.of(
            new Split<>(
                FPath.of(steps.subList(0, i)), FPath.of(steps.subList(i + 1, steps.size()))));
      }
      rise += steps.get(i).b() - steps.get(i).a();
    }
    return Optional.empty();
  }

  @Override
  public Map<String, Long> statistics(FPath member) {
    return NaiveStatistics.of(member);
  }

  @Override
  public List<Long> triple(Map<String, Long> s) {
    return List.of(s.get("height"), s.get("north"), s.get("aone"));
  }

  /** Up to three pairs with a in −1..3 and b in −2..2. */
  @Override
  public Stream<Candidate> candidates() {
    return IntStream.rangeClosed(1, 3)
        .boxed()
        .flatMap(n -> BruteForce.tuples(n, i -> 25).stream())
        .map(
            t ->
                candidate(
                    Arrays.stream(t).map(c -> c / 5 - 1).toArray(),
                    Arrays.stream(t).map(c -> c % 5 - 2).toArray()));
  }

  @Override
  public Candidate mutate(FPath member, Random random) {
    int[] a = IntStream.rangeClosed(1, member.size()).map(member::a).toArray();
    int[] b = IntStream.rangeClosed(1, member.size()).map(member::b).toArray();
    int i = random.nextInt(a.length);
    a[i] += random.nextInt(4) - 1;
    b[i] -= random.nextInt(4) - 1;
    return candidate(a, b);
  }

  @Override
  public Candidate spoil(FPath member) {
    int last = member.size() + 1;
    return new Candidate(
        member + "(1," + -last + ")", () -> false, w -> Candidate.blamesOne(w, p -> p == last));
  }

  private static Candidate candidate(int[] a, int[] b) {
    IntPredicate atFault =
        p ->
            !BruteForce.isStep(a[p - 1], b[p - 1])
                || Arrays.stream(a, 0, p).sum() > Arrays.stream(b, 0, p).sum();
    return new Candidate(
        IntStream.range(0, a.length)
            .mapToObj(i -> "(" + a[i] + "," + b[i] + ")")
            .collect(Collectors.joining()),
        () -> IntStream.rangeClosed(1, a.length).noneMatch(atFault),
        witness -> Candidate.blamesOne(witness, atFault));
  }
}
