package io.github.fpaths.verify;

import static io.github.fpaths.verify.Entries.entries;
import static io.github.fpaths.verify.Refutation.expect;
import static io.github.fpaths.verify.Refutation.expectEqual;

import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Section 1: the main theorem, and the symmetry that it rests on. */
final class IntroductionChecks {
  private static final Patterns REVERSE_COMPLEMENTS = new Patterns("4123", "4132", "4213");

  private IntroductionChecks() {}

  static List<Check> of(Corpus corpus) {
    List<Check> checks = new ArrayList<>();
    checks.add(
        Check.of(
            "Section 1",
            "reverse-complement takes perm onto Av(4123,4132,4213)",
            trial -> reverseComplement(trial, corpus.perm)));
    for (Model<?> model : corpus.images()) {
      String claim =
          "phi_"
              + model.letter
              + " is a bijection from "
              + model.family.name()
              + " to fpath, with inverse psi_"
              + model.letter;
      checks.add(Check.of("Theorem 1.1", claim, trial -> bijection(trial, corpus, model)));
    }
    return checks;
  }

  /** A map with a left inverse, between finite sets of one size, is a bijection. */
  private static <T extends Value> void bijection(Trial trial, Corpus corpus, Model<T> model) {
    trial.lengths(
        0,
        n -> {
          for (T member : model.all(n)) {
            trial.test(
                member,
                x -> {
                  FPath path = model.phi(x);
                  expectEqual("the length of phi", path.size(), n);
                  expectEqual("psi of phi", model.psi(path), x);
                });
          }
          expectEqual("the number of members", model.all(n).size(), corpus.fpath.all(n).size());
        });
    trial.random(
        path -> {
          T member = model.psi(path);
          expectEqual("the size of psi", member.size(), path.size() + model.family.sizeOffset());
          expect(corpus.contains(model, member), "psi is a member");
          expectEqual("phi of psi", model.phi(member), path);
        });
  }

  /** The map is an involution on all permutations, so a subset of the right size is the whole. */
  private static void reverseComplement(Trial trial, Model<Permutation> perm) {
    Consumer<Permutation> imageAvoids =
        pi -> {
          int end = pi.size() + 1;
          expect(
              REVERSE_COMPLEMENTS.avoidedBy(entries(pi.size(), i -> end - pi.get(end - i))),
              "the reverse-complement avoids the patterns");
        };
    trial.lengths(
        0,
        n -> {
          perm.all(n).forEach(pi -> trial.test(pi, imageAvoids));
          int[] avoiders = {0};
          BruteForce.permutations(
              n + 1, REVERSE_COMPLEMENTS, pi -> trial.test(pi, x -> avoiders[0]++));
          expectEqual("the number of avoiders", avoiders[0], perm.all(n).size());
        });
    trial.random(Patterns.MAX_LENGTH - 1, path -> trial.test(perm.psi(path), imageAvoids));
  }
}
