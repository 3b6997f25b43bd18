package io.github.fpaths.verify;

import static io.github.fpaths.verify.Refutation.expectEqual;

import io.github.fpaths.values.BicoloredPath;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Step;
import java.util.ArrayList;
import java.util.List;

/** Section 2.3: restricted bicolored Dyck paths. */
final class BicoloredChecks {
  /** B⁽¹⁾ to B⁽⁶⁾ of Figure 3. */
  private static final String SIX = "uurbur uubbur ububur uuburr ubuurr uuurrr";

  private BicoloredChecks() {}

  static List<Check> of(Corpus corpus) {
    Model<BicoloredPath> paths = corpus.bicolored;
    return List.of(
        Check.of(
            "Section 2.3",
            "bval is 1, 0, 2, 1, 1, 0 on the paths of Figure 3",
            trial ->
                expectEqual("bval", bvals(trial, paths.parse(SIX)), List.of(1, 0, 2, 1, 1, 0))),
        Check.of(
            "Section 2.3",
            "phi_B sends the segment u r^(1-b) b^a to (a,b)",
            paths.forAll(0, b -> expectEqual("phi", paths.phi(b), FPath.of(segments(b))))),
        Check.of(
            "Example 2.5",
            "the six restricted bicolored Dyck paths of semilength 3",
            Claims.lengthTwo(corpus, paths, SIX)),
        Check.of(
            "Theorem 2.6",
            "the ending u r^(1-b) b^a u r^(m+1) is as common as the last step (a,b)",
            Claims.classSizes(
                corpus,
                paths,
                0,
                b -> b.size() == 1 ? Claims.NO_STEP : lastSegment(b).toString(),
                Step::toString)),
        Check.of(
            "Proposition 2.7",
            "(last - 1, dasc, bval) = (height, north, aone)",
            Claims.statistics(paths)));
  }

  private static List<Integer> bvals(Trial trial, List<BicoloredPath> paths) {
    List<Integer> values = new ArrayList<>();
    paths.forEach(path -> trial.test(path, b -> values.add(b.bval())));
    return values;
  }

  /** The exponents of the segment before the last u, as a step. */
  static Step lastSegment(BicoloredPath path) {
    List<Step> segments = segments(path);
    return segments.get(segments.size() - 1);
  }

  /** Each segment u r^(1−b) b^a but the last, as (a,b). */
  private static List<Step> segments(BicoloredPath path) {
    String word = path.word();
    List<Step> steps = new ArrayList<>();
    for (int up = 0, next = word.indexOf('u', 1);
        next > 0;
        up = next, next = word.indexOf('u', up + 1)) {
      int reds = word.substring(up + 1, next).lastIndexOf('r') + 1;
      steps.add(new Step(next - up - 1 - reds, 1 - reds));
    }
    return steps;
  }
}
