package io.github.fpaths.verify;

import static io.github.fpaths.statistics.InversionSequenceStatistics.cons;
import static io.github.fpaths.statistics.InversionSequenceStatistics.first;
import static io.github.fpaths.statistics.InversionSequenceStatistics.max;
import static io.github.fpaths.statistics.InversionSequenceStatistics.omit;
import static io.github.fpaths.statistics.InversionSequenceStatistics.prmx;
import static io.github.fpaths.statistics.InversionSequenceStatistics.single;
import static io.github.fpaths.statistics.PermutationStatistics.asc;
import static io.github.fpaths.statistics.PermutationStatistics.block;
import static io.github.fpaths.statistics.PermutationStatistics.crit;

import io.github.fpaths.classes.Family;
import io.github.fpaths.families.Families;
import io.github.fpaths.values.BicoloredPath;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.SchroderPath;
import io.github.fpaths.values.Value;
import io.github.fpaths.values.WeightedTree;
import io.github.fpaths.values.Word;
import java.util.List;

/** The seven sets of Theorem 1.1, with their statistics from Table 2 and their direct sums. */
final class Corpus {
  static final Patterns PERM = new Patterns("2341", "2431", "3241");
  static final Patterns INV102 = new Patterns("101", "102");
  static final Patterns INV021 = new Patterns("101", "021");

  final Model<FPath> fpath;
  final Model<SchroderPath> schroder;
  final Model<BicoloredPath> bicolored;
  final Model<Permutation> perm;
  final Model<InversionSequence> inv102;
  final Model<InversionSequence> inv021;
  final Model<WeightedTree> tree;

  Corpus(List<Family<?>> substitutes, Meter meter) {
    fpath =
        new Model<>(
            "F",
            chosen(Families.FPATH, substitutes),
            meter,
            BruteForce::fpaths,
            q -> List.of(q.height(), q.north(), q.aone()),
            DirectSums::fpath);
    schroder =
        new Model<>(
            "P",
            chosen(Families.SCHRODER, substitutes),
            meter,
            BruteForce::schroderPaths,
            p -> List.of(p.hox(), p.hdd(), p.peak()),
            DirectSums::schroder);
    bicolored =
        new Model<>(
            "B",
            chosen(Families.BICOLORED, substitutes),
            meter,
            BruteForce::bicoloredPaths,
            b -> List.of(b.last() - 1, b.dasc(), b.bval()),
            DirectSums::bicolored);
    perm =
        new Model<>(
            "S",
            chosen(Families.PERM, substitutes),
            meter,
            (size, sink) -> BruteForce.permutations(size, PERM, sink),
            pi -> List.of(block(pi) - 1, asc(pi), crit(pi) - asc(pi) - 1),
            DirectSums::perm);
    inv102 =
        new Model<>(
            "I",
            chosen(Families.INV102, substitutes),
            meter,
            (size, sink) -> BruteForce.inversionSequences(size, INV102, sink),
            e -> List.of(prmx(e) - max(e) - 1, omit(e), cons(e)),
            DirectSums::inv102);
    inv021 =
        new Model<>(
            "J",
            chosen(Families.INV021, substitutes),
            meter,
            (size, sink) -> BruteForce.inversionSequences(size, INV021, sink),
            e -> List.of(first(e) - 1, omit(e), single(e)),
            DirectSums::inv021);
    tree =
        new Model<>(
            "T",
            chosen(Families.TREE, substitutes),
            meter,
            BruteForce::trees,
            t -> List.of(t.rootdeg() - 1, t.leaf() - 1, t.wone()),
            DirectSums::tree);
  }

  /** The six sets that the paper maps to F-paths, in its order. */
  List<Model<?>> images() {
    return List.of(schroder, bicolored, perm, inv102, inv021, tree);
  }

  /** Whether a value is in its set. A path or a tree cannot be made unless it is. */
  <T extends Value> boolean contains(Model<T> model, T value) {
    if (!(value instanceof Word word) || word.size() > Patterns.MAX_LENGTH) {
      return model.family.contains(value);
    }
    Patterns patterns = model.equals(perm) ? PERM : model.equals(inv102) ? INV102 : INV021;
    return patterns.avoidedBy(word.toArray());
  }

  @SuppressWarnings(
      "unchecked") // A substitute has the members of the family that it is named after.
  private static <T extends Value> Family<T> chosen(Family<T> family, List<Family<?>> substitutes) {
    for (Family<?> substitute : substitutes) {
      if (substitute.name().equals(family.name())) {
        return (Family<T>) substitute;
      }
    }
    return family;
  }
}
