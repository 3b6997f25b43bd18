package io.github.fpaths.families.schroder;

import io.github.fpaths.families.Candidate;
import io.github.fpaths.families.PaperModel;
import io.github.fpaths.testing.BruteForce;
import io.github.fpaths.testing.StepLetters;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.SchroderPath;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Section 2.2: the five cases, by how a path ends. */
final class SchroderModel implements PaperModel<SchroderPath> {
  @Override
  public List<SchroderPath> members(int n) {
    return BruteForce.excursions("udh", n).stream()
        .filter(p -> !p.contains("ddd"))
        .map(SchroderPath::of)
        .toList();
  }

  @Override
  public FPath phi(SchroderPath member) {
    return phi(member.word());
  }

  private static FPath phi(String p) {
    if (p.isEmpty()) {
      return FPath.EMPTY;
    }
    if (p.endsWith("h")) {
      return PaperModel.append(phi(drop(p, 1)), 0, 1);
    }
    if (p.endsWith("ud")) {
      return PaperModel.append(phi(drop(p, 2)), 1, 1);
    }
    if (p.endsWith("hd")) {
      Split<String> xy = aroundOpenUp(drop(p, 2));
      return PaperModel.append(phi(xy.left() + "h" + xy.right()), hox(xy.right()) + 2, 1);
    }
    if (p.endsWith("udd")) {
      Split<String> xz = aroundOpenUp(drop(p, 3));
      return PaperModel.append(phi(xz.left() + "h" + xz.right()), 1, -hox(xz.right()));
    }
    Split<String> rest = aroundOpenUp(drop(p, 3));
    Split<String> xy = aroundOpenUp(rest.left());
    String z = rest.right();
    return PaperModel.append(
        phi(xy.left() + "h" + xy.right() + "h" + z), hox(xy.right()) + 2, -hox(z));
  }

  @Override
  public SchroderPath psi(FPath path) {
    return SchroderPath.of(psi(path, path.size()));
  }

  private static String psi(FPath q, int n) {
    if (n == 0) {
      return "";
    }
    String hat = psi(q, n - 1);
    int a = q.a(n);
    int b = q.b(n);
    if (a == 0) {
      return hat + "h";
    }
    if (a == 1 && b == 1) {
      return hat + "ud";
    }
    if (b == 1) {
      Split<String> xy = aroundAxisStep(hat, a - 2);
      return xy.left() + "u" + xy.right() + "hd";
    }
    Split<String> rest = aroundAxisStep(hat, -b);
    if (a == 1) {
      return rest.left() + "u" + rest.right() + "udd";
    }
    Split<String> xy = aroundAxisStep(rest.left(), a - 2);
    return xy.left() + "u" + xy.right() + "u" + rest.right() + "hdd";
  }

  private static String drop(String word, int steps) {
    return word.substring(0, word.length() - steps);
  }

  /** The word as X u Y, where Y is a Schröder path. */
  private static Split<String> aroundOpenUp(String word) {
    int[] heights = StepLetters.heights(word);
    int i = word.length() - 1;
    while (heights[i] >= heights[word.length()]) {
      i--;
    }
    return around(word, i);
  }

  /** The path as X h Y, where Y is a Schröder path with hox(Y) = k. */
  private static Split<String> aroundAxisStep(String p, int k) {
    int[] steps = axisSteps(p);
    return around(p, steps[steps.length - 1 - k]);
  }

  private static Split<String> around(String word, int index) {
    return new Split<>(word.substring(0, index), word.substring(index + 1));
  }

  private static int[] axisSteps(String p) {
    int[] heights = StepLetters.heights(p);
    int[] steps = new int[p.length()];
    int count = 0;
    for (int i = 0; i < p.length(); i++) {
      if (p.charAt(i) == 'h' && heights[i] == 0) {
        steps[count++] = i;
      }
    }
    return Arrays.copyOf(steps, count);
  }

  private static int hox(String p) {
    return axisSteps(p).length;
  }

  @Override
  public SchroderPath sum(SchroderPath left, SchroderPath right) {
    return SchroderPath.of(left.word() + "h" + right.word());
  }

  @Override
  public Optional<Split<SchroderPath>> splitLast(SchroderPath member) {
    if (hox(member.word()) == 0) {
      return Optional.empty();
    }
    Split<String> xy = aroundAxisStep(member.word(), 0);
    return Optional.of(new Split<>(SchroderPath.of(xy.left()), SchroderPath.of(xy.right())));
  }

  @Override
  public Map<String, Long> statistics(SchroderPath member) {
    String p = member.word();
    return Map.of(
        "hox",
        (long) hox(p),
        "hdd",
        StepLetters.factors(p, "h") + StepLetters.factors(p, "dd"),
        "peak",
        StepLetters.factors(p, "ud"));
  }

  @Override
  public List<Long> triple(Map<String, Long> s) {
    return List.of(s.get("hox"), s.get("hdd"), s.get("peak"));
  }

  /** Few short words are Schröder paths, so longer Schröder paths follow them. */
  @Override
  public Stream<Candidate> candidates() {
    return Stream.concat(
            IntStream.rangeClosed(1, 7).boxed().flatMap(n -> BruteForce.words("udh", n).stream()),
            BruteForce.excursions("udh", 7).stream())
        .map(SchroderModel::candidate);
  }

  @Override
  public Candidate mutate(SchroderPath member, Random random) {
    return candidate(StepLetters.mutate(member.word(), "udh", random));
  }

  @Override
  public Candidate spoil(SchroderPath member) {
    return candidate(member.word() + "uuuddd");
  }

  private static Candidate candidate(String word) {
    return new Candidate(
        word,
        () -> StepLetters.isExcursion(word) && !word.contains("ddd"),
        w ->
            isTripleDescent(word, w.positions())
                || Candidate.blamesOne(w, p -> StepLetters.leavesAxis(word, p)));
  }

  private static boolean isTripleDescent(String word, List<Integer> positions) {
    int p = positions.get(0);
    return positions.equals(List.of(p, p + 1, p + 2)) && word.startsWith("ddd", p - 1);
  }
}
