package io.github.fpaths.verify;

import static io.github.fpaths.verify.Refutation.expectEqual;

import io.github.fpaths.values.SchroderPath;
import io.github.fpaths.values.Step;
import java.util.List;

/** Section 2.2: Schröder paths without triple descents. */
final class SchroderChecks {
  private SchroderChecks() {}

  static List<Check> of(Corpus corpus) {
    Model<SchroderPath> paths = corpus.schroder;
    return List.of(
        Check.of(
            "Section 2.2",
            "P is P_1 h ... h P_(m+1) with each P_i small, in one way",
            Decompositions.unique(corpus, paths)),
        Check.of(
                "Section 2.2",
                "the endings h, ud, hd, udd and hdd partition schroder, for n >= 1",
                paths.forAll(1, SchroderChecks::oneEnding))
            .printedAs("n >= 0", paths.forAll(0, SchroderChecks::oneEnding)),
        Check.of(
            "Theorem 2.2",
            "each ending is as common as its kind of last step",
            Claims.classSizes(
                corpus,
                paths,
                0,
                p -> p.size() == 0 ? Claims.NO_STEP : SchroderEnding.of(p).suffix(),
                SchroderChecks::ending)),
        Check.of(
            "Theorem 2.2",
            "phi_P follows the five cases of the proof",
            Claims.recursion(paths, p -> SchroderEnding.of(p).reduction())),
        Check.of(
            "Theorem 2.2",
            "psi_P follows the five cases of the proof",
            Claims.inverse(corpus, paths, SchroderEnding::extend)),
        Check.of(
            "Remark 2.3",
            "hdd grows in case 1 alone, and peak in cases 2 and 4",
            paths.forAll(1, SchroderChecks::growth)),
        Check.of(
            "Remark 2.3", "(hox, hdd, peak) = (height, north, aone)", Claims.statistics(paths)),
        Check.of(
            "Example 2.4",
            "the six Schroder paths of semilength 2",
            Claims.lengthTwo(corpus, paths, "uudd uhd udud hud udh hh")));
  }

  private static void oneEnding(SchroderPath p) {
    expectEqual(
        "the number of its endings",
        SchroderEnding.SUFFIXES.stream().filter(p.word()::endsWith).count(),
        1L);
  }

  private static String ending(Step step) {
    return switch (step.kind()) {
      case NORTH -> "h";
      case ONE_ONE -> "ud";
      case A_ONE -> "hd";
      case ONE_B -> "udd";
      case A_B -> "hdd";
    };
  }

  private static void growth(SchroderPath p) {
    SchroderEnding ending = SchroderEnding.of(p);
    SchroderPath hat = ending.reduction().hat();
    expectEqual("the growth of hdd", p.hdd() - hat.hdd(), ending.suffix().equals("h") ? 1 : 0);
    expectEqual(
        "the growth of peak", p.peak() - hat.peak(), ending.suffix().startsWith("ud") ? 1 : 0);
  }
}
