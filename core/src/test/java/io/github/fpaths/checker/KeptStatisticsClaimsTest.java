package io.github.fpaths.checker;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Certificate.Part;
import io.github.fpaths.checker.certificate.Certificate.Sizes;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.NaiveDerivations;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.kinds.ObjectKind;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.Symmetry;
import io.github.fpaths.proofs.internal.bijections.IsomorphismSearch;
import io.github.fpaths.proofs.internal.bijections.TreeBijection;
import io.github.fpaths.rules.internal.transcripts.Transcripts;
import io.github.fpaths.statistics.Statistic;
import io.github.fpaths.testing.Budgets;
import io.github.fpaths.values.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Isomorphisms and symmetries with statistics. Each claim that passes is tried on the members. */
class KeptStatisticsClaimsTest {
  private static final int LAST = 5;

  private static boolean passes(Certificate certificate) {
    try {
      Checker.check(certificate, Budgets.unlimited());
      return true;
    } catch (Refusal e) {
      return false;
    }
  }

  private static List<String> names(CombinatorialClass<?> set, String... more) {
    List<String> names = new ArrayList<>(set.statistics().stream().map(Statistic::name).toList());
    names.addAll(List.of(more));
    return names;
  }

  @SuppressWarnings("unchecked") // These classes have sequences.
  private static void assertKept(
      String first, String own, String second, String its, UnaryOperator<int[]> map) {
    var source = (CombinatorialClass<Sequence>) Classes.parse(first);
    var target = (CombinatorialClass<Sequence>) Classes.parse(second);
    var from = (ObjectKind<Sequence>) Study.basisOf(source).kind();
    var to = Study.basisOf(target).kind();
    for (int size = 1; size <= LAST; size++) {
      source
          .list(size)
          .forEach(
              member ->
                  assertThat(
                          target
                              .statistic(its)
                              .valueOn(to.fromZero(map.apply(from.toZero(member)))))
                      .as("%s on %s, and %s", own, member, its)
                      .isEqualTo(source.statistic(own).valueOn(member)));
    }
  }

  private static Map<List<Long>, Long> nonempty(String name, String statistic) {
    var listed = NaiveDerivations.listed(Classes.parse(name), List.of(statistic), LAST);
    listed.keySet().removeIf(key -> key.get(0) == 0);
    return listed;
  }

  private static Part with(Part part, String statistic) {
    return new Part(part.name(), List.of(statistic), part.symmetries(), part.rule(), null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "av:132; des; av:231; des",
        // The first entry adds 1 to one of them, and the constant does so to the other.
        "av:132; lrmin; av:213; des+1",
        // One is added as a member ends, and the other as slots are dropped.
        "catalan:all; last+1; inv:10; n-last",
        "inv:101,102; prmx-max; inv:101,102; prmx-max",
        "inv:011; zeros; rgf:all; blocks"
      })
  void anIsomorphismKeepsWhatItNamesAndNoMore(String first, String own, String second, String its) {
    IsomorphismSearch.Found found =
        new IsomorphismSearch(
                Transcripts.of(
                    Study.basisOf(Classes.parse(first)), List.of(own), Budget.unlimited()),
                Transcripts.of(
                    Study.basisOf(Classes.parse(second)), List.of(its), Budget.unlimited()),
                Budgets.unlimited())
            .within(2e5);
    assertThat(found).isNotNull();
    Certificate certificate = found.certificate();
    assertThat(passes(certificate)).isTrue();
    assertThat(certificate.compared()).isEqualTo(new Sizes(0, 1));
    TreeBijection map = new TreeBijection(found, true);
    assertKept(first, own, second, its, entries -> map.apply(entries, Budgets.unlimited()));

    List<Part> parts = certificate.classes();
    Certificate fromZero = Certificate.of(certificate.claim(), parts, certificate.matching());
    assertThat(passes(fromZero)).isFalse();
    assertThat(passes(fromZero.at(new Sizes(1, 1)))).isFalse();
    for (String other : names(Classes.parse(second), its + "+1", its + "-n", "2*" + its)) {
      Certificate forged =
          Certificate.of(
                  certificate.claim(),
                  List.of(parts.get(0), with(parts.get(1), other)),
                  certificate.matching())
              .at(certificate.compared());
      if (passes(forged)) {
        assertThat(nonempty(second, other)).as(other).isEqualTo(nonempty(first, own));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "av:all, av:all",
    "invol:all, invol:all",
    "alt:all, altdown:all",
    "cay:all, cay:all",
    "word3:all, word3:all"
  })
  @Tag("slow")
  void aSymmetryKeepsEachPairThatPasses(String first, String second) {
    List<String> names =
        names(Classes.parse(first), "n-1-des", "occ([132])", "occ([213])", "occ(1[32])");
    int passed = 0;
    for (Symmetry candidate : Symmetry.candidates(first)) {
      Symmetry symmetry = new Symmetry(first, second, candidate.maps());
      for (String own : passes(symmetry.certificate()) ? names : List.<String>of()) {
        for (String its : names) {
          if (passes(symmetry.certificate(List.of(own), List.of(its)))) {
            assertKept(first, own, second, its, symmetry::apply);
            passed++;
          }
        }
      }
    }
    assertThat(passed).isGreaterThan(9);
  }
}
