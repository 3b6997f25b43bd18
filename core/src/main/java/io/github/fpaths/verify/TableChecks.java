package io.github.fpaths.verify;

import static io.github.fpaths.statistics.InversionSequenceStatistics.max;
import static io.github.fpaths.statistics.InversionSequenceStatistics.prmx;
import static io.github.fpaths.statistics.PermutationStatistics.block;
import static io.github.fpaths.verify.Refutation.expect;
import static io.github.fpaths.verify.Refutation.expectEqual;

import io.github.fpaths.values.BicoloredPath;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.SchroderPath;
import io.github.fpaths.values.Step;
import io.github.fpaths.values.Value;
import io.github.fpaths.values.WeightedTree;
import java.util.List;
import java.util.function.BiConsumer;

/** Tables 1 and 2: how the last step and the three statistics show in each family. */
final class TableChecks {
  private TableChecks() {}

  static List<Check> of(Corpus corpus) {
    return List.of(
        row(corpus.schroder, TableChecks::schroder),
        row(corpus.bicolored, TableChecks::bicolored),
        row(corpus.perm, TableChecks::perm),
        row(corpus.inv102, TableChecks::inv102),
        row(corpus.inv021, TableChecks::inv021),
        row(corpus.tree, TableChecks::tree),
        Check.of(
            "Table 2",
            "the three statistics agree in all eight rows",
            corpus.fpath.forAll(0, q -> statistics(corpus, q))));
  }

  private static <T extends Value> Check row(Model<T> model, BiConsumer<T, Row> entries) {
    return Check.of(
        "Table 1",
        "each entry for " + model.family.name() + " holds just when the last step is its column's",
        model.forAll(
            1,
            member -> {
              FPath path = model.phi(member);
              Row row = new Row(path.step(path.size()));
              entries.accept(member, row);
            }));
  }

  /** Takes the entries of a row as they read on one object, whose F-path ends in {@code last}. */
  private record Row(Step last) {
    /** The first column, which is in terms of a and b. */
    void general(boolean holds) {
      expect(holds, "the entry in terms of (a,b) holds");
    }

    void north(boolean holds) {
      entry("the entry for (0,1)", Step.Kind.NORTH, holds, 0, 1);
    }

    void oneOne(boolean holds) {
      entry("the entry for (1,1)", Step.Kind.ONE_ONE, holds, 1, 1);
    }

    void aOne(boolean holds, int k) {
      entry("the entry for (k+2,1)", Step.Kind.A_ONE, holds && k >= 0, k + 2, 1);
    }

    void oneB(boolean holds, int j) {
      entry("the entry for (1,-j)", Step.Kind.ONE_B, holds && j >= 0, 1, -j);
    }

    void aB(boolean holds, int k, int j) {
      entry("the entry for (k+2,-j)", Step.Kind.A_B, holds && k >= 0 && j >= 0, k + 2, -j);
    }

    private void entry(String name, Step.Kind column, boolean holds, int a, int b) {
      expectEqual(name, holds, last.kind() == column);
      if (holds) {
        expectEqual(name, new Step(a, b), last);
      }
    }
  }

  private static void schroder(SchroderPath p, Row row) {
    SchroderEnding ending = SchroderEnding.of(p);
    String word = p.word();
    int y = ending.hoxY();
    int z = ending.hoxZ();
    Step last = row.last();
    row.general((last.a() < 2 || y == last.a() - 2) && (last.b() > 0 || z == -last.b()));
    row.north(word.endsWith("h"));
    row.oneOne(word.endsWith("ud"));
    row.aOne(word.endsWith("u" + ending.y() + "hd"), y);
    row.oneB(word.endsWith("u" + ending.z() + "udd"), z);
    row.aB(word.endsWith("u" + ending.y() + "u" + ending.z() + "hdd"), y, z);
  }

  private static void bicolored(BicoloredPath path, Row row) {
    runs(BicoloredChecks.lastSegment(path), row);
  }

  private static void inv021(InversionSequence e, Row row) {
    runs(Inv021Checks.runOfOnes(e), row);
  }

  /** Two rows read alike: a run of a blacks or ones, beside a run of 1 − b reds or zeros. */
  private static void runs(Step exponents, Row row) {
    int marked = exponents.a();
    int plain = 1 - exponents.b();
    row.general(exponents.equals(row.last()));
    row.north(marked == 0 && plain == 0);
    row.oneOne(marked == 1 && plain == 0);
    row.aOne(plain == 0, marked - 2);
    row.oneB(marked == 1, plain - 1);
    row.aB(true, marked - 2, plain - 1);
  }

  private static void perm(Permutation pi, Row row) {
    PermutationCase c = PermutationCase.of(pi);
    int omega = block(c.omega());
    int tau = block(c.tau());
    int a = row.last().a();
    row.general(omega == a - 1 + (a == 0 ? 1 : 0) && tau == 1 - row.last().b() + (a == 1 ? 1 : 0));
    row.north(c.z() == c.n() && c.z() < c.w());
    row.oneOne(c.z() < c.n() && c.z() < c.w() && tau == 1);
    row.aOne(c.z() == c.n() && c.z() > c.w(), omega - 1);
    row.oneB(c.z() < c.n() && c.z() < c.w(), tau - 2);
    row.aB(c.z() < c.n() && c.z() > c.w(), omega - 1, tau - 1);
  }

  private static void inv102(InversionSequence e, Row row) {
    InversionSequence hat = Inv102Checks.hat(e);
    int rise = max(e) - max(hat);
    int placeOfR = prmx(e);
    int placeOfS = prmx(hat) < placeOfR ? prmx(hat) : prmx(hat) + 1;
    boolean adjacent = placeOfS + 1 == placeOfR;
    int between = placeOfS - placeOfR - 1;
    row.general(Inv102Checks.changes(e).equals(row.last()));
    row.north(adjacent && rise == 0);
    row.oneOne(adjacent && rise == 1);
    row.aOne(adjacent, rise - 2);
    row.oneB(rise == 1, between);
    row.aB(true, rise - 2, between);
  }

  private static void tree(WeightedTree t, Row row) {
    int delta = t.outdegree(1);
    int omega = t.weight(1);
    row.general(TreeChecks.stepOf(t, 1).equals(row.last()));
    row.north(delta == 0 && omega == 0);
    row.oneOne(delta == 1 && omega == 1);
    row.aOne(delta == omega, omega - 2);
    row.oneB(omega == 1, delta - 2);
    row.aB(true, omega - 2, delta - omega - 1);
  }

  private static void statistics(Corpus corpus, FPath q) {
    List<Integer> expected = corpus.fpath.statistics(q);
    FPath image = corpus.fpath.family.involution(q);
    expectEqual(
        "the row of Q'",
        List.of(image.height(), image.north(), image.bone() - image.north()),
        expected);
    corpus.images().forEach(model -> expectRow(model, q, expected));
  }

  private static <T extends Value> void expectRow(Model<T> model, FPath q, List<Integer> expected) {
    expectEqual("the row of " + model.family.name(), model.statistics(model.psi(q)), expected);
  }
}
