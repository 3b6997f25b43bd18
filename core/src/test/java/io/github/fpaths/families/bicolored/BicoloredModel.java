package io.github.fpaths.families.bicolored;

import io.github.fpaths.families.Candidate;
import io.github.fpaths.families.PaperModel;
import io.github.fpaths.testing.BruteForce;
import io.github.fpaths.testing.StepLetters;
import io.github.fpaths.values.BicoloredPath;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Section 2.3: one segment u r^(1−b) b^a for each step. */
final class BicoloredModel implements PaperModel<BicoloredPath> {
  private static final Pattern FORM = Pattern.compile("(u+r*b+)*u+r*");
  private static final Pattern SEGMENT = Pattern.compile("u(r*)(b*)");

  @Override
  public List<BicoloredPath> members(int n) {
    return BruteForce.excursions("urb", n + 1).stream()
        .filter(FORM.asMatchPredicate())
        .map(BicoloredPath::of)
        .toList();
  }

  @Override
  public FPath phi(BicoloredPath member) {
    List<Step> steps = new ArrayList<>();
    Matcher segment = SEGMENT.matcher(member.word());
    while (steps.size() < member.size() - 1 && segment.find()) {
      steps.add(new Step(segment.group(2).length(), 1 - segment.group(1).length()));
    }
    return FPath.of(steps);
  }

  @Override
  public BicoloredPath psi(FPath path) {
    StringBuilder word = new StringBuilder();
    for (Step step : path.steps()) {
      word.append('u').append("r".repeat(1 - step.b())).append("b".repeat(step.a()));
    }
    String open = word.append('u').toString();
    return BicoloredPath.of(open + "r".repeat(StepLetters.heights(open)[open.length()]));
  }

  private static int last(String word) {
    int run = 0;
    while (word.charAt(word.length() - 1 - run) == 'r') {
      run++;
    }
    return run;
  }

  @Override
  public BicoloredPath sum(BicoloredPath left, BicoloredPath right) {
    String word = left.word();
    int last = last(word);
    return BicoloredPath.of(
        word.substring(0, word.length() - last) + right.word() + "r".repeat(last));
  }

  /** Tries every cut: the left summand stops after an up step, and the right is a Dyck path. */
  @Override
  public Optional<Split<BicoloredPath>> splitLast(BicoloredPath member) {
    String word = member.word();
    int end = word.length() - (last(word) - 1);
    for (int cut = end - 1; cut > 0; cut--) {
      String right = word.substring(cut, end);
      if (word.charAt(cut - 1) == 'u' && StepLetters.isExcursion(right)) {
        String left = word.substring(0, cut) + word.substring(end);
        return Optional.of(new Split<>(BicoloredPath.of(left), BicoloredPath.of(right)));
      }
    }
    return Optional.empty();
  }

  @Override
  public Map<String, Long> statistics(BicoloredPath member) {
    String word = member.word();
    return Map.of(
        "last",
        (long) last(word),
        "dasc",
        StepLetters.factors(word, "uu"),
        "bval",
        StepLetters.factors(word, "ubu") + StepLetters.factors(word, "rbu"));
  }

  @Override
  public List<Long> triple(Map<String, Long> s) {
    return List.of(s.get("last") - 1, s.get("dasc"), s.get("bval"));
  }

  /** Few short words are Dyck paths, so every colouring of longer Dyck paths follows them. */
  @Override
  public Stream<Candidate> candidates() {
    return Stream.concat(
            IntStream.rangeClosed(1, 7).boxed().flatMap(n -> BruteForce.words("urb", n).stream()),
            BruteForce.excursions("urb", 5).stream())
        .map(BicoloredModel::candidate);
  }

  @Override
  public Candidate mutate(BicoloredPath member, Random random) {
    return candidate(StepLetters.mutate(member.word(), "urb", random));
  }

  @Override
  public Candidate spoil(BicoloredPath member) {
    return candidate(member.word() + "ur");
  }

  private static Candidate candidate(String word) {
    return new Candidate(
        word,
        () -> StepLetters.isExcursion(word) && FORM.matcher(word).matches(),
        w ->
            Candidate.blamesOne(w, p -> StepLetters.leavesAxis(word, p) || isMiscoloured(word, p)));
  }

  private static boolean isMiscoloured(String word, int position) {
    return switch (word.charAt(position - 1)) {
      case 'b' -> word.indexOf('u', position) < 0;
      case 'r' -> word.startsWith("u", position) || word.startsWith("b", position - 2);
      default -> false;
    };
  }
}
