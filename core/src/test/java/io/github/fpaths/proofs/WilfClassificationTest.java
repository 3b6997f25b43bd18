package io.github.fpaths.proofs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.avoidance.Wilf;
import io.github.fpaths.avoidance.WilfGroup;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.engine.Grammars;
import io.github.fpaths.testing.Changes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WilfClassificationTest {
  private static final WilfClassification SMALL =
      WilfClassification.of(classes("av:123 av:321 av:132 dyck:all av:123,132 av:12,21"), 7);

  private static List<CombinatorialClass<?>> classes(String names) {
    return Stream.of(names.split(" ")).<CombinatorialClass<?>>map(Classes::parse).toList();
  }

  private static List<ProofCertificate.Check> check(String json) throws IOException {
    return ProofCertificate.read(new ByteArrayInputStream(json.getBytes(UTF_8)))
        .checkEach(Budget.unlimited())
        .stream()
        .map(ProofCertificate.Theorem::check)
        .toList();
  }

  private static String saved() {
    return SMALL.certificate().orElseThrow().toJson();
  }

  @Test
  void theTableHasEachGroupWithItsCountsFunctionAndProof() {
    assertThat(SMALL.toLatex())
        .contains(
            "6 classes, or 5 up to symmetry, into 3 groups",
            "1, 1, 0, 0, 0, 0, 0, 0",
            "A(x) = 1 + x$",
            "1, 1, 2, 4, 8, 16, 32, 64",
            "\\frac{1 - x}{1 - 2x}",
            "1, 1, 2, 5, 14, 42, 132, 429",
            "\\sqrt{1 - 4x}",
            "(a)~=~(b) by a bijection",
            "by their equations",
            "\\texttt{av:123}: \\texttt{av:321}",
            "It is proved in every group.")
        .doesNotContain("Conjecture", "not checked", "\\usepackage");
  }

  @Test
  void classesWithDifferentEquationsAreNoConjecture() {
    List<CombinatorialClass<?>> two = classes("av:123 av:132,4321");
    assertThat(
            WilfClassification.of(two, Wilf.classify(two, 3), false, Budget.unlimited()).toLatex())
        .doesNotContain("Conjecture");
    assertThat(WilfClassification.of(two, 3).toLatex())
        .contains("So do some within group 1, but only beyond size 3", "For (a):", "For (b):")
        .doesNotContain("Conjecture");
  }

  @Test
  void whatIsNotProvedIsAConjectureWithItsSize() {
    List<CombinatorialClass<?>> two = classes("av:123 av:132");
    WilfClassification none =
        WilfClassification.of(
            two, Wilf.classify(two, 9), true, Budget.unlimited().withDeadlineIn(Duration.ZERO));
    assertThat(none.certificate()).isEmpty();
    assertThat(none.toLatex())
        .contains(
            "0 of 1 equivalences",
            "Conjecture 1} (group 1)",
            "This holds up to size 9.",
            "No generating function is proved.",
            "The time ran out")
        .doesNotContain("Proof:");
  }

  @Test
  void theGroupsMustBeOfTheClassesAndDiffer() {
    assertThatThrownBy(
            () -> WilfClassification.of(List.of(), SMALL.groups(), false, Budget.unlimited()))
        .isInstanceOf(InvalidInputException.class);
    List<WilfGroup> alike =
        List.of(
            Wilf.classify(classes("av:123"), 3).get(0), Wilf.classify(classes("av:132"), 5).get(0));
    assertThatThrownBy(
            () -> WilfClassification.of(classes("av:123 av:132"), alike, false, Budget.unlimited()))
        .hasMessageContaining("no count tells");
  }

  @Test
  void theCertificateGivesATheoremForEachGroup() throws IOException {
    List<ProofCertificate.Check> theorems = check(saved());
    assertThat(theorems).hasSameSizeAs(SMALL.groups());
    for (int i = 0; i < theorems.size(); i++) {
      ProofCertificate.Check theorem = theorems.get(i);
      assertThat(theorem.holds()).isTrue();
      assertThat(theorem.classes())
          .containsExactlyInAnyOrderElementsOf(SMALL.groups().get(i).classes());
      assertThat(Truth.fits(theorem.equation().orElseThrow(), SMALL.groups().get(i).counts()))
          .isTrue();
    }
    assertThat(SMALL.certificate().orElseThrow().check().holds()).isTrue();
  }

  @Test
  void aProofThatFailsLinksNothing() throws IOException {
    String changed = saved().replace("\"av:321\"", "\"av:4321\"");
    List<ProofCertificate.Check> theorems = check(changed);
    assertThat(theorems.get(theorems.size() - 1).report()).matches("proof \\d of \\d: .*");
    assertThat(theorems)
        .filteredOn(theorem -> theorem.classes().contains("av:4321"))
        .singleElement()
        .matches(theorem -> !theorem.holds());
    assertThat(
            ProofCertificate.read(new ByteArrayInputStream(changed.getBytes(UTF_8)))
                .check()
                .holds())
        .isFalse();
  }

  @Test
  void noChangeGetsAFalseTheoremAccepted() throws IOException {
    Random random = Grammars.random("collection");
    int refused = 0;
    for (int trial = 0; trial < Grammars.effort(30); trial++) {
      String changed = Changes.of(saved(), trial % 2 == 0 ? "name" : "", random).text();
      List<ProofCertificate.Check> theorems;
      try {
        theorems = check(changed);
      } catch (InvalidInputException e) {
        continue;
      }
      for (ProofCertificate.Check theorem : theorems) {
        refused += theorem.holds() ? 0 : 1;
        for (String name : theorem.holds() ? theorem.classes() : List.<String>of()) {
          List<BigInteger> counts = Truth.counts(name, 8);
          assertThat(counts).as(changed).isEqualTo(Truth.counts(theorem.classes().get(0), 8));
          theorem.equation().ifPresent(one -> assertThat(Truth.fits(one, counts)).isTrue());
        }
      }
    }
    assertThat(refused).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\":2,\"proofs\" | \"version\":1,\"proofs\" | has no collections",
        "\"version\":2,\"proofs\" | \"version\":3,\"proofs\" | needs a later fpaths",
        "\"version\":1,\"claim\" | \"version\":3,\"claim\" | a version that the file lacks",
        "\"proofs\":[ | \"proofs\":[null, | .proofs[0] is missing",
        "\"proofs\":[ | \"claim\":\"EQUATION\",\"proofs\":[ | .claim is an unknown key"
      })
  void aDamagedCollectionIsNamed(String old, String changed, String fault) {
    assertThatThrownBy(() -> check(saved().replace(old, changed)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(fault);
  }

  @Test
  void anEmptyCollectionProvesNothing() {
    assertThatThrownBy(
            () -> check("{\"format\":\"fpaths certificate\",\"version\":2,\"proofs\":[]}"))
        .hasMessageContaining("it has no proof");
  }
}
