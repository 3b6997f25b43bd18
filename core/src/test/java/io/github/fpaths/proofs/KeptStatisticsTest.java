package io.github.fpaths.proofs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Certificate.Part;
import io.github.fpaths.checker.certificate.Certificate.Sizes;
import io.github.fpaths.checker.certificate.CertificateFile;
import io.github.fpaths.checker.grammars.NaiveDerivations;
import io.github.fpaths.proofs.EquivalenceProof.Verdict;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.statistics.internal.StatisticPairs;
import io.github.fpaths.testing.Changes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Theorems about two classes with statistics or a shift, against the members themselves. */
class KeptStatisticsTest {
  private static final int LAST = 5;

  private static EquivalenceProof of(String first, String second, String keep, int shift) {
    return EquivalenceProof.of(
        Classes.parse(first),
        Classes.parse(second),
        keep == null ? List.of() : StatisticPairs.read("keep", keep),
        shift,
        Budget.unlimited());
  }

  /** What a claim compares on one side, by the size of the raised series. */
  private static Map<List<Long>, Long> side(Certificate claim, int side) {
    Part part = claim.classes().get(side);
    Sizes sizes = claim.compared();
    Map<List<Long>, Long> raised = new HashMap<>();
    NaiveDerivations.listed(Classes.parse(part.name()), part.by(), LAST + sizes.raise(1 - side))
        .forEach(
            (key, count) -> {
              List<Long> moved = new ArrayList<>(key);
              moved.set(0, key.get(0) + sizes.raise(side));
              if (key.get(0) >= sizes.from()
                  && moved.get(0) - sizes.raise(1 - side) >= sizes.from()) {
                raised.put(moved, count);
              }
            });
    return raised;
  }

  private static Certificate read(String json) throws IOException {
    return CertificateFile.read(new ByteArrayInputStream(json.getBytes(UTF_8))).get(0);
  }

  private static void assertProved(String first, String second, String keep, int shift)
      throws IOException {
    EquivalenceProof proof = of(first, second, keep, shift);
    assertThat(proof.verdict()).as(proof.toString()).isEqualTo(Verdict.EQUAL);
    ProofCertificate certificate = proof.certificate().orElseThrow();
    assertThat(certificate.check().holds()).isTrue();
    Certificate claim = read(certificate.toJson());
    assertThat(claim.compared().shift()).isEqualTo(shift);
    assertThat(claim.classes().get(1).by())
        .isEqualTo(proof.statistics().stream().map(Map.Entry::getValue).toList());
    assertThat(side(claim, 0)).isNotEmpty().isEqualTo(side(claim, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fpath | tree | height=rootdeg-1,aone=wone | 1",
        "dyck:all | dyck:all | peaks=n+1-peaks | 0",
        "dyck:all | dyck:all | peaks-returns=peaks-returns,returns-peaks=returns-peaks | 0",
        "motzkin:all | dyck:udu | | 1"
      })
  @Tag("slow")
  void pathsAndTreesAreProvedAlike(String first, String second, String keep, int shift)
      throws IOException {
    assertProved(first, second, keep, shift);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fpath | inv102 | height=prmx-max-1,north=omit,aone=cons | 1",
        "fpath | inv021 | height=first-1,north=omit,aone=single | 1",
        "fpath | perm | height=block-1,north=asc,aone=crit-asc-1 | 1",
        "av:2413,3142 | inv:021 | des=asc | 0",
        "bicolored | schroder | last-1=hox,dasc=hdd,bval=peak | -1",
        "av:132 | dyck:all | des+1=peaks | 0"
      })
  void soAreLargerClasses(String first, String second, String keep, int shift) throws IOException {
    assertProved(first, second, keep, shift);
  }

  @Test
  void aFalsePairingDiffersAtItsFirstSize() {
    // Each pair holds alone, by the symmetry of Narayana's numbers.
    EquivalenceProof proof = of("dyck:all", "dyck:all", "peaks=peaks,peaks=n+1-peaks", 0);
    assertThat(proof.certificate()).isEmpty();
    assertThat(proof.difference())
        .contains(new EquivalenceProof.Difference(2, BigInteger.ONE, BigInteger.ZERO));
    assertThat(proof.differingValues()).containsExactly(1L, 1L);
  }

  /** The first sizes agree, so only the proof's own steps can tell. */
  @Tag("slow")
  @Test
  void aLateDifferenceIsFound() {
    EquivalenceProof proof =
        of("spec(A = 1 + x*t*A^2 + x^12*t)", "spec(A = 1 + x*t*A^2 + x^12*t^2)", "t=t", 0);
    assertThat(proof.difference().map(EquivalenceProof.Difference::size)).contains(12);
  }

  /** With the sentence's n in the second statistic, it would be false. */
  @Test
  void aShiftedTheoremSaysWhoseSizeAStatisticHas() {
    String first = "spec(A = 1 + x*a*A + x*A)";
    String second = "spec(x*B; B = 1 + x*b*B + x*B)";
    String remark = "where n in a statistic is the size of its own member";
    assertThat(of(first, second, "n-a=n-1-b", 1).certificate().orElseThrow().check().report())
        .endsWith(remark);
    assertThat(of(first, second, "n-a=b", 1).certificate().orElseThrow().check().report())
        .endsWith("for every n from 1");
  }

  @ParameterizedTest
  @CsvSource({"last, true", "asc, false"})
  void aTheoremSaysIfItLeavesOutTheEmptyMember(String statistic, boolean leftOut) {
    SpecificationProof proof =
        SpecificationProof.of(Classes.parse("word2:all"), List.of(statistic), Budget.unlimited());
    assertThat(Classes.parse(proof.specification().orElseThrow().name()).count(0))
        .isEqualTo(leftOut ? 0 : 1);
    assertThat(proof.toString().startsWith("proved: the nonempty members")).isEqualTo(leftOut);
    assertThat(proof.certificate().orElseThrow().check().report().contains("but for an empty"))
        .isEqualTo(leftOut);
  }

  @Test
  void aShiftIsSuggestedButNeverAssumed() {
    EquivalenceProof proof = of("tree", "fpath", null, 0);
    assertThat(proof.verdict()).isEqualTo(Verdict.DIFFERENT);
    assertThat(proof.suggestedShift()).hasValue(-1);
    assertThat(of("tree", "fpath", null, 1).verdict()).isEqualTo(Verdict.DIFFERENT);
    assertThat(of("dyck:all", "motzkin:all", null, 0).suggestedShift()).isEmpty();
  }

  @Test
  void aStatisticThatCannotBeFollowedIsNamed() {
    Budget budget = Budget.unlimited();
    List<String> by = List.of("peaks", "maxheight");
    EquivalenceProof proof =
        EquivalenceProof.of(
            new Study(Classes.parse("dyck:uud"), by, budget),
            new Study(Classes.parse("dyck:udd"), by, budget),
            new Sizes(0, 1),
            budget,
            Duration.ZERO);
    assertThat(proof.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(proof.explanation().orElseThrow().meaning())
        .contains("follow maxheight on dyck:uud");
  }

  @Test
  void aCarriedStatisticIsGivenItsNativeForm() {
    assertThat(DistributionProof.of(Classes.parse("tree"), List.of("north")).toString())
        .contains("unknown", "north is leaf-1");
  }

  private static String stored() throws IOException {
    try (InputStream in =
        KeptStatisticsTest.class.getResourceAsStream("/certificates/translation-statistics.json")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static boolean holds(String json) throws IOException {
    return ProofCertificate.read(new ByteArrayInputStream(json.getBytes(UTF_8))).check().holds();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"shift\":1 | \"shift\":0",
        "\"shift\":1 | \"shift\":-1",
        "\"shift\":1 | \"shift\":-2147483648",
        "\"from\":1 | \"from\":-1",
        "\"leaf-1\" | \"leaf\"",
        "\"north\" | \"aone\"",
        "\"north\" | \"north+n\"",
        ",\"north\"] | ]"
      })
  void aStoredProofHoldsButNotForAnotherClaim(String old, String changed) throws IOException {
    assertThat(holds(stored())).isTrue();
    assertThat(stored()).contains(old);
    assertThat(holds(stored().replace(old, changed))).isFalse();
  }

  @Tag("slow")
  @Test
  void noChangeGetsAFalsePairingAccepted() throws IOException {
    Random random = new Random(28);
    List<String> parts = List.of("statistics", "sizes", "translation", "surplus");
    int refused = 0;
    for (int trial = 0; trial < 200; trial++) {
      String changed = Changes.of(stored(), parts.get(trial % parts.size()), random).text();
      try {
        if (holds(changed)) {
          assertThat(side(read(changed), 0)).as(changed).isEqualTo(side(read(changed), 1));
        } else {
          refused++;
        }
      } catch (InvalidInputException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(100);
  }
}
