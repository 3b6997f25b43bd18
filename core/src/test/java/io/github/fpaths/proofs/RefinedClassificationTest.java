package io.github.fpaths.proofs;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.avoidance.Wilf;
import io.github.fpaths.classes.CombinatorialClass;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Classifications by statistics, and how their proofs are joined. */
class RefinedClassificationTest {
  // In each, t marks the vertices of one colour and u those of the other.
  private static final String FIRST = "spec(A = 1 + t*x*A + u*x^2*A)";
  private static final String SECOND = "spec(B = SEQ(t*x + u*x^2))";
  private static final String SWAPPED = "spec(C = 1 + u*x*C + t*x^2*C)";
  private static final String THIRD = "spec(D = 1 + x*t*D + x*E; E = x*u*D)";

  private static WilfClassification classify(
      String by, int size, boolean equations, String... names) {
    List<? extends CombinatorialClass<?>> classes = Stream.of(names).map(Classes::parse).toList();
    Budget budget = Budget.unlimited();
    return WilfClassification.ofDistributions(
        classes,
        Wilf.classifyBy(classes, List.of(by), size, budget, groups -> {}),
        equations,
        budget);
  }

  private static ProofCertificate link(String first, String own, String second, String its) {
    return EquivalenceProof.of(
            Classes.parse(first),
            Classes.parse(second),
            List.of(entry(own, its)),
            0,
            Budget.unlimited())
        .certificate()
        .orElseThrow();
  }

  private static List<ProofCertificate.Check> theorems(ProofCertificate... proofs) {
    return ProofCertificate.collection(List.of(proofs)).checkEach(Budget.unlimited()).stream()
        .map(ProofCertificate.Theorem::check)
        .toList();
  }

  @Test
  void eachGroupIsOneTheorem() {
    WilfClassification found = classify("t", 6, false, FIRST, SWAPPED, SECOND, THIRD);
    assertThat(found.proofs()).hasSize(2).allMatch(group -> group.parts().size() == 1);
    assertThat(
            found.certificate().orElseThrow().checkEach(Budget.unlimited()).stream()
                .map(ProofCertificate.Theorem::check)
                .toList())
        .singleElement()
        .matches(check -> check.holds() && check.classes().size() == 3)
        .extracting(ProofCertificate.Check::report)
        .asString()
        .startsWith("t has the same distribution on ")
        .endsWith("at every size from 1");
    assertThat(found.toLatex()).contains("same distribution").doesNotContain("equally many");
  }

  @Test
  void eachGroupGetsAnEquationWithMarks() {
    WilfClassification found = classify("t", 6, true, FIRST, SWAPPED, SECOND);
    assertThat(found.proofs())
        .flatMap(group -> List.copyOf(group.distributionEquations().values()))
        .map(proof -> proof.equation().orElseThrow().factored().toString())
        .containsExactlyInAnyOrder("A(x, t) = 1/(1 - t*x - x^2)", "A(x, t) = 1/(1 - x - t*x^2)");
    assertThat(
            found.certificate().orElseThrow().checkEach(Budget.unlimited()).stream()
                .map(ProofCertificate.Theorem::check)
                .toList())
        .hasSize(3)
        .allMatch(check -> check.holds() && check.equation().isEmpty());
  }

  @Test
  void mirrorImagesThatAgreeByChanceAreNotProvedAlike() {
    // They first differ at size 3.
    WilfClassification found = classify("inv", 2, false, "av:132", "av:312");
    assertThat(found.proofs()).singleElement().matches(group -> group.parts().size() == 2);
    assertThat(found.certificate()).isEmpty();
    assertThat(found.toLatex()).doesNotContain("group are proved");
  }

  @Test
  void aStatisticThatCannotBeFollowedIsNamed() {
    WilfProofs proofs = classify("area", 4, false, "dyck:uud", "dyck:udd").proofs().get(0);
    assertThat(proofs.parts()).hasSize(2);
    assertThat(proofs.attempts()).isNotEmpty().allMatch(line -> line.contains("follow area"));
  }

  @Test
  void proofsAreJoinedOnlyThroughTheSameClassWithTheSameStatistic() {
    ProofCertificate crossed = link(FIRST, "t", SWAPPED, "u");
    assertThat(theorems(crossed, link(SWAPPED, "t", SECOND, "u"))).hasSize(2);
    assertThat(theorems(crossed, link(SWAPPED, "u", SECOND, "t")))
        .singleElement()
        .matches(check -> check.report().matches("t on .*, u on .* and t on .* have the same .*"));
    ProofCertificate counts =
        EquivalenceProof.of(Classes.parse(SWAPPED), Classes.parse(SECOND))
            .certificate()
            .orElseThrow();
    assertThat(theorems(crossed, counts)).hasSize(2).allMatch(check -> check.classes().size() == 2);
  }
}
