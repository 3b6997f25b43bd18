package io.github.fpaths.verify;

import static io.github.fpaths.verify.Refutation.expect;
import static io.github.fpaths.verify.Refutation.expectEqual;

import io.github.fpaths.classes.Family;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Step;
import java.util.Iterator;
import java.util.List;

/** Section 2.1: F-paths and their involution. */
final class FPathChecks {
  private FPathChecks() {}

  static List<Check> of(Corpus corpus) {
    Model<FPath> paths = corpus.fpath;
    return List.of(
        Check.of(
            "Definition 2.1",
            "the listed F-paths are those of the definition, in rank order",
            trial -> trial.lengths(0, n -> listing(trial, paths, n))),
        Check.of(
            "Section 2.1",
            "height <= north <= bone",
            paths.forAll(
                0,
                q ->
                    expect(
                        q.height() <= q.north() && q.north() <= q.bone(),
                        "height <= north <= bone"))),
        Check.of(
            "Section 2.1",
            "Figure 1 shows all the F-paths of length 2",
            Claims.lengthTwo(corpus, paths, Claims.LENGTH_TWO)),
        Check.of(
            "Section 2.1",
            "Q is Q_1 (0,1) ... (0,1) Q_(m+1) with each height 0, in one way",
            Decompositions.unique(corpus, paths)),
        Check.of(
            "Section 2.1",
            "phi_F applies I to each step, and is an involution",
            paths.forAll(0, q -> involution(paths.family, q))),
        Check.of(
            "Section 2.1",
            "phi_F keeps height and north, and swaps aone with bone - north",
            paths.forAll(0, q -> identities(q, paths.family.involution(q)))));
  }

  private static void listing(Trial trial, Model<FPath> paths, int n) {
    Iterator<FPath> listed = paths.family.list(n).iterator();
    for (FPath path : paths.all(n)) {
      trial.test(path, q -> expectEqual("the listed path", listed.next(), q));
    }
    expect(!listed.hasNext(), "the listing ends with the last F-path");
  }

  private static void involution(Family<FPath> family, FPath q) {
    FPath image = family.involution(q);
    expectEqual(
        "phi_F",
        image,
        FPath.of(
            q.steps().stream()
                .map(s -> s.equals(Step.NORTH) ? s : new Step(2 - s.b(), 2 - s.a()))
                .toList()));
    expectEqual("phi_F applied twice", family.involution(image), q);
  }

  private static void identities(FPath q, FPath image) {
    expectEqual("the height of phi_F", image.height(), q.height());
    expectEqual("north of phi_F", image.north(), q.north());
    expectEqual("aone of phi_F", image.aone(), q.bone() - q.north());
    expectEqual("bone of phi_F", image.bone(), q.aone() + q.north());
  }
}
